#pragma once
#include <features.h>
#define __NEED_size_t
#include <bits/alltypes.h>

__BEGIN_C
__BOTH(int, chdir, (const char *));
__BOTH(char *, getcwd, (char *, size_t));
/* EMX's takes permissions too, which are ignored. */
__BOTH(int, mkdir, (const char *, ...));
__BOTH(int, rmdir, (const char *));
__END_C
