// Colour tables and palettes. The screen has true colour, so every colour is its own nearest.

import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { HAB, HPAL, HPS, HWND, Nullable, Ref } from '../../../common/abi/types';
import { BLACK, WHITE } from '../../../common/raster/pixmap';
import { numbersIn, putNumbers } from '../../core/convert';
import { Handles } from '../../core/handles';
import { requireWindow } from '../../core/window';
import { defaultColor, nearestIndex, type Palette } from '../core/colors';
import { defineImmediateOrder } from '../core/orders';
import { spaces } from '../core/spaces';
import type { PresentationSpace } from '../spaces/presentation-space';

const MAX_PALETTE = 0x10000;

const KEPT_OPTIONS = os2.LCOL_PURECOLOR | os2.LCOL_OVERRIDE_DEFAULT_COLORS;

const palettes = new Handles<Omit<Palette, 'handle'>>(os2.PMERR_INV_HPAL);

const loadTable = defineImmediateOrder(
  'colorTable',
  ({ colors }, isReset: boolean, isRgb: boolean, entries: [index: number, rgb: number][]) => {
    if (isReset || (colors.isRgb && !isRgb)) colors.entries.clear();
    colors.isRgb = isRgb;
    for (const [index, rgb] of entries) colors.entries.set(index, rgb);
  },
);

const selectPalette = defineImmediateOrder('palette', ({ colors }, palette?: Palette) => {
  colors.palette = palette;
});

/** The RGB values of the indexes from 0 up to the highest that is in use. One that is not loaded is a hole. */
function indexedColors({ colors }: PresentationSpace): number[] {
  if (colors.palette) return colors.palette.entries;
  const all = Array.from(
    { length: os2.CLR_PALEGRAY + 1 },
    (_, index) => defaultColor(index) ?? BLACK,
  );
  for (const [index, rgb] of colors.entries)
    if (index >= 0 && index < MAX_PALETTE) all[index] = rgb;
  return all;
}

/** LCOLF_RGB makes colours RGB values. The other formats load entries of the table. */
export function GpiCreateLogColorTable(
  hps: HPS,
  flOptions: number,
  lFormat: number,
  lStart: number,
  lCount: number,
  alTable: Nullable<readonly number[]>,
): boolean {
  const isPairs = lFormat === os2.LCOLF_INDRGB;
  const count = lFormat === os2.LCOLF_RGB ? 0 : lCount;
  check(lFormat >= os2.LCOLF_DEFAULT && lFormat <= os2.LCOLF_RGB, os2.PMERR_INV_COLOR_FORMAT);
  check(lStart >= 0, os2.PMERR_INV_COLOR_START_INDEX);
  check(!(isPairs && count % 2), os2.PMERR_INV_LENGTH_OR_COUNT);
  const values = numbersIn(alTable, count, os2.PMERR_INV_LENGTH_OR_COUNT);
  const entries = values.flatMap((rgb, i): [number, number][] =>
    isPairs && i % 2 === 0 ? [] : [[isPairs ? values[i - 1] : lStart + i, rgb & WHITE]],
  );
  spaces.require(hps).colors.options = flOptions & os2.LCOL_PURECOLOR;
  loadTable(hps, (flOptions & os2.LCOL_RESET) !== 0, lFormat === os2.LCOLF_RGB, entries);
  return true;
}

function putColors(
  colors: number[],
  flOptions: number,
  start: number,
  count: number,
  target: number[],
): number {
  check(start >= 0 && count >= 0, os2.PMERR_INV_LENGTH_OR_COUNT);
  const wanted = colors.slice(start);
  const values =
    flOptions & os2.LCOLOPT_INDEX
      ? wanted.flatMap((rgb, i) => [start + i, rgb]).slice(0, count & ~1)
      : Array.from(wanted.slice(0, count), (rgb: number | undefined) => rgb ?? os2.QLCT_NOTLOADED);
  putNumbers(target, values);
  return values.length;
}

/** Lists the colours from an index on, or with LCOLOPT_INDEX pairs of an index and a colour. */
export function GpiQueryLogColorTable(
  hps: HPS,
  flOptions: number,
  lStart: number,
  lCount: number,
  alArray: number[],
): number {
  const space = spaces.require(hps);
  return space.colors.isRgb
    ? os2.QLCT_RGB
    : putColors(indexedColors(space), flOptions, lStart, lCount, alArray);
}

/** @partial It lists the colour table, not the device's 16 million colours. */
export function GpiQueryRealColors(
  hps: HPS,
  flOptions: number,
  lStart: number,
  lCount: number,
  alColors: number[],
): number {
  const colors = indexedColors(spaces.require(hps));
  const listed = flOptions & os2.LCOLOPT_INDEX ? colors : Object.values(colors);
  return putColors(listed, flOptions, lStart, lCount, alColors);
}

/** Gives the table's format, its lowest and highest indexes, and its options. */
export function GpiQueryColorData(hps: HPS, lCount: number, alArray: number[]): boolean {
  const space = spaces.require(hps);
  const { palette, isRgb, entries } = space.colors;
  const format = palette
    ? os2.LCOLF_PALETTE
    : isRgb
      ? os2.LCOLF_RGB
      : entries.size
        ? os2.LCOLF_INDRGB
        : os2.LCOLF_DEFAULT;
  const { options } = palette ?? space.colors;
  putNumbers(alArray, [format, 0, indexedColors(space).length - 1, options].slice(0, lCount));
  return true;
}

export function GpiQueryRGBColor(hps: HPS, _flOptions: number, lColorIndex: number): number {
  return spaces.require(hps).colors.rgb(lColorIndex);
}

/** The index of the nearest colour; in RGB mode, the colour itself. */
export function GpiQueryColorIndex(hps: HPS, _flOptions: number, lRgbColor: number): number {
  const space = spaces.require(hps);
  return space.colors.isRgb && !space.colors.palette
    ? lRgbColor
    : nearestIndex(indexedColors(space), lRgbColor);
}

export function GpiQueryNearestColor(hps: HPS, _flOptions: number, lRgbIn: number): number {
  const { target, colors } = spaces.require(hps);
  return target?.isMono && lRgbIn !== colors.reset ? colors.reset ^ WHITE : lRgbIn & WHITE;
}

function paletteEntries(format: number, count: number, table: readonly number[]): number[] {
  check(format === os2.LCOLF_CONSECRGB, os2.PMERR_INV_COLOR_FORMAT);
  check(count <= MAX_PALETTE, os2.PMERR_INV_LENGTH_OR_COUNT);
  return numbersIn(table, count, os2.PMERR_INV_LENGTH_OR_COUNT).map((entry) => entry >>> 0);
}

export function GpiCreatePalette(
  _hab: HAB,
  flOptions: number,
  ulFormat: number,
  ulCount: number,
  aulTable: readonly number[],
): HPAL {
  return palettes.add({
    entries: paletteEntries(ulFormat, ulCount, aulTable),
    options: flOptions & KEPT_OPTIONS,
  });
}

export function GpiDeletePalette(hpal: HPAL): boolean {
  check(
    !spaces.entries().some(([, { colors }]) => colors.palette?.handle === hpal),
    os2.PMERR_PALETTE_SELECTED,
  );
  palettes.remove(hpal);
  return true;
}

/** Makes colours indexes into the palette, or with NULLHANDLE into the table again. Returns the old one. */
export function GpiSelectPalette(hps: HPS, hpal: HPAL | null): HPAL {
  const old = GpiQueryPalette(hps);
  selectPalette(hps, hpal ? { handle: hpal, ...palettes.require(hpal) } : undefined);
  return old;
}

export function GpiQueryPalette(hps: HPS): HPAL {
  return spaces.require(hps).colors.palette?.handle ?? 0;
}

export function GpiSetPaletteEntries(
  hpal: HPAL,
  ulFormat: number,
  ulStart: number,
  ulCount: number,
  aulTable: readonly number[],
): boolean {
  const { entries } = palettes.require(hpal);
  check(ulStart + ulCount <= entries.length, os2.PMERR_INV_COLOR_START_INDEX);
  paletteEntries(ulFormat, ulCount, aulTable).forEach((entry, i) => (entries[ulStart + i] = entry));
  return true;
}

/**
 * Changes the entries that have PC_RESERVED, and counts those that differ.
 * @partial As on any true-colour screen, what is already drawn keeps its colours.
 */
export function GpiAnimatePalette(
  hpal: HPAL,
  ulFormat: number,
  ulStart: number,
  ulCount: number,
  aulTable: readonly number[],
): number {
  const { entries } = palettes.require(hpal);
  let changed = 0;
  paletteEntries(ulFormat, ulCount, aulTable).forEach((entry, i) => {
    if (!((entries[ulStart + i] >>> 24) & os2.PC_RESERVED) || entries[ulStart + i] === entry)
      return;
    entries[ulStart + i] = entry;
    changed++;
  });
  return changed;
}

/** With a count of 0, returns how many numbers the whole palette takes. */
export function GpiQueryPaletteInfo(
  hpal: HPAL,
  _hps: HPS | null,
  flOptions: number,
  ulStart: number,
  ulCount: number,
  aulArray: Nullable<number[]>,
): number {
  const { entries } = palettes.require(hpal);
  if (ulCount && aulArray) return putColors(entries, flOptions, ulStart, ulCount, aulArray);
  return entries.length * (flOptions & os2.LCOLOPT_INDEX ? 2 : 1);
}

/** True colour needs no mapping, so no colour ever changes: the result and the count are 0. */
export function WinRealizePalette(hwnd: HWND | null, hps: HPS, pcclr: Ref<number>): number {
  if (hwnd) requireWindow(hwnd);
  spaces.require(hps);
  pcclr.value = 0;
  return 0;
}

/** New entries are black. Returns the size that it had. */
export function GpiResizePalette(hpal: HPAL, newsize: number): number {
  const { entries } = palettes.require(hpal);
  const { length } = entries;
  check(newsize > 0 && newsize <= MAX_PALETTE, os2.PMERR_INV_LENGTH_OR_COUNT);
  entries.length = newsize;
  entries.fill(BLACK, length);
  return length;
}

export function GpiQueryNearestPaletteIndex(hpal: HPAL, color: number): number {
  return nearestIndex(palettes.require(hpal).entries, color);
}
