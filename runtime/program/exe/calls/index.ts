import type { Machine } from '../machine';
import { EXCEPTION_CALLS } from './exceptions';
import { MEMORY_CALLS } from './memory';
import { MESSAGE_CALLS } from './messages';
import { PROCESS_CALLS } from './process';
import { SHARED_MEMORY_CALLS } from './shared-memory';
import { WINDOW_CALLS } from './windows';

/**
 * A function that works on the machine itself, with its arguments as numbers. `derived` is the
 * API's own version, or that of the function it names. Without a result, the function has said where
 * the thread goes on.
 */
export type NativeCall = (
  machine: Machine,
  args: number[],
  derived: (args: number[], name?: string) => number,
) => number | undefined;

export type NativeCalls = Record<string, NativeCall | undefined>;

export const NATIVE_CALLS: NativeCalls = {
  ...EXCEPTION_CALLS,
  ...MEMORY_CALLS,
  ...MESSAGE_CALLS,
  ...PROCESS_CALLS,
  ...SHARED_MEMORY_CALLS,
  ...WINDOW_CALLS,
};
