#pragma once
#include <features.h>
#define __NEED_size_t
#include <bits/alltypes.h>

__BEGIN_C
void *bsearch(const void *, const void *, size_t, size_t, int (*)(const void *, const void *));
void qsort(void *, size_t, size_t, int (*)(const void *, const void *));
__BOTH(void *, lfind,
       (const void *, const void *, size_t *, size_t, int (*)(const void *, const void *)));
__BOTH(void *, lsearch,
       (const void *, void *, size_t *, size_t, int (*)(const void *, const void *)));
__END_C
