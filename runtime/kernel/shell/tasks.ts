// What a shell shows of the programs: their windows, and which of them hang or have crashed.

import type { HWND, PID } from '../../common/abi/types';
import { heightOf, type Rect, widthOf } from '../../common/raster/rect';
import type { BuildProgress, Launch, Process } from '../core/process';
import type { Kernel } from '../kernel';
import { topLevelFrames } from '../windows/shell-layers';
import { Shell } from './shell';

/** A program that has left its queue unread for this many ms is shown as not responding. */
const UNRESPONSIVE_AFTER = 3000;

export interface ProgramInfo {
  pid: PID;
  name: string;
  launch: Launch;
  /** The program that started it, or 0 for the command line. */
  starter: PID;
}

/** An entry of the Window List. */
export interface Task extends ProgramInfo {
  /** 0 for a program that shows no frame. */
  hwnd: HWND;
  title: string;
  isActive: boolean;
  isHung: boolean;
  /** Set while it is being built from C sources. */
  building?: BuildProgress;
  /** Where the user or `placeFrame` last put it. `down` is its distance from the screen's top. */
  chosenPlace?: { x: number; down: number; cx: number; cy: number };
}

export interface Crash extends ProgramInfo {
  reason: string;
  /** It never ran, and `reason` holds the errors of its build from C sources. */
  hasBuildFailed: boolean;
}

const infoOf = ({ pid, name, launch, starter }: Process): ProgramInfo => ({
  pid,
  name,
  launch,
  starter,
});

const placeFrom = (rect?: Rect) =>
  rect && { x: rect.left, down: 0 - rect.top, cx: widthOf(rect), cy: heightOf(rect) };

/** A program that has no entry in the switch list gets one here, so that it can be found and ended. */
export function tasksOf(kernel: Kernel): Task[] {
  const { processes, table, shared, windows, queues, host } = kernel;
  const programOf = (pid: PID) => processes.get(pid)?.parent?.pid ?? pid;
  const { entries: switchList, chosenPlaces } = kernel.service(Shell);
  const entries = [...switchList.values()];
  const frames = topLevelFrames(table).filter((at) => table.isVisible(at));
  const top = table.topLevel(shared.active);
  const active = [top, ...table.owners(top).map((at) => table.topLevel(at))];
  const hung = queues
    .all()
    .filter(({ process }) => process.isHung(host.clock.now(), UNRESPONSIVE_AFTER))
    .map(({ process }) => programOf(process.pid));

  const running = [...processes.values()].filter(
    ({ state, parent }) => state === 'running' && !parent,
  );
  return running.flatMap((process) => {
    const own = entries.filter(({ pid }) => programOf(pid) === process.pid);
    const frame = frames.findLast((at) => programOf(table.process(at)) === process.pid) ?? 0;
    const listed = own.length
      ? own.filter(({ isVisible }) => isVisible)
      : [{ hwnd: frame, title: null }];
    return listed.map(({ hwnd, title }) => ({
      ...infoOf(process),
      hwnd,
      title: (title ?? windows.descriptions.get(hwnd)?.text) || process.name,
      isActive: hwnd !== 0 && active.includes(hwnd),
      isHung: hung.includes(process.pid),
      building: process.building,
      chosenPlace: placeFrom(chosenPlaces.get(hwnd)),
    }));
  });
}

export const crashesOf = ({ processes }: Kernel): Crash[] =>
  [...processes.values()]
    .filter(({ state, parent }) => state === 'crashed' && !parent)
    .map((process) => ({
      ...infoOf(process),
      reason: process.error ?? '',
      hasBuildFailed: process.hasBuildFailed,
    }));
