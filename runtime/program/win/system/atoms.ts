import { PMERR_INVALID_HATOMTBL } from '../../../common/abi/constants';
import { fail, PmError } from '../../../common/abi/pm-error';
import type { ATOM, HATOMTBL, Ref } from '../../../common/abi/types';
import { type AtomName, AtomTable } from '../../../common/state/atom-table';
import { fillBuffer } from '../../core/convert';
import { Handles } from '../../core/handles';
import { call } from '../../core/link';
import { program } from '../../core/program';

const SYSTEM_TABLE: HATOMTBL = 0x0a70_0001;

type Atoms = Pick<AtomTable, 'add' | 'find' | 'delete' | 'describe'>;

const systemAtoms: Atoms = {
  add: (name) => call('addAtom', name),
  find: (name) => call('findAtom', name),
  delete: (atom) => call('deleteAtom', atom),
  describe: (atom) => call('describeAtom', atom),
};

const privateTables = new Handles<AtomTable>(PMERR_INVALID_HATOMTBL);

const tableOf = (handle: HATOMTBL): Atoms =>
  handle === SYSTEM_TABLE ? systemAtoms : privateTables.require(handle);

/** The two deleting functions return 0, or on failure what they were asked to delete. */
function deleting(subject: number, work: () => unknown): number {
  try {
    work();
    return 0;
  } catch (error) {
    if (error instanceof PmError) fail(error.code, subject);
    throw error;
  }
}

/** The table that all programs share, for clipboard and DDE formats and agreed messages. */
export function WinQuerySystemAtomTable(): HATOMTBL {
  return SYSTEM_TABLE;
}

/** Makes a table for this program alone. It grows as needed, so both sizes are ignored. */
export function WinCreateAtomTable(_cbInitial: number, _cBuckets: number): HATOMTBL {
  return privateTables.add(new AtomTable());
}

/** Returns 0, or the handle if it is not a private table's. */
export function WinDestroyAtomTable(hAtomTbl: HATOMTBL | null): HATOMTBL {
  return hAtomTbl ? deleting(hAtomTbl, () => privateTables.remove(hAtomTbl)) : 0;
}

/** Adds a name, or counts one more use of it. `'#12'` and `MAKEINTATOM(12)` are the atom 12. */
export function WinAddAtom(hAtomTbl: HATOMTBL, pszAtomName: AtomName): ATOM {
  return tableOf(hAtomTbl).add(pszAtomName, program.pid);
}

/** The atom of a name, in which letter case matters; or 0. */
export function WinFindAtom(hAtomTbl: HATOMTBL, pszAtomName: AtomName): ATOM {
  return tableOf(hAtomTbl).find(pszAtomName);
}

/** Counts one use less, and removes the name after the last. Returns 0, or on failure the atom. */
export function WinDeleteAtom(hAtomTbl: HATOMTBL, atom: ATOM): ATOM {
  return deleting(atom, () => tableOf(hAtomTbl).delete(atom, program.pid));
}

/** The length of the atom's name, which is always 6 for an integer atom. */
export function WinQueryAtomLength(hAtomTbl: HATOMTBL, atom: ATOM): number {
  return tableOf(hAtomTbl).describe(atom).length;
}

/** Copies up to `cchBufferMax - 1` characters of the name, and returns how many. */
export function WinQueryAtomName(
  hAtomTbl: HATOMTBL,
  atom: ATOM,
  pchBuffer: Ref<string>,
  cchBufferMax: number,
): number {
  return fillBuffer(pchBuffer, cchBufferMax, tableOf(hAtomTbl).describe(atom).name);
}

/** The use count, which is 65535 for an integer atom. */
export function WinQueryAtomUsage(hAtomTbl: HATOMTBL, atom: ATOM): number {
  return tableOf(hAtomTbl).describe(atom).usage;
}
