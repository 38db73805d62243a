import * as os2 from '../../../common/abi/constants';
import { SHORT1FROMMP, SHORT2FROMMP } from '../../../common/abi/macros';
import type { FILEDLG } from '../../../common/abi/structs';
import type { HWND, MPARAM, MRESULT } from '../../../common/abi/types';
import type { DialogTemplate } from '../../../common/formats/res/dialog';
import { stringsIn } from '../../core/convert';
import { perProgram, shared, table, thread } from '../../core/program';
import { storage } from '../../core/storage';
import { optionalWindow, requireWindow } from '../../core/window';
import {
  attemptOnDrives as attempt,
  currentLocation,
  driveLetters,
  entriesAt,
  fitsPattern,
  isRooted,
  locate,
  type Location,
  MAX_PATH,
  pathText,
} from '../../files/drives';
import { post } from '../../win/sending/post';
import { send } from '../../win/sending/send';
import { setText, textOf } from '../../win/windows/text';
import { WinQueryWindowPtr } from '../../win/windows/words';
import { WinDefDlgProc, WinDismissDlg } from './dialogs';
import { WinMessageBox } from './message-box';
import {
  buttonRow,
  fillList,
  labelItem,
  runStandardDialog,
  selectedItems,
  standardTemplate,
  templateItem,
} from './standard';

const ALL_FILES = '<All Files>';

function templateFor({ fl, pszOKButton }: FILEDLG): DialogTemplate {
  const isSaving = fl & os2.FDS_SAVEAS_DIALOG;
  const stop = os2.WS_TABSTOP | os2.WS_GROUP;
  const list = stop | os2.LS_NOADJUSTPOS;
  return standardTemplate(os2.DID_FILE_DIALOG, isSaving ? 'Save As' : 'Open', 240, 158, [
    labelItem(os2.DID_FILENAME_TXT, isSaving ? 'Save as file ~name:' : 'Open file ~name:', 6, 146),
    templateItem(
      os2.WC_ENTRYFIELD,
      os2.DID_FILENAME_ED,
      '',
      stop | os2.ES_AUTOSCROLL | os2.ES_MARGIN,
      [8, 135, 224, 8],
    ),
    labelItem(os2.DID_FILTER_TXT, '~Type of file:', 6, 122),
    templateItem(
      os2.WC_COMBOBOX,
      os2.DID_FILTER_CB,
      '',
      stop | os2.CBS_DROPDOWNLIST,
      [6, 70, 111, 51],
    ),
    labelItem(os2.DID_DRIVE_TXT, 'D~rive:', 123, 122),
    templateItem(
      os2.WC_COMBOBOX,
      os2.DID_DRIVE_CB,
      '',
      stop | os2.CBS_DROPDOWNLIST,
      [123, 70, 111, 51],
    ),
    labelItem(os2.DID_FILES_TXT, '~File:', 6, 98),
    templateItem(
      os2.WC_LISTBOX,
      os2.DID_FILES_LB,
      '',
      list |
        (fl & os2.FDS_MULTIPLESEL ? os2.LS_EXTENDEDSEL : 0) |
        (isSaving && !(fl & os2.FDS_ENABLEFILELB) ? os2.WS_DISABLED : 0),
      [6, 23, 111, 74],
    ),
    labelItem(os2.DID_DIRECTORY_TXT, '~Directory:', 123, 98),
    templateItem(os2.WC_LISTBOX, os2.DID_DIRECTORY_LB, '', list, [123, 23, 111, 74]),
    ...buttonRow([
      [os2.DID_OK, pszOKButton || 'OK'],
      fl & os2.FDS_APPLYBUTTON ? [os2.DID_APPLY_PB, '~Apply'] : false,
      [os2.DID_CANCEL, 'Cancel'],
      fl & os2.FDS_HELPBUTTON
        ? [os2.DID_HELP_PB, 'Help', os2.BS_HELP | os2.BS_NOPOINTERFOCUS]
        : false,
    ]),
  ]);
}

const isFolder = (location: Location) => attempt(() => entriesAt(location)) !== undefined;
const inside = ({ drive, parts }: Location, name: string): Location => ({
  drive,
  parts: [...parts, name],
});

class FileChooser {
  private folder = currentLocation();
  private pattern = '*';

  constructor(
    private readonly hwnd: HWND,
    readonly request: FILEDLG,
  ) {}

  private item(id: number): HWND {
    return table.childWithId(this.hwnd, id);
  }

  start(): void {
    const { szFullFile, pszIDrive, pszIType, papszITypeList } = this.request;
    send(this.item(os2.DID_FILENAME_ED), os2.EM_SETTEXTLIMIT, MAX_PATH);
    fillList(
      this.item(os2.DID_FILTER_CB),
      [...new Set([ALL_FILES, ...stringsIn(papszITypeList), pszIType || ALL_FILES])],
      pszIType || ALL_FILES,
    );
    this.folder = attempt(() => locate(pszIDrive || '')) ?? this.folder;
    const named = this.follow(szFullFile, () => undefined);
    if (named) this.folder = { ...named, parts: named.parts.slice(0, -1) };
    this.show(named?.parts.at(-1));
  }

  /** Goes to the folder or takes the pattern that a name gives. If it names a file, returns that instead. */
  private follow(name: string, complain: () => void): Location | undefined {
    const location = attempt(() =>
      locate(isRooted(name) ? name : `${pathText(this.folder)}\\${name}`, true),
    );
    if (!location) return void complain();
    const [last = '', parent] = [
      location.parts.at(-1),
      { ...location, parts: location.parts.slice(0, -1) },
    ];
    if (isFolder(location)) this.folder = location;
    else if (!isFolder(parent)) complain();
    else if (/[*?]/.test(last)) Object.assign(this, { folder: parent, pattern: last });
    else return location;
  }

  private get subfolders(): string[] {
    return (attempt(() => entriesAt(this.folder)) ?? [])
      .filter(({ name, status }) => status.kind === 'folder' && !name.startsWith('.'))
      .map(({ name }) => name);
  }

  private show(name = this.pattern === '*' ? '' : this.pattern): void {
    const { drive, parts } = this.folder;
    const allowed = stringsIn(this.request.papszIDriveList).map((each) => each[0].toUpperCase());
    const files = (attempt(() => entriesAt(this.folder)) ?? []).filter(
      (entry) =>
        entry.status.kind === 'file' &&
        this.pattern.split(';').some((pattern) => fitsPattern(entry.name, pattern.trim())),
    );
    const indented = (text: string, depth: number) => '  '.repeat(depth) + text;
    fillList(
      this.item(os2.DID_DRIVE_CB),
      driveLetters()
        .filter((letter) => !allowed.length || allowed.includes(letter))
        .map((letter) => `${letter}:`),
      `${drive}:`,
    );
    fillList(this.item(os2.DID_DIRECTORY_LB), [
      ...[`${drive}:\\`, ...parts].map(indented),
      ...this.subfolders.map((each) => indented(each, parts.length + 1)),
    ]);
    fillList(
      this.item(os2.DID_FILES_LB),
      files
        .map((entry) => entry.name)
        .filter((file) => send(this.hwnd, os2.FDM_FILTER, pathText(inside(this.folder, file)), '')),
    );
    setText(this.item(os2.DID_FILENAME_ED), name);
  }

  notified(id: number, code: number): void {
    const [[index, text] = [-1, '']] =
      id === os2.DID_FILENAME_ED ? [] : selectedItems(this.item(id));
    const { drive, parts } = this.folder;
    if (index < 0) return;
    if (id === os2.DID_FILES_LB && code === os2.LN_SELECT)
      setText(this.item(os2.DID_FILENAME_ED), text);
    // The Enter key goes on to the default button by itself.
    if (id === os2.DID_FILES_LB && code === os2.LN_ENTER && thread.lastMessage?.msg !== os2.WM_CHAR)
      post(this.hwnd, os2.WM_COMMAND, os2.DID_OK);
    if (id === os2.DID_DRIVE_CB && code === os2.CBN_LBSELECT && text[0] !== drive)
      this.folder = currentLocation(text[0]);
    else if (id === os2.DID_DIRECTORY_LB && code === os2.LN_ENTER)
      this.folder =
        index <= parts.length
          ? { drive, parts: parts.slice(0, index) }
          : inside(this.folder, text.trimStart());
    else return;
    // A name to save under is kept on the way to its folder.
    const isSaving = this.request.fl & os2.FDS_SAVEAS_DIALOG;
    this.show(isSaving ? textOf(this.item(os2.DID_FILENAME_ED)) : undefined);
  }

  /** The program may report the error itself, and then answers FDM_ERROR with the user's reply. */
  private complain(name: string): void {
    if (send(this.hwnd, os2.FDM_ERROR, os2.FDS_ERR_INVALID_PATHFILE)) return;
    const text = `${name} is not a valid name, or its drive or folder does not exist.`;
    WinMessageBox(
      os2.HWND_DESKTOP,
      this.hwnd,
      text,
      textOf(this.hwnd),
      0,
      os2.MB_OK | os2.MB_WARNING | os2.MB_MOVEABLE,
    );
  }

  /** True if files have been chosen. Otherwise the dialog has gone where the name led. */
  accept(): boolean {
    const { request } = this;
    // Enter in the list of folders has opened one, and does no more.
    if (shared.focus === this.item(os2.DID_DIRECTORY_LB)) return false;
    const typed = textOf(this.item(os2.DID_FILENAME_ED)).trim();
    const before = pathText(this.folder) + this.pattern;
    const named = this.follow(typed, () => this.complain(typed));
    if (before !== pathText(this.folder) + this.pattern) this.show();
    if (!named) return false;
    const picked = selectedItems(this.item(os2.DID_FILES_LB)).map(([, name]) => name);
    const paths = (
      picked.includes(typed) ? picked.map((name) => inside(this.folder, name)) : [named]
    ).map(pathText);
    if (
      !paths.every((path) =>
        send(
          this.hwnd,
          os2.FDM_VALIDATE,
          path,
          picked.includes(typed) ? os2.FDS_LBSELECTION : os2.FDS_EFSELECTION,
        ),
      )
    )
      return false;
    Object.assign(request, { szFullFile: paths[0], ulFQFCount: paths.length, sEAType: -1 });
    if (request.fl & os2.FDS_MULTIPLESEL) request.papszFQFilename = paths;
    return true;
  }
}

const choosers = perProgram(() => new Map<HWND, FileChooser>());

/** What the file dialog does with a message that the program's own procedure has no use for. */
export function WinDefFileDlgProc(hwnd: HWND, msg: number, mp1: MPARAM, mp2: MPARAM): MRESULT {
  const request = msg === os2.WM_INITDLG && WinQueryWindowPtr<FILEDLG>(hwnd, os2.QWL_USER);
  if (request) choosers().set(hwnd, new FileChooser(hwnd, request)).get(hwnd)?.start();
  const chooser = choosers().get(hwnd);
  const id = SHORT1FROMMP(mp1);
  if (msg === os2.FDM_FILTER || msg === os2.FDM_VALIDATE) return true;
  if (msg === os2.WM_DESTROY) choosers().delete(hwnd);
  if (msg === os2.WM_CONTROL) chooser?.notified(id, SHORT2FROMMP(mp1));
  if (msg !== os2.WM_COMMAND || !chooser) return WinDefDlgProc(hwnd, msg, mp1, mp2);
  const isChosen = (id === os2.DID_OK || id === os2.DID_APPLY_PB) && chooser.accept();
  if (!isChosen && id !== os2.DID_CANCEL) return 0;
  chooser.request.lReturn = id;
  if (id !== os2.DID_APPLY_PB) WinDismissDlg(hwnd, id);
  return 0;
}

/**
 * Lets the user choose a file on the program's drives. `lReturn` is then DID_OK or DID_CANCEL, and
 * `szFullFile` the path; at first it may hold a folder, a pattern or a name.
 * @partial Files have no extended attributes, so the type does not filter them.
 */
export function WinFileDlg(hwndP: HWND, hwndO: HWND | null, pfild: FILEDLG): HWND {
  return runStandardDialog(
    requireWindow(hwndP),
    optionalWindow(hwndO),
    pfild,
    WinDefFileDlgProc,
    () => templateFor(pfild),
  );
}

/**
 * Ends the use of the list of files that WinFileDlg made. A port's list needs no freeing.
 * @partial An executable does not get the list's memory back.
 */
export function WinFreeFileDlgList(papszFQFilename: object): boolean {
  storage().free(papszFQFilename);
  return true;
}
