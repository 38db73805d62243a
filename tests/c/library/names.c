/* A program's own uses of names that the library has too. */

#include <io.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

FILE *log;
int eof, timezone = 4, index = 5, y1 = 6;

void itoa(int number, char *text) { sprintf(text, "#%d", number); }
static void strupr(char *text) { *text = 'X'; }
int random(int limit) { return limit; }
int round(double x) { return x + 0.5; }
int getline(void) { return 3; }
int write(char *text) { return puts(text); }

int main(void) {
  char text[20];
  itoa(12, text);
  strupr(text);
  time(NULL);
  log = stdout;
  fprintf(log, "functions: %s %d %d %d\n", text, random(7), round(1.6), getline());
  fprintf(log, "variables: %d %d %d %d\n", eof, timezone, index, y1);
  write(_itoa(8, text, 10) ? "library: whole" : "");
  return 0;
}
