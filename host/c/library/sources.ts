// pmdesk's own part of the library's sources. It may lie in an asar, which only Node can read.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DIST } from '../../paths';

export const SOURCE_FOLDERS = ['arch', 'cpp', 'include', 'libc', 'os2'] as const;
export type SourceFolder = (typeof SOURCE_FOLDERS)[number];

/** Has a hash of each folder, so that a run need not read them. */
export const HASHES_FILE = 'hashes.json';

const SOURCES = join(DIST, 'c');

export const readHashes = () =>
  JSON.parse(readFileSync(join(SOURCES, HASHES_FILE), 'utf8')) as Record<SourceFolder, string>;

/** Sorted, relative to the folder, and with forward slashes. */
export const filesBelow = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesBelow(join(folder, entry.name)).map((name) => `${entry.name}/${name}`)
        : [entry.name],
    )
    .sort();

export function writeWithFolders(path: string, data: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, data);
}

export function copyFolder(from: string, to: string): void {
  for (const name of filesBelow(from))
    writeWithFolders(join(to, name), readFileSync(join(from, name)));
}

/** Copies a folder to one of the same name in `parent`, and returns that. */
export function unpack(name: SourceFolder, parent: string): string {
  copyFolder(join(SOURCES, name), join(parent, name));
  return join(parent, name);
}
