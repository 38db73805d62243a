// Finds the resources of the program and of the libraries that it has loaded.

import * as os2 from '../../common/abi/constants';
import { fail } from '../../common/abi/pm-error';
import type { HMODULE } from '../../common/abi/types';
import { FormatError } from '../../common/base/format-error';
import type { Resource } from '../../common/formats/res/resource';
import { bytesIn } from '../core/convert';
import { perThread, program } from '../core/program';
import { findModule } from './modules';

function resourcesOf(hmod: HMODULE | null): readonly Resource[] {
  return hmod ? (findModule(hmod)?.resources ?? []) : program.resources;
}

export const isModule = (hmod: HMODULE | null): boolean => !hmod || Boolean(findModule(hmod));

/** Module 0 is the program itself. Ids have 16 bits. The bytes are shared: do not write to them. */
export function findResource(
  hmod: HMODULE | null,
  type: number,
  id: number,
): Uint8Array | undefined {
  return resourcesOf(hmod).find((each) => each.type === type && each.id === (id & 0xffff))?.data;
}

export function requireResource(hmod: HMODULE | null, type: number, id: number): Uint8Array {
  return findResource(hmod, type, id) ?? fail(os2.PMERR_RESOURCE_NOT_FOUND);
}

/** Runs a decoder from `formats`, and fails as PM does if the bytes are damaged. */
export function decodeResource<T>(bytes: Uint8Array, decode: (bytes: Uint8Array) => T): T {
  try {
    return decode(bytesIn(bytes));
  } catch (error) {
    if (error instanceof FormatError) fail(os2.PMERR_INVALID_RESOURCE_FORMAT);
    throw error;
  }
}

const templates = perThread(() => ({ module: 0 as HMODULE }));

/** The module whose template is being made into windows. Controls load their images from it. */
export const resourceModule = (): HMODULE => templates().module;

export function withResourceModule<T>(hmod: HMODULE | null, work: () => T): T {
  const outer = resourceModule();
  templates().module = hmod ?? 0;
  try {
    return work();
  } finally {
    templates().module = outer;
  }
}
