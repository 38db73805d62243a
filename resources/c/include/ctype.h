#pragma once
#include_next <ctype.h>

#undef _tolower
#undef _toupper
#undef isascii

__BEGIN_C
__BOTH(int, isascii, (int));
__BOTH(int, toascii, (int));
int _iscsym(int);
int _iscsymf(int);
int _tolower(int);
int _toupper(int);
__END_C
