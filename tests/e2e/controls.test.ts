import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { withItems } from '../support/electron-items';

describe('the controls in Electron', () => {
  it('works the container in each view', async () => {
    const desktop = await withItems(['addresses']);
    const people = { class: 'WC_CONTAINER', id: 11 };
    const selected = () => desktop.selectedIn(people);
    await desktop.clickItem(people, 'Tom Lind');
    await desktop.press('ArrowRight');
    await expect.poll(selected).toEqual(['Ida Lind']);

    for (const view of 'nxt') {
      await desktop.press('Alt+v', view, 'End');
      await expect.poll(selected).toEqual(['Kurt Baum']);
      await desktop.press('Home');
      await expect.poll(selected).toEqual(['Rosa Lind']);
      await desktop.clickItem(people, 'Tom Lind');
      await expect.poll(selected).toEqual(['Tom Lind']);
    }

    await desktop.press('Alt+v', 'd');
    await desktop.clickItem(people, 'Taipei');
    await desktop.press('Shift+F9');
    await desktop.page.keyboard.type('Mei Wu\n');
    await desktop.clickItem({ id: 10 }, 'Mei Wu');
    await desktop.press('ArrowLeft', 'ArrowLeft');
    await expect.poll(() => desktop.textsIn({ id: 10 })).not.toContain('Mei Wu');

    await desktop.clickItem(people, 'Mei Wu', { button: 'right' });
    await desktop.clickItem({ class: 'WC_MENU' }, '~Delete');
    await desktop.click('~Yes');
    await expect.poll(() => desktop.textsIn(people)).not.toContain('Taipei');
  });

  it('works the notebook and the controls on its pages', async () => {
    const desktop = await withItems(['settings']);
    const book = { class: 'WC_NOTEBOOK' };
    const status = (text) => desktop.find({ ...book, text });
    await status('Volume 5, balance 0');
    await desktop.click({ class: 'WC_SLIDER' }, [25, 12]);
    await status('Volume 4, balance 0');
    await desktop.press('End', 'Tab', 'ArrowRight');
    await status('Volume 10, balance 1');
    const dial = await desktop.find({ class: 'WC_CIRCULARSLIDER' });
    await desktop.click({ class: 'WC_CIRCULARSLIDER' }, [dial.cx >> 1, dial.cy - 20]);
    await status('Volume 10, balance 0');

    await desktop.press('Alt+PageDown', 'Tab', 'ArrowDown');
    await status('Sunday at 7:30');
    const minutes = { class: 'WC_SPINBUTTON', id: 205 };
    const { cx, cy } = await desktop.find(minutes);
    await desktop.click(minutes, [cx - 8, cy - 6]);
    await status('Sunday at 7:31');

    await desktop.clickItem(book, '~Colour');
    await desktop.clickItem({ class: 'WC_VALUESET' }, 'Row 2, column 1');
    await desktop.press('ArrowRight');
    await status('Colour 7');

    await desktop.press('Alt+n', 'o');
    await status('Volume 5, balance 0');
    await desktop.clickItem(book, '~Place');
    const combo = await desktop.find({ class: 'WC_COMBOBOX' });
    await desktop.click({ class: 'WC_COMBOBOX' }, [combo.cx - 8, combo.cy - 8]);
    await desktop.clickItem({ class: 'WC_LISTBOX' }, 'Cork');
    await status('Cork, English');
    await desktop.press('ArrowDown');
    await desktop.clickItem({ class: 'WC_LISTBOX' }, 'French');
    await desktop.press('End', 'Space');
    await status('Lisbon, English, French, Swedish');
  });

  it('edits, saves and opens a text, and chooses its font', async () => {
    const desktop = await withItems(['editor'], {
      'home/drive_c/notes/old.txt': 'Grüße\nfrom before\n',
    });
    await desktop.find('Editor - Untitled');
    const mle = await desktop.find({ class: 'WC_MLE' });
    await desktop.page.keyboard.type('wrong text');
    await desktop.click({ class: 'WC_MLE' }, [15, mle.cy - 8], { clickCount: 2 });
    await desktop.page.keyboard.type('right');
    await desktop.press('Control+s');
    await desktop.find('Save As');
    await desktop.page.keyboard.type('new.txt\n');
    await desktop.find('Editor - C:\\new.txt');
    expect(readFileSync(join(desktop.folder, 'home/drive_c/new.txt'), 'utf8')).toBe('right text');

    await desktop.press('Control+o');
    await desktop.clickItem({ class: 'WC_LISTBOX' }, '  notes', { clickCount: 2 });
    await desktop.clickItem({ class: 'WC_LISTBOX' }, 'old.txt', { clickCount: 2 });
    await desktop.find({ class: 'WC_MLE', text: 'Grüße\nfrom before\n' });

    const corner = { ...mle, y: mle.y + mle.cy - 80, cy: 80, cx: 250 };
    const ink = async () => (await desktop.picture()).count(corner, 0);
    await expect.poll(ink).toBeGreaterThan(100);
    const before = await ink();
    await desktop.press('Alt+o', 'f');
    await desktop.find('Font');
    await desktop.press('Alt+s', '2', '4');
    await desktop.click('OK');
    await expect.poll(ink).toBeGreaterThan(2 * before);
  });

  it('draws by the owner, in the colour that its menu chooses', async () => {
    const desktop = await withItems(['ownerdraw']);
    const reds = async () =>
      (await desktop.picture()).count(await desktop.find({ class: 'WC_SLIDER' }), 0xff0000);
    await desktop.clickItem({ class: 'WC_LISTBOX' }, 'Green');
    expect(await reds()).toBe(0);
    await desktop.press('Alt+c', 'ArrowDown', 'Enter');
    await expect.poll(reds).toBeGreaterThan(300);
  });
});
