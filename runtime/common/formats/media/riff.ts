// RIFF's chunks.

import { joinBytes, textAt, viewOf } from './media';

export interface Chunk {
  /** For a list, its type, such as `movi`. */
  id: string;
  isList: boolean;
  data: Uint8Array;
}

/** A chunk that claims more than there is gets what there is: recorders leave such files. */
export function* chunksIn(bytes: Uint8Array): Generator<Chunk> {
  const view = viewOf(bytes);
  for (let at = 0; at + 8 <= bytes.length;) {
    const id = textAt(bytes, at);
    const size = view.getUint32(at + 4, true);
    const data = bytes.subarray(at + 8, at + 8 + size);
    const isList = id === 'LIST' || id === 'RIFF';
    yield isList ? { id: textAt(data, 0), isList, data: data.subarray(4) } : { id, isList, data };
    at += 8 + size + (size & 1);
  }
}

export function findChunk(bytes: Uint8Array, id: string): Uint8Array | undefined {
  for (const chunk of chunksIn(bytes)) if (chunk.id === id) return chunk.data;
  return undefined;
}

/** The form type, such as `WAVE`, if this is a RIFF file. */
export const formOf = (bytes: Uint8Array): string | undefined =>
  textAt(bytes, 0) === 'RIFF' ? textAt(bytes, 8) : undefined;

/** A RIFF file's chunks. The size in its header is often wrong, and is not needed. */
export const bodyOf = (bytes: Uint8Array): Uint8Array => bytes.subarray(12);

export const latin1 = (text: string): Uint8Array =>
  Uint8Array.from(text, (character) => character.charCodeAt(0));

export const words = (...values: number[]): Uint8Array =>
  new Uint8Array(Uint32Array.from(values).buffer);

export function chunk(id: string, ...parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  return joinBytes([latin1(id), words(size), ...parts, new Uint8Array(size & 1)]);
}
