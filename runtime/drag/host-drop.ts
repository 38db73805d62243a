// Files from the host arrive as a drag that ends at once.

import * as os2 from '../abi/constants';
import { SHORT1FROMMR } from '../abi/macros';
import type { HWND } from '../abi/types';
import { nameForProgram } from '../dos/drives';
import { DESKTOP } from '../kernel/window-table';
import type { HostPath } from '../paths';
import { onErrand } from '../program/errands';
import { call } from '../program/link';
import { program, table } from '../program/program';
import type { Point } from '../raster/rect';
import { ownWindow } from '../win/window';
import { tellTarget } from './copies';
import { fileItem } from './files';
import { DrgDeleteDraginfoStrHandles, dragInfoFrom } from './info';

/** A window that refuses leaves the files to its parent. */
onErrand('hostDrop', (hwnd: HWND, { x, y }: Point, paths: HostPath[]) => {
  const items = paths.flatMap((path) => {
    const name = nameForProgram(path);
    if (name)
      return {
        ...fileItem(name),
        hwndItem: DESKTOP,
        fsSupportedOps: os2.DO_COPYABLE | os2.DO_LINKABLE,
      };
    call('print', 'stderr', `pmdesk: ${path} is on none of the drives of ${program.name}\n`);
    return [];
  });
  if (!items.length) return;
  const info = dragInfoFrom({ hwndSource: DESKTOP, xDrop: x, yDrop: y }, items);
  for (const target of table.lineage(hwnd).filter(ownWindow)) {
    const isAccepted = SHORT1FROMMR(tellTarget(target, os2.DM_DRAGOVER, info)) === os2.DOR_DROP;
    if (isAccepted) info.usOperation = os2.DO_COPY;
    tellTarget(target, isAccepted ? os2.DM_DROP : os2.DM_DRAGLEAVE, info);
    if (isAccepted) return;
  }
  DrgDeleteDraginfoStrHandles(info);
});
