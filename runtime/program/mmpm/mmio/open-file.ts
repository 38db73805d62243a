// What an HMMIO stands for.

import * as os2 from '../../../common/abi/constants';
import type { HMMIO } from '../../../common/abi/structs';
import type { MPARAM } from '../../../common/abi/types';
import { Handles } from '../../core/handles';
import { codeOf, demand } from '../core/errors';
import type { Stream } from './stream';

/** What a file's format adds to its bytes. */
export interface Headers {
  length(): number;
  /** These return how many bytes they have used of `length`. */
  get(header: object, length: number): number;
  set?(header: object, length: number): number;
  /** Chooses the track that the others are about. */
  setTrack?(track: number): void;
}

export interface OpenFile {
  name: string;
  flags: number;
  stream: Stream;
  headers?: Headers;
  /** Turns from what the format gives to the file's own bytes. */
  goRaw?(): void;
  save?(): void;
  /** The program's own I/O procedure. */
  send?(message: number, first: MPARAM, second: MPARAM): number;
  lastError: number;
}

export const openFiles = new Handles<OpenFile>(os2.PMERR_INVALID_PARM);

export const WRITING = os2.MMIO_WRITE | os2.MMIO_READWRITE;

export function requireWritable({ flags }: OpenFile): void {
  demand(flags & WRITING, os2.MMIOERR_READ_ONLY_FILE);
}

/** The result of `work`; or `failure`, by default the error's code, which the file keeps. */
export function onFile(
  hmmio: HMMIO,
  work: (file: OpenFile) => number | void,
  failure?: number,
): number {
  const file = openFiles.find(hmmio);
  if (!file) return failure ?? os2.MMIOERR_INVALID_HANDLE;
  let result = 0;
  file.lastError = codeOf(() => (result = work(file) ?? 0), os2.MMIOERR_INVALID_PARAMETER);
  return file.lastError ? (failure ?? file.lastError) : result;
}
