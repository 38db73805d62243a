import {
  ERROR_BAD_FORMAT,
  ERROR_FILE_NOT_FOUND,
  ERROR_NO_PROC_SLOTS,
} from '../../common/abi/constants';
import { check, refuse } from '../../common/abi/pm-error';
import type { HWND, PID } from '../../common/abi/types';
import type { HostPath } from '../../common/base/paths';
import { type Capture, MAX_SURFACE_SIZE } from '../../common/display/protocol';
import type { Glyph, Outline, Typeface } from '../../common/raster/glyphs';
import { heightOf, widthOf } from '../../common/raster/rect';
import { Wait } from '../core/process';
import type { Compiled } from '../host';
import { type Caller, trusted, waitForHost } from './caller';
import { mayStartAnother } from './threads';

/** How many missing functions are recorded for a program. */
const MAX_UNIMPLEMENTED = 1024;

export const systemCalls = {
  /** Does nothing but deliver what was told before it. */
  flush: (): void => undefined,

  now: ({ kernel }: Caller): number => kernel.host.clock.now(),

  /** Unlike the waits of the window manager, this one serves no sent messages. */
  sleep({ kernel }: Caller, duration: number): Wait<true> {
    const { clock } = kernel.host;
    const until = clock.now() + duration;
    return new Wait(
      () => clock.now() >= until || undefined,
      () => until,
      false,
    );
  },

  beep: ({ kernel }: Caller, frequency: number, duration: number): void =>
    kernel.screen.emit({ type: 'beep', frequency, duration }),

  setSystemValue: ({ kernel }: Caller, index: number, value: number): void =>
    kernel.shared.setValue(index, value),

  setSystemColors: ({ kernel }: Caller, colors: Record<number, number>): void =>
    kernel.screen.setColors(colors),

  timerCount: ({ kernel }: Caller): number =>
    kernel.queues.all().reduce((count, queue) => count + queue.timers.count, 0),

  glyphs: ({ kernel }: Caller, typeface: Typeface, codePoints: number[]): Glyph[] =>
    kernel.host.glyphs(typeface, codePoints),

  outline: ({ kernel }: Caller, typeface: Typeface, codePoint: number): Outline =>
    kernel.host.outline(typeface, codePoint),

  readPixels(caller: Caller, capture: Capture): Wait<Uint32Array | null> {
    check(Math.max(widthOf(capture.rect), heightOf(capture.rect)) <= MAX_SURFACE_SIZE);
    return waitForHost(caller, (done) => caller.kernel.host.readPixels(capture, done));
  },

  compile: (caller: Caller, path: HostPath) =>
    waitForHost<Compiled | string>(caller, (done) =>
      trusted(caller).kernel.host.compile(path, done),
    ),

  /** A program that prints faster than its output is read has to wait. */
  print(caller: Caller, stream: 'stdout' | 'stderr', text: string | Uint8Array) {
    const backlog = caller.kernel.host.print(stream, text, caller.process.pid);
    return backlog
      ? waitForHost<true>(caller, (done) => backlog.onDrained(() => done(true)))
      : true;
  },

  /** Records a call of a function that pmdesk lacks, and says so the first time. */
  unimplemented({ kernel, process }: Caller, name: string): void {
    if (process.unimplemented.has(name) || process.unimplemented.size >= MAX_UNIMPLEMENTED) return;
    process.unimplemented.add(name);
    kernel.host.print(
      'stderr',
      `pmdesk: ${process.name} called ${name}, which is not implemented\n`,
      process.pid,
    );
  },

  startProgram(
    { kernel, process }: Caller,
    name: HostPath,
    args: string[],
    notify: HWND,
    folder?: HostPath,
  ): PID {
    if (!mayStartAnother({ kernel, process })) refuse(ERROR_NO_PROC_SLOTS);
    if (!process.isTrusted && !/\.exe$/i.test(name)) refuse(ERROR_BAD_FORMAT);
    const started = kernel.processes.get(kernel.host.startProgram(name, args, process.pid, folder));
    if (!started) refuse(ERROR_FILE_NOT_FOUND);
    Object.assign(started, { notify, starter: process.program });
    return started.pid;
  },
};
