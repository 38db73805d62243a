/* Setting the library up, and ending it. */

#include "dos-layer.h"

typedef void (*Function)(void);

extern Function __init_array_start[], __init_array_end[], __fini_array_start[], __fini_array_end[];
void __funcs_on_exit(void);
void __make_environment(char *);

void *__dso_handle = &__dso_handle;
PUBLIC unsigned char _osmajor, _osminor;

static int skips_flushing;

/* Any module can end the program with DosExit, and this one's files must be whole then too. */
static void APIENTRY on_exit_list(ULONG reason) {
  if (!skips_flushing) __flush_at_exit();
  __close_temporary_files();
  DosExitList(EXLST_EXIT, 0);
}

void __start_library(void) {
  static int is_started;
  if (is_started++) return;
  PTIB thread;
  PPIB process;
  ULONG version[2];
  DosGetInfoBlocks(&thread, &process);
  DosQuerySysInfo(QSV_VERSION_MAJOR, QSV_VERSION_MINOR, version, sizeof version);
  _osmajor = version[0];
  _osminor = version[1];
  __make_environment(process->pib_pchenv);
  __start_clock();
  DosExitList(EXLST_ADD | 0xff00, on_exit_list);
}

PUBLIC void __ctordtorInit(void) {
  static int has_run;
  if (has_run++) return;
  for (Function *each = __init_array_start; each < __init_array_end; each++) (*each)();
}

PUBLIC void __ctordtorTerm(void) {
  static int has_run;
  if (has_run) return;
  __funcs_on_exit();
  has_run = 1;
  for (Function *each = __fini_array_end; each > __fini_array_start;) (*--each)();
}

void __end_library(void) {
  __ctordtorTerm();
  __flush_at_exit();
}

PUBLIC int _CRT_init(void) {
  __start_library();
  return 0;
}
ALIAS(_rmem_init, _CRT_init);

PUBLIC void _CRT_term(void) { __end_library(); }
ALIAS(_rmem_term, _CRT_term);

PUBLIC void _Exit(int code) {
  skips_flushing = 1;
  for (;;) DosExit(EXIT_PROCESS, code);
}
ALIAS(_exit, _Exit);

PUBLIC void exit(int code) {
  __end_library();
  for (;;) DosExit(EXIT_PROCESS, code);
}
