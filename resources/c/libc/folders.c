/* Drives and folders. Drive 1 is A:. */

#include <direct.h>
#include <io.h>

#include "dos-layer.h"

/* Copies a path to the caller's buffer, or without one to a new block of at least that size. */
static char *deliver(const char *path, char *buffer, size_t size) {
  size_t needed = strlen(path) + 1;
  if (buffer && size < needed) {
    errno = ERANGE;
    return NULL;
  }
  if (!buffer) buffer = malloc(__max(size, needed));
  return buffer ? strcpy(buffer, path) : NULL;
}

PUBLIC int _getdrive(void) {
  ULONG drive, all;
  DosQueryCurrentDisk(&drive, &all);
  return drive;
}

PUBLIC int _chdrive(int drive) { return __check(DosSetDefaultDisk(drive)); }

PUBLIC char *_getdcwd(int drive, char *buffer, size_t size) {
  if (!drive) drive = _getdrive();
  char path[3 + _MAX_PATH] = {'A' + drive - 1, ':', '\\'};
  ULONG room = _MAX_PATH;
  return __check(DosQueryCurrentDir(drive, (void *)(path + 3), &room))
             ? NULL
             : deliver(path, buffer, size);
}

PUBLIC char *_getcwd(char *buffer, size_t size) { return _getdcwd(0, buffer, size); }
PLAIN(getcwd);

/* It does not change the current drive. */
PUBLIC int _chdir(const char *path) { return __check(DosSetCurrentDir(path)); }
PLAIN(chdir);

PUBLIC int _mkdir(const char *path, ...) {
  if (!__check(DosCreateDir(path, NULL))) return 0;
  return errno == EACCES && !_access(path, F_OK) ? __fail(EEXIST) : -1;
}
PLAIN(mkdir);

PUBLIC int _rmdir(const char *path) { return __check(DosDeleteDir(path)); }
PLAIN(rmdir);

PUBLIC char *_fullpath(char *buffer, const char *path, size_t size) {
  char full[_MAX_PATH];
  if (__check(DosQueryPathInfo(path && *path ? path : ".", FIL_QUERYFULLNAME, full, sizeof full)))
    return NULL;
  return deliver(full, buffer, size);
}

PUBLIC void _searchenv(const char *name, const char *variable, char *found) {
  const char *folders = getenv(variable);
  ULONG flags = SEARCH_CUR_DIRECTORY | SEARCH_IGNORENETERRS;
  if (__check(DosSearchPath(flags, folders ? folders : ".", name, (void *)found, _MAX_PATH)))
    *found = 0;
}
