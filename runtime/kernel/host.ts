import type { PID } from '../common/abi/types';
import type { HostPath, HostPathLike } from '../common/base/paths';
import type { Capture } from '../common/display/protocol';
import type { Resource } from '../common/formats/res/resource';
import type { Glyph, Outline, Typeface } from '../common/raster/glyphs';
import type { Settings } from '../common/state/settings';
import type { HostClipboard } from './exchange/clipboard';
import type { FileHost } from './files/host';
import type { MediaHost } from './media/host';

export interface Clock {
  /** Milliseconds since the desktop started. */
  now(): number;
  /** Calls `wake` after `delay` ms, unless the returned function is called first. */
  schedule(delay: number, wake: () => void): () => void;
}

export interface Compiled {
  code: string;
  resources: Resource[];
  /** What is wrong with it but does not keep it from running, each with its file and line. */
  warnings: string[];
}

export interface PathRequest {
  title: string;
  kind: 'program' | 'icon' | 'folder';
  /** The file or folder to show first. By default, where the user last chose one. */
  start?: HostPathLike;
}

export interface ShellHost {
  readonly settings: Settings;
  readonly isSeamless: boolean;
  /** Returns why the settings could not be saved, or nothing. */
  change(change: Partial<Settings>): string | undefined;
  /** Calls `done` with what the user chose in the host's file dialog, or with an empty string. */
  choosePath?(request: PathRequest, done: (path: string) => void): void;
  shutDown(): void;
  /** The program that holds up a shutdown until the user ends it or cancels, or 0. */
  readonly lateProgram: PID;
  cancelShutDown(): void;
}

/** Output that is not being read as fast as it is written. */
export interface Backlog {
  /** Calls `done` when it has been read, or when nobody is left to read it. */
  onDrained(done: () => void): void;
}

/** All that the kernel needs from the world around it. */
export interface KernelHost {
  readonly clock: Clock;
  readonly clipboard?: HostClipboard;
  readonly files: FileHost;
  readonly media?: MediaHost;
  readonly shell?: ShellHost;
  /** There are display events to take from the kernel's screen. */
  displayChanged(): void;
  /** Starts a program and returns its process id, or 0 if there is no such program. */
  startProgram(name: HostPathLike, args: string[], startedBy: PID, folder?: HostPath): PID;
  /** Starts a port's exported function as a process of its own. 0 if there are too many. */
  startThread(program: PID, name: string, argument: unknown): PID;
  /** Ends a program with its threads, or one thread of a port, wherever it is. */
  stopProgram(pid: PID, exitCode?: number): void;
  /** Calls `done` when the thread of a process that has ended runs no more. */
  whenStopped(pid: PID, done: () => void): void;
  glyphs(typeface: Typeface, codePoints: number[]): Glyph[];
  outline(typeface: Typeface, codePoint: number): Outline;
  /** Calls `done` with pixels of the display, once all that was drawn is on it; null if it is gone. */
  readPixels(capture: Capture, done: (pixels: Uint32Array | null) => void): void;
  /** Calls `done` with a port's library as a script, or with what is wrong with it. */
  compile(path: HostPath, done: (result: Compiled | string) => void): void;
  print(stream: 'stdout' | 'stderr', text: string | Uint8Array, from?: PID): Backlog | undefined;
}
