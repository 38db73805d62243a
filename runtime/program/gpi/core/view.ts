// The transforms from model space to the device.

import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import { chain, IDENTITY, type Matrix, scaling } from '../../../common/raster/matrix';
import type { Rect } from '../../../common/raster/rect';

/** By PU_ value. */
export const UNITS_PER_INCH: Record<number, number | undefined> = {
  [os2.PU_LOMETRIC]: 254,
  [os2.PU_HIMETRIC]: 2540,
  [os2.PU_LOENGLISH]: 100,
  [os2.PU_HIENGLISH]: 1000,
  [os2.PU_TWIPS]: 1440,
};

/** Replaced as a whole when any of it changes. */
export interface View {
  readonly units: number;
  readonly width: number;
  readonly height: number;
  /** From the page to the device. */
  readonly device: Matrix;
  readonly defaultView: Matrix;
  readonly viewing: Matrix;
  /** The transforms of the segments that are being drawn, which follow the model transform. */
  readonly instance: Matrix;
  /** The graphics field, edges included, on the page. */
  readonly field: Rect | null;
}

export const PLAIN_VIEW: View = {
  units: os2.PU_PELS,
  width: 0,
  height: 0,
  device: IDENTITY,
  defaultView: IDENTITY,
  viewing: IDENTITY,
  instance: IDENTITY,
  field: null,
};

export interface Medium {
  width: number;
  height: number;
  dpi: number;
}

/** A side of 0 is as long as the medium's. Arbitrary units make the page as large as fits. */
export function pageOn(medium: Medium, units: number, cx: number, cy: number): View {
  const perInch = UNITS_PER_INCH[units];
  check(
    perInch || units === os2.PU_PELS || units === os2.PU_ARBITRARY,
    os2.PMERR_INV_OR_INCOMPAT_OPTIONS,
  );
  check(cx >= 0 && cy >= 0, os2.PMERR_INV_PS_SIZE);
  const fitted = Math.min(medium.width / cx, medium.height / cy);
  const scale = perInch
    ? medium.dpi / perInch
    : units === os2.PU_ARBITRARY && fitted < Infinity
      ? fitted
      : 1;
  return {
    ...PLAIN_VIEW,
    units,
    width: cx || Math.round(medium.width / scale),
    height: cy || Math.round(medium.height / scale),
    device: scale === 1 ? IDENTITY : scaling(scale),
  };
}

export const modelToDevice = (view: View): Matrix =>
  chain(view.viewing, view.defaultView, view.device);
