// Opening devices, and asking what they can do.

import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import { stringIn } from '../../../common/abi/struct-view';
import type { DEVOPENSTRUC } from '../../../common/abi/structs';
import type { HAB, HDC, HMF, Nullable, Ref } from '../../../common/abi/types';
import { type Numbers, putNumbers } from '../../core/convert';
import { MARKER_SIZE } from '../core/attributes';
import { spaces } from '../core/spaces';
import { DOTS_PER_INCH, fontNamed, SYSTEM_FONT } from '../fonts/font';
import { MetafileDevice } from '../metafile/metafiles';
import { BIT_COUNTS } from '../spaces/bitmap-data';
import { type DeviceContext, devices, handleOfDevice, screenMedium } from '../spaces/devices';
import { GpiDestroyPS, GpiQueryDevice } from '../spaces/space-calls';
import { Printer } from './printer';

/**
 * Opens memory (OD_MEMORY), a metafile (OD_METAFILE) or the printer (OD_QUEUED, OD_DIRECT, OD_INFO).
 * @partial `pdopData` is not read: every name means the one printer, and a metafile has no description.
 */
export function DevOpenDC(
  _hab: HAB,
  lType: number,
  _pszToken: Nullable<string>,
  _lCount: number,
  _pdopData: Nullable<DEVOPENSTRUC | unknown[]>,
  hdcComp: HDC | null,
): HDC {
  const medium = hdcComp ? devices.require(hdcComp).medium : screenMedium();
  if (lType === os2.OD_MEMORY) return handleOfDevice({ type: lType, medium, target: null });
  if (lType === os2.OD_METAFILE || lType === os2.OD_METAFILE_NOQUERY)
    return handleOfDevice(new MetafileDevice(medium));
  check([os2.OD_QUEUED, os2.OD_DIRECT, os2.OD_INFO].includes(lType), os2.PMERR_INV_DC_TYPE);
  return handleOfDevice(new Printer(lType));
}

/** Returns DEV_OK, or for a metafile device the metafile. */
export function DevCloseDC(hdc: HDC): HMF {
  const device = devices.require(hdc);
  check(!device.hwnd, os2.PMERR_INCORRECT_DC_TYPE);
  if (device.ownSpace && spaces.find(device.ownSpace)) GpiDestroyPS(device.ownSpace);
  check(!device.space, os2.PMERR_DC_IS_ASSOCIATED);
  devices.remove(hdc);
  return device.close?.() || os2.DEV_OK;
}

function capabilities({ type, medium, target }: DeviceContext): Record<number, number | undefined> {
  const font = fontNamed(SYSTEM_FONT);
  const { width, height, dpi } = medium;
  const perMetre = Math.round(dpi / 0.0254);
  const bitCount = target?.isMono ? 1 : 24;
  const em = Math.round((font.typeface.size * dpi) / DOTS_PER_INCH);
  return {
    [os2.CAPS_FAMILY]: type,
    [os2.CAPS_IO_CAPS]: os2.CAPS_IO_SUPPORTS_OP,
    [os2.CAPS_TECHNOLOGY]:
      dpi === DOTS_PER_INCH ? os2.CAPS_TECH_RASTER_DISPLAY : os2.CAPS_TECH_RASTER_PRINTER,
    [os2.CAPS_DRIVER_VERSION]: 0x200,
    [os2.CAPS_WIDTH]: width,
    [os2.CAPS_HEIGHT]: height,
    [os2.CAPS_WIDTH_IN_CHARS]: Math.floor(width / font.averageWidth),
    [os2.CAPS_HEIGHT_IN_CHARS]: Math.floor(height / font.height),
    [os2.CAPS_HORIZONTAL_RESOLUTION]: perMetre,
    [os2.CAPS_VERTICAL_RESOLUTION]: perMetre,
    [os2.CAPS_CHAR_WIDTH]: 8,
    [os2.CAPS_CHAR_HEIGHT]: font.height,
    [os2.CAPS_SMALL_CHAR_WIDTH]: 8,
    [os2.CAPS_SMALL_CHAR_HEIGHT]: 8,
    [os2.CAPS_COLORS]: 2 ** bitCount,
    [os2.CAPS_COLOR_PLANES]: 1,
    [os2.CAPS_COLOR_BITCOUNT]: bitCount,
    [os2.CAPS_COLOR_TABLE_SUPPORT]: os2.CAPS_COLTABL_RGB_8,
    [os2.CAPS_MOUSE_BUTTONS]: 3,
    [os2.CAPS_FOREGROUND_MIX_SUPPORT]:
      os2.CAPS_FM_OR |
      os2.CAPS_FM_OVERPAINT |
      os2.CAPS_FM_XOR |
      os2.CAPS_FM_LEAVEALONE |
      os2.CAPS_FM_AND |
      os2.CAPS_FM_GENERAL_BOOLEAN,
    [os2.CAPS_BACKGROUND_MIX_SUPPORT]:
      os2.CAPS_BM_OR |
      os2.CAPS_BM_OVERPAINT |
      os2.CAPS_BM_XOR |
      os2.CAPS_BM_LEAVEALONE |
      os2.CAPS_BM_SRCTRANSPARENT |
      os2.CAPS_BM_DESTTRANSPARENT,
    [os2.CAPS_ADDITIONAL_GRAPHICS]:
      os2.CAPS_FONT_IMAGE_DEFAULT |
      os2.CAPS_COLOR_CURSOR_SUPPORT |
      os2.CAPS_PALETTE_MANAGER |
      os2.CAPS_SCALED_DEFAULT_MARKERS,
    [os2.CAPS_BITMAP_FORMATS]: BIT_COUNTS.length,
    [os2.CAPS_RASTER_CAPS]:
      os2.CAPS_RASTER_BITBLT |
      os2.CAPS_RASTER_BITBLT_SCALING |
      os2.CAPS_RASTER_SET_PEL |
      os2.CAPS_RASTER_FONTS |
      os2.CAPS_RASTER_FLOOD_FILL,
    [os2.CAPS_MARKER_HEIGHT]: MARKER_SIZE,
    [os2.CAPS_MARKER_WIDTH]: MARKER_SIZE,
    [os2.CAPS_PHYS_COLORS]: 2 ** bitCount,
    [os2.CAPS_COLOR_INDEX]: 255,
    [os2.CAPS_GRAPHICS_CHAR_WIDTH]: em,
    [os2.CAPS_GRAPHICS_CHAR_HEIGHT]: em,
    [os2.CAPS_HORIZONTAL_FONT_RES]: dpi,
    [os2.CAPS_VERTICAL_FONT_RES]: dpi,
    [os2.CAPS_LINEWIDTH_THICK]: 2,
  };
}

/** Gives `lCount` capabilities from the CAPS_ index `lStart` on. */
// Programs also give a presentation space for its device, and PM takes it.
export function DevQueryCaps(hdc: HDC, lStart: number, lCount: number, alArray: Numbers): boolean {
  const all = capabilities(devices.require(spaces.find(hdc) ? GpiQueryDevice(hdc) : hdc));
  check(lStart >= 0 && lCount >= 0 && lCount <= 0x100, os2.PMERR_INV_QUERY_ELEMENT_NO);
  putNumbers(
    alArray,
    Array.from({ length: lCount }, (_, i) => all[lStart + i] ?? 0),
  );
  return true;
}

function codeIn(bytes: Uint8Array): number {
  check(bytes.length >= 2, os2.PMERR_INV_ESCAPE_DATA);
  return bytes[0] | (bytes[1] << 8);
}

/**
 * Starts and ends the printer's documents and pages. DEVESC_QUERYESCSUPPORT asks about the code in
 * the bytes of `pbInData`. Any other code gives DEVESC_NOTIMPLEMENTED.
 */
export function DevEscape(
  hdc: HDC,
  lCode: number,
  lInCount: number,
  pbInData: Nullable<Uint8Array | string>,
  _plOutCount: Nullable<Ref<number>>,
  _pbOutData: unknown,
): number {
  check(!pbInData || typeof pbInData === 'string' || pbInData instanceof Uint8Array);
  const { escapes = {} } = devices.require(hdc);
  const bytes = pbInData instanceof Uint8Array ? pbInData.subarray(0, lInCount) : new Uint8Array();
  if (lCode === os2.DEVESC_QUERYESCSUPPORT) {
    const code = codeIn(bytes);
    return code === lCode || escapes[code] ? os2.DEV_OK : os2.DEVESC_NOTIMPLEMENTED;
  }
  const escape = escapes[lCode];
  if (!escape) return os2.DEVESC_NOTIMPLEMENTED;
  return escape(typeof pbInData === 'string' ? pbInData : stringIn(bytes))
    ? os2.DEV_OK
    : os2.DEVESC_ERROR;
}
