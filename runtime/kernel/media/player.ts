// One open media device. Its position follows the kernel's clock, in both hosts alike, and the
// display follows it. Times are ms into the media.

import * as os2 from '../../common/abi/constants';
import { MAKEULONG } from '../../common/abi/macros';
import type { HMQ, HWND } from '../../common/abi/types';
import type { MediaEvent, SoundChange } from '../../common/display/media';
import type { Media } from '../../common/formats/media/media';
import type { Process } from '../core/process';
import type { Kernel } from '../kernel';
import { frameAt, VideoView, type Viewport } from './video-view';

/** A message to post when the position passes `at`, with that position unless it has a `value`. */
export interface Mark {
  at: number;
  hwnd: HWND;
  msg: number;
  user: number;
  value?: number;
}

/** Where MM_MCINOTIFY goes, and what it names. */
export interface Callback {
  hwnd: HWND;
  user: number;
  device: number;
}

export interface Play {
  from?: number;
  to?: number;
  repeats?: boolean;
  callback?: Callback;
  /** A queue that gets the errand `mediaEnded`. */
  queue?: HMQ;
}

export interface Settings {
  /** From 0 to 1. */
  volume: [left: number, right: number];
  viewport: Viewport;
  /** MM_MCIPOSITIONCHANGE at each multiple of `at`. */
  advise: Mark | null;
  marks: Mark[];
}

export type Mode = 'playing' | 'paused' | 'stopped';

/** No timer of a player runs faster than this many ms. */
const SHORTEST_WAIT = 5;

export class Player {
  settings: Settings = { volume: [1, 1], viewport: { hwnd: 0 }, advise: null, marks: [] };
  /** False while another program has the device to itself. Time then stands still. */
  isActive = true;
  private media: Media = { duration: 0 };
  private view?: VideoView;
  private current?: Play & { from: number; to: number; isPaused: boolean };
  private position = 0;
  private movedAt = 0;
  private jumps = 0;
  /** The marks at the very position are yet to be posted. */
  private isFresh = false;
  private cancelAlarm?: () => void;

  constructor(
    private readonly kernel: Kernel,
    readonly id: number,
    readonly process: Process,
    readonly type: number,
    /** The window that hears when the device is lost and gained. */
    private readonly hwnd: HWND,
    private readonly masterVolume: () => number,
  ) {
    this.announce();
  }

  private get isMoving(): boolean {
    return this.isActive && this.current?.isPaused === false;
  }

  status(): { mode: Mode; position: number; isActive: boolean } {
    this.advance();
    const { current, position, isActive } = this;
    return {
      mode: !current ? 'stopped' : current.isPaused ? 'paused' : 'playing',
      position,
      isActive,
    };
  }

  load(media: Media): void {
    this.close();
    [this.media, this.position] = [media, 0];
    this.view = media.video && new VideoView(this.kernel, this.id, media.video);
    this.replay();
  }

  /** Tells a display that knows nothing. */
  replay(): void {
    this.view?.close();
    if (this.media.sound) this.tell({ op: 'load', sound: this.media.sound });
    this.set({});
    this.change(() => undefined);
  }

  set(settings: Partial<Settings>): void {
    this.advance();
    Object.assign(this.settings, settings);
    const [left, right] = this.settings.volume.map((level) => level * this.masterVolume());
    this.tell({ op: 'volume', left, right });
    this.schedule();
  }

  play(play: Play): void {
    this.change(() => {
      this.finish(os2.MCI_NOTIFY_SUPERSEDED);
      const { from = this.position, to = this.media.duration } = play;
      this.current = { ...play, from, to: Math.max(from, to), isPaused: false };
      [this.position, this.isFresh] = [from, true];
    });
  }

  pause(isPaused: boolean): void {
    if (this.current?.isPaused !== !isPaused) return;
    this.change(() => this.current && (this.current.isPaused = isPaused));
  }

  stop(position?: number): void {
    this.change(() => {
      this.finish(os2.MCI_NOTIFY_ABORTED);
      this.position = position ?? this.position;
    });
  }

  setActive(isActive: boolean): void {
    if (isActive === this.isActive) return;
    this.change(() => (this.isActive = isActive));
    this.announce();
  }

  close(): void {
    this.stop();
    this.tell({ op: 'close' });
    for (const event of this.view?.close() ?? []) this.kernel.screen.emit(event);
  }

  videoEvents(): MediaEvent[] {
    const { media, current, isMoving: isPlaying, jumps } = this;
    const end = Math.min(current?.to ?? Infinity, media.duration - 0.01);
    const position = Math.max(Math.min(this.position + this.elapsed(), end), 0);
    return this.view?.update(this.settings.viewport, { position, isPlaying, jumps }) ?? [];
  }

  private elapsed(): number {
    return this.isMoving ? this.kernel.host.clock.now() - this.movedAt : 0;
  }

  private announce(): void {
    const event = this.isActive ? os2.MCI_GAINING_USE : os2.MCI_LOSING_USE;
    this.post(this.hwnd, os2.MM_MCIPASSDEVICE, this.id, event);
  }

  private tell(change: SoundChange): void {
    if (this.media.sound) this.kernel.screen.emit({ type: 'sound', id: this.id, change });
  }

  private post(hwnd: HWND, msg: number, mp1: number, mp2: number): void {
    const queue = this.kernel.queues.ofWindow(hwnd);
    if (queue) this.kernel.queues.post(queue, hwnd, msg, mp1, mp2);
  }

  /** Makes a change to the motion, and has the display follow it. */
  private change(work: () => unknown): void {
    this.advance();
    const wasMoving = this.isMoving;
    work();
    this.movedAt = this.kernel.host.clock.now();
    if (this.isMoving) this.startSound();
    else if (wasMoving) this.tell({ op: 'stop' });
    this.jumps++;
    this.schedule();
  }

  private startSound(): void {
    const { position: from, current, media } = this;
    this.tell({
      op: 'play',
      from,
      to: current && current.to < media.duration ? current.to : undefined,
    });
  }

  private finish(code: number): void {
    const { kernel, current } = this;
    if (!current) return;
    this.current = undefined;
    const { callback: to, queue = 0 } = current;
    if (to)
      this.post(
        to.hwnd,
        os2.MM_MCINOTIFY,
        MAKEULONG(code, to.user),
        MAKEULONG(to.device, os2.MCI_PLAY),
      );
    kernel.queues.notify(kernel.queues.find(queue), { name: 'mediaEnded', args: [this.id] });
    kernel.wake(this.process);
  }

  /** Brings the position up to the clock, and posts what it has passed. */
  private advance(): void {
    const { current, position: before, settings } = this;
    if (!current || !this.isMoving) return;
    this.position = Math.min(before + this.elapsed(), current.to);
    this.movedAt = this.kernel.host.clock.now();

    const isPassed = ({ at }: Mark) =>
      at <= this.position && (at > before || (this.isFresh && at === before));
    const passed = settings.marks.filter(isPassed);
    if (settings.advise) {
      const at = Math.floor(this.position / settings.advise.at) * settings.advise.at;
      if (at > before) passed.push({ ...settings.advise, at });
    }
    for (const { hwnd, msg, user, at, value } of passed.sort((a, b) => a.at - b.at))
      this.post(hwnd, msg, MAKEULONG(user, this.id), value ?? Math.round(3 * at));
    this.isFresh = false;

    if (this.position < current.to) return;
    this.jumps++;
    if (!current.repeats) return this.finish(os2.MCI_NOTIFY_SUCCESSFUL);
    [this.position, this.isFresh] = [current.from, true];
    this.startSound();
  }

  private schedule(): void {
    const { kernel, current, position, settings, media } = this;
    this.cancelAlarm?.();
    if (this.view) kernel.host.displayChanged();
    if (!current || !this.isMoving) return;
    const { video } = media;
    const { advise, marks } = settings;
    const moments = [
      advise ? (Math.floor(position / advise.at) + 1) * advise.at : Infinity,
      video ? (1000 * (frameAt(video, position) + 1)) / video.frameRate : Infinity,
      ...marks
        .map(({ at }) => at)
        .filter((at) => at > position || (this.isFresh && at === position)),
    ];
    const delay = Math.max(Math.ceil(Math.min(current.to, ...moments) - position), SHORTEST_WAIT);
    this.cancelAlarm = kernel.host.clock.schedule(delay, () => {
      this.advance();
      this.schedule();
      kernel.settle();
    });
  }
}
