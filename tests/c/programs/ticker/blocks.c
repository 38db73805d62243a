#define INCL_DOSMEMMGR
#define INCL_WIN
#include <os2.h>
#include <string.h>
#include "blocks.h"

BOOL PostBlock(HWND to, HWND from, ULONG msg, const char *item, const char *text, USHORT status)
{
    ULONG itemSize = strlen(item) + 1;
    ULONG textSize = text ? strlen(text) + 1 : 0;
    PDDESTRUCT block;

    if (DosAllocSharedMem((PPVOID)&block, NULL, sizeof *block + itemSize + textSize,
                          PAG_COMMIT | PAG_READ | PAG_WRITE | OBJ_GIVEABLE))
        return FALSE;
    block->cbData = textSize;
    block->fsStatus = status;
    block->usFormat = DDEFMT_TEXT;
    block->offszItemName = sizeof *block;
    block->offabData = sizeof *block + itemSize;
    memcpy(DDES_PSZITEMNAME(block), item, itemSize);
    if (text)
        memcpy(DDES_PABDATA(block), text, textSize);

    /* PM frees a block that it has delivered. */
    if (WinDdePostMsg(to, from, msg, block, DDEPM_RETRY))
        return TRUE;
    DosFreeMem(block);
    return FALSE;
}

void ReadBlock(PDDESTRUCT block, char *text, ULONG size)
{
    ULONG length = block->cbData < size ? block->cbData : size - 1;

    memcpy(text, DDES_PABDATA(block), length);
    text[length] = '\0';
}
