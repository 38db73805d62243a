/* What each thread has for itself. It is found by the thread's number, so that a thread from
   DosCreateThread has it too. */

#include "internal.h"
#include "pthread_impl.h"
#include "stdio_impl.h"

/* pmdesk numbers a program's threads from 1 to 256. */
#define MAX_THREADS 257

static struct thread {
  struct pthread musl;
  struct thread_data own;
} threads[MAX_THREADS];

static struct thread *current(void) {
  int id = current_thread_id();
  struct thread *thread = &threads[id];
  if (!thread->musl.tid) {
    thread->musl.tid = thread->own.id = id;
    thread->musl.locale = &libc.global_locale;
  }
  return thread;
}

uintptr_t __get_tp(void) { return (uintptr_t)&current()->musl; }

struct thread_data *__thread_data(void) { return &current()->own; }

void __reset_thread(void) { *current() = (struct thread){0}; }

/* For libc++abi. */
void *__cxa_get_globals(void) { return current()->own.exceptions; }
ALIAS(__cxa_get_globals_fast, __cxa_get_globals);

/* Returns whether the caller has to unlock. */
int __lockfile(FILE *file) {
  int id = current_thread_id();
  if (file->lock == id) return 0;
  while (a_cas(&file->lock, 0, id)) __yield();
  return 1;
}

void __unlockfile(FILE *file) { a_store(&file->lock, 0); }
