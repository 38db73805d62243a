// Turns a command string into a message, its flags and the fields of its parameter block.

import * as os2 from '../../../common/abi/constants';
import { RECTL } from '../../../common/abi/structs';
import { demand, refuse } from '../core/errors';
import { type Keyword, type Keywords, UNSUPPORTED_VERBS, VERBS } from './grammar';
import { idNamed } from './groups';
import type { Notation } from './queries';

const MAX_LENGTH = 4096;
const MAX_KEYWORD_WORDS = 4;

export interface Parsed {
  message: number;
  /** The device, alias or file that it is about. */
  object: string;
  flags: number;
  fields: Record<string, unknown>;
  notation?: Notation;
}

/** A whole number, or bytes from the lowest up with colons between them. */
function numberOf(word: string): number {
  demand(/^(-?\d+|\d+(:\d+){1,3})$/.test(word), os2.MCIERR_BAD_INTEGER);
  const parts = word.split(':').map(Number);
  demand(
    parts.every((part) => Math.abs(part) <= (parts.length > 1 ? 0xff : 0xffffffff)),
    os2.MCIERR_OUTOFRANGE,
  );
  return parts.reduceRight((value, part) => value * 256 + part);
}

function takeKeyword(words: string[], keywords: Keywords): Keyword {
  for (let count = Math.min(words.length, MAX_KEYWORD_WORDS); count; count--) {
    const phrase = words.slice(0, count).join(' ').toLowerCase();
    if (!Object.hasOwn(keywords, phrase)) continue;
    words.splice(0, count);
    return keywords[phrase];
  }
  return refuse(os2.MCIERR_INVALID_FLAG);
}

function takeValue(words: string[], kind: NonNullable<Keyword['takes']>[1]): unknown {
  const next = () => words.shift() ?? refuse(os2.MCIERR_MISSING_PARAMETER);
  if (kind === 'text') return next();
  if (kind === 'number') return numberOf(next());
  if (kind === 'names') return (next().match(/[^\s,()]+/g) ?? []).map(idNamed);
  const [xLeft, yBottom, xRight, yTop] = [next(), next(), next(), next()].map(numberOf);
  return new RECTL({ xLeft, yBottom, xRight, yTop });
}

export function parse(text: string): Parsed {
  demand(text.length <= MAX_LENGTH, os2.MCIERR_COMMAND_STRING_OVERFLOW);
  const words = [...text.matchAll(/"([^"]*)"|\([^)]*\)(?!\S)|\S+/g)].map(
    ([all, quoted]) => quoted ?? all,
  );
  const name = words.shift()?.toLowerCase() ?? refuse(os2.MCIERR_MISSING_COMMAND_STRING);
  demand(!UNSUPPORTED_VERBS.includes(name), os2.MCIERR_UNSUPPORTED_FUNCTION);
  demand(Object.hasOwn(VERBS, name), os2.MCIERR_UNRECOGNIZED_COMMAND);
  const { message, keywords } = VERBS[name];
  const object = message === os2.MCI_MASTERAUDIO ? '' : String(takeValue(words, 'text'));
  const parsed: Parsed = { message, object, flags: 0, fields: {} };
  if (message === os2.MCI_LOAD) parsed.fields.pszElementName = takeValue(words, 'text');
  while (words.length) {
    const { flags = 0, fixed, takes, notation } = takeKeyword(words, keywords);
    demand(!(fixed?.ulItem && parsed.fields.ulItem), os2.MCIERR_FLAGS_NOT_COMPATIBLE);
    parsed.flags |= flags;
    parsed.notation ??= notation;
    Object.assign(parsed.fields, fixed, takes && { [takes[0]]: takeValue(words, takes[1]) });
  }
  return parsed;
}
