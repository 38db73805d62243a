#pragma once
#include_next <limits.h>

#undef PATH_MAX
#define PATH_MAX 260
#undef NAME_MAX
#define NAME_MAX 255
