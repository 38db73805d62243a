/* printf's formats as OS/2's compilers read them. musl prints nothing at all for a format with a
   flaw, so it is given a clean copy. */

#define vfprintf __strict_vfprintf
#include "../stdio/vfprintf.c"
#undef vfprintf

#define MAX_FORMAT 4096

static const char *copy_span(const char *from, char **to, const char *characters) {
  while (*from && strchr(characters, *from)) *(*to)++ = *from++;
  return from;
}

static int is_among(char c, const char *characters) { return c && strchr(characters, c); }

/* Of what stands before a conversion, the size that musl knows for it. */
static const char *size_for(const char *size, size_t length, char conversion) {
  static const char *const sizes[] = {"ll", "hh", "h", "l", "j", "z", "t"};
  if (!is_among(conversion, "diouxXn")) return "";
  if (*size == 'L' || *size == 'q' || *size == 'I') return "ll";
  for (int index = 0; index < sizeof sizes / sizeof *sizes; index++)
    if (length == strlen(sizes[index]) && !strncmp(size, sizes[index], length)) return sizes[index];
  return "";
}

/* `from` is just after a percent sign. What is no conversion is printed as text, without that sign.
 */
static const char *copy_conversion(const char *from, char **to) {
  char *start = *to;
  *(*to)++ = '%';
  from = copy_span(from, to, "-+ #0'");
  from = copy_span(from, to, "0123456789*$");
  if (*from == '.') *(*to)++ = *from++;
  from = copy_span(from, to, "0123456789*$");
  if (is_among(*from, "FN") && is_among(from[1], "spn")) from++;
  const char *size = from;
  from += strncmp(from, "I64", 3) ? strspn(from, "hlLqjzt") : 3;
  if (*from == '%') {
    *to = stpcpy(start, "%%");
    return from + 1;
  }
  if (!is_among(*from, "diouxXeEfFgGaAcsCSpn")) {
    *to = start;
    return from;
  }
  *to =
      stpcpy(*to, *size == 'l' && is_among(*from, "cs") ? "l" : size_for(size, from - size, *from));
  *(*to)++ = *from;
  return from + 1;
}

weak int vfprintf(FILE *file, const char *format, va_list values) {
  /* Programs print to a log that they could not open, and IBM's library only failed. */
  if (!file) {
    errno = EBADF;
    return -1;
  }
  size_t length = strlen(format);
  if (length > MAX_FORMAT) return __strict_vfprintf(file, format, values);
  char clean[2 * length + 2], *to = clean;
  while (*format) {
    if (*format == '%') format = copy_conversion(format + 1, &to);
    else *to++ = *format++;
  }
  *to = 0;
  return __strict_vfprintf(file, clean, values);
}
