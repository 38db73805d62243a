// The seeds fix each program's choices. How the programs interleave is left to the machine.

import { expect, it } from 'vitest';
import { WM_QUIT } from '../../runtime/common/abi/constants';
import { brokenInvariants, chargesOf } from './invariants';
import { PATIENCE, programFile, useDemo } from './live-desktop';

const ROUNDS = Number(process.env.PMDESK_SEEDS ?? 1);
const CALLS = 8000;

const live = useDemo();

it.each(Array.from({ length: ROUNDS }, (_, i) => [[1, 2, 3].map((n) => 3 * i + n)]))(
  'random API calls from three programs with seeds %j harm neither the kernel nor the demonstration',
  async (seeds) => {
    const { kernel, desktop } = live;
    live.output = '';
    const programs = seeds.map((seed) =>
      live.start(programFile('random-calls.ts'), [`${seed}`, `${CALLS}`]),
    );
    const broken = new Set();
    const watch = setInterval(() => {
      for (const rule of brokenInvariants(kernel)) broken.add(rule);
      // A call may have begun a modal loop.
      for (const queue of kernel.queues.all()) {
        if (programs.includes(queue.process) && queue.process.isAttentive)
          kernel.queues.post(queue, 0, WM_QUIT, 0, 0);
      }
      kernel.settle();
    }, 50);
    try {
      const reports = await Promise.all(
        seeds.map((seed, i) => live.said(`done${seed}`, programs[i])),
      );
      const results = reports.map((report) => JSON.parse(report));
      expect([...broken]).toEqual([]);
      expect(results.flatMap(({ thrown }) => thrown)).toEqual([]);
      for (const { succeeded } of results) expect(succeeded).toBeGreaterThan(CALLS / 4);
    } finally {
      clearInterval(watch);
      for (const { pid } of programs) desktop.stopProgram(pid);
    }
    await live.expectUnharmed();
    expect(programs.map(({ pid }) => chargesOf(kernel, pid))).toEqual([{}, {}, {}]);
  },
  PATIENCE,
);
