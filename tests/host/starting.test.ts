// What happens as a program starts.

import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { locateProgram } from '../../host/programs/locate';
import { WorkerInspector } from '../../host/worker/inspector';
import { usageMeterFor } from '../../host/worker/usage';
import { program, run } from '../support/command';
import { openLauncher } from '../support/headless';

describe('the next program', () => {
  it.each([
    ['spins', 'export function main() { for (;;); }'],
    ['spins as it loads', 'for (;;); export function main() {}'],
    ['only peeks', program('for (;;) pm.WinPeekMsg(hab, new pm.QMSG(), 0, 0, 0, pm.PM_REMOVE);')],
    [
      'makes windows without end',
      program(
        `for (;;) pm.WinDestroyWindow(pm.WinCreateWindow(pm.HWND_OBJECT, pm.WC_STATIC, '', 0, 0, 0, 0, 0, 0, pm.HWND_TOP, 0, null, null));`,
      ),
    ],
  ])('is not held up by one that %s', async (_name, source) => {
    const { desktop, folder } = await openLauncher({ 'a.ts': source });
    const process = desktop.start(locateProgram('a.ts', folder));
    // With no limit of its own, this would never end if the program were waited for.
    await desktop.started(Infinity);
    expect(process.state).toBe('running');
  });
});

describe('an unknown export', () => {
  const complaints = async (files) => {
    const { stderr, folder, ...rest } = await run([Object.keys(files)[0]], { files });
    return { ...rest, said: stderr.replaceAll(join(folder, '/'), '').split('\n').filter(Boolean) };
  };

  it('is named once with its place, even where it is not reached, and the program runs', async () => {
    const { said, status, lines } = await complaints({
      'a.ts': `import * as pm from 'pmdesk/os2';
import { later } from './b';
export function main() {
  console.log(pm.DT_VCENTRE | pm.DT_CENTER, pm.DT_VCENTRE, typeof later);
}`,
      'b.ts': `import { WinGetMessage, type HWND, HAB } from 'pmdesk/os2';
import * as desktop from 'pmdesk/desktop';
export const later = (hwnd: HWND, hab: HAB) => [WinGetMessage(hwnd), desktop.shutdown];`,
    });
    expect(said).toEqual([
      'pmdesk: b.ts:3:49: pmdesk/os2 has no export named WinGetMessage.',
      'pmdesk: b.ts:3:78: pmdesk/desktop has no export named shutdown. Did you mean shutDown?',
      'pmdesk: a.ts:4:18: pmdesk/os2 has no export named DT_VCENTRE. Did you mean DT_VCENTER?',
    ]);
    expect([status, lines]).toEqual([0, ['256 undefined function']]);
  });

  it('is found after require, in a pattern, in brackets, in a library and among ids', async () => {
    const { said } = await complaints({
      'a.js': `const pm = require('pmdesk/os2');
const { WM_PAINT, WM_PIANT: paint } = pm;
exports.main = () => void [pm['WM_NOPE'], ...(pm?.LIST ?? []), require('./c.ts'), pm.WinLoadLibrary(0, 'lib')];`,
      'c.ts': `import * as ids from './ids.h';\nexport const id = ids.ID_TWO;`,
      'ids.h': '#define ID_ONE 1',
      'lib.ts': `import * as pm from 'pmdesk/os2';\nexport const x = pm.CLR_MAUVE;`,
    });
    const found = said.map((line) =>
      /(\w+\.\w+:\d+):.*?([A-Z_]{4,})/.exec(line)?.slice(1).join(' '),
    );
    expect(found.filter(Boolean)).toEqual([
      'a.js:2 WM_PIANT',
      'a.js:3 WM_NOPE',
      'a.js:3 LIST',
      'c.ts:2 ID_TWO',
      'lib.ts:2 CLR_MAUVE',
    ]);
  });

  it('is not seen in a string, a comment or another variable of that name', async () => {
    const { said } = await complaints({
      'a.ts': `import * as pm from 'pmdesk/os2';
/*! pm.IN_COMMENT */
const time = (pm: { hour: number }) => pm.hour;
export const main = () => void [pm.WM_USER, 'pm.IN_STRING', \`see pm.IN_TEMPLATE\`, { pm: { x: 1 } }.pm.x, time({ hour: 1 })];`,
    });
    expect(said).toEqual([]);
  });
});

it('measures workers without the inspector wherever Node can', async () => {
  const worker = {
    getHeapStatistics: vi.fn(async () => ({ used_heap_size: 1, external_memory: 2 })),
  };
  const meter = usageMeterFor(worker);
  expect(meter).not.toBeInstanceOf(WorkerInspector);
  const usage = new Promise((resolve) => meter.ask(worker, resolve));
  meter.ask(worker, () => undefined);
  expect(await usage).toEqual({ heapUsed: 1, external: 2 });
  expect(worker.getHeapStatistics).toHaveBeenCalledOnce();
});
