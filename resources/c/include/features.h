/* musl declares only ISO C, unless the program asks for more. */
#pragma once

#pragma push_macro("__STRICT_ANSI__")
#undef __STRICT_ANSI__
#define __STRICT_ANSI__ 1
#include_next <features.h>
#pragma pop_macro("__STRICT_ANSI__")

#ifdef __cplusplus
#define __BEGIN_C extern "C" {
#define __END_C }
#else
#define __BEGIN_C
#define __END_C
#endif

/* Declares a function with a leading underscore and without. */
#define __BOTH(type, name, parameters) \
  type _##name parameters;             \
  type name parameters
