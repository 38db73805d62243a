import * as os2 from '../../../common/abi/constants';
import { check, fail } from '../../../common/abi/pm-error';
import { MATRIXLF, POINTL, type RECTL } from '../../../common/abi/structs';
import type { FIXED, HPS, Nullable } from '../../../common/abi/types';
import {
  chain,
  IDENTITY,
  inclusiveBounds,
  inverse,
  type Matrix,
  rotation,
  roundPoint,
  scaling,
  transform,
  translation,
} from '../../../common/raster/matrix';
import { heightOf, isEmpty, type Rect, rectAt, widthOf } from '../../../common/raster/rect';
import { elementsOf, numbersIn, rectOf, toRectl } from '../../core/convert';
import { ONE } from '../core/attributes';
import { defineOrder } from '../core/orders';
import { spaces } from '../core/spaces';
import type { View } from '../core/view';
import { retainedOf } from '../spaces/retained';
import { pageSizeOf } from '../spaces/space-calls';

export const NO_LIMITS: Rect = {
  left: -0x8000000,
  bottom: -0x8000000,
  right: 0x7ffffff,
  top: 0x7ffffff,
};

/** The first `count` elements. The others are the identity's. */
export function matrixIn(given: Nullable<MATRIXLF>, count: number): Matrix {
  check(count >= 0 && count <= 9 && (given || !count), os2.PMERR_INV_LENGTH_OR_COUNT);
  if (!given || !count) return IDENTITY;
  const pick = (index: number, value: number, usual: number) => (index < count ? value : usual);
  return [
    given.fxM11 / ONE,
    pick(1, given.fxM12 / ONE, 0),
    pick(3, given.fxM21 / ONE, 0),
    pick(4, given.fxM22 / ONE, 1),
    pick(6, given.lM31, 0),
    pick(7, given.lM32, 0),
  ];
}

export function putMatrix(target: MATRIXLF, [a, b, c, d, e, f]: Matrix, count = 9): true {
  const values = [a * ONE, b * ONE, 0, c * ONE, d * ONE, 0, e, f, 1];
  const fields = MATRIXLF.layout.fields.slice(0, count);
  Object.assign(
    target,
    Object.fromEntries(fields.map(({ name }, i) => [name, Math.round(values[i]) | 0])),
  );
  return true;
}

/** TRANSFORM_ADD applies the new transform after the old, and TRANSFORM_PREEMPT before it. */
export function combined(old: Matrix, given: Matrix, mode: number): Matrix {
  if (mode === os2.TRANSFORM_REPLACE) return given;
  check(mode === os2.TRANSFORM_ADD || mode === os2.TRANSFORM_PREEMPT, os2.PMERR_INV_TRANSFORM_TYPE);
  return mode === os2.TRANSFORM_ADD ? chain(old, given) : chain(given, old);
}

const setModel = defineOrder('model', (space, matrix: Matrix, mode: number) =>
  space.change({ model: combined(space.attributes.model, matrix, mode) }),
);

const setLimits = defineOrder('limits', (space, limits: Rect) => space.change({ limits }));

function changeView(hps: HPS, change: (view: View) => Partial<View>): true {
  const space = spaces.require(hps);
  space.view = { ...space.view, ...change(space.view) };
  return true;
}

export function GpiSetModelTransformMatrix(
  hps: HPS,
  lCount: number,
  pmatlfArray: Nullable<MATRIXLF>,
  lOptions: number,
): boolean {
  setModel(hps, matrixIn(pmatlfArray, lCount), lOptions);
  return true;
}

export function GpiQueryModelTransformMatrix(
  hps: HPS,
  lCount: number,
  pmatlfArray: MATRIXLF,
): boolean {
  return putMatrix(pmatlfArray, spaces.require(hps).attributes.model, lCount);
}

/** Sets the viewing transform of the segments that are opened afterwards. */
export function GpiSetViewingTransformMatrix(
  hps: HPS,
  lCount: number,
  pmatlfArray: Nullable<MATRIXLF>,
  lOptions: number,
): boolean {
  check(lOptions === os2.TRANSFORM_REPLACE, os2.PMERR_INV_TRANSFORM_TYPE);
  retainedOf(hps).viewing = matrixIn(pmatlfArray, lCount);
  return true;
}

export function GpiQueryViewingTransformMatrix(
  hps: HPS,
  lCount: number,
  pmatlfArray: MATRIXLF,
): boolean {
  return putMatrix(pmatlfArray, spaces.require(hps).retained?.viewing ?? IDENTITY, lCount);
}

/** Pans and zooms the whole picture. */
export function GpiSetDefaultViewMatrix(
  hps: HPS,
  lCount: number,
  pmatlfArray: Nullable<MATRIXLF>,
  lOptions: number,
): boolean {
  return changeView(hps, ({ defaultView }) => ({
    defaultView: combined(defaultView, matrixIn(pmatlfArray, lCount), lOptions),
  }));
}

export function GpiQueryDefaultViewMatrix(
  hps: HPS,
  lCount: number,
  pmatlfArray: MATRIXLF,
): boolean {
  return putMatrix(pmatlfArray, spaces.require(hps).view.defaultView, lCount);
}

/** Where on the device the page lies. */
export function GpiSetPageViewport(hps: HPS, prclViewport: RECTL): boolean {
  const rect = rectOf(prclViewport);
  check(!isEmpty(rect), os2.PMERR_INV_PAGE_VIEWPORT);
  const { width, height } = pageSizeOf(spaces.require(hps));
  return changeView(hps, () => ({
    device: [widthOf(rect) / width, 0, 0, heightOf(rect) / height, rect.left, rect.bottom],
  }));
}

export function GpiQueryPageViewport(hps: HPS, prclViewport: RECTL): boolean {
  const space = spaces.require(hps);
  const { width, height } = pageSizeOf(space);
  const { right, top, ...corner } = inclusiveBounds(space.view.device, rectAt(0, 0, width, height));
  toRectl({ ...corner, right: right - 1, top: top - 1 }, prclViewport);
  return true;
}

/** Clips to a rectangle of model space, edges included. */
export function GpiSetViewingLimits(hps: HPS, prclLimits: RECTL): boolean {
  setLimits(hps, rectOf(prclLimits));
  return true;
}

export function GpiQueryViewingLimits(hps: HPS, prclLimits: RECTL): boolean {
  toRectl(spaces.require(hps).attributes.limits ?? NO_LIMITS, prclLimits);
  return true;
}

/** Clips to a rectangle of the page, edges included. */
export function GpiSetGraphicsField(hps: HPS, prclField: RECTL): boolean {
  return changeView(hps, () => ({ field: rectOf(prclField) }));
}

export function GpiQueryGraphicsField(hps: HPS, prclField: RECTL): boolean {
  toRectl(spaces.require(hps).view.field ?? NO_LIMITS, prclField);
  return true;
}

/** Transforms points in place. A RECTL counts as two. */
export function transformPoints(
  matrix: Matrix,
  count: number,
  pointer: POINTL | POINTL[] | RECTL,
): true {
  const points =
    'xLeft' in pointer
      ? [
          { x: pointer.xLeft, y: pointer.yBottom },
          { x: pointer.xRight, y: pointer.yTop },
        ]
      : pointer;
  const all = elementsOf<POINTL>(points, count);
  for (const point of all) Object.assign(point, roundPoint(transform(matrix, point)));
  if ('xLeft' in pointer && all.length)
    Object.assign(
      pointer,
      { xLeft: all[0].x, yBottom: all[0].y },
      all[1] && { xRight: all[1].x, yTop: all[1].y },
    );
  return true;
}

/** Converts points between two of the CVTC_ spaces. */
export function GpiConvert(
  hps: HPS,
  lSrc: number,
  lTarg: number,
  lCount: number,
  aptlPoints: POINTL | POINTL[] | RECTL,
): boolean {
  const { view, attributes } = spaces.require(hps);
  const steps = [
    chain(attributes.model, view.instance),
    view.viewing,
    view.defaultView,
    view.device,
  ];
  const [low, high] = [Math.min(lSrc, lTarg), Math.max(lSrc, lTarg)];
  check(low >= os2.CVTC_WORLD && high <= os2.CVTC_DEVICE, os2.PMERR_INV_COORD_SPACE);
  const forward = chain(...steps.slice(low - 1, high - 1));
  return transformPoints(
    lSrc <= lTarg ? forward : (inverse(forward) ?? fail(os2.PMERR_MATRIX_OVERFLOW)),
    lCount,
    aptlPoints,
  );
}

export function GpiConvertWithMatrix(
  hps: HPS,
  lCountp: number,
  aptlPoints: POINTL | POINTL[],
  lCount: number,
  pmatlfArray: MATRIXLF,
): boolean {
  spaces.require(hps);
  return transformPoints(matrixIn(pmatlfArray, lCount), lCountp, aptlPoints);
}

function build(
  hps: HPS,
  target: MATRIXLF,
  mode: number,
  step: Matrix,
  center: Nullable<POINTL>,
): true {
  spaces.require(hps);
  const { x, y } = center || new POINTL();
  return putMatrix(
    target,
    combined(matrixIn(target, 9), chain(translation(-x, -y), step, translation(x, y)), mode),
  );
}

/** Combines a translation with the given matrix. The space's own transforms stay as they are. */
export function GpiTranslate(
  hps: HPS,
  pmatlfArray: MATRIXLF,
  lOptions: number,
  { x, y }: POINTL,
): boolean {
  return build(hps, pmatlfArray, lOptions, translation(x, y), null);
}

/** Combines a scaling about a point with the given matrix. `afxScale` has the factors for x and y. */
export function GpiScale(
  hps: HPS,
  pmatlfArray: MATRIXLF,
  lOptions: number,
  afxScale: FIXED[],
  pptlCenter: Nullable<POINTL>,
): boolean {
  const [x, y] = numbersIn(afxScale, 2);
  return build(hps, pmatlfArray, lOptions, scaling(x / ONE, y / ONE), pptlCenter);
}

/** Combines a turn about a point with the given matrix. The angle is in degrees, counterclockwise. */
export function GpiRotate(
  hps: HPS,
  pmatlfArray: MATRIXLF,
  lOptions: number,
  fxAngle: FIXED,
  pptlCenter: Nullable<POINTL>,
): boolean {
  return build(hps, pmatlfArray, lOptions, rotation((fxAngle / ONE / 180) * Math.PI), pptlCenter);
}
