// Making, associating, saving and resetting presentation spaces.

import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { SIZEL } from '../../../common/abi/structs';
import type { HAB, HDC, HPS } from '../../../common/abi/types';
import { DEFAULT_CODEPAGE } from '../../../common/base/codepage';
import { IDENTITY } from '../../../common/raster/matrix';
import { NO_RECT } from '../../../common/raster/rect';
import { DESKTOP } from '../../../common/state/window-table';
import { MAX_HANDLES } from '../../core/handles';
import { perProgram } from '../../core/program';
import { ownWindow } from '../../core/window';
import { DEFAULT_ATTRIBUTES } from '../core/attributes';
import { ColorTable } from '../core/colors';
import { spaces } from '../core/spaces';
import { WindowTarget } from '../core/targets';
import { type Medium, pageOn } from '../core/view';
import { DOTS_PER_INCH, fontNamed, SYSTEM_FONT } from '../fonts/font';
import { GpiSetBitmap } from './bitmaps';
import { devices, handleOfDevice, screenMedium, windowDevice, WinOpenWindowDC } from './devices';
import { PresentationSpace } from './presentation-space';
import { retainedOf } from './retained';

const UNITS = 0xfc;

const mediumOf = (space: PresentationSpace): Medium => space.device?.medium ?? screenMedium();

export const pageSizeOf = (space: PresentationSpace): { width: number; height: number } =>
  space.view.width ? space.view : mediumOf(space);

export function resetAttributes(space: PresentationSpace): void {
  space.attributes = { ...space.defaults };
  space.pushed = [];
  space.shape = space.path = undefined;
  space.clipPath = null;
}

/**
 * `flOptions` has the PU_ units, GPIT_NORMAL or GPIT_MICRO, and GPIA_ASSOC to draw on `hdc`.
 * @partial GPIF_SHORT is taken as GPIF_LONG.
 */
export function GpiCreatePS(hab: HAB, hdc: HDC | null, psizlSize: SIZEL, flOptions: number): HPS {
  const device = hdc ? devices.require(hdc) : undefined;
  const isAssociated = (flOptions & os2.GPIA_ASSOC) !== 0;
  check(!isAssociated || device, os2.PMERR_INV_HDC);
  check(!isAssociated || !device?.space, os2.PMERR_DC_IS_ASSOCIATED);
  const view = pageOn(
    device?.medium ?? screenMedium(),
    flOptions & UNITS,
    psizlSize.cx,
    psizlSize.cy,
  );
  const space = new PresentationSpace(
    null,
    fontNamed(SYSTEM_FONT),
    flOptions & os2.GPIT_MICRO ? 'micro' : 'normal',
  );
  space.view = view;
  if (isAssociated) GpiAssociate(space.handle, hdc);
  return space.handle;
}

/** Has the space draw on a device, or with NULLHANDLE on none. Its clipping, bounds and saved states are lost. */
export function GpiAssociate(hps: HPS, hdc: HDC | null): boolean {
  const space = spaces.require(hps);
  const device = hdc ? devices.require(hdc) : undefined;
  check(space.kind !== 'cached', os2.PMERR_INV_MICROPS_FUNCTION);
  check(!device || !space.device, os2.PMERR_PS_IS_ASSOCIATED);
  check(!device?.space, os2.PMERR_DC_IS_ASSOCIATED);
  if (space.device) space.device.space = undefined;
  Object.assign(space, { device, target: device?.target ?? null, clipRegion: null });
  space.saved.length = 0;
  if (space.retained) {
    space.retained.boundary = NO_RECT;
    space.retained.hasShownDynamics = false;
  }
  if (!device) return true;
  device.space = space;
  const { units, width, height } = space.view;
  space.view = { ...space.view, device: pageOn(device.medium, units, width, height).device };
  space.font = fontNamed(SYSTEM_FONT).scaled(device.medium.dpi / DOTS_PER_INCH);
  device.begin?.(space);
  resetAttributes(space);
  return true;
}

export function GpiDestroyPS(hps: HPS): boolean {
  const space = spaces.require(hps);
  check(space.kind !== 'cached', os2.PMERR_INV_HPS);
  if (space.device?.bitmap) GpiSetBitmap(hps, 0);
  GpiAssociate(hps, 0);
  space.destroy();
  return true;
}

export function GpiQueryDevice(hps: HPS): HDC {
  const { device, target } = spaces.require(hps);
  if (device) return handleOfDevice(device);
  if (!(target instanceof WindowTarget)) return 0;
  return ownWindow(target.hwnd) ? WinOpenWindowDC(target.hwnd) : screenDevice();
}

const screenDevice = perProgram(() => handleOfDevice(windowDevice(DESKTOP)));

/** Gives the page's size, and returns the options as GpiCreatePS takes them. */
export function GpiQueryPS(hps: HPS, psizlSize: SIZEL): number {
  const space = spaces.require(hps);
  const { width: cx, height: cy } = pageSizeOf(space);
  Object.assign(psizlSize, { cx, cy });
  return (
    space.view.units |
    os2.GPIF_LONG |
    (space.kind === 'normal' ? 0 : os2.GPIT_MICRO) |
    (space.target || space.device ? os2.GPIA_ASSOC : 0)
  );
}

/**
 * Gives the space another page, and resets it. With PS_NORESET it keeps its fonts and colours.
 * @partial GPIF_SHORT is taken as GPIF_LONG.
 */
export function GpiSetPS(hps: HPS, { cx, cy }: SIZEL, flOptions: number): boolean {
  const space = spaces.require(hps);
  const view = pageOn(mediumOf(space), flOptions & UNITS, cx, cy);
  GpiResetPS(hps, flOptions & os2.PS_NORESET ? os2.GRES_SEGMENTS : os2.GRES_ALL);
  space.view = view;
  space.codepage = DEFAULT_CODEPAGE;
  return true;
}

/**
 * GRES_ATTRS resets the attributes and closes what is open. GRES_SEGMENTS also resets segments and the
 * view, and GRES_ALL also fonts, colours and the pick aperture.
 */
export function GpiResetPS(hps: HPS, flOptions: number): boolean {
  const space = spaces.require(hps);
  check(flOptions >= os2.GRES_ATTRS && flOptions <= 7, os2.PMERR_INV_RESET_OPTIONS);
  const { retained } = space;
  retained?.close();
  if (flOptions >= os2.GRES_SEGMENTS) {
    Object.assign(space, {
      retained: undefined,
      defaults: DEFAULT_ATTRIBUTES,
      isPreserving: false,
      clipRegion: null,
    });
    space.view = { ...space.view, defaultView: IDENTITY, viewing: IDENTITY, field: null };
  }
  if (flOptions >= os2.GRES_ALL) {
    space.loaded.clear();
    space.colors = new ColorTable();
  } else if (retained) retainedOf(hps).aperture = retained.aperture;
  resetAttributes(space);
  return true;
}

/** Saves attributes, transforms, clipping and colours, and returns the level to restore. */
export function GpiSavePS(hps: HPS): number {
  const space = spaces.require(hps);
  const { view, clipRegion, clipPath } = space;
  const colors = Object.assign(new ColorTable(), space.colors, {
    entries: new Map(space.colors.entries),
  });
  const state = { attributes: { ...space.attributes }, view, clipRegion, clipPath, colors };
  check(space.saved.length < MAX_HANDLES, os2.PMERR_INSUFFICIENT_MEMORY);
  return space.saved.push(() => Object.assign(space, state));
}

/** Goes back to a level from GpiSavePS; -1 is the latest. */
export function GpiRestorePS(hps: HPS, lPSid: number): boolean {
  const { saved } = spaces.require(hps);
  const index = lPSid < 0 ? saved.length + lPSid : lPSid - 1;
  check(index >= 0 && index < saved.length, os2.PMERR_INV_ID);
  saved.splice(index)[0]();
  return true;
}
