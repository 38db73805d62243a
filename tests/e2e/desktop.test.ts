import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { program, readPicture, run } from '../support/command';
import { openDesktop } from '../support/electron';
import { withItems } from '../support/electron-items';

const [RED, ACTIVE_TITLE, BACKGROUND] = [0xff0000, 0x0000aa, 0x2f7f86];

describe('the desktop in Electron', () => {
  it('opens with the launcher, from which the samples start and run side by side', async () => {
    const desktop = await openDesktop();
    for (const name of ['Clock', 'Buttons', 'Red Button']) {
      await desktop.click('Programs');
      await desktop.page.keyboard.type(`${name}\n`);
      await desktop.find({ class: 'WC_FRAME', text: name });
    }
    expect((await desktop.programs()).map(({ name, state }) => `${name} ${state}`)).toEqual(
      ['launcher', 'clock', 'buttons', 'presparams'].map((name) => `${name} running`),
    );

    // The second hand is the clock's only red.
    const face = await desktop.find({ class: 'Clock' });
    const hand = async () =>
      (await desktop.picture())
        .area(face)
        .flatMap((pixel, index) => (pixel === RED ? index : []))
        .join();
    await expect.poll(hand).not.toBe('');
    const before = await hand();
    await expect.poll(async () => ![before, ''].includes(await hand())).toBe(true);
  });

  it('takes what an input method composes, once it is finished', async () => {
    const source = program(`
      let typed = '';
      const client = window('Typed', (hwnd, msg, mp1, mp2) => {
        if (msg !== pm.WM_CHAR || !(pm.SHORT1FROMMP(mp1) & pm.KC_CHAR)) return;
        typed += String.fromCharCode(pm.SHORT1FROMMP(mp2));
        return pm.WinSetWindowText(pm.WinQueryWindow(hwnd, pm.QW_PARENT), typed);
      });
      pm.WinSetFocus(pm.HWND_DESKTOP, client);
      loop();`);
    const desktop = await openDesktop(['a.ts'], { 'a.ts': source });
    await desktop.click({ class: 'Typed' });
    const session = await desktop.page.context().newCDPSession(desktop.page);
    await session.send('Input.imeSetComposition', {
      text: 'x',
      selectionStart: 1,
      selectionEnd: 1,
    });
    for (const text of ['ab', 'c']) await session.send('Input.insertText', { text });
    expect(await desktop.find('abc')).toMatchObject({ class: 'WC_FRAME' });
  });

  it("takes macOS's Option for Alt, even with a dead key, and still types @ with it", async () => {
    const { page, find, windows } = await withItems(['editor']);
    await find('Editor - Untitled');
    await page.evaluate(() => Object.defineProperty(navigator, 'platform', { value: 'MacIntel' }));
    const session = await page.context().newCDPSession(page);
    const key = (type, code, key, windowsVirtualKeyCode) =>
      session.send('Input.dispatchKeyEvent', {
        type,
        code,
        key,
        windowsVirtualKeyCode,
        modifiers: 1,
      });
    const openMenus = async () =>
      (await windows())
        .filter((each) => each.class === 'WC_MENU' && each.visible)
        .flatMap(({ items = [] }) => items.map(({ text }) => text))
        .join();

    await key('rawKeyDown', 'KeyL', '@', 76);
    await key('rawKeyDown', 'KeyO', 'ø', 79);
    await expect.poll(openMenus).toContain('Word wrap');
    for (let times = 0; times < 2; times++) await page.keyboard.press('Escape');
    await key('rawKeyDown', 'KeyE', 'Dead', 229);
    await session.send('Input.imeSetComposition', {
      text: '´',
      selectionStart: 1,
      selectionEnd: 1,
    });
    await expect.poll(openMenus).toContain('Undo');
    for (const name of ['Escape', 'Escape', 'a']) await page.keyboard.press(name);
    await find({ class: 'WC_MLE', text: '@a' });
  });

  it('clicks a button, and drags and sizes a frame', async () => {
    const desktop = await openDesktop(['presparams']);
    const frame = () => desktop.find({ class: 'WC_FRAME' });
    const start = await frame();
    await desktop.click({ id: 255 });
    await expect.poll(async () => (await desktop.find({ id: 255 })).text).toContain('Pressed 1');

    await desktop.drag({ class: 'WC_TITLEBAR' }, undefined, [-450, 200]);
    await expect.poll(frame).toMatchObject({ x: start.x - 450, y: start.y + 200 });
    await desktop.drag({ class: 'WC_FRAME' }, [start.cx - 2, 2], [100, -60]);
    await expect.poll(frame).toMatchObject({ cx: start.cx + 100, cy: start.cy + 60 });

    await expect.poll(async () => (await desktop.find({ id: 255 })).cx).toBe(328);
    const [button, title] = [
      await desktop.find({ id: 255 }),
      await desktop.find({ class: 'WC_TITLEBAR' }),
    ];
    await expect
      .poll(async () => (await desktop.picture()).count(button, RED))
      .toBeGreaterThan(500);
    const picture = await desktop.picture();
    expect(picture.at(title.x + title.cx - 5, title.y + 10)).toBe(ACTIVE_TITLE);
    expect(picture.at(start.x + start.cx - 10, start.y + 10)).toBe(BACKGROUND);
  });

  it('takes input and repaints while a program spins, and after its page has died', async () => {
    const desktop = await openDesktop(['buttons', 'spin.ts'], {
      'spin.ts': program(`window('Spinner'); for (;;);`),
    });
    await desktop.find('Spinner');
    const box = await desktop.find('~Automatic');
    const ink = async () => (await desktop.picture()).count(box, 0);
    await expect.poll(ink).toBeGreaterThan(0);
    const unchecked = await ink();
    await desktop.click('~Automatic');
    await desktop.press('p');
    await desktop.find('Buttons - Push: WM_COMMAND');
    await expect.poll(ink).toBeGreaterThan(unchecked + 10);

    const checked = await ink();
    await desktop.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.reload(),
    );
    await expect.poll(() => ink().catch(() => 0)).toBe(checked);
  });

  it('keeps its page sandboxed, without Node, evaluation or navigation', async () => {
    const { app, page, find } = await openDesktop(['clock']);
    await find('Clock');
    const preferences = await app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
    );
    expect(preferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    });
    const found = await page.evaluate(() => {
      document.body.append(
        Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
      );
      return [typeof require, typeof process, typeof window.ran, window.open('index.html')];
    });
    expect(found).toEqual(['undefined', 'undefined', 'undefined', null]);

    const prevented = app.evaluate(
      ({ BrowserWindow }) =>
        new Promise((resolve) =>
          BrowserWindow.getAllWindows()[0].webContents.once('will-navigate', (event) =>
            resolve(event.defaultPrevented),
          ),
        ),
    );
    await find('Clock');
    await page.evaluate(() => void (location.href = 'page.css'));
    expect(await prevented).toBe(true);
  });

  it('shows the very pixels that the headless host does, and plays the same script', async () => {
    const options = { script: 'click "Three states"\npress Tab', flags: ['--screenshot', 's.png'] };
    const pictures = [];
    for (const headless of [true, false]) {
      const { status, folder } = await run(['presparams', 'buttons'], { ...options, headless });
      expect(status).toBe(0);
      pictures.push(readPicture(join(folder, 's.png')));
    }
    expect(pictures[1].data.equals(pictures[0].data)).toBe(true);
  });
});
