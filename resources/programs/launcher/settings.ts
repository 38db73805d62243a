// The Desktop Settings dialog. Each change is saved and applied at once.

import {
  changeSettings,
  MAPPABLE_DRIVES,
  querySettings,
  type Settings,
  toHostPath,
} from 'pmdesk/desktop';
import * as pm from 'pmdesk/os2';
import { choosePath, pathFrom, statsOf } from './host-files';
import { bringUp, fillList, loadDialog, textOf, warn } from './kit';
import * as id from './launcher.rc';

type Choices = [label: string, value: string | number][];

// prettier-ignore
const LISTS: Record<number, [setting: 'desktopColor' | 'titleColor' | 'scale', choices: Choices]> = {
  [id.IDC_DESKTOP]: ['desktopColor', [
    ['Teal', '#2f7f86'], ['Warp blue', '#2a4fa8'], ['Slate', '#5c6b7c'], ['Forest', '#35744a'],
    ['Plum', '#6d4a82'], ['Brick', '#94503f'], ['Charcoal', '#3a3d42'],
  ]],
  [id.IDC_TITLE_BARS]: ['titleColor', [
    ['Blue', '#0000aa'], ['Sea green', '#00686b'], ['Green', '#1d6428'], ['Purple', '#5a2d8c'],
    ['Maroon', '#8a1c28'], ['Black', '#202020'],
  ]],
  [id.IDC_SCALE]: ['scale', [['Automatic', 0], ['100%', 1], ['200%', 2], ['300%', 3], ['400%', 4]]],
};

let dialog: pm.HWND = pm.NULLHANDLE;

const control = (number: number) => pm.WinWindowFromID(dialog, number);
const chosenIn = (number: number) => pm.WinQueryLboxSelectedItem(control(number));
const mappedLetters = () => Object.keys(querySettings().drives).sort();

function change(changed: Partial<Settings>): void {
  const failure = changeSettings(changed);
  if (failure) warn(`The settings could not be saved: ${failure}`, dialog);
}

function showDrives(selected = ''): void {
  const [{ drives }, letters] = [querySettings(), mappedLetters()];
  const lines = [
    ...letters.map((letter) => `${letter}:  ${drives[letter]}`),
    `C:  ${toHostPath('C:\\')}`,
    "D:  The program's own folder",
  ];
  fillList(control(id.IDC_DRIVES), lines, letters.indexOf(selected));
  const free = MAPPABLE_DRIVES.findIndex((letter) => !letters.includes(letter));
  fillList(
    control(id.IDC_LETTER),
    MAPPABLE_DRIVES.map((letter) => `${letter}:`),
    Math.max(free, 0),
  );
  pm.WinEnableControl(dialog, id.IDC_UNMAP, selected !== '');
}

function map(folder: string): void {
  const letter = MAPPABLE_DRIVES[chosenIn(id.IDC_LETTER)];
  if (!statsOf(folder)?.isDirectory())
    return warn(
      folder ? `There is no folder ${folder}.` : 'Type or choose a folder first.',
      dialog,
    );
  change({ drives: { ...querySettings().drives, [letter]: folder } });
  pm.WinSetDlgItemText(dialog, id.IDC_FOLDER, '');
  showDrives(letter);
}

function unmap(): void {
  const gone = mappedLetters()[chosenIn(id.IDC_DRIVES)];
  change({
    drives: Object.fromEntries(
      Object.entries(querySettings().drives).filter(([letter]) => letter !== gone),
    ),
  });
  pm.WinSetFocus(pm.HWND_DESKTOP, control(id.IDC_DRIVES));
  showDrives();
}

function close(): void {
  pm.WinDestroyWindow(dialog);
  dialog = pm.NULLHANDLE;
}

function onCommand(given: number): void {
  const typed = pathFrom(textOf(control(id.IDC_FOLDER)));
  if (given === id.IDC_FIND_FOLDER) {
    const folder = choosePath(dialog, {
      kind: 'folder',
      title: 'Choose a Folder for the Drive',
      start: typed,
    });
    if (folder) map(folder);
  } else if (given === id.IDC_UNMAP) unmap();
  // Enter after typing a folder means Map.
  else if (given === id.IDC_MAP || (given === pm.DID_OK && typed)) map(typed);
  else close();
}

function onControl(number: number, code: number): void {
  if (number === id.IDC_SEAMLESS)
    change({ seamless: pm.WinQueryButtonCheckstate(dialog, number) !== 0 });
  if (number === id.IDC_DRIVES && code === pm.LN_SELECT)
    pm.WinEnableControl(dialog, id.IDC_UNMAP, chosenIn(number) in mappedLetters());
  if (!(number in LISTS) || code !== pm.CBN_LBSELECT) return;
  const [setting, choices] = LISTS[number];
  const value = choices[chosenIn(number)]?.[1];
  if (value !== undefined && value !== querySettings()[setting]) change({ [setting]: value });
}

export function openSettings(): void {
  if (dialog) return bringUp(dialog);
  dialog = loadDialog(id.IDD_SETTINGS, {
    [pm.WM_CLOSE]: close,
    [pm.WM_COMMAND]: (_hwnd, mp1) => onCommand(pm.SHORT1FROMMP(mp1)),
    [pm.WM_CONTROL]: (_hwnd, mp1) => onControl(pm.SHORT1FROMMP(mp1), pm.SHORT2FROMMP(mp1)),
  });
  const settings = querySettings();
  for (const [number, [setting, choices]] of Object.entries(LISTS)) {
    const index = choices.findIndex(([, value]) => value === settings[setting]);
    fillList(
      control(Number(number)),
      choices.map(([label]) => label),
      index,
    );
  }
  pm.WinCheckButton(dialog, id.IDC_SEAMLESS, settings.seamless);
  pm.WinSendDlgItemMsg(dialog, id.IDC_FOLDER, pm.EM_SETTEXTLIMIT, 4096, 0);
  showDrives();
  bringUp(dialog);
}
