/* <ctype.h>. Only ASCII has classes and cases, so it does not matter whether `char` is signed. */

#include "internal.h"

static int is_between(int c, int first, int last) { return c >= first && c <= last; }

/* With the form that takes a locale, for libc++. */
#define DEFINE(name, result)                \
  PUBLIC int name(int c) { return result; } \
  PUBLIC int name##_l(int c, void *locale) { return result; }

#define IS_DIGIT is_between(c, '0', '9')
#define IS_LETTER is_between(c | 32, 'a', 'z')

DEFINE(isalnum, IS_LETTER || IS_DIGIT)
DEFINE(isalpha, IS_LETTER)
DEFINE(isblank, c == ' ' || c == '\t')
DEFINE(iscntrl, is_between(c, 0, 31) || c == 127)
DEFINE(isdigit, IS_DIGIT)
DEFINE(isgraph, is_between(c, '!', '~'))
DEFINE(islower, is_between(c, 'a', 'z'))
DEFINE(isprint, is_between(c, ' ', '~'))
DEFINE(ispunct, is_between(c, '!', '~') && !IS_LETTER && !IS_DIGIT)
DEFINE(isspace, c == ' ' || is_between(c, '\t', '\r'))
DEFINE(isupper, is_between(c, 'A', 'Z'))
DEFINE(isxdigit, IS_DIGIT || is_between(c | 32, 'a', 'f'))
DEFINE(tolower, is_between(c, 'A', 'Z') ? c + 32 : c)
DEFINE(toupper, is_between(c, 'a', 'z') ? c - 32 : c)

ALIAS(_tolower, tolower);
ALIAS(_toupper, toupper);

PUBLIC int _iscsym(int c) { return IS_LETTER || IS_DIGIT || c == '_'; }
PUBLIC int _iscsymf(int c) { return IS_LETTER || c == '_'; }
PUBLIC int _isascii(int c) { return is_between(c, 0, 127); }
PUBLIC int _toascii(int c) { return c & 127; }
PLAIN(isascii);
PLAIN(toascii);
