/* Further names for functions. Each is a jump, since an alias cannot lead into another file. */

#define JUMP(name, target)                                                                      \
  __asm__(".section .text." #name ",\"ax\"\n.weak " #name "\n.type " #name ",@function\n" #name \
          ":\njmp " #target)
#define UNDERSCORE(name) JUMP(_##name, name)

JUMP(_atold, atof);
JUMP(_tcalloc, calloc);
JUMP(_tfree, free);
JUMP(_tmalloc, malloc);
JUMP(_trealloc, realloc);
UNDERSCORE(ecvt);
UNDERSCORE(fcvt);
UNDERSCORE(fileno);
UNDERSCORE(gcvt);
UNDERSCORE(getw);
UNDERSCORE(hypot);
UNDERSCORE(lfind);
UNDERSCORE(lsearch);
UNDERSCORE(memccpy);
UNDERSCORE(putw);
UNDERSCORE(snprintf);
UNDERSCORE(vsnprintf);
