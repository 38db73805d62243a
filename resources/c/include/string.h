#pragma once
#include_next <string.h>

__BEGIN_C
__BOTH(void *, memccpy, (void *, const void *, int, size_t));
__BOTH(int, memicmp, (const void *, const void *, size_t));
__BOTH(int, strcmpi, (const char *, const char *));
__BOTH(char *, strdup, (const char *));
__BOTH(int, stricmp, (const char *, const char *));
__BOTH(char *, strlwr, (char *));
__BOTH(int, strncmpi, (const char *, const char *, size_t));
__BOTH(int, strnicmp, (const char *, const char *, size_t));
__BOTH(char *, strnset, (char *, int, size_t));
__BOTH(char *, strrev, (char *));
__BOTH(char *, strset, (char *, int));
__BOTH(char *, strupr, (char *));
char *_strerror(const char *);
char *stpcpy(char *, const char *);
int strcasecmp(const char *, const char *);
int strncasecmp(const char *, const char *, size_t);
__END_C
