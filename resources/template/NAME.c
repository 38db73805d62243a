/* A window with a menu and a dialog. `pmdesk run --watch NAME.c` restarts it whenever you save. */

#define INCL_WIN
#define INCL_GPI
#include <os2.h>
#include <stdio.h>
#include <string.h>
#include "NAME.h"

#define CLIENT_CLASS "Client"

static HAB hab;
static char who[64] = "world";

static MRESULT EXPENTRY GreetDlgProc(HWND hwnd, ULONG msg, MPARAM mp1, MPARAM mp2)
{
    if (msg == WM_COMMAND && SHORT1FROMMP(mp1) == DID_OK) {
        if (WinQueryDlgItemText(hwnd, IDC_WHO, sizeof who, who) == 0)
            strcpy(who, "world");
    }
    return WinDefDlgProc(hwnd, msg, mp1, mp2);
}

static void Greet(HWND client)
{
    HWND frame = WinQueryWindow(client, QW_PARENT);
    char title[256];

    if (WinDlgBox(HWND_DESKTOP, frame, GreetDlgProc, NULLHANDLE, IDD_GREET, NULL) != DID_OK)
        return;
    snprintf(title, sizeof title, "NAME - %s", who);
    WinSetWindowText(frame, title);
    WinInvalidateRect(client, NULL, FALSE);
}

static void Paint(HWND client)
{
    HPS hps = WinBeginPaint(client, NULLHANDLE, NULL);
    char pattern[128], greeting[256];
    RECTL rect;

    WinLoadString(hab, NULLHANDLE, IDS_GREETING, sizeof pattern, pattern);
    snprintf(greeting, sizeof greeting, pattern, who);
    WinQueryWindowRect(client, &rect);
    WinDrawText(hps, -1, greeting, &rect, CLR_NEUTRAL, CLR_BACKGROUND,
                DT_CENTER | DT_VCENTER | DT_ERASERECT);
    WinEndPaint(hps);
}

static MRESULT EXPENTRY ClientProc(HWND hwnd, ULONG msg, MPARAM mp1, MPARAM mp2)
{
    switch (msg) {
    case WM_PAINT:
        Paint(hwnd);
        return 0;
    case WM_COMMAND:
        if (SHORT1FROMMP(mp1) == IDM_GREET)
            Greet(hwnd);
        if (SHORT1FROMMP(mp1) == IDM_EXIT)
            WinPostMsg(hwnd, WM_CLOSE, 0, 0);
        return 0;
    }
    return WinDefWindowProc(hwnd, msg, mp1, mp2);
}

int main(void)
{
    ULONG flags = FCF_STANDARD;
    HMQ hmq;
    HWND frame;
    QMSG qmsg;

    hab = WinInitialize(0);
    hmq = WinCreateMsgQueue(hab, 0);
    WinRegisterClass(hab, CLIENT_CLASS, ClientProc, CS_SIZEREDRAW, 0);
    frame = WinCreateStdWindow(HWND_DESKTOP, WS_VISIBLE, &flags, CLIENT_CLASS, "NAME", 0,
                               NULLHANDLE, ID_MAIN, NULL);

    while (WinGetMsg(hab, &qmsg, NULLHANDLE, 0, 0))
        WinDispatchMsg(hab, &qmsg);

    WinDestroyWindow(frame);
    WinDestroyMsgQueue(hmq);
    WinTerminate(hab);
    return 0;
}
