import * as os2 from '../../../common/abi/constants';
import { LONG } from '../../../common/abi/macros';
import { inkOf, solid } from '../../../common/raster/ink';
import { roundPoint } from '../../../common/raster/matrix';
import { inset, rectAt, widthOf } from '../../../common/raster/rect';
import { strokeFigures } from '../../../common/raster/stroke';
import { defaultColor } from '../../gpi/core/colors';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { imageOf } from '../../win/images/handles';
import { drawLine } from '../../win/painting/draw-text';
import { drawCentered } from '../core/images';
import { type Dial, TICK_LENGTH } from './model';

const MAX_TICKS = 120;

function drawTicks(dial: Dial, space: PresentationSpace, radius: number): void {
  const { low, high } = dial;
  const step = Math.max(dial.tickStep, Math.ceil((high - low) / MAX_TICKS));
  const line = (value: number, length: number) =>
    space.draw({
      op: 'lines',
      points: [dial.pointAt(value, radius + 3), dial.pointAt(value, radius + length)],
      pen: { ink: inkOf(dial.textColor) },
      withStart: true,
    });
  for (let value = low; value <= high; value += step)
    line(
      value,
      dial.has(os2.CSS_PROPORTIONALTICKS)
        ? 4 + Math.round(((TICK_LENGTH - 3) * (value - low)) / (high - low))
        : TICK_LENGTH - 1,
    );
  for (const value of dial.has(os2.CSS_MIDPOINT) ? [low, (low + high) / 2, high] : [])
    line(value, TICK_LENGTH + 1);
}

export function drawDial(dial: Dial, space: PresentationSpace): void {
  const { extent, face, value, textColor, bitmaps } = dial;
  const radius = widthOf(face) >> 1;
  const asked = LONG(dial.notify(os2.CSN_QUERYBACKGROUNDCOLOR, 0));
  space.fill(extent, (asked && defaultColor(asked)) || dial.surroundings);
  space.part({ kind: 'knob', rect: face });
  if (!dial.has(os2.CSS_NOTICKS)) drawTicks(dial, space, radius);
  const { x, y } = dial.pointAt(value, radius - 6);
  if (dial.has(os2.CSS_CIRCULARVALUE))
    space.part({ kind: 'knob', rect: rectAt(x - 3, y - 3, 7, 7) });
  else
    space.draw({
      op: 'polygon',
      polygon: {
        figures: strokeFigures(
          [dial.pointAt(value, 0.6 * radius), dial.pointAt(value, radius - 2)],
          false,
          { width: 2, end: 0, join: 0 },
        ).map((figure) => figure.map(roundPoint)),
        winding: true,
        inclusive: true,
      },
      brush: solid(textColor),
    });
  if (!dial.has(os2.CSS_NONUMBER))
    drawLine(space, String(value), face, textColor, os2.DT_CENTER | os2.DT_VCENTER);
  const title = dial.has(os2.CSS_NOTEXT)
    ? face
    : drawLine(
        space,
        dial.text,
        extent,
        textColor,
        os2.DT_CENTER | os2.DT_BOTTOM | os2.DT_MNEMONIC,
      );
  if (dial.hasFocus) space.part({ kind: 'focus', rect: inset(title, -2, 0), color: textColor });
  dial.buttons.forEach((rect, i) => {
    const pressed = dial.pressed === 2 * i - 1;
    const image =
      bitmaps &&
      imageOf(
        [bitmaps.hbmLeftUp, bitmaps.hbmLeftDown, bitmaps.hbmRightUp, bitmaps.hbmRightDown][
          2 * i + Number(pressed)
        ],
      );
    if (image) drawCentered(space, image, rect);
    else
      space.part({
        kind: 'arrowButton',
        rect,
        direction: i ? 'right' : 'left',
        pressed,
        disabled: dial.isDisabled,
      });
  });
  dial.describe({ value });
}
