// WC_BUTTON

import * as os2 from '../../../common/abi/constants';
import { SHORT1FROMMP } from '../../../common/abi/macros';
import { check } from '../../../common/abi/pm-error';
import { BTNCDATA, type SWP } from '../../../common/abi/structs';
import type { MPARAM } from '../../../common/abi/types';
import { hasMnemonic } from '../../../common/base/mnemonics';
import { pointee } from '../../core/convert';
import { paint } from '../../win/painting/paint';
import { setPosition } from '../../win/placement/position';
import { send } from '../../win/sending/send';
import { controlData, defineControl, type Handlers, windowParams } from '../core/control';
import { clicking, endPress } from './clicking';
import { Button, type Kind, TYPES } from './model';
import { drawButton, naturalSize, showFocus } from './view';

const DIALOG_CODES: Record<Kind, number> = {
  push: os2.DLGC_PUSHBUTTON,
  user: os2.DLGC_PUSHBUTTON,
  check: os2.DLGC_CHECKBOX,
  threeState: os2.DLGC_CHECKBOX,
  radio: os2.DLGC_RADIOBUTTON,
};

function applyData(button: Button, given: MPARAM): void {
  const data = controlData(BTNCDATA, given);
  if (!data) return;
  button.check = Math.min(data.fsCheckState, button.highestCheck);
  button.isHighlighted = Boolean(data.fsHiliteState);
  button.image = data.hImage || button.image;
  button.redraw();
}

const states: Handlers<Button> = {
  [os2.BM_QUERYCHECK]: (button) => button.check,
  [os2.BM_QUERYHILITE]: (button) => Number(button.isHighlighted),

  // The checked radio button is its group's tab stop, and an automatic one unchecks the others.
  [os2.BM_SETCHECK](button, mp1) {
    const old = button.check;
    button.check = Math.min(SHORT1FROMMP(mp1), button.highestCheck);
    if (button.kind === 'radio') {
      button.setStyle(os2.WS_TABSTOP, button.check === 1);
      for (const other of button.check && button.isAutomatic ? button.radioGroup : []) {
        if (other !== button && other.isAutomatic && other.check)
          send(other.hwnd, os2.BM_SETCHECK, 0);
      }
    }
    button.describe({ value: button.check });
    if (button.check !== old || button.kind === 'user') button.redraw();
    return old;
  },

  [os2.BM_QUERYCHECKINDEX]: (button) =>
    button.kind === 'radio' ? button.radioGroup.findIndex((radio) => radio.check) : -1,

  [os2.BM_SETHILITE](button, mp1) {
    const old = button.isHighlighted;
    button.isHighlighted = SHORT1FROMMP(mp1) !== 0;
    if (button.isHighlighted !== old) button.redraw();
    return Number(old);
  },

  [os2.BM_SETDEFAULT](button, mp1) {
    if (!button.isCommand) return false;
    button.setStyle(os2.BS_DEFAULT, SHORT1FROMMP(mp1) !== 0);
    button.redraw();
    return true;
  },

  [os2.BM_AUTOSIZE](button) {
    if ((button.style & os2.BS_PRIMARYSTYLES) !== os2.BS_NOTEBOOKBUTTON) return;
    setPosition(button.hwnd, os2.SWP_SIZE, naturalSize(button));
  },
};

const asWindow: Handlers<Button> = {
  [os2.WM_CREATE](button, mp1) {
    check(TYPES[button.style & os2.BS_PRIMARYSTYLES], os2.PMERR_INVALID_FLAG);
    button.setText(button.text);
    applyData(button, mp1);
  },

  // With BS_AUTOSIZE, a width or height of -1 means whatever fits.
  [os2.WM_ADJUSTWINDOWPOS](button, mp1) {
    const swp = pointee<SWP>(mp1);
    if (!button.has(os2.BS_AUTOSIZE) || !(swp.fl & os2.SWP_SIZE)) return;
    if (swp.cx === -1) swp.cx = naturalSize(button).cx;
    if (swp.cy === -1) swp.cy = naturalSize(button).cy;
  },

  [os2.WM_PAINT]: (button) => paint(button.hwnd, (space) => drawButton(button, space)),

  [os2.WM_ENABLE](button) {
    endPress(button, false);
    button.redraw();
  },

  [os2.WM_SETFOCUS](button, _other, hasFocus) {
    if (!hasFocus) endPress(button, false);
    showFocus(button, Boolean(hasFocus));
  },

  [os2.WM_MATCHMNEMONIC]: (button, mp1) =>
    hasMnemonic(button.text, String.fromCharCode(SHORT1FROMMP(mp1))),

  [os2.WM_QUERYDLGCODE]: (button) =>
    os2.DLGC_BUTTON |
    DIALOG_CODES[button.kind] |
    (button.isCommand && button.has(os2.BS_DEFAULT) ? os2.DLGC_DEFAULT : 0),

  ...windowParams<Button>({
    getText: (button) => button.text,
    setText: (button, text) => button.setText(text),
    getData: (button) =>
      new BTNCDATA({
        fsCheckState: button.check,
        hImage: button.image,
        fsHiliteState: Number(button.isHighlighted),
      }),
    setData: applyData,
  }),
};

export const BUTTON_CLASS = defineControl({
  name: os2.WC_BUTTON,
  style: os2.CS_SIZEREDRAW | os2.CS_SYNCPAINT,
  create: (hwnd, { pszText }) => new Button(hwnd, pszText ?? ''),
  handlers: { ...asWindow, ...states, ...clicking },
});
