/* Files by their names. */

#include <ctype.h>
#include <direct.h>
#include <stdio.h>
#include <sys/utime.h>

#include "handles.h"

static int query(const char *path, FILESTATUS3 *status) {
  return __check(DosQueryPathInfo(path, FIL_STANDARD, status, sizeof *status));
}

static int change(const char *path, FILESTATUS3 *status) {
  return __check(DosSetPathInfo(path, FIL_STANDARD, status, sizeof *status, 0));
}

static void describe(const FILESTATUS3 *status, struct stat *result) {
  int permissions = S_IREAD | (status->attrFile & FILE_READONLY ? 0 : S_IWRITE);
  *result = (struct stat){
      .st_mode = permissions | (status->attrFile & FILE_DIRECTORY ? S_IFDIR | S_IEXEC : S_IFREG),
      .st_nlink = 1,
      .st_size = status->cbFile,
      .st_atime = __time_of_file(status->fdateLastAccess, status->ftimeLastAccess),
      .st_mtime = __time_of_file(status->fdateLastWrite, status->ftimeLastWrite),
      .st_ctime = __time_of_file(status->fdateCreation, status->ftimeCreation),
      .st_attr = status->attrFile,
  };
}

static int is_program(const char *path) {
  const char *dot = strrchr(path, '.');
  return dot && !(_stricmp(dot, ".EXE") && _stricmp(dot, ".COM") && _stricmp(dot, ".CMD"));
}

#undef _stat
PUBLIC int _stat(const char *path, struct stat *result) {
  FILESTATUS3 status;
  if (query(path, &status)) return -1;
  describe(&status, result);
  if (is_program(path)) result->st_mode |= S_IEXEC;
  result->st_dev = result->st_rdev = path[1] == ':' ? toupper(path[0]) - 'A' : _getdrive() - 1;
  return 0;
}
PLAIN(stat);

PUBLIC int _fstat(int handle, struct stat *result) {
  FILESTATUS3 status;
  ULONG type, attributes;
  if (__check(DosQueryHType(handle, &type, &attributes))) return -1;
  if ((type & 0xff) != HANDTYPE_FILE) {
    int kind = (type & 0xff) == HANDTYPE_PIPE ? S_IFIFO : S_IFCHR;
    *result = (struct stat){
        .st_mode = kind | S_IREAD | S_IWRITE, .st_nlink = 1, .st_dev = handle, .st_rdev = handle};
    return 0;
  }
  if (__check(DosQueryFileInfo(handle, FIL_STANDARD, &status, sizeof status))) return -1;
  describe(&status, result);
  return 0;
}
PLAIN(fstat);

PUBLIC int _access(const char *path, int mode) {
  FILESTATUS3 status;
  if (query(path, &status)) return -1;
  return mode & W_OK && status.attrFile & FILE_READONLY ? __fail(EACCES) : 0;
}
PLAIN(access);

PUBLIC int _chmod(const char *path, int permissions) {
  FILESTATUS3 status;
  if (query(path, &status)) return -1;
  ULONG others = status.attrFile & ~(FILE_READONLY | FILE_DIRECTORY);
  return change(path,
                &(FILESTATUS3){.attrFile = others | (permissions & S_IWRITE ? 0 : FILE_READONLY)});
}
PLAIN(chmod);

static void split_time(time_t time, FDATE *date, FTIME *of_day) {
  struct tm *local = localtime(&time);
  *date = (FDATE){.day = local->tm_mday, .month = local->tm_mon + 1, .year = local->tm_year - 80};
  *of_day =
      (FTIME){.twosecs = local->tm_sec / 2, .minutes = local->tm_min, .hours = local->tm_hour};
}

PUBLIC int _utime(const char *path, const struct utimbuf *times) {
  FILESTATUS3 status;
  if (query(path, &status)) return -1;
  time_t now = time(NULL);
  split_time(times ? times->actime : now, &status.fdateLastAccess, &status.ftimeLastAccess);
  split_time(times ? times->modtime : now, &status.fdateLastWrite, &status.ftimeLastWrite);
  status.attrFile &= ~FILE_DIRECTORY;
  return change(path, &status);
}
PLAIN(utime);

PUBLIC int _unlink(const char *path) { return __check(DosDelete(path)); }
PLAIN(unlink);
ALIAS(remove, _unlink);

PUBLIC int rename(const char *from, const char *to) { return __check(DosMove(from, to)); }
