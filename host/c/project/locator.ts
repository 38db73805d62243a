// Finds the files that a makefile names, though it was written for the folders of another machine.

import { basename, dirname } from 'node:path';
import type { Files } from './files';
import { folderPartOf } from './make/words';
import { fileNameOf } from './names';

const LEVELS_ABOVE = 3;

/** Whether a name fits a pattern with `*` and `?`. Both are in lower case. */
function fitsWildcard(pattern: string, name: string): boolean {
  let [at, atName, star, afterStar] = [0, 0, -1, 0];
  while (atName < name.length) {
    if (pattern[at] === '*') [star, afterStar] = [at++, atName];
    else if (pattern[at] === '?' || pattern[at] === name[atName])
      [at, atName] = [at + 1, atName + 1];
    else if (star < 0) return false;
    else [at, atName] = [star + 1, ++afterStar];
  }
  return /^\**$/.test(pattern.slice(at));
}

export class Locator {
  constructor(
    readonly files: Files,
    /** The current folder. */
    readonly folder: string,
    private readonly searchPath: string[] = [],
  ) {}

  at(folder: string, searchPath = this.searchPath): Locator {
    return new Locator(this.files, folder, searchPath);
  }

  /**
   * Where a name might lead. A full path is never one of this machine: it is followed from a folder
   * here that it names, or else by as much of its end as fits.
   */
  private *readings(name: string): Generator<[folder: string, rest: string]> {
    if (!/^([a-z]:|[\\/])/i.test(name)) return yield [this.folder, name];
    const parts = name
      .replace(/^[a-z]:/i, '')
      .split(/[\\/]+/)
      .filter(Boolean)
      .slice(-16);
    const lowerParts = parts.map((part) => part.toLowerCase());
    for (let level = 0, folder = this.folder; level < LEVELS_ABOVE; level++) {
      const at = lowerParts.lastIndexOf(basename(folder).toLowerCase());
      if (at >= 0) yield [folder, parts.slice(at + 1).join('/')];
      folder = dirname(folder);
    }
    for (let at = 0; at < parts.length; at++) yield [this.folder, parts.slice(at).join('/')];
  }

  file(name: string): string | undefined {
    const names = [name, ...this.searchPath.map((folder) => `${folder}/${name}`)];
    for (const each of names) {
      for (const [folder, rest] of this.readings(each)) {
        const path = this.files.tree.findFile(folder, rest);
        if (path) return path;
      }
    }
    return undefined;
  }

  /** Like `file`, but a file that is not where it should be is also looked for by its name alone. */
  strayFile(name: string): string | undefined {
    const found = this.file(name) ?? this.file(fileNameOf(name));
    return found ?? this.files.findIn(this.files.foldersIn(this.folder), fileNameOf(name));
  }

  subfolder(name: string): string | undefined {
    for (const [folder, rest] of this.readings(name)) {
      const path = this.files.tree.findFolder(folder, rest);
      if (path) return path;
    }
    return undefined;
  }

  /** The names that a pattern stands for, spelled from the same folder. */
  glob(pattern: string): string[] {
    const prefix = folderPartOf(pattern);
    const folder = this.subfolder(prefix);
    const wanted = fileNameOf(pattern).toLowerCase();
    const paths =
      folder && this.files.in(folder, (name) => fitsWildcard(wanted, name.toLowerCase()));
    return (paths || []).map((path) => prefix + basename(path));
  }
}
