/* There are no system calls. Of the parts of musl that are built, only the waking of a lock's
   waiters makes one, and here waiters wake by themselves. */

#define __SYSCALL_LL_E(x) (x)
#define __SYSCALL_LL_O(x) (x)

static inline long __syscall1(long number, ...) { return -ENOSYS; }
static inline long __syscall2(long number, ...) { return -ENOSYS; }
static inline long __syscall3(long number, ...) { return -ENOSYS; }
static inline long __syscall4(long number, ...) { return -ENOSYS; }
static inline long __syscall5(long number, ...) { return -ENOSYS; }
static inline long __syscall6(long number, ...) { return -ENOSYS; }
