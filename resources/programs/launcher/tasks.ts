// What the user can do to running programs. None of it waits for them, since they may hang.

import { listTasks, placeFrame, queryWorkArea, switchToFrame, type Task } from 'pmdesk/desktop';
import * as pm from 'pmdesk/os2';
import { type Box, boxOf, confirm, hasStyle, rectOf } from './kit';
import * as id from './launcher.rc';
import { type Size, tiles } from './tiling';

const CASCADE_STEP = 26;

export const labelOf = ({ title, isHung }: Task): string =>
  isHung ? `Not responding: ${title}` : title;

function end(task: Task): void {
  const state = task.isHung
    ? `${task.title} is not responding. End it?`
    : `End ${task.title} at once?`;
  if (confirm(`${state} What it has not saved will be lost.`, 'End Program'))
    pm.WinTerminateApp(task.pid);
}

export function actOn(task: Task, action: number): void {
  const post = (command: number) =>
    pm.WinPostMsg(task.hwnd, pm.WM_SYSCOMMAND, command, pm.CMDSRC_OTHER);
  if (action === id.CMD_END || (action === id.CMD_CLOSE && (task.isHung || !task.hwnd))) end(task);
  else if (!task.hwnd) return;
  else if (
    action === id.CMD_SWITCH ||
    (action === id.CMD_MINIMIZE && hasStyle(task.hwnd, pm.WS_MINIMIZED))
  )
    switchToFrame(task.hwnd);
  else post(action === id.CMD_CLOSE ? pm.SC_CLOSE : pm.SC_MINIMIZE);
}

/** The Launcher is arranged only when it is alone. */
function openFrames(launcher: pm.HWND): pm.HWND[] {
  const frames = listTasks()
    .filter(
      ({ hwnd, isHung }) =>
        hwnd && !isHung && pm.WinIsWindowVisible(hwnd) && !hasStyle(hwnd, pm.WS_MINIMIZED),
    )
    .map(({ hwnd }) => hwnd);
  return frames.length > 1 ? frames.filter((hwnd) => hwnd !== launcher) : frames;
}

function workArea(): Box {
  const { xRight, yBottom, yTop } = queryWorkArea();
  return [0, yBottom, xRight, yTop - yBottom];
}

function arrange(frame: pm.HWND, box: Box): void {
  placeFrame(frame, rectOf(box), true);
  switchToFrame(frame);
}

export function tile(launcher: pm.HWND): void {
  const frames = openFrames(launcher);
  const sizable = frames.filter((frame) => hasStyle(frame, pm.FS_SIZEBORDER));
  const fixed = frames.filter((frame) => !sizable.includes(frame));
  const sizes = fixed.map((frame) => boxOf(frame).slice(2) as Size);
  const boxes = tiles(sizes, sizable.length, workArea());
  // Where not all fit, those that cannot shrink are on top.
  sizable.forEach((frame, index) => arrange(frame, boxes[fixed.length + index]));
  fixed.forEach((frame, index) => arrange(frame, boxes[index]));
}

export function cascade(launcher: pm.HWND): void {
  const [, y, cx, cy] = workArea();
  const [width, height] = [Math.round(cx * 0.6), Math.round(cy * 0.6)];
  const steps = Math.max(Math.floor((cy - height) / CASCADE_STEP), 1);
  openFrames(launcher).forEach((frame, index) => {
    const indent = CASCADE_STEP * (1 + (index % steps));
    arrange(frame, [indent + Math.round(cx * 0.08), y + cy - indent - height, width, height]);
  });
}
