// A call stack that lies on the heap, so that it can pause while the worker runs another.

import { STAND_INS } from './stand-ins';
import { type Callable, type Frame, twinOf, type YieldedCall } from './twins';

/** Each closure's frames have a shape of their own, so looking this up on them would be slow. */
const { next } = (function* (): Generator<YieldedCall, void, unknown> {})();

/** About as many as the worker's own stack holds. */
const MAX_FRAMES = 40_000;

/**
 * Pauses the running fiber, and is true once that is resumed. It is false at once where the call
 * comes from a frame on the worker's own stack: outside any fiber, or from a function with no twin.
 */
export function pause(): boolean {
  return false;
}

export class Fiber {
  private readonly frames: Frame[] = [];
  /** What the top frame gets next: the result of its call, or what that threw. */
  private value: unknown;
  private isThrown = false;

  constructor(body: () => void) {
    const twin = twinOf(body);
    if (!twin) throw new Error('This build of the runtime has no twins.');
    this.frames.push(twin());
  }

  get isDone(): boolean {
    return this.frames.length === 0;
  }

  /** Runs until it pauses or ends. Throws what its body throws. */
  resume(): void {
    while (!this.isDone) {
      const call = this.advance();
      if (call && call[1] === pause) {
        this.value = true;
        return;
      }
      if (call) this.make(call);
    }
    if (this.isThrown) throw this.value;
  }

  /** Runs the top frame up to its next call, or to its end. */
  private advance(): YieldedCall | undefined {
    const { frames, value, isThrown } = this;
    const top = frames[frames.length - 1];
    this.isThrown = false;
    try {
      const step = isThrown ? top.throw(value) : next.call(top, value);
      if (!step.done) return step.value;
      this.value = step.value;
    } catch (thrown) {
      this.fail(thrown);
    }
    frames.pop();
  }

  private make(call: YieldedCall): void {
    const [self, callee] = [call[0], call[1]];
    const args = call.slice(2);
    // Optional calls of methods come in this form.
    if (callee === Function.prototype.call)
      return this.make([args[0], self as Callable, ...args.slice(1)]);
    const twin = twinOf(callee) ?? (twinOf(args[0]) && twinOf(STAND_INS.get(callee)));
    try {
      if (!twin) this.value = Reflect.apply(callee, self, args);
      else if (this.frames.length < MAX_FRAMES) this.frames.push(twin.apply(self, args));
      else throw new RangeError('Maximum call stack size exceeded');
    } catch (thrown) {
      this.fail(thrown);
    }
  }

  private fail(thrown: unknown): void {
    this.value = thrown;
    this.isThrown = true;
  }
}
