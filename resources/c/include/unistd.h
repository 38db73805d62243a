#pragma once
#include <bits/folders.h>
#include <bits/handles.h>
#include <process.h>
#include <sys/types.h>

#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2

__BEGIN_C
extern char *optarg;
extern int optind, opterr, optopt;

int getopt(int, char *const[], const char *);
unsigned sleep(unsigned);
int usleep(unsigned);
__END_C
