// Calls into the kernel.

import { fail } from '../../common/abi/pm-error';
import type { Drawing } from '../../common/display/protocol';
import { weightOf } from '../../common/raster/commands';
import type { Call } from '../../common/state/protocol';
import type { CallArguments, CallName, CallResult } from '../../kernel/calls';
import { perProgram, program } from './program';

/** What has been told is sent when there is this much of it, or when it is this many ms old. */
const MAX_PENDING = 1024;
const MAX_AGE = 16;

const outbox = perProgram(() => ({ told: [] as Call[], size: 0, since: 0, calls: 0 }));

/** How often the kernel has been called. While this stands still, the program has learnt nothing new. */
export const callsSoFar = (): number => outbox().calls;

/** Takes back what has been told, if it is just one call of that name. */
export function untell<Name extends CallName>(name: Name): CallArguments<Name> | undefined {
  const box = outbox();
  if (box.told.length !== 1 || box.told[0][0] !== name) return undefined;
  box.size = 0;
  return box.told.splice(0)[0].slice(1) as CallArguments<Name>;
}

/** Asks the kernel and waits for its answer. A refusal becomes a PmError. */
export function call<Name extends CallName>(
  name: Name,
  ...args: CallArguments<Name>
): CallResult<Name> {
  const box = outbox();
  const { told } = box;
  box.calls++;
  box.told = [];
  box.size = 0;
  const reply = program.link({ told, call: [name, ...args] });
  if ('error' in reply) fail(reply.error, reply.result);
  if ('fault' in reply) throw new Error(`pmdesk's kernel failed in ${name}: ${reply.fault}`);
  return reply.value as CallResult<Name>;
}

export function flush(): void {
  if (outbox().size) call('flush');
}

function count(weight = 1): void {
  const box = outbox();
  if (box.size === 0) box.since = performance.now();
  box.size += weight;
  if (box.size >= MAX_PENDING || performance.now() - box.since > MAX_AGE) flush();
}

/** Tells the kernel something without a round trip. It arrives ahead of the next call. */
export function tell<Name extends CallName>(name: Name, ...args: CallArguments<Name>): void {
  outbox().told.push([name, ...args]);
  count();
}

/** Like `tell('draw')`, but joins the last drawing if that has the very same clip and origin. */
export function tellDrawing(drawing: Drawing): void {
  const [name, argument] = outbox().told.at(-1) ?? [];
  const last = name === 'draw' ? (argument as Drawing) : undefined;
  if (last?.clip === drawing.clip && last.origin === drawing.origin)
    last.commands.push(...drawing.commands);
  else outbox().told.push(['draw', drawing]);
  count(drawing.commands.reduce((sum, command) => sum + weightOf(command, drawing.clip), 0));
}
