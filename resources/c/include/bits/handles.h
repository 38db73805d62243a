#pragma once
#include <features.h>

#define F_OK 0
#define X_OK 1
#define W_OK 2
#define R_OK 4

#ifndef SEEK_SET
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#endif

__BEGIN_C
__BOTH(int, access, (const char *, int));
__BOTH(int, close, (int));
__BOTH(int, dup, (int));
__BOTH(int, dup2, (int, int));
__BOTH(int, isatty, (int));
__BOTH(long, lseek, (int, long, int));
__BOTH(int, read, (int, void *, unsigned));
__BOTH(int, unlink, (const char *));
__BOTH(int, write, (int, const void *, unsigned));
int fsync(int);
int ftruncate(int, long);
__END_C
