// Lists what programs and scripts can name in a build of pmdesk, one fact to a line.
// To record a release: node tests/promises/surface.mjs DIST > tests/promises/RELEASE/exports.txt

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const LISTER = `exports.main = () => {
  const lines = [];
  for (const [entry, all] of Object.entries({ os2: require('pmdesk/os2'), desktop: require('pmdesk/desktop') }))
    for (const [name, value] of Object.entries(all)) {
      const fields = value?.layout?.fields.map((field) => '.' + field.name + ' at ' + field.offset);
      const facts = fields ?? [typeof value === 'function' ? '()' : ' = ' + JSON.stringify(value)];
      lines.push(...facts.map((fact) => entry + ' ' + name + fact));
    }
  console.log(lines.join('\\n'));
};`;

const COMMANDS = ['run', 'rc', 'inspect', 'survey', 'new', 'types'];

export function surfaceOf(dist) {
  const pmdesk = (...args) =>
    execFileSync(process.execPath, [join(dist, 'pmdesk.js'), ...args], { encoding: 'utf8' });
  const folder = mkdtempSync(join(tmpdir(), 'pmdesk-surface-'));
  writeFileSync(join(folder, 'list.cjs'), LISTER);
  const values = pmdesk('run', join(folder, 'list.cjs'), '--headless', '--home', folder);
  rmSync(folder, { recursive: true });

  const testing = Object.keys(createRequire(import.meta.url)(join(dist, 'testing.cjs')));
  const types = ['os2', 'desktop', 'testing'].flatMap((entry) =>
    [
      ...readFileSync(join(dist, 'types', `${entry}.d.ts`), 'utf8').matchAll(
        /^export (?:type|interface) (\w+)/gm,
      ),
    ].map(([, name]) => `${entry} type ${name}`),
  );
  const flags = COMMANDS.flatMap((command) =>
    [...pmdesk(command, '--help').matchAll(/^ {2}(-\S.*?)(?: {2}|$)/gm)].map(
      ([, flag]) => `pmdesk ${command} ${flag}`,
    ),
  );
  return [
    ...values.trim().split('\n'),
    ...testing.map((name) => `testing ${name}()`),
    ...types,
    ...flags,
  ].sort();
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  console.log(surfaceOf(resolve(process.argv[2])).join('\n'));
