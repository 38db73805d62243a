#pragma once
#include <features.h>

__BEGIN_C
int _beginthread(void (*)(void *), void *, unsigned, void *);
int __beginthread_3(void (*)(void *), unsigned, void *);
_Noreturn void _endthread(void);
int _gettid(void);
int *__threadid(void);
void **_threadstore(void);
__END_C

/* Watcom's is a pointer to the number, and the others' the number. */
#ifdef __WATCOMC__
#define _threadid (__threadid())
#else
#define _threadid (*__threadid())
#endif

/* Borland's has no argument for the stack's address. */
#define __FIFTH(a, b, c, d, e, ...) e
#define _beginthread(...) \
  __FIFTH(__VA_ARGS__, _beginthread, __beginthread_3, _beginthread, _beginthread, )(__VA_ARGS__)
