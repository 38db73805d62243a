// The C that is no plain list of names.

import { define } from './constants';
import { namesIn } from './header';

/**
 * Compilers for OS/2 differed on whether text is `char` or `unsigned char`, and the C++ ones let
 * programs mix the two. So in C++ a parameter that is text takes any pointer. In C it is a PSZ,
 * without `const`, which agrees with the prototypes that programs repeat. A BYTE is a `char` where
 * that is unsigned, since programs subtract a PCHAR from a PBYTE.
 */
export const BASICS = `
#ifndef NULL
#ifdef __cplusplus
#define NULL 0
#else
#define NULL ((void *)0)
#endif
#endif
${['FAR', 'NEAR', 'APIENTRY', 'EXPENTRY', 'APIENTRY16', 'PASCAL16', 'CDECL16']
  .map((name) => `#undef ${name}\n#define ${name}`)
  .join('\n')}

#if defined __cplusplus || defined __CHAR_UNSIGNED__
typedef char BYTE;
#else
typedef unsigned char BYTE;
#endif

#ifdef __cplusplus
typedef const void *__pmdesk_text;
typedef void *__pmdesk_buffer;
#else
typedef char *__pmdesk_text;
typedef char *__pmdesk_buffer;
#endif

#ifndef LONGLONG_INCLUDED
#define LONGLONG_INCLUDED 1
#ifdef INCL_LONGLONG
typedef long long LONGLONG;
typedef unsigned long long ULONGLONG;
#else
#pragma pack(push, 4)
typedef struct _LONGLONG { unsigned long ulLo; long ulHi; } LONGLONG;
typedef struct _ULONGLONG { unsigned long ulLo; unsigned long ulHi; } ULONGLONG;
#pragma pack(pop)
#endif
typedef LONGLONG *PLONGLONG;
typedef ULONGLONG *PULONGLONG;
#endif`;

/** No library exports it: OS/2's linker put it into the program, with the messages bound to that. */
export const DOS_GET_MESSAGE = `
#ifdef INCL_DOSMISC
APIRET DosTrueGetMessage(PVOID, PCHAR *, ULONG, __pmdesk_buffer, ULONG, ULONG, __pmdesk_text, PULONG);
static __inline__ APIRET DosGetMessage(PCHAR *__inserts, ULONG __count, __pmdesk_buffer __buffer,
    ULONG __size, ULONG __number, __pmdesk_text __file, PULONG __length) {
  return DosTrueGetMessage(0, __inserts, __count, __buffer, __size, __number, __file, __length);
}
#endif`;

const ALWAYS_IN_EMX = `DEV DOSNMPIPES DOSRESOURCES GPIDEFAULTS GPILCIDS GPILOGCOLORTABLE
  GPIMETAFILES GPIPATHS GPIPOLYGON GPIPRIMITIVES GPIREGIONS GPISEGEDITING GPITRANSFORMS`;

/** EMX's header declares more than IBM's without being asked. */
export const EMX_SWITCHES = `
#if (defined __EMX__ || defined _OS2EMX_H) && !defined INCL_NOCOMMON
${namesIn(ALWAYS_IN_EMX)
  .map((name) => define(`INCL_${name}`))
  .join('\n')}
#endif`;
