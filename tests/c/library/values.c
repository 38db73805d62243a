/* Start-up, strings, numbers and the time. Each line is a name, a colon and what was found. */

#define INCL_DOS
#include <os2.h>

#include <ctype.h>
#include <errno.h>
#include <float.h>
#include <math.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static volatile double one = 1;
static jmp_buf back;
static char text[_MAX_PATH];

static int by_value(const void *a, const void *b) { return *(int *)a - *(int *)b; }
static void on_signal(int number) { longjmp(back, number); }
static void first(void) { printf("atexit: first"); }
static void second(void) { puts("atexit before: second"); }

static ULONG APIENTRY on_fault(PEXCEPTIONREPORTRECORD report,
                               PEXCEPTIONREGISTRATIONRECORD registration, PCONTEXTRECORD context,
                               PVOID reserved) {
  if (report->ExceptionNum == XCPT_ACCESS_VIOLATION) longjmp(back, 1);
  return XCPT_CONTINUE_SEARCH;
}

static void faults(void) {
  static int count;
  EXCEPTIONREGISTRATIONRECORD registration = {NULL, on_fault};
  DosSetExceptionHandler(&registration);
  if (setjmp(back)) count++;
  if (count < 2) *(volatile int *)0 = 0;
  DosUnsetExceptionHandler(&registration);
  printf("faults survived: %d\n", count);
}

static void strings(void) {
  char drive[_MAX_DRIVE], folder[_MAX_DIR], name[_MAX_FNAME], extension[_MAX_EXT], *end;
  int numbers[] = {5, -1, 9, 3}, point, sign;
  long value;
  printf("case: %s",
         strupr(strcpy(text, "gr\x81n")) && !strcmp(text, "GR\x81N") ? "kept" : "changed");
  printf(" %d %d %d %d\n", stricmp("Abc", "aBC"), toupper(-127), toupper(EOF), !!isalpha(-127));
  printf("itoa: %s", itoa(-42, text, 10));
  printf(" %s", _ltoa(-1, text, 16));
  printf(" %s\n", strrev(ultoa(6, text, 2)));
  value = strtol(" -0x1Fz", &end, 0);
  printf("strtol: %ld %s", value, end);
  value = strtol(" -z", &end, 10);
  printf(" %ld [%s]", value, end);
  value = strtol("0,", &end, 10);
  printf(" %ld %s", value, end);
  value = strtol("99999999999", NULL, 10);
  printf(" %ld %d\n", value, errno == ERANGE);
  printf("cvt: %s", fcvt(-3.14159 * one, 2, &point, &sign));
  printf(" %d %d %s\n", point, sign, _gcvt(2.5, 5, text));
  _splitpath("c:\\a.b/name.tar.z", drive, folder, name, extension);
  _makepath(text, "d", "\\x", name, "txt");
  printf("paths: %s %s %s %s %s\n", drive, folder, name, extension, text);
  qsort(numbers, 4, sizeof *numbers, by_value);
  printf("sorted: %d %d %d %d\n", numbers[0], numbers[1], numbers[2], numbers[3]);
  memmove(strcpy(text, "abcdef") + 2, text, 3);
  printf("overlap: %s\n", text);
  printf("old formats: %Fs %hs %Ld %lf %y 100%", "far", "short", 1LL << 40, 0.5);
  puts("");
}

static void numbers(void) {
  double parsed;
  float single;
  printf("printf: %f %.0f %.2f %g %e %.17g\n", 3.14159265, 2.5, 2.675, 1e-5, 123456.789, 0.1);
  printf("limits: %.17g %g %.0f %Lf\n", DBL_MAX, DBL_MIN / 4, 1e22, (long double)1.25);
  sscanf("6.02214076e23 0.1", "%lf %f", &parsed, &single);
  printf("parsed: %d %d %d %d\n", parsed == 6.02214076e23, single == 0.1f, atof("0.3") == 0.3,
         strtod("2.2250738585072011e-308", NULL) == 2.2250738585072011e-308);
  printf("trigonometry: %.15g %.15g %.15g %.15g %.15g %.15g\n", sin(one), cos(100 * one), tan(one),
         atan2(one, -1), asin(one / 2), acos(one / 2));
  printf("powers: %.15g %.15g %.15g %.15g %.15g %.15g %.15g\n", exp(one), log(10 * one),
         log10(1000 * one), pow(10 * one, 2), pow(2 * one, 0.5), sqrt(3 * one), hypot(3 * one, 4));
  printf("hyperbolic: %.15g %.15g %.15g\n", sinh(one), cosh(one), tanh(one));
  printf("rounding: %g %g %g %g %g %g %g\n", floor(-2.5 * one), ceil(2.1 * one), round(2.5 * one),
         rint(2.5 * one), fmod(7.5 * one, 2), modf(3.25 * one, &parsed), ldexp(one, 10));
  printf("floats: %g %g %g %g %g\n", floorf(2.7f * one), roundf(2.5f * one), sinf(one),
         powf(2 * one, 3), expf(one));
  printf("long long: %lld %lld\n", (long long)(one * 1e18) / 7, (long long)(one * 1e18) % 7);
  printf("rand: %d", rand());
  printf(" %d %d %d\n", rand(), RAND_MAX, random(1));
}

static void times(void) {
  DATETIME set = {13, 45, 10, 0, 29, 2, 1996, -90};
  long now;
  DosSetDateTime(&set);
  time(&now);
  strftime(text, sizeof text, "%a %Y-%m-%d %H:%M", localtime(&now));
  printf("local: %s %d", text, mktime(localtime(&now)) == now);
  printf(" %s\n", _strdate(text));
  printf("utc: %.16s\n", asctime(gmtime(&now)));
}

void main(int argc, char **argv) {
  int each;
  atexit(first);
  atexit(second);
  printf("arguments: %d %s\n", argc, argv[0]);
  printf("macros: %d %g\n", max(4, 2), min(0.5, 2));
  putenv("Colour=red");
  printf("environment: %s", getenv("COLOUR"));
  putenv("COLOUR=");
  printf(" %d %d\n", !getenv("colour"), !!getenv("PATH"));
  strings();
  numbers();
  times();
  faults();
  signal(SIGINT, on_signal);
  each = setjmp(back);
  if (!each) raise(SIGINT);
  printf("signal: %d\n", each == SIGINT);
  exit(0);
}
