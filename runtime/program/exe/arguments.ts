// From the numbers on an executable's stack to the values that a function takes, as its signature says.

import { LOUCHAR, SHORT, USHORT } from '../../common/abi/macros';
import type {
  Declaration,
  Formula,
  Parameter,
  Pointee,
  Term,
} from '../../common/abi/signatures/signature';
import { beforeZero } from '../../common/base/bytes';
import { decodeText } from '../../common/base/codepage';
import { thread } from '../core/program';
import { spaces } from '../gpi/core/spaces';
import { codepageOf } from '../gpi/fonts/logical-fonts';
import type { Machine } from './machine';
import { elementType, type Marshal } from './marshal';

const OPERATIONS = {
  '+': (a: number, b: number) => a + b,
  '-': (a: number, b: number) => a - b,
  '*': (a: number, b: number) => a * b,
  '/': (a: number, b: number) => Math.trunc(a / b),
};

/** The arguments of the call that has trapped. A LONGLONG takes two words of the stack. */
export function stackArguments(machine: Machine, parameters: Parameter[]): number[] {
  const args: number[] = [];
  let at = machine.esp;
  for (const { type } of parameters) {
    const low = machine.read((at += 4));
    args.push(type === 'LONGLONG' ? low + (machine.read((at += 4)) | 0) * 2 ** 32 : low);
  }
  return args;
}

/** A compiler may leave anything in the part of a word that a narrow type does not use. */
function scalar({ type, kind }: Declaration, word: number): number {
  if (type === 'SHORT') return SHORT(word);
  if (type === 'USHORT') return USHORT(word);
  if (type === 'UCHAR') return LOUCHAR(word);
  return kind === 'signed' && type !== 'LONGLONG' ? word | 0 : word;
}

/** The arguments of one call. */
export class Arguments {
  /** What each parameter is in this call. */
  readonly declarations: Declaration[];

  constructor(
    private readonly marshal: Marshal,
    parameters: Parameter[],
    private readonly words: number[],
  ) {
    this.declarations = parameters.map(
      (usual) =>
        usual.variants.find(({ when: { parameter, test, value } }) =>
          test === '&' ? words[parameter] & value : (words[parameter] | 0) === value,
        ) ?? usual,
    );
  }

  /** Numbers, strings, and live views of the program's memory. */
  values(): unknown[] {
    return this.declarations.map((declaration, index) => {
      const [{ kind, type, pointee }, word] = [declaration, this.words[index]];
      if (kind === 'procedure') return this.marshal.valueAt(word, type.slice(1));
      if (!pointee) return scalar(declaration, word);
      if (!word) return kind === 'any' ? 0 : null;
      // What leads nowhere stays a number, which the function refuses unless it means something.
      if (pointee.access === 'opaque' || !this.marshal.isReadable(word)) return word;
      if (kind === 'text' || kind === 'name') return this.text(word, pointee);
      return this.view(word, type.slice(1), pointee);
    });
  }

  /** For the trace: the strings that the function reads, and all else as numbers. */
  shown(): (number | string)[] {
    return this.declarations.map((declaration, index) => {
      const [{ kind, pointee }, word] = [declaration, this.words[index]];
      const isText = (kind === 'text' || kind === 'name') && this.marshal.isReadable(word);
      return isText && pointee ? this.text(word, pointee) : scalar(declaration, word);
    });
  }

  private term(term: Term): number {
    if (term.from === 'number') return term.value;
    const [declaration, word] = [this.declarations[term.parameter], this.words[term.parameter]];
    if (term.from === 'argument') return scalar(declaration, word);
    const target = this.marshal.valueAt(word, declaration.type.slice(1));
    if (typeof target !== 'object' || !target) return 0;
    return (target as Record<string, number>)[term.from === 'field' ? term.field : 'value'];
  }

  private evaluate(formula: Formula): number {
    let result = 0;
    for (const [operator, term] of formula) result = OPERATIONS[operator](result, this.term(term));
    return result;
  }

  /** How many bytes a pointer leads to, if its signature can tell. */
  private sizeOf(address: number, { length }: Pointee, elementSize: number): number | undefined {
    if (length.by === 'unknown') return undefined;
    if (length.by === 'one') return elementSize;
    if ('formula' in length) {
      const amount = this.evaluate(length.formula);
      if (amount >= 0 || length.by !== 'count or zero')
        return Math.max(amount, 0) * (length.by === 'bytes' ? 1 : elementSize);
    }
    const bytes = this.marshal.bytesFrom(address);
    if (length.by !== 'two zeros') return beforeZero(bytes).length + 1;
    const end = bytes.findIndex((byte, index) => !byte && !bytes[index + 1]);
    return end < 0 ? bytes.length : end + 2;
  }

  /** Counted text may hold zeros, and is in the code page of the presentation space that draws it. */
  private text(address: number, pointee: Pointee): string {
    const { length } = pointee;
    if (length.by === 'zero') return this.marshal.stringAt(address) ?? '';
    const bytes = this.marshal.bytesAt(address, this.sizeOf(address, pointee, 1) ?? 0, false);
    if (length.by === 'two zeros') return decodeText(bytes, thread.codepage).replace(/\0+$/, '');
    const hasZero = length.by === 'count or zero' && this.evaluate(length.formula) < 0;
    const hps = this.declarations.findIndex(({ type }) => type === 'HPS');
    const space = hps < 0 ? undefined : spaces.find(this.words[hps]);
    return decodeText(
      hasZero ? beforeZero(bytes) : bytes,
      space ? codepageOf(space) : thread.codepage,
    );
  }

  private view(address: number, to: string, pointee: Pointee): unknown {
    const { marshal } = this;
    const isWrite = pointee.access !== 'in';
    const isBytes = to === 'VOID' || to === 'BYTE';
    const element = isBytes || to === 'BUFFER' ? { size: 1 } : elementType(to, pointee.isArray);
    const wanted = this.sizeOf(address, pointee, element.size);
    if (wanted === undefined)
      return isBytes
        ? marshal.bytesOfUnknownLength(address, isWrite)
        : marshal.valueAt(address, pointee.isArray ? `${to}[]` : to);
    const size = marshal.clip(address, wanted, isWrite);
    // An empty view would pass for success, as the end of a file does.
    if (wanted && !size && pointee.access === 'out') return address;
    if (isBytes) return marshal.bytesAt(address, size, isWrite);
    if (to === 'BUFFER') return marshal.bufferAt(address, size);
    return pointee.isArray
      ? marshal.arrayAt(address, to, Math.floor(size / element.size))
      : marshal.valueAt(address, to);
  }
}
