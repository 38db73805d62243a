// Help requests, and which help instance answers for which window.

import * as os2 from '../../../common/abi/constants';
import type { HWND } from '../../../common/abi/types';
import { offset } from '../../../common/raster/rect';
import { originIn } from '../../../common/state/geometry';
import { toRectl } from '../../core/convert';
import { perProgram, table } from '../../core/program';
import { runHooks } from './hooks';
import { post } from './post';

export const helpInstances = perProgram(() => new Map<HWND, HWND>());

/** The instance that is associated with the window, or with one that it lies in or belongs to. */
export function helpInstanceOf(hwnd: HWND): HWND {
  const around = table
    .lineage(hwnd)
    .flatMap((at) => [at, ...table.owners(at).flatMap((owner) => table.lineage(owner))]);
  return (
    around.map((at) => helpInstances().get(at) ?? 0).find((instance) => table.exists(instance)) ?? 0
  );
}

/** Calls the HK_HELP chain, and then the help manager. `hwnd` is the window that help is about. */
export function requestHelp(mode: number, topic: number, subtopic: number, hwnd: HWND): void {
  const { x, y } = originIn(table, hwnd);
  if (runHooks(os2.HK_HELP, [mode, topic, subtopic, toRectl(offset(table.extent(hwnd), x, y))]))
    return;
  post(helpInstanceOf(hwnd), os2.HM_DISPLAY_HELP);
}
