// The time, and what the system says of itself.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import { sizeof } from '../../common/abi/struct';
import { COUNTRYINFO, type DATETIME } from '../../common/abi/structs';
import type { APIRET, Ref } from '../../common/abi/types';
import { decodeText, encodeText, isKnownCodepage } from '../../common/base/codepage';
import { upper } from '../../common/base/letter-case';
import { bytesIn, giving, type Numbers, putNumbers } from '../core/convert';
import { call } from '../core/link';
import { thread } from '../core/program';
import { MAX_PATH } from '../files/drives';

export function DosGetDateTime(pdt: DATETIME): APIRET {
  const now = new Date();
  Object.assign(pdt, {
    hours: now.getHours(),
    minutes: now.getMinutes(),
    seconds: now.getSeconds(),
    hundredths: Math.floor(now.getMilliseconds() / 10),
    day: now.getDate(),
    month: now.getMonth() + 1,
    year: now.getFullYear(),
    timezone: now.getTimezoneOffset(),
    weekday: now.getDay(),
  });
  return os2.NO_ERROR;
}

/** The clock is the host's, so this always fails with ERROR_TS_DATETIME. */
export const DosSetDateTime = (_pdt: DATETIME): APIRET => os2.ERROR_TS_DATETIME;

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
  [os2.QSV_TIME_LOW]: () => Math.floor(Date.now() / 1000) - 60 * new Date().getTimezoneOffset(),
  [os2.QSV_TOTPHYSMEM]: MEMORY,
  [os2.QSV_TOTAVAILMEM]: MEMORY,
  [os2.QSV_MAXPRMEM]: MEMORY,
  [os2.QSV_MAXSHMEM]: MEMORY / 2,
  [os2.QSV_TIMER_INTERVAL]: 10,
  [os2.QSV_MAX_COMP_LENGTH]: 255,
  [os2.QSV_NUMPROCESSORS]: 1,
};

/** Gives the values from one QSV_ index to another. */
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

export function DosQueryCp(cb: number, arCP: Numbers, pcCP: Ref<number>): APIRET {
  const pages = [thread.codepage, 850, 437].slice(0, cb >> 2);
  putNumbers(arCP, pages);
  return (
    giving(pcCP, 4 * pages.length) || (pages.length < 3 ? os2.ERROR_CPLIST_TOO_SMALL : os2.NO_ERROR)
  );
}

export function DosSetProcessCp(cp: number): APIRET {
  thread.codepage = isKnownCodepage(cp) ? cp : refuse(os2.ERROR_INVALID_CODE_PAGE);
  return os2.NO_ERROR;
}

/** @partial It describes the United States, whatever country is asked for. */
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

/** No code page here has lead bytes, so the list is empty. */
export function DosQueryDBCSEnv(cb: number, _pcc: unknown, pBuf: Uint8Array): APIRET {
  pBuf.fill(0, 0, cb);
  return os2.NO_ERROR;
}

/** There are no error pop-ups to turn on or off. */
export const DosError = (error: number): APIRET =>
  error > 3 ? os2.ERROR_INVALID_PARAMETER : os2.NO_ERROR;

/** By DEVINFO_ item: one printer, no ports or diskettes, a coprocessor, and an AT with a colour display. */
const DEVICES = [1, 0, 0, 1, 0, 0xfc, 1];

export const DosDevConfig = (pdevinfo: Ref<number>, item: number): APIRET =>
  giving(pdevinfo, DEVICES[item] ?? refuse(os2.ERROR_INVALID_PARAMETER));

/** Turns text in the thread's code page into capitals, in place. */
export function DosMapCase(cb: number, _pcc: unknown, pch: Uint8Array): APIRET {
  const bytes = bytesIn(pch).subarray(0, cb);
  bytes.set(encodeText(upper(decodeText(bytes, thread.codepage), 0), thread.codepage));
  return os2.NO_ERROR;
}
