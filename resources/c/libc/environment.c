/* The environment. Names match in any letter case. */

#include "dos-layer.h"

PUBLIC char **_environ;
PLAIN(environ);

static size_t count;
static volatile int lock;

/* `block` is OS/2's: strings one after the other, and an empty one. */
void __make_environment(char *block) {
  for (char *each = block; *each; each += strlen(each) + 1) count++;
  char **next = _environ = calloc(count + 1, sizeof *_environ);
  for (char *each = block; *each; each += strlen(each) + 1) *next++ = each;
}

/* The variable's place, or that of the final null. */
static char **place_of(const char *name, size_t length) {
  char **each = _environ;
  while (*each && (_strnicmp(*each, name, length) || (*each)[length] != '=')) each++;
  return each;
}

PUBLIC char *getenv(const char *name) {
  size_t length = strlen(name);
  __lock(&lock);
  char *found = *place_of(name, length);
  __unlock(&lock);
  return found ? found + length + 1 : NULL;
}

/* The old list is kept, since main has it as an argument. */
static int append(char *setting) {
  char **longer = calloc(count + 2, sizeof *longer);
  if (!longer) return -1;
  memcpy(longer, _environ, count * sizeof *longer);
  longer[count++] = setting;
  _environ = longer;
  return 0;
}

/* "NAME=" removes the variable. */
PUBLIC int _putenv(const char *setting) {
  size_t length = strcspn(setting, "=");
  if (!length || !setting[length]) return __fail(EINVAL);
  char *copy = setting[length + 1] ? _strdup(setting) : NULL;
  if (setting[length + 1] && !copy) return -1;
  int result = 0;
  __lock(&lock);
  char **place = place_of(setting, length);
  if (*place && copy) *place = copy;
  else if (*place) memmove(place, place + 1, (_environ + count-- - place) * sizeof *place);
  else if (copy) result = append(copy);
  __unlock(&lock);
  return result;
}
PLAIN(putenv);

PUBLIC int setenv(const char *name, const char *value, int replaces) {
  if (!replaces && getenv(name)) return 0;
  char setting[strlen(name) + strlen(value) + 2];
  return _putenv(strcat(strcat(strcpy(setting, name), "="), value));
}

PUBLIC int unsetenv(const char *name) {
  char setting[strlen(name) + 2];
  return _putenv(strcat(strcpy(setting, name), "="));
}
