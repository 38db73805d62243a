#pragma once
#include <features.h>
#include_next <float.h>

/* The x87's control word. */
#define MCW_EM 0x003f
#define EM_INVALID 0x0001
#define EM_DENORMAL 0x0002
#define EM_ZERODIVIDE 0x0004
#define EM_OVERFLOW 0x0008
#define EM_UNDERFLOW 0x0010
#define EM_INEXACT 0x0020
#define MCW_PC 0x0300
#define PC_24 0x0000
#define PC_53 0x0200
#define PC_64 0x0300
#define MCW_RC 0x0c00
#define RC_NEAR 0x0000
#define RC_DOWN 0x0400
#define RC_UP 0x0800
#define RC_CHOP 0x0c00
#define MCW_IC 0x1000
#define IC_PROJECTIVE 0x0000
#define IC_AFFINE 0x1000
#define CW_DEFAULT (MCW_EM | PC_64 | RC_NEAR)

__BEGIN_C
unsigned _clear87(void);
unsigned _control87(unsigned, unsigned);
void _fpreset(void);
unsigned _status87(void);
__END_C
