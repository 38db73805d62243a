// Adding, changing and removing the user's own programs.

import { basename, parse } from 'node:path';
import { changeSettings, type PathRequest, querySettings, type UserProgram } from 'pmdesk/desktop';
import * as pm from 'pmdesk/os2';
import { choosePath, pathFrom, PROGRAM_FILE, programsAt, statsOf } from './host-files';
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

/** `PMCHESS.EXE` is called Pmchess. */
function titleFor(path: string): string {
  const { name } = parse(path);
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

function save(programs: UserProgram[], owner?: pm.HWND): boolean {
  const failure = changeSettings({ programs });
  if (failure) warn(`Your programs could not be saved: ${failure}`, owner);
  return !failure;
}

function faultIn({ path, folder, icon }: UserProgram): [field: number, text: string] | undefined {
  if (!statsOf(path)?.isFile())
    return [id.IDC_PATH, path ? `There is no file ${path}.` : "Choose the program's file first."];
  if (!PROGRAM_FILE.test(path))
    return [
      id.IDC_PATH,
      `${basename(path)} is not a program: its name must end in .exe, .ts or .js.`,
    ];
  if (folder && !statsOf(folder)?.isDirectory())
    return [id.IDC_FOLDER, `There is no folder ${folder}.`];
  if (icon && !statsOf(icon)?.isFile()) return [id.IDC_ICON, `There is no file ${icon}.`];
}

function entered(dialog: pm.HWND): UserProgram {
  const [file, title, line, folder, icon] = FIELDS.map(([, field]) =>
    textOf(pm.WinWindowFromID(dialog, field)).trim(),
  );
  const path = pathFrom(file);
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
    warn(`No program was found in ${names.join(', ')}. A program's name ends in .exe, .ts or .js.`);
    return undefined;
  }
  const { programs } = querySettings();
  const all = [
    ...programs,
    ...found.filter((path) => programs.every((known) => known.path !== path)).map(plain),
  ];
  return save(all) ? all.findIndex(({ path }) => path === found[0]) : undefined;
}
