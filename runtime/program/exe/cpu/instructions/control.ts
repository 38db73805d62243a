/** Jumps, calls and returns. */
import type { Input, Size, Value } from '../core/builder';
import { Condition, test, writeFlags } from '../core/flags';
import {
  type Describe,
  type Instruction,
  invalid,
  type Opcodes,
  opcodeRange,
} from '../core/instruction';
import { CODE_SELECTOR, Reg } from '../core/state';
import { Ending } from '../core/steps';
import { stepByOne } from './arithmetic';
import { type FarPointer, readFarPointer } from './segments';

function relativeTarget(x: Instruction, size: Size): number {
  const target = x.fetchSigned(size) + x.next;
  return x.wordSize === 2 ? target & 0xffff : target;
}

function branch(x: Instruction, condition: Value, size: Size): void {
  x.code.jumpIf(condition, relativeTarget(x, size));
  x.code.jump(x.next);
}

/** LOOPNE, LOOPE and LOOP. */
function loop(x: Instruction, condition?: Value): void {
  const counter = x.register(Reg.ECX, x.addressSize);
  counter.write(counter.read().sub(1));
  const hasMore = counter.read().differs(0);
  branch(x, condition ? hasMore.and(condition) : hasMore, 1);
}

function call(x: Instruction, target: Input): void {
  x.push(x.next);
  x.code.jump(target, Ending.Call);
}

function leave(x: Instruction, target: Value, argumentsSize: number): void {
  x.code.set(Reg.ESP, x.code.get(Reg.ESP).add(argumentsSize));
  x.code.jump(target, Ending.Return);
}

/** There is one code segment, whatever privilege the selector asks for. */
function flatTarget({ code }: Instruction, { selector, offset }: FarPointer): Value {
  code.faultIf(selector.unsigned(2).or(3).differs(CODE_SELECTOR), 'instruction');
  return offset;
}

function callFar(x: Instruction, pointer: FarPointer): void {
  const target = flatTarget(x, pointer);
  x.push(CODE_SELECTOR);
  call(x, target);
}

const immediatePointer = (x: Instruction) => ({
  offset: x.immediate(x.wordSize),
  selector: x.immediate(2),
});

const popFarTarget = (x: Instruction) => flatTarget(x, { offset: x.pop(), selector: x.pop() });

/** Opcode 0xff, by its digit: INC, DEC, CALL, far CALL, JMP, far JMP and PUSH. */
const INDIRECT_GROUP: Describe[] = [
  (x, code) => stepByOne(code, x.rm(x.size), false),
  (x, code) => stepByOne(code, x.rm(x.size), true),
  (x) => call(x, x.rm(x.size).read()),
  (x) => callFar(x, readFarPointer(x)),
  (x, code) => code.jump(x.rm(x.size).read()),
  (x, code) => code.jump(flatTarget(x, readFarPointer(x))),
  (x) => x.push(x.rm(x.size).read()),
  invalid,
];

export const control: Opcodes = {
  ...opcodeRange(0x70, 16, (x, code, condition) => branch(x, test(code, condition), 1)),
  ...opcodeRange(0x0f80, 16, (x, code, condition) => branch(x, test(code, condition), x.wordSize)),
  0xe0: (x, code) => loop(x, test(code, Condition.Equal + 1)),
  0xe1: (x, code) => loop(x, test(code, Condition.Equal)),
  0xe2: (x) => loop(x),
  // JECXZ
  0xe3: (x) => branch(x, x.register(Reg.ECX, x.addressSize).read().equals(0), 1),
  // CALL
  0xe8: (x) => call(x, relativeTarget(x, x.wordSize)),
  0x9a: (x) => callFar(x, immediatePointer(x)),
  // JMP
  0xe9: (x, code) => code.jump(relativeTarget(x, x.wordSize)),
  0xea: (x, code) => code.jump(flatTarget(x, immediatePointer(x))),
  0xeb: (x, code) => code.jump(relativeTarget(x, 1)),
  // RET, RETF, IRET
  0xc2: (x) => leave(x, x.pop(), x.fetch(2)),
  0xc3: (x) => leave(x, x.pop(), 0),
  0xca: (x) => leave(x, popFarTarget(x), x.fetch(2)),
  0xcb: (x) => leave(x, popFarTarget(x), 0),
  0xcf: (x, code) => {
    const target = popFarTarget(x);
    writeFlags(code, x.pop(), x.wordSize);
    code.jump(target);
  },
  0xfe: (x, code) => (x.digit < 2 ? INDIRECT_GROUP[x.digit](x, code) : invalid()),
  0xff: (x, code) => INDIRECT_GROUP[x.digit](x, code),
};
