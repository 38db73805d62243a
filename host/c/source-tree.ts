// The user's files, as OS/2's tools saw them. It notes all that it looks at, so that a later build
// can tell whether anything has changed.

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, parse } from 'node:path';
import { decodeTextFile } from '../../runtime/common/base/text';
import { UserError } from '../report';
import { stampOf, type Stamps } from './stamps';

export const MAX_SOURCE_SIZE = 16 << 20;

const statusOf = (path: string) => {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
};

export class SourceTree {
  /** Each file and folder as it was just before it was first read. */
  readonly stamps: Stamps = {};
  private readonly listings = new Map<string, string[]>();

  /** For a file that something else reads. */
  note(path: string): void {
    this.stamps[path] ??= stampOf(path);
  }

  /** The names in a folder, sorted. What is no folder has none. */
  list(folder: string): string[] {
    const known = this.listings.get(folder);
    if (known) return known;
    this.note(folder);
    let names: string[];
    try {
      names = readdirSync(folder).sort();
    } catch {
      names = [];
    }
    this.listings.set(folder, names);
    return names;
  }

  /** Follows a path in any letter case and with either slash. A drive letter leads nowhere. */
  private follow(folder: string, name: string): string | undefined {
    const start = isAbsolute(name) ? parse(name).root : '';
    let path: string | undefined = start || folder;
    for (const part of name.slice(start.length).split(/[\\/]/)) {
      if (path === undefined || part === '' || part === '.') continue;
      if (part === '..') path = dirname(path);
      else path = this.entry(path, part);
    }
    return path;
  }

  private entry(folder: string, name: string): string | undefined {
    const names = this.list(folder);
    const lower = name.toLowerCase();
    const found = names.includes(name) ? name : names.find((each) => each.toLowerCase() === lower);
    return found && join(folder, found);
  }

  findFile(folder: string, name: string): string | undefined {
    const path = this.follow(folder, name);
    return path && statusOf(path)?.isFile() ? path : undefined;
  }

  findFolder(folder: string, name: string): string | undefined {
    const path = this.follow(folder, name);
    return path && statusOf(path)?.isDirectory() ? path : undefined;
  }

  readBytes(path: string): Buffer {
    this.note(path);
    const status = statusOf(path);
    if (!status?.isFile()) throw new UserError(`${path}: there is no such file.`);
    if (status.size > MAX_SOURCE_SIZE)
      throw new UserError(`${path} is larger than the limit of ${MAX_SOURCE_SIZE >> 20} MB.`);
    return readFileSync(path);
  }

  /** In whatever encoding it was saved. Lines end in `\n`. */
  readText(path: string): string {
    return decodeTextFile(this.readBytes(path)).text;
  }
}
