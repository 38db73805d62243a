#pragma once
#include <features.h>

#define DT_DIR 4
#define DT_REG 8

struct dirent {
  long d_ino;
  long d_size;
  unsigned short d_attr, d_time, d_date, d_namlen;
  unsigned char d_type;
  char d_name[256];
};

/* Watcom's programs take the two for the same. */
typedef struct dirent DIR;

__BEGIN_C
DIR *opendir(const char *);
struct dirent *readdir(DIR *);
void rewinddir(DIR *);
int closedir(DIR *);
__END_C
