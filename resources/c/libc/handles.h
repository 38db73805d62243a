/* What the library knows of a file handle, beyond what OS/2 does. One from DosOpen is in text mode.
 */
#pragma once

#include <fcntl.h>
#include <io.h>
#include <share.h>
#include <sys/stat.h>

#include "dos-layer.h"

struct handle {
  char is_binary, appends;
  /* A byte that was read too early from what cannot seek. */
  char has_next, next;
  /* The file to delete when it is closed. */
  char *temporary;
};

/* What is no handle gets a record that means nothing, and then an error from OS/2. */
struct handle *__handle(int number);
