/* Borland's `random(limit)`. A program that calls `srandom` links musl's `random()`, which then
 * wins. */

#include <stdlib.h>
#include <time.h>

#include "internal.h"

int __random_below(int limit) { return (long long)rand() * limit / (RAND_MAX + 1); }
ALIAS(random, __random_below);

void __randomize(void) { srand(time(NULL)); }
ALIAS(randomize, __randomize);
