import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { RECTL } from '../../../common/abi/structs';
import type { HPS } from '../../../common/abi/types';
import { type Label, parseLabel } from '../../../common/base/mnemonics';
import { type Brush, HALFTONE, inkOf, solid } from '../../../common/raster/ink';
import { cornersOf, IDENTITY, type Matrix, transform } from '../../../common/raster/matrix';
import { heightOf, type Rect, rectAt, widthOf } from '../../../common/raster/rect';
import { rectOf, toRectl } from '../../core/convert';
import { spaces } from '../../gpi/core/spaces';
import type { Font } from '../../gpi/fonts/font';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';

/** An edge that is this near to a whole unit lies on it. */
const SLACK = 1e-3;

/** Splits off the first line. `length` counts its line end, or the blanks at which it broke. */
export function firstLine(
  font: Font,
  text: string,
  flags: number,
  width: number,
): { line: string; length: number } {
  const [ended, whole] = /^([^\r\n]*)(?:\r\n|\n\r|\r|\n)?/.exec(text) ?? ['', ''];
  let end = 0;
  for (const word of flags & os2.DT_WORDBREAK ? whole.matchAll(/ *[^ ]+/g) : []) {
    const wider = whole.slice(0, word.index + word[0].length);
    if (end && font.width(labelOf(wider, flags).text) > width) {
      return { line: whole.slice(0, end), length: end + word[0].search(/[^ ]/) };
    }
    end = wider.length;
  }
  return { line: whole, length: ended.length };
}

function labelOf(line: string, flags: number): Label {
  return flags & os2.DT_MNEMONIC ? parseLabel(line) : { text: line, mnemonic: -1 };
}

/** Where one line lies when it is aligned in `rect` as the DT_ flags say. */
export function textBox(font: Font, line: string, rect: Rect, flags: number): Rect {
  const width = font.width(labelOf(line, flags).text);
  const [spareX, spareY] = [widthOf(rect) - width, heightOf(rect) - font.height];
  const x = flags & os2.DT_CENTER ? spareX >> 1 : flags & os2.DT_RIGHT ? spareX : 0;
  const y = flags & os2.DT_VCENTER ? spareY >> 1 : flags & os2.DT_BOTTOM ? 0 : spareY;
  return rectAt(rect.left + x, rect.bottom + y, width, font.height);
}

/** Draws one line in the space's font, aligned in and clipped to `rect`. `paint` is RGB or a brush. */
export function drawLine(
  space: PresentationSpace,
  line: string,
  rect: Rect,
  paint: number | Brush,
  flags = 0,
): Rect {
  const { font } = space;
  const { text, mnemonic } = labelOf(line, flags);
  const box = textBox(font, line, rect, flags);
  const plain = typeof paint === 'number' ? solid(paint) : paint;
  const brush = flags & os2.DT_HALFTONE ? { ...plain, pattern: HALFTONE } : plain;
  const baseline = box.bottom + font.descent;
  const rule = (from: number, width: number, y: number) =>
    space.draw({ op: 'fill', rect: rectAt(box.left + from, y, width, font.ruleWidth), brush });

  space.clipped(rect, () => {
    space.text(text, box.left, baseline, brush);
    const underline = baseline - font.underlineDepth;
    if (flags & os2.DT_UNDERSCORE) rule(0, widthOf(box), underline);
    else if (mnemonic >= 0)
      rule(font.width(text.slice(0, mnemonic)), font.width(text[mnemonic]), underline);
    if (flags & os2.DT_STRIKEOUT) rule(0, widthOf(box), baseline + font.strikeHeight);
  });
  return box;
}

/** The least rectangle of whole units around what `rect` is mapped to. */
function mapped(matrix: Matrix, rect: Rect): Rect {
  if (matrix.every((value, i) => value === IDENTITY[i])) return rect;
  const corners = cornersOf(rect).map((corner) => transform(matrix, corner));
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  return {
    left: Math.floor(Math.min(...xs) + SLACK),
    bottom: Math.floor(Math.min(...ys) + SLACK),
    right: Math.ceil(Math.max(...xs) - SLACK),
    top: Math.ceil(Math.max(...ys) - SLACK),
  };
}

/**
 * Draws one line of text in a rectangle of world coordinates, and returns how many characters that
 * took. With DT_WORDBREAK, call it again with the rest for each further line. `cchText` may be -1.
 * @partial The text stays upright, however the transforms turn the rectangle.
 */
export function WinDrawText(
  hps: HPS,
  cchText: number,
  lpchText: string,
  prcl: RECTL,
  clrFore: number,
  clrBack: number,
  flCmd: number,
): number {
  const space = spaces.require(hps);
  const {
    font,
    attributes: { char },
  } = space;
  check(cchText >= -1, os2.PMERR_PARAMETER_OUT_OF_RANGE);
  const rect = mapped(space.matrix, rectOf(prcl));
  const text = cchText < 0 ? lpchText : lpchText.slice(0, cchText);
  const { line, length } = firstLine(font, text, flCmd, widthOf(rect));
  const box = textBox(font, line, rect, flCmd);
  if (flCmd & os2.DT_QUERYEXTENT) {
    toRectl(mapped(space.fromDevice, box), prcl);
    return length;
  }

  const [fore, back] =
    flCmd & os2.DT_TEXTATTRS
      ? [char.lColor, char.lBackColor === os2.CLR_DEFAULT ? os2.SYSCLR_WINDOW : char.lBackColor]
      : [clrFore, clrBack];
  if (flCmd & os2.DT_ERASERECT) space.fill(rect, space.pixelOf(back));
  else if (char.usBackMixMode === os2.BM_OVERPAINT)
    space.clipped(rect, () => space.fill(box, space.pixelOf(back)));
  drawLine(space, line, rect, { fore: inkOf(space.pixelOf(fore), char.usMixMode) }, flCmd);
  return length;
}

/** All the lines of a text. */
export function wrapLines(font: Font, text: string, flags: number, width: number): string[] {
  const lines: string[] = [];
  for (let rest = text; rest;) {
    const { line, length } = firstLine(font, rest, flags, width);
    lines.push(line);
    rest = rest.slice(length);
  }
  return lines;
}
