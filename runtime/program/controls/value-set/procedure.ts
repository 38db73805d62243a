// WC_VALUESET

import * as os2 from '../../../common/abi/constants';
import { MRFROM2SHORT, SHORT1FROMMP, SHORT2FROMMP, ULONG } from '../../../common/abi/macros';
import { fail } from '../../../common/abi/pm-error';
import {
  type DRAGINFO,
  VSCDATA,
  VSDRAGINFO,
  VSDRAGINIT,
  type VSTEXT,
} from '../../../common/abi/structs';
import type { MPARAM } from '../../../common/abi/types';
import { hasMnemonic } from '../../../common/base/mnemonics';
import { mapPoint } from '../../../common/state/geometry';
import { DESKTOP } from '../../../common/state/window-table';
import { offerText, pointee, pointIn, textIn } from '../../core/convert';
import { table } from '../../core/program';
import { storage } from '../../core/storage';
import { type Key, keyIn } from '../../win/input/keys';
import { changeFocus } from '../../win/placement/focus';
import {
  byDefault,
  controlData,
  defineControl,
  type Handler,
  type Handlers,
  painting,
  passKeyOn,
  windowParams,
} from '../core/control';
import { isEnterKey } from '../core/selection';
import { type Cell, CELL_KINDS, placeOfCell, ValueSet } from './model';
import { drawValueSet } from './view';

function cellIn(set: ValueSet, mp: MPARAM, failure = 0): Cell {
  return (
    set.at(SHORT1FROMMP(mp), SHORT2FROMMP(mp)) ?? fail(os2.PMERR_PARAMETER_OUT_OF_RANGE, failure)
  );
}

function applyData(set: ValueSet, given: MPARAM): void {
  const data = controlData(VSCDATA, given) ?? fail(os2.PMERR_INVALID_PARAMETERS);
  set.reshape(data.usRowCount, data.usColumnCount);
}

/** The arrows go round, and pass over what is disabled. */
function cellFor(set: ValueSet, key: Key): Cell | undefined {
  const usable = set.cells.filter(({ attributes }) => !(attributes & os2.VIA_DISABLED));
  const { row = 1, column = 1 } = set.selected ?? {};
  const along = (line: Cell[], by: number) =>
    set.selected ? line.at((line.indexOf(set.selected) + by) % line.length) : usable[0];
  const [inRow, inColumn] = [
    usable.filter((cell) => cell.row === row),
    usable.filter((cell) => cell.column === column),
  ];
  const forward = set.has(os2.VS_RIGHTTOLEFT) ? -1 : 1;
  if (key.character > ' ')
    return usable.find(
      ({ value }) => typeof value === 'string' && hasMnemonic(value, key.character),
    );
  return {
    [os2.VK_RIGHT]: along(usable, forward),
    [os2.VK_LEFT]: along(usable, -forward),
    [os2.VK_DOWN]: along(inColumn, 1),
    [os2.VK_UP]: along(inColumn, -1),
    [os2.VK_HOME]: (key.ctrl ? usable : inRow).at(0),
    [os2.VK_END]: (key.ctrl ? usable : inRow).at(-1),
    [os2.VK_PAGEUP]: inColumn.at(0),
    [os2.VK_PAGEDOWN]: inColumn.at(-1),
  }[key.virtualKey];
}

const relayDrag =
  (code: number): Handler<ValueSet> =>
  (set, mp1) => {
    const pDragInfo = pointee<DRAGINFO>(mp1);
    const cell = set.cellAt(
      mapPoint(table, { x: pDragInfo.xDrop, y: pDragInfo.yDrop }, DESKTOP, set.hwnd),
    );
    if (code === os2.VN_DRAGOVER && !((cell?.attributes ?? 0) & os2.VIA_DROPONABLE))
      return os2.DOR_NODROP;
    return set.notify(
      code,
      new VSDRAGINFO({ pDragInfo, usRow: cell?.row ?? 0, usColumn: cell?.column ?? 0 }),
    );
  };

const input: Handlers<ValueSet> = {
  [os2.WM_BUTTON1DOWN](set, mp1) {
    changeFocus(set.hwnd);
    set.select(set.cellAt(pointIn(mp1)));
    return true;
  },
  [os2.WM_BUTTON1DBLCLK](set, mp1) {
    if (set.selected && set.cellAt(pointIn(mp1)) === set.selected)
      set.notify(os2.VN_ENTER, placeOfCell(set.selected));
    return true;
  },
  [os2.WM_CHAR](set, mp1, mp2, msg) {
    const key = keyIn(mp1, mp2);
    const cell = key.isDown ? cellFor(set, key) : undefined;
    if (key.isDown && isEnterKey(key) && set.selected)
      set.notify(os2.VN_ENTER, placeOfCell(set.selected));
    set.select(cell);
    return cell ? true : passKeyOn(set, mp1, mp2, msg);
  },
  [os2.WM_SETFOCUS](set, _other, hasFocus) {
    set.redraw();
    set.notify(hasFocus ? os2.VN_SETFOCUS : os2.VN_KILLFOCUS);
  },
  [os2.WM_HELP]: (set, mp1, mp2, msg) =>
    set.notify(os2.VN_HELP, placeOfCell(set.selected)) || byDefault(set, mp1, mp2, msg),
  [os2.WM_BEGINDRAG](set, mp1) {
    const point = pointIn(mp1);
    const cell = set.cellAt(point);
    if (!cell || !(cell.attributes & os2.VIA_DRAGGABLE)) return false;
    const { left, bottom } = set.rectOf(cell);
    return set.notify(
      os2.VN_INITDRAG,
      new VSDRAGINIT({
        hwnd: set.hwnd,
        ...mapPoint(table, point, set.hwnd, DESKTOP),
        cx: point.x - left,
        cy: point.y - bottom,
        usRow: cell.row,
        usColumn: cell.column,
      }),
    );
  },
  [os2.DM_DRAGOVER]: relayDrag(os2.VN_DRAGOVER),
  [os2.DM_DRAGLEAVE]: relayDrag(os2.VN_DRAGLEAVE),
  [os2.DM_DROP]: relayDrag(os2.VN_DROP),
  [os2.DM_DROPHELP]: relayDrag(os2.VN_DROPHELP),
};

const INVALID = os2.VSERR_INVALID_PARAMETERS;

const messages: Handlers<ValueSet> = {
  [os2.VM_SETITEM](set, mp1, mp2) {
    const cell = cellIn(set, mp1);
    cell.value =
      cell.attributes & os2.VIA_TEXT ? (storage().stringAt(mp2) ?? textIn(mp2)) : ULONG(mp2);
    set.redraw();
    return true;
  },
  [os2.VM_QUERYITEM](set, mp1, mp2) {
    const { value = 0 } = cellIn(set, mp1, INVALID);
    const { pszItemText = null, ulBufLen = 0 } = mp2 ? pointee<VSTEXT>(mp2) : {};
    return typeof value === 'string' ? offerText(pszItemText, ulBufLen, value) : value;
  },
  [os2.VM_SETITEMATTR](set, mp1, mp2) {
    const [cell, bits] = [cellIn(set, mp1), SHORT1FROMMP(mp2)];
    if (bits & CELL_KINDS & ~cell.attributes && SHORT2FROMMP(mp2))
      Object.assign(cell, { attributes: cell.attributes & ~CELL_KINDS, value: undefined });
    cell.attributes = SHORT2FROMMP(mp2) ? cell.attributes | bits : cell.attributes & ~bits;
    set.redraw();
    return true;
  },
  [os2.VM_QUERYITEMATTR]: (set, mp1) => cellIn(set, mp1).attributes,
  [os2.VM_SELECTITEM](set, mp1) {
    if (mp1) set.select(cellIn(set, mp1));
    else set.selected = undefined;
    set.redraw();
    return true;
  },
  [os2.VM_QUERYSELECTEDITEM]: (set) => placeOfCell(set.selected),
  [os2.VM_SETMETRICS](set, mp1, mp2) {
    const name =
      ({ [os2.VMA_ITEMSIZE]: 'size', [os2.VMA_ITEMSPACING]: 'spacing' } as const)[
        SHORT1FROMMP(mp1)
      ] ?? fail(os2.PMERR_INVALID_PARAMETERS);
    set[name] = { x: SHORT1FROMMP(mp2), y: SHORT2FROMMP(mp2) };
    set.redraw();
    return true;
  },
  [os2.VM_QUERYMETRICS](set, mp1) {
    const { x, y } =
      { [os2.VMA_ITEMSIZE]: set.cellSize, [os2.VMA_ITEMSPACING]: set.spacing }[SHORT1FROMMP(mp1)] ??
      fail(os2.PMERR_INVALID_PARAMETERS, INVALID);
    return MRFROM2SHORT(x, y);
  },
};

export const VALUE_SET_CLASS = defineControl({
  name: os2.WC_VALUESET,
  style: os2.CS_SIZEREDRAW,
  create: (hwnd) => new ValueSet(hwnd),
  handlers: {
    ...painting(drawValueSet),
    ...input,
    ...messages,
    ...windowParams<ValueSet>({ getText: () => '', setText: () => undefined, setData: applyData }),
    [os2.WM_CREATE]: applyData,
  },
});
