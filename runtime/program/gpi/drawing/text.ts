import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import { POINTL, type RECTL } from '../../../common/abi/structs';
import type { HPS, Nullable } from '../../../common/abi/types';
import { OUTLINE_EM, typeset } from '../../../common/raster/glyphs';
import type { Ink } from '../../../common/raster/ink';
import {
  chain,
  cornersOf,
  inclusiveBounds,
  inverse,
  linearPart,
  type Matrix,
  roundPoint,
  scaling,
  transform,
  translation,
} from '../../../common/raster/matrix';
import {
  enclose,
  isEmpty,
  NO_RECT,
  offset,
  type Point,
  type Rect,
  rectAt,
  widthOf,
} from '../../../common/raster/rect';
import { boundsOf } from '../../../common/raster/region';
import { numbersIn, pointOf, putStructs, rectOf } from '../../core/convert';
import { ONE } from '../core/attributes';
import { asOneCall, defineOrder } from '../core/orders';
import { spaces } from '../core/spaces';
import { logicalFontOf } from '../fonts/logical-fonts';
import { layoutStyleOf, outlineOf, type TypeStyle } from '../fonts/type-style';
import type { PresentationSpace } from '../spaces/presentation-space';
import { GpiMove } from './lines';
import { moveTo } from './shapes';

/** The CHS_ options of a string, and what they refer to. */
export interface TextOptions {
  flags: number;
  rect?: Rect;
  increments?: number[];
}

interface Layout {
  style: TypeStyle;
  characters: string[];
  /** Where each character starts, and where the next would. */
  places: Point[];
  box: Rect;
  /** From the layout to the device, for text at the current position. */
  toDevice: Matrix;
}

/** The point of a text's box that is to lie at the current position. */
function anchorOf(box: Rect, alignment: number, direction: number, descent: number): Point {
  const [isDown, isUp] = [direction === os2.CHDIRN_TOPBOTTOM, direction === os2.CHDIRN_BOTTOMTOP];
  const middle = (box.left + box.right) / 2;
  const across: Record<number, number | undefined> = {
    [os2.TA_NORMAL_HORIZ]: isDown || isUp ? middle : 0,
    [os2.TA_LEFT]: box.left,
    [os2.TA_CENTER]: middle,
    [os2.TA_RIGHT]: box.right,
  };
  const up: Record<number, number | undefined> = {
    [os2.TA_TOP]: box.top,
    [os2.TA_HALF]: (box.top + box.bottom) / 2,
    [os2.TA_BASE]: box.bottom + descent,
    [os2.TA_BOTTOM]: box.bottom,
    [os2.TA_STANDARD_VERT]: isDown ? box.top : box.bottom,
  };
  return {
    x: across[alignment & 0xff || os2.TA_NORMAL_HORIZ] ?? 0,
    y: up[alignment & 0xff00] ?? 0,
  };
}

function layOut(space: PresentationSpace, text: string, increments?: number[]): Layout {
  const { char, position } = space.attributes;
  const style = layoutStyleOf(space);
  const { font, toWorld } = style;
  const characters = [...text];
  const isVertical =
    char.usDirection === os2.CHDIRN_TOPBOTTOM || char.usDirection === os2.CHDIRN_BOTTOMTOP;
  const sign =
    char.usDirection === os2.CHDIRN_RIGHTLEFT || char.usDirection === os2.CHDIRN_TOPBOTTOM ? -1 : 1;
  const unit = isVertical ? toWorld.y : toWorld.x;
  const places: Point[] = [];
  let [pen, box] = [0, NO_RECT];
  characters.forEach((character, i) => {
    const width = style.advanceOf(character);
    const extra = (char.fxExtra + (character === ' ' ? char.fxBreakExtra : 0)) / ONE / unit;
    const usual = isVertical ? font.height : width;
    const step = (increments ? Math.max(increments[i], 0) / unit : usual) + extra;
    const place = isVertical
      ? { x: 0, y: sign < 0 ? pen - font.ascent : pen + font.descent }
      : { x: sign < 0 ? pen - step : pen, y: 0 };
    places.push(place);
    box = enclose(
      box,
      rectAt(place.x, place.y - font.descent, isVertical ? width : step, font.height),
    );
    pen += sign * step;
  });
  if (isEmpty(box)) box = rectAt(0, -font.descent, 0, font.height);
  const anchor = anchorOf(box, char.usTextAlign, char.usDirection, font.descent);
  // The text ends level with its anchor, so that the next string carries on in the same line.
  places.push(isVertical ? { x: anchor.x, y: pen } : { x: pen, y: anchor.y });
  const { x, y } = space.toDevice(position);
  const aligned = translation(-anchor.x, -anchor.y);
  return {
    style,
    characters,
    places,
    box,
    toDevice: chain(aligned, style.toDevice, translation(x, y)),
  };
}

function fillBox(space: PresentationSpace, { toDevice }: Layout, rect: Rect, fore: Ink): void {
  const figures = [cornersOf(rect).map((corner) => roundPoint(transform(toDevice, corner)))];
  space.draw({
    op: 'polygon',
    polygon: { figures, winding: false, inclusive: false },
    brush: { fore },
  });
}

function drawShapes(
  space: PresentationSpace,
  { style, characters, places, toDevice }: Layout,
  fore: Ink,
): void {
  const figures = characters.flatMap((character, i) => {
    const matrix = chain(
      scaling(style.font.typeface.size / OUTLINE_EM),
      translation(places[i].x, places[i].y),
      toDevice,
    );
    return outlineOf(style.font, character).contours.map((contour) =>
      contour.map((point) => roundPoint(transform(matrix, point))),
    );
  });
  const isTiny = Math.hypot(toDevice[2], toDevice[3]) * style.font.typeface.size < 20;
  if (space.shape)
    for (const points of figures) space.shape.figures.push({ points, isClosed: true });
  else if (logicalFontOf(space)?.isHollow)
    for (const points of figures)
      space.draw({
        op: 'lines',
        points: [...points, points[0]],
        pen: { ink: fore },
        withStart: false,
      });
  else
    space.draw({
      op: 'polygon',
      polygon: { figures, winding: true, inclusive: isTiny },
      brush: { fore },
    });
}

function drawPixels(
  space: PresentationSpace,
  { style, characters, places, toDevice }: Layout,
  fore: Ink,
): void {
  const glyphs = style.font.glyphs(characters.join('')).map((glyph, i) => {
    const { x, y } = roundPoint(transform(toDevice, places[i]));
    return { ...glyph, rect: offset(glyph.rect, x, y), advance: 0 };
  });
  // One stencil for all is cheaper, but could be of any size unless it is cut to what shows.
  const stencils = space.retained?.isObserving
    ? glyphs
    : [typeset(glyphs, 0, 0, boundsOf(space.clip))];
  for (const stencil of stencils)
    if (stencil) space.draw({ op: 'stencil', stencil, brush: { fore } });
}

/** World coordinates of a point of the layout. */
const inWorld = (space: PresentationSpace, { toDevice }: Layout, point: Point) =>
  roundPoint(transform(chain(toDevice, space.fromDevice), point));

const drawText = defineOrder(
  'text',
  (space, text: string, { flags, rect, increments }: TextOptions) => {
    const layout = layOut(space, text, increments);
    const { box, style, places } = layout;
    const { font } = style;
    const { char } = space.attributes;
    const { fore, back } = space.inks(char);
    const area = rect && inclusiveBounds(space.matrix, rect);
    const draw = () => {
      if (back && !space.shape) fillBox(space, layout, box, back);
      (style.isShaped ? drawShapes : drawPixels)(space, layout, fore);
      const rule = (y: number) =>
        fillBox(space, layout, rectAt(box.left, y, widthOf(box), font.ruleWidth), fore);
      if (font.lines.underscore || flags & os2.CHS_UNDERSCORE) rule(-font.underlineDepth);
      if (font.lines.strikeout || flags & os2.CHS_STRIKEOUT) rule(font.strikeHeight);
    };
    if (area && flags & os2.CHS_OPAQUE) space.fill(area, space.pixelsOf(char)[1]);
    if (area && flags & os2.CHS_CLIP) space.clipped(area, draw);
    else draw();
    if (!(flags & os2.CHS_LEAVEPOS) && inverse(space.matrix))
      moveTo(space, inWorld(space, layout, places[places.length - 1]));
  },
);

function leading(text: string, count: number): string {
  check(count >= 0, os2.PMERR_INV_LENGTH_OR_COUNT);
  return text.slice(0, count);
}

const incrementsIn = (flags: number, given: Nullable<number[]>, text: string) =>
  flags & os2.CHS_VECTOR ? numbersIn(given, text.length) : undefined;

/** Draws text with its baseline starting at the current position, and moves to its end. */
export function GpiCharString(hps: HPS, lCount: number, pchString: string): number {
  return drawText(hps, leading(pchString, lCount), { flags: 0 });
}

export function GpiCharStringAt(
  hps: HPS,
  pptlPoint: POINTL,
  lCount: number,
  pchString: string,
): number {
  return GpiCharStringPosAt(hps, pptlPoint, null, 0, lCount, pchString, null);
}

/** Draws text as the CHS_ options say: on a filled rectangle, clipped to it, or spaced by `alAdx`. */
export function GpiCharStringPos(
  hps: HPS,
  prclRect: Nullable<RECTL>,
  flOptions: number,
  lCount: number,
  pchString: string,
  alAdx: Nullable<number[]>,
): number {
  const text = leading(pchString, lCount);
  const rect =
    flOptions & (os2.CHS_OPAQUE | os2.CHS_CLIP) && prclRect ? rectOf(prclRect) : undefined;
  return drawText(hps, text, {
    flags: flOptions,
    rect,
    increments: incrementsIn(flOptions, alAdx, text),
  });
}

export function GpiCharStringPosAt(
  hps: HPS,
  pptlStart: POINTL,
  prclRect: Nullable<RECTL>,
  flOptions: number,
  lCount: number,
  pchString: string,
  alAdx: Nullable<number[]>,
): number {
  return asOneCall(hps, () => {
    GpiMove(hps, pptlStart);
    GpiCharStringPos(hps, prclRect, flOptions, lCount, pchString, alAdx);
  });
}

/** Puts points of the layout into `target`, as they would lie for text that starts at `start`. */
function report(
  space: PresentationSpace,
  layout: Layout,
  points: Point[],
  start: Point,
  target: POINTL[],
): true {
  const origin = space.toDevice(space.attributes.position);
  const matrix = chain(
    layout.toDevice,
    translation(-origin.x, -origin.y),
    linearPart(space.fromDevice),
    translation(start.x, start.y),
  );
  putStructs(
    target,
    POINTL,
    points.map((point) => roundPoint(transform(matrix, point))),
  );
  return true;
}

/** Fills up to five TXTBOX_ points: the text's corners and its end, relative to its start. */
export function GpiQueryTextBox(
  hps: HPS,
  lCount1: number,
  pchString: string,
  lCount2: number,
  aptlPoints: POINTL[],
): boolean {
  const space = spaces.require(hps);
  check(Array.isArray(aptlPoints) && lCount2 >= 0, os2.PMERR_INV_LENGTH_OR_COUNT);
  const layout = layOut(space, leading(pchString, lCount1));
  const [bottomLeft, bottomRight, topRight, topLeft] = cornersOf(layout.box);
  return report(
    space,
    layout,
    [topLeft, bottomLeft, topRight, bottomRight, ...layout.places.slice(-1)].slice(0, lCount2),
    { x: 0, y: 0 },
    aptlPoints,
  );
}

/** Where each character would start, and then where the text would end. */
export function GpiQueryCharStringPosAt(
  hps: HPS,
  pptlStart: POINTL,
  flOptions: number,
  lCount: number,
  pchString: string,
  alXincrements: Nullable<number[]>,
  aptlPositions: POINTL[],
): boolean {
  const space = spaces.require(hps);
  const text = leading(pchString, lCount);
  const layout = layOut(space, text, incrementsIn(flOptions, alXincrements, text));
  return report(space, layout, layout.places, pointOf(pptlStart), aptlPositions);
}

export function GpiQueryCharStringPos(
  hps: HPS,
  flOptions: number,
  lCount: number,
  pchString: string,
  alXincrements: Nullable<number[]>,
  aptlPositions: POINTL[],
): boolean {
  return GpiQueryCharStringPosAt(
    hps,
    spaces.require(hps).attributes.position,
    flOptions,
    lCount,
    pchString,
    alXincrements,
    aptlPositions,
  );
}
