// What runs when an executable calls the system. It follows from each function's signature.

import * as os2 from '../../common/abi/constants';
import { PmError } from '../../common/abi/pm-error';
import { SIGNATURES } from '../../common/abi/signatures';
import { parsePrototype } from '../../common/abi/signatures/parse';
import type { Message, Signature } from '../../common/abi/signatures/signature';
import type { HWND } from '../../common/abi/types';
import { type ApiFunction, checked, missing } from '../core/guard';
import { program, table } from '../core/program';
import { type OnFailure, traceCall } from '../core/trace';
import * as publicApi from '../functions';
import { Arguments, stackArguments } from './arguments';
import { NATIVE_CALLS } from './calls';
import type { Machine, Trap } from './machine';
import { fromProgram } from './messages';

/** Without a result, the function has said where the thread goes on. */
type Call<Result = number | undefined> = (
  machine: Machine,
  args: number[],
  onFailure?: OnFailure,
) => Result;

const FUNCTIONS: Record<string, unknown> = publicApi;

export const isImplemented = (name: string): boolean =>
  Object.hasOwn(NATIVE_CALLS, name) || Object.hasOwn(FUNCTIONS, name);

/** An import that we do not know is named `MODULE.ordinal`. PM's libraries fail with 0. */
const signatureOf = (name: string): Signature =>
  Object.hasOwn(SIGNATURES, name)
    ? SIGNATURES[name]
    : [0, /^(PM|HELP|SW|Win)/.test(name) ? 'ULONG' : 'APIRET', ''];

function receiverOf({ window, childId }: Message, args: number[]): HWND {
  if (window === undefined || !table.exists(args[window])) return 0;
  return childId === undefined ? args[window] : table.childWithId(args[window], args[childId]);
}

/** Calls the API's own function. A posted message's parameters stay numbers until it is dispatched. */
function derive(name: string): Call<number> {
  const signature = signatureOf(name);
  const { parameters } = parsePrototype(signature[2]);
  const implementation = checked(signature, FUNCTIONS[name] as ApiFunction);
  const msgAt = parameters.findIndex(({ message }) => message);
  return (machine, args, onFailure) => {
    const given = new Arguments(machine.marshal, parameters, args);
    const values = given.values();
    const message = msgAt < 0 ? undefined : given.declarations[msgAt].message;
    if (message?.delivery !== 'sent')
      return machine.marshal.addressOf(implementation(values, onFailure));
    const sent = [receiverOf(message, args), ...args.slice(msgAt, msgAt + 3)];
    return fromProgram(machine, sent, (mp1, mp2) => {
      values.splice(msgAt + 1, 2, mp1, mp2);
      return implementation(values, onFailure);
    });
  };
}

const derivedCalls = new Map<string, Call<number>>();

function derivedCall(name: string): Call<number> {
  const call = derivedCalls.get(name) ?? derive(name);
  derivedCalls.set(name, call);
  return call;
}

function callFor(name: string): Call {
  if (!isImplemented(name)) {
    const fail = missing(name, signatureOf(name));
    return (_machine, _args, onFailure) => Number(fail([], onFailure));
  }
  const native = NATIVE_CALLS[name];
  if (!native) return derivedCall(name);
  return (machine, args, onFailure) => {
    try {
      return native(machine, args, (passed, other = name) =>
        derivedCall(other)(machine, passed, onFailure),
      );
    } catch (error) {
      if (error instanceof PmError) return error.result ?? os2.ERROR_INVALID_PARAMETER;
      throw error;
    }
  };
}

/** Every call is traced here and nowhere below, whatever serves it. */
export function thunkFor(machine: Machine, name: string): Trap {
  const [, result, list] = signatureOf(name);
  const { parameters: declared, waits, is16Bit } = parsePrototype(list);
  // A 16-bit caller's arguments lie on its stack in another order and size.
  const parameters = is16Bit ? [] : declared;
  const call = callFor(name);

  function traced(args: number[]): number | undefined {
    const given = new Arguments(machine.marshal, parameters, args);
    const traits = { parameters: given.declarations, result, waits };
    return traceCall(name, traits, given.shown(), (onFailure) => call(machine, args, onFailure));
  }

  return () => {
    const args = stackArguments(machine, parameters);
    const value = program.trace ? traced(args) : call(machine, args);
    if (value !== undefined) machine.finish(value);
  };
}
