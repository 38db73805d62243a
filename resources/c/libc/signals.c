/* Signals, which only `raise` and `abort` send. */

#include <signal.h>
#include <stdio.h>

#include "dos-layer.h"

#define ABNORMAL_END 3

static _SigFunc handlers[NSIG];

PUBLIC _SigFunc signal(int number, _SigFunc handler) {
  if (number < 1 || number >= NSIG) {
    errno = EINVAL;
    return SIG_ERR;
  }
  _SigFunc old = handlers[number];
  handlers[number] = handler;
  return old;
}

PUBLIC int raise(int number) {
  if (number < 1 || number >= NSIG) return __fail(EINVAL);
  _SigFunc handler = handlers[number];
  int is_users = number >= SIGUSR1 && number <= SIGUSR3;
  if (handler == SIG_IGN || (handler == SIG_DFL && is_users)) return 0;
  if (handler == SIG_DFL) _Exit(ABNORMAL_END);
  handlers[number] = SIG_DFL;
  handler(number);
  return 0;
}

PUBLIC void abort(void) {
  if (handlers[SIGABRT] != SIG_DFL) raise(SIGABRT);
  fflush(stdout);
  fputs("Abnormal program termination\n", stderr);
  _Exit(ABNORMAL_END);
}

PUBLIC void __assert_fail(const char *condition, const char *file, int line, const char *function) {
  fflush(stdout);
  fprintf(stderr, "Assertion failed: %s, file %s, line %d\n", condition, file, line);
  abort();
}
