/* Opening and closing streams. */

#include "stream.h"

static unsigned char input[UNGET + BUFSIZ], output[UNGET + BUFSIZ], errors[UNGET];

FILE __stdin_FILE = {HANDLE_FUNCTIONS,   .fd = 0,   .flags = F_PERM | F_NOWR, .buf = input + UNGET,
                     .buf_size = BUFSIZ, .lbf = EOF};
FILE __stdout_FILE = {HANDLE_FUNCTIONS,         .fd = 1,
                      .flags = F_PERM | F_NORD, .buf = output + UNGET,
                      .buf_size = BUFSIZ,       .lbf = '\n'};
FILE __stderr_FILE = {HANDLE_FUNCTIONS, .fd = 2, .flags = F_PERM | F_NORD, .buf = errors + UNGET,
                      .lbf = EOF};

/* For musl's fflush(NULL). */
FILE *volatile __stdout_used = &__stdout_FILE;
FILE *volatile __stderr_used = &__stderr_FILE;

/* For libc++. */
#undef stdin
#undef stdout
#undef stderr
PUBLIC FILE *const stdin = &__stdin_FILE;
PUBLIC FILE *const stdout = &__stdout_FILE;
PUBLIC FILE *const stderr = &__stderr_FILE;

static FILE *first;
static volatile int list_lock;

FILE **__ofl_lock(void) {
  __lock(&list_lock);
  return &first;
}

void __ofl_unlock(void) { __unlock(&list_lock); }

static unsigned flags_for(const char *mode) {
  unsigned one_way = *mode == 'r' ? F_NOWR : F_NORD;
  return (strchr(mode, '+') ? 0 : one_way) | (*mode == 'a' ? F_APP : 0);
}

PUBLIC FILE *_fdopen(int handle, const char *mode) {
  if (handle < 0 || !*mode || !strchr("rwa", *mode)) {
    errno = handle < 0 ? EBADF : EINVAL;
    return NULL;
  }
  FILE *file = malloc(sizeof *file + UNGET + BUFFER_SIZE);
  if (!file) return NULL;
  __apply_stream_mode(handle, mode);
  *file = (FILE){
      HANDLE_FUNCTIONS,         .fd = handle,
      .flags = flags_for(mode), .buf = (unsigned char *)(file + 1) + UNGET,
      .buf_size = BUFFER_SIZE,  .lbf = *mode != 'r' && _isatty(handle) ? '\n' : EOF,
  };
  return __ofl_add(file);
}
PLAIN(fdopen);

PUBLIC FILE *_fsopen(const char *path, const char *mode, int sharing) {
  int handle = __open_for_stream(path, mode, sharing);
  if (handle < 0) return NULL;
  FILE *file = _fdopen(handle, mode);
  if (!file) _close(handle);
  return file;
}

PUBLIC FILE *fopen(const char *path, const char *mode) { return _fsopen(path, mode, 0); }

PUBLIC int _fsetmode(FILE *file, const char *mode) {
  if (fflush(file)) return -1;
  __apply_stream_mode(file->fd, mode);
  return 0;
}

static int close_handle(FILE *file) {
  FLOCK(file);
  int result = fflush(file);
  result |= file->close(file);
  file->fd = -1;
  FUNLOCK(file);
  return result;
}

static int is_standard(FILE *file) { return file == stdin || file == stdout || file == stderr; }

/* Returns whether it was open. */
static int unlist(FILE *file) {
  FILE **place = __ofl_lock();
  while (*place && *place != file) place = &(*place)->next;
  int is_listed = !!*place;
  if (is_listed) *place = file->next;
  __ofl_unlock();
  return is_listed;
}

/* Programs close null pointers, and streams that they have closed before. */
PUBLIC int fclose(FILE *file) {
  if (is_standard(file)) return close_handle(file);
  if (!unlist(file)) return __fail(EBADF);
  int result = close_handle(file);
  free(file);
  return result;
}

/* The stream keeps its handle. With no path, or IBM's empty one, only text or binary mode changes.
 */
PUBLIC FILE *freopen(const char *path, const char *mode, FILE *file) {
  if (!path || !*path) return _fsetmode(file, mode) ? NULL : file;
  int old = file->fd;
  close_handle(file);
  int handle = __open_for_stream(path, mode, 0);
  if (handle < 0) {
    int error = errno;
    fclose(file);
    errno = error;
    return NULL;
  }
  if (old >= 0 && handle != old && !_dup2(handle, old)) {
    _close(handle);
    handle = old;
  }
  file->fd = handle;
  file->flags = (file->flags & F_PERM) | flags_for(mode);
  file->mode = 0;
  return file;
}

PUBLIC int _fcloseall(void) {
  int count = 0;
  for (; first; count++) fclose(first);
  return count;
}
PLAIN(fcloseall);

/* Returns the number of open streams. */
PUBLIC int _flushall(void) {
  int count = 3;
  fflush(NULL);
  for (FILE *file = *__ofl_lock(); file; file = file->next) count++;
  __ofl_unlock();
  return count;
}
PLAIN(flushall);

static void write_held(FILE *file) {
  if (file->wpos != file->wbase) file->write(file, 0, 0);
}

/* It takes no locks, since a thread that holds one may never run again. */
void __flush_at_exit(void) {
  for (FILE *file = first; file; file = file->next) write_held(file);
  write_held(stdout);
  write_held(stderr);
}

/* musl refers to this only to have the flushing linked. */
void __stdio_exit_needed(void) {}
