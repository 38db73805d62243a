// Makes the API ready for a program.

import { CONSTANTS } from '../common/abi/constant-table';
import { SIGNATURES } from '../common/abi/signatures';
import type * as os2 from '../os2';
import { SYSTEM_CLASSES } from './controls';
import { type ApiFunction, guard } from './core/guard';
import { enterProgram, type ProgramSetup } from './core/program';
import * as desktop from './desktop-functions';
import './drag/defaults';
import './drag/host-drop';
import * as functions from './functions';
import { serveShellRequests } from './shell/frames';
import { addClass } from './win/windows/classes';

function guardAll(): typeof os2 {
  const api: Record<string, unknown> = { ...CONSTANTS, ...functions };
  for (const [name, signature] of Object.entries(SIGNATURES))
    api[name] = guard(name, signature, api[name] as ApiFunction | undefined);
  return api as typeof os2;
}

/** What `pmdesk/os2` is at run time. */
export const api = guardAll();

export const ENTRY_POINTS = new Map<string, object>([
  ['pmdesk/os2', api],
  ['pmdesk/desktop', desktop],
]);

export function startProgram(setup: ProgramSetup): void {
  enterProgram(setup);
  SYSTEM_CLASSES.forEach(addClass);
  serveShellRequests();
}
