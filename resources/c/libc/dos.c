/* The rest of <dos.h> and <dir.h>. */

#include <dir.h>
#include <dos.h>

#include "dos-layer.h"

PUBLIC void _dos_getdate(struct dosdate_t *date) {
  DATETIME now;
  DosGetDateTime(&now);
  *date = (struct dosdate_t){now.day, now.month, now.year, now.weekday};
}

PUBLIC void _dos_gettime(struct dostime_t *time) {
  DATETIME now;
  DosGetDateTime(&now);
  *time = (struct dostime_t){now.hours, now.minutes, now.seconds, now.hundredths};
}

PUBLIC void getdate(struct date *date) {
  DATETIME now;
  DosGetDateTime(&now);
  *date = (struct date){now.year, now.day, now.month};
}

PUBLIC void gettime(struct time *time) {
  DATETIME now;
  DosGetDateTime(&now);
  *time = (struct time){now.minutes, now.hours, now.hundredths, now.seconds};
}

PUBLIC void _dos_getdrive(unsigned *drive) { *drive = _getdrive(); }

/* `count` gets the number of the last drive. */
PUBLIC void _dos_setdrive(unsigned drive, unsigned *count) {
  ULONG current, all;
  _chdrive(drive);
  DosQueryCurrentDisk(&current, &all);
  *count = 32 - __builtin_clz(all);
}

/* For Borland's two, drive 0 is A:. */
PUBLIC int getdisk(void) { return _getdrive() - 1; }

PUBLIC int setdisk(int drive) {
  unsigned count;
  _dos_setdrive(drive + 1, &count);
  return count;
}

PUBLIC int getcurdir(int drive, char *folder) {
  ULONG room = MAXDIR;
  return __check(DosQueryCurrentDir(drive, (void *)folder, &room));
}

PUBLIC char *searchpath(const char *name) {
  static char found[_MAX_PATH];
  _searchenv(name, "PATH", found);
  return *found ? found : NULL;
}

PUBLIC unsigned _dos_getfileattr(const char *path, unsigned *attributes) {
  FILESTATUS3 status;
  if (__check(DosQueryPathInfo(path, FIL_STANDARD, &status, sizeof status))) return _doserrno;
  *attributes = status.attrFile;
  return 0;
}

PUBLIC unsigned _dos_setfileattr(const char *path, unsigned attributes) {
  FILESTATUS3 status = {.attrFile = attributes};
  return __check(DosSetPathInfo(path, FIL_STANDARD, &status, sizeof status, 0)) ? _doserrno : 0;
}

PUBLIC void delay(unsigned milliseconds) { DosSleep(milliseconds); }

PUBLIC unsigned sleep(unsigned seconds) {
  DosSleep(seconds * 1000);
  return 0;
}

PUBLIC int usleep(unsigned microseconds) { return __check(DosSleep((microseconds + 999) / 1000)); }
