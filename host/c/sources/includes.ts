// Finds the file that an `#include` means, in any letter case and with either slash.

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { SourceTree } from '../source-tree';

const MAX_FOLDERS = 40;

/** One of the user's files by its path, or one of the system's by its name. */
export type Header = { path: string } | { systemName: string };

export class IncludeSearch {
  constructor(
    private readonly tree: SourceTree,
    /** The source's own folder comes last. */
    private readonly folders: string[],
    private readonly systemFolders: string[],
    private readonly projectFolder: string,
  ) {}

  /** `written` has its quotes or angle brackets. */
  find(written: string, from: string): Header | undefined {
    const name = written.slice(1, -1).trim().replace(/\\+/g, '/');
    // A folder on the author's machine is not here, but its files may have come along.
    const shorter = /^([a-z]:|\/|\.\.\/)/i.test(name) ? [name.replace(/.*[/:]/, '')] : [];
    for (const each of [name, ...shorter]) {
      const found = this.findName(each, written[0] === '"', dirname(from));
      if (found) return found;
    }
    return this.findAnywhere(name);
  }

  /** The author's INCLUDE variable is lost. It named one of these folders, if only one has the file. */
  private findAnywhere(name: string): Header | undefined {
    const folders = [this.projectFolder];
    for (const folder of folders) {
      if (folders.length >= MAX_FOLDERS) break;
      const names = this.tree.list(folder).filter((each) => !each.includes('.'));
      folders.push(...names.flatMap((each) => this.tree.findFolder(folder, each) ?? []));
    }
    const paths = folders
      .slice(0, MAX_FOLDERS)
      .flatMap((folder) => this.tree.findFile(folder, name) ?? [])
      .filter((path) => !this.holdsSystemHeaders(dirname(path)));
    return paths.length === 1 ? { path: paths[0] } : undefined;
  }

  private findName(name: string, isQuoted: boolean, beside: string): Header | undefined {
    const own = (folders: string[]) => {
      const path = folders.map((folder) => this.tree.findFile(folder, name)).find(Boolean);
      return path ? { path } : undefined;
    };
    const systemName = name.toLowerCase();
    const isSystem = this.systemFolders.some((folder) => existsSync(join(folder, systemName)));
    if (!isSystem || name.includes('..'))
      return own(isQuoted ? [beside, ...this.folders] : [...this.folders, beside]);
    // A program may have a PROCESS.H of its own, and include the system's as well.
    const searched = isQuoted
      ? [beside, ...this.folders]
      : this.folders.slice(0, -1).filter((folder) => folder !== this.projectFolder);
    return own(searched.filter((folder) => !this.holdsSystemHeaders(folder))) ?? { systemName };
  }

  /** A copy of the toolkit's or a compiler's headers, which would not fit ours. */
  private holdsSystemHeaders(folder: string): boolean {
    const marks = ['os2.h', 'os2me.h', 'os2def.h', 'stdio.h'];
    return marks.some((name) => this.tree.findFile(folder, name));
  }
}
