import { setTimeout as sleep } from 'node:timers/promises';
import { SV_DBLCLKTIME } from '../../runtime/common/abi/constants';
import type { InputEvent, MouseButton } from '../../runtime/common/display/protocol';
import type { Point } from '../../runtime/common/raster/rect';
import type { Desktop } from '../desktop';
import { UserError } from '../report';
import { saveScreenshot } from '../screenshot';
import { find, pointOn, shows } from './find';
import { HeldKeys } from './keys';
import type { Step, Target } from './parse';

/** How long a step waits for what it names. */
export const PATIENCE = 5000;

const NO_KEYS = { shift: false, ctrl: false, alt: false };

export function describe(target: Target): string {
  const what =
    'text' in target
      ? `"${target.text}"`
      : 'id' in target
        ? `#${target.id}`
        : `${target.point.x},${target.point.y}`;
  const title = typeof target.within === 'object' ? target.within.title : target.within;
  return title === undefined ? what : `${what} in "${title}"`;
}

/** Plays a script as a user would: all that it does goes through the kernel's input. */
export class Player {
  private next = 0;
  private signal?: AbortSignal;
  private lastClick = { x: 0, y: 0, time: -Infinity };
  private held = new HeldKeys();

  constructor(
    private readonly desktop: Desktop,
    private readonly steps: Step[],
    private readonly patience = PATIENCE,
  ) {}

  async play(signal: AbortSignal): Promise<void> {
    this.signal = signal;
    for (; this.next < this.steps.length && !signal.aborted; this.next++) {
      await this.perform(this.steps[this.next]);
    }
  }

  /** Plays one step, for a caller that decides on them as it goes. Several may be under way. */
  playStep(step: Step, signal: AbortSignal): Promise<void> {
    const player = new Player(this.desktop, [step], this.patience);
    player.lastClick = this.lastClick;
    player.held = this.held;
    return player.play(signal);
  }

  checkFinished(): void {
    if (this.next < this.steps.length) this.fail('the run ended before the script did');
  }

  private fail(cause: string): never {
    throw new UserError(`${this.steps[this.next].place}: ${cause}`);
  }

  private pause(duration: number): Promise<void> {
    return sleep(duration, undefined, { signal: this.signal });
  }

  private async until<T>(attempt: () => T, complaint: () => string): Promise<NonNullable<T>> {
    const deadline = this.desktop.builds.now() + this.patience;
    for (;;) {
      const result = attempt();
      if (result) return result;
      if (this.desktop.builds.now() > deadline)
        this.fail(`${complaint()} after ${this.patience / 1000} seconds`);
      await this.pause(10);
    }
  }

  private async input(event: InputEvent): Promise<void> {
    this.desktop.kernel.handleInput(this.held.applyTo(event));
    await this.desktop.settled(this.patience);
  }

  private async moveOnto(target: Target): Promise<Point> {
    const { kernel } = this.desktop;
    const attempt = () => {
      const found = find(kernel, target);
      return found && pointOn(kernel, found);
    };
    const point = await this.until(
      attempt,
      () =>
        `${describe(target)} is ${find(kernel, target) ? 'covered by another window' : 'not on the screen'}`,
    );
    await this.input({ type: 'move', ...point, ...NO_KEYS });
    return point;
  }

  private button(point: Point, down: boolean, button: MouseButton = 1): Promise<void> {
    return this.input({ type: 'button', button, down, ...point, ...NO_KEYS });
  }

  /** Two steps at one place must not make a double click. */
  private async press(target: Target, button?: MouseButton): Promise<Point> {
    const { clock, kernel } = this.desktop;
    const point = await this.moveOnto(target);
    const { x, y, time } = this.lastClick;
    const wait = time + kernel.shared.value(SV_DBLCLKTIME) + 10 - clock.now();
    if (wait > 0 && Math.hypot(point.x - x, point.y - y) < 16) await this.pause(wait);
    Object.assign(this.lastClick, point, { time: clock.now() });
    await this.button(point, true, button);
    return point;
  }

  private async click(target: Target, button?: MouseButton): Promise<void> {
    await this.button(await this.press(target, button), false, button);
  }

  private async perform(step: Step): Promise<unknown> {
    const { kernel } = this.desktop;
    switch (step.verb) {
      case 'wait':
        await this.until(
          () => find(kernel, step.target),
          () => `${describe(step.target)} is not on the screen`,
        );
        return this.desktop.settled(this.patience);
      case 'expect':
        return this.until(
          () => shows(kernel, step.text, step.within) !== step.isAbsent,
          () => `${describe(step)} is ${step.isAbsent ? 'still' : 'not'} on the screen`,
        );
      case 'move':
        return this.moveOnto(step.target);
      case 'click':
      case 'right-click':
        return this.click(step.target, step.verb === 'click' ? 1 : 2);
      case 'double-click': {
        // All four at once: a slow program must not stretch them into two clicks.
        const point = await this.moveOnto(step.target);
        for (const down of [true, false, true, false])
          kernel.handleInput(
            this.held.applyTo({ type: 'button', button: 1, down, ...point, ...NO_KEYS }),
          );
        return this.desktop.settled(this.patience);
      }
      case 'drag': {
        const { x, y } = await this.press(step.target);
        const along = (part: number) => ({
          x: x + Math.round(step.by.x * part),
          y: y + Math.round(step.by.y * part),
        });
        for (const part of [0.5, 1]) await this.input({ type: 'move', ...along(part), ...NO_KEYS });
        return this.button(along(1), false);
      }
      case 'menu':
        for (const text of step.path) await this.click({ text, within: step.within });
        return;
      case 'keys':
        for (const event of step.events) await this.input(event);
        return;
      case 'hold':
      case 'release':
        for (const event of step.events) {
          this.held.note(event);
          await this.input(event);
        }
        return;
      case 'sleep':
        return this.pause(step.seconds * 1000);
      case 'screenshot':
        return saveScreenshot(this.desktop, step.path);
    }
  }
}
