/* Filling and emptying a stream's buffer.

   musl works out a position from the number of bytes that are left in the buffer. So that this
   holds in text mode, the buffer keeps the file's own bytes, and musl is shown them a piece at a
   time: from an LF up to the next CR LF. */

#include "stream.h"

/* Where the bytes lie that musl has not been shown yet. A stream over a handle has no other use for
 * these fields. */
#define HIDDEN_START(file) ((file)->pipe_pid)
#define HIDDEN_END(file) ((file)->off)
#define HIDDEN_COUNT(file) (HIDDEN_END(file) - HIDDEN_START(file))

static size_t note_end(FILE *file, int count) {
  if (count > 0) return count;
  file->flags |= count ? F_ERR : F_EOF;
  return 0;
}

/* Reads more, after the hidden bytes. The end of the buffer is left free for ungetc. */
static int fill(FILE *file) {
  int kept = HIDDEN_COUNT(file);
  memmove(file->buf, file->buf + HIDDEN_START(file), kept);
  int count = __read_bytes(file->fd, file->buf + kept, file->buf_size - UNGET - kept);
  HIDDEN_START(file) = 0;
  HIDDEN_END(file) = kept + (count > 0 ? count : 0);
  return count;
}

static void find_piece_of_text(FILE *file, unsigned char **start, unsigned char **end) {
  if (HIDDEN_COUNT(file) == 1 && file->buf[HIDDEN_START(file)] == '\r') fill(file);
  unsigned char *next = file->buf + HIDDEN_START(file), *limit = file->buf + HIDDEN_END(file);
  if (next + 1 < limit && next[0] == '\r' && next[1] == '\n') next++;
  *start = next;
  if (*next != CTRL_Z) next++;
  while (next < limit && *next != '\r' && *next != CTRL_Z) next++;
  *end = next;
}

size_t __stdio_read(FILE *file, unsigned char *to, size_t size) {
  int is_text = __is_text(file->fd);
  if (!HIDDEN_COUNT(file)) {
    int is_direct = file->buf_size < 2 * UNGET || (!is_text && size >= file->buf_size);
    int count = is_direct ? _read(file->fd, to, size) : fill(file);
    if (is_direct || count <= 0) return note_end(file, count);
  }
  unsigned char *start = file->buf + HIDDEN_START(file), *end = file->buf + HIDDEN_END(file);
  if (is_text) find_piece_of_text(file, &start, &end);
  HIDDEN_START(file) = end - file->buf;
  if (size > end - start) size = end - start;
  memcpy(to, start, size);
  file->rpos = start + size;
  file->rend = end;
  return note_end(file, size);
}

static off_t move(FILE *file, off_t offset, int origin) {
  off_t position =
      _lseek(file->fd, origin == SEEK_CUR ? offset - HIDDEN_COUNT(file) : offset, origin);
  if (position >= 0) HIDDEN_START(file) = HIDDEN_END(file) = 0;
  return position;
}

static size_t write_all(FILE *file, const unsigned char *bytes, size_t size) {
  size_t done = 0;
  for (int count; done < size; done += count)
    if ((count = _write(file->fd, bytes + done, size - done)) < 0) break;
  return done;
}

size_t __stdio_write(FILE *file, const unsigned char *bytes, size_t size) {
  if (HIDDEN_COUNT(file)) move(file, 0, SEEK_CUR);
  HIDDEN_START(file) = HIDDEN_END(file) = 0;
  size_t held = file->wpos - file->wbase, done = 0;
  /* A line that fits goes out in one piece, so that those of two programs do not mix. */
  if (size && size <= file->wend - file->wpos) {
    memcpy(file->wpos, bytes, size);
    held += done = size;
  }
  if (write_all(file, file->wbase, held) < held) done = 0;
  else if ((done += write_all(file, bytes + done, size - done)) == size) {
    file->wpos = file->wbase = file->buf;
    file->wend = file->buf + file->buf_size;
    return size;
  }
  file->wpos = file->wbase = file->wend = 0;
  file->flags |= F_ERR;
  return done;
}

/* Text that waits to be written will grow, so ftell has it written first. */
off_t __stdio_seek(FILE *file, off_t offset, int origin) {
  if (file->wpos != file->wbase && __is_text(file->fd)) __stdio_write(file, 0, 0);
  return move(file, offset, origin);
}

int __stdio_close(FILE *file) {
  HIDDEN_START(file) = HIDDEN_END(file) = 0;
  return _close(file->fd);
}
