// The edge of the API. Arguments are brought into C's ranges and checked against the function's
// signature on the way in, and a PmError becomes PM's failure value on the way out.

import * as os2 from '../../common/abi/constants';
import { check, fail, PmError } from '../../common/abi/pm-error';
import { parsePrototype } from '../../common/abi/signatures/parse';
import { isErrorCode, type Parameter, type Signature } from '../../common/abi/signatures/signature';
import type { StructClass } from '../../common/abi/struct';
import * as structs from '../../common/abi/structs';
import type { Ref } from '../../common/abi/types';
import { tell } from './link';
import { program, setLastError } from './program';
import { type OnFailure, traceCall } from './trace';

export type ApiFunction = (...args: unknown[]) => unknown;

/** A function with its checks, but without the trace. It converts `args` in place. */
type Checked = (args: unknown[], onFailure?: OnFailure) => unknown;

const WRONG_HANDLE: Record<string, number | undefined> = {
  HWND: os2.PMERR_INVALID_HWND,
  HMQ: os2.PMERR_INVALID_HMQ,
  HPS: os2.PMERR_INV_HPS,
};

function toNumber(value: unknown, type: string): number {
  if (typeof value === 'number') return value;
  const isScalar = value === null || value === undefined || typeof value === 'boolean';
  check(isScalar, WRONG_HANDLE[type]);
  return value ? 1 : 0;
}

function convert(value: unknown, { kind, type, optional }: Parameter): unknown {
  if (kind === 'signed') return toNumber(value, type) | 0;
  if (kind === 'unsigned') return toNumber(value, type) >>> 0;
  if (kind === 'boolean') return Boolean(value);
  if (kind === 'param') return value ?? 0;
  if (value === null || value === undefined || (value === 0 && (optional || kind !== 'any'))) {
    return optional ? null : fail(os2.PMERR_INVALID_PARM);
  }
  if (kind === 'text' || kind === 'name') {
    // As in C, a buffer that one call filled can be the next one's string.
    const text = typeof value === 'object' ? (value as Partial<Ref<unknown>>).value : value;
    const isValid = typeof text === 'string' || (kind === 'name' && typeof text === 'number');
    check(isValid, os2.PMERR_INVALID_STRING_PARM);
    return text;
  }
  check(kind === 'any' || typeof value === (kind === 'procedure' ? 'function' : 'object'));
  return value;
}

const STRUCTS: Record<string, StructClass<object> | undefined> = structs;

/** Whether an object is not what its pointer should lead to. Asked only once a call has failed on it. */
function isMisshapen(value: unknown, { kind, type }: Parameter): boolean {
  if (typeof value !== 'object' || !value || kind === 'param') return false;
  const fields = STRUCTS[type.slice(1)]?.layout.fields;
  if (!fields) return type === 'PBYTE' && !ArrayBuffer.isView(value);
  const [first]: unknown[] = Array.isArray(value) ? value : [value];
  return !fields.every(({ name }) => name in Object(first));
}

function failureOf([, result, , failure]: Signature): unknown {
  if (isErrorCode(result)) return os2.ERROR_INVALID_PARAMETER;
  return failure ?? (result === 'BOOL' ? false : 0);
}

export function checked(signature: Signature, implementation: ApiFunction): Checked {
  let parameters: Parameter[] | undefined;
  return (args, onFailure) => {
    parameters ??= parsePrototype(signature[2]).parameters;
    try {
      for (let i = 0; i < parameters.length; i++) args[i] = convert(args[i], parameters[i]);
      return implementation(...args);
    } catch (thrown) {
      const isArgument =
        thrown instanceof TypeError && parameters.some((each, i) => isMisshapen(args[i], each));
      // A function among the fields cannot be copied to the kernel.
      const isUncopied = thrown instanceof Error && thrown.name === 'DataCloneError';
      const error = isArgument || isUncopied ? new PmError(os2.PMERR_INVALID_PARM) : thrown;
      if (!(error instanceof PmError)) throw error;
      setLastError(error.code);
      onFailure?.(error.code);
      // What went wrong with a file is a result only for the functions that return such codes.
      const isForeign = error.code === os2.PMERR_DOS_ERROR && signature[1] !== 'APIRET';
      return (isForeign ? undefined : error.result) ?? failureOf(signature);
    }
  };
}

/** Stands in for a function that pmdesk lacks: it fails, and the call is recorded in the dump. */
export function missing(name: string, [ordinal, result, , failure]: Signature): Checked {
  return checked([ordinal, result, '', failure], () => {
    tell('unimplemented', name);
    const code = isErrorCode(result) ? os2.ERROR_CALL_NOT_IMPLEMENTED : undefined;
    fail(os2.PMERR_FUNCTION_NOT_SUPPORTED, code);
  });
}

/** The function that a port calls. Without an implementation it is a missing one. */
export function guard(
  name: string,
  signature: Signature,
  implementation?: ApiFunction,
): ApiFunction {
  const invoke = implementation ? checked(signature, implementation) : missing(name, signature);
  return (...args) => {
    if (!program.trace) return invoke(args);
    const traits = { ...parsePrototype(signature[2]), result: signature[1] };
    return traceCall(name, traits, args, (onFailure) => invoke(args, onFailure));
  };
}
