/* Names for temporary files. */

#include <process.h>
#include <stdio.h>

#include "handles.h"

#define NAMES 100000

/* Puts five digits at `digits`, which lies in `path`, so that no file has that name. */
static char *make_unique(char *path, char *digits) {
  static unsigned serial;
  for (int tries = 0; tries < NAMES; tries++) {
    unsigned number = _getpid() * 1000 + __atomic_fetch_add(&serial, 1, __ATOMIC_RELAXED);
    for (int place = 4; place >= 0; place--, number /= 10) digits[place] = '0' + number % 10;
    if (_access(path, F_OK)) return path;
  }
  errno = EEXIST;
  return NULL;
}

PUBLIC char *_mktemp(char *pattern) {
  char *marks = strstr(pattern, "XXXXXX");
  if (!marks) {
    errno = EINVAL;
    return NULL;
  }
  *marks = 'T';
  return make_unique(pattern, marks + 1);
}
PLAIN(mktemp);

PUBLIC char *tmpnam(char *name) {
  static char own[L_tmpnam];
  return _mktemp(strcpy(name ? name : own, "XXXXXX.TMP"));
}

/* TMP comes before `folder`, and that before the current folder. */
PUBLIC char *_tempnam(const char *folder, const char *prefix) {
  const char *preferred = getenv("TMP");
  if (preferred && !_access(preferred, F_OK)) folder = preferred;
  else if (!folder || _access(folder, F_OK)) folder = ".";
  if (!prefix) prefix = "";
  char *path = malloc(strlen(folder) + strlen(prefix) + sizeof "\\00000");
  if (!path) return NULL;
  int length = sprintf(path, "%s%s%s00000", folder,
                       is_slash(folder[strlen(folder) - 1]) ? "" : "\\", prefix);
  if (make_unique(path, path + length - 5)) return path;
  free(path);
  return NULL;
}
PLAIN(tempnam);

PUBLIC FILE *tmpfile(void) {
  char *path = _tempnam(NULL, "TMP");
  FILE *file = path ? fopen(path, "w+bx") : NULL;
  if (file) __delete_at_close(_fileno(file), path);
  free(path);
  return file;
}
