// A program of our own in C, built from its sources, as the DDE client of one in TypeScript.

import { join } from 'node:path';
import { expect, it } from 'vitest';
import { copyOf } from '../support/c-programs';
import { testDesktop, testing } from '../support/testing';

it('holds a DDE conversation between a C program and a TypeScript one', async () => {
  const folder = copyOf('ticker');
  const ids = testing.readIds(join(folder, 'ticker.h'));
  const desktop = await testDesktop();
  const server = await desktop.start('quoteserver');
  const quotes = await desktop.waitForWindow('Quote Server');
  const program = await desktop.start(join(folder, 'ticker.c'));
  const ticker = await desktop.waitForWindow('Ticker');
  const enter = async (id, text) => {
    await ticker.click(id);
    await desktop.press('End', 'Shift+Home');
    await desktop.type(text);
  };
  await ticker.waitForText('Connected.');

  await ticker.click('Pause');
  await ticker.waitForText('The server agrees.');
  expect((await quotes.readState('Trading')).value).toBe(0);

  await enter(ids.IDC_PRICE, '432.1');
  await ticker.click('Set');
  await quotes.waitForText('432.10');
  await ticker.click('Ask');
  await ticker.waitForText('IBM costs 432.10');

  await ticker.click('Follow');
  await enter(ids.IDC_PRICE, '77');
  await ticker.click('Set');
  await ticker.waitForText('IBM has moved to 77.00');

  await enter(ids.IDC_SYMBOL, 'NONE');
  await ticker.click('Ask');
  await ticker.waitForText('The server refuses.');

  server.stop();
  await ticker.waitForText('The server has gone.');
  await desktop.press('Esc');
  expect(await program.waitForExit()).toBe(0);
  expect(desktop.stderr).not.toMatch(/warning|not implemented/);
});
