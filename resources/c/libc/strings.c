/* What OS/2's compilers added to <string.h>. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "internal.h"

char *strtok_r(char *, const char *, char **);

PUBLIC int _memicmp(const void *first, const void *second, size_t size) {
  const unsigned char *a = first, *b = second;
  for (; size; size--, a++, b++)
    if (tolower(*a) != tolower(*b)) return tolower(*a) - tolower(*b);
  return 0;
}
PLAIN(memicmp);

PUBLIC int _strnicmp(const char *first, const char *second, size_t size) {
  const unsigned char *a = (const void *)first, *b = (const void *)second;
  for (; size; size--, a++, b++)
    if (!*a || tolower(*a) != tolower(*b)) return tolower(*a) - tolower(*b);
  return 0;
}
PLAIN(strnicmp);
ALIAS(_strncmpi, _strnicmp);
ALIAS(strncmpi, _strnicmp);

PUBLIC int _stricmp(const char *first, const char *second) { return _strnicmp(first, second, -1); }
PLAIN(stricmp);
ALIAS(_strcmpi, _stricmp);
ALIAS(strcmpi, _stricmp);

PUBLIC char *_strupr(char *text) {
  for (char *each = text; *each; each++) *each = toupper(*each);
  return text;
}
PLAIN(strupr);

PUBLIC char *_strlwr(char *text) {
  for (char *each = text; *each; each++) *each = tolower(*each);
  return text;
}
PLAIN(strlwr);

PUBLIC char *_strrev(char *text) {
  for (char *left = text, *right = text + strlen(text); left < --right; left++) {
    char kept = *left;
    *left = *right;
    *right = kept;
  }
  return text;
}
PLAIN(strrev);

PUBLIC char *_strnset(char *text, int c, size_t size) {
  for (char *each = text; size && *each; size--) *each++ = c;
  return text;
}
PLAIN(strnset);

PUBLIC char *_strset(char *text, int c) { return _strnset(text, c, -1); }
PLAIN(strset);

PUBLIC char *_strdup(const char *text) {
  char *copy = text ? malloc(strlen(text) + 1) : NULL;
  return copy ? strcpy(copy, text) : NULL;
}
PLAIN(strdup);

/* Each thread has its own place in the text. */
PUBLIC char *strtok(char *text, const char *separators) {
  return strtok_r(text, separators, &__thread_data()->next_token);
}

PUBLIC void _swab(const void *from, void *to, int size) {
  for (int at = 0; at + 1 < size; at += 2) {
    char first = ((const char *)from)[at];
    ((char *)to)[at] = ((const char *)from)[at + 1];
    ((char *)to)[at + 1] = first;
  }
}
PLAIN(swab);
