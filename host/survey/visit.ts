// Runs one program on a desktop of its own, and notes what it shows.

import { setTimeout as sleep } from 'node:timers/promises';
import type { HWND } from '../../runtime/common/abi/types';
import type { InputEvent } from '../../runtime/common/display/protocol';
import { createPixmap, type Pixmap } from '../../runtime/common/raster/pixmap';
import { enclose, isEmpty, NO_RECT, overlap } from '../../runtime/common/raster/rect';
import { shownRect } from '../../runtime/common/state/geometry';
import { DESKTOP } from '../../runtime/common/state/window-table';
import type { Process } from '../../runtime/kernel/core/process';
import { dump, type DumpedProgram } from '../../runtime/kernel/dump';
import type { Loaded } from '../builds';
import { Desktop } from '../desktop';
import { HeadlessDisplay } from '../display';
import { locateProgram } from '../programs/locate';
import { pressEvents } from '../script/keys';

const START_LIMIT = 10_000;
const STEP_LIMIT = 2000;

export interface Shot {
  caption: string;
  picture: Pixmap;
}

export class Visit {
  private constructor(
    readonly desktop: Desktop,
    private readonly process: Process,
  ) {}

  /** For a program in C, `loaded` is what was built. */
  static async start(path: string, home: string, seconds: number, loaded?: Loaded): Promise<Visit> {
    const desktop = new Desktop(new HeadlessDisplay(), { trace: false, home });
    desktop.print = () => undefined;
    const ready = loaded && Promise.resolve(loaded);
    const visit = new Visit(desktop, desktop.start(locateProgram(path), { args: [] }, ready));
    await desktop.settled(START_LIMIT);
    if (visit.isRunning) await sleep(seconds * 1000);
    return visit;
  }

  get isRunning(): boolean {
    return this.process.state === 'running';
  }

  get program(): DumpedProgram {
    return dump(this.desktop.kernel).programs[0];
  }

  /** The top-level windows on the screen, topmost first. */
  windows(): HWND[] {
    const { table } = this.desktop.kernel;
    return table.children(DESKTOP).filter((hwnd) => !isEmpty(shownRect(table, hwnd)));
  }

  titleOf(hwnd: HWND): string {
    return this.desktop.kernel.windows.descriptions.get(hwnd)?.text ?? '';
  }

  async input(...events: InputEvent[]): Promise<void> {
    for (const event of events) this.desktop.kernel.handleInput(event);
    await this.desktop.settled(STEP_LIMIT);
  }

  press(key: string): Promise<void> {
    return this.input(...(pressEvents(key) ?? []));
  }

  screen(): Promise<Pixmap> {
    return this.picture([]);
  }

  /** The part of the screen that these windows cover; without any, all of it. */
  async picture(windows = this.windows()): Promise<Pixmap> {
    const { kernel, feed } = this.desktop;
    const screen = kernel.table.extent(DESKTOP);
    const covered = overlap(
      screen,
      windows.map((hwnd) => kernel.table.rect(hwnd)).reduce(enclose, NO_RECT),
    );
    const rect = isEmpty(covered) ? screen : covered;
    return (await feed.capture({ surface: DESKTOP, rect })) ?? createPixmap(1, 1);
  }
}
