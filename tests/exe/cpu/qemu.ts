/** Runs generated cases under qemu-i386, as a Linux program that prints its records. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PAGE_SIZE } from '../../../runtime/common/state/limits';
import { has } from '../../support/tools';
import { DATA_BASE, littleEndian } from './cases';

export const hasQemu = has('qemu-i386');

export function inTemporaryFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), 'pmdesk-cpu-'));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const words = (...values) => values.flatMap((value) => littleEndian(value));
const halves = (...values) => values.flatMap((value) => littleEndian(value, 2));

/** INT 0x80, with the arguments in EAX, EBX, ECX and EDX. */
const systemCall = (...values) => [
  ...values.flatMap((value, n) => [[0xb8, 0xbb, 0xb9, 0xba][n], ...littleEndian(value)]),
  ...[0xcd, 0x80],
];

/** An ELF file with one segment, which can be read, written and executed. */
function linuxProgram({ data, code, codeBase }) {
  const [write, exit, standardOutput] = [4, 1, 1];
  const ending = [
    ...systemCall(write, standardOutput, DATA_BASE, data.length),
    ...systemCall(exit, 0),
  ];
  const size = codeBase - DATA_BASE + code.length + ending.length;
  const file = new Uint8Array(PAGE_SIZE + size);
  file.set([
    ...words(0x464c_457f, 0x01_0101, 0, 0),
    ...[...halves(2, 3), ...words(1, codeBase, 52, 0, 0), ...halves(52, 32, 1, 0, 0, 0)],
    ...words(1, PAGE_SIZE, DATA_BASE, DATA_BASE, size, size, 7, PAGE_SIZE),
  ]);
  file.set(data, PAGE_SIZE);
  file.set(code.concat(ending), PAGE_SIZE + codeBase - DATA_BASE);
  return file;
}

export const runUnderQemu = (program) =>
  inTemporaryFolder((folder) => {
    const path = join(folder, 'cases');
    writeFileSync(path, linuxProgram(program), { mode: 0o755 });
    return execFileSync('qemu-i386', [path], { maxBuffer: 2 * program.data.length });
  });
