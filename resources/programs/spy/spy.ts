// Spy: the windows of the other programs, and the messages that one of them gets.

import { queryWindowTree, takeMessages, watchMessages } from 'pmdesk/desktop';
import type { WatchScope, WindowInfo } from 'pmdesk/desktop';
import * as pm from 'pmdesk/os2';
import { writeFile } from '../file-kit/files';
import { Questions } from '../file-kit/questions';
import { arrangeControls, createControls } from './controls';
import { detailsOf, filterOf, GROUPS, lineOf } from './filter';
import { Log } from './log';
import { Outline, windowAt } from './picking';
import * as ids from './spy.rc';
import { factsOf, labelOf, type Route, type Subject, Tree } from './tree';

const WM_NEWS = pm.WM_USER;
const SCOPES = [ids.IDM_WINDOW, ids.IDM_CHILDREN, ids.IDM_PROGRAM];

/** Each timer's id, and its time in ms. Messages are taken in batches, so that a flood is cheap. */
const REFRESH = [1, 300] as const;
const BATCH = [2, 40] as const;
const FLASH = [3, 700] as const;

class Spy {
  readonly log: Log;
  private readonly tree: Tree;
  private readonly outline: Outline;
  private readonly pid = pm.ref(0);
  private subject?: Subject;
  private route?: Route;
  private scope: number = ids.IDM_CHILDREN;
  private isPaused = false;
  /** The tree is being changed by Spy, so a change of its selection is not the user's choice. */
  private isUpdating = false;
  isPicking = false;

  constructor(
    private readonly hab: pm.HAB,
    private readonly client: pm.HWND,
  ) {
    createControls(client);
    pm.WinQueryWindowProcess(client, this.pid, pm.ref(0));
    this.log = new Log(pm.WinWindowFromID(client, ids.IDC_LIST));
    this.tree = new Tree(pm.WinWindowFromID(client, ids.IDC_TREE));
    this.outline = new Outline(hab);
    this.applyFilter();
    this.refresh();
    this.startTimer(REFRESH);
  }

  startTimer([id, time]: readonly [number, number]): void {
    pm.WinStartTimer(this.hab, this.client, id, time);
  }

  onTimer(id: number): void {
    if (id === REFRESH[0]) return this.refresh();
    pm.WinStopTimer(this.hab, this.client, id);
    if (id === BATCH[0]) this.collect();
    else if (!this.isPicking) this.outline.surround(undefined);
  }

  onCommand(id: number): void {
    const frame = pm.WinQueryWindow(this.client, pm.QW_PARENT);
    if (id === ids.IDM_PICK) this.setPicking(true);
    else if (id === ids.IDM_CLEAR) this.log.clear();
    else if (id === ids.IDM_EXIT) pm.WinPostMsg(this.client, pm.WM_QUIT, 0, 0);
    else if (id === ids.IDM_SAVE) this.save(new Questions(frame, 'Spy'));
    else if (id === ids.IDM_ALL || id === ids.IDM_NONE) {
      for (const index of GROUPS.keys())
        pm.WinCheckButton(this.client, ids.IDC_FIRST_GROUP + index, Number(id === ids.IDM_ALL));
      this.applyFilter();
    } else if (id === ids.IDM_PAUSE) {
      this.isPaused = !this.isPaused;
      this.setText(id, this.isPaused ? 'Resume' : 'Pause');
      this.watch(this.subject);
    } else if (SCOPES.some((each) => each === id)) {
      this.scope = id;
      const menu = pm.WinWindowFromID(frame, pm.FID_MENU);
      for (const each of SCOPES) pm.WinCheckMenuItem(menu, each, each === id);
      this.watch(this.subject);
    }
    this.showState();
  }

  onControl(id: number, code: number): void {
    // The tree starts with a selection, so a click on that record changes nothing but the focus.
    const isFirstVisit = code === pm.CN_SETFOCUS && !this.subject;
    if (id >= ids.IDC_FIRST_GROUP || (id === ids.IDC_FILTER && code === pm.EN_CHANGE)) {
      this.applyFilter();
    } else if (
      id === ids.IDC_TREE &&
      (code === pm.CN_EMPHASIS || code === pm.CN_ENTER || isFirstVisit)
    ) {
      const { selected } = this.tree;
      if (this.isUpdating || !selected || (selected === this.subject && code !== pm.CN_ENTER))
        return;
      this.watch(selected);
      this.outline.surround('hwnd' in selected ? selected : undefined);
      this.startTimer(FLASH);
    } else if (id !== ids.IDC_LIST) return;
    this.showState();
  }

  setPicking(isOn: boolean): void {
    this.isPicking = isOn;
    if (isOn) pm.WinSetFocus(pm.HWND_DESKTOP, this.client);
    pm.WinSetCapture(pm.HWND_DESKTOP, isOn ? this.client : pm.NULLHANDLE);
    this.outline.surround(undefined);
    this.showState();
  }

  /** While picking, the window under the pointer is outlined, and a click chooses it. */
  point(position: pm.MPARAM, isChosen: boolean): void {
    const point = new pm.POINTL({ x: pm.SHORT(position), y: pm.SHORT(pm.SHORT2FROMMP(position)) });
    pm.WinMapWindowPoints(this.client, pm.HWND_DESKTOP, point, 1);
    const under = windowAt(queryWindowTree(), point);
    const window = under?.pid === this.pid.value ? undefined : under;
    this.outline.surround(window);
    if (window) this.setText(ids.IDC_WINDOW, factsOf(window));
    if (!isChosen) return;
    if (window) {
      this.watch(window);
      this.refresh(window);
    }
    this.setPicking(false);
  }

  private save(questions: Questions): void {
    const text = this.log.shown.map((message) => `${lineOf(message)}\n`).join('');
    const name = questions.chooseTarget({
      pszTitle: 'Save messages',
      szFullFile: 'C:\\messages.txt',
    });
    if (name) questions.attempt(name, 'saved', () => writeFile(name, Buffer.from(text)));
  }

  private refresh(selected?: WindowInfo): void {
    this.isUpdating = true;
    this.tree.update(queryWindowTree().filter(({ pid }) => pid !== this.pid.value));
    const { subject, route } = this;
    const hasEnded = subject && !this.tree.hasProgram(subject.pid);
    const successor = hasEnded && route ? this.tree.successorOf(route) : undefined;
    if (successor) this.watch(successor);
    const shown = selected ?? successor;
    if (shown) this.tree.select(shown);
    this.isUpdating = false;
    this.subject &&= this.tree.current(this.subject) ?? this.subject;
    this.route = (this.subject && this.tree.routeTo(this.subject)) ?? this.route;
    this.showState();
  }

  private scopeOf(subject: Subject): WatchScope {
    return 'hwnd' in subject && this.scope !== ids.IDM_PROGRAM
      ? { window: subject.hwnd, withChildren: this.scope === ids.IDM_CHILDREN }
      : { program: subject.pid };
  }

  private watch(subject: Subject | undefined): void {
    this.collect();
    if (subject !== this.subject) this.route = subject && this.tree.routeTo(subject);
    this.subject = subject;
    watchMessages(subject && !this.isPaused ? this.scopeOf(subject) : null, this.client, WM_NEWS);
  }

  private collect(): void {
    const { messages, lost } = takeMessages();
    this.log.lost += lost;
    this.log.add(messages);
    this.showState();
  }

  private applyFilter(): void {
    const words = pm.ref('');
    pm.WinQueryDlgItemText(this.client, ids.IDC_FILTER, 256, words);
    const isShown = (index: number) =>
      pm.WinQueryButtonCheckstate(this.client, ids.IDC_FIRST_GROUP + index) !== 0;
    this.log.setFilter(filterOf([...GROUPS.keys()].map(isShown), words.value));
  }

  /** The same text is not set again, which would lose what the user has selected in it. */
  private setText(id: number, text: string): void {
    const old = pm.ref('');
    pm.WinQueryDlgItemText(this.client, id, text.length + 2, old);
    if (old.value !== text) pm.WinSetDlgItemText(this.client, id, text);
  }

  private status(): string {
    const { subject, log } = this;
    if (this.isPicking) return 'Click a window of another program. Esc cancels.';
    if (!subject) return 'Pick a window, or select one in the tree.';
    const scope = this.scopeOf(subject);
    const what =
      'program' in scope
        ? `all of ${subject.program}`
        : labelOf(subject) + (scope.withChildren ? ' and its children' : '');
    const isGone = !this.tree.current(subject) && !('program' in scope && 'hwnd' in subject);
    const state = isGone ? 'Gone:' : this.isPaused ? 'Paused:' : 'Watching';
    const lost = log.lost ? `, ${log.lost} came too fast` : '';
    return `${state} ${what}. ${log.shown.length} shown, ${log.hidden.length} filtered out${lost}.`;
  }

  private showState(): void {
    const { selected } = this.log;
    if (!this.isPicking) this.setText(ids.IDC_WINDOW, this.subject ? factsOf(this.subject) : '');
    this.setText(ids.IDC_MESSAGE, selected ? detailsOf(selected) : '');
    this.setText(ids.IDC_STATUS, this.status());
  }
}

let spy: Spy | undefined;

/** True for a message that belongs to picking. */
function pick(spy: Spy, msg: number, mp1: pm.MPARAM, mp2: pm.MPARAM): boolean {
  const isEscape = msg === pm.WM_CHAR && pm.SHORT2FROMMP(mp2) === pm.VK_ESC;
  if (msg === pm.WM_MOUSEMOVE || msg === pm.WM_BUTTON1UP) spy.point(mp1, msg === pm.WM_BUTTON1UP);
  else if (isEscape || msg === pm.WM_BUTTON2UP || (msg === pm.WM_SETFOCUS && !mp2))
    spy.setPicking(false);
  else return msg === pm.WM_BUTTON1DOWN;
  return true;
}

function spyProc(hwnd: pm.HWND, msg: number, mp1: pm.MPARAM, mp2: pm.MPARAM): pm.MRESULT {
  if (spy?.isPicking && pick(spy, msg, mp1, mp2)) return true;
  switch (msg) {
    case pm.WM_SIZE:
      arrangeControls(hwnd, pm.SHORT1FROMMP(mp2), pm.SHORT2FROMMP(mp2));
      return 0;
    case pm.WM_PAINT: {
      const rect = new pm.RECTL();
      const hps = pm.WinBeginPaint(hwnd, pm.NULLHANDLE, rect);
      pm.WinFillRect(hps, rect, pm.SYSCLR_DIALOGBACKGROUND);
      return pm.WinEndPaint(hps);
    }
    case pm.WM_COMMAND:
      spy?.onCommand(pm.SHORT1FROMMP(mp1));
      return 0;
    case pm.WM_CONTROL:
      spy?.onControl(pm.SHORT1FROMMP(mp1), pm.SHORT2FROMMP(mp1));
      return 0;
    case pm.WM_TIMER:
      spy?.onTimer(pm.SHORT1FROMMP(mp1));
      return 0;
    case WM_NEWS:
      spy?.startTimer(BATCH);
      return 0;
  }
  return pm.WinDefWindowProc(hwnd, msg, mp1, mp2);
}

export function main(): number {
  const hab = pm.WinInitialize(0);
  pm.WinCreateMsgQueue(hab, 0);
  pm.WinRegisterClass(hab, 'Spy', spyProc, pm.CS_SIZEREDRAW | pm.CS_CLIPCHILDREN, 0);
  const client = pm.ref(pm.NULLHANDLE);
  const flags = pm.ref(pm.FCF_STANDARD & ~pm.FCF_SHELLPOSITION);
  const frame = pm.WinCreateStdWindow(
    pm.HWND_DESKTOP,
    0,
    flags,
    'Spy',
    'Spy',
    0,
    0,
    ids.ID_SPY,
    client,
  );
  spy = new Spy(hab, client.value);

  // Low on the screen, since programs open from the top down.
  const screenWidth = pm.WinQuerySysValue(pm.HWND_DESKTOP, pm.SV_CXSCREEN);
  const width = Math.min(800, screenWidth);
  const placing = pm.SWP_MOVE | pm.SWP_SIZE | pm.SWP_SHOW | pm.SWP_ACTIVATE;
  pm.WinSetWindowPos(frame, pm.HWND_TOP, screenWidth - width, 32, width, 420, placing);

  const qmsg = new pm.QMSG();
  while (pm.WinGetMsg(hab, qmsg, pm.NULLHANDLE, 0, 0)) pm.WinDispatchMsg(hab, qmsg);
  return 0;
}
