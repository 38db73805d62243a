// Carries the place of a watched program's window over to its next run.

import * as os2 from '../../runtime/common/abi/constants';
import type { HWND, PID } from '../../runtime/common/abi/types';
import { heightOf, offset, type Rect, sameRect, widthOf } from '../../runtime/common/raster/rect';
import { DESKTOP } from '../../runtime/common/state/window-table';
import type { Kernel } from '../../runtime/kernel/kernel';
import { Shell } from '../../runtime/kernel/shell/shell';
import { tasksOf } from '../../runtime/kernel/shell/tasks';

const isSameSize = (a: Rect, b: Rect) => widthOf(a) === widthOf(b) && heightOf(a) === heightOf(b);

/** Its rectangles count from the screen's top. */
export class KeptPlace {
  private frame: HWND = 0;
  private chosen?: Rect;
  private opened?: Rect;
  private isMaximized = false;

  constructor(private readonly kernel: Kernel) {}

  /** Notes what the user has done to the program's frame, or does that again to a new one. */
  follow(program: PID): void {
    const { kernel } = this;
    const { table, queues } = kernel;
    const frame = tasksOf(kernel).find(({ pid }) => pid === program)?.hwnd;
    if (!frame) return;
    if (frame === this.frame) {
      const shell = kernel.service(Shell);
      this.chosen = shell.chosenPlaces.get(frame) ?? this.chosen;
      this.isMaximized = table.hasStyle(frame, os2.WS_MAXIMIZED);
    } else if (table.isVisible(frame) && queues.ofWindow(frame)?.process.isAttentive) {
      // By the time that it waits for messages, a program has placed its frame itself.
      this.adopt(frame);
    }
  }

  private adopt(frame: HWND): void {
    const { kernel } = this;
    const { table, queues } = kernel;
    const [height, queue] = [table.extent(DESKTOP).top, queues.ofWindow(frame)];
    const rect = offset(table.rect(frame), 0, -height);
    // Unless the user has chosen, the source has its say. But FCF_SHELLPOSITION alone would put
    // the frame a step further for each other one that has opened since.
    const isCascaded = table.hasStyle(frame, os2.FS_SHELLPOSITION);
    if (!this.opened || !isCascaded || !isSameSize(this.opened, rect)) this.opened = rect;
    const place = this.chosen ?? this.opened;
    this.frame = frame;
    if (!sameRect(place, rect)) kernel.service(Shell).placeFrame(frame, offset(place, 0, height));
    if (this.isMaximized && queue)
      queues.post(queue, frame, os2.WM_SYSCOMMAND, os2.SC_MAXIMIZE, os2.CMDSRC_OTHER);
    kernel.settle();
  }
}
