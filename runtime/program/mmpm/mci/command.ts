// What all commands of the media control interface have in common.

import * as os2 from '../../../common/abi/constants';
import type { StructClass } from '../../../common/abi/struct';
import type { HWND } from '../../../common/abi/types';
import type { Callback } from '../../../kernel/media/player';
import { table } from '../../core/program';
import type { Device } from '../core/device';
import { demand } from '../core/errors';

export interface Request<Parms> {
  flags: number;
  parms: Parms;
  /** With MCI_NOTIFY. */
  callback?: Callback;
}

export interface Command<Target = Device> {
  type: StructClass<object>;
  /** The flags that it takes besides MCI_WAIT and MCI_NOTIFY. */
  flags: number;
  run(target: Target, request: Request<never>): unknown;
}

export type Commands<Target = Device> = Record<number, Command<Target> | undefined>;

export function command<Parms extends object, Target = Device>(
  type: StructClass<Parms>,
  flags: number,
  run: (target: Target, request: Request<Parms>) => unknown,
): Command<Target> {
  return { type, flags, run } as Command<Target>;
}

/** The one flag of `choices` that is set, or 0. */
export function atMostOne(flags: number, choices: number): number {
  const chosen = flags & choices;
  demand(!(chosen & (chosen - 1)), os2.MCIERR_FLAGS_NOT_COMPATIBLE);
  return chosen;
}

export function exactlyOne(flags: number, choices: number): number {
  demand(flags & choices, os2.MCIERR_MISSING_FLAG);
  return atMostOne(flags, choices);
}

export function callbackWindow(hwnd: HWND): HWND {
  demand(table.exists(hwnd), os2.MCIERR_INVALID_CALLBACK_HANDLE);
  return hwnd;
}

export function requireLoaded(device: Device): void {
  demand(device.file !== undefined, os2.MCIERR_FILE_NOT_FOUND);
}
