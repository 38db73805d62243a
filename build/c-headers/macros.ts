// The macros that take arguments, each as what follows its name in `#define`.

/** Goes through ULONG, so that a pointer and a number convert alike, in C++ too. */
const bits = (type: string, shift = 0) =>
  `(x) ((${type})((ULONG)(x)${shift ? ` >> ${shift}` : ''}))`;

const widened = (type: string) => `(x) ((void *)(ULONG)(${type})(ULONG)(x))`;

/** One of a variable's bytes or words, which can be assigned to. */
const piece = (type: string, index: number) => `(x) (((${type} *)&(x))[${index}])`;

const NUMBERS = {
  LOUCHAR: bits('UCHAR'),
  HIUCHAR: bits('UCHAR', 8),
  LOBYTE: bits('UCHAR'),
  HIBYTE: bits('UCHAR', 8),
  LOUSHORT: bits('USHORT'),
  HIUSHORT: bits('USHORT', 16),
  MAKEULONG: '(low, high) ((ULONG)LOUSHORT(high) << 16 | LOUSHORT(low))',
  MAKELONG: '(low, high) ((LONG)MAKEULONG(low, high))',
  MAKEUSHORT: '(low, high) (LOUSHORT(high) << 8 | LOUSHORT(low))',
  MAKESHORT: '(low, high) ((SHORT)MAKEUSHORT(low, high))',
  MAKEERRORID: '(severity, error) MAKEULONG(error, severity)',
  ERRORIDERROR: bits('USHORT'),
  ERRORIDSEV: bits('USHORT', 16),
  MAKEFIXED: '(whole, fraction) MAKELONG(fraction, whole)',
  FIXEDINT: bits('SHORT', 16),
  FIXEDFRAC: bits('USHORT'),
  MAKEINTATOM: '(atom) ((PCH)MAKEULONG(atom, 0xffff))',
  QUERY_BD_VALUE: '(value, mask) ((ULONG)(value) & (ULONG)(mask))',
  SET_BD_VALUE: '(value, wanted, mask) ((value) ^= ((value) ^ (wanted)) & (mask))',
};

const offsetInto = (type: string, struct: string, field: string) =>
  `(x) ((${type})((char *)(x) + ((${struct} *)(x))->${field}))`;

/** A selector stands for the 64 KB that begin at its index times 64 KB. */
const POINTERS = {
  MAKEP: '(selector, offset) ((void *)MAKEULONG(offset, (selector) >> 3))',
  MAKE16P: '(selector, offset) MAKEP(selector, offset)',
  SELECTOROF: '(x) ((ULONG)HIUSHORT(x) << 3 | 7)',
  OFFSETOF: piece('USHORT', 0),
  MAKETYPE: '(x, type) (*(type *)&(x))',
  FIELDOFFSET: '(type, field) ((SHORT)__builtin_offsetof(type, field))',
  DDES_PSZITEMNAME: offsetInto('PSZ', 'DDESTRUCT', 'offszItemName'),
  DDES_PABDATA: offsetInto('PBYTE', 'DDESTRUCT', 'offabData'),
  DDEI_PCONVCONTEXT: offsetInto('PCONVCONTEXT', 'DDEINIT', 'offConvContext'),
};

/**
 * `CHARMSG(&msg)` and its like read `mp1` and `mp2` where the caller put them, just after `msg`.
 * The empty `asm` hides the pointer's origin from the optimizer, which would drop such a read.
 */
const afterMessage = (type: string) =>
  `(x) ((${type})({ char *__at = (char *)(x); __asm__("" : "+r"(__at)); __at + 4; }))`;

const PARAMETERS = {
  MPFROMP: bits('MPARAM'),
  MPFROMHWND: bits('MPARAM'),
  MPFROMLONG: bits('MPARAM'),
  MPFROMCHAR: widened('USHORT'),
  MPFROMSHORT: widened('USHORT'),
  MPFROM2SHORT: '(low, high) ((MPARAM)MAKEULONG(low, high))',
  MPFROMSH2CH: '(low, third, fourth) MPFROM2SHORT(low, MAKEUSHORT(third, fourth))',
  PVOIDFROMMP: bits('PVOID'),
  HWNDFROMMP: bits('HWND'),
  LONGFROMMP: bits('ULONG'),
  CHAR1FROMMP: bits('UCHAR'),
  CHAR2FROMMP: bits('UCHAR', 8),
  CHAR3FROMMP: bits('UCHAR', 16),
  CHAR4FROMMP: bits('UCHAR', 24),
  SHORT1FROMMP: bits('USHORT'),
  SHORT2FROMMP: bits('USHORT', 16),
  MRFROMP: bits('MRESULT'),
  MRFROMLONG: bits('MRESULT'),
  MRFROMSHORT: widened('USHORT'),
  MRFROM2SHORT: '(low, high) MPFROM2SHORT(low, high)',
  PVOIDFROMMR: bits('PVOID'),
  LONGFROMMR: bits('ULONG'),
  SHORT1FROMMR: bits('USHORT'),
  SHORT2FROMMR: bits('USHORT', 16),
  CHARMSG: afterMessage('PCHRMSG'),
  COMMANDMSG: afterMessage('PCMDMSG'),
  MOUSEMSG: afterMessage('PMSEMSG'),
};

const send = (result: string, message: string, mp1 = '0', mp2 = '0') =>
  `((${result})(ULONG)WinSendMsg(hwnd, ${message}, MPFROMLONG(${mp1}), MPFROMLONG(${mp2})))`;

const toButton = (message: string, mp1: string) =>
  `((ULONG)WinSendDlgItemMsg(hwnd, id, ${message}, MPFROMSHORT(${mp1}), 0))`;

/** It looks for the item in the submenus too. */
const toItem = (message: string, mp2?: string) => send('BOOL', message, 'MAKEULONG(id, 1)', mp2);

const setAttribute = (attribute: string, isSet: string) =>
  toItem('MM_SETITEMATTR', `MAKEULONG(${attribute}, ${isSet} ? ${attribute} : 0)`);

const CONTROLS = {
  WinCheckButton: `(hwnd, id, state) ${toButton('BM_SETCHECK', 'state')}`,
  WinQueryButtonCheckstate: `(hwnd, id) ${toButton('BM_QUERYCHECK', '0')}`,
  WinEnableControl: '(hwnd, id, on) WinEnableWindow(WinWindowFromID(hwnd, id), on)',
  WinShowControl: '(hwnd, id, on) WinShowWindow(WinWindowFromID(hwnd, id), on)',
  WinIsControlEnabled: '(hwnd, id) WinIsWindowEnabled(WinWindowFromID(hwnd, id))',
  WinDeleteLboxItem: `(hwnd, index) ${send('LONG', 'LM_DELETEITEM', 'index')}`,
  WinInsertLboxItem: `(hwnd, index, text) ${send('LONG', 'LM_INSERTITEM', 'index', 'text')}`,
  WinQueryLboxCount: `(hwnd) ${send('LONG', 'LM_QUERYITEMCOUNT')}`,
  WinQueryLboxItemText: `(hwnd, index, text, size) ${send('LONG', 'LM_QUERYITEMTEXT', 'MAKEULONG(index, size)', 'text')}`,
  WinQueryLboxItemTextLength: `(hwnd, index) ${send('SHORT', 'LM_QUERYITEMTEXTLENGTH', 'LOUSHORT(index)')}`,
  WinSetLboxItemText: `(hwnd, index, text) ${send('BOOL', 'LM_SETITEMTEXT', 'index', 'text')}`,
  WinQueryLboxSelectedItem: `(hwnd) ${send('LONG', 'LM_QUERYSELECTION', 'LIT_FIRST')}`,
  WinCheckMenuItem: `(hwnd, id, on) ${setAttribute('MIA_CHECKED', 'LOUSHORT(on)')}`,
  WinEnableMenuItem: `(hwnd, id, on) ${setAttribute('MIA_DISABLED', '!LOUSHORT(on)')}`,
  WinIsMenuItemChecked: `(hwnd, id) ${toItem('MM_QUERYITEMATTR', 'MIA_CHECKED')}`,
  WinIsMenuItemEnabled: `(hwnd, id) (!${toItem('MM_QUERYITEMATTR', 'MIA_DISABLED')})`,
  WinIsMenuItemValid: `(hwnd, id) ${toItem('MM_ISITEMVALID')}`,
  WinSetMenuItemText: `(hwnd, id, text) ${send('BOOL', 'MM_SETITEMTEXT', 'id', 'text')}`,
};

/** MMTIME counts 3000 to the second. */
const [HOUR, MINUTE, SECOND] = [10_800_000, 180_000, 3000];

/** `units` has the MMTIME of each byte of a packed time, from the lowest. */
const toMmtime = (...units: number[]) =>
  `(x) (${units.map((unit, index) => `((ULONG)(x) >> ${index * 8} & 255) * ${unit}`).join(' + ')})`;

/** `rounding` is added first. A time that is too long for the lowest byte gives 0. */
function fromMmtime(rounding: number, ...units: number[]): string {
  const time = `((ULONG)(x) + ${rounding})`;
  const bytes = units.map((unit, index) =>
    index ? `${time} % ${units[index - 1]} / ${unit} << ${index * 8}` : `${time} / ${unit}`,
  );
  return `(x) (${bytes[0]} > 255 ? 0 : ${bytes.join(' | ')})`;
}

const MULTIMEDIA = {
  mmioFOURCC:
    '(a, b, c, d) MAKEULONG(MAKEUSHORT(LOUCHAR(a), LOUCHAR(b)), MAKEUSHORT(LOUCHAR(c), LOUCHAR(d)))',
  MSECTOMM: '(x) ((ULONG)(x) > 0x55555555 ? 0L : (x) * 3)',
  MSECFROMMM: '(x) ((1 + (x)) / 3)',
  REDBOOKTOMM: toMmtime(MINUTE, SECOND, 40),
  FPS24TOMM: toMmtime(HOUR, MINUTE, SECOND, 125),
  FPS25TOMM: toMmtime(HOUR, MINUTE, SECOND, 120),
  FPS30TOMM: toMmtime(HOUR, MINUTE, SECOND, 100),
  HMSTOMM: toMmtime(HOUR, MINUTE, SECOND),
  REDBOOKFROMMM: fromMmtime(20, MINUTE, SECOND, 40),
  FPS24FROMMM: fromMmtime(63, HOUR, MINUTE, SECOND, 125),
  FPS25FROMMM: fromMmtime(60, HOUR, MINUTE, SECOND, 120),
  FPS30FROMMM: fromMmtime(50, HOUR, MINUTE, SECOND, 100),
  HMSFROMMM: fromMmtime(50, HOUR, MINUTE, SECOND),
  TMSF_TRACK: piece('BYTE', 0),
  TMSF_MINUTE: piece('BYTE', 1),
  TMSF_SECOND: piece('BYTE', 2),
  TMSF_FRAME: piece('BYTE', 3),
  MSF_MINUTE: piece('BYTE', 0),
  MSF_SECOND: piece('BYTE', 1),
  MSF_FRAME: piece('BYTE', 2),
  ...Object.fromEntries(
    ['ULONG', 'DWORD'].flatMap((type): [string, string][] => [
      [`${type}_LWLB`, piece('BYTE', 0)],
      [`${type}_LWHB`, piece('BYTE', 1)],
      [`${type}_HWLB`, piece('BYTE', 2)],
      [`${type}_HWHB`, piece('BYTE', 3)],
      [`${type}_LOWD`, piece('USHORT', 0)],
      [`${type}_HIWD`, piece('USHORT', 1)],
    ]),
  ),
};

export const MACROS: Record<string, string> = {
  ...NUMBERS,
  ...POINTERS,
  ...PARAMETERS,
  ...CONTROLS,
  ...MULTIMEDIA,
};
