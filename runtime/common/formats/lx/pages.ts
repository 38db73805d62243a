// An executable's pages, plain or packed, and the resources in them.

import { Reader } from '../../base/bytes';
import type { Resource } from '../res/resource';
import { LX_PAGE, LxField, type LxFile, type LxObject } from './header';

enum PageKind {
  Plain,
  Iterated,
  Invalid,
  Zeroed,
  Range,
  Compressed,
}

/** Fills a page from the start, and refuses to go past its end. */
class PageWriter {
  private length = 0;

  constructor(
    private readonly page: Uint8Array,
    private readonly reader: Reader,
  ) {}

  private claim(size: number): number {
    if (this.length + size > LX_PAGE) this.reader.fail('a packed page holds more than a page');
    return (this.length += size) - size;
  }

  repeat(bytes: Uint8Array, times = 1): void {
    const start = this.claim(bytes.length * times);
    for (let i = 0; bytes.length && i < times; i++) this.page.set(bytes, start + i * bytes.length);
  }

  /** Copies what lies `distance` back, which may overlap what is being written. */
  recall(distance: number, size: number): void {
    const start = this.claim(size);
    if (size && distance > start)
      this.reader.fail('a packed page refers to bytes before its start');
    for (let at = start; at < start + size; at++) this.page[at] = this.page[at - distance];
  }
}

/** EXEPACK 1: runs of a repeated pattern. */
function unpackIterated(reader: Reader, writer: PageWriter): void {
  for (let times; !reader.atEnd && (times = reader.word());)
    writer.repeat(reader.bytes(reader.word()), times);
}

/** EXEPACK 2: the two low bits of a code say how it mixes new bytes with earlier ones. */
function unpackCompressed(reader: Reader, writer: PageWriter): void {
  while (!reader.atEnd) {
    const first = reader.byte();
    if (first === 0) {
      const times = reader.byte();
      if (times) writer.repeat(reader.bytes(1), times);
    } else if ((first & 3) === 0) writer.repeat(reader.bytes(first >> 2));
    else {
      const code = first | (reader.byte() << 8) | ((first & 3) === 3 ? reader.byte() << 16 : 0);
      const [fresh, size, distance] = [
        [(code >> 2) & 3, ((code >> 4) & 7) + 3, code >> 7],
        [0, ((code >> 2) & 3) + 3, code >> 4],
        [(code >> 2) & 15, (code >> 6) & 63, code >> 12],
      ][(first & 3) - 1];
      writer.repeat(reader.bytes(fresh));
      writer.recall(distance, size);
    }
  }
}

function readPage(file: LxFile, index: number, page: Uint8Array): void {
  const row = file.table(LxField.pages);
  row.skip(8 * index);
  const [offset, size, kind] = [row.long(), row.word(), row.word()];
  if (kind === PageKind.Zeroed || kind === PageKind.Invalid) return;
  const base =
    (kind === PageKind.Iterated && file.field(LxField.iteratedData)) || file.field(LxField.data);
  const data = new Reader(
    row.at(base + offset * 2 ** file.field(LxField.pageShift)).bytes(size),
    'executable',
  );
  const writer = new PageWriter(page, data);
  if (kind === PageKind.Plain) writer.repeat(data.data);
  else if (kind === PageKind.Iterated) unpackIterated(data, writer);
  else if (kind === PageKind.Compressed) unpackCompressed(data, writer);
  else row.fail(`page ${index + 1} has the unknown kind ${kind}`);
}

/** Fills zeroed memory that has room for the object's size in whole pages. */
export function readObject(
  file: LxFile,
  { firstPage, pageCount }: LxObject,
  target: Uint8Array,
): void {
  for (let page = 0; page < pageCount; page++)
    readPage(file, firstPage + page, target.subarray(page * LX_PAGE, (page + 1) * LX_PAGE));
}

export function readLxResources(file: LxFile): Resource[] {
  const reader = file.table(LxField.resources);
  const contents = new Map<number, Uint8Array>();
  const resources: Resource[] = [];
  for (let left = Math.min(file.field(LxField.resourceCount), 0x10000); left > 0; left--) {
    const [type, id, size, index, offset] = [
      reader.word(),
      reader.word(),
      reader.long(),
      reader.word(),
      reader.long(),
    ];
    const object = file.objects[index - 1] ?? reader.fail(`resource ${id} lies in no object`);
    const bytes = contents.get(index) ?? new Uint8Array(Math.ceil(object.size / LX_PAGE) * LX_PAGE);
    if (!contents.has(index)) readObject(file, object, bytes);
    contents.set(index, bytes);
    if (offset + size > bytes.length) reader.fail(`resource ${id} reaches out of its object`);
    resources.push({ type, id, flags: 0, data: bytes.subarray(offset, offset + size) });
  }
  return resources;
}
