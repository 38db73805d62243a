// How the current font, character box, angle, shear and transforms come together.

import * as os2 from '../../../common/abi/constants';
import { type Outline, OUTLINE_EM } from '../../../common/raster/glyphs';
import {
  chain,
  IDENTITY,
  linearPart,
  type Matrix,
  rotation,
  scaling,
} from '../../../common/raster/matrix';
import type { Point } from '../../../common/raster/rect';
import { call } from '../../core/link';
import { perProgram } from '../../core/program';
import { ONE } from '../core/attributes';
import type { PresentationSpace } from '../spaces/presentation-space';
import type { Font } from './font';
import { logicalFontOf } from './logical-fonts';

/** Larger outline text is filled from its shapes. Hinting no longer matters there. */
const MAX_HINTED = 96;
/** The size of the font that gives the measures of unhinted text. */
const MEASURING_SIZE = 200;

/** Text is laid out in the pixels of `font`, with the baseline along x. */
export interface TypeStyle {
  font: Font;
  isOutline: boolean;
  /** The characters are drawn from their shapes, and not from the font's pixels. */
  isShaped: boolean;
  /** From the layout to the device, with no translation. */
  toDevice: Matrix;
  /** World units for one of the layout's, along the baseline and across it. */
  toWorld: Point;
  advanceOf(character: string): number;
}

const outlineCache = perProgram(() => new Map<string, Outline>());

export function outlineOf({ typeface }: Font, character: string): Outline {
  const key = `${typeface.family} ${typeface.bold} ${typeface.italic} ${character}`;
  const known = outlineCache().get(key) ?? call('outline', typeface, character.codePointAt(0) ?? 0);
  outlineCache().set(key, known);
  return known;
}

function worldPerPixel({ matrix: [a, b, c, d] }: PresentationSpace): Point {
  return { x: 1 / (Math.hypot(a, b) || 1), y: 1 / (Math.hypot(c, d) || 1) };
}

export function defaultCharacterBox(space: PresentationSpace): Point {
  const em = space.defaultFont.typeface.size / Math.abs(space.view.device[3]);
  return { x: em, y: em };
}

export function characterBox(space: PresentationSpace): Point {
  const { cx, cy } = space.attributes.char.sizfxCell;
  return cx || cy ? { x: cx / ONE, y: cy / ONE } : defaultCharacterBox(space);
}

/** From an em square to the device. */
function emToDevice(space: PresentationSpace): Matrix {
  const { ptlAngle: angle, ptlShear: shear } = space.attributes.char;
  const { x, y } = characterBox(space);
  return linearPart(
    chain(
      scaling(x, y),
      [1, 0, shear.y ? shear.x / shear.y : 0, 1, 0, 0],
      rotation(Math.atan2(angle.y, angle.x)),
      space.matrix,
    ),
  );
}

export function hintedFont(space: PresentationSpace): Font {
  const logical = logicalFontOf(space);
  if (!logical?.isOutline) return logical?.font ?? space.defaultFont;
  const [, , c, d] = emToDevice(space);
  return logical.font.scaled(Math.hypot(c, d) / logical.font.typeface.size);
}

export function typeStyleOf(space: PresentationSpace): TypeStyle {
  const logical = logicalFontOf(space);
  const isOutline = logical?.isOutline ?? false;
  const em = emToDevice(space);
  const [a, b, c, d] = em;
  const isUpright = !b && !c && d > 0 && d <= MAX_HINTED && Math.abs(a - d) < 0.5;
  if (!logical || !isOutline || (isUpright && !space.shape && !logical.isHollow)) {
    const { font } = space;
    return {
      font,
      isOutline,
      isShaped: false,
      toDevice: IDENTITY,
      toWorld: worldPerPixel(space),
      advanceOf: (character) => font.width(character),
    };
  }
  const font = logical.font.scaled(MEASURING_SIZE / logical.font.typeface.size);
  const { x, y } = characterBox(space);
  return {
    font,
    isOutline,
    isShaped: true,
    toDevice: chain(scaling(1 / MEASURING_SIZE), em),
    toWorld: { x: Math.abs(x) / MEASURING_SIZE, y: Math.abs(y) / MEASURING_SIZE },
    advanceOf: (character) => (outlineOf(font, character).advance * MEASURING_SIZE) / OUTLINE_EM,
  };
}

/** In CM_MODE2, an image font's characters keep their pixels, but are placed as an outline font's. */
export function layoutStyleOf(space: PresentationSpace): TypeStyle {
  const style = typeStyleOf(space);
  if (style.isOutline || space.attributes.char.usPrecision !== os2.CM_MODE2) return style;
  const { size } = style.font.typeface;
  const { x, y } = characterBox(space);
  return {
    ...style,
    toDevice: chain(scaling(1 / size), emToDevice(space)),
    toWorld: { x: Math.abs(x) / size, y: Math.abs(y) / size },
  };
}
