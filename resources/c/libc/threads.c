/* Starting threads, and the locks between them. */

#include "dos-layer.h"

struct start {
  void (*function)(void *);
  void *argument;
};

void __yield(void) { DosSleep(1); }

/* A lock is only ever found taken when its holder's turn has ended, which is rare. */
void __lock(volatile int *lock) {
  while (__atomic_exchange_n(lock, 1, __ATOMIC_ACQUIRE)) __yield();
}

void __unlock(volatile int *lock) { __atomic_store_n(lock, 0, __ATOMIC_RELEASE); }

static void APIENTRY run_thread(ULONG parameter) {
  struct start start = *(struct start *)parameter;
  free((void *)parameter);
  __reset_thread();
  start.function(start.argument);
  _endthread();
}

/* OS/2 provides the stack. */
PUBLIC int(_beginthread)(void (*function)(void *), void *stack, unsigned stack_size,
                         void *argument) {
  struct start *start = malloc(sizeof *start);
  if (!start) return -1;
  *start = (struct start){function, argument};
  TID id;
  if (!__check(DosCreateThread(&id, run_thread, (ULONG)start, CREATE_READY | STACK_COMMITTED,
                               stack_size)))
    return id;
  free(start);
  return -1;
}

int __beginthread_3(void (*function)(void *), unsigned stack_size, void *argument) {
  return _beginthread(function, NULL, stack_size, argument);
}

PUBLIC void _endthread(void) {
  for (;;) DosExit(EXIT_THREAD, 0);
}

PUBLIC int _gettid(void) { return current_thread_id(); }

PUBLIC int *__threadid(void) { return &__thread_data()->id; }

PUBLIC void **_threadstore(void) { return &__thread_data()->store; }
