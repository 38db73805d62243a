/* A DDE client of the bundled quote server: `pmdesk run quoteserver ticker.c`. */

#define INCL_DOSMEMMGR
#define INCL_WIN
#include <os2.h>
#include <stdio.h>
#include "blocks.h"
#include "ticker.h"

#define WM_CONNECT WM_USER

static HWND server = NULLHANDLE;

static void Say(HWND dialog, const char *status)
{
    WinSetDlgItemText(dialog, IDC_STATUS, (PSZ)status);
}

/* Each server's WM_DDE_INITIATEACK has arrived when WinDdeInitiate returns. */
static BOOL Connect(HWND dialog)
{
    CONVCONTEXT context = { sizeof context };

    if (!server)
        WinDdeInitiate(dialog, "Quotes", "Prices", &context);
    Say(dialog, server ? "Connected." : "No quote server is running.");
    return server != NULLHANDLE;
}

static void Command(HWND dialog, USHORT id)
{
    char symbol[32], price[32];

    if (!Connect(dialog))
        return;
    WinQueryDlgItemText(dialog, IDC_SYMBOL, sizeof symbol, symbol);
    WinQueryDlgItemText(dialog, IDC_PRICE, sizeof price, price);
    switch (id) {
    case IDC_ASK:
        PostBlock(server, dialog, WM_DDE_REQUEST, symbol, NULL, 0);
        break;
    case IDC_FOLLOW:
        PostBlock(server, dialog, WM_DDE_ADVISE, symbol, NULL, 0);
        break;
    case IDC_SET:
        PostBlock(server, dialog, WM_DDE_POKE, symbol, price, 0);
        break;
    case IDC_PAUSE:
        PostBlock(server, dialog, WM_DDE_EXECUTE, "", "[Pause]", 0);
        break;
    }
}

static void ShowQuote(HWND dialog, PDDESTRUCT block)
{
    const char *symbol = (const char *)DDES_PSZITEMNAME(block);
    char price[32], line[96];

    ReadBlock(block, price, sizeof price);
    snprintf(line, sizeof line, "%s %s %s", symbol,
             block->fsStatus & DDE_FRESPONSE ? "costs" : "has moved to", price);
    WinSetDlgItemText(dialog, IDC_QUOTE, line);
    if (block->fsStatus & DDE_FACKREQ)
        PostBlock(server, dialog, WM_DDE_ACK, symbol, NULL, DDE_FACK);
}

static void HangUp(HWND dialog)
{
    if (server)
        WinDdePostMsg(server, dialog, WM_DDE_TERMINATE, NULL, 0);
    server = NULLHANDLE;
}

static MRESULT EXPENTRY TickerProc(HWND dialog, ULONG msg, MPARAM mp1, MPARAM mp2)
{
    PDDESTRUCT block = PVOIDFROMMP(mp2);

    switch (msg) {
    case WM_INITDLG:
        WinPostMsg(dialog, WM_CONNECT, 0, 0);
        return MRFROMLONG(FALSE);
    case WM_CONNECT:
        Connect(dialog);
        return 0;
    case WM_COMMAND:
        if (SHORT1FROMMP(mp1) == DID_CANCEL)
            break;
        Command(dialog, SHORT1FROMMP(mp1));
        return 0;
    case WM_DDE_INITIATEACK:
        if (server)
            WinDdePostMsg(HWNDFROMMP(mp1), dialog, WM_DDE_TERMINATE, NULL, 0);
        else
            server = HWNDFROMMP(mp1);
        /* The default procedure frees the DDEINIT. */
        WinDefDlgProc(dialog, msg, mp1, mp2);
        return MRFROMLONG(TRUE);
    case WM_DDE_DATA:
        ShowQuote(dialog, block);
        DosFreeMem(block);
        return 0;
    case WM_DDE_ACK:
        Say(dialog, block->fsStatus & DDE_FACK ? "The server agrees." : "The server refuses.");
        DosFreeMem(block);
        return 0;
    case WM_DDE_TERMINATE:
        if (HWNDFROMMP(mp1) == server) {
            HangUp(dialog);
            Say(dialog, "The server has gone.");
        }
        break;
    case WM_DESTROY:
        HangUp(dialog);
        break;
    }
    return WinDefDlgProc(dialog, msg, mp1, mp2);
}

int main(void)
{
    HAB hab = WinInitialize(0);
    HMQ hmq = WinCreateMsgQueue(hab, 0);
    ULONG result = WinDlgBox(HWND_DESKTOP, NULLHANDLE, TickerProc, NULLHANDLE, IDD_TICKER, NULL);

    WinDestroyMsgQueue(hmq);
    WinTerminate(hab);
    return result == DID_ERROR;
}
