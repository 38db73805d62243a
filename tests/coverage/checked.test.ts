import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { claimedFunctions } from '../../build/api-page';
import { folderWith } from '../support/command';

const SWEEP = ['run', '--config', 'tests/coverage/vitest.config.mts', '--maxWorkers', '1'];

it('has a test that checks the effect of each function that docs/api.md calls whole', async () => {
  const list = join(folderWith({ 'checked.txt': '' }), 'checked.txt');
  const env = { ...process.env, PMDESK_CHECKED: list };
  await promisify(execFile)(process.execPath, ['node_modules/vitest/vitest.mjs', ...SWEEP], {
    env,
  });
  const checked = new Set(readFileSync(list, 'utf8').split('\n'));
  const claimed = Object.values(claimedFunctions('.')).flat();
  expect(
    claimed.filter((name) => !checked.has(name)),
    'write a test, or mark it @partial',
  ).toEqual([]);
}, 900_000);
