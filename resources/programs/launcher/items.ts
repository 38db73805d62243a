// What the launcher offers: its folders, and the items in them.

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  fromHostPath,
  type HostPathLike,
  type Os2Path,
  querySettings,
  type UserProgram,
} from 'pmdesk/desktop';
import * as pm from 'pmdesk/os2';
import { CATALOG, type Entry } from './catalog';
import { command } from './commands';
import { warn } from './kit';
import * as id from './launcher.rc';

export interface Item {
  title: string;
  about: string;
  icon(): pm.HPOINTER;
  open(): void;
  /** The program's name or file, which a search also looks at. */
  file?: string;
  /** Its place among the user's programs, if it is one. */
  index?: number;
}

export interface Folder {
  title: string;
  icon(): pm.HPOINTER;
  items(): Item[];
}

let bundledFolder: Os2Path = '';
const icons = new Map<string | number, pm.HPOINTER>();

/** The bundled programs lie beside the launcher. */
export function findBundledBeside(launcher: Os2Path): void {
  bundledFolder = dirname(launcher);
}

/** The icon of a resource id, a bundled program's name or a path. */
export function iconOf(source: HostPathLike | number): pm.HPOINTER {
  const load = () =>
    typeof source === 'number'
      ? pm.WinLoadPointer(pm.HWND_DESKTOP, pm.NULLHANDLE, source)
      : pm.WinLoadFileIcon(
          /^\w+$/.test(source) ? join(bundledFolder, `${source}.js`) : fromHostPath(source),
          true,
        );
  const icon = icons.get(source) || load();
  icons.set(source, icon);
  return icon || pm.WinQuerySysPointer(pm.HWND_DESKTOP, pm.SPTR_PROGRAM, false);
}

/** The user's own choice of icon for a program, if there is one. */
export const programIcon = (path: HostPathLike, programs: UserProgram[]): pm.HPOINTER =>
  iconOf(programs.find((each) => each.path === path)?.icon || path);

function start(title: string, pszExecutable: Os2Path, line = '', folder: Os2Path = ''): void {
  const details = new pm.PROGDETAILS({ pszExecutable, pszStartupDir: folder });
  if (!pm.WinStartApp(pm.NULLHANDLE, details, line, null, 0))
    warn(`${title} could not be started. The terminal says why.`);
}

const bundled = ([file, title, about]: Entry): Item => ({
  title,
  about,
  file,
  icon: () => iconOf(file),
  open: () => start(title, file),
});

const own = ({ title, path, arguments: line, folder, icon }: UserProgram, index: number): Item => ({
  title,
  index,
  file: path.split(/[\\/]/).at(-1),
  about: `${path} ${line}`.trim(),
  icon: () => iconOf(icon || path),
  open() {
    const missing = [path, folder].find((each) => each && !existsSync(each));
    if (missing) warn(`${title} cannot start: ${missing} is no longer there.`);
    else start(title, fromHostPath(path), line, fromHostPath(folder));
  },
});

const tool = (title: string, about: string, icon: number, given: number): Item => ({
  title,
  about,
  icon: () => iconOf(icon),
  open: () => command(given),
});

export const SETTINGS = tool(
  'Settings',
  'Colours, size, seamless windows and drives.',
  id.ICO_SETTINGS,
  id.CMD_SETTINGS,
);
const WINDOW_LIST = tool(
  'Window List',
  'Show, close or end the running programs. Ctrl+Esc opens it too.',
  id.ICO_WINDOWS,
  id.CMD_WINDOWS,
);
const ADD = tool(
  'Add a program',
  'Choose an .EXE, .c or .ts file. Or drop one, or a folder, on the desktop.',
  id.ICO_ADD,
  id.CMD_ADD,
);

const folder = (title: string, icon: number, items: () => Item[]): Folder => ({
  title,
  items,
  icon: () => iconOf(icon),
});

export const OWN_FOLDER = folder('My programs', id.ICO_OWN, () => [
  ...querySettings().programs.map(own),
  ADD,
]);

export const FOLDERS = [
  folder('Samples', id.ICO_SAMPLES, () => CATALOG.samples.map(bundled)),
  folder('DDE demos', id.ICO_DDE, () => CATALOG.dde.map(bundled)),
  folder('Multimedia', id.ICO_MULTIMEDIA, () => CATALOG.multimedia.map(bundled)),
  folder('Tools', id.ICO_TOOLS, () => [...CATALOG.tools.map(bundled), WINDOW_LIST, SETTINGS]),
  OWN_FOLDER,
];

/** The items that have every word; those whose title fits best come first. */
export function search(query: string): Item[] {
  const wanted = query.trim().toLowerCase();
  const hasAll = (text: string) =>
    wanted.split(/\s+/).every((word) => text.toLowerCase().includes(word));
  const rankOf = ({ title, about, file = '', index }: Item) =>
    [
      title.toLowerCase() === wanted,
      title.toLowerCase().startsWith(wanted),
      hasAll(title),
      hasAll(`${title} ${file} ${index === undefined ? about : ''}`),
    ].indexOf(true);
  return FOLDERS.flatMap((each) => each.items())
    .filter((item) => rankOf(item) >= 0)
    .sort((a, b) => rankOf(a) - rankOf(b));
}
