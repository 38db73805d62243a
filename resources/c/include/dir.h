/* Borland's names for folders. */
#pragma once
#include <direct.h>

#define MAXPATH 260
#define MAXDRIVE 3
#define MAXDIR 256
#define MAXFILE 256
#define MAXEXT 256

/* What fnsplit has found. */
#define WILDCARDS 0x01
#define EXTENSION 0x02
#define FILENAME 0x04
#define DIRECTORY 0x08
#define DRIVE 0x10

struct ffblk {
  unsigned long ff_reserved;
  long ff_fsize;
  unsigned long ff_attrib;
  unsigned short ff_ftime, ff_fdate;
  char ff_name[256];
};

__BEGIN_C
int findfirst(const char *, struct ffblk *, int);
int findnext(struct ffblk *);
void fnmerge(char *, const char *, const char *, const char *, const char *);
int fnsplit(const char *, char *, char *, char *, char *);
int getcurdir(int, char *);
int getdisk(void);
char *searchpath(const char *);
int setdisk(int);
__END_C
