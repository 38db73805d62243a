/** Segment registers. They hold any selector, but only three selectors describe a segment. */
import { MEMORY_SIZE } from '../../memory/memory';
import type { Input, Value } from '../core/builder';
import { setZeroFlag } from '../core/flags';
import { type Describe, type Instruction, invalid, type Opcodes } from '../core/instruction';
import { CODE_SELECTOR, DATA_SELECTOR, Segment, Slot, THREAD_SELECTOR } from '../core/state';
import { privileged, storeWord } from './system';

export interface FarPointer {
  readonly offset: Value;
  readonly selector: Value;
}

interface Descriptor {
  readonly selector: number;
  /** As LAR gives them. */
  readonly rights: number;
  readonly limit: number;
}

const DESCRIPTORS: Descriptor[] = [
  { selector: CODE_SELECTOR, rights: 0xc1_fb00, limit: MEMORY_SIZE - 1 },
  { selector: DATA_SELECTOR, rights: 0xc1_f300, limit: MEMORY_SIZE - 1 },
  { selector: THREAD_SELECTOR, rights: 0x40_f300, limit: 0x2f },
];

export function readFarPointer(x: Instruction): FarPointer {
  return {
    offset: x.code.load(x.address(), x.wordSize),
    selector: x.code.load(x.address().add(x.wordSize), 2),
  };
}

function setSelector({ code }: Instruction, segment: Segment, selector: Value): void {
  if (segment === Segment.CS || segment > Segment.GS) invalid();
  code.set(Slot.Selectors + segment, selector.unsigned(2));
}

const push =
  (segment: Segment): Describe =>
  (x, code) =>
    x.push(code.get(Slot.Selectors + segment));

const pop =
  (segment: Segment): Describe =>
  (x) =>
    setSelector(x, segment, x.pop());

const loadPointer =
  (segment: Segment): Describe =>
  (x) => {
    const { offset, selector } = readFarPointer(x);
    x.reg(x.wordSize).write(offset);
    setSelector(x, segment, selector);
  };

/** Gives a `field` of the operand's descriptor, or 0. Sets ZF if that is not 0. */
function lookUp(x: Instruction, field: (descriptor: Descriptor) => Input): Value {
  const selector = x.rm(2).read().or(3);
  const found = DESCRIPTORS.reduce(
    (other, descriptor) => selector.equals(descriptor.selector).choose(field(descriptor), other),
    x.code.value(0),
  );
  setZeroFlag(x.code, found.differs(0));
  return found;
}

function loadField(x: Instruction, field: 'rights' | 'limit'): void {
  const found = lookUp(x, (descriptor) => descriptor[field]);
  const target = x.reg(x.wordSize);
  target.write(found.choose(found, target.read()));
}

const adjustPrivilege: Describe = (x, code) => {
  const target = x.rm(2);
  const [selector, wanted] = [target.read(), x.reg(2).read().and(3)];
  const isRaised = selector.and(3).below(wanted);
  target.write(isRaised.choose(selector.and(~3).or(wanted), selector));
  setZeroFlag(code, isRaised);
};

/** Opcode 0x0f00, by its digit: SLDT, STR, LLDT, LTR, VERR and VERW. */
const DESCRIPTOR_GROUP: Describe[] = [
  (x) => storeWord(x, 0x28),
  (x) => storeWord(x, 0x10),
  privileged,
  privileged,
  (x) => lookUp(x, () => 1),
  (x) => lookUp(x, ({ selector }) => Number(selector !== CODE_SELECTOR)),
  invalid,
  invalid,
];

export const segments: Opcodes = {
  0x06: push(Segment.ES),
  0x0e: push(Segment.CS),
  0x16: push(Segment.SS),
  0x1e: push(Segment.DS),
  0x0fa0: push(Segment.FS),
  0x0fa8: push(Segment.GS),
  0x07: pop(Segment.ES),
  0x17: pop(Segment.SS),
  0x1f: pop(Segment.DS),
  0x0fa1: pop(Segment.FS),
  0x0fa9: pop(Segment.GS),
  0x8c: (x, code) =>
    x.digit > Segment.GS ? invalid() : storeWord(x, code.get(Slot.Selectors + x.digit)),
  0x8e: (x) => setSelector(x, x.digit, x.rm(2).read()),
  0xc4: loadPointer(Segment.ES),
  0xc5: loadPointer(Segment.DS),
  0x0fb2: loadPointer(Segment.SS),
  0x0fb4: loadPointer(Segment.FS),
  0x0fb5: loadPointer(Segment.GS),
  0x63: adjustPrivilege,
  0x0f00: (x, code) => DESCRIPTOR_GROUP[x.digit](x, code),
  0x0f02: (x) => loadField(x, 'rights'),
  0x0f03: (x) => loadField(x, 'limit'),
};
