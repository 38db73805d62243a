#pragma once
#include <bits/handles.h>

__BEGIN_C
__BOTH(int, chmod, (const char *, int));
__BOTH(int, chsize, (int, long));
__BOTH(int, creat, (const char *, int));
__BOTH(int, eof, (int));
__BOTH(long, filelength, (int));
__BOTH(char *, mktemp, (char *));
__BOTH(int, open, (const char *, int, ...));
__BOTH(int, setmode, (int, int));
__BOTH(int, sopen, (const char *, int, int, ...));
__BOTH(long, tell, (int));
__BOTH(int, umask, (int));
int __eof(int);
int remove(const char *);
int rename(const char *, const char *);
__END_C
