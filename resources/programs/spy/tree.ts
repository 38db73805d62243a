// The other programs and their windows, in a container's tree view.

import type { WindowInfo } from 'pmdesk/desktop';
import * as pm from 'pmdesk/os2';
import { hex, idOf } from './filter';

/** A window, or a program with its top-level and object windows. */
export type Subject = WindowInfo | Pick<WindowInfo, 'pid' | 'program' | 'children'>;

interface Entry {
  subject: Subject;
  record: pm.MINIRECORDCORE;
  parent?: Entry;
}

/** The way to a subject that needs no handles, and so holds for the program's next run. */
export interface Route {
  program: string;
  /** Of the newest program at the time. */
  lastPid: pm.PID;
  steps: { kind: string; nth: number }[];
}

const STYLES = Object.entries(pm).filter(([name]) => name.startsWith('WS_'));

const keyOf = (subject: Subject) => ('hwnd' in subject ? subject.hwnd : -subject.pid);

const kindOf = (subject: Subject) =>
  'hwnd' in subject ? `${subject.className} ${subject.id}` : '';

/** The children of one class and id. */
const alike = (parent: Subject, kind: string): Subject[] =>
  parent.children.filter((child) => kindOf(child) === kind);

export function labelOf(subject: Subject): string {
  if (!('hwnd' in subject)) return `${subject.program} (program ${subject.pid})`;
  const { className, id, text, isVisible } = subject;
  const title = text && JSON.stringify(text.slice(0, 30));
  return [className, idOf(className, id), title, !isVisible && '(hidden)']
    .filter(Boolean)
    .join(' ');
}

export function factsOf(subject: Subject): string {
  if (!('hwnd' in subject)) return labelOf(subject);
  const { hwnd, owner, className, id, program, text, style, x, y, cx, cy } = subject;
  const styles = STYLES.filter(([, bit]) => style & Number(bit)).map(([name]) => name);
  return [
    `${className} ${hex(hwnd)} of ${program}`,
    `Id ${id}, owner ${owner ? hex(owner) : 'none'}`,
    `At ${x},${y} on the screen, ${cx} x ${cy}`,
    `Style ${hex(style)} ${styles.join(' ')}`,
    `Text ${JSON.stringify(text.slice(0, 200))}`,
  ].join('\n');
}

function byProgram(windows: WindowInfo[]): Subject[] {
  const programs = new Map<pm.PID, Subject>();
  for (const window of windows) {
    const { pid, program } = window;
    if (!programs.has(pid)) programs.set(pid, { pid, program, children: [] });
    programs.get(pid)?.children.push(window);
  }
  return [...programs.values()].sort((a, b) => a.pid - b.pid);
}

/** Records stay for as long as their windows do, and so do the selection and the open branches. */
export class Tree {
  private readonly entries = new Map<number, Entry>();

  constructor(private readonly container: pm.HWND) {
    const flWindowAttr = pm.CV_TREE | pm.CV_TEXT | pm.CA_TREELINE;
    const info = new pm.CNRINFO({ flWindowAttr, cxTreeIndent: 14 });
    this.send(pm.CM_SETCNRINFO, info, pm.CMA_FLWINDOWATTR | pm.CMA_CXTREEINDENT);
  }

  get selected(): Subject | undefined {
    const record = this.send(pm.CM_QUERYRECORDEMPHASIS, pm.CMA_FIRST, pm.CRA_SELECTED);
    return [...this.entries.values()].find((entry) => entry.record === record)?.subject;
  }

  /** The subject as it is now, or nothing if it has gone. */
  current(subject: Subject): Subject | undefined {
    return this.entries.get(keyOf(subject))?.subject;
  }

  hasProgram(pid: pm.PID): boolean {
    return this.entries.has(-pid);
  }

  /**
   * What has taken the place of a subject whose program has ended: the same window of a program of
   * that name that has started since, as `--watch` starts one.
   */
  successorOf({ program, lastPid, steps }: Route): Subject | undefined {
    const subjects = [...this.entries.values()].map(({ subject }) => subject);
    let found = subjects.find(
      (each) => !('hwnd' in each) && each.program === program && each.pid > lastPid,
    );
    for (const { kind, nth } of steps) found = found && alike(found, kind).at(nth);
    return found;
  }

  /** Nothing if the subject has gone. */
  routeTo(subject: Subject): Route | undefined {
    const steps: Route['steps'] = [];
    let entry = this.entries.get(keyOf(subject));
    if (!entry) return undefined;
    for (; entry.parent; entry = entry.parent) {
      const kind = kindOf(entry.subject);
      steps.unshift({ kind, nth: alike(entry.parent.subject, kind).indexOf(entry.subject) });
    }
    const lastPid = Math.max(...[...this.entries.values()].map((each) => each.subject.pid));
    return { program: subject.program, lastPid, steps };
  }

  update(windows: WindowInfo[]): void {
    const places = new Map<number, { subject: Subject; parent?: number }>();
    const visit = (subject: Subject, parent?: number) => {
      places.set(keyOf(subject), { subject, parent });
      for (const child of subject.children) visit(child, keyOf(subject));
    };
    for (const program of byProgram(windows)) visit(program);

    // Parents come first in both maps, and a record takes its descendants along.
    for (const [key, { record, parent }] of this.entries) {
      const isOrphan = parent && this.entries.get(keyOf(parent.subject)) !== parent;
      const place = places.get(key);
      if (!isOrphan && place && place.parent === (parent && keyOf(parent.subject))) continue;
      this.entries.delete(key);
      const flags = pm.MPFROM2SHORT(1, pm.CMA_FREE | pm.CMA_INVALIDATE);
      if (!isOrphan) this.send(pm.CM_REMOVERECORD, [record], flags);
    }
    for (const [key, { subject, parent }] of places) {
      const entry = this.entries.get(key);
      if (entry) this.refresh(entry, subject);
      else this.entries.set(key, this.insert(subject, this.entries.get(parent ?? 0)));
    }
  }

  /** Opens the branches above the subject, selects it and scrolls to it. */
  select(subject: Subject): void {
    const entry = this.entries.get(keyOf(subject));
    if (!entry) return;
    for (let at = entry.parent; at; at = at.parent) this.send(pm.CM_EXPANDTREE, at.record, 0);
    const emphasis = pm.MPFROM2SHORT(1, pm.CRA_SELECTED | pm.CRA_CURSORED);
    this.send(pm.CM_SETRECORDEMPHASIS, entry.record, emphasis);

    const [row, view] = [new pm.RECTL(), new pm.RECTL()];
    const query = new pm.QUERYRECORDRECT({ pRecord: entry.record, fsExtent: pm.CMA_TEXT });
    this.send(pm.CM_QUERYRECORDRECT, row, query);
    this.send(pm.CM_QUERYVIEWPORTRECT, view, pm.CMA_WINDOW);
    if (row.yBottom < view.yBottom || row.yTop > view.yTop)
      this.send(pm.CM_SCROLLWINDOW, pm.CMA_VERTICAL, (view.yBottom + view.yTop) / 2 - row.yBottom);
  }

  private send(msg: number, mp1: pm.MPARAM, mp2: pm.MPARAM): pm.MRESULT {
    return pm.WinSendMsg(this.container, msg, mp1, mp2);
  }

  private insert(subject: Subject, parent?: Entry): Entry {
    const record = pm.PVOIDFROMMR<pm.MINIRECORDCORE>(this.send(pm.CM_ALLOCRECORD, 0, 1));
    record.pszIcon = labelOf(subject);
    record.flRecordAttr = pm.CRA_RECORDREADONLY | (parent ? 0 : pm.CRA_EXPANDED);
    const place = new pm.RECORDINSERT({
      pRecordOrder: pm.CMA_END,
      pRecordParent: parent?.record ?? null,
      zOrder: pm.CMA_TOP,
      cRecordsInsert: 1,
      fInvalidateRecord: true,
    });
    this.send(pm.CM_INSERTRECORD, record, place);
    return { subject, record, parent };
  }

  private refresh(entry: Entry, subject: Subject): void {
    const [{ record }, label] = [entry, labelOf(subject)];
    entry.subject = subject;
    if (record.pszIcon === label) return;
    record.pszIcon = label;
    this.send(pm.CM_INVALIDATERECORD, [record], pm.MPFROM2SHORT(1, pm.CMA_TEXTCHANGED));
  }
}
