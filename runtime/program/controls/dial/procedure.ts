// WC_CIRCULARSLIDER

import * as os2 from '../../../common/abi/constants';
import { SHORT, SHORT1FROMMP, USHORT } from '../../../common/abi/macros';
import { check, fail } from '../../../common/abi/pm-error';
import type { CSBITMAPDATA } from '../../../common/abi/structs';
import type { MPARAM, Ref } from '../../../common/abi/types';
import { hasMnemonic } from '../../../common/base/mnemonics';
import { holds, inset, widthOf } from '../../../common/raster/rect';
import { pointee, pointIn } from '../../core/convert';
import { keyIn } from '../../win/input/keys';
import { changeFocus } from '../../win/placement/focus';
import {
  defineControl,
  forMessages,
  type Handler,
  painting,
  passKeyOn,
  windowParams,
} from '../core/control';
import { Repeater } from '../core/repeat';
import { Dial, TICK_LENGTH } from './model';
import { drawDial } from './view';

const press: Handler<Dial> = (dial, mp1) => {
  const point = pointIn(mp1);
  const button = dial.buttons.findIndex((rect) => holds(rect, point));
  changeFocus(dial.hwnd);
  if (button >= 0) {
    dial.pressed = 2 * button - 1;
    dial.repeater.start(() => dial.set(dial.value + dial.pressed * dial.scrollStep));
  } else if (holds(inset(dial.face, -TICK_LENGTH), point)) {
    dial.isTracking = true;
    dial.setCapture(true);
    if (dial.has(os2.CSS_POINTSELECT)) dial.set(dial.valueAt(point), os2.CSN_TRACKING);
  }
  return true;
};

function giveNumbers(targets: MPARAM[], values: number[]): true {
  values.forEach((value, i) => (pointee<Ref<number>>(targets[i]).value = value));
  return true;
}

function changing(
  change: (dial: Dial, mp1: MPARAM, mp2: MPARAM) => Partial<Dial> | false,
): Handler<Dial> {
  return (dial, mp1, mp2) => {
    Object.assign(dial, change(dial, mp1, mp2) || fail(os2.PMERR_PARAMETER_OUT_OF_RANGE));
    dial.set(dial.value);
    return true;
  };
}

export const DIAL_CLASS = defineControl({
  name: os2.WC_CIRCULARSLIDER,
  style: os2.CS_SIZEREDRAW,
  create: (hwnd, { pszText }) => new Dial(hwnd, pszText ?? ''),
  handlers: {
    ...painting(drawDial),
    ...windowParams<Dial>({
      getText: (dial) => dial.text,
      setText(dial, text) {
        dial.text = text;
        dial.redraw();
      },
    }),
    ...forMessages([os2.WM_BUTTON1DOWN, os2.WM_BUTTON1DBLCLK], press),
    [os2.WM_MOUSEMOVE](dial, mp1) {
      dial.showPointer();
      if (dial.isTracking) dial.set(dial.valueAt(pointIn(mp1)), os2.CSN_TRACKING);
    },
    [os2.WM_BUTTON1UP](dial) {
      const { isTracking } = dial;
      Object.assign(dial, { isTracking: false, pressed: 0 });
      dial.repeater.stop();
      dial.redraw();
      if (isTracking) dial.notify(os2.CSN_CHANGED, dial.value);
      return true;
    },
    [os2.WM_TIMER]: Repeater.onTimer,
    [os2.WM_CHAR](dial, mp1, mp2, msg) {
      const key = keyIn(mp1, mp2);
      const by = {
        [os2.VK_RIGHT]: 1,
        [os2.VK_UP]: 1,
        [os2.VK_LEFT]: -1,
        [os2.VK_DOWN]: -1,
        [os2.VK_HOME]: -Infinity,
        [os2.VK_END]: Infinity,
      }[key.virtualKey];
      if (by && key.isDown) dial.set(dial.value + by * dial.scrollStep);
      return by ? true : passKeyOn(dial, mp1, mp2, msg);
    },
    [os2.WM_SETFOCUS](dial, _other, hasFocus) {
      dial.redraw();
      dial.notify(os2.CSN_SETFOCUS, hasFocus);
    },
    [os2.WM_MATCHMNEMONIC]: (dial, mp1) =>
      hasMnemonic(dial.text, String.fromCharCode(SHORT1FROMMP(mp1))),
    [os2.CSM_SETRANGE]: changing(
      (_dial, mp1, mp2) => SHORT(mp1) < SHORT(mp2) && { low: SHORT(mp1), high: SHORT(mp2) },
    ),
    [os2.CSM_SETINCREMENT]: changing(
      (_dial, mp1, mp2) =>
        USHORT(mp1) > 0 && { scrollStep: USHORT(mp1), tickStep: USHORT(mp2) || 1 },
    ),
    [os2.CSM_SETBITMAPDATA]: changing((_dial, mp1) => ({
      bitmaps: { ...pointee<CSBITMAPDATA>(mp1) },
    })),
    [os2.CSM_SETVALUE](dial, mp1) {
      check(SHORT(mp1) >= dial.low && SHORT(mp1) <= dial.high, os2.PMERR_PARAMETER_OUT_OF_RANGE);
      dial.set(SHORT(mp1));
      return true;
    },
    [os2.CSM_QUERYRANGE]: (dial, mp1, mp2) => giveNumbers([mp1, mp2], [dial.low, dial.high]),
    [os2.CSM_QUERYVALUE]: (dial, mp1) => giveNumbers([mp1], [dial.value]),
    [os2.CSM_QUERYRADIUS]: (dial, mp1) => giveNumbers([mp1], [widthOf(dial.face) >> 1]),
    [os2.CSM_QUERYINCREMENT]: (dial, mp1, mp2) =>
      giveNumbers([mp1, mp2], [dial.scrollStep, dial.tickStep]),
  },
});
