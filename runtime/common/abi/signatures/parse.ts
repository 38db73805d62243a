// Reads a signature's parameter list. What is unmarked, or names nothing, is an error.

import { CONSTANTS } from '../constant-table';
import {
  type Access,
  type Declaration,
  type Formula,
  kindOf,
  type Length,
  type Message,
  type Operator,
  type Parameter,
  type Pointee,
  type Prototype,
  type Term,
  type Variant,
} from './signature';

const DECLARATION = new RegExp(
  String.raw`^(?:(?<access>in|out|inout|opaque) |(?<delivery>sent|posted) )?` +
    String.raw`(?<type>[A-Z]\w*)(?<optional>\?)? (?<name>\w+|\.\.\.)` +
    String.raw`(?:\[(?<count>[^\]]+)\]|\((?<size>[^)]+)\))?` +
    String.raw`(?: to (?:(?<childId>\w+) of )?(?<window>\w+))?$`,
);

type Parts = Partial<Record<string, string>> & { type: string; name: string };

const NOTES = ['waits', '16-bit'];
const STRING: Pointee = { access: 'in', isArray: true, length: { by: 'zero' } };
/** Types that do not say how much lies behind them. */
const BUFFERS = ['PVOID', 'PBYTE', 'PBUFFER', 'PCH', 'PCHAR', 'PSZ'];

function demand(condition: unknown, complaint: string): asserts condition {
  if (!condition) throw new SyntaxError(complaint);
}

const isData = (type: string) => ['text', 'name', 'pointer', 'any'].includes(kindOf(type));

function partsOf(text: string): Parts {
  const parts = DECLARATION.exec(text)?.groups;
  demand(parts, `"${text}" is no declaration`);
  return parts as Parts;
}

/** The index of the parameter that a mark refers to, which must be a pointer or must not be one. */
function indexOf(name: string, all: Parts[], isPointer = false): number {
  const index = all.findIndex((each) => each.name === name);
  demand(index >= 0, `there is no parameter ${name}`);
  demand(isData(all[index].type) === isPointer, `${name} is ${isPointer ? 'no' : 'a'} pointer`);
  return index;
}

function parseTerm(text: string, all: Parts[]): Term {
  if (/^\d+$/.test(text)) return { from: 'number', value: Number(text) };
  const [, star, name, field] = /^(\*?)(\w+)(?:->(\w+))?$/.exec(text) ?? [];
  demand(name && !(star && field), `"${text}" is no length`);
  if (!star && !field) return { from: 'argument', parameter: indexOf(name, all) };
  const parameter = indexOf(name, all, true);
  demand(all[parameter].access?.startsWith('in'), `${name} gives a length, but is not read`);
  return star ? { from: 'pointee', parameter } : { from: 'field', parameter, field };
}

function parseFormula(text: string, all: Parts[]): Formula {
  const isSumOrProduct = /^\S+(?:(?: [-+] \S+)*|(?: [*/] \S+)*)$/.test(text);
  demand(isSumOrProduct, `"${text}" is neither a sum nor a product`);
  return [...`+ ${text}`.matchAll(/(\S) (\S+)/g)].map(([, operator, term]) => [
    operator as Operator,
    parseTerm(term, all),
  ]);
}

function parseLength({ count, size }: Parts, all: Parts[]): Length {
  const text = count ?? size;
  if (text === undefined) return { by: 'one' };
  if (text === '?') return { by: 'unknown' };
  if (size) return { by: 'bytes', formula: parseFormula(size, all) };
  if (text === 'zero' || text === 'two zeros') return { by: text };
  const [, formula, unit] = /^(.*?)(?: (bytes|or zero))?$/.exec(text) ?? [];
  const by = unit === 'or zero' ? 'count or zero' : unit ? 'bytes' : 'count';
  return { by, formula: parseFormula(formula, all) };
}

function parsePointee(parts: Parts, all: Parts[]): Pointee | undefined {
  const { access, type, name, count, size } = parts;
  if (!access) {
    const isString = type === 'PSZ' || type === 'PNAME';
    demand(isString || !isData(type), `${name} is a pointer without in, out, inout or opaque`);
    demand(!count && !size, `${name} has a length without in, out or inout`);
    return isString ? STRING : undefined;
  }
  demand(isData(type), `${name} is no pointer to data`);
  if (access === 'opaque') {
    demand(!count && !size, `${name} is opaque, and has a length`);
    return { access, isArray: false, length: { by: 'unknown' } };
  }
  demand(count || !BUFFERS.includes(type), `${name} is a buffer without a length`);
  demand(access === 'in' || kindOf(type) !== 'text', `${name} is written, so it is a PBUFFER`);
  return { access: access as Access, isArray: Boolean(count), length: parseLength(parts, all) };
}

function parseMessage({ delivery, window, childId, name }: Parts, all: Parts[]) {
  demand(delivery || !window, `${name} has a receiver, but is neither sent nor posted`);
  if (!delivery) return undefined;
  const message: Message = { delivery: delivery as Message['delivery'] };
  if (window) message.window = indexOf(window, all);
  if (childId) message.childId = indexOf(childId, all);
  return message;
}

function parseDeclaration(parts: Parts, all: Parts[]): Declaration {
  const { name, type, optional } = parts;
  demand(!optional || type.startsWith('P'), `${name} is no pointer, so it cannot be NULL`);
  return {
    name,
    type,
    kind: kindOf(type),
    optional: Boolean(optional),
    pointee: parsePointee(parts, all),
    message: parseMessage(parts, all),
  };
}

function parseVariant(text: string, name: string, all: Parts[]): Variant {
  const [, declared, tested, test, constant] = /^(.*) if (\w+) (&|==) (\w+)$/.exec(text) ?? [];
  demand(declared, `"${text}" has no condition`);
  const [declaration, value] = [parseDeclaration(partsOf(declared), all), CONSTANTS[constant]];
  demand(declaration.name === name, `a variant of ${name} is called ${declaration.name}`);
  demand(typeof value === 'number', `there is no constant ${constant}`);
  const parameter = indexOf(tested, all);
  return { ...declaration, when: { parameter, test: test as '&' | '==', value } };
}

function parse(text: string): Prototype {
  const [list, ...notes] = text.split('; ');
  for (const note of notes) demand(NOTES.includes(note), `"${note}" is no note`);
  const choices = list ? list.split(', ').map((each) => each.split(' | ')) : [];
  const all = choices.map(([usual]) => partsOf(usual));
  demand(new Set(all.map(({ name }) => name)).size === all.length, 'a name is used twice');
  const parameters = all.map((parts, index): Parameter => ({
    ...parseDeclaration(parts, all),
    variants: choices[index].slice(1).map((each) => parseVariant(each, parts.name, all)),
  }));
  return { parameters, waits: notes.includes('waits'), is16Bit: notes.includes('16-bit') };
}

const parsed = new Map<string, Prototype>();

/** The guard, the thunk and the trace of a function share one result. */
export function parsePrototype(text: string): Prototype {
  let prototype = parsed.get(text);
  if (!prototype) parsed.set(text, (prototype = parse(text)));
  return prototype;
}
