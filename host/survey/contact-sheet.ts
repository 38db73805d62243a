import { type Typeface, typeset } from '../../runtime/common/raster/glyphs';
import { BLACK, createPixmap, type Pixmap, WHITE } from '../../runtime/common/raster/pixmap';
import { NO_RECT, type Rect, rectAt } from '../../runtime/common/raster/rect';
import type { Fonts } from '../fonts';
import type { Shot } from './visit';

const CELL = { width: 400, height: 300 };
const CAPTION = 18;
const GAP = 6;
const COLUMNS = 4;
const CAPTION_FACE: Typeface = { family: 'interface', bold: false, italic: false, size: 11 };

/** Each pixel is the mean of those that it stands for. */
function shrink(source: Pixmap): Pixmap {
  const factor = Math.max(1, source.width / CELL.width, source.height / CELL.height);
  const result = createPixmap(
    Math.ceil(source.width / factor - 0.01),
    Math.ceil(source.height / factor - 0.01),
  );
  const span = (at: number, limit: number) => [
    Math.floor(at * factor),
    Math.min(Math.ceil((at + 1) * factor), limit),
  ];
  for (let at = 0; at < result.pixels.length; at++) {
    const [left, right] = span(at % result.width, source.width);
    const [bottom, top] = span(Math.floor(at / result.width), source.height);
    for (const shift of [0, 8, 16]) {
      let sum = 0;
      for (let y = bottom; y < top; y++)
        for (let x = left; x < right; x++)
          sum += (source.pixels[y * source.width + x] >> shift) & 0xff;
      result.pixels[at] |= (sum / ((right - left) * (top - bottom))) << shift;
    }
  }
  return result;
}

function writeCaption(sheet: Pixmap, fonts: Fonts, text: string, area: Rect): void {
  const glyphs = fonts.glyphs(
    CAPTION_FACE,
    [...text].map((each) => each.codePointAt(0) ?? 0),
  );
  const { rect, bits } = typeset(glyphs, area.left, area.bottom + 4, area) ?? {
    rect: NO_RECT,
    bits: [],
  };
  for (let y = rect.bottom, at = 0; y < rect.top; y++)
    for (let x = rect.left; x < rect.right; x++)
      if (bits[at++]) sheet.pixels[y * sheet.width + x] = BLACK;
}

/** The pictures in rows, each under its caption, and made smaller where it does not fit. */
export function contactSheet(shots: Shot[], fonts: Fonts): Pixmap {
  const [across, up] = [CELL.width + GAP, CELL.height + CAPTION + GAP];
  const sheet = createPixmap(
    COLUMNS * across + GAP,
    Math.ceil(shots.length / COLUMNS) * up + GAP,
    WHITE,
  );
  shots.forEach(({ caption, picture }, index) => {
    const left = GAP + (index % COLUMNS) * across;
    const top = sheet.height - GAP - Math.floor(index / COLUMNS) * up - CAPTION;
    const { width, height, pixels } = shrink(picture);
    writeCaption(sheet, fonts, caption, rectAt(left, top, CELL.width, CAPTION));
    for (let y = 0; y < height; y++)
      sheet.pixels.set(
        pixels.subarray(y * width, (y + 1) * width),
        (top - height + y) * sheet.width + left,
      );
  });
  return sheet;
}
