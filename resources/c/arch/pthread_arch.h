/* The calling thread's `struct pthread`. */
uintptr_t __get_tp(void) __attribute__((const));
