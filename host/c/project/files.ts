// The questions that the search for parts asks about the user's files.

import { dirname } from 'node:path';
import type { SourceTree } from '../source-tree';
import { endingOf, isSource } from './names';
import { type Outline, outlineOf } from './outline';

const PM_CALL = /^Win(Initialize|CreateMsgQueue|CreateStdWindow|DlgBox|MessageBox)$/;
const PEEK_SIZE = 1 << 16;
const MAX_HEADERS = 1000;
const MAX_SUBFOLDERS = 200;

export class Files {
  private readonly outlines = new Map<string, Outline>();
  private readonly subfolders = new Map<string, string[]>();

  constructor(readonly tree: SourceTree) {}

  /** The files in a folder whose names pass a test. Hidden ones are left out. */
  in(folder: string, accept: (name: string) => boolean): string[] {
    const names = this.tree.list(folder).filter((name) => !name.startsWith('.') && accept(name));
    return names.flatMap((name) => this.tree.findFile(folder, name) ?? []);
  }

  withEnding(folder: string, ending: string): string[] {
    return this.in(folder, (name) => endingOf(name) === ending);
  }

  sourcesIn(folder: string): string[] {
    return this.in(folder, isSource);
  }

  foldersIn(folder: string): string[] {
    const known = this.subfolders.get(folder);
    if (known) return known;
    const names = this.tree.list(folder).filter((name) => !/^\.|^node_modules$/.test(name));
    const found = names.flatMap((name) => this.tree.findFolder(folder, name) ?? []);
    // A folder with that many others in it is no program's own.
    const folders = found.length > MAX_SUBFOLDERS ? [] : found;
    this.subfolders.set(folder, folders);
    return folders;
  }

  /** The start of a file that may be anything. One that cannot be read is empty. */
  peek(path: string): string {
    try {
      return this.tree.readBytes(path).toString('latin1', 0, PEEK_SIZE).replaceAll('\0', '');
    } catch {
      return '';
    }
  }

  outline(path: string): Outline {
    const outline = this.outlines.get(path) ?? outlineOf(this.tree.readText(path));
    this.outlines.set(path, outline);
    return outline;
  }

  hasMain(path: string): boolean {
    return this.outline(path).definitions.has('main');
  }

  callsPm(path: string): boolean {
    return [...this.outline(path).mentions].some((name) => PM_CALL.test(name));
  }

  /** The program's own files that a source includes, directly or not. */
  includedBy(path: string, includeFolders: string[] = []): string[] {
    const found = new Set([path]);
    for (const file of found) {
      if (found.size > MAX_HEADERS) break;
      for (const name of this.outline(file).includes) {
        const included = this.findIn([dirname(file), dirname(path), ...includeFolders], name);
        if (included) found.add(included);
      }
    }
    return [...found].slice(1);
  }

  findIn(folders: string[], name: string): string | undefined {
    for (const folder of folders) {
      const path = this.tree.findFile(folder, name);
      if (path) return path;
    }
    return undefined;
  }
}
