/* The console is the standard output. It has no keyboard. */
#pragma once
#include <features.h>

__BEGIN_C
__BOTH(int, cprintf, (const char *, ...));
__BOTH(int, cputs, (const char *));
__BOTH(int, putch, (int));
__END_C
