// The date and the time of day. A program that sets them changes only what it is told itself.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { DATETIME } from '../../common/abi/structs';
import type { APIRET } from '../../common/abi/types';
import { perProgram } from '../core/program';

const MINUTE = 60_000;
const [FIRST_YEAR, LAST_YEAR] = [1980, 2079];

const clock = perProgram((): { ahead: number; timezone?: number } => ({ ahead: 0 }));

const hostsLocalTime = () => Date.now() - MINUTE * new Date().getTimezoneOffset();

/** The ms since 1970 began on the program's wall clock. */
export const localTime = (): number => hostsLocalTime() + clock().ahead;

const fieldsOf = (at: Date) => ({
  year: at.getUTCFullYear(),
  month: at.getUTCMonth() + 1,
  day: at.getUTCDate(),
  hours: at.getUTCHours(),
  minutes: at.getUTCMinutes(),
  seconds: at.getUTCSeconds(),
  hundredths: Math.floor(at.getUTCMilliseconds() / 10),
});

/** Gives the local time. `timezone` is in minutes west of Greenwich, and `weekday` 0 on Sunday. */
export function DosGetDateTime(pdt: DATETIME): APIRET {
  const now = new Date(localTime());
  const timezone = clock().timezone ?? new Date().getTimezoneOffset();
  Object.assign(pdt, fieldsOf(now), { timezone, weekday: now.getUTCDay() });
  return os2.NO_ERROR;
}

/**
 * Sets the time that DosGetDateTime and DosQuerySysInfo give.
 * @partial It lasts until the program ends. Other programs, a port's other threads and files keep the host's time.
 */
export function DosSetDateTime(pdt: DATETIME): APIRET {
  const { year, month, day, hours, minutes, seconds, hundredths, timezone } = pdt;
  const given = Object.values({ year, month, day, hours, minutes, seconds, hundredths });
  const time = Date.UTC(year, month - 1, day, hours, minutes, seconds, 10 * hundredths);
  // A field that is out of its range has carried over into another.
  const exists = Object.values(fieldsOf(new Date(time))).every((field, i) => field === given[i]);
  if (!exists || year < FIRST_YEAR || year > LAST_YEAR) refuse(os2.ERROR_TS_DATETIME);
  Object.assign(clock(), { ahead: time - hostsLocalTime(), timezone });
  return os2.NO_ERROR;
}
