// Small programs on the disk, and what is found in them.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { onTestFinished } from 'vitest';
import { findProject } from '../../host/c/project';
import { SourceTree } from '../../host/c/source-tree';

export const MAIN = 'int main(void) { WinInitialize(0); return helper(); }\n';
export const HELPER = 'int helper(void) { return 0; }\n';

/** Writes the files into a folder whose surroundings are empty. */
export function folderWith(files) {
  const top = mkdtempSync(join(tmpdir(), 'pmdesk-project-'));
  onTestFinished(() => rmSync(top, { recursive: true }));
  const root = join(top, 'home', 'work');
  for (const [name, content] of Object.entries<string | Buffer>(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}

/** The project, with its paths from the folder of the files and with forward slashes. */
export function find(files, inputs: string | string[] = 'main.c', request = {}) {
  const root = folderWith(files);
  const paths = [inputs].flat().map((name) => join(root, name));
  const project = findProject(
    { inputs: paths, includeFolders: [], defines: [], ...request },
    new SourceTree(),
  );
  const shorten = (_key, value) =>
    typeof value === 'string' && value.startsWith(root)
      ? relative(root, value).replaceAll('\\', '/') || '.'
      : value;
  return JSON.parse(JSON.stringify(project, shorten));
}

export const pathsOf = (parts) => parts.map(({ path }) => path);

export const summaryOf = ({ fileName, sources, resources }) =>
  [fileName, ...pathsOf(sources), ...pathsOf(resources)].join(' ');
