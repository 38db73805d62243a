/* Taking paths apart and putting them together. */

#include <dir.h>

#include "dos-layer.h"

static void copy_part(char *to, const char *from, const char *end, size_t size) {
  if (!to) return;
  size_t length = __min(end - from, size - 1);
  memmove(to, from, length);
  to[length] = 0;
}

static int split(const char *path, char *drive, char *folder, char *name, char *extension) {
  const char *end = path + strlen(path);
  const char *after_drive = path[0] && path[1] == ':' ? path + 2 : path;
  const char *after_folder = end;
  while (after_folder > after_drive && !is_slash(after_folder[-1])) after_folder--;
  const char *dot = strrchr(after_folder, '.');
  if (!dot) dot = end;
  int found = (after_drive > path ? DRIVE : 0) | (after_folder > after_drive ? DIRECTORY : 0) |
              (dot > after_folder ? FILENAME : 0) | (end > dot ? EXTENSION : 0) |
              (strpbrk(after_folder, "*?") ? WILDCARDS : 0);
  copy_part(drive, path, after_drive, _MAX_DRIVE);
  copy_part(folder, after_drive, after_folder, _MAX_DIR);
  copy_part(name, after_folder, dot, _MAX_FNAME);
  copy_part(extension, dot, end, _MAX_EXT);
  return found;
}
ALIAS(fnsplit, split);

PUBLIC void _splitpath(const char *path, char *drive, char *folder, char *name, char *extension) {
  split(path, drive, folder, name, extension);
}

PUBLIC void _makepath(char *path, const char *drive, const char *folder, const char *name,
                      const char *extension) {
  char made[_MAX_DRIVE + _MAX_DIR + _MAX_FNAME + _MAX_EXT + 3] = "";
  if (drive && *drive) strcat(strncat(made, drive, 1), ":");
  if (folder && *folder) {
    strncat(made, folder, _MAX_DIR);
    if (!is_slash(made[strlen(made) - 1])) strcat(made, "\\");
  }
  if (name) strncat(made, name, _MAX_FNAME);
  if (extension && *extension)
    strncat(strcat(made, *extension == '.' ? "" : "."), extension, _MAX_EXT);
  strcpy(path, made);
}
ALIAS(fnmerge, _makepath);
