/* Opening and closing files. A file descriptor is OS/2's handle. */

#include "handles.h"

#include <stdarg.h>

#define MAX_HANDLES 1024

PUBLIC int _fmode = O_TEXT;

static struct handle handles[MAX_HANDLES + 1];
static int forbidden_permissions;

struct handle *__handle(int number) { return &handles[__min((unsigned)number, MAX_HANDLES)]; }

int __is_text(int handle) { return !__handle(handle)->is_binary; }

static ULONG open_action(int flags) {
  if (flags & O_CREAT && flags & O_EXCL)
    return OPEN_ACTION_CREATE_IF_NEW | OPEN_ACTION_FAIL_IF_EXISTS;
  return (flags & O_CREAT ? OPEN_ACTION_CREATE_IF_NEW : OPEN_ACTION_FAIL_IF_NEW) |
         (flags & O_TRUNC ? OPEN_ACTION_REPLACE_IF_EXISTS : OPEN_ACTION_OPEN_IF_EXISTS);
}

/* Text that was added after a final Ctrl+Z could never be read. */
static void remove_final_ctrl_z(const char *path, int handle) {
  HFILE reader;
  ULONG action, last, count = 0;
  char byte;
  if (DosSetFilePtr(handle, -1, FILE_END, &last)) return;
  DosSetFilePtr(handle, 0, FILE_BEGIN, &action);
  if (DosOpen(path, &reader, &action, 0, 0, OPEN_ACTION_OPEN_IF_EXISTS, OPEN_SHARE_DENYNONE, NULL))
    return;
  DosSetFilePtr(reader, last, FILE_BEGIN, &last);
  DosRead(reader, &byte, 1, &count);
  DosClose(reader);
  if (count && byte == CTRL_Z) DosSetFileSize(handle, last);
}

static int open_file(const char *path, int flags, int sharing, int permissions) {
  HFILE handle;
  ULONG action;
  ULONG attributes = permissions & ~forbidden_permissions & S_IWRITE ? FILE_NORMAL : FILE_READONLY;
  ULONG mode = (flags & (O_ACCMODE | O_NOINHERIT)) | (sharing ? sharing : SH_DENYNO);
  APIRET result = DosOpen(path, &handle, &action, 0, attributes, open_action(flags), mode, NULL);
  if (result == ERROR_OPEN_FAILED && flags & O_CREAT && flags & O_EXCL) result = ERROR_FILE_EXISTS;
  if (__check(result)) return -1;
  int is_binary = !!((flags & (O_TEXT | O_BINARY) ? flags : _fmode) & O_BINARY);
  *__handle(handle) = (struct handle){.is_binary = is_binary, .appends = !!(flags & O_APPEND)};
  if (flags & O_APPEND && !is_binary) remove_final_ctrl_z(path, handle);
  return handle;
}

/* Many programs forget the permissions. What does not look like any gives a writable file. */
static int permissions_from(int flags, va_list rest) {
  unsigned given = flags & O_CREAT ? va_arg(rest, unsigned) : 0;
  return given & S_IREAD && given <= 0777 ? given : S_IREAD | S_IWRITE;
}

PUBLIC int _sopen(const char *path, int flags, int sharing, ...) {
  va_list rest;
  va_start(rest, sharing);
  int permissions = permissions_from(flags, rest);
  va_end(rest);
  return open_file(path, flags, sharing, permissions);
}
PLAIN(sopen);

PUBLIC int _open(const char *path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  int permissions = permissions_from(flags, rest);
  va_end(rest);
  return open_file(path, flags, SH_DENYNO, permissions);
}
PLAIN(open);

PUBLIC int _creat(const char *path, int permissions) {
  return _open(path, O_RDWR | O_CREAT | O_TRUNC, permissions);
}
PLAIN(creat);

PUBLIC int _umask(int forbidden) {
  int old = forbidden_permissions;
  forbidden_permissions = forbidden;
  return old;
}
PLAIN(umask);

/* IBM's modes go on after a comma, with such as "type=record". */
static int has_letter(const char *mode, char letter) {
  return !!memchr(mode, letter, strcspn(mode, ","));
}

int __open_for_stream(const char *path, const char *mode, int sharing) {
  int flags;
  if (*mode == 'r') flags = O_RDONLY;
  else if (*mode == 'w') flags = O_WRONLY | O_CREAT | O_TRUNC;
  else if (*mode == 'a') flags = O_WRONLY | O_CREAT | O_APPEND;
  else return __fail(EINVAL);
  if (has_letter(mode, '+')) flags = (flags & ~O_ACCMODE) | O_RDWR;
  if (has_letter(mode, 'x')) flags |= O_EXCL;
  if (has_letter(mode, 'b')) flags |= O_BINARY;
  if (has_letter(mode, 't')) flags |= O_TEXT;
  return open_file(path, flags, sharing, S_IREAD | S_IWRITE);
}

void __apply_stream_mode(int handle, const char *mode) {
  if (has_letter(mode, 'b')) __handle(handle)->is_binary = 1;
  if (has_letter(mode, 't')) __handle(handle)->is_binary = 0;
  if (*mode == 'a') __handle(handle)->appends = 1;
}

void __delete_at_close(int handle, const char *path) {
  __handle(handle)->temporary = _fullpath(NULL, path, 0);
}

PUBLIC int _close(int handle) {
  char *temporary = __handle(handle)->temporary;
  *__handle(handle) = (struct handle){0};
  int result = __check(DosClose(handle));
  if (temporary) DosDelete(temporary);
  free(temporary);
  return result;
}
PLAIN(close);

void __close_temporary_files(void) {
  for (int handle = 0; handle < MAX_HANDLES; handle++)
    if (handles[handle].temporary && !DosClose(handle)) DosDelete(handles[handle].temporary);
}

static int duplicate(int handle, HFILE copy) {
  if (__check(DosDupHandle(handle, &copy))) return -1;
  *__handle(copy) = (struct handle){.is_binary = __handle(handle)->is_binary,
                                    .appends = __handle(handle)->appends};
  return copy;
}

PUBLIC int _dup(int handle) { return duplicate(handle, -1); }
PLAIN(dup);

/* OS/2's compilers return 0, and not the handle. */
PUBLIC int _dup2(int handle, int copy) {
  if (copy < 0) return __fail(EBADF);
  return duplicate(handle, copy) < 0 ? -1 : 0;
}
PLAIN(dup2);

PUBLIC int _isatty(int handle) {
  ULONG type, attributes;
  return !__check(DosQueryHType(handle, &type, &attributes)) && (type & 0xff) == HANDTYPE_DEVICE;
}
PLAIN(isatty);

PUBLIC int _setmode(int handle, int mode) {
  ULONG type, attributes;
  if (mode != O_TEXT && mode != O_BINARY) return __fail(EINVAL);
  if (__check(DosQueryHType(handle, &type, &attributes))) return -1;
  int old = __is_text(handle) ? O_TEXT : O_BINARY;
  __handle(handle)->is_binary = mode == O_BINARY;
  return old;
}
PLAIN(setmode);
