// An open device as its program knows it. Its motion is the kernel's business.

import * as os2 from '../../../common/abi/constants';
import type { HWND } from '../../../common/abi/types';
import type { Media, Video, WaveFormat } from '../../../common/formats/media/media';
import { pcmFormat } from '../../../common/formats/media/wave';
import type { Rect } from '../../../common/raster/rect';
import type { Mark, Play } from '../../../kernel/media/player';
import { onErrand } from '../../core/errands';
import { call } from '../../core/link';
import { perProgram, table, thread } from '../../core/program';
import { ownWindow } from '../../core/window';
import { WinUpdateWindow } from '../../win/painting/update';
import { setPosition } from '../../win/placement/position';
import { setText } from '../../win/windows/text';
import { demand, refuse } from './errors';
import { VideoWindow } from './video-window';

export const WAVE = os2.MCI_DEVTYPE_WAVEFORM_AUDIO;
export const SEQUENCER = os2.MCI_DEVTYPE_SEQUENCER;
export const VIDEO = os2.MCI_DEVTYPE_DIGITAL_VIDEO;

/** The most that a program's devices may keep in the kernel together. */
const MAX_LOADED_BYTES = 512 << 20;
const NOTE_BYTES = 128;

export const devices = perProgram(() => new Map<number, Device>());

onErrand('mediaEnded', (id: number) => devices().get(id)?.onEnded?.());

export const typeFor = ({ video, sound }: Media): number =>
  video ? VIDEO : sound?.decoder === 'synthesizer' ? SEQUENCER : WAVE;

function sizeOf({ sound, video }: Media): number {
  const bytesOf = (track?: Media['sound'] | Video['source']) =>
    track?.decoder === 'pcm'
      ? track.samples
      : track?.decoder === 'ultimotion'
        ? track.frames[0]
        : track && 'bytes' in track
          ? track.bytes
          : undefined;
  const buffers = new Set([bytesOf(sound)?.buffer, bytesOf(video?.source)?.buffer]);
  const notes = sound?.decoder === 'synthesizer' ? sound.notes.length : 0;
  return [...buffers].reduce((sum, buffer) => sum + (buffer?.byteLength ?? 0), NOTE_BYTES * notes);
}

export class Device {
  readonly id: number;
  /** What command strings may call it, in lower case. */
  readonly names = new Set<string>();
  /** Undefined while nothing is loaded. */
  file?: string;
  duration = 0;
  format: WaveFormat = pcmFormat(22_050, 1, 8);
  video?: Omit<Video, 'source'>;
  /** Runs the memory playlist, if that is what is loaded. */
  playlist?: () => { media: Media; marks: Mark[] };
  timeFormat = os2.MCI_FORMAT_MMTIME;
  readonly sides = [0, 1].map(() => ({ level: 100, isOn: true }));
  readonly cuePoints = new Map<number, Mark>();
  private playlistMarks: Mark[] = [];
  /** The program's window for the video, and the part of it to fill. */
  viewport: HWND = 0;
  destination?: Rect;
  isVideoOn = true;
  parent: HWND = os2.HWND_DESKTOP;
  title?: string;
  window?: VideoWindow;
  /** The default window comes up with the next play. */
  showsWindow = true;
  onEnded?: () => void;
  private loadedBytes = 0;

  constructor(
    readonly type: number,
    readonly callback: HWND = 0,
  ) {
    const id = call('mediaOpen', type, callback);
    if (id === 'locked') refuse(os2.MCIERR_DEVICE_LOCKED);
    if (id === 'full') refuse(os2.MCIERR_OUT_OF_MEMORY);
    devices().set((this.id = id), this);
  }

  get status() {
    return call('mediaStatus', this.id);
  }

  /** The window in which the video shows. */
  get videoWindow(): HWND {
    return this.viewport || (this.window?.client ?? 0);
  }

  load(file: string, media: Media): void {
    demand(typeFor(media) === this.type, os2.MCIERR_INVALID_MEDIA_TYPE);
    const { video, format, duration } = media;
    this.hand(media);
    Object.assign(this, { file, duration, format: format ?? this.format, playlist: undefined });
    this.video = video && { width: video.width, height: video.height, frameRate: video.frameRate };
    this.cuePoints.clear();
    this.playlistMarks = [];
    call('mediaSet', this.id, { marks: [], advise: null });
    if (this.window) this.fitWindow();
  }

  private hand(media: Media): void {
    const others = [...devices().values()].filter((device) => device !== this);
    const size = sizeOf(media);
    demand(
      others.reduce((sum, each) => sum + each.loadedBytes, size) <= MAX_LOADED_BYTES,
      os2.MCIERR_OUT_OF_MEMORY,
    );
    call('mediaLoad', this.id, media);
    this.loadedBytes = size;
  }

  /** A playlist is read when it is to be played, since programs fill it in until then. */
  runPlaylist(): void {
    if (!this.playlist) return;
    const { mode, position } = this.status;
    if (mode !== 'stopped') return;
    const { media, marks } = this.playlist();
    this.hand(media);
    call('mediaStop', this.id, Math.min(position, media.duration));
    [this.duration, this.playlistMarks] = [media.duration, marks];
    this.applyMarks();
  }

  play(play: Play): void {
    if (this.video && !this.viewport) this.showWindow();
    // Programs make their video window hidden, and count on playing to show it.
    else if (this.video && ownWindow(this.viewport)) setPosition(this.viewport, os2.SWP_SHOW);
    call('mediaPlay', this.id, { ...play, queue: this.onEnded && thread.queue });
  }

  stop(position?: number): void {
    call('mediaStop', this.id, position);
  }

  applyVolume(): void {
    const [left, right] = this.sides.map(({ level, isOn }) => (isOn ? level / 100 : 0));
    call('mediaSet', this.id, { volume: [left, right] });
  }

  applyMarks(): void {
    call('mediaSet', this.id, { marks: [...this.cuePoints.values(), ...this.playlistMarks] });
  }

  applyViewport(): void {
    const hwnd = this.isVideoOn ? this.videoWindow : 0;
    call('mediaSet', this.id, { viewport: { hwnd, rect: this.destination } });
  }

  /** The default window, which is made when it is first wanted. */
  defaultWindow(): VideoWindow {
    if (this.window?.exists) return this.window;
    demand(thread.queue, os2.MCIERR_NOT_IN_PM_SESSION);
    const window = VideoWindow.create(this.parent, () => {
      this.stop();
      setPosition(window.frame, os2.SWP_HIDE);
    });
    this.window = window;
    this.fitWindow();
    this.applyViewport();
    return window;
  }

  private fitWindow(): void {
    if (!this.window?.exists) return;
    if (this.video) this.window.fit(this.video);
    setText(this.window.frame, this.title ?? this.file?.split(/[\\/:+]/).at(-1) ?? '');
  }

  showWindow(): void {
    const { frame } = this.defaultWindow();
    if (!this.showsWindow || table.hasStyle(frame, os2.WS_VISIBLE)) return;
    setPosition(frame, os2.SWP_SHOW | os2.SWP_ZORDER, { hwndInsertBehind: os2.HWND_TOP });
    WinUpdateWindow(frame);
  }

  close(): void {
    if (!devices().delete(this.id)) return;
    call('mediaClose', this.id);
    this.window?.destroy();
  }
}
