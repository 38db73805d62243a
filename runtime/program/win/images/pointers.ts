// Pointers and icons, which are one kind of object.

import * as os2 from '../../../common/abi/constants';
import { check, fail } from '../../../common/abi/pm-error';
import { POINTERINFO } from '../../../common/abi/structs';
import type { BOOL, HBITMAP, HMODULE, HPOINTER, HPS, HWND } from '../../../common/abi/types';
import { chooseImage } from '../../../common/formats/bitmap/choose';
import { decodeImages } from '../../../common/formats/bitmap/decode';
import { mapPixels, stretch } from '../../../common/raster/blit';
import { roundPoint } from '../../../common/raster/matrix';
import { BLACK, INVERTING, type Pixmap, TRANSPARENT, WHITE } from '../../../common/raster/pixmap';
import type { Point } from '../../../common/raster/rect';
import { Handles } from '../../core/handles';
import { tell } from '../../core/link';
import { perProgram } from '../../core/program';
import { requireDesktop } from '../../core/window';
import { spaces } from '../../gpi/core/spaces';
import { addBitmap, bitmaps } from '../../gpi/spaces/bitmaps';
import { decodeResource, requireResource } from '../../modules/resources';
import { systemIconImage } from './system-artwork';

/** A system pointer's handle is its SPTR_ number above this, the same in every program. */
const SYSTEM_POINTERS = 0x2000;
export const ICON_SIZE = 32;
export const MINI_ICON_SIZE = 16;

export interface Icon {
  image: Pixmap;
  mini: Pixmap;
  hotspot: Point;
  isPointer: boolean;
}

export const icons = new Handles<Icon>(os2.PMERR_INVALID_HPTR);
const systemIcons = new Map<number, Icon>();
const state = perProgram(() => ({ shown: systemPointer(os2.SPTR_ARROW), hidden: 0 }));

export const systemPointer = (index: number): HPOINTER => SYSTEM_POINTERS + index;

const isSystemIndex = (index: number) => index >= os2.SPTR_ARROW && index <= os2.SPTR_PROGRAM;

export function findIcon(hptr: HPOINTER | null): Icon | undefined {
  const index = (hptr ?? 0) - SYSTEM_POINTERS;
  if (!isSystemIndex(index)) return icons.find(hptr);
  const icon = systemIcons.get(index) ?? {
    image: systemIconImage(index, ICON_SIZE),
    mini: systemIconImage(index, MINI_ICON_SIZE),
    hotspot: { x: 1, y: 31 },
    isPointer: index < os2.SPTR_APPICON,
  };
  systemIcons.set(index, icon);
  return icon;
}

export const requireIcon = (hptr: HPOINTER | null): Icon =>
  findIcon(hptr) ?? fail(os2.PMERR_INVALID_HPTR);

/** From the bytes of an icon or pointer file. */
export function iconFrom(bytes: Uint8Array): Icon {
  const images = decodeResource(bytes, decodeImages);
  const at = (size: number) => stretch(chooseImage(images, size), size, size);
  const { hotSpot, width, height, kind } = chooseImage(images, ICON_SIZE);
  return {
    image: at(ICON_SIZE),
    mini: at(MINI_ICON_SIZE),
    hotspot: roundPoint({
      x: (hotSpot.x * ICON_SIZE) / width,
      y: (hotSpot.y * ICON_SIZE) / height,
    }),
    isPointer: kind === 'pointer',
  };
}

export const loadIcon = (hmod: HMODULE | null, id: number): HPOINTER =>
  icons.add(iconFrom(requireResource(hmod, os2.RT_POINTER, id)));

/** Loads a POINTER or ICON resource. */
export function WinLoadPointer(hwndDesktop: HWND, hmod: HMODULE | null, idres: number): HPOINTER {
  requireDesktop(hwndDesktop);
  return loadIcon(hmod, idres);
}

/** A system pointer or icon. With `fLoad`, a copy that the program destroys. */
export function WinQuerySysPointer(hwndDesktop: HWND, iptr: number, fLoad: BOOL): HPOINTER {
  requireDesktop(hwndDesktop);
  check(isSystemIndex(iptr), os2.PMERR_PARAMETER_OUT_OF_RANGE);
  return fLoad && iptr >= os2.SPTR_APPICON
    ? icons.add(requireIcon(systemPointer(iptr)))
    : systemPointer(iptr);
}

export function WinDestroyPointer(hptr: HPOINTER): boolean {
  if (!isSystemIndex(hptr - SYSTEM_POINTERS)) icons.remove(hptr);
  return true;
}

/** The upper half of `hbmMasks` is the AND mask, and the lower half the XOR mask. */
function combineMasks(hbmMasks: HBITMAP, hbmColor: HBITMAP): Pixmap {
  const { width, height: both, pixels } = bitmaps.require(hbmMasks);
  const height = both >> 1;
  check(height, os2.PMERR_INV_CURSOR_BITMAP);
  const colors = hbmColor ? stretch(bitmaps.require(hbmColor), width, height).pixels : pixels;
  const size = width * height;
  return {
    width,
    height,
    pixels: pixels
      .subarray(0, size)
      .map((xor, i) => (pixels[size + i] ? (xor ? INVERTING : TRANSPARENT) : colors[i])),
  };
}

export function WinCreatePointerIndirect(hwndDesktop: HWND, info: POINTERINFO): HPOINTER {
  requireDesktop(hwndDesktop);
  const whole = combineMasks(info.hbmPointer, info.hbmColor);
  const mini = bitmaps.find(info.hbmMiniPointer)
    ? combineMasks(info.hbmMiniPointer, info.hbmMiniColor)
    : whole;
  return icons.add({
    image: stretch(whole, ICON_SIZE, ICON_SIZE),
    mini: stretch(mini, MINI_ICON_SIZE, MINI_ICON_SIZE),
    hotspot: { x: info.xHotspot, y: info.yHotspot },
    isPointer: !!info.fPointer,
  });
}

export function WinCreatePointer(
  hwndDesktop: HWND,
  hbmPointer: HBITMAP,
  fPointer: BOOL,
  xHotspot: number,
  yHotspot: number,
): HPOINTER {
  return WinCreatePointerIndirect(
    hwndDesktop,
    new POINTERINFO({ hbmPointer, fPointer: Number(fPointer), xHotspot, yHotspot }),
  );
}

const splitIcons = perProgram(() => new WeakMap<Pixmap, [masks: HBITMAP, color: HBITMAP]>());

function bitmapsOf(image: Pixmap): [masks: HBITMAP, color: HBITMAP] {
  const where = (isSet: (pixel: number) => boolean) =>
    [...image.pixels].map((pixel) => (isSet(pixel) ? WHITE : BLACK));
  const pixels = Uint32Array.from([
    ...where((pixel) => pixel === INVERTING),
    ...where((pixel) => pixel > WHITE),
  ]);
  const pair = splitIcons().get(image) ?? [
    addBitmap({ width: image.width, height: 2 * image.height, pixels }, 1),
    addBitmap(mapPixels(image, (pixel) => pixel & WHITE)),
  ];
  splitIcons().set(image, pair);
  return pair;
}

export function WinQueryPointerInfo(hptr: HPOINTER, pPointerInfo: POINTERINFO): boolean {
  const { image, mini, hotspot, isPointer } = requireIcon(hptr);
  const [[hbmPointer, hbmColor], [hbmMiniPointer, hbmMiniColor]] = [image, mini].map(bitmapsOf);
  Object.assign(pPointerInfo, {
    fPointer: Number(isPointer),
    xHotspot: hotspot.x,
    yHotspot: hotspot.y,
    hbmPointer,
    hbmColor,
    hbmMiniPointer,
    hbmMiniColor,
  });
  return true;
}

/** Every other pixel, as a disabled image is drawn. */
export function halftoned({ width, height, pixels }: Pixmap): Pixmap {
  return {
    width,
    height,
    pixels: pixels.map((pixel, i) =>
      (i + (width % 2 ? 0 : Math.floor(i / width))) % 2 ? TRANSPARENT : pixel,
    ),
  };
}

/** Draws an icon with its bottom left corner at x, y, as the DP_ flags say. */
export function WinDrawPointer(
  hps: HPS,
  x: number,
  y: number,
  hptr: HPOINTER,
  fs: number,
): boolean {
  const icon = requireIcon(hptr);
  let image = fs & os2.DP_MINI ? icon.mini : icon.image;
  if (fs & os2.DP_INVERTED)
    image = mapPixels(image, (pixel) => (pixel > WHITE ? pixel : pixel ^ WHITE));
  spaces.require(hps).image(fs & os2.DP_HALFTONED ? halftoned(image) : image, x, y);
  return true;
}

function showPointer(): true {
  const { shown, hidden } = state();
  const icon = icons.find(shown);
  tell(
    'setPointer',
    hidden || !shown
      ? null
      : icon
        ? { image: icon.image, hotspot: icon.hotspot }
        : shown - SYSTEM_POINTERS,
  );
  return true;
}

/** Gives the pointer a shape, or hides it with NULLHANDLE. */
export function WinSetPointer(hwndDesktop: HWND, hptrNew: HPOINTER | null): boolean {
  requireDesktop(hwndDesktop);
  if (hptrNew && !isSystemIndex(hptrNew - SYSTEM_POINTERS)) icons.require(hptrNew);
  state().shown = hptrNew ?? 0;
  return showPointer();
}

/**
 * The pointer's shape.
 * @partial It is the shape that this program last set, even if another has set one since.
 */
export function WinQueryPointer(hwndDesktop: HWND): HPOINTER {
  requireDesktop(hwndDesktop);
  return state().shown;
}

/**
 * Hides or shows the pointer. Hiding counts.
 * @partial Each program has its own count, and another's WinSetPointer shows the pointer again.
 */
export function WinShowPointer(hwndDesktop: HWND, fShow: BOOL): boolean {
  requireDesktop(hwndDesktop);
  state().hidden = Math.max(state().hidden + (fShow ? -1 : 1), 0);
  return showPointer();
}
