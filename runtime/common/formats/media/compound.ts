// RIFF compound files: a table of contents (CTOC), and the elements that it names (CGRP).

import { decodeText } from '../../base/codepage';
import { expect, textAt, viewOf } from './media';
import { bodyOf, findChunk, formOf } from './riff';

const CTOC_HEADER_SIZE = 36;
const CTOC_ENTRY_SIZE = 24;

/** The element of that name, in any letter case. Undefined if the file has none such. */
export function findElement(bytes: Uint8Array, name: string): Uint8Array | undefined {
  const [contents, group] = ['CTOC', 'CGRP'].map((id) => findChunk(bodyOf(bytes), id));
  expect(formOf(bytes) && contents && group, 'It is not a RIFF compound file.');
  expect(contents.length >= CTOC_HEADER_SIZE, 'Its table of contents is cut short.');
  const view = viewOf(contents);
  const [first, count] = [view.getUint32(0, true), view.getUint32(4, true)];
  const [entrySize, nameSize, , extraFields] = [28, 30, 32, 34].map((at) =>
    view.getUint16(at, true),
  );
  const nameAt = CTOC_ENTRY_SIZE + 4 * extraFields;
  expect(
    entrySize >= nameAt + nameSize && first + count * entrySize <= contents.length,
    'Its table of contents is damaged.',
  );
  for (let at = first; at < first + count * entrySize; at += entrySize) {
    const [found] = decodeText(contents.subarray(at + nameAt, at + nameAt + nameSize)).split('\0');
    const isGone = ['DEL ', 'FREE'].includes(textAt(contents, at + 8));
    if (isGone || found.toUpperCase() !== name.toUpperCase()) continue;
    const [offset, size] = [view.getUint32(at, true), view.getUint32(at + 4, true)];
    expect(offset + size <= group.length, `Its element ${name} is cut short.`);
    return group.subarray(offset, offset + size);
  }
  return undefined;
}
