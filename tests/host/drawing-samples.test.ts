import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { decodeImages } from '../../runtime/common/formats/bitmap';
import { program, readPicture, run } from '../support/command';

const SCREEN = { x: 0, y: 0, cx: 1024, cy: 768 };

async function play(programs, script, files = {}) {
  const result = await run(programs, { script, files });
  expect(result.stderr.replace(/.* printed .*\n/, '')).toBe('');
  expect(result.status).toBe(0);
  const find = (ending) =>
    join(
      result.folder,
      readdirSync(result.folder, { recursive: true }).find((name) => name.endsWith(ending)),
    );
  return { ...result, find, count: (name, color) => readPicture(find(name)).count(SCREEN, color) };
}

describe('the drawing samples', () => {
  it('paint draws, saves, and loads what it saved', async () => {
    const { find, count } = await play(
      ['paint'],
      `
      menu "Tool" "Box"
      menu "Colour" "Red"
      drag 10,10 in "Paint" by 50,30
      menu "Tool" "Flood fill"
      menu "Colour" "Yellow"
      click 20,20 in "Paint"
      press Ctrl+s
      wait "Save As"
      type "BOX.BMP\\n"
      expect "Paint - C:"
      menu "File" "New"
      wait "Paint"
      screenshot blank.png
      press Ctrl+o
      wait "Open"
      type "BOX.BMP\\n"
      expect "Paint - C:"
      wait "File"
      screenshot loaded.png`,
    );
    const [{ pixels }] = decodeImages(readFileSync(find('BOX.BMP')));
    const colored = (color) => pixels.filter((pixel) => pixel === color).length;
    expect([0xff0000, 0xffff00, 0].map(colored)).toEqual([160, 49 * 29, 0]);
    expect(['blank.png', 'loaded.png'].map((name) => count(name, 0xffff00))).toEqual([0, 49 * 29]);
  });

  it('vectors shows its panels, and prints them', async () => {
    const { find, count } = await play(
      ['vectors'],
      `
      menu "File" "Print"
      click "OK"
      wait "Vectors"
      screenshot page.png`,
    );
    expect(count('page.png', 0x00ffff)).toBeGreaterThan(1000);
    expect(readFileSync(find('Vectors.pdf')).length).toBeGreaterThan(20_000);
  });

  it('hanoi solves the puzzle from where the player left it', async () => {
    const { dump } = await play(
      ['hanoi'],
      `
      menu "Discs" "3"
      click 130,500
      click 330,500
      expect "1 moves"
      press Space
      expect "solved"`,
    );
    expect(dump.windows[0].text).toBe('Towers of Hanoi - solved in 8 moves');
  });

  it('life turns a row of three into a column', async () => {
    const { find } = await play(
      ['life'],
      `
      menu "Start with" "Nothing"
      click 300,500
      click 306,500
      click 312,500
      press Enter
      wait "Life - generation 1, 3 alive"
      screenshot column.png`,
    );
    const { at } = readPicture(find('column.png'));
    expect([at(306, 506), at(306, 494), at(300, 500)]).toEqual([0xffdd44, 0xffdd44, 0x000040]);
  });

  it('jigsaw has pieces that cover the board without a gap', async () => {
    const { find } = await play(
      ['jigsaw'],
      `
      wait "Jigsaw - 12 to go"
      press ${'F6 '.repeat(12)}
      wait "Jigsaw - done"
      screenshot done.png`,
    );
    const board = readPicture(find('done.png')).area({ x: 50, y: 394, cx: 304, cy: 228 });
    expect(board.filter((pixel) => pixel === 0xcccccc || pixel === 0x808080)).toEqual([]);
  });
});

describe('a program that draws without pause', () => {
  it('holds up no other', async () => {
    const busy = program(`
      const hps = pm.WinGetPS(window('Busy', undefined, [0, 0, 1000, 300]));
      pm.GpiSetMix(hps, pm.FM_INVERT);
      for (;;) pm.GpiBox(hps, pm.DRO_FILL, new pm.POINTL({ x: 999, y: 299 }), 0, 0);`);
    const { dump } = await play(
      ['busy.ts', 'hanoi'],
      `
      wait "Busy"
      menu "Discs" "3"
      menu "Game" "Solve or pause"
      expect "solved in 7 moves"
      screenshot both.png`,
      { 'busy.ts': busy },
    );
    expect(dump.programs.map(({ state }) => state)).toEqual(['running', 'running']);
  });
});
