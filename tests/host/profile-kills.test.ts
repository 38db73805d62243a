import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { DIST } from '../../host/paths';
import { decodeIni } from '../../runtime/common/formats/ini';
import { folderWith, program } from '../support/command';

const KILLS = 25;

/** It writes a new key again and again, and after each says so past the desktop, straight to the pipe. */
const writer = (name) => `import { writeSync } from 'node:fs';
import { changeSettings } from 'pmdesk/desktop';
${program(`
  pm.PrfWriteProfileData(pm.HINI_USERPROFILE, 'Ballast', '${name}', new Uint8Array(60000), 60000);
  for (let count = 0; ; count++) {
    const key = '${name}' + process.env.ROUND + '.' + count;
    if (pm.PrfWriteProfileString(pm.HINI_USERPROFILE, 'Kills', key, key)) writeSync(1, key + '\\n');
    if (count % 4 === 3) changeSettings({ scale: count % 5 });
  }`)}`;

it(`loses no completed write when the desktop is killed ${KILLS} times amid two writers`, async () => {
  const folder = folderWith({
    'a.js': writer('a'),
    'b.js': writer('b'),
    'both.js': program(
      `for (const name of ['a.js', 'b.js']) pm.WinStartApp(0, new pm.PROGDETAILS({ pszExecutable: name }), null, null, 0);`,
    ),
  });
  const home = join(folder, 'home');
  const completed = [];
  for (let round = 0; round < KILLS; round++) {
    const child = spawn(
      process.execPath,
      [join(DIST, 'pmdesk.js'), 'run', 'both.js', '--headless', '--home', home],
      {
        cwd: folder,
        env: { ...process.env, ROUND: String(round) },
        timeout: 30_000,
        killSignal: 'SIGKILL',
      },
    );
    let [said, complaints] = ['', ''];
    child.stderr.on('data', (data) => (complaints += data));
    child.stdout.on('data', (data) => {
      said += data;
      if (/a\d+\.3\n/.test(said) && /b\d+\.3\n/.test(said))
        setTimeout(() => child.kill('SIGKILL'), round % 9);
    });
    await once(child, 'close');
    completed.push(...said.split('\n').slice(0, -1));

    const keys = decodeIni(readFileSync(join(home, 'OS2.INI'))).get('Kills');
    expect(
      completed.filter((key) => Buffer.from(keys.get(key) ?? []).toString() !== `${key}\0`),
    ).toEqual([]);
    expect(complaints).toBe('');
  }
  expect(completed.length).toBeGreaterThanOrEqual(8 * KILLS);
  expect(JSON.parse(readFileSync(join(home, 'desktop.json'), 'utf8')).version).toBe(1);
  expect(readdirSync(home).filter((name) => name.includes('damaged'))).toEqual([]);
}, 180_000);
