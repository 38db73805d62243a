/** Runs the built kernels on a bare CPU. */
import { Cpu, Reg, TRAP_BASE } from '../../../runtime/program/exe/cpu/cpu';
import { Access, Memory } from '../../../runtime/program/exe/memory/memory';
import type { Kernels } from './build';

const STACK_TOP = 0x100_0000;
const STACK_SIZE = 0x1_0000;

/** Gives the checksum. */
export function runKernels(kernels: Kernels, hotRuns?: number) {
  const { image, base, entry, bssSize } = kernels;
  const memory = new Memory();
  memory.protect(base, image.length + bssSize, Access.ReadWrite);
  memory.protect(STACK_TOP - STACK_SIZE, STACK_SIZE, Access.ReadWrite);
  memory.bytes.set(image, base);
  memory.view.setUint32(STACK_TOP - 4, TRAP_BASE, true);
  const cpu = new Cpu(memory, hotRuns);
  cpu.regs[Reg.ESP] = STACK_TOP - 4;
  cpu.eip = entry;
  while (cpu.run(100_000) === 'budget');
  return cpu.regs[Reg.EAX] >>> 0;
}
