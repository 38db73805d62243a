// Plays a file or a resource from start to end in one call.

import * as os2 from '../../common/abi/constants';
import type { HMODULE, HMQ, HWND, Nullable } from '../../common/abi/types';
import type { Media } from '../../common/formats/media/media';
import { rouse } from '../core/errands';
import { perProgram, table, thread } from '../core/program';
import { resolve } from '../core/window';
import { findResource } from '../modules/resources';
import { runModalLoop } from '../win/loops/message-loop';
import { WinQueryActiveWindow } from '../win/placement/focus';
import { Device, typeFor } from './core/device';
import { codeOf, demand, refuse } from './core/errors';
import { loadMedia } from './core/load';

const ASYNC = os2.MCI_ASYNC | os2.MCI_ASYNCRENDEZVOUS;
const CONTROL = os2.MCI_STOPACTIVE | os2.MCI_RENDEZVOUS;
const RESOURCE_TYPES = [os2.RT_WAVE, os2.RT_AVI, os2.RT_RMID, os2.RT_RIFF];

interface Playing {
  device: Device;
  /** The queue of the thread that waits for its end, in a synchronous play or a rendezvous. */
  waiter?: HMQ;
}

/** By owner window. */
const plays = perProgram(() => new Map<HWND, Playing>());

interface Request {
  owner: HWND | null;
  source?: { name: string; load(): Media };
  flags: number;
  title: Nullable<string>;
  viewport: HWND | null;
}

function windowOf(hwnd: HWND): HWND {
  demand(table.exists(resolve(hwnd)), os2.MCIERR_INVALID_CALLBACK_HANDLE);
  return resolve(hwnd);
}

/** A play's own window stands for that play's owner. */
function activeOwner(): HWND {
  const active = WinQueryActiveWindow(os2.HWND_DESKTOP);
  return [...plays()].find(([, { device }]) => device.window?.frame === active)?.[0] ?? active;
}

function end(owner: HWND): void {
  const playing = plays().get(owner);
  plays().delete(owner);
  if (playing?.waiter) rouse(playing.waiter);
  playing?.device.close();
}

/** Serves the queue until the play ends. WM_QUIT ends it too, and stays in the queue. */
function awaitEnd(owner: HWND, playing: Playing): void {
  playing.waiter = thread.queue;
  if (!runModalLoop({ isDone: () => plays().get(owner) !== playing })) playing.device.onEnded?.();
}

function start(owner: HWND, name: string, media: Media, { flags, title, viewport }: Request): void {
  const isParent = flags & os2.MCI_OWNERISPARENT;
  demand(media.video || !isParent, os2.MCIERR_UNSUPPORTED_FLAG);
  const shownIn = media.video && viewport ? windowOf(viewport) : 0;
  const device = new Device(typeFor(media));
  const playing = { device };
  end(owner);
  plays().set(owner, playing);
  device.onEnded = () => plays().get(owner) === playing && end(owner);
  Object.assign(device, { viewport: shownIn, title: title || undefined });
  if (isParent && table.exists(owner)) device.parent = owner;
  try {
    device.load(name, media);
    device.applyViewport();
    device.play({});
  } catch (error) {
    end(owner);
    throw error;
  }
  if (!(flags & ASYNC)) awaitEnd(owner, playing);
}

function perform(request: Request): void {
  const { source, flags } = request;
  demand(!(flags & ~(ASYNC | CONTROL | os2.MCI_OWNERISPARENT)), os2.MCIERR_UNSUPPORTED_FLAG);
  demand(
    (flags & ASYNC) !== ASYNC && (flags & CONTROL) !== CONTROL,
    os2.MCIERR_FLAGS_NOT_COMPATIBLE,
  );
  demand(source || flags & CONTROL, os2.MCIERR_MISSING_PARAMETER);
  demand(thread.queue, os2.MCIERR_NOT_IN_PM_SESSION);
  const owner = request.owner ? windowOf(request.owner) : activeOwner();

  // A program that has not read its queue has not heard of the plays that have ended.
  for (const [each, { device }] of [...plays()])
    if (flags & os2.MCI_STOPACTIVE || device.status.mode === 'stopped') end(each);

  if (flags & os2.MCI_RENDEZVOUS) {
    const pending = plays().get(owner);
    demand(pending ? !pending.waiter : source, os2.MCIERR_NO_ASYNC_PLAY_ACTIVE);
    if (pending) awaitEnd(owner, pending);
  }
  if (source) start(owner, source.name, source.load(), request);
}

/**
 * Plays a sound or a movie, or the element `file+element` of a compound file, and serves the queue
 * until it ends. MCI_ASYNC and MCI_ASYNCRENDEZVOUS return at once; MCI_RENDEZVOUS first waits for
 * such a play; MCI_STOPACTIVE first stops all that the program plays so. A play supersedes its
 * owner's last one, and no owner means the active window. Video fills `hwndViewport`, or a frame of
 * its own with `pszTitle`. Returns an MCIERR_ code.
 */
export function mciPlayFile(
  hwndOwner: HWND | null,
  pszFile: Nullable<string>,
  ulFlags: number,
  pszTitle: Nullable<string>,
  hwndViewport: HWND | null,
): number {
  const source = pszFile ? { name: pszFile, load: () => loadMedia(pszFile) } : undefined;
  return codeOf(() =>
    perform({ owner: hwndOwner, source, flags: ulFlags, title: pszTitle, viewport: hwndViewport }),
  );
}

/** Like mciPlayFile, for a resource of type RT_WAVE, RT_AVI, RT_RMID or RT_RIFF. Id 0 is none. */
export function mciPlayResource(
  hwndOwner: HWND | null,
  hmod: HMODULE | null,
  resType: number,
  resID: number,
  ulFlags: number,
  pszTitle: Nullable<string>,
  hwndViewport: HWND | null,
): number {
  const name = `resource ${resID}`;
  function read(): Uint8Array {
    demand(RESOURCE_TYPES.includes(resType), os2.MCIERR_INVALID_MEDIA_TYPE);
    return new Uint8Array(findResource(hmod, resType, resID) ?? refuse(os2.MCIERR_FILE_NOT_FOUND));
  }
  const source = resID ? { name, load: () => loadMedia(name, read) } : undefined;
  return codeOf(() =>
    perform({ owner: hwndOwner, source, flags: ulFlags, title: pszTitle, viewport: hwndViewport }),
  );
}
