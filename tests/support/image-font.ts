import { Writer } from '../../runtime/common/base/bytes';

/**
 * A .FNT file. `glyphs` are pictures, top row first, for the codes from `first` on, and the first is
 * the default one. One row lies below the baseline. `spaces` are the blanks before and after each.
 */
export function imageFont(name, glyphs, { first = 65, codepage = 850, spaces = undefined } = {}) {
  const height = glyphs[0].length;
  const text = (value, size) => Buffer.from(value.padEnd(size, '\0'));
  const measures = Object.assign(Array(48).fill(0), {
    1: codepage,
    2: height,
    4: height - 1,
    5: 1,
    10: glyphs[0][0].length,
    13: height,
    21: first,
    22: glyphs.length - 1,
    40: 1,
    41: 1,
  });
  const file = new Writer().long(-2).long(20).bytes(text('OS/2 FONT', 12));
  file.long(1).long(168).bytes(text('Family', 32)).bytes(text(name, 32));
  file.words(...measures);

  const [cells, pixels] = [new Writer(), new Writer()];
  const cellSize = spaces ? 10 : 6;
  for (const rows of glyphs) {
    const width = rows[0].length;
    cells.long(file.length + 28 + cellSize * glyphs.length + pixels.length);
    cells.words(...(spaces ? [spaces[0], width, spaces[1]] : [width]));
    for (let x = 0; x < width; x += 8)
      for (const row of rows) {
        const eight = row.slice(x, x + 8).padEnd(8, '.');
        pixels.byte(parseInt(eight.replaceAll('#', '1').replaceAll('.', '0'), 2));
      }
  }
  file.long(2).long(28 + cells.length + pixels.length);
  file.words(0x42, spaces ? 0xb8 : 0x81, cellSize, 0, height, 0, 0, 0, 0, height - 1);
  return file.bytes(cells.finish()).bytes(pixels.finish()).long(-1).long(8).finish();
}
