// Finding files of the host: by a dialog, by what the user typed, and within a dropped folder.

import { readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, normalize } from 'node:path';
import { chooseHostPath, type HostPathLike, type PathRequest, toHostPath } from 'pmdesk/desktop';
import * as pm from 'pmdesk/os2';
import { definesMain, isMakefile, SOURCE_FILE } from './c-sources';

const PROGRAM_FILE = /\.(exe|[cm]?[jt]s)$/i;
const MAX_DEPTH = 4;
const MAX_LOOKED_AT = 5000;
const MAX_SOURCE = 1 << 20;

export const hasProgramName = (path: string): boolean =>
  PROGRAM_FILE.test(path) || SOURCE_FILE.test(path) || isMakefile(path);

/** Undefined for what cannot be read, whatever the cause. */
function attempt<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

export const statsOf = (path: string): Stats | undefined => attempt(() => statSync(path));

/** The host's path for what was typed: a full one of its own, one from `~`, or else one on a drive. */
export function pathFrom(typed: string): HostPathLike {
  const name = typed.trim().replace(/^"(.*)"$/, '$1');
  if (/^~([\\/]|$)/.test(name)) return join(homedir(), name.slice(1));
  if (isAbsolute(name)) return normalize(name);
  return name && (toHostPath(name) ?? name);
}

/** The host's file dialog; or where it has none, PM's on the drives. Empty if the user cancels. */
export function choosePath(owner: pm.HWND, request: PathRequest): HostPathLike {
  const chosen = chooseHostPath(request);
  if (chosen !== null) return chosen;
  const szFullFile = {
    program: '*.exe;*.c;*.cpp;*.cxx;*.cc;*.mak;makefile;*.ts;*.js',
    icon: '*.ico;*.exe',
    folder: '',
  }[request.kind];
  const dialog = new pm.FILEDLG({
    fl: pm.FDS_OPEN_DIALOG | pm.FDS_CENTER,
    pszTitle: request.title,
    szFullFile,
  });
  pm.WinFileDlg(pm.HWND_DESKTOP, owner, dialog);
  const path = dialog.lReturn === pm.DID_OK ? (toHostPath(dialog.szFullFile) ?? '') : '';
  return path && request.kind === 'folder' ? dirname(path) : path;
}

/** Among the sources of a port or a C program, the program is the file that has `main`. */
function isProgram(path: string, { size }: Stats): boolean {
  if (/\.exe$/i.test(path)) return true;
  const read = () => (size <= MAX_SOURCE && attempt(() => readFileSync(path, 'latin1'))) || '';
  if (SOURCE_FILE.test(path)) return definesMain(read());
  return (
    PROGRAM_FILE.test(path) &&
    /export\s+(async\s+)?(function|const)\s+main\b|exports\.main\b/.test(read())
  );
}

/** A program's file itself, or the programs in a folder and those below it. */
export function programsAt(dropped: string): string[] {
  let budget = MAX_LOOKED_AT;
  const look = (path: string, depth: number): string[] => {
    const stats = budget-- > 0 ? statsOf(path) : undefined;
    if (stats?.isFile())
      return (depth ? isProgram(path, stats) : hasProgramName(path)) ? [path] : [];
    if (!stats?.isDirectory() || depth >= MAX_DEPTH) return [];
    return (attempt(() => readdirSync(path)) ?? [])
      .filter((name) => !name.startsWith('.') && name !== 'node_modules')
      .sort()
      .flatMap((name) => look(join(path, name), depth + 1));
  };
  return look(dropped, 0);
}
