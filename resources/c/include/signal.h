#pragma once
#include <features.h>

#define SIGILL 1
#define SIGSEGV 2
#define SIGFPE 3
#define SIGTERM 4
#define SIGABRT 5
#define SIGINT 6
#define SIGUSR1 7
#define SIGUSR2 8
#define SIGUSR3 9
#define SIGBREAK 10
#define NSIG 11

typedef int sig_atomic_t;
typedef void (*_SigFunc)(int);

#define SIG_DFL ((_SigFunc)0)
#define SIG_IGN ((_SigFunc)1)
#define SIG_ERR ((_SigFunc)-1)

__BEGIN_C
_SigFunc signal(int, _SigFunc);
int raise(int);
__END_C
