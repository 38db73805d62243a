/** A small machine for hand-written programs. */
import { PAGE_SIZE } from '../../../runtime/common/state/limits';
import { Cpu, Reg, TRAP_BASE } from '../../../runtime/program/exe/cpu/cpu';
import { Access, Fault, Memory } from '../../../runtime/program/exe/memory/memory';

/** One page each. The stack starts at the end of the data. */
export const CODE = 0x1_0000;
export const DATA = 0x2_0000;
const DATA_END = DATA + PAGE_SIZE;

/** The Fault that `action` throws, if it throws. Any other error is passed on. */
export function faultOf(action) {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

/** Bytes from hexadecimal text, in which a semicolon starts a comment. */
export const bytesOf = (text) => Buffer.from(text.replace(/;.*|\s/g, ''), 'hex');

/** Loads `program`, as a function that returns to a trap. */
export function createMachine(hotRuns, program, registers = {}) {
  const memory = new Memory();
  const cpu = new Cpu(memory, hotRuns);
  memory.protect(CODE, PAGE_SIZE, Access.ReadWrite);
  memory.protect(DATA, PAGE_SIZE, Access.ReadWrite);
  memory.bytes.set(bytesOf(program), CODE);
  for (const [name, value] of Object.entries(registers)) cpu.regs[Reg[name]] = value;

  const prepare = () => {
    memory.view.setUint32(DATA_END - 4, TRAP_BASE, true);
    cpu.regs[Reg.ESP] = DATA_END - 4;
    cpu.eip = CODE;
  };
  /** Gives EAX. */
  const resume = () => {
    if (cpu.run(1e7) !== 'trap') throw new Error('the program does not end');
    return cpu.regs[Reg.EAX] >>> 0;
  };
  prepare();
  return { memory, cpu, resume, call: () => (prepare(), resume()) };
}
