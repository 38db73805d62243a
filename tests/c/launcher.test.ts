import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { windowProgram } from '../support/c-programs';
import { openLauncher } from '../support/headless';

it('keeps a dropped source folder, shows its errors, and builds it again', async () => {
  const { play, input, folder, saved, output } = await openLauncher({
    'game/MAIN.C': windowProgram('TITLE'),
    'game/HELPER.C': '/* main(void) { is elsewhere */ int main(void); int helper;',
  });
  const path = join(folder, 'game/MAIN.C');
  await input({ type: 'drop', x: 900, y: 300, paths: [join(folder, 'game')] });
  await play('double-click "Game"', 'wait "Build Failed"', 'expect "MAIN.C:10:"');
  expect(saved().programs).toMatchObject([{ title: 'Game', path }]);
  expect(output()).toContain('could not be built');
  expect(output()).not.toContain('crashed');

  writeFileSync(path, windowProgram('"Mended"'));
  await play('click "Build again"', 'expect "Mended"', 'expect no "Building"');
});

it('shows a build, and cancels it', async () => {
  // The compiler would take minutes over this.
  const doubled = Array.from({ length: 40 }, (_, n) => `#define M${n + 1} M${n} M${n}`);
  const slow = windowProgram('"Never"', ['#define M0', ...doubled, 'M40;'].join('\n'));
  const { play, input, folder, programs } = await openLauncher({ 'slow.c': slow });
  await input({ type: 'drop', x: 900, y: 300, paths: [join(folder, 'slow.c')] });
  await play('double-click "Slow"', 'expect "Compiling"', 'click "Cancel" in "Building slow"');
  await play('expect no "Building slow"');
  expect(programs()).toEqual(['launcher running', 'slow exited']);
});
