/* What libc++'s locales need of POSIX, which the C headers leave out. */
#pragma once

#include <locale.h>
#include <stdarg.h>
#include <time.h>
#include <wchar.h>
#include <wctype.h>
#define __NEED_locale_t
#include <bits/alltypes.h>

#ifndef LC_ALL_MASK
#define LC_CTYPE_MASK (1 << LC_CTYPE)
#define LC_NUMERIC_MASK (1 << LC_NUMERIC)
#define LC_TIME_MASK (1 << LC_TIME)
#define LC_COLLATE_MASK (1 << LC_COLLATE)
#define LC_MONETARY_MASK (1 << LC_MONETARY)
#define LC_MESSAGES_MASK (1 << LC_MESSAGES)
#define LC_ALL_MASK 0x7fffffff
#endif

extern "C" {
locale_t newlocale(int, const char *, locale_t), uselocale(locale_t);
void freelocale(locale_t);

float strtof_l(const char *, char **, locale_t);
double strtod_l(const char *, char **, locale_t);
long double strtold_l(const char *, char **, locale_t);
int isdigit_l(int, locale_t), isxdigit_l(int, locale_t);
int tolower_l(int, locale_t), toupper_l(int, locale_t);
int strcoll_l(const char *, const char *, locale_t);
size_t strxfrm_l(char *, const char *, size_t, locale_t);
size_t strftime_l(char *, size_t, const char *, const struct tm *, locale_t);

int iswalpha_l(wint_t, locale_t), iswblank_l(wint_t, locale_t), iswcntrl_l(wint_t, locale_t);
int iswdigit_l(wint_t, locale_t), iswlower_l(wint_t, locale_t), iswprint_l(wint_t, locale_t);
int iswpunct_l(wint_t, locale_t), iswspace_l(wint_t, locale_t), iswupper_l(wint_t, locale_t);
int iswxdigit_l(wint_t, locale_t), iswctype_l(wint_t, wctype_t, locale_t);
wint_t towlower_l(wint_t, locale_t), towupper_l(wint_t, locale_t);
int wcscoll_l(const wchar_t *, const wchar_t *, locale_t);
size_t wcsxfrm_l(wchar_t *, const wchar_t *, size_t, locale_t);

int vasprintf(char **, const char *, va_list);
size_t mbsnrtowcs(wchar_t *, const char **, size_t, size_t, mbstate_t *);
size_t wcsnrtombs(char *, const wchar_t **, size_t, size_t, mbstate_t *);
}

#include_next <__locale_dir/locale_base_api/musl.h>
