// IBM's Ultimotion video. A frame is blocks of 8 × 8 pixels from the top left, each of four
// quadrants. A quadrant is left as it was, or gets one colour and sixteen 6-bit levels of light.

import type { Pixmap } from '../../raster/pixmap';

export const Escape = { Mode: 0x70, OwnColorsOnce: 0x71, OwnColors: 0x72, End: 0x73, Skip: 0x74 };

/** Where a block's quadrants lie, in the order of their codes. */
// prettier-ignore
export const QUADRANTS = [[0, 0], [0, 4], [4, 4], [4, 0]];

/** What the four bits of each colour difference stand for. */
export const CHROMA = [
  96, 103, 109, 115, 122, 128, 134, 141, 147, 153, 160, 166, 172, 179, 185, 192,
];

/** From studio-range YCbCr, as in ITU-R BT.601. */
export function rgbOf(y: number, cb: number, cr: number): number {
  const byte = (tint: number) => Math.max(0, Math.min(Math.round(1.164 * (y - 16) + tint), 255));
  const [u, v] = [cb - 128, cr - 128];
  return (byte(1.596 * v) << 16) | (byte(-0.392 * u - 0.813 * v) << 8) | byte(2.017 * u);
}

/** Which of four levels each pixel takes, row by row, for a gradient in eight directions. */
const GRADIENTS = [
  '0123 0123 0123 0123',
  '1233 0123 0123 0012',
  '1233 1223 0112 0012',
  '2333 1223 0112 0001',
  '3333 2222 1111 0000',
  '3332 3221 2110 1000',
  '3322 3211 2210 1100',
  '3321 3210 3210 2100',
].map(shapeOf);

/** The sixteen directions: the second eight run the other way. */
const SHAPES = [...GRADIENTS, ...GRADIENTS.map((shape) => shape.map((level) => 3 - level))];
const CORNERS = shapeOf('0011 0011 2233 2233');
const SHALLOW_DIRECTIONS = [0, 2, 6, 12];

function shapeOf(rows: string): Uint8Array {
  return Uint8Array.from(rows.replaceAll(' ', ''), Number);
}

/** The 4,096 runs of four rising levels that a 12-bit number names: even, bent, and stepped. */
function makeCodebook(): Uint8Array {
  const EVEN = [2, 3, 5, 6, 7, 8, 11, 14, 17, 20];
  const BENT = [4, 5, 6, 7, 8, 11, 14, 17, 20, 23, 26, 29, 32, 36];
  const STEPPED = [6, 8, 11, 14, 17, 20, 23, 26, 29, 32, 35, 40, 46];
  const levels: number[] = [];
  for (let low = 0; low < 64; low++) {
    for (let high = low + 2; high < 64; high++) {
      const rise = high - low;
      const [half, third, quarter] = [rise >> 1, Math.ceil(rise / 3), rise >> 2];
      const add = (up: number, down: number) => levels.push(low, low + up, high - down, high);
      if (EVEN.includes(rise)) add(third, third);
      if (BENT.includes(rise)) {
        add(half, quarter);
        add(quarter, quarter);
        add(quarter, half);
      }
      if (STEPPED.includes(rise)) {
        add(rise, 0);
        add(0, 0);
        add(0, rise);
      }
    }
  }
  return Uint8Array.from(levels);
}

/** RGB by colour byte and level. */
const makePalette = () =>
  Uint32Array.from({ length: 256 * 64 }, (_, index) =>
    rgbOf(
      Math.round(16 + ((index & 63) * 219) / 63),
      CHROMA[index >> 10],
      CHROMA[(index >> 6) & 15],
    ),
  );

let tables: { codebook: Uint8Array; palette: Uint32Array } | undefined;

/** Draws frames over one another in `picture`. A damaged frame changes what it can. */
export class UltimotionDecoder {
  private readonly tables = (tables ??= { codebook: makeCodebook(), palette: makePalette() });
  private readonly levels = new Uint8Array(16);
  private data: Uint8Array = new Uint8Array();
  private at = 0;

  constructor(readonly picture: Pixmap) {}

  decode(frame: Uint8Array): void {
    [this.data, this.at] = [frame, 0];
    const across = Math.ceil(this.picture.width / 8);
    const blocks = across * Math.ceil(this.picture.height / 8);
    let [isFine, hasOwnColors, hasOwnColorsOnce] = [false, false, false];
    for (let block = 0; block < blocks && this.at < frame.length;) {
      const header = this.read(1);
      if (header === Escape.End) return;
      if (header === Escape.Mode) isFine = this.read(1) !== 0;
      else if (header === Escape.OwnColorsOnce) hasOwnColorsOnce = true;
      else if (header === Escape.OwnColors) hasOwnColors = !hasOwnColors;
      else if (header === Escape.Skip) block += this.read(1);
      else if (header >> 3 !== Escape.Mode >> 3) {
        const isShared = !hasOwnColors && !hasOwnColorsOnce;
        const shared = isShared && header ? this.read(1) : 0;
        const [x, y] = [8 * (block % across), 8 * Math.floor(block / across)];
        for (let quadrant = 0; quadrant < 4; quadrant++) {
          const code = (header >> (6 - 2 * quadrant)) & 3;
          if (!code) continue;
          const color = isShared ? shared : this.read(1);
          if (code === 1) this.readShallow();
          else if (isFine) this.readFine(code);
          else if (code === 2) this.readListed();
          else this.readDetailed();
          this.paint(x + QUADRANTS[quadrant][0], y + QUADRANTS[quadrant][1], color);
        }
        hasOwnColorsOnce = false;
        block++;
      }
    }
  }

  /** A big-endian number. Bytes past the end are zero. */
  private read(size: number): number {
    let value = 0;
    while (size--) value = (value << 8) | (this.data[this.at++] ?? 0);
    return value;
  }

  /** Three bytes of four levels. */
  private readFour(): number[] {
    const packed = this.read(3);
    return [packed >> 18, (packed >> 12) & 63, (packed >> 6) & 63, packed & 63];
  }

  private spread(shape: Uint8Array, four: ArrayLike<number>, start = 0): void {
    for (let pixel = 0; pixel < 16; pixel++) this.levels[pixel] = four[start + shape[pixel]];
  }

  /** One level, or an edge between it and the next. */
  private readShallow(): void {
    const byte = this.read(1);
    const low = byte & 63;
    const high = byte > 63 ? Math.min(low + 1, 63) : low;
    this.spread(SHAPES[SHALLOW_DIRECTIONS[byte >> 6]], [low, low, high, high]);
  }

  private readListed(): void {
    const word = this.read(2);
    this.spread(SHAPES[word >> 12], this.tables.codebook, 4 * (word & 0xfff));
  }

  /** A gradient of any four levels, or a pattern of two. */
  private readDetailed(): void {
    const word = this.read(2);
    const [first, second] = [this.read(1) & 63, this.read(1) & 63];
    if (word & 0x8000)
      return this.spread(SHAPES[(word >> 12) & 7], [(word >> 6) & 63, word & 63, first, second]);
    for (let pixel = 0; pixel < 16; pixel++)
      this.levels[pixel] = word & (0x8000 >> pixel) ? second : first;
  }

  /** A level for each corner, or for each pixel. */
  private readFine(code: number): void {
    if (code === 2) this.spread(CORNERS, this.readFour());
    else for (let row = 0; row < 4; row++) this.levels.set(this.readFour(), 4 * row);
  }

  private paint(left: number, top: number, color: number): void {
    const { width, height, pixels } = this.picture;
    for (let y = 0; y < 4 && top + y < height; y++) {
      const row = (height - 1 - top - y) * width + left;
      for (let x = 0; x < 4 && left + x < width; x++)
        pixels[row + x] = this.tables.palette[(color << 6) | this.levels[4 * y + x]];
    }
  }
}
