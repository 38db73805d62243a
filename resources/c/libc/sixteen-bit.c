/* Functions of OS/2 1.x that 32-bit programs went on calling, through `_Far16` declarations of
   their own. */

#include "dos-layer.h"

/* The largest block that can be allocated. */
PUBLIC USHORT DosMemAvail(PULONG size) {
  return DosQuerySysInfo(QSV_MAXPRMEM, QSV_MAXPRMEM, size, sizeof *size);
}

PUBLIC USHORT DOSMEMAVAIL(PULONG size) __attribute__((alias("DosMemAvail")));
PUBLIC USHORT Dos16MemAvail(PULONG size) __attribute__((alias("DosMemAvail")));
PUBLIC USHORT DOS16MEMAVAIL(PULONG size) __attribute__((alias("DosMemAvail")));
