// The conversation after a drop. Each program has its own copy of a DRAGTRANSFER, under one key.

import * as os2 from '../../common/abi/constants';
import { ULONG } from '../../common/abi/macros';
import { check } from '../../common/abi/pm-error';
import { sizeof, typeOf } from '../../common/abi/struct';
import { placeOf } from '../../common/abi/struct-view';
import { DRAGITEM, DRAGTRANSFER } from '../../common/abi/structs';
import type { BOOL, HSTR, HWND, MPARAM, MRESULT } from '../../common/abi/types';
import type { HostPath, Os2Path } from '../../common/base/paths';
import { remote } from '../core/errands';
import { perProgram, program, table } from '../core/program';
import { storage } from '../core/storage';
import { ownWindow, requireWindow } from '../core/window';
import { nameForProgram } from '../files/drives';
import { post } from '../win/sending/post';
import { send } from '../win/sending/send';
import {
  type ConfinedNames,
  confineItem,
  confineName,
  pinnedHandle,
  withConfinedNames,
} from './confinement';
import { DrgAddStrHandle, DrgDeleteStrHandle, privatePathOf } from './strings';

const state = perProgram(() => ({
  byKey: new Map<string, DRAGTRANSFER>(),
  keys: new WeakMap<object, string>(),
  /** The other program's handle of the name to render to, and the one that stands for it here. */
  aliases: new WeakMap<object, { theirs: HSTR; ours: HSTR }>(),
  /** The name to render to as the other program last gave it. */
  given: new WeakMap<object, HSTR>(),
  last: 0,
}));

function remember(transfer: DRAGTRANSFER, key = `${program.pid} ${++state().last}`): DRAGTRANSFER {
  state().byKey.set(key, transfer);
  state().keys.set(transfer, key);
  return transfer;
}

/** Gives an array, or for a count of one the struct itself. */
export function DrgAllocDragtransfer(cdxfer: number): DRAGTRANSFER & DRAGTRANSFER[] {
  check(cdxfer > 0 && cdxfer <= 0xffff, os2.PMERR_INVALID_PARAMETERS);
  const size = sizeof(DRAGTRANSFER);
  const first = storage().allocate(DRAGTRANSFER, (cdxfer - 1) * size);
  const all = Array.from({ length: cdxfer }, (_, i) =>
    i
      ? ((storage().fieldAt(first, i * size, typeOf(DRAGTRANSFER))?.value as
          DRAGTRANSFER | undefined) ?? new DRAGTRANSFER())
      : first,
  );
  return (cdxfer === 1 || placeOf(first) ? first : all) as DRAGTRANSFER & DRAGTRANSFER[];
}

/**
 * Ends a transfer. A later message about it from the other program brings a new one.
 * @partial An executable does not get the memory back.
 */
export function DrgFreeDragtransfer(pdxfer: DRAGTRANSFER): boolean {
  DrgDeleteStrHandle(state().aliases.get(pdxfer)?.ours ?? 0);
  state().byKey.delete(state().keys.get(pdxfer) ?? '');
  return true;
}

type Fields = Omit<DRAGTRANSFER, 'cb' | 'pditem'>;

/** What one program tells the other of a transfer. */
interface News {
  fields: Fields;
  /** Only from an executable. `renderTo` is a port's name for one that it has chosen itself. */
  confined?: { renderTo?: Os2Path };
}

interface Parcel extends News {
  key: string;
  item: DRAGITEM | null;
  confinedItem?: ConfinedNames;
  /** The host's path of the name to render to, if that is on one of the sender's own drives. */
  renderTo?: HostPath;
}

function fieldsOf(transfer: DRAGTRANSFER): Fields {
  const { hwndClient, hstrSelectedRMF, ulTargetInfo, usOperation, fsReply } = transfer;
  const alias = state().aliases.get(transfer);
  const hstrRenderToName =
    alias && alias.ours === transfer.hstrRenderToName ? alias.theirs : transfer.hstrRenderToName;
  return { hwndClient, hstrSelectedRMF, hstrRenderToName, ulTargetInfo, usOperation, fsReply };
}

function newsOf(transfer: DRAGTRANSFER): News {
  const fields = fieldsOf(transfer);
  if (program.isTrusted) return { fields };
  const isGiven = state().given.get(transfer) === transfer.hstrRenderToName;
  return { fields, confined: isGiven ? {} : { renderTo: confineName(transfer.hstrRenderToName) } };
}

/** `renderTo` is as in a parcel. A port takes no handle of a name from an executable. */
function takeNews(transfer: DRAGTRANSFER, { fields, confined }: News, renderTo?: HostPath): void {
  const { aliases, given } = state();
  const { hstrRenderToName: theirs, ...others } = fields;
  const alias = (ours: HSTR) => {
    aliases.set(transfer, { theirs, ours });
    transfer.hstrRenderToName = ours;
  };
  Object.assign(transfer, others);
  if (confined && program.isTrusted) {
    if (confined.renderTo !== undefined) alias(pinnedHandle(confined.renderTo));
  } else if (renderTo) alias(DrgAddStrHandle(nameForProgram(renderTo) ?? null));
  else if (theirs !== fieldsOf(transfer).hstrRenderToName) transfer.hstrRenderToName = theirs;
  else return;
  given.set(transfer, transfer.hstrRenderToName);
}

function parcelOf(transfer: DRAGTRANSFER): Parcel {
  const { keys } = state();
  if (!keys.has(transfer)) remember(transfer);
  const key = keys.get(transfer) ?? '';
  const isOwn = key.startsWith(`${program.pid} `);
  return {
    key,
    ...newsOf(transfer),
    item: transfer.pditem && { ...transfer.pditem },
    confinedItem: transfer.pditem ? confineItem(transfer.pditem) : undefined,
    renderTo: isOwn ? privatePathOf(transfer.hstrRenderToName) : undefined,
  };
}

function openParcel(parcel: Parcel): DRAGTRANSFER {
  const { key, item, confinedItem, renderTo } = parcel;
  const transfer = state().byKey.get(key) ?? remember(storage().allocate(DRAGTRANSFER), key);
  takeNews(transfer, parcel, renderTo);
  transfer.pditem ??=
    item && Object.assign(storage().allocate(DRAGITEM), withConfinedNames(item, confinedItem));
  return transfer;
}

const deliver = remote(
  'dragTransfer',
  (hwnd: HWND, msg: number, mp2: number, isPosted: boolean, parcel: Parcel) => {
    const transfer = openParcel(parcel);
    const result = ULONG((isPosted ? post : send)(hwnd, msg, transfer, mp2));
    return { result, ...newsOf(transfer) };
  },
);

/** Like WinSendMsg, but a DRAGTRANSFER in `mp1` stays the same one for both programs. */
export function DrgSendTransferMsg(hwnd: HWND, msg: number, mp1: MPARAM, mp2: MPARAM): MRESULT {
  if (ownWindow(requireWindow(hwnd)) || !table.queue(hwnd) || !(mp1 instanceof DRAGTRANSFER))
    return send(hwnd, msg, mp1, mp2);
  const answer = deliver.call(table.queue(hwnd), hwnd, msg, ULONG(mp2), false, parcelOf(mp1));
  if (answer) takeNews(mp1, answer);
  return answer?.result ?? 0;
}

/**
 * Posts a message with a DRAGTRANSFER, and `fl` both as its reply and as mp2.
 * @partial `fRetry` is ignored, and a message for another program's full queue is lost without a
 * failure.
 */
export function DrgPostTransferMsg(
  hwnd: HWND,
  msg: number,
  pdxfer: DRAGTRANSFER,
  fl: number,
  _ulRsvd: number,
  _fRetry: BOOL,
): boolean {
  pdxfer.fsReply = fl;
  if (ownWindow(requireWindow(hwnd))) return post(hwnd, msg, pdxfer, fl);
  deliver.notify(table.queue(hwnd), hwnd, msg, fl, true, parcelOf(pdxfer));
  return table.queue(hwnd) !== 0;
}
