/* The entry of an executable. */

#include "dos-layer.h"

int main(int, char **, char **);

void _start(HMODULE module, ULONG reserved, char *environment, char *command_line) {
  __start_library();
  __make_arguments(command_line);
  __ctordtorInit();
  exit(main(_argc, _argv, _environ));
}
