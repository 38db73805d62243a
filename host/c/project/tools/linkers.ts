// The command lines of IBM's, Microsoft's and Borland's linkers.

import { type Definition, emptyDefinition, readNumber } from '../definition';
import { endingOf, withDefaultEnding } from '../names';
import type { System } from './compilers';

export interface LinkerCall {
  system: System;
  /** Objects, libraries, .DEF and .RES files, each with its ending. */
  files: string[];
  outputName?: string;
  /** What the command itself says. A .DEF file adds to it. */
  definition: Definition;
}

export const emptyLink = (system: System): LinkerCall => ({
  system,
  files: [],
  definition: emptyDefinition(),
});

/** The ending that each field gives a name that has none. */
const FIELDS = ['.obj', '.exe', '.map', '.lib', '.def', '.res'];
const TOKEN =
  /(?:\/|(?<=^|\s)-)(?:[LlIi](?=\w:|[.\\])[^\s,]*|(?:"[^"]*"|[^\s/,;+])*)|"[^"]*"|[,;\n]|[^\s/,;+"]+/g;

export function applyLinkerOption(call: LinkerCall, option: string): void {
  const [, name, value = ''] = /^[-/](\w*)(?::(.*))?/.exec(option.replaceAll('"', '')) ?? [];
  if (/^s(t|ta|tac|tack)?$/i.test(name))
    call.definition.stackSize = readNumber(value.split(',')[0]);
  else if (/^o(ut?)?$/i.test(name) && value) call.outputName = value;
  else if (/^(dll|Tod)$/i.test(name)) call.definition.isLibrary = true;
  else if (/^(T[dwp][ed]|subsystem)$/i.test(name)) call.system = 'other';
}

/**
 * Objects, output, map, libraries and .DEF file, in fields that commas or line breaks end. ILINK
 * also takes them in any order, and then goes by their endings.
 */
export function readLinkerCall(tool: string, text: string): LinkerCall {
  const call = emptyLink(tool === 'link' ? '16-bit' : /32$/.test(tool) ? 'other' : 'os2');
  const isFree = tool === 'ilink' && !/[-/]nofr|,/i.test(text.replace(/[-/]\w+:\S+/g, ''));
  let field = 0;
  for (const [token] of text.replace(/([+,])[ \t]*\n/g, '$1 ').matchAll(TOKEN)) {
    if (token === ';' && !isFree) break;
    if (/^[,;\n]$/.test(token)) field += Number(!isFree && call.files.length > 0);
    else if (/^[-/]/.test(token)) applyLinkerOption(call, token);
    else {
      const name = token.replaceAll('"', '');
      const isOutput = field === 1 || /^\.(exe|dll)$/.test(endingOf(name));
      if (isOutput && endingOf(name) !== '.obj') call.outputName ??= name;
      else if (!/^nul(\.|$)/i.test(name))
        call.files.push(withDefaultEnding(name, FIELDS[field] ?? ''));
    }
  }
  return call;
}
