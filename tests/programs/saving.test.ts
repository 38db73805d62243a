// No bundled program loses what the user has made.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openLauncher } from '../support/headless';

const soon = (read) => expect.poll(read, { timeout: 15_000 });
const QUESTION = 'expect "Save the changes first?"';

async function open(name, files = {}, ...args) {
  const onDrive = Object.entries(files).map(([file, bytes]) => [`home/drive_c/${file}`, bytes]);
  const desktop = await openLauncher(Object.fromEntries(onDrive));
  await desktop.start(name, ...args);
  const drive = join(desktop.folder, 'home/drive_c');
  return {
    ...desktop,
    read: (file) => readFileSync(join(drive, file), 'latin1'),
    names: () => readdirSync(drive),
  };
}

describe.each([
  ['editor', 'type "dear"', 'letter'],
  ['paint', 'drag 20,20 in "Paint" by 50,0', 'letter.bmp'],
])('%s', (name, work, file) => {
  it('asks before New, Open, Close and a shutdown, and saves', async () => {
    const { play, desktop, names, programs } = await open(name);
    await play(work);
    for (const step of ['menu "File" "New"', 'press Ctrl+O', 'press Alt+F4'])
      await play(step, QUESTION, 'click "Cancel"');
    desktop.shell.shutDown();
    // To give up saving is to cancel.
    await play(QUESTION, 'click "Yes"', 'wait "Save As"', 'press Esc');
    await desktop.shutdown.attempt;
    expect(programs()).toEqual(['launcher running', `${name} running`]);

    desktop.shell.shutDown();
    await play(QUESTION, 'click "Yes"', 'wait "Save As"', 'type "letter\\n"');
    await desktop.shutdown.completed;
    expect(names()).toEqual([file]);
  });

  it('asks before it replaces a file', async () => {
    const { play, read } = await open(name, { [file]: 'precious' });
    await play(work, 'press Ctrl+S', 'type "LETTER\\n"', 'expect "Replace C:"', 'click "No"');
    expect(read(file)).toBe('precious');
    await play('press Ctrl+S', 'type "LETTER\\n"', 'click "Yes"', 'press Alt+F4');
    expect(read(file)).toMatch(/^(dear$|BM)/);
  });

  it('closes without a question when there is nothing to save', async () => {
    const { play, programs } = await open(name);
    await play('press Alt+F4');
    await soon(programs).toContain(`${name} exited`);
  });
});

describe('Editor', () => {
  const files = { 'A.TXT': Buffer.from('Gr\x81\xe1e\r\n\x1a', 'latin1') };

  it('keeps code page 850, and asks before it leaves that for UTF-8', async () => {
    const { play, read } = await open('editor', files, 'A.TXT');
    await play('expect "Grüße"', 'press Ctrl+End', 'type "ö\\n"', 'press Ctrl+S');
    expect(read('A.TXT')).toBe('Gr\x81\xe1e\r\n\x94\r\n\x1a');
    await play('type "€"', 'press Ctrl+S', 'expect "Code page 850 lacks"', 'click "Yes"');
    expect(Buffer.from(read('A.TXT'), 'latin1').toString()).toBe('Grüße\r\nö\r\n€\x1a');
  });

  it('reads a file again in the code page that the user names', async () => {
    const { play } = await open('editor', files, 'A.TXT');
    await play('menu "Options" "Encoding" "OS/2 Russian (866)"', 'expect "GrБсe"');
    await play('menu "Options" "Encoding" "UTF-8"', 'expect "It is not in that encoding"');
  });

  it('keeps its text when a file is refused', async () => {
    const { play } = await open('editor', { ...files, BIN: 'abcdefgh\0ijklmnopq' }, 'A.TXT');
    await play('press Ctrl+O Home Shift+End', 'type "BIN\\n"', 'expect "It is not text"');
    await play('press Enter', 'expect "Grüße"', 'wait "Editor - A.TXT"');
  });
});

it("Paint's Open lists bitmaps, whatever their names", async () => {
  const mypic = readFileSync('tests/promises/29578c9/home/drive_c/mypic');
  const { play } = await open('paint', { mypic, 'fake.bmp': 'text' });
  await play('press Ctrl+O', 'wait "mypic"', 'expect no "fake.bmp"', 'double-click "mypic"');
  await play('wait "Paint - C:\\\\mypic"');
});

it('Spy asks before it replaces a file', async () => {
  const { play, read } = await open('spy', { 'messages.txt': 'precious' });
  await play('press Ctrl+S Enter', 'expect "Replace C:"', 'click "No"');
  expect(read('messages.txt')).toBe('precious');
});

it('Address Book keeps new, changed and deleted entries, and one that is being typed', async () => {
  const first = await open('addresses');
  await first.play('menu "Address" "New"', 'type "Žofie\\n"');
  await first.play('click "Jo Walsh"', 'menu "Address" "Delete"', 'click "No"', 'wait "Jo Walsh"');
  await first.play(
    'click "Mei Chen"',
    'menu "Address" "Delete"',
    'expect "Delete Mei Chen?"',
    'click "Yes"',
  );
  await first.play('click "Tom Lind"', 'menu "Address" "Rename"', 'type "Tom Berg"');
  await first.shutDown();

  const { play, start } = await openLauncher({}, first.folder);
  await start('addresses');
  await play('wait "Žofie"', 'wait "Tom Berg"', 'wait "Jo Walsh"');
  await play('expect no "Mei Chen"', 'expect no "Tom Lind"');
});

it('Sheet keeps what was entered, until the user starts over', async () => {
  const args = ['10,10,60,50', 'Mine', 'A1:Given', 'A2:=A1*2'];
  const first = await open('sheet', {}, ...args);
  await first.play('type "210"');
  await first.shutDown();

  const { play, start } = await openLauncher({}, first.folder);
  await start('sheet', ...args);
  await play('expect "420"', 'menu "Edit" "Start over..."', 'click "Yes"', 'wait "Given"');
});
