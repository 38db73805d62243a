/** An executable's flat address space, with the protection of each page. */

import { PAGE_SIZE } from '../../../common/state/limits';

export const PAGE_SHIFT = 12;
export const MEMORY_SIZE = 0x2000_0000;

/** As on the processor, a page that allows any access can also be read and executed. */
export enum Access {
  None = 0,
  Read = 1,
  Write = 2,
  ReadWrite = 3,
}

export type FaultKind =
  'access' | 'instruction' | 'privileged' | 'divide' | 'overflow' | 'bound' | 'breakpoint';

const CAUSES: Record<Exclude<FaultKind, 'access'>, string> = {
  instruction: 'invalid instruction',
  privileged: 'privileged instruction',
  divide: 'division by zero, or a quotient that is too large',
  overflow: 'integer overflow',
  bound: 'array index out of bounds',
  breakpoint: 'breakpoint',
};

/** A processor exception. For an `access`, `address` is the first byte that was refused. */
export class Fault extends Error {
  constructor(
    readonly kind: FaultKind,
    readonly address = 0,
    readonly isWrite = false,
  ) {
    super(
      kind === 'access'
        ? `cannot ${isWrite ? 'write' : 'read'} memory at 0x${address.toString(16).padStart(8, '0')}`
        : CAUSES[kind],
    );
  }
}

/** Something derived from the bytes from `address` up to `end`, and void once they change. */
export interface Translation {
  readonly address: number;
  readonly end: number;
  drop(): void;
}

interface CodePage {
  /** Not zero for each byte that a translation was made from. */
  readonly isCode: Uint8Array;
  readonly translations: Set<Translation>;
}

const PAGE_COUNT = MEMORY_SIZE / PAGE_SIZE;
/** The limit tables cover all 4 GB, so that any address can index them. */
const LIMIT_COUNT = 2 ** (32 - PAGE_SHIFT);
const READ_LIMITS = MEMORY_SIZE;
const WRITE_LIMITS = READ_LIMITS + 4 * LIMIT_COUNT;
const PRIVATE_START = WRITE_LIMITS + 4 * LIMIT_COUNT;
const PRIVATE_END = PRIVATE_START + 0x100_0000;
const WASM_PAGE_SIZE = 0x1_0000;

const pageOf = (address: number) => Math.floor(address / PAGE_SIZE);

export class Memory {
  /** The program's bytes, followed by what only the processor sees. Untouched parts cost nothing. */
  readonly backing = new WebAssembly.Memory({
    initial: PRIVATE_END / WASM_PAGE_SIZE,
    maximum: PRIVATE_END / WASM_PAGE_SIZE,
  });
  readonly bytes: Uint8Array = new Uint8Array(this.backing.buffer, 0, MEMORY_SIZE);
  readonly view: DataView = new DataView(this.backing.buffer, 0, MEMORY_SIZE);

  /**
   * For each page, the address up to which an access that starts there needs no `check`. It reaches
   * into the next page if that allows the access too. Pages with translated code have no write limit,
   * nor have those whose next write is to be reported.
   */
  readonly readLimits = new Uint32Array(this.backing.buffer, READ_LIMITS, LIMIT_COUNT);
  readonly writeLimits = new Uint32Array(this.backing.buffer, WRITE_LIMITS, LIMIT_COUNT);

  /** Gets a page's address ahead of the first write to it since `reportWrites`. */
  onFirstWrite?: (page: number) => void;

  private readonly isReported = new Uint8Array(PAGE_COUNT);
  private readonly access = new Uint8Array(PAGE_COUNT);
  private readonly codePages = new Map<number, CodePage>();
  private privateUsed = PRIVATE_START;

  /** Sets the access of each page that the range touches, and drops code translated from them. */
  protect(address: number, size: number, access: Access): void {
    if (!(address >= 0 && size >= 0 && address + size <= MEMORY_SIZE)) {
      throw new RangeError(`${size} bytes at 0x${address.toString(16)} are outside the memory`);
    }
    if (size === 0) return;
    const first = pageOf(address);
    const last = pageOf(address + size - 1);
    this.access.fill(access, first, last + 1);
    if (access === Access.None) this.isReported.fill(0, first, last + 1);
    for (const page of this.codePages.keys()) {
      if (page >= first && page <= last) this.dropCode(page);
    }
    this.updateLimits(first, last);
  }

  accessAt(address: number): Access {
    const page = address >>> PAGE_SHIFT;
    return page < PAGE_COUNT ? this.access[page] : Access.None;
  }

  /** Throws a `Fault` unless the whole range allows the access. A write drops code made from it. */
  check(address: number, size: number, isWrite: boolean): void {
    if (size <= 0) return;
    const start = address >>> 0;
    const end = start + size;
    if (end <= (isWrite ? this.writeLimits : this.readLimits)[start >>> PAGE_SHIFT]) return;

    const needed = isWrite ? Access.Write : Access.ReadWrite;
    for (let at = start; at < end; at = (pageOf(at) + 1) * PAGE_SIZE) {
      if (!(this.accessAt(at) & needed)) throw new Fault('access', at, isWrite);
    }
    if (isWrite) this.noteWrite(start, size);
  }

  /** Call it ahead of a write that is known to be allowed. */
  noteWrite(start: number, size: number): void {
    const end = start + size;
    for (let page = pageOf(start); page * PAGE_SIZE < end; page++) {
      if (partOf(this.codePages.get(page), page, start, end)?.includes(1)) this.dropCode(page);
      if (!this.isReported[page]) continue;
      this.isReported[page] = 0;
      this.updateLimits(page, page);
      this.onFirstWrite?.(page * PAGE_SIZE);
    }
  }

  /** Has `onFirstWrite` told of the next write to each of these whole pages. */
  reportWrites(address: number, size: number): void {
    const [first, last] = [pageOf(address), pageOf(address + size - 1)];
    this.isReported.fill(1, first, last + 1);
    this.updateLimits(first, last);
  }

  /** Changes a page from outside the program, whatever its protection, and reports no write. */
  replacePage(address: number, bytes: Uint8Array): void {
    const page = pageOf(address);
    const isChanged = (byte: number, at: number) => byte !== this.bytes[address + at];
    if (this.codePages.has(page) && bytes.some(isChanged)) this.dropCode(page);
    this.bytes.set(bytes, address);
  }

  /** Has `translation` dropped when its bytes are written or their protection changes. */
  watch(translation: Translation): void {
    const { address, end } = translation;
    for (let page = pageOf(address); page * PAGE_SIZE < end; page++) {
      let code = this.codePages.get(page);
      if (!code) {
        code = { isCode: new Uint8Array(PAGE_SIZE), translations: new Set() };
        this.codePages.set(page, code);
        this.updateLimits(page, page);
      }
      partOf(code, page, address, end)?.fill(1);
      code.translations.add(translation);
    }
  }

  dropAllCode(): void {
    for (const page of this.codePages.keys()) this.dropCode(page);
  }

  /** Sets aside `size` bytes of `backing` that the program cannot reach, and gives their offset. */
  reservePrivate(size: number): number {
    if (this.privateUsed + size > PRIVATE_END) throw new RangeError('too many CPUs on one memory');
    this.privateUsed += size;
    return this.privateUsed - size;
  }

  private dropCode(page: number): void {
    const translations = this.codePages.get(page)?.translations ?? [];
    this.codePages.delete(page);
    this.updateLimits(page, page);
    for (const translation of translations) {
      this.codePages.get(pageOf(translation.address))?.translations.delete(translation);
      this.codePages.get(pageOf(translation.end - 1))?.translations.delete(translation);
      translation.drop();
    }
  }

  private updateLimits(first: number, last: number): void {
    const { readLimits, writeLimits } = this;
    const limit = (limits: Uint32Array, page: number) =>
      (page + (limits[page + 1] ? 2 : 1)) * PAGE_SIZE;
    for (let page = last; page >= Math.max(first - 1, 0); page--) {
      const isPlainData =
        this.access[page] & Access.Write && !this.codePages.has(page) && !this.isReported[page];
      readLimits[page] = this.access[page] ? limit(readLimits, page) : 0;
      writeLimits[page] = isPlainData ? limit(writeLimits, page) : 0;
    }
  }
}

/** The marks of those bytes from `start` up to `end` that lie in `page`. */
function partOf(code: CodePage | undefined, page: number, start: number, end: number) {
  const base = page * PAGE_SIZE;
  return code?.isCode.subarray(Math.max(start - base, 0), end - base);
}
