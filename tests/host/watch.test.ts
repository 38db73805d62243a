import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { DIST } from '../../host/paths';
import { locateProgram } from '../../host/programs/locate';
import { WatchedProgram } from '../../host/watch/program';
import { folderWith, program } from '../support/command';
import { openLauncher } from '../support/headless';

function watch(files) {
  const folder = folderWith(files);
  const args = ['run', 'a.ts', '--watch', '--headless', '--home', 'home', '--dump', 'dump.json'];
  const child = spawn(process.execPath, [join(DIST, 'pmdesk.js'), ...args], { cwd: folder });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  return {
    read,
    output: () => output,
    sees: (text) => expect.poll(() => output, { timeout: 40_000 }).toContain(text),
    /** As many editors do. */
    save(name, text) {
      writeFileSync(join(folder, 'new'), text);
      renameSync(join(folder, 'new'), join(folder, name));
    },
    async end() {
      child.kill('SIGINT');
      const [status] = await once(child, 'exit');
      return { status, ...JSON.parse(read('dump.json')) };
    },
  };
}

describe.skipIf(process.platform === 'win32')('pmdesk run --watch', () => {
  it('restarts for a source, a resource script and a header, and keeps the old run through an error', async () => {
    const script = (text) => `#include "ids.h"\nSTRINGTABLE { 1, "${text}" 2, SUFFIX }`;
    const body = `const [one, two] = [1, 2].map((id) => { const text = pm.ref(''); pm.WinLoadString(hab, 0, id, 99, text); return text.value; });
      console.log(word, one, two); window(word); loop();`;
    const run = watch({
      'a.ts': `import { word } from './word';\n${program(body)}`,
      'word.ts': `export const word = 'red';`,
      'a.rc': script('one'),
      'ids.h': '#define SUFFIX "x"\n',
      'ids.h.d.ts': '',
    });
    await run.sees('red one x');
    run.save('word.ts', `export const word = 'green';`);
    await run.sees('green one x');
    run.save('a.rc', script('two'));
    await run.sees('green two x');
    run.save('ids.h', '#define SUFFIX "y"\n');
    await run.sees('green two y');
    expect(run.read('ids.h.d.ts')).toContain('SUFFIX = "y"');
    run.save('word.ts', 'export const word = ;');
    await run.sees('word.ts:1:21');

    const { status, programs, windows } = await run.end();
    expect(run.output().match(/restarting/g)).toHaveLength(3);
    expect([status, programs.map(({ state }) => state), windows.map(({ text }) => text)]).toEqual([
      0,
      ['running'],
      ['green'],
    ]);
  });

  it('reports type errors with their places, and runs the program all the same', async () => {
    const source = (flags) => `import { readFileSync } from 'node:fs';
import * as pm from 'pmdesk/os2';
import { ID_ONE } from './ids.h';
export function main(argv) {
  console.log('ran', pm.WinInitialize(${flags}), ID_ONE + 1, typeof readFileSync, typeof Buffer, __dirname, import.meta.url);
}`;
    const run = watch({ 'a.ts': source(`'0'`), 'ids.h': '#define ID_ONE 1\n' });
    await run.sees('ran');
    await run.sees("a.ts:5:39: Argument of type 'string' is not assignable");
    expect(run.output().match(/a\.ts:\d+:/g)).toHaveLength(1);
    run.save('a.ts', source('ID_ONE - 1'));
    await run.sees('no more type errors');
  });

  it('outlives a missing file, a crash and an exit', async () => {
    const run = watch({ 'a.ts': `export { main } from './later';` });
    await run.sees('Could not resolve');
    run.save('later.ts', `export function main() { throw new Error('boom'); }`);
    await run.sees('boom');
    run.save('later.ts', `export function main() { console.log('fine'); return 0; }`);
    await run.sees('fine');
    run.save('a.rc', 'MENU');
    await run.sees('a.rc:1');
    expect((await run.end()).status).toBe(0);
  });
});

describe('a watched program on the desktop', () => {
  const soon = (read) => expect.poll(read, { timeout: 15_000 });
  const source = (title, at = '[20, 500, 300, 200]') =>
    program(`const client = window('Subject', undefined, ${at});
      pm.WinSetWindowText(pm.WinQueryWindow(client, pm.QW_PARENT), '${title}'); loop();`);

  async function watchOnDesktop(text) {
    const launcher = await openLauncher({ 'a.js': text });
    const ending = new AbortController();
    onTestFinished(() => ending.abort());
    const watched = new WatchedProgram(launcher.desktop, locateProgram('a.js', launcher.folder));
    void watched.watch(ending.signal);
    await launcher.desktop.settled(20_000);
    return { ...launcher, save: (next) => writeFileSync(join(launcher.folder, 'a.js'), next) };
  }

  it("takes its place from the source until the user moves it, and keeps the user's through a crash", async () => {
    const { play, save, frame } = await watchOnDesktop(source('One'));
    save(source('Two', '[30, 510, 280, 190]'));
    await soon(() => frame('Two')).toMatchObject({ x: 30, y: 510, cx: 280 });
    await play('drag "Two" in "Two" by 100,-40');
    save(program(`throw new Error('boom');`));
    await play('wait "Program Stopped"');
    save(source('Three'));
    await soon(() => frame('Three')).toMatchObject({ x: 130, y: 470, cx: 280, cy: 190 });
    await play('expect no "Program Stopped"');
  });

  it('does not move along the cascade', async () => {
    const cascaded = (title) =>
      program(
        `pm.WinCreateStdWindow(pm.HWND_DESKTOP, pm.WS_VISIBLE, pm.ref(pm.FCF_TITLEBAR | pm.FCF_SHELLPOSITION), null, '${title}', 0, 0, 0, null); loop();`,
      );
    const { start, save, frame } = await watchOnDesktop(cascaded('One'));
    const { x, y } = frame('One');
    await start('clock');
    await new Promise((resolve) => setTimeout(resolve, 500));
    save(cascaded('Two'));
    await soon(() => frame('Two')).toMatchObject({ x, y });
  });

  it("stays Spy's target", async () => {
    const { play, start, save } = await watchOnDesktop(source('One'));
    await start('spy');
    await play('click "Pick"', 'click 50,50 in "One"', 'expect "Watching Subject FID_CLIENT"');
    save(source('Two'));
    await play('wait "Two"', 'sleep 0.7', 'expect "Watching Subject FID_CLIENT"');
    await play('click "Clear"', 'right-click 50,50 in "Two"', 'expect "WM_BUTTON2DOWN"');
  });
});
