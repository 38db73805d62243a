import { expect, it } from 'vitest';
import { PAGE_SIZE } from '../../../runtime/common/state/limits';
import { Slot } from '../../../runtime/program/exe/cpu/core/state';
import { Reg } from '../../../runtime/program/exe/cpu/cpu';
import { hex } from './cases';
import { CODE, createMachine, DATA, faultOf } from './machine';
import { Random } from './random';

/** Runs `code` until it faults, traps or has had its turn, and gives all that it has changed. */
function outcome({ memory, cpu }, initial, code, data, registers) {
  memory.check(CODE, PAGE_SIZE, true);
  memory.check(DATA, PAGE_SIZE, true);
  memory.bytes.fill(0xcc, CODE, CODE + PAGE_SIZE).set(code, CODE);
  memory.bytes.set(data, DATA);
  cpu.load(initial);
  cpu.regs.set(registers);
  let stop;
  const fault = faultOf(() => (stop = cpu.run(2000)));
  // The two tiers count the budget a little differently.
  if (stop === 'budget') return undefined;
  return {
    stop: stop ?? fault.message,
    eip: cpu.eip,
    flags: cpu.flags,
    regs: [...cpu.regs],
    selectorsAndFpu: [...cpu.save().slots.subarray(Slot.Selectors, Slot.FpuValues)],
    data: hex(memory.bytes.subarray(DATA, DATA + PAGE_SIZE)),
  };
}

it('gives nothing worse than a Fault for random bytes, and the same one compiled', () => {
  const random = new Random(1);
  const machines = [Infinity, 0].map((hotRuns) => createMachine(hotRuns, ''));
  const initial = machines[0].cpu.save();
  const data = new Uint8Array(
    Uint32Array.from({ length: PAGE_SIZE / 4 }, () => random.word()).buffer,
  );
  const stops = new Set();
  for (let n = 0; n < 2000; n++) {
    const code = Array.from({ length: 24 }, () => random.below(256));
    code.unshift(...random.pick([], [], [0x0f], [0x66], [0xf3], [0xd8 + random.below(8)]));
    const pointer = () => DATA + random.below(PAGE_SIZE);
    const registers = Array.from({ length: 8 }, () =>
      random.pick(pointer(), pointer(), random.word()),
    );
    registers[Reg.ESP] = pointer();
    const [interpreted, compiled] = machines.map((machine) =>
      outcome(machine, initial, code, data, registers),
    );
    if (interpreted && compiled) expect(compiled, hex(code)).toEqual(interpreted);
    stops.add(interpreted?.stop.split(' ', 2).join(' '));
  }
  expect(stops.size).toBeGreaterThan(6);
});
