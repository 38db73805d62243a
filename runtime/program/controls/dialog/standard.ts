// What the file dialog and the font dialog share.

import * as os2 from '../../../common/abi/constants';
import { LONG, MPFROM2SHORT } from '../../../common/abi/macros';
import { type FILEDLG, LBOXINFO } from '../../../common/abi/structs';
import { type HWND, type PFNWP, ref } from '../../../common/abi/types';
import { Writer } from '../../../common/base/bytes';
import {
  decodeDialog,
  type DialogItem,
  type DialogTemplate,
} from '../../../common/formats/res/dialog';
import { centered, rectAt } from '../../../common/raster/rect';
import { table } from '../../core/program';
import { decodeResource, requireResource, withResourceModule } from '../../modules/resources';
import { moveWindow, WinSetWindowPos } from '../../win/placement/position';
import { send } from '../../win/sending/send';
import { destroyWindow } from '../../win/windows/create';
import { WinSetWindowPtr } from '../../win/windows/words';
import { WinProcessDlg } from './dialogs';
import { createDialog, keptOnScreen } from './template';

export type Place = [x: number, y: number, cx: number, cy: number];

export function templateItem(
  windowClass: number,
  id: number,
  text: string,
  style: number,
  [x, y, cx, cy]: Place,
): DialogItem {
  return {
    windowClass,
    id,
    text,
    style: style | os2.WS_VISIBLE,
    x,
    y,
    cx,
    cy,
    presParams: [],
    children: [],
  };
}

export const labelItem = (
  id: number,
  text: string,
  x: number,
  y: number,
  width = 100,
): DialogItem =>
  templateItem(os2.WC_STATIC, id, text, os2.SS_TEXT | os2.DT_MNEMONIC | os2.WS_GROUP, [
    x,
    y,
    width,
    8,
  ]);

/** A row of push buttons along the bottom. The first is the default. */
export function buttonRow(
  buttons: (false | 0 | [id: number, text: string, style?: number])[],
): DialogItem[] {
  return buttons
    .flatMap((button) => (button ? [button] : []))
    .map(([id, text, style = 0], i) =>
      templateItem(
        os2.WC_BUTTON,
        id,
        text,
        style | os2.WS_TABSTOP | (i ? 0 : os2.BS_DEFAULT | os2.WS_GROUP),
        [6 + 46 * i, 4, 42, 14],
      ),
    );
}

export function standardTemplate(
  id: number,
  title: string,
  cx: number,
  cy: number,
  children: DialogItem[],
): DialogTemplate {
  const controlData = new Writer().long(os2.FCF_TITLEBAR | os2.FCF_SYSMENU).finish();
  return {
    codepage: 0,
    items: [
      {
        ...templateItem(os2.WC_FRAME, id, title, 0, [0, 0, cx, cy]),
        style: os2.FS_DLGBORDER,
        controlData,
        children,
      },
    ],
  };
}

/** The fields that FILEDLG and FONTDLG have in common. The flags named here have the same values in both. */
type Request = Pick<
  FILEDLG,
  'fl' | 'pfnDlgProc' | 'hMod' | 'usDlgId' | 'x' | 'y' | 'lReturn' | 'pszTitle'
>;

/** Runs the dialog with the request in QWL_USER. Returns TRUE, or for a modeless one its handle. */
export function runStandardDialog(
  parent: HWND,
  owner: HWND,
  request: Request,
  usual: PFNWP,
  template: () => DialogTemplate,
): HWND {
  const { fl, hMod, usDlgId, pfnDlgProc, pszTitle } = request;
  const procedure: PFNWP = (hwnd, msg, mp1, mp2) => {
    if (msg === os2.WM_INITDLG) WinSetWindowPtr(hwnd, os2.QWL_USER, request);
    return (pfnDlgProc || usual)(hwnd, msg, mp1, mp2);
  };
  const {
    items: [root],
    ...rest
  } =
    fl & os2.FDS_CUSTOM
      ? decodeResource(requireResource(hMod, os2.RT_DIALOG, usDlgId), decodeDialog)
      : template();
  request.lReturn = 0;
  const hwnd = withResourceModule(hMod, () =>
    createDialog(
      parent,
      owner,
      procedure,
      {
        ...rest,
        items: [{ ...root, text: pszTitle || root.text, style: root.style & ~os2.WS_VISIBLE }],
      },
      request,
    ),
  );
  const { right: width, top: height } = table.extent(hwnd);
  const isCentered = fl & os2.FDS_CENTER || (!request.x && !request.y);
  moveWindow(
    hwnd,
    keptOnScreen(
      isCentered
        ? centered(table.extent(parent), width, height)
        : rectAt(request.x, request.y, width, height),
    ),
  );
  if (fl & os2.FDS_MODELESS)
    return WinSetWindowPos(hwnd, 0, 0, 0, 0, 0, os2.SWP_SHOW | os2.SWP_ACTIVATE) ? hwnd : 0;
  try {
    request.lReturn = WinProcessDlg(hwnd);
  } finally {
    destroyWindow(hwnd);
  }
  return 1;
}

/** Fills a list or a combination box, if the dialog has it, and selects the item with that text. */
export function fillList(hwnd: HWND, texts: string[], selected?: string): void {
  send(hwnd, os2.LM_DELETEALL);
  send(
    hwnd,
    os2.LM_INSERTMULTITEMS,
    new LBOXINFO({ lItemIndex: os2.LIT_END, ulItemCount: texts.length }),
    texts,
  );
  if (selected !== undefined) send(hwnd, os2.LM_SELECTITEM, texts.indexOf(selected), 1);
}

/** A list's selected items, with their indexes. */
export function selectedItems(hwnd: HWND): [index: number, text: string][] {
  const found: [number, string][] = [];
  for (
    let index = -1, next;
    hwnd && (next = LONG(send(hwnd, os2.LM_QUERYSELECTION, index))) > index;
    index = next
  ) {
    const text = ref('');
    send(hwnd, os2.LM_QUERYITEMTEXT, MPFROM2SHORT(next, 0x7fff), text);
    found.push([next, text.value]);
  }
  return found;
}
