// Direct editing of a record's text, a column's heading or the title.

import * as os2 from '../../../common/abi/constants';
import { typeOf } from '../../../common/abi/struct';
import { placeOf, writeString } from '../../../common/abi/struct-view';
import { CNREDITDATA } from '../../../common/abi/structs';
import type { PFNWP, Ref } from '../../../common/abi/types';
import { holds, inset, type Point, type Rect } from '../../../common/raster/rect';
import { textIn } from '../../core/convert';
import { shared } from '../../core/program';
import { keyIn } from '../../win/input/keys';
import { changeFocus } from '../../win/placement/focus';
import { send } from '../../win/sending/send';
import { createWindow, destroyWindow } from '../../win/windows/create';
import { textOf } from '../../win/windows/text';
import { WinSubclassWindow } from '../../win/windows/words';
import { isEnterKey } from '../core/selection';
import { MLE_CLASS } from '../mle/procedure';
import { fieldOf, textField } from './contents';
import type { Container } from './model';
import { cellRect, titleRectOf } from './view';
import { hitAt, inWindow, panesOf, partsOf } from './viewport';

/** The text to edit, and where it is in the window. Undefined if it is read-only. */
function editable(
  container: Container,
  { pRecord, pFieldInfo, id }: CNREDITDATA,
): { text: Ref<unknown>; rect: Rect } | undefined {
  const panes = panesOf(container);
  const type = typeOf('PSZ');
  if (container.has(os2.CCS_READONLY)) return undefined;
  if (id === os2.CID_CNRTITLEWND)
    return container.is(os2.CA_TITLEREADONLY)
      ? undefined
      : { text: fieldOf(container.info, 'pszCnrTitle', type), rect: titleRectOf(container) };
  const node = pRecord ? container.nodeOf(pRecord) : undefined;
  if (node && (node.has(os2.CRA_RECORDREADONLY) || node.index < 0)) return undefined;
  if (node && container.view !== 'details')
    return {
      text: fieldOf(node.record, textField(container), type),
      rect: inWindow(panes[0], partsOf(container, node).text),
    };
  const column = container.layout.columns.find(({ info }) => info === pFieldInfo);
  if (!column) return undefined;
  const { info } = column;
  const pane = panes[column.pane];
  if (node)
    return info.flData & os2.CFA_STRING && !(info.flData & os2.CFA_FIREADONLY)
      ? {
          text: fieldOf(node.record, info.offStruct, type),
          rect: cellRect(pane, column, inWindow(pane, node.rect)),
        }
      : undefined;
  const heading = {
    ...pane.rect,
    bottom: pane.rect.top,
    top: pane.rect.top + container.layout.headingHeight,
  };
  return info.flTitle & (os2.CFA_FITITLEREADONLY | os2.CFA_BITMAPORICON)
    ? undefined
    : { text: fieldOf(info, 'pTitleData', type), rect: cellRect(pane, column, heading) };
}

/** Enter keeps the change, Esc drops it, and Shift+Enter starts a new line. */
function editorProcedure(container: Container, plain: PFNWP): PFNWP {
  return (hwnd, msg, mp1, mp2) => {
    const key = msg === os2.WM_CHAR ? keyIn(mp1, mp2) : undefined;
    if (!key?.isDown || key.shift || !(isEnterKey(key) || key.virtualKey === os2.VK_ESC))
      return plain(hwnd, msg, mp1, mp2);
    return closeEditor(container, isEnterKey(key));
  };
}

export function openEditor(container: Container, wanted: CNREDITDATA): boolean {
  closeEditor(container, true);
  const found = editable(container, wanted);
  if (!found) return false;
  const { pRecord, pFieldInfo, id } = wanted;
  const data = new CNREDITDATA({
    hwndCnr: container.hwnd,
    pRecord,
    pFieldInfo,
    id,
    ppszText: found.text as Ref<string>,
  });
  const { left, bottom, right, top } = inset(found.rect, -3);
  const rect = { left: Math.max(left, 0), bottom, right: Math.max(right + 20, left + 110), top };
  const hwnd = createWindow({
    parent: container.hwnd,
    owner: container.hwnd,
    windowClass: os2.WC_MLE,
    id: os2.CID_MLE,
    text: textIn(found.text),
    rect,
    style: os2.WS_VISIBLE | os2.MLS_BORDER | os2.MLS_IGNORETAB,
  });
  WinSubclassWindow(hwnd, editorProcedure(container, MLE_CLASS.procedure));
  container.editor = { hwnd, data };
  send(hwnd, os2.MLM_SETSEL, 0, 0x7fffffff);
  container.notify(os2.CN_BEGINEDIT, data);
  changeFocus(hwnd);
  return true;
}

/** The owner agrees to the new text by answering CN_REALLOCPSZ. An executable makes room for it then. */
export function closeEditor(container: Container, keepsChange: boolean): boolean {
  const { editor } = container;
  if (!editor) return false;
  const { hwnd, data } = editor;
  const text = textOf(hwnd);
  container.editor = undefined;
  data.cbText = text.length + 1;
  const { ppszText } = data;
  if (
    ppszText &&
    keepsChange &&
    text !== textIn(ppszText) &&
    container.notify(os2.CN_REALLOCPSZ, data)
  ) {
    const place = placeOf(ppszText);
    if (place) writeString(place.space, place.space.view.getUint32(place.address, true), text);
    else ppszText.value = text;
    container.invalidateLayout(true);
  }
  container.notify(os2.CN_ENDEDIT, data);
  if (shared.focus === hwnd) changeFocus(container.hwnd);
  destroyWindow(hwnd);
  return true;
}

/** Edits what lies at a point of the window, or without one the cursor's record. */
export function editAt(container: Container, at?: Point): boolean {
  const { node, column } = at
    ? hitAt(container, at)
    : {
        node: container.selection.cursor,
        column: container.layout.columns.find(
          ({ info }) => info.flData & os2.CFA_STRING && !(info.flData & os2.CFA_FIREADONLY),
        ),
      };
  const isTitle = at && holds(titleRectOf(container), at);
  const isHeading = at && !isTitle && at.y >= panesOf(container)[0].rect.top;
  const windows = node
    ? [os2.CID_LEFTDVWND, os2.CID_RIGHTDVWND]
    : [os2.CID_LEFTCOLTITLEWND, os2.CID_RIGHTCOLTITLEWND];
  const id = isTitle ? os2.CID_CNRTITLEWND : column ? windows[column.pane] : container.id;
  return (
    Boolean(node || isTitle || isHeading) &&
    openEditor(
      container,
      new CNREDITDATA({ pRecord: node?.record ?? null, pFieldInfo: column?.info ?? null, id }),
    )
  );
}
