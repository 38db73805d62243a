/* Starting other programs. There is no command interpreter. */

#include <io.h>
#include <process.h>

#include "dos-layer.h"

PUBLIC int _getpid(void) {
  PTIB thread;
  PPIB process;
  DosGetInfoBlocks(&thread, &process);
  return process->pib_ulpid;
}
PLAIN(getpid);

static int find_program(const char *name, int searches, char *found) {
  char file[strlen(name) + sizeof ".EXE"], extension[_MAX_EXT];
  _splitpath(name, NULL, NULL, NULL, extension);
  strcat(strcpy(file, name), *extension ? "" : ".EXE");
  if (searches && !strpbrk(name, ":\\/")) _searchenv(file, "PATH", found);
  else if (_access(file, F_OK) || !_fullpath(found, file, _MAX_PATH)) *found = 0;
  return *found ? 0 : __fail(ENOENT);
}

/* The first string and a zero, the others with `separator` between them, and two zeros. */
static char *join(char *const strings[], char separator) {
  size_t size = 3;
  for (int index = 0; strings[index]; index++) size += strlen(strings[index]) + 1;
  char *joined = calloc(size, 1), *end = joined;
  for (int index = 0; joined && strings[index]; index++) {
    if (index) *end++ = index == 1 ? 0 : separator;
    end += strlen(strcpy(end, strings[index]));
  }
  return joined;
}

static int spawn(int mode, const char *name, char *const arguments[], char *const environment[],
                 int searches) {
  char path[_MAX_PATH], failed[_MAX_PATH];
  RESULTCODES codes = {0};
  if (mode < P_WAIT || mode > P_DETACH) return __fail(EINVAL);
  if (find_program(name, searches, path)) return -1;
  char *line = join(arguments, ' '), *variables = join(environment ? environment : _environ, 0);
  ULONG how = mode == P_WAIT ? EXEC_SYNC : mode == P_DETACH ? EXEC_BACKGROUND : EXEC_ASYNC;
  APIRET result = ERROR_NOT_ENOUGH_MEMORY;
  if (line && variables)
    result = DosExecPgm(failed, sizeof failed, how, line, variables, &codes, path);
  free(line);
  free(variables);
  if (__check(result)) return -1;
  if (mode == P_OVERLAY) exit(0);
  return mode == P_WAIT ? codes.codeResult : codes.codeTerminate;
}

/* Arguments lie on the stack as an array does, with the environment after their null. */
#define LIST(first) ((char **)__builtin_frame_address(0) + 2 + (first))

static char **environment_after(char **arguments) {
  while (*arguments) arguments++;
  return (char **)arguments[1];
}

PUBLIC int _spawnv(int mode, const char *name, char *const arguments[]) {
  return spawn(mode, name, arguments, NULL, 0);
}
PUBLIC int _spawnvp(int mode, const char *name, char *const arguments[]) {
  return spawn(mode, name, arguments, NULL, 1);
}

PUBLIC int _spawnve(int mode, const char *name, char *const arguments[],
                    char *const environment[]) {
  return spawn(mode, name, arguments, environment, 0);
}

PUBLIC int _spawnvpe(int mode, const char *name, char *const arguments[],
                     char *const environment[]) {
  return spawn(mode, name, arguments, environment, 1);
}

PUBLIC int _spawnl(int mode, const char *name, const char *first, ...) {
  return spawn(mode, name, LIST(2), NULL, 0);
}
PUBLIC int _spawnlp(int mode, const char *name, const char *first, ...) {
  return spawn(mode, name, LIST(2), NULL, 1);
}

PUBLIC int _spawnle(int mode, const char *name, const char *first, ...) {
  return spawn(mode, name, LIST(2), environment_after(LIST(2)), 0);
}

PUBLIC int _spawnlpe(int mode, const char *name, const char *first, ...) {
  return spawn(mode, name, LIST(2), environment_after(LIST(2)), 1);
}

PUBLIC int _execv(const char *name, char *const arguments[]) {
  return spawn(P_OVERLAY, name, arguments, NULL, 0);
}
PUBLIC int _execvp(const char *name, char *const arguments[]) {
  return spawn(P_OVERLAY, name, arguments, NULL, 1);
}
PUBLIC int _execl(const char *name, const char *first, ...) {
  return spawn(P_OVERLAY, name, LIST(1), NULL, 0);
}
PUBLIC int _execlp(const char *name, const char *first, ...) {
  return spawn(P_OVERLAY, name, LIST(1), NULL, 1);
}

PLAIN(spawnv);
PLAIN(spawnvp);
PLAIN(spawnve);
PLAIN(spawnvpe);
PLAIN(spawnl);
PLAIN(spawnlp);
PLAIN(spawnle);
PLAIN(spawnlpe);
PLAIN(execv);
PLAIN(execvp);
PLAIN(execl);
PLAIN(execlp);

/* The command's first word must name a program. */
PUBLIC int system(const char *command) {
  if (!command) return 0;
  char copy[strlen(command) + 1];
  char *name = strcpy(copy, command + strspn(command, " \t"));
  const char *ends = *name == '"' ? "\"" : " \t";
  if (*name == '"') name++;
  char *rest = name + strcspn(name, ends);
  if (*rest) *rest++ = 0;
  return spawn(P_WAIT, name, (char *[]){name, rest, NULL}, NULL, 1);
}
