// What the system says of itself, and of its country and code pages.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import { sizeof } from '../../common/abi/struct';
import { type COUNTRYCODE, COUNTRYINFO } from '../../common/abi/structs';
import type { APIRET, Nullable, Ref } from '../../common/abi/types';
import { decodeText, encodeText, fitsCodepage, isKnownCodepage } from '../../common/base/codepage';
import { upper } from '../../common/base/letter-case';
import { bytesIn, giving, type Numbers, putNumbers } from '../core/convert';
import { call } from '../core/link';
import { thread } from '../core/program';
import { MAX_PATH } from '../files/drives';
import { localTime } from './time';

const MEMORY = 256 << 20;

const SYSTEM_VALUES: Record<number, (() => number) | number | undefined> = {
  [os2.QSV_MAX_PATH_LENGTH]: MAX_PATH + 1,
  [os2.QSV_MAX_TEXT_SESSIONS]: 16,
  [os2.QSV_MAX_PM_SESSIONS]: 16,
  [os2.QSV_BOOT_DRIVE]: 3,
  [os2.QSV_DYN_PRI_VARIATION]: 1,
  [os2.QSV_MAX_WAIT]: 1,
  [os2.QSV_MIN_SLICE]: 32,
  [os2.QSV_MAX_SLICE]: 32,
  [os2.QSV_PAGE_SIZE]: 4096,
  [os2.QSV_VERSION_MAJOR]: 20,
  [os2.QSV_VERSION_MINOR]: 40,
  [os2.QSV_MS_COUNT]: () => call('now') >>> 0,
  [os2.QSV_TIME_LOW]: () => Math.floor(localTime() / 1000),
  [os2.QSV_TOTPHYSMEM]: MEMORY,
  [os2.QSV_TOTAVAILMEM]: MEMORY,
  [os2.QSV_MAXPRMEM]: MEMORY,
  [os2.QSV_MAXSHMEM]: MEMORY / 2,
  [os2.QSV_TIMER_INTERVAL]: 10,
  [os2.QSV_MAX_COMP_LENGTH]: 255,
  [os2.QSV_NUMPROCESSORS]: 1,
};

/**
 * Gives the values from one QSV_ index to another.
 * @partial The amounts of memory are fixed, and the values for sessions, the foreground process and high memory are fixed or 0.
 */
export function DosQuerySysInfo(
  iStart: number,
  iLast: number,
  pBuf: Numbers,
  cbBuf: number,
): APIRET {
  if (iStart < 1 || iLast < iStart || iLast > os2.QSV_MAX) refuse(os2.ERROR_INVALID_PARAMETER);
  if (4 * (iLast - iStart + 1) > cbBuf) refuse(os2.ERROR_BUFFER_OVERFLOW);
  putNumbers(
    pBuf,
    Array.from({ length: iLast - iStart + 1 }, (_, i) => SYSTEM_VALUES[iStart + i] ?? 0).map(
      (value) => (typeof value === 'number' ? value : value()),
    ),
  );
  return os2.NO_ERROR;
}

/** Gives the current code page, and then the two that the system has prepared. */
export function DosQueryCp(cb: number, arCP: Numbers, pcCP: Ref<number>): APIRET {
  const pages = [thread.codepage, 850, 437].slice(0, cb >> 2);
  putNumbers(arCP, pages);
  pcCP.value = 4 * pages.length;
  return pages.length < 3 ? os2.ERROR_CPLIST_TOO_SMALL : os2.NO_ERROR;
}

/**
 * Sets the code page of the program's text.
 * @partial It sets it for the calling thread only, and for that thread's message queue too.
 */
export function DosSetProcessCp(cp: number): APIRET {
  thread.codepage = isKnownCodepage(cp) ? cp : refuse(os2.ERROR_INVALID_CODE_PAGE);
  return os2.NO_ERROR;
}

/**
 * Gives a country's formats for dates, times and numbers.
 * @partial It describes the United States in the current code page, whatever is asked for, and fills all fields whatever `cb` is.
 */
export function DosQueryCtryInfo(
  _cb: number,
  _pcc: unknown,
  pci: COUNTRYINFO,
  pcbActual: Ref<number>,
): APIRET {
  Object.assign(pci, {
    country: 1,
    codepage: thread.codepage,
    fsDateFmt: 0,
    szCurrency: '$',
    szThousandsSeparator: ',',
    szDecimal: '.',
    szDateSeparator: '-',
    szTimeSeparator: ':',
    fsCurrencyFmt: 0,
    cDecimalPlace: 2,
    fsTimeFmt: 0,
    szDataSeparator: ',',
  });
  return giving(pcbActual, sizeof(COUNTRYINFO));
}

/**
 * Gives the ranges of the bytes that begin a double-byte character.
 * @partial The list is empty for every code page.
 */
export function DosQueryDBCSEnv(cb: number, _pcc: unknown, pBuf: Uint8Array): APIRET {
  pBuf.fill(0, 0, cb);
  return os2.NO_ERROR;
}

/**
 * Turns the pop-ups for hard errors and exceptions on or off.
 * @partial It only checks its argument: there are no hard errors, and a crash is always reported.
 */
export const DosError = (error: number): APIRET =>
  error > 3 ? os2.ERROR_INVALID_PARAMETER : os2.NO_ERROR;

/** By DEVINFO_ item: one printer, no ports or diskettes, a coprocessor, and an AT with a colour display. */
const DEVICES = [1, 0, 0, 1, 0, 0xfc, 1];

export const DosDevConfig = (pdevinfo: Ref<number>, item: number): APIRET =>
  giving(pdevinfo, DEVICES[item] ?? refuse(os2.ERROR_INVALID_PARAMETER));

/** Turns text into capitals, in place. A code page of 0, or no `pcc`, stands for the current one. */
export function DosMapCase(cb: number, pcc: Nullable<COUNTRYCODE>, pch: Uint8Array): APIRET {
  const { country = 0, codepage: asked = 0 } = pcc || {};
  const codepage = asked || thread.codepage;
  if (!isKnownCodepage(codepage)) refuse(os2.ERROR_CODE_PAGE_NOT_FOUND);
  const bytes = bytesIn(pch).subarray(0, cb);
  const capitals = [...decodeText(bytes, codepage)].map((letter) => {
    const capital = upper(letter, country);
    return fitsCodepage(capital, codepage) ? capital : letter;
  });
  bytes.set(encodeText(capitals.join(''), codepage).subarray(0, bytes.length));
  return os2.NO_ERROR;
}
