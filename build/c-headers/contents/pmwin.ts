import type { Header } from '../header';

// prettier-ignore
export const PMWIN: Header = {
  needs: 'os2def',
  parts: [
    {
      marks: 'WIN_INCLUDED',
      constants: {
        MPARAM: 'MPVOID',
        HWND: 'HWND_*',
        PSZ: `
          WC_APPSTAT WC_BUTTON WC_CIRCULARSLIDER WC_COMBOBOX WC_CONTAINER WC_DBE_KKPOPUP
          WC_ENTRYFIELD WC_FRAME WC_KBDSTAT WC_LISTBOX WC_MENU WC_MLE WC_MMPMFIRST WC_MMPMLAST
          WC_NOTEBOOK WC_PECIC WC_PENFIRST WC_PENLAST WC_PRISTDDLGFIRST WC_PRISTDDLGLAST
          WC_PUBSTDDLGFIRST WC_PUBSTDDLGLAST WC_SCROLLBAR WC_SLIDER WC_SPINBUTTON WC_STATIC
          WC_TITLEBAR WC_VALUESET`,
        long: 'AWP_* CS_* WS_*',
        int: 'DBM_* DB_* DT_* EAF_* QW_* SWP_* WM_VRNDISABLED WM_VRNENABLED',
      },
      macros: `
        CHAR1FROMMP CHAR2FROMMP CHAR3FROMMP CHAR4FROMMP HWNDFROMMP LONGFROMMP LONGFROMMR
        MPFROM2SHORT MPFROMCHAR MPFROMHWND MPFROMLONG MPFROMP MPFROMSH2CH MPFROMSHORT MRFROM2SHORT
        MRFROMLONG MRFROMP MRFROMSHORT PVOIDFROMMP PVOIDFROMMR SHORT1FROMMP SHORT1FROMMR
        SHORT2FROMMP SHORT2FROMMR`,
      types: {
        LHANDLE: 'HACCEL',
        HMODULE: 'HLIB',
        PHMODULE: 'PHLIB',
      },
      pointers: 'PFNWP PSWP',
      callbacks: { FNWP: 'MRESULT (HWND, ULONG, MPARAM, MPARAM)' },
      structs: 'SWP',
      includes: 'pmshl',
      functions: `
        WinCreateWindow WinDrawBitmap WinDrawBorder WinDrawText WinEnableWindow
        WinEnableWindowUpdate WinInvalidateRect WinInvalidateRegion WinInvertRect WinIsChild
        WinIsWindow WinIsWindowEnabled WinIsWindowVisible WinLoadMessage WinLoadString
        WinMultWindowFromIDs WinQueryDesktopWindow WinQueryObjectWindow WinQueryVisibleRegion
        WinQueryWindow WinQueryWindowPos WinQueryWindowProcess WinQueryWindowText
        WinQueryWindowTextLength WinSetMultWindowPos WinSetOwner WinSetParent
        WinSetVisibleRegionNotify WinSetWindowPos WinSetWindowText WinUpdateWindow WinWindowFromID`,
    },
    { when: 'WIN | WINCOMMON', switches: 'WINWINDOWMGR' },
    {
      when: 'WIN',
      switches: `
        WINACCELERATORS WINATOM WINBIDI WINBUTTONS WINCLIPBOARD WINCOUNTRY WINCURSORS WINDDE
        WINDESKTOP WINDIALOGS WINFRAMECTLS WINFRAMEMGR WINHEAP WINHELP WINHOOKS WININPUT
        WINLISTBOXES WINLOAD WINMENUS WINMESSAGEMGR WINMLE WINPALETTE WINPOINTERS WINPROGRAMLIST
        WINRECTANGLES WINSCROLLBARS WINSEI WINSHELLDATA WINSTATICS WINSTDDLGS WINSWITCHLIST WINSYS
        WINTHUNKAPI WINTIMER WINTRACKRECT WINTYPES`,
    },
    { when: 'WIN | WINMLE & !WINENTRYFIELDS', switches: 'WINENTRYFIELDS' },
    { when: 'ERRORS | WIN', switches: 'WINERRORS' },
    {
      when: 'WINWINDOWMGR | !NOCOMMON',
      constants: { int: 'PSF_* QV_* SW_*' },
      pointers: 'PQVERSDATA',
      ownStructs: { QVERSDATA: 'USHORT environment, USHORT version' },
      functions: `
        WinBeginPaint WinDefWindowProc WinDestroyWindow WinEndPaint WinFillRect WinGetClipPS
        WinGetPS WinInitialize WinIsWindowShowing WinOpenWindowDC WinQueryAnchorBlock
        WinQueryVersion WinQueryWindowRect WinRegisterClass WinReleasePS WinScrollWindow
        WinSetActiveWindow WinShowWindow WinTerminate`,
    },
    {
      when: 'WINWINDOWMGR',
      constants: { int: 'QCP_* QCRGN_* QWL_* QWP_PFNWP QWS_* WM_QUERYCONVERTPOS' },
      types: { LHANDLE: 'HENUM' },
      pointers: 'PCLASSINFO PCREATESTRUCT',
      structs: 'CLASSINFO CREATESTRUCT',
      functions: `
        WinBeginEnumWindows WinEndEnumWindows WinExcludeUpdateRegion WinGetNextWindow WinGetScreenPS
        WinIsThreadActive WinLockVisRegions WinLockWindowUpdate WinMapWindowPoints
        WinQueryActiveWindow WinQueryClassInfo WinQueryClassName WinQueryClipRegion
        WinQuerySysModalWindow WinQueryUpdateRect WinQueryUpdateRegion WinQueryWindowDC
        WinQueryWindowPtr WinQueryWindowULong WinQueryWindowUShort WinSetClipRegion
        WinSetSysModalWindow WinSetWindowBits WinSetWindowPtr WinSetWindowULong WinSetWindowUShort
        WinSubclassWindow WinValidateRect WinValidateRegion WinWindowFromDC WinWindowFromPoint`,
    },
    {
      when: 'WINMESSAGEMGR | !NOCOMMON',
      constants: {
        int: `
          CMDSRC_* PM_NOREMOVE PM_REMOVE RUM_* SMD_* SSM_* WM_ACTIVATE WM_ADJUSTWINDOWPOS
          WM_APPTERMINATENOTIFY WM_CALCVALIDRECTS WM_CLOSE WM_COMMAND WM_CONTROL WM_CONTROLPOINTER
          WM_CREATE WM_DESTROY WM_DRAWITEM WM_ENABLE WM_HELP WM_HELPBASE WM_HELPTOP WM_HITTEST
          WM_HSCROLL WM_INITDLG WM_INITMENU WM_MATCHMNEMONIC WM_MEASUREITEM WM_MENUEND WM_MENUSELECT
          WM_MOVE WM_NULL WM_PACTIVATE WM_PAINT WM_PCONTROL WM_PPAINT WM_PRESPARAMCHANGED
          WM_PSETFOCUS WM_PSIZE WM_PSYSCOLORCHANGE WM_QUERYDLGCODE WM_QUERYWINDOWPARAMS WM_QUIT
          WM_SAVEAPPLICATION WM_SEM1 WM_SEM2 WM_SEM3 WM_SEM4 WM_SEMANTICEVENT WM_SETFOCUS
          WM_SETSELECTION WM_SETWINDOWPARAMS WM_SHOW WM_SIZE WM_SUBSTITUTESTRING WM_SYSCOLORCHANGE
          WM_SYSCOMMAND WM_SYSVALUECHANGED WM_TIMER WM_USER WM_VSCROLL`,
      },
      macros: 'COMMANDMSG',
      pointers: 'PCMDMSG PMQINFO PQMSG',
      structs: 'MQINFO QMSG',
      ownStructs: { CMDMSG: 'USHORT cmd, USHORT unused, USHORT source, USHORT fMouse' },
      functions: `
        WinCancelShutdown WinCreateMsgQueue WinDestroyMsgQueue WinDispatchMsg WinGetMsg WinPeekMsg
        WinPostMsg WinQueryQueueInfo WinRegisterUserDatatype WinRegisterUserMsg WinSendMsg
        WinSetMsgMode WinSetSynchroMode`,
    },
    { when: 'WINMESSAGEMGR & WINTYPES | WINTYPES & !NOCOMMON', includes: 'pmtypes' },
    {
      when: 'WINMESSAGEMGR',
      constants: {
        int: `
          BMSG_* CVR_* HT_* QS_KEY QS_MOUSE QS_MOUSEBUTTON QS_MOUSEMOVE QS_MSGINPUT QS_PAINT
          QS_POSTMSG QS_SEM1 QS_SEM2 QS_SEM3 QS_SEM4 QS_SENDMSG QS_TIMER SMIM_ALL SMI_* WPM_*`,
      },
      pointers: 'PWNDPARAMS',
      structs: 'WNDPARAMS',
      functions: `
        WinBroadcastMsg WinInSendMsg WinPostQueueMsg WinQueryMsgPos WinQueryMsgTime
        WinQueryQueueStatus WinRequestMutexSem WinSetClassMsgInterest WinSetMsgInterest
        WinWaitEventSem WinWaitMsg WinWaitMuxWaitSem`,
    },
    {
      when: 'WINMESSAGEMGR & !DOSSEMAPHORES',
      marks: '__HEV__',
      types: { ULONG: 'HEV HMTX HMUX' },
    },
    {
      when: 'WININPUT | !NOCOMMON',
      constants: { int: 'FC_* QFC_*' },
      functions: 'WinFocusChange WinLockupSystem WinSetFocus WinUnlockSystem',
    },
    {
      when: 'WININPUT',
      constants: {
        int: `
          INP_* KC_* VK_ALT VK_ALTGRAF VK_ATTN VK_BACKSPACE VK_BACKTAB VK_BLK1 VK_BLK2 VK_BREAK
          VK_BUTTON1 VK_BUTTON2 VK_BUTTON3 VK_CAPSLOCK VK_CLEAR VK_COPY VK_CRSEL VK_CTRL VK_DELETE
          VK_DOWN VK_END VK_ENDDRAG VK_ENTER VK_EREOF VK_ESC VK_EXSEL VK_F1 VK_F10 VK_F11 VK_F12
          VK_F13 VK_F14 VK_F15 VK_F16 VK_F17 VK_F18 VK_F19 VK_F2 VK_F20 VK_F21 VK_F22 VK_F23 VK_F24
          VK_F3 VK_F4 VK_F5 VK_F6 VK_F7 VK_F8 VK_F9 VK_HOME VK_INSERT VK_LEFT VK_MENU VK_NEWLINE
          VK_NUMLOCK VK_PA1 VK_PAGEDOWN VK_PAGEUP VK_PAUSE VK_PRINTSCRN VK_RIGHT VK_SCRLLOCK
          VK_SHIFT VK_SPACE VK_SYSRQ VK_TAB VK_UP VK_USERFIRST VK_USERLAST WM_BEGINDRAG
          WM_BEGINSELECT WM_BIDI_* WM_BUTTON1CLICK WM_BUTTON1DBLCLK WM_BUTTON1DOWN
          WM_BUTTON1MOTIONEND WM_BUTTON1MOTIONSTART WM_BUTTON1UP WM_BUTTON2CLICK WM_BUTTON2DBLCLK
          WM_BUTTON2DOWN WM_BUTTON2MOTIONEND WM_BUTTON2MOTIONSTART WM_BUTTON2UP WM_BUTTON3CLICK
          WM_BUTTON3DBLCLK WM_BUTTON3DOWN WM_BUTTON3MOTIONEND WM_BUTTON3MOTIONSTART WM_BUTTON3UP
          WM_BUTTONCLICKFIRST WM_BUTTONCLICKLAST WM_CHAR WM_CHORD WM_CONTEXTHELP WM_CONTEXTMENU
          WM_ENDDRAG WM_ENDSELECT WM_EXTMOUSEFIRST WM_EXTMOUSELAST WM_JOURNALNOTIFY WM_MMPMFIRST
          WM_MMPMLAST WM_MOUSEFIRST WM_MOUSELAST WM_MOUSEMAP WM_MOUSEMOVE WM_MOUSETRANSLATEFIRST
          WM_MOUSETRANSLATELAST WM_OPEN WM_PENFIRST WM_PENLAST WM_PICKUP WM_SINGLESELECT
          WM_STDDLGFIRST WM_STDDLGLAST WM_TEXTEDIT WM_VIOCHAR`,
        long: 'JRN_*',
      },
      macros: 'CHARMSG MOUSEMSG',
      pointers: 'PCHRMSG PMSEMSG',
      ownStructs: {
        CHRMSG: `
          USHORT fs, UCHAR cRepeat, UCHAR scancode, USHORT chr, USHORT vkey`,
        MSEMSG: 'SHORT x, SHORT y, USHORT codeHitTest, USHORT fsInp',
      },
      functions: `
        WinCheckInput WinEnablePhysInput WinGetKeyState WinGetPhysKeyState WinIsPhysInputEnabled
        WinQueryCapture WinQueryFocus WinSetCapture WinSetKeyboardStateTable`,
    },
    { when: 'NLS & WININPUT', constants: { int: 'VK_BIDI_* VK_DBCSFIRST VK_DBCSLAST' } },
    {
      when: 'WINDIALOGS | !NOCOMMON',
      constants: {
        int: `
          DID_CANCEL DID_ERROR DID_OK MAX_MBDTEXT MBID_* MB_ABORTRETRYIGNORE MB_APPLMODAL MB_CANCEL
          MB_CRITICAL MB_CUACRITICAL MB_CUANOTIFICATION MB_CUAWARNING MB_CUSTOMICON MB_DEFBUTTON1
          MB_DEFBUTTON2 MB_DEFBUTTON3 MB_ENTER MB_ENTERCANCEL MB_ERROR MB_HELP MB_ICONASTERISK
          MB_ICONEXCLAMATION MB_ICONHAND MB_ICONQUESTION MB_INFORMATION MB_MOVEABLE MB_NOICON
          MB_NONMODAL MB_OK MB_OKCANCEL MB_QUERY MB_RETRYCANCEL MB_SYSTEMMODAL MB_WARNING MB_YESNO
          MB_YESNOCANCEL WA_*`,
      },
      macros: `
        WinCheckButton WinEnableControl WinIsControlEnabled WinQueryButtonCheckstate WinShowControl`,
      pointers: 'PMB2D PMB2INFO',
      ownStructs: {
        MB2D: 'CHAR achText[71], ULONG idButton, LONG flStyle',
        MB2INFO: `
          ULONG cb, HPOINTER hIcon, ULONG cButtons, ULONG flStyle, HWND hwndNotify, MB2D mb2d[1]`,
      },
      functions: `
        WinAlarm WinDefDlgProc WinDismissDlg WinDlgBox WinGetDlgMsg WinLoadDlg WinMessageBox
        WinMessageBox2 WinQueryDlgItemShort WinQueryDlgItemText WinQueryDlgItemTextLength
        WinSetDlgItemShort WinSetDlgItemText`,
    },
    {
      when: 'WINDIALOGS',
      constants: { int: 'DLGC_* EDI_*' },
      pointers: 'PDLGTEMPLATE PDLGTITEM',
      ownStructs: {
        DLGTEMPLATE: `
          USHORT cbTemplate, USHORT type, USHORT codepage, USHORT offadlgti,
          USHORT fsTemplateStatus, USHORT iItemFocus, USHORT coffPresParams, DLGTITEM adlgti[1]`,
        DLGTITEM: `
          USHORT fsItemStatus, USHORT cChildren, USHORT cchClassName, USHORT offClassName,
          USHORT cchText, USHORT offText, ULONG flStyle, SHORT x, SHORT y, SHORT cx, SHORT cy,
          USHORT id, USHORT offPresParams, USHORT offCtlData`,
      },
      functions: `
        WinCreateDlg WinEnumDlgItem WinMapDlgPoints WinProcessDlg WinSendDlgItemMsg
        WinSubstituteStrings`,
    },
    {
      when: 'WINSTATICS',
      constants: {
        long: 'SS_*',
        int: 'SM_* WM_MSGBOXDISMISS WM_MSGBOXINIT',
      },
    },
    {
      when: 'WINBUTTONS',
      constants: {
        long: `
          BS_3STATE BS_AUTO3STATE BS_AUTOCHECKBOX BS_AUTORADIOBUTTON BS_AUTOSIZE BS_BITMAP
          BS_CHECKBOX BS_DEFAULT BS_HELP BS_ICON BS_NOBORDER BS_NOCURSORSELECT BS_NOPOINTERFOCUS
          BS_NOTEBOOKBUTTON BS_PRIMARYSTYLES BS_PUSHBUTTON BS_RADIOBUTTON BS_SYSCOMMAND
          BS_USERBUTTON`,
        int: `
          BDS_* BM_AUTOSIZE BM_CLICK BM_QUERYCHECK BM_QUERYCHECKINDEX BM_QUERYHILITE BM_SETCHECK
          BM_SETDEFAULT BM_SETHILITE BN_* BS_MINIICON BS_TEXT`,
      },
      pointers: 'PBTNCDATA PUSERBUTTON',
      structs: 'BTNCDATA USERBUTTON',
    },
    {
      when: 'WINENTRYFIELDS',
      constants: {
        long: `
          CBS_* ES_AUTOSCROLL ES_AUTOSIZE ES_AUTOTAB ES_CENTER ES_COMMAND ES_LEFT ES_MARGIN
          ES_READONLY ES_RIGHT ES_UNREADABLE`,
        int: `
          CBID_* CBM_HILITE CBM_ISLISTSHOWING CBM_SHOWLIST CBN_* EM_* EN_*`,
      },
      pointers: 'PCOMBOCDATA PENTRYFDATA',
      structs: 'COMBOCDATA ENTRYFDATA',
    },
    { when: 'NLS & WINENTRYFIELDS', constants: { long: 'ES_ANY ES_DBCS ES_MIXED ES_SBCS' } },
    { when: 'WINMLE', includes: 'pmmle' },
    {
      when: 'WINLISTBOXES',
      constants: {
        long: 'LS_*',
        int: 'LIT_* LM_* LN_* LSS_*',
      },
      macros: `
        WinDeleteLboxItem WinInsertLboxItem WinQueryLboxCount WinQueryLboxItemText
        WinQueryLboxItemTextLength WinQueryLboxSelectedItem WinSetLboxItemText`,
      pointers: 'PLBOXINFO',
      structs: 'LBOXINFO',
    },
    {
      when: 'WINMENUS',
      marks: 'MTI_INCLUDED',
      constants: {
        long: 'MS_*',
        int: `
          MIA_* MID_* MIS_* MIT_* MM_DELETEITEM MM_ENDMENUMODE MM_INSERTITEM MM_ISITEMVALID
          MM_ITEMIDFROMPOSITION MM_ITEMPOSITIONFROMID MM_QUERYDEFAULTITEMID MM_QUERYITEM
          MM_QUERYITEMATTR MM_QUERYITEMCOUNT MM_QUERYITEMRECT MM_QUERYITEMTEXT
          MM_QUERYITEMTEXTLENGTH MM_QUERYSELITEMID MM_REMOVEITEM MM_SELECTITEM MM_SETDEFAULTITEMID
          MM_SETITEM MM_SETITEMATTR MM_SETITEMHANDLE MM_SETITEMTEXT MM_STARTMENUMODE PU_HCONSTRAIN
          PU_KEYBOARD PU_MOUSEBUTTON1 PU_MOUSEBUTTON1DOWN PU_MOUSEBUTTON2 PU_MOUSEBUTTON2DOWN
          PU_MOUSEBUTTON3 PU_MOUSEBUTTON3DOWN PU_NONE PU_POSITIONONITEM PU_SELECTITEM PU_VCONSTRAIN`,
      },
      macros: `
        WinCheckMenuItem WinEnableMenuItem WinIsMenuItemChecked WinIsMenuItemEnabled
        WinIsMenuItemValid WinSetMenuItemText`,
      types: { 'MT *': 'LPMT' },
      pointers: 'PMENUITEM POWNERITEM',
      structs: 'MENUITEM OWNERITEM',
      ownStructs: {
        MT: `
          ULONG len, USHORT codepage, USHORT reserved, USHORT cMti, MTI rgMti[1]`,
        MTI: 'USHORT afStyle, USHORT pad, USHORT idItem, CHAR c[2]',
      },
      functions: 'WinCreateMenu WinLoadMenu WinPopupMenu',
    },
    {
      when: 'WINSCROLLBARS',
      constants: {
        long: 'SBS_*',
        int: 'SBM_* SB_*',
      },
      pointers: 'PSBCDATA',
      structs: 'SBCDATA',
    },
    {
      when: 'WINFRAMEMGR | !NOCOMMON',
      constants: {
        long: `
          FCF_ACCELTABLE FCF_AUTOICON FCF_BORDER FCF_CLOSEBUTTON FCF_DLGBORDER FCF_HIDEBUTTON
          FCF_HIDEMAX FCF_HORZSCROLL FCF_ICON FCF_MAXBUTTON FCF_MENU FCF_MINBUTTON FCF_MINMAX
          FCF_MOUSEALIGN FCF_NOBYTEALIGN FCF_NOMOVEWITHOWNER FCF_SCREENALIGN FCF_SHELLPOSITION
          FCF_SIZEBORDER FCF_STANDARD FCF_SYSMENU FCF_SYSMODAL FCF_TASKLIST FCF_TITLEBAR
          FCF_VERTSCROLL FS_ACCELTABLE FS_AUTOICON FS_BORDER FS_DLGBORDER FS_ICON FS_MOUSEALIGN
          FS_NOBYTEALIGN FS_NOMOVEWITHOWNER FS_SCREENALIGN FS_SHELLPOSITION FS_SIZEBORDER
          FS_STANDARD FS_SYSMODAL FS_TASKLIST`,
        int: `
          FF_ACTIVE FF_DIALOGBOX FF_DLGDISMISSED FF_FLASHHILITE FF_FLASHWINDOW FF_NOACTIVATESWP
          FF_OWNERDISABLED FF_OWNERHIDDEN FF_SELECTED`,
      },
      pointers: 'PFRAMECDATA',
      structs: 'FRAMECDATA',
      functions: 'WinCreateStdWindow',
    },
    {
      when: 'NLS & !NOCOMMON | NLS & WINFRAMEMGR',
      constants: { long: 'FCF_DBE_APPSTAT FS_DBE_APPSTAT' },
    },
    {
      when: 'WINFRAMEMGR',
      constants: {
        int: `
          FID_* SC_APPMENU SC_BEGINDRAG SC_BEGINSELECT SC_CLOSE SC_CONTEXTHELP SC_CONTEXTMENU
          SC_DBE_* SC_ENDDRAG SC_ENDSELECT SC_HELPEXTENDED SC_HELPINDEX SC_HELPKEYS SC_HIDE
          SC_MAXIMIZE SC_MINIMIZE SC_MOVE SC_NEXT SC_NEXTFRAME SC_NEXTWINDOW SC_OPEN SC_RESTORE
          SC_SELECT SC_SIZE SC_SWITCHPANELIDS SC_SYSMENU SC_TASKMANAGER SC_TEXTEDIT SC_WINDOW
          WM_ADJUSTFRAMEPOS WM_CALCFRAMERECT WM_ERASEBACKGROUND WM_ERROR WM_FLASHWINDOW
          WM_FOCUSCHANGE WM_FORMATFRAME WM_MINMAXFRAME WM_NEXTMENU WM_OWNERPOSCHANGE
          WM_QUERYACCELTABLE WM_QUERYBORDERSIZE WM_QUERYFOCUSCHAIN WM_QUERYFRAMECTLCOUNT
          WM_QUERYFRAMEINFO WM_QUERYHELPINFO WM_QUERYICON WM_QUERYTRACKINFO WM_REALIZEPALETTE
          WM_SETACCELTABLE WM_SETBORDERSIZE WM_SETHELPINFO WM_SETICON WM_TRACKFRAME
          WM_TRANSLATEACCEL WM_UPDATEFRAME WM_WINDOWPOSCHANGED`,
        long: 'FI_*',
      },
      types: { LHANDLE: 'HSAVEWP' },
      functions: `
        WinCalcFrameRect WinCreateFrameControls WinFlashWindow WinGetMaxPosition WinGetMinPosition
        WinSaveWindowPos`,
    },
    { when: 'WINFRAMECTLS', constants: { int: 'TBM_*' } },
    {
      when: 'WINRECTANGLES',
      functions: `
        WinCopyRect WinEqualRect WinInflateRect WinIntersectRect WinIsRectEmpty WinMakePoints
        WinMakeRect WinOffsetRect WinPtInRect WinSetRect WinSetRectEmpty WinSubtractRect
        WinUnionRect`,
    },
    {
      when: 'WINSYS',
      constants: {
        int: `
          CCF_* QPF_* SV_* WM_CTLCOLORCHANGE WM_QUERYCTLTYPE SV_RESERVEDFIRST1=7 SV_RESERVEDFIRST=19
          SV_RESERVEDLAST1=8 SV_RESERVEDLAST=19`,
        long: 'CCI_* CCT_* CCV_* PP_* SYSCLR_*',
      },
      types: {
        'PARAM *': 'NPPARAM',
        'PRESPARAMS *': 'NPPRESPARAMS',
      },
      pointers: 'PCTLCOLOR PPARAM PPRESPARAMS',
      structs: 'PARAM PRESPARAMS',
      ownStructs: { CTLCOLOR: 'LONG clrIndex, LONG clrValue' },
      functions: `
        WinQueryControlColors WinQueryPresParam WinQuerySysColor WinQuerySysValue WinRemovePresParam
        WinSetControlColors WinSetPresParam WinSetSysColors WinSetSysValue`,
    },
    {
      when: 'WINTIMER',
      constants: { int: 'TID_*' },
      functions: 'WinGetCurrentTime WinStartTimer WinStopTimer',
    },
    {
      when: 'WINACCELERATORS',
      constants: { int: 'AF_*' },
      pointers: 'PACCELTABLE',
      structs: 'ACCELTABLE',
      functions: `
        WinCopyAccelTable WinCreateAccelTable WinDestroyAccelTable WinLoadAccelTable
        WinQueryAccelTable WinSetAccelTable WinTranslateAccel`,
    },
    {
      when: 'WINTRACKRECT',
      constants: { int: 'TF_*' },
      pointers: 'PTRACKINFO',
      structs: 'TRACKINFO',
      functions: 'WinShowTrackRect WinTrackRect',
    },
    {
      when: 'WINCLIPBOARD | WINDDE',
      constants: {
        int: `
          CF_BITMAP CF_DSPBITMAP CF_DSPMETAFILE CF_DSPTEXT CF_METAFILE CF_MMPMFIRST CF_MMPMLAST
          CF_PALETTE CF_TEXT WM_DESTROYCLIPBOARD WM_DRAWCLIPBOARD WM_HSCROLLCLIPBOARD
          WM_PAINTCLIPBOARD WM_RENDERALLFMTS WM_RENDERFMT WM_SIZECLIPBOARD WM_VSCROLLCLIPBOARD`,
        string: 'SZDDEFMT_* SZFMT_*',
      },
      pointers: 'PCPTEXT PMFP',
      ownStructs: {
        CPTEXT: `
          USHORT idCountry, USHORT usCodepage, USHORT usLangID, USHORT usSubLangID, BYTE abText[1]`,
        MFP: `
          POINTL sizeBounds, POINTL sizeMM, ULONG cbLength, USHORT mapMode, USHORT reserved,
          BYTE abData[1]`,
      },
    },
    {
      when: 'WINCLIPBOARD',
      constants: { int: 'CFI_*' },
      functions: `
        WinCloseClipbrd WinEmptyClipbrd WinEnumClipbrdFmts WinOpenClipbrd WinQueryClipbrdData
        WinQueryClipbrdFmtInfo WinQueryClipbrdOwner WinQueryClipbrdViewer WinSetClipbrdData
        WinSetClipbrdOwner WinSetClipbrdViewer`,
    },
    {
      when: 'WINCURSORS | !NOCOMMON',
      constants: { int: 'CURSOR_*' },
      functions: 'WinCreateCursor WinDestroyCursor WinShowCursor',
    },
    {
      when: 'WINCURSORS',
      pointers: 'PCURSORINFO',
      structs: 'CURSORINFO',
      functions: 'WinQueryCursorInfo',
    },
    {
      when: 'WINPOINTERS',
      constants: { int: 'DP_* SBMP_* SPTR_*' },
      pointers: 'PPOINTERINFO',
      structs: 'POINTERINFO',
      functions: `
        WinCreatePointer WinCreatePointerIndirect WinDestroyPointer WinDrawPointer WinGetSysBitmap
        WinLoadPointer WinLockPointerUpdate WinQueryPointer WinQueryPointerInfo WinQueryPointerPos
        WinQuerySysPointer WinQuerySysPointerData WinSetPointer WinSetPointerOwner WinSetPointerPos
        WinSetSysPointerData WinShowPointer`,
    },
    {
      when: 'WINHOOKS',
      constants: {
        int: `
          HK_* HLPM_* LHK_* MCHK_* MSGF_DDEPOSTMSG MSGF_DIALOGBOX MSGF_MESSAGEBOX MSGF_TRACK
          PM_MODEL_* RUMHK_*`,
        HMQ: 'HMQ_CURRENT',
      },
      pointers: 'PSMHSTRUCT',
      structs: 'SMHSTRUCT',
      functions: 'WinCallMsgFilter WinReleaseHook WinSetHook',
    },
    {
      when: 'WINTHUNKAPI',
      functions: `
        WinQueryClassThunkProc WinQueryWindowModel WinQueryWindowThunkProc WinSetClassThunkProc
        WinSetWindowThunkProc`,
    },
    {
      when: 'WINCOUNTRY',
      constants: { int: 'WCS_*' },
      functions: `
        WinCompareStrings WinCpTranslateChar WinCpTranslateString WinNextChar WinPrevChar WinQueryCp
        WinQueryCpList WinSetCp WinUpper WinUpperChar`,
    },
    {
      when: 'WINATOM',
      macros: 'MAKEINTATOM',
      types: {
        LHANDLE: 'HATOMTBL',
        ULONG: 'ATOM',
      },
      functions: `
        WinAddAtom WinCreateAtomTable WinDeleteAtom WinDestroyAtomTable WinFindAtom
        WinQueryAtomLength WinQueryAtomName WinQueryAtomUsage WinQuerySystemAtomTable`,
    },
    {
      when: 'WINERRORS',
      constants: { int: 'WINDBG_*' },
      pointers: 'PERRINFO',
      structs: 'ERRINFO',
      includes: 'pmerr',
      functions: 'WinFreeErrorInfo WinGetErrorInfo WinGetLastError',
    },
    { when: 'WINSEI', marks: 'SEI_PMWIN', includes: 'pmsei' },
    {
      when: 'WINDDE',
      constants: {
        string: 'SZDDESYS_*',
        int: 'DDECTXT_CASESENSITIVE DDEFMT_TEXT DDE_* WM_DDE_*',
        long: 'DDEPM_*',
      },
      macros: 'DDEI_PCONVCONTEXT DDES_PABDATA DDES_PSZITEMNAME',
      pointers: 'PCONVCONTEXT PDDEINIT PDDESTRUCT',
      structs: 'CONVCONTEXT DDEINIT DDESTRUCT',
      functions: 'WinDdeInitiate WinDdePostMsg WinDdeRespond',
    },
    { when: 'WINHELP', includes: 'pmhelp' },
    {
      when: 'WINLOAD',
      functions: `
        WinDeleteLibrary WinDeleteProcedure WinLoadLibrary WinLoadProcedure`,
    },
    {
      when: 'WINDESKTOP',
      constants: { long: 'SDT_*' },
      pointers: 'PDESKTOP',
      ownStructs: {
        DESKTOP: `
          ULONG cbSize, HBITMAP hbm, LONG x, LONG y, ULONG fl, LONG lTileCount, CHAR szFile[260]`,
      },
      functions: 'WinQueryDesktopBkgnd WinSetDesktopBkgnd',
    },
    { when: 'WINPALETTE', functions: 'WinRealizePalette' },
    { when: 'NLS', constants: { int: 'WM_DBCSFIRST WM_DBCSLAST' }, includes: 'os2nls' },
    { when: 'WINBIDI', includes: 'pmbidi' },
  ],
  packing: {
    1: 'CHRMSG CMDMSG MSEMSG',
    2: 'CPTEXT DLGTEMPLATE DLGTITEM MENUITEM MFP',
  },
  tags: {
    CHRMSG: 'struct _CHARMSG',
    CMDMSG: 'struct _COMMANDMSG',
    MSEMSG: 'struct _MOUSEMSG',
    MT: 'struct _mt',
    MTI: 'struct _mti',
  },
  retyped: {
    'BYTE[1]': 'PARAM.ab',
    PDLGTEMPLATE: 'WinCreateDlg.pdlgt',
    PVOID: `
      CREATESTRUCT.pPresParams WNDPARAMS.pPresParams WinCreateMenu.lpmt WinCreateWindow.pPresParams`,
    ULONG: `
      MENUITEM.hItem OWNERITEM.hItem WinQueryClipbrdData WinSetClipbrdData.ulData`,
  },
};
