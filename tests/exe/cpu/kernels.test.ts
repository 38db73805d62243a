import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { buildKernels } from '../../bench/cpu/build';
import { runKernels } from '../../bench/cpu/run';
import { has } from '../../support/tools';
import { hasQemu, inTemporaryFolder } from './qemu';

const hasCompiler = has('gcc', ['-m32', '-E', '-']);

it.skipIf(!hasQemu || !hasCompiler || process.platform !== 'linux').each(['-O0', '-Os', '-O2'])(
  'runs C compiled with %s to the checksum that qemu-i386 gets',
  (optimization) =>
    inTemporaryFolder((folder) => {
      const kernels = buildKernels(folder, { integer: 1, string: 1, float: 1 }, optimization);
      expect(runKernels(kernels) & 0xff).toBe(spawnSync('qemu-i386', [kernels.elf]).status);
    }),
);
