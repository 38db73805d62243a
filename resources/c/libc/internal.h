/* What the files of the OS/2 layer share. It needs neither OS/2's headers nor musl's inner ones.

   Every public name is weak, so that a program can have its own. For the same reason the layer
   calls what ISO C does not reserve only by its name with an underscore. */
#pragma once

#define PUBLIC __attribute__((__weak__))
#define ALIAS(name, target) \
  extern __typeof(target) name __attribute__((__weak__, __alias__(#target)))
/* Gives `_name` its spelling without the underscore too. */
#define PLAIN(name) ALIAS(name, _##name)

#define CTRL_Z 0x1a

struct thread_data {
  int id;
  int dos_error;
  char *next_token;
  void *store;
  /* libc++abi's exceptions in flight. */
  void *exceptions[2];
};

struct thread_data *__thread_data(void);
/* Clears what an earlier thread of the same number has left. */
void __reset_thread(void);
/* Lets the other threads run. */
void __yield(void);
void __lock(volatile int *);
void __unlock(volatile int *);

static inline int current_thread_id(void) {
  int **tib2;
  __asm__("mov %%fs:12, %0" : "=r"(tib2));
  return (int)tib2[0];
}

/* Sets errno and returns -1. */
int __fail(int error);
/* Returns 0 for NO_ERROR. For any other result of a Dos function it sets errno and returns -1. */
int __check(unsigned long result);

/* Opens a file as fopen's `mode` says. */
int __open_for_stream(const char *path, const char *mode, int sharing);
/* Takes over from fopen's `mode` what a handle keeps. */
void __apply_stream_mode(int handle, const char *mode);
void __delete_at_close(int handle, const char *path);
void __close_temporary_files(void);
int __is_text(int handle);
/* Reads without regard to text mode. */
int __read_bytes(int handle, void *buffer, unsigned size);

/* Sets up the library, once. */
void __start_library(void);
/* Runs what atexit has registered and the destructors, and writes what the streams hold. */
void __end_library(void);
void __flush_at_exit(void);
void __make_arguments(const char *command_line);
void __start_clock(void);
/* Runs the constructors, once. */
void __ctordtorInit(void);
