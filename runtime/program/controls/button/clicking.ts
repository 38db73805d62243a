// Pressing and releasing a button, by mouse, by the space bar and by BM_CLICK.

import * as os2 from '../../../common/abi/constants';
import { MPFROM2SHORT } from '../../../common/abi/macros';
import type { MPARAM } from '../../../common/abi/types';
import { holds } from '../../../common/raster/rect';
import { pointIn } from '../../core/convert';
import { table } from '../../core/program';
import { navigate } from '../../win/input/dialog-keys';
import { keyIn } from '../../win/input/keys';
import { activate, changeFocus } from '../../win/placement/focus';
import { post } from '../../win/sending/post';
import { send } from '../../win/sending/send';
import { byDefault, type Handlers } from '../core/control';
import type { Button } from './model';

function highlight(button: Button, isOn: boolean): void {
  if (button.isHighlighted !== isOn) send(button.hwnd, os2.BM_SETHILITE, Number(isOn));
}

function commandMessage(button: Button): number {
  if (button.has(os2.BS_HELP)) return os2.WM_HELP;
  return button.has(os2.BS_SYSCOMMAND) ? os2.WM_SYSCOMMAND : os2.WM_COMMAND;
}

function select(button: Button, press: Button['press'], isByPointer: boolean): void {
  if (button.isAutomatic) {
    const next = button.kind === 'radio' ? 1 : (button.check + 1) % (button.highestCheck + 1);
    send(button.hwnd, os2.BM_SETCHECK, next);
  }
  if (button.isCommand) {
    const source = MPFROM2SHORT(os2.CMDSRC_PUSHBUTTON, isByPointer);
    post(button.owner, commandMessage(button), button.id, source);
  }
  if (press === 'double') button.notify(os2.BN_DBLCLICKED);
  else if (!button.isCommand) button.notify(os2.BN_CLICKED);
}

function beginPress(button: Button, press: Button['press']): true {
  if (button.isDisabled || button.press || !button.exists) return true;
  button.press = press;
  if (!button.isSimulating) button.setCapture(true);
  highlight(button, true);
  return true;
}

export function endPress(button: Button, isSelected: boolean): true {
  const { press, isSimulating } = button;
  if (!press) return true;
  button.press = undefined;
  button.setCapture(false);
  highlight(button, false);
  if (isSelected && button.exists) select(button, press, press !== 'space' && !isSimulating);
  return true;
}

function pressByMouse(button: Button, press: Button['press']): true {
  if (!button.isSimulating && !button.isDisabled) {
    if (button.has(os2.BS_NOPOINTERFOCUS)) activate(button.hwnd);
    else changeFocus(button.hwnd);
  }
  return beginPress(button, press);
}

const isInside = (button: Button, position: MPARAM) =>
  button.isSimulating || holds(button.extent, pointIn(position));

export const clicking: Handlers<Button> = {
  [os2.WM_BUTTON1DOWN]: (button) => pressByMouse(button, 'mouse'),
  [os2.WM_BUTTON1DBLCLK]: (button) => pressByMouse(button, 'double'),
  [os2.WM_BUTTON1UP]: (button, mp1) =>
    button.press === 'space' || endPress(button, isInside(button, mp1)),

  [os2.WM_MOUSEMOVE](button, mp1) {
    if (button.press && !button.hasCapture) endPress(button, false);
    if (button.press && button.press !== 'space') highlight(button, isInside(button, mp1));
    button.showPointer();
    return true;
  },

  [os2.WM_CHAR](button, mp1, mp2, msg) {
    const key = keyIn(mp1, mp2);
    if (key.virtualKey === os2.VK_SPACE && !key.alt) {
      if (key.isDown) return beginPress(button, 'space');
      return button.press !== 'space' || endPress(button, true);
    }
    // A client window need not be a dialog for its buttons to be reached by keyboard.
    return (
      byDefault(button, mp1, mp2, msg) ||
      (button.hasFocus && navigate(table.parent(button.hwnd), key))
    );
  },

  [os2.BM_CLICK](button) {
    if (button.isSimulating) return;
    button.isSimulating = true;
    try {
      send(button.hwnd, os2.WM_BUTTON1DOWN);
      send(button.hwnd, os2.WM_BUTTON1UP);
    } finally {
      button.isSimulating = false;
    }
  },
};
