/* The blocks of shared memory that DDE messages carry. */

/* Posts an item's name, with `text` unless that is NULL. */
BOOL PostBlock(HWND to, HWND from, ULONG msg, const char *item, const char *text, USHORT status);

/* Copies a block's text, which need not end in a zero. */
void ReadBlock(PDDESTRUCT block, char *text, ULONG size);
