// PM gives a frame the shell's position only when it is first shown. Here a hidden frame has it from
// the start, but its windows hear of that move no sooner than in PM: programs are not ready before.

import * as os2 from '../../../common/abi/constants';
import type { SWP } from '../../../common/abi/structs';
import type { HWND } from '../../../common/abi/types';
import { perProgram, table } from '../../core/program';

const frames = perProgram(() => ({ placing: new Set<HWND>(), placed: new Set<HWND>() }));

/** Runs `place`, which moves a hidden frame, and keeps WM_MOVE back until that is shown or moved. */
export function placeEarly(frame: HWND, place: () => void): void {
  const { placing, placed } = frames();
  for (const each of placed) if (!table.exists(each)) placed.delete(each);
  placing.add(frame);
  try {
    place();
  } finally {
    placing.delete(frame);
  }
  placed.add(frame);
}

/** Whether the frame still lies where the shell put it, and has never been shown. */
export const isPlacedEarly = (frame: HWND): boolean => frames().placed.has(frame);

/** The windows that are to learn now that they have moved, after a change. */
export function takeMovedWindows({ hwnd, fl }: SWP): HWND[] {
  const { placing, placed } = frames();
  if ([...placing].some((frame) => table.isWithin(hwnd, frame))) return [];
  const isDue = fl & (os2.SWP_SHOW | os2.SWP_MOVE) && placed.delete(hwnd);
  return isDue || fl & os2.SWP_MOVE ? [...table.subtree(hwnd)] : [];
}
