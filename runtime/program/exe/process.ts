// An executable's process: its information blocks, its threads' births and deaths, and its exit list.

import { basename } from 'node:path';
import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { HMODULE } from '../../common/abi/types';
import { encodeText } from '../../common/base/codepage';
import { tell } from '../core/link';
import { program, Thread } from '../core/program';
import { flushTrace } from '../core/trace';
import { ENVIRONMENT } from '../dos/environment';
import { Reg } from './cpu/core/state';
import type { Machine } from './machine';
import { ExeThread } from './threads/thread';

const MAX_THREADS = 256;
const MIN_STACK = 0x20000;
const END_OF_CHAIN = 0xffffffff;
const PM_PROCESS = 3;
const REGULAR_PRIORITY = 0x200;
/** A TIB, and after it the TIB2 to which it points. */
const TIB_SIZE = 24;

export class ExeProcess {
  pib = 0;
  environment = 0;
  commandLine = 0;
  readonly exitList: { order: number; address: number }[] = [];
  /** Set once the program is ending. */
  exitCode?: number;

  constructor(private readonly machine: Machine) {}

  /** The environment, the program's path and its command line lie one after the other. */
  describe(hmod: HMODULE, args: string[]): void {
    const path = `D:\\${basename(program.path).toUpperCase()}`;
    const variables = `${Object.entries(ENVIRONMENT)
      .map(([name, value]) => `${name}=${value}\0`)
      .join('')}\0${path}\0`;
    const line = args.map((each) => (each.includes(' ') ? `"${each}"` : each)).join(' ');
    this.environment = this.machine.marshal.copyOf(encodeText(`${variables}${path}\0${line}\0\0`));
    this.commandLine = this.environment + variables.length;
    this.pib = this.machine.addresses.claim(28);
    this.machine.write(
      this.pib,
      program.pid,
      1,
      hmod,
      this.commandLine,
      this.environment,
      0,
      PM_PROCESS,
    );
  }

  /** A thread that has yet to be given something to run. */
  addThread(pm: Thread, stackBottom: number, stackTop: number): ExeThread {
    const { machine } = this;
    const { cpu, scheduler, addresses } = machine;
    const tib = addresses.claim(2 * TIB_SIZE);
    machine.write(
      tib,
      END_OF_CHAIN,
      stackBottom,
      stackTop,
      tib + TIB_SIZE,
      20,
      pm.tid,
      pm.tid,
      REGULAR_PRIORITY,
      20,
    );
    const saved = cpu.save();
    cpu.load(machine.cleanState);
    cpu.fsBase = tib;
    cpu.regs[Reg.ESP] = stackTop;
    const added = new ExeThread(pm, cpu.save(), tib);
    cpu.load(saved);
    scheduler.threads.push(added);
    return added;
  }

  startThread(address: number, argument: number, stackSize: number): ExeThread {
    const { machine } = this;
    const { scheduler, addresses } = machine;
    if (scheduler.threads.length >= MAX_THREADS) refuse(os2.ERROR_MAX_THRDS_REACHED);
    let tid = 2;
    while (scheduler.threads.some(({ pm }) => pm.tid === tid)) tid++;
    const stack = addresses.allocate(Math.max(stackSize, MIN_STACK));
    const [starter, started] = [
      scheduler.current,
      this.addThread(new Thread(tid), stack.base, stack.base + stack.size),
    ];
    scheduler.start(started, () => {
      addresses.release(stack);
      addresses.unclaim(started.tib);
      if (started.pm.queue) tell('destroyQueue', started.pm.queue);
    });
    scheduler.switchTo(started);
    machine.enter(address, [argument], () => this.endThread(started, 0));
    scheduler.switchTo(starter);
    return started;
  }

  /** The program ends with its first thread, and with the one that runs its exit list. */
  endThread(ended: ExeThread, result: number): void {
    if (ended.pm.tid === 1 || this.exitCode !== undefined) this.exit(result);
    else this.machine.scheduler.end(ended);
  }

  /** Runs the next function of the exit list, which ends by coming here again; or ends the program. */
  exit(code: number): void {
    const { machine } = this;
    const { scheduler } = machine;
    machine.exceptions.crashIfFaulting();
    this.exitCode ??= code;
    scheduler.exclusive = { thread: scheduler.current, depth: Infinity };
    const next = this.exitList.shift();
    flushTrace();
    machine.shared.merge();
    if (!next) program.exit(this.exitCode);
    machine.enter(next.address, [os2.TC_EXIT], () => this.exit(code));
  }
}
