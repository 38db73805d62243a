// The desktop's shell. Its argument, if any, is the command to begin with.

import {
  isSeamless,
  listTasks,
  setShellWindows,
  type ShellCommand,
  type ShellNews,
  shutDown,
  takeShellNews,
  watchShell,
} from 'pmdesk/desktop';
import * as pm from 'pmdesk/os2';
import { Backdrop } from './backdrop';
import { showBuilds } from './builds';
import { command, sendCommandsTo } from './commands';
import { reportCrashes } from './crashes';
import { findBundledBeside, OWN_FOLDER } from './items';
import { boxOf, createWindow, hasStyle, registerClass, screenSize, warn } from './kit';
import { askAboutLateProgram } from './late-program';
import * as id from './launcher.rc';
import { addDropped, editProgram } from './own-programs';
import { PROFILE_NAME, followPlaces } from './places';
import { openSettings } from './settings';
import { BAR_HEIGHT, TaskBar } from './task-bar';
import { cascade, tile } from './tasks';
import { LauncherWindow } from './window';
import { WindowList } from './window-list';

const WM_NEWS = pm.WM_USER;
/** Nothing announces that a program has begun to hang, so the launcher looks this often. */
const TICK = 1000;

const COMMANDS: Record<ShellCommand, number> = {
  launcher: id.CMD_LAUNCHER,
  windowList: id.CMD_WINDOWS,
  tile: id.CMD_TILE,
  cascade: id.CMD_CASCADE,
  add: id.CMD_ADD,
  settings: id.CMD_SETTINGS,
};

class Launcher {
  private readonly backdrop?: Backdrop;
  private readonly bar?: TaskBar;
  private readonly window: LauncherWindow;
  private readonly list = new WindowList();
  private storedPlace: string;

  constructor() {
    if (!isSeamless()) {
      this.backdrop = new Backdrop((folder) => this.window.open(folder));
      this.bar = new TaskBar();
      setShellWindows(this.backdrop.hwnd, this.bar.hwnd);
    }
    this.fitScreen();
    this.window = new LauncherWindow();
    pm.WinRestoreWindowPos(PROFILE_NAME, 'Launcher', this.window.frame);
    this.storedPlace = boxOf(this.window.frame).join();
  }

  private fitScreen(): void {
    const [cx, cy] = screenSize();
    this.bar?.stretchTo(cx);
    this.backdrop?.cover([0, BAR_HEIGHT, cx, cy - BAR_HEIGHT]);
  }

  private update(): void {
    const tasks = listTasks();
    const own = tasks.find(({ hwnd }) => hwnd === this.window.frame);
    const others = tasks.filter((task) => task !== own);
    followPlaces(others);
    this.bar?.update(
      others.filter(({ hwnd, isHung }) => hwnd || isHung),
      own?.isActive ?? false,
    );
    this.list.update(tasks);
    showBuilds(tasks);
    reportCrashes();
    askAboutLateProgram(tasks);
  }

  tick(): void {
    this.update();
    if (!pm.WinQueryCapture(pm.HWND_DESKTOP)) this.save();
  }

  save(): void {
    const { frame } = this.window;
    const place = boxOf(frame).join();
    if (place === this.storedPlace || hasStyle(frame, pm.WS_MINIMIZED)) return;
    this.storedPlace = place;
    pm.WinStoreWindowPos(PROFILE_NAME, 'Launcher', frame);
  }

  hear(news: ShellNews): void {
    if (news.kind === 'command') command(COMMANDS[news.command]);
    else if (news.kind === 'notice') warn(news.text);
    else if (news.kind === 'dropped') this.showOwn(addDropped(news.paths));
    else if (news.kind === 'resized') this.fitScreen();
    else this.update();
  }

  private showOwn(index?: number): void {
    if (index !== undefined) this.window.open(OWN_FOLDER, index);
  }

  run(given: number): void {
    const { window } = this;
    if (given === id.CMD_LAUNCHER || given === id.CMD_ADD) window.open();
    if (given === id.CMD_ADD && pm.WinIsWindowEnabled(window.frame))
      this.showOwn(editProgram(window.frame));
    if (given === id.CMD_SETTINGS) openSettings();
    if (given === id.CMD_TILE) tile(window.frame);
    if (given === id.CMD_CASCADE) cascade(window.frame);
    if (given === id.CMD_SHUT_DOWN) shutDown();
    if (given !== id.CMD_WINDOWS) return;
    this.update();
    this.list.open();
  }

  /** True if the message is used up. */
  intercept(qmsg: pm.QMSG): boolean {
    if (qmsg.msg !== pm.WM_CHAR) return false;
    const isSearchable = [this.window.frame, this.backdrop?.hwnd].some(
      (hwnd) => hwnd && pm.WinIsChild(qmsg.hwnd, hwnd),
    );
    return isSearchable && this.window.takeKey(qmsg);
  }
}

export function main([path, first]: string[]): number {
  const hab = pm.WinInitialize(0);
  pm.WinCreateMsgQueue(hab, 0);
  const hubClass = registerClass('LauncherHub', {
    [WM_NEWS]: () => takeShellNews().forEach((news) => launcher.hear(news)),
    [pm.WM_TIMER]: () => launcher.tick(),
    [pm.WM_COMMAND]: (_hwnd, mp1) => launcher.run(pm.SHORT1FROMMP(mp1)),
  });
  const hub = createWindow(pm.HWND_OBJECT, hubClass);
  if (!watchShell(hub, WM_NEWS)) return 0;
  sendCommandsTo(hub);
  findBundledBeside(path);
  const launcher = new Launcher();
  const opening = COMMANDS[first as ShellCommand] ?? id.CMD_LAUNCHER;
  // Without a desktop, the window is all that shows of the launcher.
  if (opening === id.CMD_LAUNCHER || isSeamless()) launcher.run(id.CMD_LAUNCHER);
  if (opening !== id.CMD_LAUNCHER) command(opening);
  pm.WinStartTimer(hab, hub, 1, TICK);

  const qmsg = new pm.QMSG();
  while (pm.WinGetMsg(hab, qmsg, pm.NULLHANDLE, 0, 0))
    if (!launcher.intercept(qmsg)) pm.WinDispatchMsg(hab, qmsg);
  launcher.save();
  return 0;
}
