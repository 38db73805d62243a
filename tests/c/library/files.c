/* Streams, handles and folders. Each line is a name, a colon and what was found. */

#include <direct.h>
#include <dirent.h>
#include <dos.h>
#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <process.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/utime.h>

#define LINES 3000

static char text[_MAX_PATH];

static void save(const char *mode, const char *contents) {
  FILE *file = fopen("a.txt", mode);
  fputs(contents, file);
  fclose(file);
}

static void show_byte(int c) { printf(c < ' ' ? "^%c" : "%c", c < ' ' ? c + '@' : c); }

static void show(const char *name, const char *mode) {
  FILE *file = fopen("A.TXT", mode);
  int c;
  printf("%s: ", name);
  while ((c = getc(file)) != EOF) show_byte(c);
  puts("");
  fclose(file);
}

/* The lines differ in length, so that some CR LF lies across the end of a buffer. */
static void positions(void) {
  static long starts[LINES];
  FILE *file = fopen("long.txt", "w+");
  int line, number, wrong = 0;
  for (line = 0; line < LINES; line++) {
    starts[line] = ftell(file);
    fprintf(file, "%*d\n", line % 23, line);
  }
  rewind(file);
  for (line = 0; fgets(text, sizeof text, file); line++)
    wrong += atoi(text) != line || strchr(text, '\r');
  printf("positions: %d", line);
  rewind(file);
  for (line = 0; line < LINES; line++) {
    wrong += ftell(file) != starts[line];
    fgets(text, sizeof text, file);
  }
  for (line = LINES - 1; line >= 0; line -= 7) {
    fseek(file, starts[line], SEEK_SET);
    wrong += fscanf(file, "%d", &number) != 1 || number != line;
  }
  printf(" %d\n", wrong);
  fclose(file);
}

static void streams(void) {
  FILE *file;
  save("w", "a\nb\n");
  show("written", "rb");
  save("wb",
       "a\r\nb\rc\n\r\r\nd\x1a"
       "e");
  show("read", "rt");
  save("wb", "a\r\n\x1a");
  save("a", "b\n");
  show("appended", "rb");
  file = fopen("a.txt", "r+");
  fgets(text, sizeof text, file);
  fseek(file, 0, SEEK_CUR);
  fputc('B', file);
  fclose(file);
  show("updated", "r");
  printf("closed again: %d %d\n", fclose(file), fclose(NULL));
  printf("no file: %d\n", fprintf(NULL, "lost"));
  file = fopen("none\\a.txt", "r");
  printf("missing: %d %s\n", !file, strerror(errno));
  file = tmpfile();
  fputs("kept", file);
  rewind(file);
  printf("temporary: %s\n", fgets(text, sizeof text, file));
  fclose(file);
  freopen("a.txt", "r", stdin);
  printf("reopened: %c %d\n", getchar(), fileno(stdin));
}

static void handles(void) {
  int handle = open("b.txt", O_RDWR | O_CREAT | O_TRUNC, S_IREAD | S_IWRITE);
  printf("handle: %d", write(handle, "a\nb\n", 4));
  printf(" %ld ", filelength(handle));
  lseek(handle, 0, SEEK_SET);
  while (!eof(handle) && read(handle, text, 1) == 1) show_byte(*text);
  printf(" %d", setmode(handle, O_BINARY) == O_TEXT);
  chsize(handle, 3);
  lseek(handle, 0, SEEK_SET);
  printf(" %d", read(handle, text, 100));
  close(handle);
  printf(" %d\n", open("b.txt", O_WRONLY | O_CREAT | O_EXCL, S_IWRITE) < 0 && errno == EEXIST);
}

static void folders(void) {
  struct utimbuf times = {800000000, 800000000};
  struct stat status;
  struct find_t found;
  struct dirent *entry;
  DIR *folder;
  printf("mkdir: %d", mkdir("sub"));
  printf(" %d\n", mkdir("SUB", 0777) < 0 && errno == EEXIST);
  rename("b.txt", "sub/c.txt");
  chdir("sub");
  printf("cwd: %s", getcwd(text, sizeof text));
  printf(" %s %d\n", _fullpath(text, "..\\x.y", sizeof text), _getdrive());
  utime("c.txt", &times);
  chmod("c.txt", S_IREAD);
  stat("C.TXT", &status);
  printf("stat: %ld %ld %d %d", status.st_size, status.st_mtime, S_ISREG(status.st_mode),
         access("c.txt", W_OK));
  stat("d:\\", &status);
  printf(" %d\nlisted:", S_ISDIR(status.st_mode));
  for (folder = opendir("."); (entry = readdir(folder));)
    if (*entry->d_name != '.') printf(" %s", entry->d_name);
  closedir(folder);
  _dos_findfirst("*.TXT", _A_NORMAL, &found);
  printf(" %s %d\n", found.name, !!_dos_findnext(&found));
  chmod("c.txt", S_IREAD | S_IWRITE);
  chdir("..");
  printf("removed: %d", remove("sub\\c.txt"));
  printf(" %d\n", rmdir("sub"));
}

int main(int argc, char **argv) {
  int child;
  if (argc > 2) printf("arguments: [%s] [%s]\n", argv[2], argv[3]);
  if (argc > 1) return atoi(argv[1]) + argc;
  streams();
  positions();
  handles();
  folders();
  child = spawnl(P_WAIT, argv[0], argv[0], "10", "\"a  b\"", "c:\\d", NULL);
  printf("spawned: %d %d %d\n", child, system("files 20"), system("dir"));
  fputs("never closed\n", fopen("left.txt", "w"));
  return 0;
}
