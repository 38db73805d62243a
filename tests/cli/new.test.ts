import { spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import * as os2 from '../../runtime/os2';
import * as desktop from '../../runtime/program/desktop-functions';
import { folderWith, pmdesk } from '../support/command';

const TSC = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');
const typeErrors = (cwd) =>
  spawnSync(process.execPath, [TSC, '-p', '.'], { cwd, encoding: 'utf8' }).stdout;

describe('pmdesk new', () => {
  it('makes a folder that strict TypeScript checks with no node_modules, as it does the guide', async () => {
    const folder = join(folderWith(), 'demo');
    expect((await pmdesk(['new', folder], '.')).status).toBe(0);
    // The expected errors show that the types are not `any`.
    writeFileSync(
      join(folder, 'probe.ts'),
      `import { ${Object.keys(os2)} } from 'pmdesk/os2';
      import { ${Object.keys(desktop)} } from 'pmdesk/desktop';
      import { openDesktop } from 'pmdesk/testing';
      import { IDM_EXIT } from './demo.h';
      const id: 102 = IDM_EXIT;
      console.log(id, DDES_PSZITEMNAME(takeDdeTraffic()[0].block!), (await openDesktop()).stdout);
      // @ts-expect-error
      WinShowWindow('frame', true);
      // @ts-expect-error
      new RECTL({ left: 1 });
      // @ts-expect-error
      (await openDesktop()).click(true);`,
    );
    const examples = [
      ...readFileSync('docs/porting.md', 'utf8').matchAll(
        /```ts\r?\n((?:(?!```)[^])*)```\s*<\/td>/g,
      ),
    ];
    expect(examples.length).toBeGreaterThan(0);
    writeFileSync(
      join(folder, 'guide.ts'),
      `import { ${Object.keys(os2)}, type HWND, type MPARAM, type MRESULT } from 'pmdesk/os2';
      declare let hwnd: HWND, partner: HWND, x: number;
      declare const IDC_NAME: 1, IDC_AGE: 2, IDC_LIST: 3, IDC_BOLD: 4, IDD_OPTIONS: 5;
      ${examples.map(([, code]) => `{ ${code} }`).join('\n')}`,
    );
    expect(typeErrors(folder)).toBe('');
    expect(readFileSync(join(folder, '.pmdesk/os2.d.ts'), 'utf8')).toMatch(
      /\*\/\nexport declare function WinGetMsg/,
    );
  }, 60_000);

  it.each(['my first-app', 'Größe日本'])('makes a program named %s that runs', async (name) => {
    const folder = folderWith();
    await pmdesk(['new', name], folder);
    const flags = ['--headless', '--for', '0', '--home', 'home', '--dump', 'dump.json'];
    expect(await pmdesk(['run', `${name}/${name}.ts`, ...flags], folder)).toMatchObject({
      status: 0,
      stderr: '',
    });
    const { windows } = JSON.parse(readFileSync(join(folder, 'dump.json'), 'utf8'));
    expect(windows[0]).toMatchObject({ text: name, visible: true });
  });

  it('overwrites nothing, and refuses a name that would not work', async () => {
    const folder = folderWith({ 'demo/demo.ts': 'mine' });
    expect(await pmdesk(['new', 'demo'], folder)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('exists already'),
    });
    expect(readFileSync(join(folder, 'demo/demo.ts'), 'utf8')).toBe('mine');
    for (const name of ["it's", 'a.ts', 'os2', '..', ''])
      expect((await pmdesk(['new', name], folder)).status).toBe(2);
  });
});

describe('pmdesk types', () => {
  it("declares the ids of every imported file, and keeps the port's own tsconfig.json", async () => {
    const folder = folderWith({
      'a.ts': `import { A } from './a.rc'; import { B } from './inc/b.h'; export const main = () => A + B;`,
      'a.rc': '#define A 1\n',
      'inc/b.h': '#define B (2 + 3)\n',
      'tsconfig.json': '{}',
    });
    const read = (name) => readFileSync(join(folder, name), 'utf8');
    expect((await pmdesk(['types', 'a.ts'], folder)).stdout).toContain('"paths"');
    expect([read('a.rc.d.ts'), read('inc/b.h.d.ts'), read('tsconfig.json')]).toEqual([
      expect.stringContaining('A = 1'),
      expect.stringContaining('B = 5'),
      '{}',
    ]);

    appendFileSync(join(folder, 'a.rc'), '#define C 9\n');
    appendFileSync(join(folder, 'a.ts'), `import './not-ported-yet';`);
    expect((await pmdesk(['types', 'a.ts'], folder)).stderr).toContain('not-ported-yet');
    expect(read('a.rc.d.ts')).toContain('C = 9');
  });
});
