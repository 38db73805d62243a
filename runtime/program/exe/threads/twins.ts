// A function's twin is the same code as a generator, which yields each call in place of making it.
// The build writes the twins (build/twins), and a Fiber runs them.

export type Callable = (...args: unknown[]) => unknown;

/** A call that a twin wants made. It is resumed with the result. */
export type YieldedCall = [self: unknown, callee: Callable, ...args: unknown[]];

export type Frame = Generator<YieldedCall, unknown, unknown>;
export type Twin = (...args: unknown[]) => Frame;

const TWIN = Symbol('twin');

type Twinned = Callable & { [TWIN]?: Twin };

export function withTwin(plain: Twinned, twin: Twin): Callable {
  plain[TWIN] = twin;
  return plain;
}

export function twinOf(value: unknown): Twin | undefined {
  return typeof value === 'function' ? (value as Twinned)[TWIN] : undefined;
}
