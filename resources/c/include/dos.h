/* What Borland's and Watcom's libraries kept of DOS. */
#pragma once
#include <features.h>

#define _A_NORMAL 0x00
#define _A_RDONLY 0x01
#define _A_HIDDEN 0x02
#define _A_SYSTEM 0x04
#define _A_VOLID 0x08
#define _A_SUBDIR 0x10
#define _A_ARCH 0x20

#define FA_NORMAL _A_NORMAL
#define FA_RDONLY _A_RDONLY
#define FA_HIDDEN _A_HIDDEN
#define FA_SYSTEM _A_SYSTEM
#define FA_LABEL _A_VOLID
#define FA_DIREC _A_SUBDIR
#define FA_ARCH _A_ARCH

struct find_t {
  unsigned long reserved;
  unsigned long size;
  unsigned long attrib;
  unsigned short wr_time, wr_date;
  char name[256];
};

struct dosdate_t {
  unsigned char day, month;
  unsigned short year;
  unsigned char dayofweek;
};

struct dostime_t {
  unsigned char hour, minute, second, hsecond;
};

struct date {
  short da_year;
  char da_day, da_mon;
};

struct time {
  unsigned char ti_min, ti_hour, ti_hund, ti_sec;
};

__BEGIN_C
unsigned _dos_findfirst(const char *, unsigned, struct find_t *);
unsigned _dos_findnext(struct find_t *);
unsigned _dos_findclose(struct find_t *);
void _dos_getdate(struct dosdate_t *);
void _dos_gettime(struct dostime_t *);
void _dos_getdrive(unsigned *);
void _dos_setdrive(unsigned, unsigned *);
unsigned _dos_getfileattr(const char *, unsigned *);
unsigned _dos_setfileattr(const char *, unsigned);
void getdate(struct date *);
void gettime(struct time *);
void delay(unsigned);
unsigned sleep(unsigned);
__END_C
