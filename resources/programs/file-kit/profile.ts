// Work that is kept in the user's profile as it is done. With a key for each entry, two copies of
// a program do not undo each other's changes.

import * as pm from 'pmdesk/os2';

/** Each value is JSON: an array of this, and the entry. */
const VERSION = 1;

export class KeptEntries<T> {
  private hasComplained = false;

  constructor(
    private readonly application: string,
    private readonly isEntry: (value: unknown) => value is T,
  ) {}

  /** What makes no sense is passed over, and left as it is. */
  read(): Map<string, T> {
    const entries = new Map<string, T>();
    for (const key of this.query(null).split('\0').filter(Boolean)) {
      try {
        const [version, entry] = JSON.parse(this.query(key)) as unknown[];
        if (version === VERSION && this.isEntry(entry)) entries.set(key, entry);
      } catch {
        continue;
      }
    }
    return entries;
  }

  write(key: string, entry: T): void {
    this.store(key, JSON.stringify([VERSION, entry]));
  }

  clear(): void {
    this.store(null, null);
  }

  private query(key: string | null): string {
    const [size, text] = [pm.ref(0), pm.ref('')];
    if (pm.PrfQueryProfileSize(pm.HINI_USERPROFILE, this.application, key, size))
      pm.PrfQueryProfileString(
        pm.HINI_USERPROFILE,
        this.application,
        key,
        '',
        text,
        size.value + 1,
      );
    return text.value;
  }

  private store(key: string | null, text: string | null): void {
    const isStored = pm.PrfWriteProfileString(pm.HINI_USERPROFILE, this.application, key, text);
    if (isStored || this.hasComplained) return;
    this.hasComplained = true;
    const complaint = 'OS2.INI cannot be written, so your changes will not be kept.';
    pm.WinMessageBox(pm.HWND_DESKTOP, 0, complaint, this.application, 0, pm.MB_OK | pm.MB_ERROR);
  }
}
