// The benchmark: `[--json] [NAME...]`. docs/performance.md gives its method.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { DIST } from '../../host/paths';
import { reportError, UserError } from '../../host/report';
import { measureBuilds } from './c-builds';
import { compareWithQemu, QEMU_TOOLS } from './cpu/compare';
import { DESKTOP_ROWS } from './desktop';
import { type Comparison, duration, figure, rounded, table } from './figures';
import { measureGrowth } from './growth';
import { programPath, requireTools } from './subjects';
import { measureThreads } from './threads';
import { compareWithWine, WINE_TOOLS } from './wine';

/** The work of each comparison, and the ratio to reach. */
const COMPARED: Record<string, [work: string, aim: number]> = {
  post: ['Post, get and dispatch a message', 0.1],
  'send-local': ['Send within a thread', 1],
  'send-remote': ['Send to another program', 0.2],
  dde: ['Request and data between programs', 0.2],
  window: ['Create and destroy a visible button', 0.1],
  listbox: ['Append an item', 1],
  lines: ['A 500-pixel line into a bitmap', 1.5],
  launch: ['A program, until its window exists', 1],
  cpu: ['C kernels, against `qemu-i386`', 5],
};

const USUAL = [...Object.keys(COMPARED), ...Object.keys(DESKTOP_ROWS), 'growth', 'threads', 'c'];

async function compare(folder: string, names: string[]): Promise<Comparison[]> {
  const onWine = names.filter((name) => name in COMPARED && name !== 'cpu');
  const onQemu = names.includes('cpu');
  requireTools({ ...(onWine.length && WINE_TOOLS), ...(onQemu && QEMU_TOOLS) });
  const rows = onWine.length ? await compareWithWine(folder, onWine) : [];
  return onQemu ? [...rows, await compareWithQemu(folder)] : rows;
}

const asJson = ({ name, ours, peer }: Comparison) => ({
  name,
  ours: rounded(ours, 4),
  peer: rounded(peer, 4),
  ratio: rounded(ours / peer, 4),
});

function asRow({ name, ours, peer }: Comparison): string[] {
  const [work, aim] = COMPARED[name];
  return [name, work, duration(ours), duration(peer), figure(ours / peer), figure(aim)];
}

async function report(folder: string, names: string[]): Promise<void> {
  const compared = await compare(folder, names);
  console.log(`${cpus().length} cores of ${cpus()[0].model.trim()}\n`);
  const head = ['Name', 'Work', 'pmdesk', 'Peer', 'Ratio', 'Aim'];
  if (compared.length) console.log(table([head, ...compared.map(asRow)], 2));

  const felt = [];
  for (const name of names) if (name in DESKTOP_ROWS) felt.push(await DESKTOP_ROWS[name](folder));
  if (felt.length) console.log(table([['What', 'Measured', 'Aim'], ...felt], 3));

  if (names.includes('growth')) console.log(table(await measureGrowth(folder), 2));
  if (names.includes('threads')) console.log(table(await measureThreads(folder)));
  if (names.includes('c')) console.log(table(await measureBuilds(folder), 3));
  if (names.includes('controls')) {
    const args = ['run', programPath('controls.ts'), '--headless', '--home', folder];
    execFileSync(process.execPath, [join(DIST, 'pmdesk.js'), ...args], { stdio: 'inherit' });
  }
}

async function main(args: string[]): Promise<void> {
  const isJson = args.includes('--json');
  const known = isJson ? Object.keys(COMPARED) : [...USUAL, 'controls'];
  const given = args.filter((arg) => arg !== '--json');
  const unknown = given.find((name) => !known.includes(name));
  if (unknown) throw new UserError(`${unknown} is none of: ${known.join(', ')}.`);

  const names = given.length ? given : USUAL;
  const folder = mkdtempSync(join(tmpdir(), 'pmdesk-bench-'));
  try {
    if (isJson) console.log(JSON.stringify((await compare(folder, names)).map(asJson), null, 2));
    else await report(folder, names);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

main(process.argv.slice(2)).catch((error) => process.exit(reportError(error)));
