// A short check on the newest Node and npm. Electron's own Node is nearer to these than to ours.

import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { DIST } from '../../host/paths';
import { executable } from '../support/assembler';
import { flatten, folderWith, program } from '../support/command';
import { ALL_CHECKS } from '../support/tools';
import { execute, unpacked } from './packages';

const LIMIT = 600_000;

describe.runIf(ALL_CHECKS)('the newest Node', () => {
  let node;
  beforeAll(async () => {
    node = join(await unpacked(`node-linux-${process.arch}`, 'latest'), 'bin/node');
  }, LIMIT);

  async function run(files, ...args) {
    const cwd = folderWith(files);
    const flags = ['--headless', '--home', 'home', '--dump', 'dump.json'];
    // This refuses the inspector, which the memory watch must not need.
    const guard = `data:text/javascript,import { Session } from 'node:inspector'; Session.prototype.connect = () => process.abort();`;
    await execute(node, ['--import', guard, join(DIST, 'pmdesk.js'), 'run', ...args, ...flags], {
      cwd,
    }).catch((error) => expect(error.code).toBe(1));
    return JSON.parse(readFileSync(join(cwd, 'dump.json'), 'utf8'));
  }

  it('runs the DDE demonstration beside an executable', async () => {
    const exe = executable((a) =>
      a.window('Original', 'procedure').return().begin('procedure').passOn(),
    );
    const files = { 'X.EXE': exe, steps: 'wait "Original"\nexpect "IBM" in "Quote Table"' };
    const { programs, windows } = await run(files, 'quotes', 'X.EXE', '--script', 'steps');
    expect(programs.filter(({ error }) => error)).toEqual([]);
    expect(flatten(windows).map(({ text }) => text)).toEqual(
      expect.arrayContaining(['Original', 'Quote Table']),
    );
  });

  it('ends a program that fills its heap or its buffers, and no other', async () => {
    const { programs } = await run(
      {
        'waits.ts': program('pm.DosSleep(1000);'),
        'heap.ts': program('for (const all = []; ; ) all.push(0.5);'),
        'buffers.ts': program(
          'for (const all = []; ; pm.DosSleep(20)) all.push(new Uint8Array(1 << 28).fill(1, 0, 1 << 24));',
        ),
      },
      ...['waits.ts', 'heap.ts', 'buffers.ts'],
    );
    expect(programs.map(({ error }) => error)).toEqual([
      null,
      'It used more than 400 MB of memory.',
      'It used more than 2048 MB of buffers.',
    ]);
  });

  // This installs the last commit, not the working files.
  it.skipIf(!existsSync('.git'))(
    'installs from git with the newest npm, as the manual says',
    { timeout: LIMIT },
    async () => {
      const [, flags] = /^npm install (--global .*) git\+URL/m.exec(
        readFileSync('docs/packages.md', 'utf8'),
      );
      const [bin, prefix] = [folderWith(), folderWith()];
      symlinkSync(node, join(bin, 'node'));
      symlinkSync(join(await unpacked('npm', 'latest'), 'bin/npm-cli.js'), join(bin, 'npm'));
      const inherited = Object.entries(process.env).filter(
        ([name]) => !/^(npm_(?!config_(registry|cache|userconfig))|NODE_ENV)/.test(name),
      );
      const env = { ...Object.fromEntries(inherited), PATH: bin + delimiter + process.env.PATH };
      const args = [
        'install',
        ...flags.split(' '),
        '--prefix',
        prefix,
        '--prefer-offline',
        `git+${pathToFileURL(resolve('.'))}`,
      ];
      const install = () => execute(join(bin, 'npm'), args, { cwd: prefix, env });
      await install().catch(install);
      const cwd = folderWith({ 'a.ts': program(`console.log('installed');`) });
      const { stdout } = await execute(
        join(prefix, 'bin/pmdesk'),
        ['run', 'a.ts', '--headless', '--home', 'home'],
        { cwd, env },
      );
      expect(stdout).toBe('installed\n');
    },
  );
});
