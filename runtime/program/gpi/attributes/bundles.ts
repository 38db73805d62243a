// Attribute bundles: their rules, and the calls that take a whole one.

import { isDeepStrictEqual } from 'node:util';
import * as os2 from '../../../common/abi/constants';
import { check, fail } from '../../../common/abi/pm-error';
import {
  AREABUNDLE,
  CHARBUNDLE,
  IMAGEBUNDLE,
  LINEBUNDLE,
  MARKERBUNDLE,
} from '../../../common/abi/structs';
import type { HPS, Nullable } from '../../../common/abi/types';
import { isMix } from '../../../common/raster/ink';
import { type BundleFields, type BundleName, BUNDLES, PATTERNS } from '../core/attributes';
import { defaultColor } from '../core/colors';
import { defineOrder } from '../core/orders';
import { spaces } from '../core/spaces';
import { MAX_LOCAL_ID } from '../fonts/logical-fonts';

type Field = keyof BundleFields;
type Bundle = LINEBUNDLE | CHARBUNDLE | MARKERBUNDLE | AREABUNDLE | IMAGEBUNDLE;

export const BUNDLE_TYPES = [LINEBUNDLE, CHARBUNDLE, MARKERBUNDLE, AREABUNDLE, IMAGEBUNDLE];

const isColor = (color: number) => color >= 0 || defaultColor(color) !== undefined;
const upTo = (highest: number) => (value: number) => value >= 0 && value <= highest;
const isPattern = (symbol: number) =>
  symbol in PATTERNS || symbol === os2.PATSYM_DEFAULT || symbol === os2.PATSYM_SOLID;

/** By field, or by bundle and field. */
const RULES: Record<string, [isValid: (value: number) => boolean, error: number] | undefined> = {
  lColor: [isColor, os2.PMERR_INV_COLOR_ATTR],
  lBackColor: [isColor, os2.PMERR_INV_BACKGROUND_COL_ATTR],
  usMixMode: [isMix, os2.PMERR_INV_MIX_ATTR],
  usBackMixMode: [
    (mix) => isMix(mix) || mix === os2.BM_SRCTRANSPARENT || mix === os2.BM_DESTTRANSPARENT,
    os2.PMERR_INV_BACKGROUND_MIX_ATTR,
  ],
  fxWidth: [upTo(Infinity), os2.PMERR_INV_LINE_WIDTH_ATTR],
  lGeomWidth: [upTo(Infinity), os2.PMERR_INV_GEOM_LINE_WIDTH_ATTR],
  usType: [upTo(os2.LINETYPE_ALTERNATE), os2.PMERR_INV_LINE_TYPE_ATTR],
  usEnd: [upTo(os2.LINEEND_ROUND), os2.PMERR_INV_LINE_END_ATTR],
  usJoin: [upTo(os2.LINEJOIN_MITRE), os2.PMERR_INV_LINE_JOIN_ATTR],
  usPrecision: [upTo(os2.CM_MODE3), os2.PMERR_INV_CHAR_MODE_ATTR],
  usDirection: [upTo(os2.CHDIRN_BOTTOMTOP), os2.PMERR_INV_CHAR_DIRECTION_ATTR],
  usSet: [upTo(MAX_LOCAL_ID), os2.PMERR_INV_SETID],
  'area usSymbol': [isPattern, os2.PMERR_INV_PATTERN_ATTR],
  'marker usSymbol': [upTo(0xff), os2.PMERR_INV_MARKER_SYMBOL_ATTR],
};

/** The value that asks for a field's default, where it has one. */
const DEFAULT_VALUES: Record<string, unknown> = {
  lColor: os2.CLR_DEFAULT,
  lBackColor: os2.CLR_DEFAULT,
  usMixMode: os2.FM_DEFAULT,
  usBackMixMode: os2.BM_DEFAULT,
  fxWidth: os2.LINEWIDTH_DEFAULT,
  usType: os2.LINETYPE_DEFAULT,
  usEnd: os2.LINEEND_DEFAULT,
  usJoin: os2.LINEJOIN_DEFAULT,
  usSet: os2.LCID_DEFAULT,
  usSymbol: os2.PATSYM_DEFAULT,
  usPrecision: os2.CM_DEFAULT,
  usDirection: os2.CHDIRN_DEFAULT,
};

function withFields(
  bundle: BundleFields,
  fields: BundleFields,
  defaults: BundleFields,
): BundleFields {
  const result: Record<string, unknown> = { ...bundle };
  for (const field of Object.keys(fields) as Field[])
    result[field] = (fields[field] === DEFAULT_VALUES[field] ? defaults : fields)[field];
  return result;
}

const assign = defineOrder(
  'attributes',
  (space, names: readonly BundleName[], fields: BundleFields) => {
    const { usSet } = fields;
    check(!usSet || space.loaded.has(usSet), os2.PMERR_INV_SETID);
    space.change(
      Object.fromEntries(
        names.map((name) => [
          name,
          withFields(space.attributes[name], fields, space.defaults[name]),
        ]),
      ),
    );
  },
);

function checked(name: BundleName, fields: BundleFields): BundleFields {
  for (const [field, value] of Object.entries(fields)) {
    const rule = RULES[field] ?? RULES[`${name} ${field}`];
    if (rule) check(rule[0](Number(value)), rule[1]);
  }
  return fields;
}

export function setFields(hps: HPS, names: readonly BundleName[], fields: BundleFields): true {
  assign(hps, names, checked(names[0], fields));
  return true;
}

const bundleOf = (lPrimType: number): BundleName =>
  BUNDLES[lPrimType - 1] ?? fail(os2.PMERR_INV_PRIMITIVE_TYPE);

/** Copies of the fields that a mask names. Its bits follow the order of the struct. */
function masked(lPrimType: number, mask: number, from: object | null): BundleFields {
  const names = BUNDLE_TYPES[lPrimType - 1].layout.fields
    .filter((_, bit) => mask & (1 << bit))
    .map(({ name }) => name as Field);
  check(from || !names.length);
  const valueOf = (name: Field) => (from as BundleFields)[name];
  return Object.fromEntries(
    names.map((name) => [
      name,
      typeof valueOf(name) === 'object' ? { ...(valueOf(name) as object) } : valueOf(name),
    ]),
  );
}

/** Sets the fields in `flAttrMask`: from the bundle or, where `flDefMask` has them too, to their defaults. */
export function GpiSetAttrs(
  hps: HPS,
  lPrimType: number,
  flAttrMask: number,
  flDefMask: number,
  ppbunAttrs: Nullable<Bundle>,
): boolean {
  const name = bundleOf(lPrimType);
  return setFields(hps, [name], {
    ...masked(lPrimType, flAttrMask & flDefMask, spaces.require(hps).defaults[name]),
    ...masked(lPrimType, flAttrMask & ~flDefMask, ppbunAttrs || null),
  });
}

/** Fills the fields in the mask, and returns the mask of those that have their defaults. */
export function GpiQueryAttrs(
  hps: HPS,
  lPrimType: number,
  flAttrMask: number,
  ppbunAttrs: Bundle,
): number {
  const [{ attributes, defaults }, name] = [spaces.require(hps), bundleOf(lPrimType)];
  const fields = masked(lPrimType, flAttrMask, attributes[name]);
  // PM promises no value for a default, but IBM's font editor compares pixels with this one.
  if (fields.lBackColor === os2.CLR_DEFAULT) fields.lBackColor = os2.CLR_BACKGROUND;
  Object.assign(ppbunAttrs, fields);
  const isDefault = (bit: number) =>
    isDeepStrictEqual(
      masked(lPrimType, bit, attributes[name]),
      masked(lPrimType, bit, defaults[name]),
    );
  return (
    BUNDLE_TYPES[lPrimType - 1].layout.fields.reduce(
      (mask, _, i) => (isDefault(1 << i) ? mask | (1 << i) : mask),
      0,
    ) & flAttrMask
  );
}

/** Sets what attributes start as in each segment, and what CLR_DEFAULT and its like stand for. */
export function GpiSetDefAttrs(
  hps: HPS,
  lPrimType: number,
  flAttrMask: number,
  ppbunAttrs: Bundle,
): boolean {
  const [space, name] = [spaces.require(hps), bundleOf(lPrimType)];
  const unchanged = GpiQueryAttrs(hps, lPrimType, flAttrMask, new BUNDLE_TYPES[lPrimType - 1]());
  space.defaults = {
    ...space.defaults,
    [name]: {
      ...space.defaults[name],
      ...checked(name, masked(lPrimType, flAttrMask, ppbunAttrs)),
    },
  };
  Object.assign(space.attributes, {
    [name]: { ...space.attributes[name], ...masked(lPrimType, unchanged, ppbunAttrs) },
  });
  return true;
}

export function GpiQueryDefAttrs(
  hps: HPS,
  lPrimType: number,
  flAttrMask: number,
  ppbunAttrs: Bundle,
): boolean {
  Object.assign(
    ppbunAttrs,
    masked(lPrimType, flAttrMask, spaces.require(hps).defaults[bundleOf(lPrimType)]),
  );
  return true;
}

const setMode = defineOrder('attributeMode', (space, isPreserving: boolean) => {
  space.isPreserving = isPreserving;
});

const pop = defineOrder('pop', ({ pushed, attributes }, count: number) => {
  check(count <= pushed.length, os2.PMERR_SEG_CALL_STACK_EMPTY);
  for (let left = count; left > 0; left--) Object.assign(attributes, pushed.pop());
});

/** With AM_PRESERVE, setting an attribute keeps its old value for GpiPop. */
export function GpiSetAttrMode(hps: HPS, lMode: number): boolean {
  check(lMode === os2.AM_PRESERVE || lMode === os2.AM_NOPRESERVE, os2.PMERR_INV_ATTR_MODE);
  setMode(hps, lMode === os2.AM_PRESERVE);
  return true;
}

export function GpiQueryAttrMode(hps: HPS): number {
  return spaces.require(hps).isPreserving ? os2.AM_PRESERVE : os2.AM_NOPRESERVE;
}

export function GpiPop(hps: HPS, lCount: number): boolean {
  pop(hps, lCount);
  return true;
}
