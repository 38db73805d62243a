// What os2def.h says that is no plain list of names.

/**
 * Compilers for OS/2 differed on whether text is `char` or `unsigned char`, and the C++ ones let
 * programs mix the two. So in C++ a parameter that is text takes any pointer.
 */
export const BASICS = `
#ifndef NULL
#ifdef __cplusplus
#define NULL 0L
#else
#define NULL ((void *)0)
#endif
#endif
${['FAR', 'NEAR', 'APIENTRY', 'EXPENTRY', 'APIENTRY16', 'PASCAL16', 'CDECL16']
  .map((name) => `#undef ${name}\n#define ${name}`)
  .join('\n')}

#ifdef __cplusplus
typedef char BYTE;
typedef const void *__pmdesk_text;
typedef void *__pmdesk_buffer;
#else
typedef unsigned char BYTE;
typedef const char *__pmdesk_text;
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
