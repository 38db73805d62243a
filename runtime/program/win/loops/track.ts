import * as os2 from '../../../common/abi/constants';
import type { QMSG, TRACKINFO } from '../../../common/abi/structs';
import type { BOOL, HPS, HWND } from '../../../common/abi/types';
import {
  clamp,
  heightOf,
  offset,
  type Point,
  type Rect,
  widthOf,
} from '../../../common/raster/rect';
import { ring } from '../../../common/raster/region';
import { pointOf, rectOf, toRectl } from '../../core/convert';
import { call, tell } from '../../core/link';
import { perThread, requireQueue, shared, thread } from '../../core/program';
import { requireWindow } from '../../core/window';
import { endingReleases } from '../input/buttons';
import { keyIn } from '../input/keys';
import { runModalLoop } from './message-loop';

/** With TF_PARTINBOUNDARY, this much of the rectangle stays inside: enough to get hold of a title bar. */
const MARGIN = { x: 96, y: 24 };

const ARROWS: Record<number, { x: number; y: number; edge: number } | undefined> = {
  [os2.VK_LEFT]: { x: -1, y: 0, edge: os2.TF_LEFT },
  [os2.VK_RIGHT]: { x: 1, y: 0, edge: os2.TF_RIGHT },
  [os2.VK_UP]: { x: 0, y: 1, edge: os2.TF_TOP },
  [os2.VK_DOWN]: { x: 0, y: -1, edge: os2.TF_BOTTOM },
};

function moved(info: TRACKINFO, start: Rect, { x, y }: Point): Rect {
  const bounds = rectOf(info.rclBoundary);
  if (info.fs & (os2.TF_ALLINBOUNDARY | os2.TF_PARTINBOUNDARY)) {
    const isAll = (info.fs & os2.TF_ALLINBOUNDARY) !== 0;
    const spareX = isAll ? 0 : Math.max(widthOf(start) - MARGIN.x, 0);
    const spareY = isAll ? 0 : Math.max(heightOf(start) - MARGIN.y, 0);
    x = clamp(x, bounds.left - start.left - spareX, bounds.right - start.right + spareX);
    y = clamp(y, bounds.bottom - start.bottom - spareY, bounds.top - start.top + spareY);
  }
  return offset(start, x, y);
}

function sized(info: TRACKINFO, start: Rect, edges: number, { x, y }: Point): Rect {
  const [least, most] = [pointOf(info.ptlMinTrackSize), pointOf(info.ptlMaxTrackSize)];
  const bounds = rectOf(info.rclBoundary);
  const isBound = (info.fs & os2.TF_ALLINBOUNDARY) !== 0;
  const within = (size: number, room: number, axis: 'x' | 'y') =>
    clamp(size, least[axis], isBound ? Math.min(most[axis], room) : most[axis]);
  let { left, bottom, right, top } = start;
  if (edges & os2.TF_LEFT) left = right - within(right - left - x, right - bounds.left, 'x');
  else if (edges & os2.TF_RIGHT) right = left + within(right - left + x, bounds.right - left, 'x');
  if (edges & os2.TF_BOTTOM) bottom = top - within(top - bottom - y, top - bounds.bottom, 'y');
  else if (edges & os2.TF_TOP) top = bottom + within(top - bottom + y, bounds.top - bottom, 'y');
  return { left, bottom, right, top };
}

/** One run of moving or sizing a rectangle by mouse or keyboard. */
class Tracker {
  outcome?: boolean;
  private readonly start: Rect;
  private readonly releases = endingReleases();
  private edges: number;
  private distance: Point = { x: 0, y: 0 };
  /** Where the pointer was last. Unknown at first, when tracking starts from the keyboard. */
  private pointer?: Point;

  constructor(
    private readonly info: TRACKINFO,
    private readonly show: (rect: Rect) => void,
  ) {
    this.start = rectOf(info.rclTrack);
    this.edges = info.fs & os2.TF_MOVE;
    if (!(info.fs & os2.TF_SETPOINTERPOS)) this.pointer = thread.lastMessage?.point;
  }

  get rect(): Rect {
    const { info, start, edges, distance } = this;
    const snap = (value: number, grid: number) =>
      info.fs & os2.TF_GRID && grid > 1 ? Math.round(value / grid) * grid : value;
    const by = { x: snap(distance.x, info.cxGrid), y: snap(distance.y, info.cyGrid) };
    return edges === os2.TF_MOVE ? moved(info, start, by) : sized(info, start, edges, by);
  }

  private advance(dx: number, dy: number): void {
    this.distance = { x: this.distance.x + dx, y: this.distance.y + dy };
    this.show(this.rect);
  }

  private key(virtualKey: number): void {
    if (virtualKey === os2.VK_ESC) this.outcome = false;
    if (virtualKey === os2.VK_NEWLINE || virtualKey === os2.VK_ENTER) this.outcome = true;
    const arrow = ARROWS[virtualKey];
    if (!arrow) return;
    // The first arrow along an axis that has no edge yet chooses one.
    const axis = arrow.x ? os2.TF_LEFT | os2.TF_RIGHT : os2.TF_TOP | os2.TF_BOTTOM;
    if (!(this.edges & axis)) this.edges |= arrow.edge;
    else this.advance(arrow.x * this.info.cxKeyboard, arrow.y * this.info.cyKeyboard);
  }

  /** True for input, which all belongs to the tracking. */
  take({ msg, mp1, mp2, ptl }: QMSG): boolean {
    if (msg === os2.WM_CHAR) {
      const key = keyIn(mp1, mp2);
      if (key.isDown) this.key(key.virtualKey);
      return true;
    }
    if (msg === os2.WM_MOUSEMOVE) {
      const { x, y } = this.pointer ?? ptl;
      this.pointer = { ...ptl };
      this.advance(ptl.x - x, ptl.y - y);
    }
    if (this.releases.includes(msg)) this.outcome = true;
    return thread.lastMessage?.keys !== undefined;
  }
}

/** Lets the user move or size `info.rclTrack`, and calls `show` with each step. False if cancelled. */
export function track(hwnd: HWND, info: TRACKINFO, show: (rect: Rect) => void): boolean {
  const queue = requireQueue();
  const tracker = new Tracker(info, show);
  const capture = os2.HWND_THREADCAPTURE;
  const earlier = shared.capture;
  call('setCapture', queue, capture);
  try {
    show(tracker.rect);
    runModalLoop({
      isDone: () => tracker.outcome !== undefined || shared.capture !== capture,
      intercept: (qmsg) => tracker.take(qmsg),
      filterCode: os2.MSGF_TRACK,
      rawKeys: true,
    });
  } finally {
    call('setCapture', queue, earlier === hwnd ? earlier : 0);
  }
  if (tracker.outcome) toRectl(tracker.rect, info.rclTrack);
  return tracker.outcome ?? false;
}

const outline = perThread<{ show?(isShown: boolean): void }>(() => ({}));

/**
 * Shows an outline in `hwnd` that the user moves or sizes until the button that is held is
 * released, or Enter is pressed; `pti.rclTrack` is then the result. False after Esc.
 * @partial `hps` does not clip the outline, TF_SETPOINTERPOS does not move the pointer,
 * TF_VALIDATETRACKRECT is ignored, and only TF_ALLINBOUNDARY and TF_PARTINBOUNDARY apply the
 * boundary.
 */
export function WinTrackRect(hwnd: HWND, _hps: HPS | null, pti: TRACKINFO): boolean {
  const window = requireWindow(hwnd);
  const state = outline();
  if (state.show) return false;
  let region = ring(rectOf(pti.rclTrack), 0);
  let hidden = 0;
  const draw = () =>
    tell(
      'setMark',
      'track',
      thread.queue,
      hidden ? null : { hwnd: window, region, halftone: true },
    );
  state.show = (isShown) => {
    hidden = Math.max(hidden + (isShown ? -1 : 1), 0);
    draw();
  };
  try {
    return track(window, pti, (rect) => {
      region = ring(rect, pti.cxBorder | 0, pti.cyBorder | 0);
      draw();
    });
  } finally {
    state.show(false);
    state.show = undefined;
  }
}

/** Hides or shows the outline during WinTrackRect. Hiding counts. */
export function WinShowTrackRect(hwnd: HWND, fShow: BOOL): boolean {
  requireWindow(hwnd);
  outline().show?.(!!fShow);
  return outline().show !== undefined;
}
