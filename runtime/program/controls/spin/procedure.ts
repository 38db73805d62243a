// WC_SPINBUTTON

import * as os2 from '../../../common/abi/constants';
import { LONG, SHORT1FROMMP, SHORT2FROMMP, ULONG } from '../../../common/abi/macros';
import { check } from '../../../common/abi/pm-error';
import { typeOf } from '../../../common/abi/struct';
import { placeOf, writeField, writeString } from '../../../common/abi/struct-view';
import { SPBCDATA } from '../../../common/abi/structs';
import type { MPARAM, Ref } from '../../../common/abi/types';
import { clamp, holds } from '../../../common/raster/rect';
import { fillBuffer, pointee, pointIn, stringsIn } from '../../core/convert';
import { table } from '../../core/program';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { keyIn } from '../../win/input/keys';
import { WinEnableWindow } from '../../win/placement/enable';
import { changeFocus } from '../../win/placement/focus';
import { send } from '../../win/sending/send';
import { textOf } from '../../win/windows/text';
import { WinSubclassWindow } from '../../win/windows/words';
import {
  controlData,
  defineControl,
  forMessages,
  type Handler,
  type Handlers,
  modelOf,
  painting,
  passKeyOn,
} from '../core/control';
import { Repeater } from '../core/repeat';
import { SpinButton } from './model';

/** With SPBS_FASTSPIN, the step doubles after this many. */
const STEPS_TO_DOUBLE = 40;

function draw(spin: SpinButton, space: PresentationSpace): void {
  if (!spin.has(os2.SPBS_NOBORDER))
    space.part({ kind: 'edge', rect: spin.extent, relief: 'field' });
  if (!spin.has(os2.SPBS_MASTER)) return;
  spin.arrows.forEach((rect, i) =>
    space.part({
      kind: 'arrowButton',
      rect,
      direction: i ? 'down' : 'up',
      pressed: spin.pressed === (i ? -1 : 1),
      disabled: spin.isDisabled,
    }),
  );
}

function turn(spin: SpinButton, steps: number): void {
  spin.spin(steps);
  spin.notify(steps > 0 ? os2.SPBN_UPARROW : os2.SPBN_DOWNARROW);
}

const press: Handler<SpinButton> = (spin, mp1) => {
  const target = spin.active.exists ? spin.active : spin;
  let turns = 0;
  changeFocus(target.entry);
  spin.pressed = [1, -1][spin.arrows.findIndex((rect) => holds(rect, pointIn(mp1)))] ?? 0;
  spin.redraw();
  if (spin.pressed)
    spin.repeater.start(() =>
      turn(
        target,
        spin.pressed *
          (spin.has(os2.SPBS_FASTSPIN) ? 2 ** Math.floor(turns++ / STEPS_TO_DOUBLE) : 1),
      ),
    );
  return true;
};

function setLimits(spin: SpinButton, upper: number, lower: number, isChecked: boolean): boolean {
  if (lower > upper) return false;
  Object.assign(spin, { upper, lower, hasLimits: true, array: undefined });
  if (isChecked) spin.show(clamp(spin.value, lower, upper));
  return true;
}

/** For an executable the place is plain memory, whose type depends on the buffer's size. */
function store(target: MPARAM, size: number, spin: SpinButton, value: number): void {
  const place = placeOf(target);
  if (place && size) writeString(place.space, place.address, textOf(spin.entry), size);
  else if (place) writeField(typeOf('LONG'), place.space, place.address, value);
  else if (size) fillBuffer(pointee(target), size, textOf(spin.entry));
  else pointee<Ref<number>>(target).value = value;
}

const queryValue: Handler<SpinButton> = (spin, mp1, mp2) => {
  const mode = SHORT2FROMMP(mp2);
  const typed = spin.typed();
  const nearest = typed === undefined ? spin.value : clamp(typed, ...spin.range);
  const isValid = spin.hasData && typed === nearest;
  if (isValid) spin.value = nearest;
  if (
    spin.hasData &&
    (mode === os2.SPBQ_ALWAYSUPDATE || (isValid && mode === os2.SPBQ_UPDATEIFVALID))
  )
    spin.show(nearest);
  if (mp1) store(mp1, SHORT1FROMMP(mp2), spin, spin.value);
  return isValid;
};

const messages: Handlers<SpinButton> = {
  [os2.SPBM_SETLIMITS]: (spin, mp1, mp2) => setLimits(spin, LONG(mp1), LONG(mp2), true),
  [os2.SPBM_OVERRIDESETLIMITS]: (spin, mp1, mp2) => setLimits(spin, LONG(mp1), LONG(mp2), false),
  [os2.SPBM_QUERYLIMITS](spin, mp1, mp2) {
    [pointee<Ref<number>>(mp2).value, pointee<Ref<number>>(mp1).value] = spin.range;
    return true;
  },
  [os2.SPBM_SETARRAY](spin, mp1, mp2) {
    const array = stringsIn(mp1, SHORT1FROMMP(mp2));
    check(array.length && array.length === SHORT1FROMMP(mp2));
    spin.array = array;
    spin.show(spin.value >= 0 && spin.value < array.length ? spin.value : 0);
    return true;
  },
  [os2.SPBM_SETCURRENTVALUE](spin, mp1) {
    const isValid = !spin.hasData || clamp(LONG(mp1), ...spin.range) === LONG(mp1);
    if (isValid) spin.show(LONG(mp1));
    return isValid;
  },
  [os2.SPBM_QUERYVALUE]: queryValue,
  [os2.SPBM_SETTEXTLIMIT]: (spin, mp1) =>
    SHORT1FROMMP(mp1) <= 255 && send(spin.entry, os2.EM_SETTEXTLIMIT, mp1),
  [os2.SPBM_SPINUP]: (spin, mp1) => spin.spin(ULONG(mp1)),
  [os2.SPBM_SPINDOWN]: (spin, mp1) => spin.spin(-ULONG(mp1)),
  [os2.SPBM_SETMASTER]: (spin, mp1) =>
    (spin.master = modelOf(ULONG(mp1), SpinButton)) !== undefined,
};

const RELAYED: Record<number, number | undefined> = {
  [os2.EN_CHANGE]: os2.SPBN_CHANGE,
  [os2.EN_SETFOCUS]: os2.SPBN_SETFOCUS,
  [os2.EN_KILLFOCUS]: os2.SPBN_KILLFOCUS,
};

export const SPIN_CLASS = defineControl({
  name: os2.WC_SPINBUTTON,
  style: os2.CS_SIZEREDRAW | os2.CS_CLIPCHILDREN | os2.CS_SYNCPAINT,
  create: SpinButton.create,
  handlers: {
    ...painting(draw),
    ...messages,
    ...forMessages([os2.WM_BUTTON1DOWN, os2.WM_BUTTON1DBLCLK], press),
    ...forMessages<SpinButton>(
      [os2.WM_SETWINDOWPARAMS, os2.WM_QUERYWINDOWPARAMS, os2.EM_SETSEL],
      (spin, mp1, mp2, msg) => send(spin.entry, msg, mp1, mp2),
    ),
    [os2.WM_CREATE](spin, mp1) {
      const data = controlData(SPBCDATA, mp1);
      if (data?.ulTextLimit) send(spin.entry, os2.EM_SETTEXTLIMIT, data.ulTextLimit);
      if (data) setLimits(spin, data.lUpperLimit, data.lLowerLimit, true);
      spin.master = modelOf(
        data?.idMasterSpb ? table.childWithId(table.parent(spin.hwnd), data.idMasterSpb) : 0,
        SpinButton,
      );
      const plain = WinSubclassWindow(spin.entry, (hwnd, msg, first, second) => {
        const key = msg === os2.WM_CHAR && spin.has(os2.SPBS_NUMERICONLY) && keyIn(first, second);
        return (
          (key && key.isText && !/[-\d]/.test(key.character)) || plain(hwnd, msg, first, second)
        );
      });
    },
    [os2.WM_SIZE]: (spin) => spin.arrange(),
    [os2.WM_ENABLE](spin, isEnabled) {
      WinEnableWindow(spin.entry, Boolean(isEnabled));
      spin.redraw();
    },
    [os2.WM_BUTTON1UP](spin) {
      const { pressed, active } = spin;
      spin.pressed = 0;
      spin.repeater.stop();
      spin.redraw();
      if (pressed) active.notify(os2.SPBN_ENDSPIN);
      return true;
    },
    [os2.WM_TIMER]: Repeater.onTimer,
    [os2.WM_SETFOCUS](spin, _other, hasFocus) {
      if (hasFocus) changeFocus(spin.entry);
    },
    [os2.WM_CONTROL](spin, mp1) {
      const code = RELAYED[SHORT2FROMMP(mp1)];
      if (code === os2.SPBN_SETFOCUS) (spin.master ?? spin).active = spin;
      if (code === os2.SPBN_CHANGE) spin.describe({ text: textOf(spin.entry) });
      if (code) spin.notify(code);
    },
    [os2.WM_CHAR](spin, mp1, mp2, msg) {
      const { virtualKey, isDown } = keyIn(mp1, mp2);
      if (virtualKey !== os2.VK_UP && virtualKey !== os2.VK_DOWN)
        return passKeyOn(spin, mp1, mp2, msg);
      if (isDown) turn(spin, virtualKey === os2.VK_UP ? 1 : -1);
      else spin.notify(os2.SPBN_ENDSPIN);
      return true;
    },
    [os2.WM_QUERYDLGCODE]: () => os2.DLGC_ENTRYFIELD,
  },
});
