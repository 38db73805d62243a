/* argc and argv. */

#include "dos-layer.h"

PUBLIC int _argc;
PUBLIC char **_argv;
ALIAS(__argc, _argc);
ALIAS(__argv, _argv);

static int is_blank(char c) { return c == ' ' || c == '\t'; }

/* Quotes hold blanks together. Backslashes are special only before a quote: each pair is one, and
   one that is left makes the quote a character. Returns where the argument ends. */
static const char *copy_argument(const char *from, char *to) {
  for (int is_quoted = 0; *from && (is_quoted || !is_blank(*from));) {
    size_t backslashes = strspn(from, "\\");
    if (from[backslashes] != '"') {
      *to++ = *from++;
      continue;
    }
    memset(to, '\\', backslashes / 2);
    to += backslashes / 2;
    from += backslashes + 1;
    if (backslashes % 2) *to++ = '"';
    else is_quoted = !is_quoted;
  }
  *to = 0;
  return from;
}

/* OS/2's command line is the program's name, a zero, and the arguments. */
void __make_arguments(const char *command_line) {
  const char *rest = command_line + strlen(command_line) + 1;
  size_t length = strlen(rest);
  char *text = malloc(length + 1);
  _argv = calloc(length / 2 + 3, sizeof *_argv);
  _argv[_argc++] = (char *)command_line;
  while (*(rest += strspn(rest, " \t"))) {
    rest = copy_argument(rest, text);
    _argv[_argc++] = text;
    text += strlen(text) + 1;
  }
}
