// The directives of Watcom's linker.

import { readNumber } from '../definition';
import { withDefaultEnding } from '../names';
import type { LinkerCall } from './linkers';

/** Each may be cut short, down to its capitals. */
const DIRECTIVES =
  'File Library LIBFile LIBPath Name Path SYStem FORMat OPtion EXPort IMPort RESource Debug Alias SEGment DISAble REFerence SORT'.split(
    ' ',
  );

function directiveOf(word: string): string | undefined {
  const upper = word.toUpperCase();
  const fits = (name: string) =>
    name.toUpperCase().startsWith(upper) && upper.startsWith(name.replace(/[a-z]/g, ''));
  return DIRECTIVES.find(fits)?.toLowerCase();
}

function applySystem(call: LinkerCall, word: string): void {
  if (/dll$/i.test(word)) call.definition.isLibrary = true;
  if (/^(os2v2|lx$|flat$)/i.test(word)) call.system = 'os2';
  else if (/^os2/i.test(word)) call.system = '16-bit';
  else if (/^(dos|nt|win|linux|qnx|pharlap|causeway|pmode|com$)/i.test(word)) call.system = 'other';
}

function apply(call: LinkerCall, directive: string, item: string, next: () => string): void {
  const { definition, files } = call;
  if (directive === 'file' || directive === 'libfile') files.push(withDefaultEnding(item, '.obj'));
  else if (directive === 'library') files.push(withDefaultEnding(item, '.lib'));
  else if (directive === 'resource') files.push(withDefaultEnding(item, '.res'));
  else if (directive === 'name') call.outputName = item;
  else if (directive === 'system' || directive === 'format') applySystem(call, item);
  else if (directive === 'option') {
    const [name, value = ''] = item.split('=');
    if (/^st(a|ac|ack)?$/i.test(name)) definition.stackSize = readNumber(value);
    else if (/^res(ource)?$/i.test(name)) files.push(withDefaultEnding(value, '.res'));
  } else if (directive === 'export') {
    const [, name, ordinal, symbol = name] = /^([^.=]+)(?:\.(\d+))?(?:=(.+))?$/.exec(item) ?? [];
    if (name)
      definition.exports.push({ name, symbol, ...(ordinal && { ordinal: Number(ordinal) }) });
  } else if (directive === 'import') {
    const [module, entry = item] = next().split('.');
    definition.imports.push({
      symbol: item,
      module: module.toUpperCase(),
      entry: readNumber(entry) ?? entry,
    });
  }
}

export function applyDirectives(call: LinkerCall, text: string): void {
  const plain = text.replace(/'[^'\n]*'|#.*/g, (found) => (found[0] === '#' ? '' : found));
  const words = plain.replace(/[ \t]?=[ \t]?/g, '=').match(/[,{}]|(?:'[^'\n]*'|[^\s,{}])+/g) ?? [];
  let at = 0;
  const next = () => (words[at++] ?? '').replaceAll("'", '');
  let directive = '';
  let isItemDue = false;
  let isInBraces = false;
  while (at < words.length) {
    const word = next();
    const named: string | undefined = isItemDue || isInBraces ? undefined : directiveOf(word);
    if (word === '{' || word === '}') isInBraces = word === '{';
    else if (named) directive = named;
    else if (
      word !== ',' &&
      (isItemDue || isInBraces || /^(system|format|option)$/.test(directive))
    )
      apply(call, directive, word, next);
    isItemDue = !!named || word === ',';
  }
}
