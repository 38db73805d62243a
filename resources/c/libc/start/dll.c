/* The entry of a DLL. Its copy of the library is ready before its own initialisation runs. */

#include "dos-layer.h"

/* Watcom's name for it. */
PUBLIC unsigned LibMain(unsigned module, unsigned is_ending) { return 1; }

PUBLIC ULONG _DLL_InitTerm(ULONG module, ULONG is_ending) { return LibMain(module, is_ending); }

ULONG _start_library(HMODULE module, ULONG is_ending) {
  if (!is_ending) {
    __start_library();
    __ctordtorInit();
  }
  ULONG result = _DLL_InitTerm(module, is_ending);
  if (is_ending) __end_library();
  return result;
}
