// Presentation spaces for windows.

import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { RECTL } from '../../../common/abi/structs';
import type { HPS, HWND, Nullable } from '../../../common/abi/types';
import type { Rect } from '../../../common/raster/rect';
import { boundsOf } from '../../../common/raster/region';
import { toRectl } from '../../core/convert';
import { call, flush } from '../../core/link';
import { perProgram, table } from '../../core/program';
import { requireDesktop, requireWindow } from '../../core/window';
import { spaces } from '../../gpi/core/spaces';
import { WindowTarget } from '../../gpi/core/targets';
import { deviceOfWindow } from '../../gpi/spaces/devices';
import { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { fontOf } from './presentation';
import { paintSynchronous } from './update';

/** For each presentation space that is painting: how to put it back, innermost last. */
const paintings = perProgram(() => new Map<HPS, (() => void)[]>());

function cachedSpace(hwnd: HWND, target = new WindowTarget(hwnd)): PresentationSpace {
  return new PresentationSpace(target, fontOf(hwnd), 'cached');
}

/** Draws on a window outside WM_PAINT. */
export function drawOn<T>(hwnd: HWND, draw: (space: PresentationSpace) => T): T {
  const space = cachedSpace(hwnd);
  try {
    return draw(space);
  } finally {
    space.destroy();
  }
}

/** WinBeginPaint, `draw`, WinEndPaint. `area` is the bounds of what needs painting. */
export function paint(hwnd: HWND, draw: (space: PresentationSpace, area: Rect) => void): void {
  const { region, afterwards } = call('beginPaint', hwnd);
  if (region.length) {
    drawOn(hwnd, (space) => {
      space.paintClip = region;
      draw(space, boundsOf(region));
    });
  }
  paintSynchronous(afterwards);
  flush();
}

/**
 * Validates the window and returns a presentation space, `hps` if one is given, that draws only
 * on what was invalid. `prclPaint` receives the bounds of that.
 */
export function WinBeginPaint(hwnd: HWND, hps: HPS | null, prclPaint: Nullable<RECTL>): HPS {
  const window = requireWindow(hwnd);
  // As in PM, a space that is associated with the window is used without being named.
  const given = hps ? spaces.require(hps) : deviceOfWindow(window)?.space;
  const space = given ?? cachedSpace(window);
  const { target, paintClip } = space;
  const { region, afterwards } = call('beginPaint', window);
  if (!(target instanceof WindowTarget && target.hwnd === window))
    space.target = new WindowTarget(window);
  space.paintClip = region;

  const end = () => {
    if (given) Object.assign(space, { target, paintClip });
    else space.destroy();
    paintSynchronous(afterwards);
  };
  paintings().set(space.handle, [...(paintings().get(space.handle) ?? []), end]);
  if (prclPaint) toRectl(boundsOf(region), prclPaint);
  return space.handle;
}

export function WinEndPaint(hps: HPS): boolean {
  const ends = paintings().get(hps) ?? [];
  const end = ends.pop();
  check(end, os2.PMERR_INV_HPS);
  if (!ends.length) paintings().delete(hps);
  end();
  flush();
  return true;
}

/** A presentation space for drawing outside WM_PAINT, in the window's font. Release it soon. */
export function WinGetPS(hwnd: HWND): HPS {
  return cachedSpace(requireWindow(hwnd)).handle;
}

/** The siblings above or below `reference`. From an end of the z-order, those as far as the window. */
function siblingsBeyond(hwnd: HWND, reference: HWND, isUpwards: boolean): HWND[] {
  const siblings = table.children(table.parent(hwnd));
  const order = isUpwards ? [...siblings].reverse() : siblings;
  const [start, end] = isUpwards
    ? [os2.HWND_BOTTOM, os2.HWND_TOP]
    : [os2.HWND_TOP, os2.HWND_BOTTOM];
  if (reference === start) return order.slice(0, order.indexOf(hwnd));
  check(!reference || reference === end || order.includes(reference), os2.PMERR_INVALID_HWND);
  const beyond = order.slice(reference === end ? -1 : order.indexOf(reference) + 1);
  return beyond.filter((sibling) => sibling !== hwnd);
}

/**
 * A presentation space for a window, in which the PSF_ flags, not its styles, say what is clipped
 * away. PSF_CLIPUPWARDS and PSF_CLIPDOWNWARDS take the siblings above or below `hwndClip`, or with
 * NULLHANDLE all of them.
 */
export function WinGetClipPS(hwnd: HWND, hwndClip: HWND | null, fl: number): HPS {
  const window = requireWindow(hwnd);
  const [isUpwards, isDownwards] = [fl & os2.PSF_CLIPUPWARDS, fl & os2.PSF_CLIPDOWNWARDS];
  check(!isUpwards || !isDownwards, os2.PMERR_INVALID_FLAG);
  const clipping = {
    children: (fl & os2.PSF_CLIPCHILDREN) !== 0,
    siblings: (fl & os2.PSF_CLIPSIBLINGS) !== 0,
    parent: (fl & os2.PSF_PARENTCLIP) !== 0,
    spared: isUpwards || isDownwards ? siblingsBeyond(window, hwndClip ?? 0, isUpwards !== 0) : [],
  };
  const passesLock = (fl & os2.PSF_LOCKWINDOWUPDATE) !== 0;
  return cachedSpace(window, new WindowTarget(window, clipping, passesLock)).handle;
}

/** A presentation space that draws across all windows. */
export function WinGetScreenPS(hwndDesktop: HWND): HPS {
  requireDesktop(hwndDesktop);
  return WinGetPS(hwndDesktop);
}

export function WinReleasePS(hps: HPS): boolean {
  const space = spaces.require(hps);
  check(space.kind === 'cached', os2.PMERR_INV_HPS);
  space.destroy();
  flush();
  return true;
}
