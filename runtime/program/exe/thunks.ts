// What runs when an executable calls the system. It follows from each function's signature.

import * as os2 from '../../common/abi/constants';
import { SHORT, USHORT } from '../../common/abi/macros';
import { PmError } from '../../common/abi/pm-error';
import { parsePrototype } from '../../common/abi/signatures/parse';
import type { Parameter } from '../../common/abi/signatures/signature';
import type { StructClass } from '../../common/abi/struct';
import { structView } from '../../common/abi/struct-view';
import * as structs from '../../common/abi/structs';
import { beforeZero } from '../../common/base/bytes';
import { decodeText } from '../../common/base/codepage';
import { unimplemented } from '../core/guard';
import { program, thread } from '../core/program';
import { traceCall } from '../core/trace';
import * as publicApi from '../functions';
import { BUNDLE_TYPES } from '../gpi/attributes/bundles';
import { spaces } from '../gpi/core/spaces';
import { codepageOf } from '../gpi/fonts/logical-fonts';
import { api, SIGNATURES } from '../start';
import { NATIVE_CALLS } from './calls';
import type { Machine, Trap } from './machine';
import { fromProgram } from './messages';

type ApiFunction = (...args: unknown[]) => unknown;

const FUNCTIONS: Record<string, unknown> = api;

/** Their parameters stay numbers, since a posted pointer is read only when the message is. */
const POSTING = ['WinPostMsg', 'WinPostQueueMsg', 'WinBroadcastMsg'];

/** By their names, as C has them: `aptlPoints`, `prgwptl`. */
const isArray = ({ name, type }: Parameter) =>
  /^(a(?!rg|ttr)[a-z]|prg)/.test(name) && Object.hasOwn(structs, type.slice(1));

/** Text with a count need not end in a zero, and is in the code page of its presentation space. */
function countedText(
  machine: Machine,
  parameters: Parameter[],
  args: number[],
  index: number,
): string {
  const bytes = machine.marshal.bytesFrom(args[index]);
  const count = /^(lCount|cch)/.test(parameters[index - 1]?.name) ? args[index - 1] | 0 : -1;
  const space = parameters[0].type === 'HPS' ? spaces.find(args[0]) : undefined;
  return decodeText(
    count < 0 ? beforeZero(bytes) : bytes.subarray(0, count),
    space ? codepageOf(space) : thread.codepage,
  );
}

function importArgument(
  machine: Machine,
  parameters: Parameter[],
  args: number[],
  index: number,
): unknown {
  const [parameter, value] = [parameters[index], args[index]];
  const { kind, type } = parameter;
  if (type === 'SHORT' || type === 'USHORT') return (type === 'SHORT' ? SHORT : USHORT)(value);
  if (kind === 'signed' || kind === 'unsigned' || kind === 'boolean' || kind === 'param')
    return value;
  if (!value) return kind === 'any' ? 0 : null;
  if (type === 'PBUNDLE') {
    const bundle: StructClass<object> | undefined = BUNDLE_TYPES[args[1] - 1];
    return bundle && structView(bundle, machine.marshal, value);
  }
  if (type === 'PCH') return countedText(machine, parameters, args, index);
  if (kind === 'text' || kind === 'name') return machine.marshal.valueAt(value, 'CHAR');
  return machine.marshal.valueAt(value, type.slice(1) + (isArray(parameter) ? '[]' : ''));
}

/** For a function whose arguments mean different things from call to call: mends what was derived. */
const ADJUSTMENTS: Record<
  string,
  ((machine: Machine, values: unknown[], args: number[]) => void) | undefined
> = {
  WinCreateWindow: ({ marshal }, values, args) =>
    void (values[12] = marshal.valueAt(args[12], 'PRESPARAMS')),
  WinSetPresParam: ({ marshal }, values, [, , size, address]) =>
    void (values[3] = address && marshal.bytesFrom(address).slice(0, size)),
  WinDrawBitmap: ({ marshal }, values, args) =>
    void (args[6] & os2.DBM_STRETCH && (values[3] = marshal.valueAt(args[3], 'RECTL'))),
  WinSetWindowPtr: ({ marshal }, values, [, index, value]) =>
    void (values[2] = (index | 0) === os2.QWP_PFNWP ? marshal.valueAt(value, 'FNWP') : value),
  WinSetClipbrdData: ({ marshal }, values, [, data, , flags]) =>
    void (flags & os2.CFI_POINTER && (values[1] = marshal.valueAt(data, 'BYTE'))),
  DosExecPgm(machine, values, [, , , line]) {
    const name = machine.marshal.stringAt(line);
    if (name !== undefined)
      values[3] = `${name}\0${machine.marshal.stringAt(line + name.length + 1)}`;
  },
};

function derivedCall(
  machine: Machine,
  name: string,
  parameters: Parameter[],
): (args: number[]) => number {
  const [implementation, adjust] = [FUNCTIONS[name] as ApiFunction, ADJUSTMENTS[name]];
  const at = POSTING.includes(name)
    ? -1
    : parameters.findIndex((each, i) => each.name === 'msg' && parameters[i + 1]?.kind === 'param');
  return (args) => {
    const values = args.map((_, index) => importArgument(machine, parameters, args, index));
    adjust?.(machine, values, args);
    if (at >= 0)
      return fromProgram(machine, [args[0], ...args.slice(at)], (mp1, mp2) =>
        implementation(...values.slice(0, at + 1), mp1, mp2),
      );
    return machine.marshal.addressOf(implementation(...values));
  };
}

export const isImplemented = (name: string): boolean =>
  Object.hasOwn(NATIVE_CALLS, name) || Object.hasOwn(publicApi, name);

export function thunkFor(machine: Machine, name: string): Trap {
  const signature = Object.hasOwn(SIGNATURES, name) ? SIGNATURES[name] : undefined;
  const { parameters } = parsePrototype(signature?.[2] ?? '');
  if (!isImplemented(name)) {
    const missing = unimplemented(
      name,
      signature ?? [0, /^(PM|HELP|SW|Win)/.test(name) ? 'ULONG' : 'APIRET', ''],
    );
    return () => machine.finish(Number(missing()));
  }
  const derived = Object.hasOwn(publicApi, name) ? derivedCall(machine, name, parameters) : () => 0;
  const native = NATIVE_CALLS[name];
  if (!native) return () => machine.finish(derived(machine.arguments(parameters.length)));
  return () => {
    const args = machine.arguments(parameters.length);
    const run = () => {
      try {
        return native(machine, args, derived);
      } catch (error) {
        if (error instanceof PmError) return error.result ?? os2.ERROR_INVALID_PARAMETER;
        throw error;
      }
    };
    const result =
      program.trace && !Object.hasOwn(publicApi, name)
        ? traceCall(name, parameters, args, run, () => undefined)
        : run();
    if (result !== undefined) machine.finish(result);
  };
}
