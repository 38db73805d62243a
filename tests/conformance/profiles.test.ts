import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FormatError } from '../../runtime/common/base/format-error';
import { decodeIni, encodeIni } from '../../runtime/common/formats/ini';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();
const USER = pm.HINI_USERPROFILE;

function read(application, key, hini = USER, size = 200) {
  const text = pm.ref('');
  return [pm.PrfQueryProfileString(hini, application, key, 'default', text, size), text.value];
}

/** One application `A` with the key `k` and the value `42`, laid out as OS/2 leaves a file: with gaps, and out of order. */
// prettier-ignore
const SCATTERED = Buffer.from([
  'ffffffff 38000000 52000000 00000000 00000000',
  '343200 ee',
  '00000000 00000000 0200 0200 30000000 0300 0300 14000000',
  '6b00 eeeeeeeeeeee',
  '00000000 18000000 00000000 0200 0200 50000000 eeeeeeee',
  '4100',
].join('').replaceAll(' ', ''), 'hex');

describe('a profile', () => {
  it('keeps strings, numbers and data, and gives defaults for what it lacks', () => {
    pm.PrfWriteProfileString(USER, 'App', 'name', 'Zoë');
    pm.PrfWriteProfileString(USER, 'App', 'far', '日本');
    pm.PrfWriteProfileString(USER, 'App', 'count', '-12 apples');
    pm.PrfWriteProfileData(USER, 'App', 'data', Uint8Array.of(1, 0, 2, 9), 3);
    expect([
      read('App', 'name'),
      read('App', 'far'),
      read('App', 'none'),
      read('App', 'name', USER, 3),
    ]).toEqual([
      [4, 'Zoë'],
      [3, '日本'],
      [8, 'default'],
      [3, 'Zo'],
    ]);
    expect([
      pm.PrfQueryProfileInt(USER, 'App', 'count', 5),
      pm.PrfQueryProfileInt(USER, 'App', 'none', 5),
    ]).toEqual([-12, 5]);
    const [buffer, size] = [new Uint8Array(4), pm.ref(2)];
    expect(pm.PrfQueryProfileData(USER, 'App', 'data', buffer, size)).toBe(false);
    expect(
      pm.PrfQueryProfileSize(USER, 'App', 'data', size) &&
        pm.PrfQueryProfileData(USER, 'App', 'data', buffer, size),
    ).toBe(true);
    expect([size.value, ...buffer]).toEqual([3, 1, 0, 2, 0]);
  });

  it('lists applications and keys for NULL, and removes them for NULL', () => {
    for (const [application, key] of ['Aa', 'Ab', 'Bc'])
      pm.PrfWriteProfileString(USER, application, key, 'x');
    expect([read(null, null)[1], read('A', null)[1]]).toEqual(['A\0B\0', 'a\0b\0']);
    pm.PrfWriteProfileString(USER, 'A', 'a', null);
    pm.PrfWriteProfileString(USER, 'B', null, null);
    expect([read(null, null)[1], read('A', null)[1]]).toEqual(['A\0', 'b\0']);
  });

  it("is searched in the user's file and then the system's by HINI_PROFILE", () => {
    for (const key of ['both', 'system'])
      pm.PrfWriteProfileString(pm.HINI_SYSTEMPROFILE, 'A', key, 'system');
    pm.PrfWriteProfileString(pm.HINI_PROFILE, 'A', 'both', 'user');
    expect(['both', 'system'].map((key) => read('A', key, pm.HINI_PROFILE)[1])).toEqual([
      'user',
      'system',
    ]);
    expect(read('A', 'system')[1]).toBe('default');
  });

  it("is read from and written to a file in OS/2's binary layout", () => {
    const path = join(desk.folder(), 'APP.INI');
    writeFileSync(path, SCATTERED);
    const hini = pm.PrfOpenProfile(desk.hab, 'app.ini');
    expect(pm.PrfQueryProfileInt(hini, 'A', 'k', 0)).toBe(42);
    pm.PrfWriteProfileString(hini, 'A', 'k', '7');
    // prettier-ignore
    expect(readFileSync(path).toString('hex')).toBe([
      'ffffffff 14000000 46000000 00000000 00000000',
      '00000000 2a000000 00000000 0200 0200 28000000 4100',
      '00000000 00000000 0200 0200 42000000 0200 0200 44000000 6b00 3700',
    ].join('').replaceAll(' ', ''));
    expect([pm.PrfCloseProfile(hini), pm.PrfWriteProfileString(hini, 'A', 'k', '8')]).toEqual([
      true,
      false,
    ]);
  });

  it('is set aside and reported when it is damaged', () => {
    const home = join(desk.folder(), 'home');
    mkdirSync(home, { recursive: true });
    for (const aside of ['OS2.INI.damaged', 'OS2.INI.damaged-2']) {
      writeFileSync(join(home, 'OS2.INI'), SCATTERED.subarray(0, 60));
      expect(pm.PrfWriteProfileString(USER, 'A', 'k', aside)).toBe(true);
      expect(readFileSync(join(home, aside))).toEqual(SCATTERED.subarray(0, 60));
      expect(desk.printed).toContain(`kept as ${aside},`);
      expect(read('A', 'k')[1]).toBe(aside);
    }
  });

  it('is not made of a file that never was one', () => {
    const path = join(desk.folder(), 'win.ini');
    writeFileSync(path, '[windows]');
    expect([pm.PrfOpenProfile(desk.hab, 'win.ini'), desk.lastError()]).toEqual([
      0,
      'PMERR_OPENING_INI_FILE',
    ]);
    expect([readFileSync(path, 'utf8'), existsSync(`${path}.damaged`)]).toEqual([
      '[windows]',
      false,
    ]);
  });

  it('comes back from its bytes, and any damage to them is a FormatError at worst', () => {
    const name = fc.stringMatching(/^[ -~]{1,9}$/);
    const mapOf = (value) =>
      fc.array(fc.tuple(name, value), { maxLength: 4 }).map((entries) => new Map(entries));
    const property = fc.property(
      mapOf(mapOf(fc.uint8Array())),
      fc.nat(),
      fc.nat(255),
      (profile, at, byte) => {
        const bytes = encodeIni(profile);
        expect(decodeIni(bytes)).toEqual(profile);
        bytes[at % bytes.length] = byte;
        try {
          decodeIni(bytes);
        } catch (error) {
          expect(error).toBeInstanceOf(FormatError);
        }
      },
    );
    fc.assert(property, { seed: 8, numRuns: 300 });
  });
});

describe('a stored window position', () => {
  const place = (frame, flags, ...box) =>
    pm.WinSetWindowPos(frame, 0, ...(box.length ? box : [0, 0, 0, 0]), flags);
  const MOVE = pm.SWP_MOVE | pm.SWP_SIZE;

  it('brings back the place, the font, the colours and the maximized state', () => {
    const [first, second] = [desk.frame().frame, desk.frame().frame];
    expect(pm.WinRestoreWindowPos('App', 'Main', second)).toBe(false);
    place(first, MOVE, 30, 40, 320, 210);
    pm.WinSetPresParam(first, pm.PP_FONTNAMESIZE, 0, '12.Courier');
    pm.WinSetPresParam(first, pm.PP_BACKGROUNDCOLOR, 4, 0x123456);
    place(first, pm.SWP_MAXIMIZE);
    expect(
      pm.WinStoreWindowPos('App', 'Main', first) && pm.WinRestoreWindowPos('App', 'Main', second),
    ).toBe(true);
    expect(desk.placeOf(second)).toEqual(desk.placeOf(first));
    place(second, pm.SWP_RESTORE);
    expect(desk.placeOf(second)).toEqual([30, 40, 320, 210]);
    const [font, color] = [pm.ref(''), pm.ref(0)];
    pm.WinQueryPresParam(second, pm.PP_FONTNAMESIZE, 0, null, 40, font, 0);
    pm.WinQueryPresParam(second, pm.PP_BACKGROUNDCOLOR, 0, null, 4, color, 0);
    expect([font.value, color.value]).toEqual(['12.Courier', 0x123456]);
  });

  it('stays on a screen that has shrunk', () => {
    const { frame } = desk.frame();
    place(frame, MOVE, 700, 20, 300, 200);
    pm.WinStoreWindowPos('App', 'Main', frame);
    desk.act({ type: 'resize', width: 640, height: 480 });
    pm.WinRestoreWindowPos('App', 'Main', frame);
    expect(desk.placeOf(frame)).toEqual([340, 0, 300, 200]);
  });

  it('is refused if it is something else', () => {
    pm.PrfWriteProfileString(USER, 'App', 'Main', 'not a position at all');
    expect(pm.WinRestoreWindowPos('App', 'Main', desk.frame().frame)).toBe(false);
  });
});
