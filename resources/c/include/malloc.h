#pragma once
#include <features.h>
#define __NEED_size_t
#include <bits/alltypes.h>

#undef alloca
#define alloca(size) __builtin_alloca(size)
#define _alloca(size) __builtin_alloca(size)

__BEGIN_C
void *calloc(size_t, size_t);
void free(void *);
void *malloc(size_t);
void *realloc(void *, size_t);
int _heapmin(void);
size_t _msize(void *);
__END_C
