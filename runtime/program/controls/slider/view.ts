import * as os2 from '../../../common/abi/constants';
import { BLACK } from '../../../common/raster/pixmap';
import { clamp, inset, overlap, type Rect } from '../../../common/raster/rect';
import { shared } from '../../core/program';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { drawLine } from '../../win/painting/draw-text';
import { askOwnerToDraw, ownerItem } from '../core/owner-draw';
import type { Slider } from './model';

function drawScale(slider: Slider, space: PresentationSpace): void {
  const { start, breadth, isVertical, textColor } = slider;
  // The first scale lies above or to the right.
  const side = slider.isSecondScale ? -1 : 1;
  const edge =
    start.across + (side > 0 ? breadth : 0) + side * (((slider.arm.breadth - breadth) >> 1) + 1);
  const band = (along: number, length: number, from: number, size: number) =>
    slider.rect(along, length, side > 0 ? edge + from : edge - from - size, size);
  const longest = Math.max(0, ...[...slider.ticks.values()].map(({ size = 0 }) => size));
  for (const [index, { size = 0, text = '' }] of slider.ticks) {
    const at = slider.coordinateOf(Math.round(index * slider.spacing));
    space.fill(band(at, 1, 0, size), textColor);
    const [width, height] = [space.font.width(text), space.font.height];
    const rect = isVertical
      ? band(at - (height >> 1), height, longest + 2, width)
      : band(clamp(at - (width >> 1), 0, slider.extent.right - width), width, longest, height);
    drawLine(space, text, rect, textColor);
  }
  const direction = isVertical ? (side > 0 ? 'left' : 'right') : side > 0 ? 'down' : 'up';
  for (const place of slider.detents.values())
    space.part({
      kind: 'arrow',
      rect: band(slider.coordinateOf(place) - 7, 15, -4, 15),
      direction,
      color: textColor,
    });
}

export function drawSlider(slider: Slider, space: PresentationSpace): void {
  const { extent, shaft, armRect, isVertical } = slider;
  const piece = (idItem: number, rect: Rect, draw: () => void) => {
    if (
      !slider.has(os2.SLS_OWNERDRAW) ||
      !askOwnerToDraw(
        slider.owner,
        slider.id,
        space,
        ownerItem(slider.hwnd, rect, { idItem, fsState: slider.style }),
      )
    )
      draw();
  };
  const well = inset(shaft, 2);
  const [home, arm] = [
    slider.coordinateOf(-slider.arm.length),
    slider.coordinateOf(slider.position),
  ];
  const ribbon = overlap(
    well,
    slider.rect(Math.min(home, arm), Math.abs(arm - home), slider.start.across, slider.breadth),
  );
  piece(os2.SDA_BACKGROUND, extent, () => space.fill(extent, slider.surroundings));
  space.part({ kind: 'edge', rect: shaft, relief: 'field' });
  piece(os2.SDA_SLIDERSHAFT, well, () => space.fill(well, shared.color(os2.SYSCLR_SCROLLBAR)));
  if (slider.has(os2.SLS_RIBBONSTRIP))
    piece(os2.SDA_RIBBONSTRIP, ribbon, () =>
      space.fill(ribbon, slider.color(os2.PP_HILITEBACKGROUNDCOLOR, os2.SYSCLR_ACTIVETITLE)),
    );
  drawScale(slider, space);
  piece(os2.SDA_SLIDERARM, armRect, () =>
    slider.isReadOnly
      ? space.fill(armRect, BLACK)
      : space.part({ kind: 'thumb', rect: armRect, isVertical }),
  );
  if (slider.hasFocus) space.part({ kind: 'focus', rect: inset(armRect, 2), color: BLACK });
  const directions = isVertical ? (['down', 'up'] as const) : (['left', 'right'] as const);
  slider.buttons.forEach((rect, i) =>
    space.part({
      kind: 'arrowButton',
      rect,
      direction: directions[i],
      pressed: slider.pressed === 2 * i - 1,
      disabled: slider.isDisabled,
    }),
  );
  slider.describe({ value: slider.nearestIncrement });
}
