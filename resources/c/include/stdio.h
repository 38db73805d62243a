#pragma once
#include_next <stdio.h>

#undef FILENAME_MAX
#define FILENAME_MAX 260
#undef FOPEN_MAX
#define FOPEN_MAX 256

/* As addresses they can initialise a static variable. */
#undef stdin
#undef stdout
#undef stderr
#define stdin (&__stdin_FILE)
#define stdout (&__stdout_FILE)
#define stderr (&__stderr_FILE)

__BEGIN_C
extern FILE __stdin_FILE, __stdout_FILE, __stderr_FILE;

char *gets(char *);
__BOTH(int, fcloseall, (void));
__BOTH(FILE *, fdopen, (int, const char *));
__BOTH(int, fgetchar, (void));
__BOTH(int, fileno, (FILE *));
__BOTH(int, flushall, (void));
__BOTH(int, fputchar, (int));
__BOTH(int, getw, (FILE *));
__BOTH(int, putw, (int, FILE *));
__BOTH(char *, tempnam, (const char *, const char *));
__BOTH(int, unlink, (const char *));
FILE *_fsopen(const char *, const char *, int);
int _fsetmode(FILE *, const char *);
int _snprintf(char *, size_t, const char *, ...);
int _vsnprintf(char *, size_t, const char *, __isoc_va_list);

#ifdef __cplusplus
/* For libc++'s filebuf. */
int __seek_characters(FILE *, long, int);
long ftello(FILE *);
#endif
__END_C
