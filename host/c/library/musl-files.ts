// What is taken from musl. The rest needs Linux, or is replaced by the OS/2 layer.

const words = (text: string) => text.trim().split(/\s+/);

/** For each folder of musl's `src`, the sources that are built, without `.c`. */
export const MUSL_SOURCES: Record<string, string[]> = {
  ctype: words(`
    __ctype_get_mb_cur_max iswalnum iswalpha iswblank iswcntrl iswctype iswdigit iswgraph
    iswlower iswprint iswpunct iswspace iswupper iswxdigit towctrans wctrans`),
  errno: words('__errno_location strerror'),
  exit: words('at_quick_exit atexit quick_exit'),
  fenv: words('__flt_rounds fenv'),
  internal: words('floatscan intscan libc shgetc'),
  locale: words(`
    __lctrans c_locale freelocale langinfo localeconv newlocale strtod_l uselocale wcscoll wcsxfrm`),
  math: words(`
    __cos __cosdf __expo2 __expo2f __fpclassify __fpclassifyf __fpclassifyl __math_divzero
    __math_divzerof __math_invalid __math_invalidf __math_oflow __math_oflowf __math_uflow
    __math_uflowf __math_xflow __math_xflowf __signbit __signbitf __sin __sindf acosh acoshl
    acosl asinf asinh asinhf asinhl asinl atan2 atan2f atan2l atanh atanhf atanhl cbrtl coshl erf
    erff erfl exp2f_data exp_data expm1 expm1f expm1l fdimf fdiml ilogb ilogbf ilogbl ldexp
    ldexpf ldexpl lgamma lgamma_r lgammaf lgammaf_r lgammal llrint llrintf llrintl llround
    llroundf llroundl log1p log1pf log1pl logb logbf logbl lrintl lround lroundf lroundl
    nearbyint nearbyintf nearbyintl nextafter nextafterf nextafterl nexttoward nexttowardf
    nexttowardl pow pow_data powf powf_data powl remainder remainderf remainderl remquo remquof
    remquol rintl scalbln scalblnf scalblnl scalbn scalbnf scalbnl signgam sinh sinhf sinhl tanhl
    tgamma tgammaf tgammal`),
  misc: words('getopt'),
  multibyte: words(`
    btowc internal mblen mbrlen mbrtowc mbsinit mbsnrtowcs mbsrtowcs mbstowcs mbtowc wcrtomb
    wcsnrtombs wcsrtombs wcstombs wctob wctomb`),
  prng: words('random'),
  search: words('lsearch'),
  stdio: words(`
    __overflow __toread __towrite __uflow asprintf clearerr feof ferror fflush fgetc fgetpos
    fgets fgetwc fgetws fileno fprintf fputc fputs fputwc fputws fread fscanf fseek fsetpos ftell
    fwide fwprintf fwrite fwscanf getc getchar getdelim getline gets getw getwc getwchar ofl_add
    perror printf putc putchar puts putw putwc putwchar rewind scanf setbuf setvbuf snprintf
    sprintf sscanf swprintf swscanf ungetc ungetwc vasprintf vfscanf vfwprintf vfwscanf vprintf
    vscanf vsnprintf vsprintf vsscanf vswprintf vswscanf vwprintf vwscanf wprintf wscanf`),
  stdlib: words('atof ecvt fcvt gcvt strtod wcstod wcstol'),
  string: words('strerror_r strndup wcsdup'),
  time: words(`
    __month_to_secs __secs_to_tm __tm_to_secs __year_to_secs asctime asctime_r ctime ctime_r difftime
    gmtime gmtime_r localtime localtime_r mktime strftime timespec_get wcsftime`),
};

/** Those that programs see, without `.h`. */
export const MUSL_HEADERS = words(`
  assert ctype errno features float inttypes iso646 limits locale math setjmp stdalign stdarg stdbool
  stddef stdint stdio stdlib stdnoreturn string strings time wchar wctype
  bits/alltypes bits/errno bits/limits bits/stdint`);
