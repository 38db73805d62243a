// Files from the host arrive as a drag that ends at once.

import * as os2 from '../../common/abi/constants';
import { SHORT1FROMMR } from '../../common/abi/macros';
import type { HWND } from '../../common/abi/types';
import type { HostPath } from '../../common/base/paths';
import type { Point } from '../../common/raster/rect';
import { DESKTOP } from '../../common/state/window-table';
import { onErrand } from '../core/errands';
import { call } from '../core/link';
import { program, table } from '../core/program';
import { ownWindow } from '../core/window';
import { nameForProgram } from '../files/drives';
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
