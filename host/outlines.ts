// Glyph shapes, for text that is turned, sheared, very large or part of a path.

import { readFileSync } from 'node:fs';
import { type Font as OpenTypeFont, parse, type PathCommand } from 'opentype.js';
import { conic, cubic } from '../runtime/common/raster/curves';
import { type Outline, OUTLINE_EM } from '../runtime/common/raster/glyphs';
import type { Point } from '../runtime/common/raster/rect';

function contoursOf(commands: PathCommand[]): Point[][] {
  const contours: Point[][] = [];
  const at = (x: number, y: number) => ({ x, y: -y });
  for (const command of commands) {
    if (command.type === 'Z') continue;
    const to = at(command.x, command.y);
    if (command.type === 'M') contours.push([]);
    const points = contours[contours.length - 1];
    const from = points[points.length - 1];
    if (command.type === 'Q') points.push(...conic(from, at(command.x1, command.y1), to));
    else if (command.type === 'C')
      points.push(...cubic(from, at(command.x1, command.y1), at(command.x2, command.y2), to));
    else points.push(to);
  }
  return contours;
}

const parsed = new Map<string, OpenTypeFont>();

export function outlineIn(path: string, codePoint: number): Outline {
  const font =
    parsed.get(path) ?? parse(Uint8Array.from(readFileSync(path)).buffer, { lowMemory: true });
  parsed.set(path, font);
  const glyph = font.charToGlyph(String.fromCodePoint(codePoint));
  return {
    advance: ((glyph.advanceWidth ?? 0) * OUTLINE_EM) / font.unitsPerEm,
    contours: codePoint < 0x20 ? [] : contoursOf(glyph.getPath(0, 0, OUTLINE_EM).commands),
  };
}
