import type { ATOM } from '../../common/abi/types';
import { type AtomName, AtomTable } from '../../common/state/atom-table';
import type { Kernel } from '../kernel';
import type { Caller } from './caller';

/** The table that all programs share. */
export class SystemAtoms extends AtomTable {
  constructor(kernel: Kernel) {
    super(kernel.quotas.atoms);
    kernel.on('processEnded', ({ pid }) => this.orphan(pid));
  }
}

export const atomCalls = {
  addAtom: ({ kernel, process }: Caller, name: AtomName): ATOM =>
    kernel.service(SystemAtoms).add(name, process.program),

  findAtom: ({ kernel }: Caller, name: AtomName): ATOM => kernel.service(SystemAtoms).find(name),

  deleteAtom: ({ kernel, process }: Caller, atom: ATOM): void =>
    kernel.service(SystemAtoms).delete(atom, process.program),

  describeAtom: ({ kernel }: Caller, atom: ATOM) => kernel.service(SystemAtoms).describe(atom),
};
