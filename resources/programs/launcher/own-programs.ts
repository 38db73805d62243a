// Adding, changing and removing the user's own programs.

import { basename, dirname, parse } from 'node:path';
import { changeSettings, type PathRequest, querySettings, type UserProgram } from 'pmdesk/desktop';
import * as pm from 'pmdesk/os2';
import { SOURCE_FILE } from './c-sources';
import { choosePath, hasProgramName, pathFrom, programsAt, statsOf } from './host-files';
import { confirm, loadDialog, textOf, warn } from './kit';
import * as id from './launcher.rc';

const FIELDS: [keyof UserProgram, number][] = [
  ['path', id.IDC_PATH],
  ['title', id.IDC_TITLE],
  ['arguments', id.IDC_ARGUMENTS],
  ['folder', id.IDC_FOLDER],
  ['icon', id.IDC_ICON],
];

const BROWSERS: Record<number, [field: number, request: PathRequest] | undefined> = {
  [id.IDC_FIND_PATH]: [id.IDC_PATH, { kind: 'program', title: 'Choose a Program' }],
  [id.IDC_FIND_FOLDER]: [id.IDC_FOLDER, { kind: 'folder', title: 'Choose the Working Folder' }],
  [id.IDC_FIND_ICON]: [id.IDC_ICON, { kind: 'icon', title: 'Choose an Icon' }],
};

/** `PMCHESS.EXE` is called Pmchess. `MAIN.C` and `Makefile` are called after their folder. */
function titleFor(path: string): string {
  const isNameless = /^(main\.c\w*|(gnu)?makefile(\..*)?)$/i.test(basename(path));
  const name = isNameless ? basename(dirname(path)) : parse(path).name;
  return (
    name.charAt(0).toUpperCase() +
    (name === name.toUpperCase() ? name.slice(1).toLowerCase() : name.slice(1))
  );
}

const plain = (path: string): UserProgram => ({
  title: titleFor(path),
  path,
  arguments: '',
  folder: '',
  icon: '',
});

/** Sources often come with their executable. */
function toldApart(program: UserProgram, all: UserProgram[]): UserProgram {
  const { title, path } = program;
  const hasNamesake = all.some((each) => each.title === title && /\.exe$/i.test(each.path));
  return hasNamesake && SOURCE_FILE.test(path)
    ? { ...program, title: `${title} (source)` }
    : program;
}

function save(programs: UserProgram[], owner?: pm.HWND): boolean {
  const failure = changeSettings({ programs });
  if (failure) warn(`Your programs could not be saved: ${failure}`, owner);
  return !failure;
}

function faultIn({ path, folder, icon }: UserProgram): [field: number, text: string] | undefined {
  const stats = statsOf(path);
  if (stats?.isDirectory())
    return [
      id.IDC_PATH,
      `${path} is a folder that does not hold exactly one program. Choose a file in it.`,
    ];
  if (!stats?.isFile())
    return [id.IDC_PATH, path ? `There is no file ${path}.` : "Choose the program's file first."];
  if (!hasProgramName(path))
    return [
      id.IDC_PATH,
      `${basename(path)} is not a program: its name must end in .exe, .c, .cpp, .ts or .js, or be a makefile's.`,
    ];
  if (folder && !statsOf(folder)?.isDirectory())
    return [id.IDC_FOLDER, `There is no folder ${folder}.`];
  if (icon && !statsOf(icon)?.isFile()) return [id.IDC_ICON, `There is no file ${icon}.`];
}

/** A folder stands for its one C program, or else for its one program of another kind. */
function programFor(path: string): string {
  const all = statsOf(path)?.isDirectory() ? programsAt(path) : [];
  const sources = all.filter((each) => SOURCE_FILE.test(each));
  return [sources, all].find(({ length }) => length === 1)?.[0] ?? path;
}

function entered(dialog: pm.HWND): UserProgram {
  const [file, title, line, folder, icon] = FIELDS.map(([, field]) =>
    textOf(pm.WinWindowFromID(dialog, field)).trim(),
  );
  const path = programFor(pathFrom(file));
  return {
    title: title || titleFor(path),
    path,
    arguments: line,
    folder: pathFrom(folder),
    icon: pathFrom(icon),
  };
}

/** Without an index, it adds a program. Returns the index of what was saved, if anything was. */
export function editProgram(owner: pm.HWND, index?: number): number | undefined {
  let saved: number | undefined;
  const accept = () => {
    const [program, { programs }] = [entered(dialog), querySettings()];
    const fault = faultIn(program);
    if (fault) {
      warn(fault[1], dialog);
      return pm.WinSetFocus(pm.HWND_DESKTOP, pm.WinWindowFromID(dialog, fault[0]));
    }
    const at = index ?? programs.length;
    programs[at] = program;
    if (save(programs, dialog) && pm.WinDismissDlg(dialog, pm.DID_OK)) saved = at;
  };
  const onCommand = (given: number) => {
    if (given === pm.DID_OK) return accept();
    const browser = BROWSERS[given];
    if (!browser) return pm.WinDismissDlg(dialog, given);
    const typed = pathFrom(textOf(pm.WinWindowFromID(dialog, browser[0])));
    const path = choosePath(dialog, { ...browser[1], start: typed });
    if (path) pm.WinSetDlgItemText(dialog, browser[0], path);
    pm.WinSetFocus(pm.HWND_DESKTOP, pm.WinWindowFromID(dialog, browser[0]));
  };
  const dialog = loadDialog(
    id.IDD_PROGRAM,
    { [pm.WM_COMMAND]: (_hwnd, mp1) => onCommand(pm.SHORT1FROMMP(mp1)) },
    owner,
  );

  const old = index === undefined ? undefined : querySettings().programs[index];
  if (old) pm.WinSetWindowText(dialog, 'Program Properties');
  for (const [name, field] of FIELDS) {
    pm.WinSendDlgItemMsg(dialog, field, pm.EM_SETTEXTLIMIT, name === 'title' ? 60 : 4096, 0);
    pm.WinSetDlgItemText(dialog, field, old?.[name] ?? '');
  }
  pm.WinProcessDlg(dialog);
  pm.WinDestroyWindow(dialog);
  return saved;
}

export function removeProgram(index: number): boolean {
  const { programs } = querySettings();
  const question = `Remove ${programs[index].title} from the launcher? Its files stay where they are.`;
  return confirm(question, 'Remove Program') && save(programs.filter((_, at) => at !== index));
}

/** Adds the programs among dropped files and folders, each once. Returns the index of the first. */
export function addDropped(paths: string[]): number | undefined {
  const found = [...new Set(paths.flatMap(programsAt))];
  if (!found.length) {
    const names = paths.slice(0, 3).map((path) => basename(path));
    warn(
      `No program was found in ${names.join(', ')}. A program's name ends in .exe, .c, .cpp, .ts or .js.`,
    );
    return undefined;
  }
  const { programs } = querySettings();
  const added = found.filter((path) => programs.every((known) => known.path !== path)).map(plain);
  const all = [...programs, ...added.map((each) => toldApart(each, [...programs, ...added]))];
  return save(all) ? all.findIndex(({ path }) => path === found[0]) : undefined;
}
