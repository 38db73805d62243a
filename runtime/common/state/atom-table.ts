// An atom table. The kernel keeps the system's, and each program its private ones.

import type { Quota } from '../../kernel/core/quotas';
import * as os2 from '../abi/constants';
import { HIUSHORT, LOUSHORT } from '../abi/macros';
import { check, fail } from '../abi/pm-error';
import type { ATOM, PID } from '../abi/types';

export const FIRST_STRING_ATOM = 0xc000;
const STRING_ATOMS = 0x4000;
const MAX_NAME = 255;
const INTEGER_USAGE = 0xffff;
const INTEGER_LENGTH = '#49151'.length;

/** Holds the counts of programs that have ended. */
const NOBODY: PID = -1;

/** A name, or what MAKEINTATOM makes of an atom. */
export type AtomName = string | number;

interface Entry {
  atom: ATOM;
  name: string;
  /** The use count, by the program that added it. */
  counts: Map<PID, number>;
}

const isInteger = (atom: ATOM) => atom > 0 && atom < FIRST_STRING_ATOM;

/** The atom that a name gives directly, or else the string to look up. */
function parse(name: AtomName): ATOM | string {
  if (typeof name === 'number') {
    check(HIUSHORT(name) === 0xffff, os2.PMERR_INVALID_ATOM_NAME);
    return LOUSHORT(name) || fail(os2.PMERR_INVALID_INTEGER_ATOM);
  }
  check(name.length > 0 && name.length <= MAX_NAME, os2.PMERR_INVALID_ATOM_NAME);
  if (name.startsWith('!')) return name.charCodeAt(1) || fail(os2.PMERR_INVALID_ATOM_NAME);
  if (!name.startsWith('#')) return name;
  const atom = Number(name.slice(1));
  check(/^#\d+$/.test(name) && isInteger(atom), os2.PMERR_INVALID_INTEGER_ATOM);
  return atom;
}

export class AtomTable {
  private readonly byAtom = new Map<ATOM, Entry>();
  private readonly byName = new Map<string, Entry>();
  /** Atoms are given out in turn, so that a stale one does not soon stand for another name. */
  private turn = 0;

  /** `quota` counts the names in which each program has a share. */
  constructor(private readonly quota?: Quota) {}

  private entry(atom: ATOM): Entry {
    return this.byAtom.get(atom) ?? fail(os2.PMERR_INVALID_ATOM);
  }

  private forgetIfUnused({ atom, name, counts }: Entry): void {
    if (counts.size) return;
    this.byAtom.delete(atom);
    this.byName.delete(name);
  }

  private create(name: string): ATOM {
    if (this.byAtom.size === STRING_ATOMS) this.reclaim();
    check(this.byAtom.size < STRING_ATOMS, os2.PMERR_HEAP_MAX_SIZE_REACHED);
    while (this.byAtom.has(FIRST_STRING_ATOM + this.turn)) this.advance();
    const entry = { atom: FIRST_STRING_ATOM + this.turn, name, counts: new Map<PID, number>() };
    this.advance();
    this.byAtom.set(entry.atom, entry);
    this.byName.set(name, entry);
    return entry.atom;
  }

  private advance(): void {
    this.turn = (this.turn + 1) % STRING_ATOMS;
  }

  private reclaim(): void {
    for (const entry of this.byAtom.values()) {
      if (entry.counts.delete(NOBODY)) this.forgetIfUnused(entry);
    }
  }

  /** As in PM, atoms outlive the program that added them; but only until the table is full. */
  orphan(pid: PID): void {
    for (const { counts } of this.byAtom.values()) {
      const count = counts.get(pid);
      if (!count) continue;
      counts.delete(pid);
      this.quota?.give(pid);
      counts.set(NOBODY, count + (counts.get(NOBODY) ?? 0));
    }
  }

  add(name: AtomName, pid: PID): ATOM {
    const key = parse(name);
    if (typeof key === 'number' && isInteger(key)) return key;
    const known = typeof key === 'string' ? this.byName.get(key) : this.entry(key);
    const isFirstShare = !known?.counts.has(pid);
    check(!isFirstShare || this.quota?.allows(pid) !== false, os2.PMERR_HEAP_MAX_SIZE_REACHED);
    const { atom, counts } = known ?? this.entry(this.create(String(key)));
    if (isFirstShare) this.quota?.take(pid);
    counts.set(pid, (counts.get(pid) ?? 0) + 1);
    return atom;
  }

  find(name: AtomName): ATOM {
    const key = parse(name);
    if (typeof key === 'number') return isInteger(key) ? key : this.entry(key).atom;
    return this.byName.get(key)?.atom ?? fail(os2.PMERR_ATOM_NAME_NOT_FOUND);
  }

  /** A program that holds no count of its own gives up another's, as when it was handed the atom. */
  delete(atom: ATOM, pid: PID): void {
    if (isInteger(atom)) return;
    const entry = this.entry(atom);
    const { counts } = entry;
    const [holder] = [pid, NOBODY, ...counts.keys()].filter((each) => counts.has(each));
    const left = (counts.get(holder) ?? 0) - 1;
    if (left > 0) counts.set(holder, left);
    else counts.delete(holder);
    if (left <= 0 && holder !== NOBODY) this.quota?.give(holder);
    this.forgetIfUnused(entry);
  }

  describe(atom: ATOM): { name: string; length: number; usage: number } {
    if (isInteger(atom)) return { name: `#${atom}`, length: INTEGER_LENGTH, usage: INTEGER_USAGE };
    const { name, counts } = this.entry(atom);
    const usage = [...counts.values()].reduce((sum, count) => sum + count, 0);
    return { name, length: name.length, usage };
  }
}
