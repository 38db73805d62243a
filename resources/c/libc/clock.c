/* The time. The zone is the one that DosGetDateTime gives, and has no summer time of its own. */

#include <stdio.h>
#include <sys/time.h>
#include <sys/timeb.h>

#include "dos-layer.h"

#define UNKNOWN_ZONE -1

long long __tm_to_secs(const struct tm *);

static char zone_name[8] = "UTC";
static ULONG started_at;

PUBLIC int _daylight;
PUBLIC long _timezone;
PUBLIC char *_tzname[2] = {zone_name, zone_name};
PLAIN(daylight);
PLAIN(timezone);
PLAIN(tzname);

/* Kept apart from `timezone`, a name that programs use for their own variables. */
static long seconds_west;

static void name_zone(int minutes_west) {
  int minutes = abs(minutes_west);
  char offset[] = {minutes_west > 0 ? '-' : '+', '0' + minutes / 600, '0' + minutes / 60 % 10,
                   '0' + minutes % 60 / 10,      '0' + minutes % 10,  0};
  strcpy(zone_name, minutes ? offset : "UTC");
}

static DATETIME read_clock(void) {
  DATETIME now;
  DosGetDateTime(&now);
  int minutes_west = now.timezone == UNKNOWN_ZONE ? 0 : now.timezone;
  if (seconds_west != 60 * minutes_west) name_zone(minutes_west);
  _timezone = seconds_west = 60 * minutes_west;
  return now;
}

static ULONG milliseconds(void) {
  ULONG count;
  DosQuerySysInfo(QSV_MS_COUNT, QSV_MS_COUNT, &count, sizeof count);
  return count;
}

void __start_clock(void) {
  started_at = milliseconds();
  read_clock();
}

PUBLIC void _tzset(void) { read_clock(); }
PLAIN(tzset);

/* musl's localtime, mktime and strftime ask these two. */
void __secs_to_zone(long long time, int is_local, int *is_summer, long *offset, long *other_offset,
                    const char **name) {
  *is_summer = 0;
  *offset = -seconds_west;
  if (other_offset) *other_offset = -seconds_west;
  *name = zone_name;
}

const char __utc[] = "UTC";

const char *__tm_to_tzname(const struct tm *time) {
  return time->__tm_zone == __utc ? __utc : zone_name;
}

static time_t from_local(int year, int month, int day, int hours, int minutes, int seconds) {
  return __tm_to_secs(&(struct tm){seconds, minutes, hours, day, month - 1, year - 1900}) +
         seconds_west;
}

time_t __time_of_file(FDATE date, FTIME time) {
  return from_local(1980 + date.year, date.month, date.day, time.hours, time.minutes,
                    2 * time.twosecs);
}

PUBLIC int _ftime(struct timeb *result) {
  DATETIME now = read_clock();
  time_t time = from_local(now.year, now.month, now.day, now.hours, now.minutes, now.seconds);
  *result = (struct timeb){time, 10 * now.hundredths, seconds_west / 60, 0};
  return 0;
}
PLAIN(ftime);

PUBLIC time_t time(time_t *result) {
  struct timeb now;
  _ftime(&now);
  if (result) *result = now.time;
  return now.time;
}

PUBLIC int gettimeofday(struct timeval *time, struct timezone *zone) {
  struct timeb now;
  _ftime(&now);
  if (time) *time = (struct timeval){now.time, 1000L * now.millitm};
  if (zone) *zone = (struct timezone){now.timezone, 0};
  return 0;
}

/* For libc++'s clocks and timespec_get. */
PUBLIC int __clock_gettime(int clock, struct timespec *result) {
  if (clock == 0) {
    struct timeb now;
    _ftime(&now);
    *result = (struct timespec){.tv_sec = now.time, .tv_nsec = 1000000L * now.millitm};
  } else {
    ULONG count = milliseconds();
    *result = (struct timespec){.tv_sec = count / 1000, .tv_nsec = count % 1000 * 1000000L};
  }
  return 0;
}
ALIAS(clock_gettime, __clock_gettime);

/* As with OS/2's compilers, it is the time since the start, whether the program has run or waited.
 */
PUBLIC clock_t clock(void) { return milliseconds() - started_at; }

PUBLIC char *_strdate(char *text) {
  DATETIME now = read_clock();
  sprintf(text, "%02d/%02d/%02d", now.month, now.day, now.year % 100);
  return text;
}

PUBLIC char *_strtime(char *text) {
  DATETIME now = read_clock();
  sprintf(text, "%02d:%02d:%02d", now.hours, now.minutes, now.seconds);
  return text;
}
