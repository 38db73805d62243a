#pragma once
#include <sys/types.h>

#define S_IFMT 0170000
#define S_IFIFO 0010000
#define S_IFCHR 0020000
#define S_IFDIR 0040000
#define S_IFREG 0100000
#define S_IREAD 0400
#define S_IWRITE 0200
#define S_IEXEC 0100

#define S_IRUSR S_IREAD
#define S_IWUSR S_IWRITE
#define S_IXUSR S_IEXEC
#define S_IRWXU 0700
#define S_IRGRP 0040
#define S_IWGRP 0020
#define S_IXGRP 0010
#define S_IRWXG 0070
#define S_IROTH 0004
#define S_IWOTH 0002
#define S_IXOTH 0001
#define S_IRWXO 0007

#define S_ISFIFO(mode) (((mode) & S_IFMT) == S_IFIFO)
#define S_ISCHR(mode) (((mode) & S_IFMT) == S_IFCHR)
#define S_ISDIR(mode) (((mode) & S_IFMT) == S_IFDIR)
#define S_ISREG(mode) (((mode) & S_IFMT) == S_IFREG)

struct stat {
  int st_dev, st_ino;
  mode_t st_mode;
  int st_nlink, st_uid, st_gid, st_rdev;
  off_t st_size;
  time_t st_atime, st_mtime, st_ctime;
  /* OS/2's attributes. */
  long st_attr;
};

#define _stat stat

__BEGIN_C
__BOTH(int, chmod, (const char *, int));
__BOTH(int, fstat, (int, struct stat *));
__BOTH(int, mkdir, (const char *, ...));
__BOTH(int, umask, (int));
int stat(const char *, struct stat *);
__END_C
