import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { pmdesk, program, readPicture } from '../support/command';
import { openDesktop } from '../support/electron';
import { withItems } from '../support/electron-items';
import { expectFirstDayToBeKept } from '../support/first-day';

const chooseInMenu = (app, title, label) =>
  app.evaluate(
    ({ Menu }, path) =>
      Menu.getApplicationMenu()
        .items.find((item) => item.label === path[0])
        .submenu.items.find((item) => item.label === path[1])
        .click(),
    [title, label],
  );

describe('the desktop as an application', () => {
  it(
    'starts a sample and a DDE demo, adds a program, and has it and the places after a restart',
    () => expectFirstDayToBeKept(),
    120_000,
  );

  it("follows its window's size, and keeps that for the next start", async () => {
    const first = await openDesktop();
    await first.find('Launcher');
    await first.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].setSize(700, 560),
    );
    await first.find({ text: 'Task bar', cx: 700, y: 0 });
    await expect.poll(async () => (await first.find({ class: 'WC_FRAME' })).x).toBe(700 - 640);
    await first.app.close();
    expect(JSON.parse(readFileSync(join(first.folder, 'home/window.json'), 'utf8'))).toMatchObject({
      version: 1,
      bounds: { width: 700, height: 560 },
    });
    await (
      await openDesktop(undefined, {}, { folder: first.folder })
    ).find({ text: 'Task bar', cx: 700 });
  });

  it('scales by whole pixels, and still knows where the pointer is', async () => {
    const { app, find, page, pointOn } = await openDesktop();
    await find('Launcher');
    await chooseInMenu(app, 'View', 'Size 200%');
    await expect.poll(() => page.evaluate(() => devicePixelRatio)).toBe(2);
    await find({ text: 'Task bar', cx: await page.evaluate(() => innerWidth) });
    await page.mouse.click(...(await pointOn('Add program...')));
    await find('Add Program');
    const pixels = Array.from({ length: 900 * 700 }, (_, i) => [i % 900, Math.floor(i / 900)]);
    async function look() {
      const png = await app.evaluate(async ({ BrowserWindow }) =>
        (await BrowserWindow.getAllWindows()[0].capturePage()).toPNG().toString('base64'),
      );
      const { at, height } = readPicture(Buffer.from(png, 'base64'));
      const colorAt = (x, down) => at(x, height - 1 - down);
      return {
        hasText: pixels.filter(([x, y]) => colorAt(x, y) === 0x000080).length > 1000,
        blurred: pixels.filter(([x, y]) => colorAt(x, y) !== colorAt(x & ~1, y & ~1)).length,
      };
    }
    await expect.poll(look).toEqual({ hasText: true, blurred: 0 });
  });

  it("starts the launcher for a command of its menu, and browses with the host's dialog", async () => {
    const { app, find, click, folder } = await openDesktop(['clock']);
    await find('Clock');
    const path = join(folder, 'chosen.exe');
    await app.evaluate(({ dialog }, chosen) => {
      globalThis.starts = [];
      dialog.showOpenDialog = async (_window, { defaultPath }) => {
        globalThis.starts.push(defaultPath);
        return { filePaths: [chosen] };
      };
    }, path);
    await chooseInMenu(app, 'File', 'Add Program…');
    await click('~Browse...');
    await find({ class: 'WC_ENTRYFIELD', text: path });
    await click('Br~owse...');
    await expect.poll(() => app.evaluate(() => globalThis.starts)).toEqual([homedir(), folder]);
  });

  it('is joined by a second command, whose program talks DDE with one that is there', async () => {
    const desktop = await withItems(['quoteserver'], {
      'ask.ts': program(`
        const client = window('Asker', (hwnd, msg, mp1, mp2) => {
          if (msg === pm.WM_DDE_INITIATEACK) console.log(mp2.pszAppName);
        });
        pm.WinDdeInitiate(client, '', 'Prices', new pm.CONVCONTEXT());
        return 7;`),
    });
    await expect.poll(() => desktop.textsIn({ program: 'quoteserver' })).toContain('IBM');
    expect(await pmdesk(['run', 'ask.ts', '--home', 'home'], desktop.folder)).toEqual({
      status: 7,
      stdout: 'Quotes\n',
      stderr: '',
    });
    expect((await desktop.programs()).map(({ name, state }) => `${name} ${state}`)).toEqual([
      'quoteserver running',
      'ask exited',
    ]);
  });
});

describe('a screen reader', () => {
  /** What Chromium tells the system, and the name of the node that the focused one points to. */
  async function listener(page) {
    const session = await page.context().newCDPSession(page);
    return async () => {
      const nodes = (await session.send('Accessibility.getFullAXTree')).nodes.filter(
        ({ ignored }) => !ignored,
      );
      const property = (node, name) => node?.properties.find((each) => each.name === name)?.value;
      const pointer = property(
        nodes.find((node) => property(node, 'activedescendant')),
        'activedescendant',
      );
      const say = (node) =>
        node &&
        [node.role.value, node.name?.value, node.value?.value, property(node, 'checked')?.value]
          .filter(Boolean)
          .join(' | ');
      return {
        all: nodes.map(say),
        focus: say(
          nodes.find((node) => node.backendDOMNodeId === pointer?.relatedNodes[0].backendDOMNodeId),
        ),
      };
    };
  }

  it('finds the controls of the active window, and follows the focus through a menu and a dialog', async () => {
    const { page, press, find } = await openDesktop(['buttons', 'dialogs']);
    const hear = await listener(page);
    const focus = async () => (await hear()).focus;
    await find({ class: 'WC_FRAME', program: 'dialogs' });
    await expect.poll(async () => (await hear()).all).toContain('menuitem | View');
    expect((await hear()).all.join()).not.toContain('Three states');

    await press('Alt+v', 'ArrowDown');
    await expect.poll(focus).toBe('menuitemcheckbox | Border Ctrl+B | true');
    await press('Escape', 'Escape', 'Control+e');
    await expect.poll(focus).toBe('textbox | Text | Welcome to Warp');
    expect((await hear()).all).toEqual(
      expect.arrayContaining([
        'dialog | Edit Sign',
        'radio | Helv | true',
        'checkbox | Italic | false',
        'button | OK',
      ]),
    );
    await press('Alt+i');
    await expect.poll(focus).toBe('checkbox | Italic | true');
  });

  it("reads the launcher's icons", async () => {
    const { page, press, find } = await openDesktop();
    const hear = await listener(page);
    await find('Launcher');
    await expect.poll(async () => (await hear()).focus).toBe('textbox | Type to search');
    await press('ArrowDown', 'ArrowRight');
    await expect.poll(async () => (await hear()).focus).toBe('option | Paint');
    expect((await hear()).all).toEqual(
      expect.arrayContaining(['listbox | Samples', 'listbox | Folders', 'button | Programs']),
    );
  });
});
