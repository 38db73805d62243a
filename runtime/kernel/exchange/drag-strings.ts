import { PMERR_INVALID_STRING_PARM } from '../../common/abi/constants';
import { check } from '../../common/abi/pm-error';
import type { HSTR, PID } from '../../common/abi/types';
import type { Kernel } from '../kernel';

const MAX_LENGTH = 0x1000;
/** For each program, counting a string as its length and this many more. */
const MAX_CHARACTERS = 4 << 20;
const OVERHEAD = 32;

/** Keeps the strings of programs that have ended, since a target may outlive the source. */
const NOBODY: PID = -1;

interface Entry {
  text: string;
  program: PID;
  isPinned: boolean;
}

/**
 * The strings of drags, which all programs name by handle. Programs often forget to delete them, so
 * a program's oldest make way for its new ones.
 */
export class DragStrings {
  readonly entries = new Map<HSTR, Entry>();
  private readonly holdings = new Map<PID, { handles: Set<HSTR>; size: number }>();
  private last = 0x5000_0000;

  constructor(kernel: Kernel) {
    kernel.on('processEnded', ({ pid }) => {
      for (const handle of this.holdings.get(pid)?.handles ?? []) {
        const text = this.text(handle) ?? '';
        this.remove(handle);
        this.keep(handle, { text, program: NOBODY, isPinned: false });
      }
      this.holdings.delete(pid);
    });
  }

  private keep(handle: HSTR, entry: Entry): void {
    const holding = this.holdings.get(entry.program) ?? { handles: new Set(), size: 0 };
    this.holdings.set(entry.program, holding);
    this.entries.set(handle, entry);
    holding.handles.add(handle);
    holding.size += entry.text.length + OVERHEAD;
    if (holding.size <= MAX_CHARACTERS) return;
    for (const oldest of holding.handles) {
      if (holding.size <= MAX_CHARACTERS * (7 / 8)) break;
      this.remove(oldest);
    }
  }

  private remove(handle: HSTR): boolean {
    const entry = this.entries.get(handle);
    const holding = entry && this.holdings.get(entry.program);
    if (!holding) return false;
    holding.handles.delete(handle);
    holding.size -= entry.text.length + OVERHEAD;
    return this.entries.delete(handle);
  }

  add(text: string, program: PID, isPinned: boolean): HSTR {
    check(text.length <= MAX_LENGTH, PMERR_INVALID_STRING_PARM);
    this.keep(++this.last, { text, program, isPinned });
    return this.last;
  }

  text(handle: HSTR): string | undefined {
    return this.entries.get(handle)?.text;
  }

  delete(handle: HSTR, asker: PID): boolean {
    const entry = this.entries.get(handle);
    return !(entry?.isPinned && entry.program !== asker) && this.remove(handle);
  }
}
