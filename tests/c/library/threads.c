/* The heap and threads. Each line is a name, a colon and what was found. */

#define INCL_DOS
#include <os2.h>

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define THREADS 3
#define SLOTS 200
#define ROUNDS 20000

static FILE *shared;
static volatile int faults[THREADS], is_done[THREADS];

static void churn(void *argument) {
  int own = (int)argument, round;
  unsigned char *blocks[SLOTS] = {0};
  unsigned sizes[SLOTS], seed = own;
  errno = 1000 + own;
  for (round = 0; round < ROUNDS; round++) {
    unsigned slot = (seed = seed * 69069 + 1) / 256 % SLOTS, size = 1 + (seed >> (15 + round % 14));
    unsigned char mark = slot + own, *old = blocks[slot];
    if (old) faults[own] += old[0] != mark || old[sizes[slot] - 1] != mark;
    blocks[slot] = realloc(old, sizes[slot] = size);
    if (old) faults[own] += blocks[slot][0] != mark;
    memset(blocks[slot], mark, size);
    if (round % 10 == 0) fprintf(shared, "%d %s %d\n", own, "between", own);
  }
  faults[own] += errno != 1000 + own;
  is_done[own] = _threadid;
}

static void APIENTRY churn_directly(ULONG own) { churn((void *)own); }

static void mistakes(void) {
  char *first = malloc(16), *second = strdup("neighbour"), *large = malloc(1 << 20), local;
  memset(first, 'x', 20);
  strcpy(large, "large");
  free(first);
  free(first);
  free(&local);
  free(second);
  free(large);
  printf("mistakes: %s %s %d", second, large, malloc(16) != malloc(16));
  printf(" %d %d\n", !malloc(-1), !calloc(1 << 16, 1 << 16));
}

int main(void) {
  int own, last, lines = 0;
  TID third;
  shared = tmpfile();
  _beginthread(churn, NULL, 16384, (void *)0);
  _beginthread(churn, 16384, (void *)1);
  DosCreateThread(&third, churn_directly, 2, 0, 16384);
  while (!is_done[0] || !is_done[1] || !is_done[2]) DosSleep(10);
  rewind(shared);
  while (fscanf(shared, "%d between %d", &own, &last) == 2 && own == last) lines++;
  printf("faults: %d %d %d\n", faults[0], faults[1], faults[2]);
  printf("threads: %d %d\n", _gettid(), is_done[2] == third);
  printf("whole lines: %d\n", lines);
  mistakes();
  return 0;
}
