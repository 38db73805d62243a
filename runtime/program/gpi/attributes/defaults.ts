// The defaults of the attributes that belong to no bundle. Segments start with them.

import type { ARCPARAMS, RECTL } from '../../../common/abi/structs';
import type { HPS, Ref } from '../../../common/abi/types';
import { rectOf, toRectl } from '../../core/convert';
import type { Attributes } from '../core/attributes';
import { spaces } from '../core/spaces';
import { NO_LIMITS } from './transforms';

const defaultsOf = (hps: HPS) => spaces.require(hps).defaults;

/** An attribute that has its default follows the new one. */
function setDefault<Name extends 'arc' | 'tag' | 'limits'>(
  hps: HPS,
  name: Name,
  value: Attributes[Name],
): true {
  const space = spaces.require(hps);
  if (space.attributes[name] === space.defaults[name]) space.attributes[name] = value;
  space.defaults = { ...space.defaults, [name]: value };
  return true;
}

export function GpiSetDefArcParams(hps: HPS, { lP, lQ, lR, lS }: ARCPARAMS): boolean {
  return setDefault(hps, 'arc', { p: lP | 0, q: lQ | 0, r: lR | 0, s: lS | 0 });
}

export function GpiQueryDefArcParams(hps: HPS, parcpArcParams: ARCPARAMS): boolean {
  const { p, q, r, s } = defaultsOf(hps).arc;
  Object.assign(parcpArcParams, { lP: p, lQ: q, lR: r, lS: s });
  return true;
}

export function GpiSetDefTag(hps: HPS, lTag: number): boolean {
  return setDefault(hps, 'tag', lTag);
}

export function GpiQueryDefTag(hps: HPS, plTag: Ref<number>): boolean {
  plTag.value = defaultsOf(hps).tag;
  return true;
}

export function GpiSetDefViewingLimits(hps: HPS, prclLimits: RECTL): boolean {
  return setDefault(hps, 'limits', rectOf(prclLimits));
}

export function GpiQueryDefViewingLimits(hps: HPS, prclLimits: RECTL): boolean {
  toRectl(defaultsOf(hps).limits ?? NO_LIMITS, prclLimits);
  return true;
}
