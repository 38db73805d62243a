// How often each page of the executables' shared memory has been changed. Counts for groups of
// pages, and one for all, let a reader find the changed pages without looking at the others.

import { PAGE_SIZE, SHARED_END, SHARED_START } from './limits';

const PAGES = (SHARED_END - SHARED_START) / PAGE_SIZE;
const GROUP = 128;

/** Where each kind of count begins. */
const [ALL, GROUPS, SINGLES] = [0, 1, 1 + PAGES / GROUP];

const pageOf = (address: number) => (address - SHARED_START) / PAGE_SIZE;

/** One thread's view of the counts. Addresses are those at which pages begin. */
export class PageVersions {
  private readonly counts: Int32Array;
  private readonly seen = new Int32Array(SINGLES + PAGES);

  constructor(readonly buffer = new SharedArrayBuffer(4 * (SINGLES + PAGES))) {
    this.counts = new Int32Array(buffer);
  }

  /** For a new block, none of whose pages has been changed. */
  clear(address: number, size: number): void {
    this.counts.fill(0, SINGLES + pageOf(address), SINGLES + pageOf(address + size));
  }

  /** Call it once the page's bytes are in place. */
  raise(address: number): void {
    const page = pageOf(address);
    for (const index of [SINGLES + page, GROUPS + Math.floor(page / GROUP), ALL])
      Atomics.add(this.counts, index, 1);
  }

  /** Whether the page has been changed since its block was made. */
  isUsed(address: number): boolean {
    const index = SINGLES + pageOf(address);
    this.isNews(index);
    return this.seen[index] !== 0;
  }

  /** The pages that have been changed since this was last asked. */
  takeChanged(): number[] {
    const changed: number[] = [];
    if (!this.isNews(ALL)) return changed;
    for (let first = 0; first < PAGES; first += GROUP) {
      if (!this.isNews(GROUPS + first / GROUP)) continue;
      for (let page = first; page < first + GROUP; page++)
        if (this.isNews(SINGLES + page)) changed.push(SHARED_START + page * PAGE_SIZE);
    }
    return changed;
  }

  private isNews(index: number): boolean {
    const before = this.seen[index];
    this.seen[index] = Atomics.load(this.counts, index);
    return this.seen[index] !== before;
  }
}
