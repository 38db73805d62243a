/* <conio.h>, and the short forms for the standard streams. */

#include <conio.h>
#include <stdarg.h>
#include <stdio.h>

#include "internal.h"

PUBLIC int _cprintf(const char *format, ...) {
  va_list values;
  va_start(values, format);
  int count = vprintf(format, values);
  va_end(values);
  fflush(stdout);
  return count;
}
PLAIN(cprintf);

PUBLIC int _cputs(const char *text) { return _cprintf("%s", text) < 0 ? EOF : 0; }
PLAIN(cputs);

PUBLIC int _putch(int c) { return _cprintf("%c", c) < 0 ? EOF : c; }
PLAIN(putch);

PUBLIC int _fgetchar(void) { return getchar(); }
PLAIN(fgetchar);

PUBLIC int _fputchar(int c) { return putchar(c); }
PLAIN(fputchar);
