// Presentation spaces for windows.

import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { RECTL } from '../../../common/abi/structs';
import type { HPS, HWND, Nullable } from '../../../common/abi/types';
import type { Rect } from '../../../common/raster/rect';
import { boundsOf } from '../../../common/raster/region';
import { toRectl } from '../../core/convert';
import { call, flush } from '../../core/link';
import { perProgram } from '../../core/program';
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

/** Like WinGetPS, but the PSF_ flags, not the window's styles, say what is clipped away. */
export function WinGetClipPS(hwnd: HWND, _hwndClip: HWND | null, fl: number): HPS {
  const window = requireWindow(hwnd);
  const clipping = {
    children: (fl & os2.PSF_CLIPCHILDREN) !== 0,
    siblings: (fl & (os2.PSF_CLIPSIBLINGS | os2.PSF_CLIPUPWARDS)) !== 0,
    parent: (fl & os2.PSF_PARENTCLIP) !== 0,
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
