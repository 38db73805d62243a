import type { DRAGINFO, DRAGITEM } from '../../common/abi/structs';
import type { HSTR, PID } from '../../common/abi/types';
import type { HostPath } from '../../common/base/paths';
import type { ConfinedNames } from '../../program/drag/confinement';
import { DragStrings } from '../exchange/drag-strings';
import type { Kernel } from '../kernel';
import type { Caller } from './caller';

/** A DRAGINFO on its way to another program. */
export interface DragParcel {
  head: DRAGINFO;
  /** `folder` is the host's path of a container that is on one of the source's own drives. */
  items: { item: DRAGITEM; folder?: HostPath; confined?: ConfinedNames }[];
}

/** The drag that is under way. There is one at a time on a desktop, and it ends with its source. */
class CurrentDrag {
  drag?: { status: number; parcel: DragParcel };
  /** The process that began it. */
  pid: PID = 0;
  lastSerial = 0;

  constructor(kernel: Kernel) {
    kernel.on('windowsDestroyed', (gone) => {
      if (gone.has(this.drag?.parcel.head.hwndSource ?? 0)) this.drag = undefined;
    });
    kernel.on('processEnded', ({ pid }) => {
      if (pid === this.pid) this.drag = undefined;
    });
  }
}

export const dragCalls = {
  /** From 1 to 65,535, and then round again. */
  newDragSerial({ kernel }: Caller): number {
    const current = kernel.service(CurrentDrag);
    return (current.lastSerial = (current.lastSerial % 0xffff) + 1);
  },
  currentDrag: ({ kernel }: Caller): CurrentDrag['drag'] => kernel.service(CurrentDrag).drag,
  setCurrentDrag({ kernel, process }: Caller, drag: CurrentDrag['drag']): void {
    Object.assign(kernel.service(CurrentDrag), { drag, pid: process.pid });
  },

  /** No other program can delete a string that `isPinned`. */
  addDragString: ({ kernel, process }: Caller, text: string, isPinned?: boolean): HSTR =>
    kernel.service(DragStrings).add(text, process.program, Boolean(isPinned)),
  dragString: ({ kernel }: Caller, handle: HSTR): string | undefined =>
    kernel.service(DragStrings).text(handle),
  deleteDragString: ({ kernel, process }: Caller, handle: HSTR): boolean =>
    kernel.service(DragStrings).delete(handle, process.program),
};
