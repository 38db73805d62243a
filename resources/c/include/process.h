#pragma once
#include <bits/threads.h>

#define P_WAIT 0
#define P_NOWAIT 1
#define P_OVERLAY 2
#define P_NOWAITO 3
#define P_DETACH 4

__BEGIN_C
_Noreturn void abort(void);
_Noreturn void exit(int);
_Noreturn void _exit(int);
int system(const char *);
__BOTH(int, getpid, (void));

__BOTH(int, execl, (const char *, const char *, ...));
__BOTH(int, execlp, (const char *, const char *, ...));
__BOTH(int, execv, (const char *, char *const[]));
__BOTH(int, execvp, (const char *, char *const[]));
__BOTH(int, spawnl, (int, const char *, const char *, ...));
__BOTH(int, spawnle, (int, const char *, const char *, ...));
__BOTH(int, spawnlp, (int, const char *, const char *, ...));
__BOTH(int, spawnlpe, (int, const char *, const char *, ...));
__BOTH(int, spawnv, (int, const char *, char *const[]));
__BOTH(int, spawnve, (int, const char *, char *const[], char *const[]));
__BOTH(int, spawnvp, (int, const char *, char *const[]));
__BOTH(int, spawnvpe, (int, const char *, char *const[], char *const[]));
__END_C
