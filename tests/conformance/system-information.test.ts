import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { pm, useDesktop } from '../support/desktop';
import { given } from '../support/files';

const desk = useDesktop();

function valuesOf(first, last = first) {
  const values = [];
  const error = pm.DosQuerySysInfo(first, last, values, 8);
  return error ? { error } : values;
}

describe('the date and time', () => {
  const LEAP_DAY = { year: 1996, month: 2, day: 29, hours: 23, minutes: 59, seconds: 59 };
  const now = () => {
    const time = new pm.DATETIME();
    pm.DosGetDateTime(time);
    return time;
  };

  beforeEach(() => void vi.setSystemTime(new Date(2001, 1, 3, 4, 5, 6, 780)));
  afterEach(() => void vi.useRealTimers());

  it("are the host's local ones", () => {
    expect(now()).toMatchObject({
      year: 2001,
      month: 2,
      day: 3,
      hours: 4,
      minutes: 5,
      seconds: 6,
      hundredths: 78,
      weekday: 6,
    });
  });

  it('run on from what the program sets', () => {
    pm.DosSetDateTime(new pm.DATETIME({ ...LEAP_DAY, timezone: -60 }));
    vi.setSystemTime(Date.now() + 2000);
    expect(now()).toMatchObject({
      year: 1996,
      month: 3,
      day: 1,
      seconds: 1,
      weekday: 5,
      timezone: -60,
    });
    expect(valuesOf(pm.QSV_TIME_LOW)).toEqual([Date.UTC(1996, 2, 1, 0, 0, 1) / 1000]);
  });

  it.each([{ year: 1995 }, { hours: 24 }, { month: 0 }, { year: 1976 }])(
    'cannot be set to a leap day with %j',
    (change) => {
      expect(pm.DosSetDateTime(new pm.DATETIME({ ...LEAP_DAY, ...change }))).toBe(
        pm.ERROR_TS_DATETIME,
      );
      expect(now().year).toBe(2001);
    },
  );
});

it('gives a range of system values, if they fit', () => {
  expect(valuesOf(pm.QSV_VERSION_MAJOR, pm.QSV_VERSION_MINOR)).toEqual([20, 40]);
  expect(valuesOf(1, 3)).toEqual({ error: pm.ERROR_BUFFER_OVERFLOW });
});

it('sounds a tone for as long as DosBeep takes', () => {
  const [start] = valuesOf(pm.QSV_MS_COUNT);
  expect([pm.DosBeep(440, 250), pm.DosBeep(36, 9)]).toEqual([0, pm.ERROR_INVALID_FREQUENCY]);
  desk.show();
  expect([desk.beeps.length, valuesOf(pm.QSV_MS_COUNT)[0] - start]).toEqual([1, 250]);
});

it("has an environment of its own, without the host's variables", () => {
  const scan = (name) => given(1, (value) => pm.DosScanEnv(name, value));
  expect([scan('TMP'), scan('HOME')]).toEqual(['C:\\', { error: pm.ERROR_ENVVAR_NOT_FOUND }]);
});

describe('the code page', () => {
  it('is set, and comes first in the list', () => {
    const [pages, length] = [[], pm.ref(0)];
    expect([pm.DosSetProcessCp(852), pm.DosSetProcessCp(9)]).toEqual([
      0,
      pm.ERROR_INVALID_CODE_PAGE,
    ]);
    expect(pm.DosQueryCp(8, pages, length)).toBe(pm.ERROR_CPLIST_TOO_SMALL);
    expect([pages, length.value]).toEqual([[852, 850], 8]);
  });

  it('that is asked for decides the capitals, and a letter without one there stays', () => {
    const capitalIn = (codepage) => {
      const text = Uint8Array.of(0x85); // à
      pm.DosMapCase(1, new pm.COUNTRYCODE({ codepage }), text);
      return text[0];
    };
    expect([850, 437].map(capitalIn)).toEqual([0xb7, 0x85]);
  });

  it('has no lead bytes', () => {
    const ranges = new Uint8Array(4).fill(9);
    pm.DosQueryDBCSEnv(2, null, ranges);
    expect([...ranges]).toEqual([0, 0, 9, 9]);
  });

  it("comes with the country's formats", () => {
    const info = new pm.COUNTRYINFO();
    pm.DosQueryCtryInfo(44, new pm.COUNTRYCODE(), info, pm.ref(0));
    expect(info).toMatchObject({ country: 1, codepage: 850, szDecimal: '.', szTimeSeparator: ':' });
  });
});
