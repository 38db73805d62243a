// The processor with its memory and threads, and calls in both directions.

import { FormatError } from '../../common/base/format-error';
import { SHARED_START } from '../../common/state/limits';
import type { KernelLink } from '../../common/state/protocol';
import { flush } from '../core/link';
import { Reg } from './cpu/core/state';
import { Cpu, TRAP_BASE } from './cpu/cpu';
import { Exceptions } from './exceptions';
import { Loader } from './loader';
import { Marshal } from './marshal';
import { AddressSpace } from './memory/address-space';
import { Fault } from './memory/memory';
import { SharedMemory, type Span } from './memory/shared-memory';
import { ExeProcess } from './process';
import { Scheduler } from './threads/scheduler';

export type Trap = () => void;

/** Where a thread was when it was made to run a function, and what follows that function. */
interface Continuation {
  eip: number;
  esp: number;
  resume(result: number): void;
}

const MAX_TRAPS = 0x10000;
/** How deep PM and the program may call each other. */
const MAX_NESTING = 200;
const PRESERVED = [Reg.EBX, Reg.ESP, Reg.EBP, Reg.ESI, Reg.EDI];

export class Machine {
  readonly addresses = new AddressSpace();
  readonly memory = this.addresses.memory;
  readonly cpu = new Cpu(this.memory);
  readonly cleanState = this.cpu.save();
  readonly shared = new SharedMemory(this.addresses, (): Span[] =>
    this.scheduler.threads.flatMap(({ lent }) => lent),
  );
  readonly scheduler: Scheduler;
  readonly marshal = new Marshal(this);
  readonly loader = new Loader(this);
  readonly process = new ExeProcess(this);
  readonly exceptions = new Exceptions(this);
  private readonly traps: Trap[] = [];
  /** What happens when a function returns, by the stack pointer that it returns with. */
  private readonly continuations = new Map<number, Continuation>();
  private readonly returnTrap = this.addTrap(() => this.returned());

  /** `crash` ends the program with what was thrown. */
  constructor(kernel: KernelLink, crash: (thrown: unknown) => never) {
    const link: KernelLink = (request) => this.shared.around(() => kernel(request));
    this.scheduler = new Scheduler(this.cpu, link, {
      trap: () => this.trap(),
      fault: (fault) => this.shared.mapAt(fault.address) || this.exceptions.raiseFault(fault),
      turnEnded: () => {
        flush();
        this.shared.merge();
      },
      crash,
    });
  }

  addTrap(trap: Trap): number {
    if (this.traps.length >= MAX_TRAPS)
      throw new FormatError(`it imports more than ${MAX_TRAPS} functions`);
    return TRAP_BASE + 16 * (this.traps.push(trap) - 1);
  }

  private trap(): void {
    const trap = this.traps[(this.cpu.eip - TRAP_BASE) / 16];
    if (!trap) throw new Fault('access', this.cpu.eip);
    const { lent } = this.scheduler.current;
    const { length } = lent;
    trap();
    if (lent.length > length) lent.length = length;
  }

  /** PM may write these bytes without further checks, until the current call of the system returns. */
  lend(address: number, size: number): void {
    if (address < SHARED_START) return;
    this.memory.noteWrite(address, size);
    this.scheduler.current.lent.push({ start: address, end: address + size });
  }

  read(address: number): number {
    this.marshal.check(address, 4, false);
    return this.memory.view.getUint32(address, true);
  }

  write(address: number, ...values: number[]): void {
    this.marshal.check(address, 4 * values.length, true);
    values.forEach((value, index) => this.memory.view.setUint32(address + 4 * index, value, true));
  }

  get esp(): number {
    return this.cpu.regs[Reg.ESP] >>> 0;
  }

  /** Pushes so that the first value ends up on top. */
  push(...values: number[]): number {
    this.write(this.esp - 4 * values.length, ...values);
    return (this.cpu.regs[Reg.ESP] -= 4 * values.length) >>> 0;
  }

  /** Returns from the call that has trapped. The caller takes its arguments off the stack. */
  finish(result: number): void {
    const { cpu } = this;
    cpu.eip = this.read(this.esp);
    cpu.regs[Reg.ESP] += 4;
    cpu.regs[Reg.EAX] = result;
  }

  /** Has the current thread run a function next, and `then` when that returns. No frame waits for it. */
  enter(address: number, args: number[], then: (result: number) => void): void {
    const { cpu, esp } = this;
    const [eip, preserved] = [cpu.eip, PRESERVED.map((register) => cpu.regs[register])];
    const resume = (result: number) => {
      PRESERVED.forEach((register, index) => (cpu.regs[register] = preserved[index]));
      cpu.eip = eip;
      then(result);
    };
    this.continuations.set(this.push(this.returnTrap, ...args) + 4, { eip, esp, resume });
    // Functions with the Optlink convention take their first arguments from registers.
    [cpu.regs[Reg.EAX], cpu.regs[Reg.EDX], cpu.regs[Reg.ECX]] = [...args, 0, 0, 0];
    cpu.eip = address;
  }

  /** A function may have taken its own arguments off the stack. */
  private returned(): void {
    const key = [0, 4, 8, 12, 16, 20]
      .map((popped) => this.esp - popped)
      .find((esp) => this.continuations.has(esp));
    const continuation = this.continuations.get(key ?? 0);
    if (!continuation) throw new Fault('access', this.cpu.eip);
    this.continuations.delete(key ?? 0);
    continuation.resume(this.cpu.regs[Reg.EAX] >>> 0);
  }

  /** If the system has called the function whose arguments lie at `args`: where the thread was then. */
  callerOf(args: number): Pick<Continuation, 'eip' | 'esp'> | undefined {
    return this.continuations.get(args);
  }

  /** Calls a function of the program, and waits for its result. */
  call(address: number, args: number[]): number {
    const { scheduler } = this;
    const caller = scheduler.current;
    let result: number | undefined;
    if (caller.depth >= MAX_NESTING)
      this.exceptions.crash(`its window procedures call each other more than ${MAX_NESTING} deep`);
    this.enter(address, args, (value) => (result = value));
    caller.depth++;
    scheduler.runUntil(() => result !== undefined);
    caller.depth--;
    return result ?? 0;
  }
}
