// Presentation parameters: a window's own colours and font, which the windows that it owns inherit.

import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import { PARAM, type ParamValue, type PRESPARAMS } from '../../../common/abi/structs';
import type { HWND, Nullable, Ref } from '../../../common/abi/types';
import type { PresParam } from '../../../common/formats/res/template';
import { remote } from '../../core/errands';
import { call } from '../../core/link';
import { shared, table } from '../../core/program';
import { ownWindow, ownWindows, requireOwnWindow, requireWindow } from '../../core/window';
import { defaultColor } from '../../gpi/core/colors';
import { type Font, fontNamed, SYSTEM_FONT } from '../../gpi/fonts/font';
import { send } from '../sending/send';
import { invalidate } from './update';

/** Bytes, as templates hold them, become the font name or the number that they stand for. */
function normalize(id: number, given: unknown): ParamValue {
  const value = (given as Partial<Ref<unknown>> | null)?.value ?? given;
  if (!(value instanceof Uint8Array)) {
    check(typeof value === 'number' || typeof value === 'string');
    return value;
  }
  const bytes = Buffer.from(value);
  if (id === os2.PP_FONTNAMESIZE) return bytes.toString('latin1').split('\0')[0];
  if (id >= os2.PP_USER || !bytes.length) return Uint8Array.from(value);
  return bytes.length < 4 ? bytes.readUIntLE(0, bytes.length) : bytes.readInt32LE();
}

export function storeParams(params: PRESPARAMS | PARAM[] | null): Map<number, ParamValue> {
  const list = Array.isArray(params) ? params : (params?.aparam ?? (params ? undefined : []));
  check(Array.isArray(list));
  return new Map(list.map((param) => [param?.id, normalize(param?.id, param?.ab)]));
}

/** The first of `ids` that the window or, with `inherit`, the nearest of its owners has. */
function find(hwnd: HWND, ids: number[], inherit: boolean): [number, ParamValue] | undefined {
  for (const at of inherit ? [hwnd, ...table.owners(hwnd)] : [hwnd]) {
    for (const id of ids) {
      const value = ownWindow(at)?.presentation.get(id);
      if (value !== undefined) return [id, value];
    }
  }
}

const hasIndexTwin = (id: number) => id < os2.PP_BORDERLIGHTCOLOR && id !== os2.PP_SHADOW;

/** The RGB value of a PP_ colour, in either of its forms, or else that of a SYSCLR_ index. */
export function colorOf(hwnd: HWND, id: number, systemColor: number, inherit = true): number {
  const [found, value] = find(hwnd, hasIndexTwin(id) ? [id, id + 1] : [id], inherit) ?? [];
  if (typeof value !== 'number') return shared.color(systemColor);
  return (
    (found === id && value >= 0 ? value & 0xffffff : defaultColor(value)) ??
    shared.color(systemColor)
  );
}

export function fontOf(hwnd: HWND, fallback = SYSTEM_FONT, inherit = true): Font {
  const [, name] = find(hwnd, [os2.PP_FONTNAMESIZE], inherit) ?? [];
  return fontNamed(typeof name === 'string' ? name : fallback);
}

/** Sets or removes a parameter, and tells the window and those that inherit from it. */
function change(hwnd: HWND, id: number, value: ParamValue | undefined): boolean {
  if (!ownWindow(hwnd) && table.queue(hwnd)) {
    return changeElsewhere.call(table.queue(hwnd), hwnd, id, value) ?? false;
  }
  const { presentation } = requireOwnWindow(hwnd);
  if (value !== undefined) presentation.set(id, value);
  else if (!presentation.delete(id)) return false;
  const heirs = [...ownWindows().keys()].filter((at) => table.owners(at).includes(hwnd));
  for (const window of [hwnd, ...heirs]) {
    send(window, os2.WM_PRESPARAMCHANGED, id);
    if (ownWindow(window)?.model) invalidate(window);
  }
  return true;
}

const changeElsewhere = remote('changePresParam', change);
const findElsewhere = remote('findPresParam', find);

/** `pbParam` is a colour, a font name such as `10.Helv`, a ref to either, or a program's own bytes. */
export function WinSetPresParam(
  hwnd: HWND,
  id: number,
  cbParam: number,
  pbParam: ParamValue | Ref<number> | Ref<string>,
): boolean {
  const value = pbParam instanceof Uint8Array && cbParam ? pbParam.subarray(0, cbParam) : pbParam;
  return change(requireWindow(hwnd), id, normalize(id, value));
}

/** False if the window itself has no such parameter. */
export function WinRemovePresParam(hwnd: HWND, id: number): boolean {
  return change(requireWindow(hwnd), id, undefined);
}

function copyOut(value: ParamValue, size: number, buffer: Ref<ParamValue> | Uint8Array): number {
  const bytes =
    typeof value === 'number'
      ? Buffer.from(Int32Array.of(value).buffer)
      : typeof value === 'string'
        ? Buffer.from(`${value}\0`, 'latin1')
        : value;
  const length = Math.min(bytes.length, size);
  if (buffer instanceof Uint8Array) buffer.set(bytes.subarray(0, Math.min(length, buffer.length)));
  else buffer.value = typeof value === 'number' ? value : value.slice(0, size);
  return length;
}

/** Looks for `id1`, then `id2`, on the window and its owners. Returns the length found, or 0. */
export function WinQueryPresParam(
  hwnd: HWND,
  id1: number,
  id2: number,
  pulId: Nullable<Ref<number>>,
  cbBuf: number,
  pbBuf: Ref<number> | Ref<string> | Uint8Array,
  fs: number,
): number {
  const window = requireWindow(hwnd);
  check(typeof pbBuf === 'object');
  const search = [window, [id1, id2], !(fs & os2.QPF_NOINHERIT)] as [HWND, number[], boolean];
  const queue = ownWindow(window) ? 0 : table.queue(window);
  const found = queue ? findElsewhere.call(queue, ...search) : find(...search);
  if (!found) return 0;

  const [id, value] = found;
  const isIndex = fs & (id === id1 ? os2.QPF_ID1COLORINDEX : os2.QPF_ID2COLORINDEX);
  if (pulId) pulId.value = id;
  return copyOut(
    isIndex && typeof value === 'number' ? (defaultColor(value) ?? 0) : value,
    cbBuf,
    pbBuf,
  );
}

/** A template's parameters. One with a name has the id of that atom. */
export function paramsFrom(given: PresParam[]): PARAM[] {
  return given.map(
    ({ id, bytes }) =>
      new PARAM({ id: typeof id === 'string' ? call('addAtom', id) : id, ab: bytes }),
  );
}
