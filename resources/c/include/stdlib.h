#pragma once
#include_next <stdlib.h>
#include <bits/threads.h>
#include <errno.h>

#undef RAND_MAX
#define RAND_MAX 32767

#define _MAX_PATH 260
#define _MAX_DRIVE 3
#define _MAX_DIR 256
#define _MAX_FNAME 256
#define _MAX_EXT 256

#define DOS_MODE 0
#define OS2_MODE 1
#define _osmode OS2_MODE

#undef alloca
#define alloca(size) __builtin_alloca(size)
#define _alloca(size) __builtin_alloca(size)

__BEGIN_C
extern char **_environ, **environ;
extern int _fmode;
extern int _argc, __argc;
extern char **_argv, **__argv;
extern unsigned char _osmajor, _osminor;

__BOTH(char *, itoa, (int, char *, int));
__BOTH(char *, ltoa, (long, char *, int));
__BOTH(char *, ultoa, (unsigned long, char *, int));
__BOTH(char *, utoa, (unsigned, char *, int));
__BOTH(char *, lltoa, (long long, char *, int));
__BOTH(char *, ulltoa, (unsigned long long, char *, int));
__BOTH(char *, ecvt, (double, int, int *, int *));
__BOTH(char *, fcvt, (double, int, int *, int *));
__BOTH(char *, gcvt, (double, int, char *));
int _putenv(const char *);
#if !defined(_XOPEN_SOURCE) && !defined(_GNU_SOURCE) && !defined(_BSD_SOURCE)
int putenv(const char *);
#endif
__BOTH(void, swab, (const void *, void *, int));
long double _atold(const char *);
_Noreturn void _exit(int);

char *_fullpath(char *, const char *, size_t);
void _makepath(char *, const char *, const char *, const char *, const char *);
void _searchenv(const char *, const char *, char *);
void _splitpath(const char *, char *, char *, char *, char *);

unsigned _rotl(unsigned, int);
unsigned _rotr(unsigned, int);
unsigned long _lrotl(unsigned long, int);
unsigned long _lrotr(unsigned long, int);

int _heapmin(void);
size_t _msize(void *);
/* IBM's heap for 16-bit code. All memory is alike here. */
void *_tcalloc(size_t, size_t), *_tmalloc(size_t), *_trealloc(void *, size_t);
void _tfree(void *);

int _CRT_init(void);
void _CRT_term(void);
__END_C

#define __min(a, b) ((a) < (b) ? (a) : (b))
#define __max(a, b) ((a) > (b) ? (a) : (b))

#ifdef __cplusplus
/* As templates these give way to a program's own, and to those of std. */
extern "C++" {
template <class = void> inline int abs(unsigned value) { return abs((int)value); }
template <class = void> inline int abs(unsigned long value) { return abs((int)value); }
#if !defined(min) && !defined(max)
template <class A, class B> inline auto min(A a, B b) { return __min(a, b); }
template <class A, class B> inline auto max(A a, B b) { return __max(a, b); }
#endif
#if !defined(random) && !defined(randomize)
extern "C" int __random_below(int);
extern "C" void __randomize(void);
template <class = void> inline int random(int limit) { return __random_below(limit); }
template <class = void> inline void randomize() { __randomize(); }
extern "C" long __bsd_random(void) __asm__("random");
extern "C" void __bsd_srandom(unsigned) __asm__("srandom");
template <class = void> inline long random() { return __bsd_random(); }
template <class = void> inline void srandom(unsigned seed) { __bsd_srandom(seed); }
#endif
}
#else
#ifndef min
#define min(a, b) __min(a, b)
#endif
#ifndef max
#define max(a, b) __max(a, b)
#endif
#endif
