#pragma once
#include <bits/folders.h>

__BEGIN_C
int _chdrive(int);
char *_getdcwd(int, char *, size_t);
int _getdrive(void);
__END_C

#ifdef __WATCOMC__
#include <dirent.h>
#endif
