/** Decodes a block of instructions into steps. */
import { Fault } from '../memory/memory';
import { Builder } from './core/builder';
import { Instruction, invalid, type Machine, type Opcodes } from './core/instruction';
import { type Code, Ending } from './core/steps';
import { arithmetic } from './instructions/arithmetic';
import { bits } from './instructions/bits';
import { control } from './instructions/control';
import { decimal } from './instructions/decimal';
import { moves } from './instructions/moves';
import { segments } from './instructions/segments';
import { shifts } from './instructions/shifts';
import { stack } from './instructions/stack';
import { strings } from './instructions/strings';
import { system } from './instructions/system';
import { x87 } from './x87/instructions';

const MAX_INSTRUCTIONS = 48;

const OPCODES: Partial<Opcodes> = {
  ...arithmetic,
  ...bits,
  ...control,
  ...decimal,
  ...moves,
  ...segments,
  ...shifts,
  ...stack,
  ...strings,
  ...system,
  ...x87,
};

/** Throws a `Fault` if the first instruction cannot be decoded. A later one only ends the block. */
export function translate(machine: Machine, address: number): Code {
  const code = new Builder();
  let end = address;
  let instructionCount = 0;
  while (code.ending === undefined && instructionCount < MAX_INSTRUCTIONS) {
    code.begin(end);
    try {
      const instruction = new Instruction(machine, code, end);
      (OPCODES[instruction.opcode] ?? invalid)(instruction, code);
      end = instruction.next;
    } catch (error) {
      if (instructionCount === 0 || !(error instanceof Fault)) throw error;
      code.abandon();
      break;
    }
    code.commit();
    instructionCount++;
  }
  if (code.ending === undefined) code.jump(end);
  const { helpers, targets, ending = Ending.Jump } = code;
  const steps = new Int32Array(code.steps);
  return { address, end, instructionCount, steps, helpers, targets, ending };
}
