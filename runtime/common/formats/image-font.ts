// OS/2's image fonts, as its font editor saves them in a .FNT file and as an RT_FONT resource holds them.

import { FONTMETRICS } from '../abi/structs';
import { beforeZero, Reader } from '../base/bytes';
import { decodeText } from '../base/codepage';
import { FormatError } from '../base/format-error';
import type { Glyph } from '../raster/glyphs';
import { rectAt } from '../raster/rect';

export interface ImageFont {
  metrics: FONTMETRICS;
  /** The glyph for a code of the font's code page, or the default one if it has none. */
  glyph(code: number): Glyph;
}

/** The most pixels that a character may be wide or high. */
export const MAX_CELL_SIZE = 1024;

const SIGNATURE = 0xfffffffe;
const METRICS = 1;
const DEFINITIONS = 2;
const NAME_SIZE = 32;
const IS_OUTLINE = 1;

/** What a character's definition holds after the offset of its pixels. */
const HAS_WIDTH = 0x81;
const HAS_THREE_SPACES = 0xb8;

/** The fields that follow the names, in order. Each has 16 bits in the file. */
// prettier-ignore
const MEASURES = [
  'idRegistry', 'usCodePage', 'lEmHeight', 'lXHeight', 'lMaxAscender', 'lMaxDescender',
  'lLowerCaseAscent', 'lLowerCaseDescent', 'lInternalLeading', 'lExternalLeading', 'lAveCharWidth',
  'lMaxCharInc', 'lEmInc', 'lMaxBaselineExt', 'sCharSlope', 'sInlineDir', 'sCharRot',
  'usWeightClass', 'usWidthClass', 'sXDeviceRes', 'sYDeviceRes', 'sFirstChar', 'sLastChar',
  'sDefaultChar', 'sBreakChar', 'sNominalPointSize', 'sMinimumPointSize', 'sMaximumPointSize',
  'fsType', 'fsDefn', 'fsSelection', 'fsCapabilities', 'lSubscriptXSize', 'lSubscriptYSize',
  'lSubscriptXOffset', 'lSubscriptYOffset', 'lSuperscriptXSize', 'lSuperscriptYSize',
  'lSuperscriptXOffset', 'lSuperscriptYOffset', 'lUnderscoreSize', 'lUnderscorePosition',
  'lStrikeoutSize', 'lStrikeoutPosition',
] as const;

/** Passes over the next record, and returns a reader of what it holds. */
function record(reader: Reader, identity: number, what: string): Reader {
  const start = reader.offset;
  if (reader.long() !== identity) reader.fail(`no ${what} at offset ${start}`);
  const size = reader.long();
  if (size < 8) reader.fail(`the record at offset ${start} is too short`);
  return reader.at(reader.skip(size - 8));
}

function readMetrics(reader: Reader): FONTMETRICS {
  const name = () => decodeText(beforeZero(reader.bytes(NAME_SIZE)));
  const metrics = new FONTMETRICS({ szFamilyname: name(), szFacename: name() });
  for (const field of MEASURES)
    metrics[field] = /^[ls]/.test(field) ? reader.short() : reader.word();
  return metrics;
}

/** The file has columns of 8 pixels, each from the top down. */
function unpack(columns: Uint8Array, width: number, height: number): Uint8Array {
  const bits = new Uint8Array(width * height);
  for (let x = 0; x < width; x++)
    for (let y = 0; y < height; y++)
      bits[(height - 1 - y) * width + x] = (columns[(x >> 3) * height + y] >> (7 - (x & 7))) & 1;
  return bits;
}

/** Throws a FormatError if the bytes are damaged, or those of an outline font. */
export function readImageFont(bytes: Uint8Array): ImageFont {
  const reader = new Reader(bytes, 'font');
  record(reader, SIGNATURE, 'signature');
  const metrics = readMetrics(record(reader, METRICS, 'metrics'));
  if (metrics.fsDefn & IS_OUTLINE) throw new FormatError('outline fonts are not supported');

  const header = record(reader, DEFINITIONS, 'characters');
  const [, kind, cellSize, , height, , , , , baseline] = Array.from({ length: 10 }, () =>
    header.short(),
  );
  if (kind !== HAS_WIDTH && kind !== HAS_THREE_SPACES)
    reader.fail('its characters are of an unknown kind');
  // The last and the default character count from the first.
  const { sFirstChar, sLastChar, sDefaultChar } = metrics;
  const cells = Array.from({ length: sLastChar + 1 }, () => {
    const cell = header.at(header.skip(Math.max(cellSize, 0)));
    const offset = cell.long();
    const [before, width, after] =
      kind === HAS_WIDTH ? [0, cell.short(), 0] : [cell.short(), cell.short(), cell.short()];
    if (Math.min(width, height) < 0 || Math.max(width, height) > MAX_CELL_SIZE)
      reader.fail(`a character has ${width} × ${height} pixels`);
    if (!offset) return undefined;
    const end = offset + Math.ceil(width / 8) * height;
    if (end > bytes.length) reader.fail(`the character at offset ${offset} is cut off`);
    return { columns: bytes.subarray(offset, end), before, width, after };
  });

  const blank = { columns: new Uint8Array(), before: 0, width: 0, after: 0 };
  return {
    metrics,
    glyph(code) {
      const { columns, before, width, after } =
        cells[code - sFirstChar] ?? cells[sDefaultChar] ?? blank;
      return {
        rect: rectAt(before, baseline - height, width, height),
        bits: unpack(columns, width, height),
        advance: before + width + after,
      };
    },
  };
}
