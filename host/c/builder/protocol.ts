// What passes between the thread that builds and the one that asks it to.

import type { Progress } from '../progress';
import type { Stamps } from '../stamps';

/** All paths are absolute. */
export interface BuildRequest {
  inputs: string[];
  includeFolders: string[];
  defines: string[];
  optimizes: boolean;
  /** The compiler's warnings are wanted, so every source is compiled anew. */
  warns?: boolean;
}

export interface BuiltProgram {
  /** Where the executable would lie if OS/2's tools had built it. It need not exist. */
  path: string;
  /** In the cache: the executable, and then its DLLs. */
  files: string[];
  /** Those that matter at every start. */
  warnings: string[];
}

/** `stamps` has all that the build looked at, however it ended. */
export type BuildResult = { stamps: Stamps } & ({ program: BuiltProgram } | { failure: string });

export interface Results {
  build: BuildResult;
  /** The main file of each program in a folder and below it. */
  list: string[];
}

export type Job = { kind: 'build'; request: BuildRequest } | { kind: 'list'; folder: string };

export type FromBuilder =
  | { progress: Progress }
  | { chosen: string }
  | { warning: string }
  | { notice: string }
  | { result: Results[Job['kind']] };

/** Hears what a build does. */
export interface BuildListener {
  progress(progress: Progress): void;
  /** Says which files the program is built from. */
  chosen(description: string): void;
  /** One that is worth reading once. */
  warning(text: string): void;
  /** Something else that the user should read. */
  notice(text: string): void;
  /** The build has ended, in whatever way. */
  finish(): void;
}
