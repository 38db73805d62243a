import { beforeEach, expect, it } from 'vitest';
import { pm, useDesktop } from '../../support/desktop';
import { at, canvas, filled } from '../../support/drawing';
import { driveOf } from '../../support/files';
import { imageFont } from '../../support/image-font';

const desk = useDesktop();
const drive = driveOf(desk);

const SMALL = [
  ['##.', '#..', '...'],
  ['.#', '.#', '.#'],
];
const TALL = [['#', '#', '#', '#', '#']];

beforeEach(() =>
  drive.put({
    'game.ts': 'export {};',
    'game.rc': 'FONT 1 small.fnt\nFONT 2 tall.fnt\nFONT 3 old.fnt',
    'small.fnt': imageFont('Game', SMALL),
    'tall.fnt': imageFont('Game', TALL),
    'old.fnt': imageFont('Old', SMALL, { first: 0xe2, codepage: 437 }),
  }),
);

function listed(hps, options, name = null) {
  const [count, all] = [pm.ref(99), []];
  pm.GpiQueryFonts(hps, options, name, count, pm.FONTMETRICS.layout.size, all);
  return all.slice(0, count.value);
}

function written(text, attributes, cx, cy = 3) {
  const { hps, rows } = canvas(cx, cy);
  pm.GpiLoadFonts(desk.hab, 'GAME');
  expect(pm.GpiCreateLogFont(hps, null, 1, new pm.FATTRS(attributes))).toBe(pm.FONT_MATCH);
  pm.GpiSetCharSet(hps, 1);
  pm.GpiCharStringAt(hps, at(0, 1), text.length, text);
  return rows();
}

it("lists a library's fonts as private ones, once however often it is loaded", () => {
  const { hps } = canvas(1);
  expect([1, 2].map(() => pm.GpiLoadFonts(desk.hab, 'GAME'))).toEqual([true, true]);
  expect(listed(hps, pm.QF_PRIVATE)).toMatchObject([
    { szFamilyname: 'Family', szFacename: 'Game', lMaxBaselineExt: 3, lAveCharWidth: 3 },
    { szFacename: 'Game', lMaxBaselineExt: 5 },
    { szFacename: 'Old', usCodePage: 437 },
  ]);
  expect(listed(hps, pm.QF_PUBLIC, 'Game')).toEqual([]);
});

it("draws a font's own pixels, and its default character for one that it lacks", () => {
  expect(written('AB€', { szFacename: 'Game', lMaxBaselineExt: 3 }, 8)).toEqual([
    '##..###.',
    '#...##..',
    '....#...',
  ]);
});

it("finds characters by the font's code page", () => {
  expect(written('π', { szFacename: 'Old' }, 2)).toEqual(['.#', '.#', '.#']);
});

it('makes a font bold or slanted', () => {
  const tall = (fsSelection) =>
    written('AA', { szFacename: 'Game', lMaxBaselineExt: 5, fsSelection }, 5, 5).join(' ');
  expect(tall(pm.FATTR_SEL_BOLD)).toBe('####. ####. ####. ####. ####.');
  expect(tall(pm.FATTR_SEL_ITALIC)).toBe('.##.. ##... ##... ##... #....');
});

it('chooses a font by its match number, and none for a size that is not there', () => {
  const { hps } = canvas(1);
  pm.GpiLoadFonts(desk.hab, 'GAME');
  const [, { lMatch }] = listed(hps, pm.QF_PRIVATE);
  const create = (id, more) =>
    pm.GpiCreateLogFont(hps, null, id, new pm.FATTRS({ szFacename: 'Game', ...more }));
  expect([create(1, { lMatch }), create(2, { lMaxBaselineExt: 4 })]).toEqual([
    pm.FONT_MATCH,
    pm.FONT_DEFAULT,
  ]);
  pm.GpiSetCharSet(hps, 1);
  const { size } = pm.FONTMETRICS.layout;
  expect(filled(new pm.FONTMETRICS(), pm.GpiQueryFontMetrics, hps, size)).toMatchObject({
    lMatch,
    lMaxAscender: 4,
  });
});

it('unloads fonts only when no identifier stands for them', () => {
  const { hps } = canvas(1);
  const unload = () => pm.GpiUnloadFonts(desk.hab, 'game.dll') || desk.lastError();
  pm.GpiLoadFonts(desk.hab, 'GAME');
  pm.GpiCreateLogFont(hps, null, 1, new pm.FATTRS({ szFacename: 'Game' }));
  expect(unload()).toBe('PMERR_OWN_SET_ID_REFS');
  pm.GpiDeleteSetId(hps, 1);
  expect([unload(), listed(hps, pm.QF_PRIVATE), unload()]).toEqual([
    true,
    [],
    'PMERR_FONT_FILE_NOT_LOADED',
  ]);
});

it('reports that the private fonts have changed', () => {
  const changes = () => pm.GpiQueryFontAction(desk.hab, pm.QFA_PUBLIC | pm.QFA_PRIVATE);
  changes();
  pm.GpiLoadFonts(desk.hab, 'GAME');
  expect([changes(), changes()]).toEqual([pm.QFA_PRIVATE, 0]);
});

it.each(['absent', 'empty', 'game'])('refuses the library %s, which has no sound font', (name) => {
  drive.put({ 'empty.ts': 'export {};', 'tall.fnt': 'This is no font.' });
  expect([pm.GpiLoadFonts(desk.hab, name), desk.lastError()]).toEqual([
    false,
    'PMERR_INV_FONT_FILE_DATA',
  ]);
});
