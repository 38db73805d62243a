// Faults and raised exceptions go to the thread's chain of handlers. One that none takes ends the program.

import { thread } from '../core/program';
import { callStack } from './call-stack';
import { CODE_SELECTOR, DATA_SELECTOR, Reg } from './cpu/core/state';
import { TRAP_BASE } from './cpu/cpu';
import type { Machine } from './machine';
import { Fault, type FaultKind } from './memory/memory';

const END_OF_CHAIN = 0xffffffff;
const CONTINUE_EXECUTION = 0xffffffff;
const REPORT_WORDS = 9;

const CODES: Record<FaultKind, number> = {
  access: 0xc0000005,
  instruction: 0xc000001c,
  privileged: 0xc000009d,
  divide: 0xc000009b,
  overflow: 0xc000009c,
  bound: 0xc0000093,
  breakpoint: 0xc000009f,
};

/** A CONTEXTRECORD, in words: flags, the coprocessor, four segments, and then these registers. */
const CONTEXT = { words: 45, flags: 0b111, registers: 32, eip: 39, eflags: 41, esp: 42 };
const CONTEXT_REGISTERS = [Reg.EDI, Reg.ESI, Reg.EAX, Reg.EBX, Reg.ECX, Reg.EDX, Reg.EBP];

const hex = (value: number) => (value >>> 0).toString(16).padStart(8, '0');

/** Ends the program, and says why. */
export class ExeCrash extends Error {
  override name = 'ExeCrash';
}

export class Exceptions {
  /** The description of the fault that a handler is looking at. */
  private pending?: string;

  constructor(private readonly machine: Machine) {}

  private describe(cause: string): string {
    const { cpu, loader, addresses, memory, esp } = this.machine;
    const isInSystem =
      cpu.eip >= TRAP_BASE && addresses.isReadable(esp) && addresses.isReadable(esp + 3);
    const place = isInSystem
      ? `In a call of the system from ${loader.describe(memory.view.getUint32(esp, true))}`
      : `At ${loader.describe(cpu.eip)}`;
    const registers = [Reg.EAX, Reg.EBX, Reg.ECX, Reg.EDX, Reg.ESI, Reg.EDI, Reg.EBP, Reg.ESP].map(
      (register) => `${Reg[register]}=${hex(cpu.regs[register])}`,
    );
    return [
      `${place}, thread ${thread.tid}: ${cause}.`,
      ...callStack(this.machine),
      registers.slice(0, 4).join(' '),
      registers.slice(4).join(' '),
      `EIP=${hex(cpu.eip)} EFLAGS=${hex(cpu.flags)}`,
    ].join('\n');
  }

  crash(cause: string): never {
    throw new ExeCrash(this.describe(cause));
  }

  /** A C run-time's handler prints the fault and exits. That is still a crash. */
  crashIfFaulting(): void {
    if (this.pending) throw new ExeCrash(this.pending);
  }

  /** The handler has jumped out, as with longjmp. */
  recover(): void {
    this.pending = undefined;
  }

  raiseFault(fault: Fault): void {
    this.crashIfFaulting();
    this.pending = this.describe(fault.message);
    try {
      this.dispatch([
        CODES[fault.kind],
        0,
        0,
        this.machine.cpu.eip,
        ...(fault.kind === 'access' ? [2, fault.isWrite ? 2 : 1, fault.address] : [0]),
      ]);
    } catch (error) {
      if (error instanceof Fault) this.crashIfFaulting();
      throw error;
    }
  }

  /** The report and the context lie on the thread's stack while handlers look at them. */
  dispatch(report: number[]): void {
    const { machine } = this;
    const { cpu, scheduler } = machine;
    const description = this.pending ?? this.describe(`it raised exception 0x${hex(report[0])}`);
    const words = new Array<number>(CONTEXT.words).fill(0);
    words.splice(
      CONTEXT.registers,
      12,
      ...CONTEXT_REGISTERS.map((register) => cpu.regs[register]),
      cpu.eip,
      CODE_SELECTOR,
      cpu.flags,
      machine.esp,
      DATA_SELECTOR,
    );
    words[0] = CONTEXT.flags;
    const context = machine.push(...words);
    const record = machine.push(...Array.from({ length: REPORT_WORDS }, (_, i) => report[i] ?? 0));
    const ask = (registration: number, asked: number) => {
      if (registration === END_OF_CHAIN || asked > 1000) throw new ExeCrash(description);
      machine.enter(machine.read(registration + 4), [record, registration, context, 0], (answer) =>
        answer === CONTINUE_EXECUTION
          ? this.resume(context)
          : ask(machine.read(registration), asked + 1),
      );
    };
    ask(machine.read(scheduler.current.tib), 0);
  }

  private resume(context: number): void {
    const { cpu } = this.machine;
    const word = (index: number) => this.machine.read(context + 4 * index);
    CONTEXT_REGISTERS.forEach((register, i) => (cpu.regs[register] = word(CONTEXT.registers + i)));
    [cpu.eip, cpu.flags, cpu.regs[Reg.ESP]] = [CONTEXT.eip, CONTEXT.eflags, CONTEXT.esp].map(word);
    this.recover();
  }
}
