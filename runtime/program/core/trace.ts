// `--trace`: API calls and messages by name, indented by their nesting.

import { inspect } from 'node:util';
import { SHORT } from '../../common/abi/macros';
import { MESSAGES } from '../../common/abi/messages';
import { className, errorName, messageName, publicClassName } from '../../common/abi/names';
import type { Declaration } from '../../common/abi/signatures/signature';
import { placeOf } from '../../common/abi/struct-view';
import type { HWND, MPARAM } from '../../common/abi/types';
import { call } from './link';
import { perThread, program } from './program';

const state = perThread(() => ({ depth: 0, unprinted: '' }));

const hex = (value: number) =>
  value >= 0 && value < 10 ? `${value}` : `0x${(value >>> 0).toString(16)}`;

/** A view of an executable's memory shows its address, since what lies there may not be set yet. */
const contentsOf = (view: unknown) => ({
  [inspect.custom]: () => `*${hex(placeOf(view)?.address ?? 0)}`,
});

function show(value: unknown, type: string): string {
  if (typeof value !== 'number') {
    return inspect(placeOf(value) ? contentsOf(value) : value, {
      depth: 1,
      breakLength: Infinity,
      compact: true,
      maxArrayLength: 4,
      maxStringLength: 80,
    });
  }
  if (type === 'PNAME' && value) return publicClassName(className(value));
  return type === 'LONG' ? `${value}` : hex(value);
}

function showParam(mp: MPARAM, types = 'MPARAM'): string {
  if (typeof mp !== 'number' || !/SHORT/.test(types)) return show(mp, types);
  let rest = mp;
  const fields = types.split(' ').map((type) => {
    const bits = type === 'UCHAR' ? 8 : 16;
    const field = rest & ((1 << bits) - 1);
    rest >>>= bits;
    return type === 'SHORT' ? `${SHORT(field)}` : hex(field);
  });
  return fields.join(',');
}

/** Each line is sent at once, so that the last one is there when a program hangs. */
function print(text: string, depth: number): void {
  call('print', 'stderr', `${program.name}: ${'  '.repeat(Math.min(depth, 40))}${text}\n`);
}

/** Prints the call that is running, if it still waits for its result. */
export function flushTrace(): void {
  const trace = state();
  if (trace.unprinted) print(trace.unprinted, trace.depth - 1);
  trace.unprinted = '';
}

/** A step shares a line with its result, unless other steps or a wait come between them. */
function step<T>(text: string, isLong: boolean, run: () => T, result: (value: T) => string): T {
  const trace = state();
  flushTrace();
  if (isLong) print(text, trace.depth);
  trace.unprinted = isLong ? '' : text;
  trace.depth++;
  let outcome = ' threw';
  try {
    const value = run();
    outcome = result(value);
    return value;
  } finally {
    trace.depth--;
    if (trace.unprinted || outcome)
      print((trace.unprinted || text.split(/[( ]/)[0]) + outcome, trace.depth);
    trace.unprinted = '';
  }
}

function showArgument(value: unknown, { type, kind, pointee, message }: Declaration): string {
  if (typeof value !== 'number') return show(value, type);
  if (message) return messageName(value);
  const isAddress = value && pointee && pointee.access !== 'opaque' && kind !== 'name';
  return isAddress ? `*${hex(value)}` : show(value, type);
}

/** Is told the error with which a call has failed. */
export type OnFailure = (code: number) => void;

/** What the trace needs of a signature. */
interface Traits {
  parameters: Declaration[];
  result: string;
  waits: boolean;
}

/** A function without a result is shown before it runs, since it may not return. */
export function traceCall<T>(
  name: string,
  { parameters, result, waits }: Traits,
  args: unknown[],
  run: (onFailure: OnFailure) => T,
): T {
  const shown = parameters.map((parameter, index) => showArgument(args[index], parameter));
  let failure = '';
  return step(
    `${name}(${shown.join(', ')})`,
    waits || result === 'VOID',
    () => run((code) => (failure = code ? `, ${errorName(code)}` : '')),
    (value) => (value === undefined ? '' : ` = ${show(value, '')}${failure}`),
  );
}

export function traceMessage<T>(
  hwnd: HWND,
  msg: number,
  mp1: MPARAM,
  mp2: MPARAM,
  run: () => T,
): T {
  const [first, second] = MESSAGES[msg] ?? [];
  const text = `${messageName(msg)} to ${hex(hwnd)}: ${showParam(mp1, first)}; ${showParam(mp2, second)}`;
  return step(text, true, run, (value) => (value ? ` = ${show(value, '')}` : ''));
}
