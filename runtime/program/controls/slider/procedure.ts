// WC_SLIDER

import * as os2 from '../../../common/abi/constants';
import { MRFROM2SHORT, SHORT1FROMMP, SHORT2FROMMP, ULONG } from '../../../common/abi/macros';
import { fail } from '../../../common/abi/pm-error';
import { SLDCDATA } from '../../../common/abi/structs';
import type { MPARAM, Ref } from '../../../common/abi/types';
import { clamp, holds, inset } from '../../../common/raster/rect';
import { offerText, pointIn, textIn } from '../../core/convert';
import { keyIn } from '../../win/input/keys';
import { changeFocus } from '../../win/placement/focus';
import {
  controlData,
  defineControl,
  forMessages,
  type Handler,
  type Handlers,
  painting,
  passKeyOn,
  windowParams,
} from '../core/control';
import { pointerIn, Repeater } from '../core/repeat';
import { Slider } from './model';
import { drawSlider } from './view';

const step = (slider: Slider, by: number) =>
  slider.moveArm({ increment: slider.nearestIncrement + by });

const press: Handler<Slider> = (slider, mp1) => {
  const point = pointIn(mp1);
  if (slider.isReadOnly) return true;
  changeFocus(slider.hwnd);
  const button = slider.buttons.findIndex((rect) => holds(rect, point));
  const detent = [...slider.detents.values()].find(
    (place) => Math.abs(place - slider.placeAt(point)) < 6,
  );
  if (holds(slider.armRect, point)) {
    slider.grip = slider.placeAt(point) - slider.position;
    slider.setCapture(true);
  } else if (button >= 0) {
    slider.pressed = 2 * button - 1;
    slider.repeater.start(() => step(slider, slider.pressed * slider.direction));
  } else if (holds(inset(slider.shaft, -2), point)) {
    const by = Math.sign(slider.placeAt(point) - slider.position);
    slider.repeater.start(
      () =>
        by === Math.sign(slider.placeAt(pointerIn(slider)) - slider.position) && step(slider, by),
    );
  } else if (detent !== undefined) slider.moveArm({ place: detent });
  slider.redraw();
  return true;
};

const input: Handlers<Slider> = {
  ...forMessages([os2.WM_BUTTON1DOWN, os2.WM_BUTTON1DBLCLK], press),
  [os2.WM_BUTTON2DOWN](slider, mp1) {
    if (!slider.isReadOnly && holds(slider.shaft, pointIn(mp1)))
      slider.moveArm({ increment: Math.round(slider.placeAt(pointIn(mp1)) / slider.spacing) });
    return true;
  },
  [os2.WM_MOUSEMOVE](slider, mp1) {
    slider.showPointer();
    if (slider.grip !== undefined)
      slider.moveArm({ place: slider.placeAt(pointIn(mp1)) - slider.grip }, os2.SLN_SLIDERTRACK);
  },
  [os2.WM_BUTTON1UP](slider) {
    const wasDragged = slider.grip !== undefined;
    Object.assign(slider, { grip: undefined, pressed: 0 });
    slider.repeater.stop();
    if (wasDragged && slider.has(os2.SLS_SNAPTOINCREMENT))
      slider.increment = slider.nearestIncrement;
    slider.redraw();
    if (wasDragged) slider.notify(os2.SLN_CHANGE, slider.position);
    return true;
  },
  [os2.WM_TIMER]: Repeater.onTimer,
  [os2.WM_CHAR](slider, mp1, mp2, msg) {
    const key = keyIn(mp1, mp2);
    const {
      direction,
      scale: { count },
    } = slider;
    const by = {
      [os2.VK_RIGHT]: direction,
      [os2.VK_UP]: direction,
      [os2.VK_LEFT]: -direction,
      [os2.VK_DOWN]: -direction,
      [os2.VK_HOME]: -count,
      [os2.VK_END]: count,
    }[key.virtualKey];
    if (!by || slider.isReadOnly) return passKeyOn(slider, mp1, mp2, msg);
    if (key.isDown) step(slider, by);
    return true;
  },
  [os2.WM_SETFOCUS](slider, _other, hasFocus) {
    slider.redraw();
    slider.notify(hasFocus ? os2.SLN_SETFOCUS : os2.SLN_KILLFOCUS);
  },
  [os2.WM_QUERYDLGCODE]: (slider) => (slider.isReadOnly ? os2.DLGC_STATIC : 0),
};

const refuseValue = (result = 0): never => fail(os2.PMERR_PARAMETER_OUT_OF_RANGE, result);

function tickOf(slider: Slider, index: number, failure = 0): { size?: number; text?: string } {
  if (index >= slider.scale.count) refuseValue(failure);
  const tick = slider.ticks.get(index) ?? {};
  slider.ticks.set(index, tick);
  return tick;
}

function setInfo(slider: Slider, type: number, unit: number, value: MPARAM): void {
  const [low, high] = [SHORT1FROMMP(value), SHORT2FROMMP(value)];
  if (type === os2.SMA_SHAFTDIMENSIONS) slider.breadth = low;
  else if (type === os2.SMA_SHAFTPOSITION) slider.corner = { x: low, y: high };
  else if (type === os2.SMA_SLIDERARMDIMENSIONS) slider.arm = { length: low, breadth: high };
  else if (
    type !== os2.SMA_SLIDERARMPOSITION ||
    low > (unit ? slider.scale.count - 1 : slider.travel)
  )
    refuseValue();
  else slider.moveArm(unit === os2.SMA_INCREMENTVALUE ? { increment: low } : { place: low });
}

const messages: Handlers<Slider> = {
  [os2.SLM_SETSLIDERINFO](slider, mp1, mp2) {
    setInfo(slider, SHORT1FROMMP(mp1), SHORT2FROMMP(mp1), mp2);
    slider.redraw();
    return true;
  },
  [os2.SLM_QUERYSLIDERINFO]({ shaft, travel, arm, breadth, position, nearestIncrement }, mp1) {
    const where =
      SHORT2FROMMP(mp1) === os2.SMA_INCREMENTVALUE
        ? nearestIncrement
        : MRFROM2SHORT(position, travel + 1);
    return (
      [
        MRFROM2SHORT(travel + arm.length, breadth),
        MRFROM2SHORT(shaft.left, shaft.bottom),
        MRFROM2SHORT(arm.length, arm.breadth),
        where,
      ][SHORT1FROMMP(mp1)] ?? refuseValue(os2.SLDERR_INVALID_PARAMETERS)
    );
  },
  [os2.SLM_SETTICKSIZE](slider, mp1) {
    const indexes =
      SHORT1FROMMP(mp1) === os2.SMA_SETALLTICKS
        ? Array.from({ length: slider.scale.count }, (_, i) => i)
        : [SHORT1FROMMP(mp1)];
    for (const index of indexes) tickOf(slider, index).size = SHORT2FROMMP(mp1);
    slider.redraw();
    return true;
  },
  [os2.SLM_QUERYTICKSIZE]: (slider, mp1) =>
    tickOf(slider, SHORT1FROMMP(mp1), os2.SLDERR_INVALID_PARAMETERS).size ?? 0,
  [os2.SLM_QUERYTICKPOS](slider, mp1) {
    tickOf(slider, SHORT1FROMMP(mp1), os2.SLDERR_INVALID_PARAMETERS);
    const { left, bottom } = slider.rect(
      slider.coordinateOf(Math.round(SHORT1FROMMP(mp1) * slider.spacing)),
      0,
      slider.start.across + (slider.isSecondScale ? 0 : slider.breadth),
      0,
    );
    return MRFROM2SHORT(left, bottom);
  },
  [os2.SLM_SETSCALETEXT](slider, mp1, mp2) {
    tickOf(slider, SHORT1FROMMP(mp1)).text = textIn(mp2);
    slider.redraw();
    return true;
  },
  [os2.SLM_QUERYSCALETEXT]: (slider, mp1, mp2) =>
    offerText(
      mp2 as Ref<string>,
      SHORT2FROMMP(mp1),
      tickOf(slider, SHORT1FROMMP(mp1), os2.SLDERR_INVALID_PARAMETERS).text ?? '',
    ),
  [os2.SLM_ADDDETENT](slider, mp1) {
    slider.detents.set(
      ++slider.lastDetent,
      SHORT1FROMMP(mp1) > slider.travel ? refuseValue() : SHORT1FROMMP(mp1),
    );
    slider.redraw();
    return slider.lastDetent;
  },
  [os2.SLM_QUERYDETENTPOS]: (slider, mp1) =>
    MRFROM2SHORT(
      slider.detents.get(ULONG(mp1)) ?? refuseValue(os2.SLDERR_INVALID_PARAMETERS),
      slider.isSecondScale ? os2.SMA_SCALE2 : os2.SMA_SCALE1,
    ),
  [os2.SLM_REMOVEDETENT](slider, mp1) {
    slider.redraw();
    return slider.detents.delete(ULONG(mp1)) || refuseValue();
  },
};

function applyData(slider: Slider, given: MPARAM): void {
  const data = controlData(SLDCDATA, given);
  if (!data) return;
  const [count, spacing] = slider.isSecondScale
    ? [data.usScale2Increments, data.usScale2Spacing]
    : [data.usScale1Increments, data.usScale1Spacing];
  slider.scale = { count: Math.max(count, 2), spacing };
  slider.increment = clamp(slider.nearestIncrement, 0, slider.scale.count - 1);
  slider.redraw();
}

export const SLIDER_CLASS = defineControl({
  name: os2.WC_SLIDER,
  style: os2.CS_SIZEREDRAW,
  create: (hwnd) => new Slider(hwnd),
  handlers: {
    ...painting(drawSlider),
    ...input,
    ...messages,
    ...windowParams<Slider>({ getText: () => '', setText: () => undefined, setData: applyData }),
    [os2.WM_CREATE]: applyData,
  },
});
