/* Listing a folder, in the manners of DOS, Borland and POSIX. */

#include <dir.h>
#include <dirent.h>
#include <dos.h>
#include <sys/stat.h>

#include "dos-layer.h"

#undef _stat
int _stat(const char *, struct stat *);

#define ANY_FILE (FILE_READONLY | FILE_HIDDEN | FILE_SYSTEM | FILE_DIRECTORY | FILE_ARCHIVED)

/* Programs seldom close a search, so one that has ended is closed for them. */
static unsigned take(APIRET result, const FILEFINDBUF3 *entry, struct find_t *found) {
  if (__check(result)) {
    _dos_findclose(found);
    return result;
  }
  found->size = entry->cbFile;
  found->attrib = entry->attrFile;
  memcpy(&found->wr_time, &entry->ftimeLastWrite, sizeof found->wr_time);
  memcpy(&found->wr_date, &entry->fdateLastWrite, sizeof found->wr_date);
  strcpy(found->name, entry->achName);
  return 0;
}

PUBLIC unsigned _dos_findfirst(const char *pattern, unsigned attributes, struct find_t *found) {
  FILEFINDBUF3 entry;
  HDIR search = HDIR_CREATE;
  ULONG count = 1, wanted = (attributes & ANY_FILE) | FILE_READONLY | FILE_ARCHIVED;
  APIRET result =
      DosFindFirst(pattern, &search, wanted, &entry, sizeof entry, &count, FIL_STANDARD);
  found->reserved = result ? 0 : search;
  return take(result, &entry, found);
}

PUBLIC unsigned _dos_findnext(struct find_t *found) {
  FILEFINDBUF3 entry;
  ULONG count = 1;
  APIRET result = found->reserved ? DosFindNext(found->reserved, &entry, sizeof entry, &count)
                                  : ERROR_NO_MORE_FILES;
  return take(result, &entry, found);
}

PUBLIC unsigned _dos_findclose(struct find_t *found) {
  HDIR search = found->reserved;
  found->reserved = 0;
  return search ? DosFindClose(search) : 0;
}

/* A `struct ffblk` is a `struct find_t` with other names. */
PUBLIC int findfirst(const char *pattern, struct ffblk *found, int attributes) {
  return _dos_findfirst(pattern, attributes, (struct find_t *)found) ? -1 : 0;
}

PUBLIC int findnext(struct ffblk *found) { return _dos_findnext((struct find_t *)found) ? -1 : 0; }

struct listing {
  struct dirent entry;
  struct find_t found;
  int has_begun;
  char pattern[_MAX_PATH + 2];
};

/* As in Watcom's, the path may also be a pattern. */
PUBLIC DIR *opendir(const char *path) {
  struct stat status;
  char full[_MAX_PATH];
  int is_pattern = !!strpbrk(path, "*?");
  if (!_fullpath(full, path, sizeof full)) return NULL;
  if (!is_pattern && _stat(full, &status)) return NULL;
  if (!is_pattern && !S_ISDIR(status.st_mode)) {
    errno = ENOTDIR;
    return NULL;
  }
  struct listing *listing = calloc(1, sizeof *listing);
  if (!listing) return NULL;
  strcpy(listing->pattern, full);
  if (!is_pattern) strcat(listing->pattern, is_slash(full[strlen(full) - 1]) ? "*" : "\\*");
  return &listing->entry;
}

PUBLIC struct dirent *readdir(DIR *folder) {
  struct listing *listing = (struct listing *)folder;
  struct find_t *found = &listing->found;
  int error = errno;
  unsigned result =
      listing->has_begun ? _dos_findnext(found) : _dos_findfirst(listing->pattern, ANY_FILE, found);
  listing->has_begun = 1;
  if (result == ERROR_NO_MORE_FILES) errno = error;
  if (result) return NULL;
  listing->entry = (struct dirent){
      .d_ino = 1,
      .d_size = found->size,
      .d_attr = found->attrib,
      .d_time = found->wr_time,
      .d_date = found->wr_date,
      .d_namlen = strlen(found->name),
      .d_type = found->attrib & FILE_DIRECTORY ? DT_DIR : DT_REG,
  };
  strcpy(listing->entry.d_name, found->name);
  return &listing->entry;
}

PUBLIC void rewinddir(DIR *folder) {
  struct listing *listing = (struct listing *)folder;
  _dos_findclose(&listing->found);
  listing->has_begun = 0;
}

PUBLIC int closedir(DIR *folder) {
  if (!folder) return __fail(EBADF);
  _dos_findclose(&((struct listing *)folder)->found);
  free(folder);
  return 0;
}
