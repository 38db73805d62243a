/* For the files that call OS/2. */
#pragma once

#define INCL_DOS
#define INCL_DOSERRORS
#include <os2.h>

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "internal.h"

time_t __time_of_file(FDATE, FTIME);

static inline int is_slash(char c) { return c == '\\' || c == '/'; }
