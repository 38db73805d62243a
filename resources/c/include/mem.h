#pragma once
#include <string.h>

#define movmem(from, to, size) ((void)memmove(to, from, size))
#define setmem(to, size, value) ((void)memset(to, value, size))
