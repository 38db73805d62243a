// os2.h and its kin are built in: every constant of the ABI is known without reading a file.

import * as abi from '../../abi/constants';
import { DRIVER_LONGS, DRIVER_WORDS } from './driver-constants';

const HEADERS = [
  'os2|os2def|os2me|os2medef|os2nls|bse|bse(dev|dos|err|memf|ord|sub)|sw|dive|codec|fourcc|audio',
  'pm|pm(avio|bidi|bitmap|ddi|dev|err|font|gpi|help|mle|ord|pic|sei|shl|spl|stddlg|types|win|wp)',
  'mcios2|mciapi|mcidrv|meerror|midios2|mmdrvos2|mmio|mmioos2|mmsystem|spcb|ssm|rexxsaa',
  'assert|conio|ctype|direct|errno|fcntl|float|io|limits|locale|malloc|math|memory|process|setjmp',
  'signal|stdarg|stdbool|stddef|stdint|stdio|stdlib|string|time|unistd|sys[/\\\\]+\\w+',
];
const SYSTEM_HEADER = new RegExp(`^(${HEADERS.join('|')})\\.h$`, 'i');

/** The C library's headers are among them: they hold nothing that a script needs. */
export const isSystemHeader = (name: string): boolean => SYSTEM_HEADER.test(name);

const CONSTANTS = new Map<string, number | string | null>(
  Object.entries({ ...DRIVER_WORDS, ...DRIVER_LONGS, ...abi }),
);

export function systemConstant(name: string): number | string | undefined {
  const value = CONSTANTS.get(name);
  return value === null ? 0 : value;
}

/** The families that the headers write with an L, which makes them four bytes in data. */
const LONG_FAMILIES = new RegExp(
  '^(WS|WC|CS|FS|FCF|BS|CBS|CCS|ES|LS|MLS|MS|SBS|SLS|SPBS|SS|CA|CFA|CRA|CV|PP|CLR|SYSCLR|RGB|MCI|' +
    'DATATYPE|WAVE|ADPCM|ALAW|MULAW|CDXA|DIGVIDEO|MPEG1|SPV2|SUBTYPE|CT|CTOC)_',
);

/** Among the MCI_ names, the messages and the device types are words. */
const MCI_WORDS = new RegExp(
  '^MCI_(TRUE|FALSE|OPEN|CLOSE|ESCAPE|PLAY|SEEK|STOP|PAUSE|INFO|GETDEVCAPS|STATUS|SPIN|SET|STEP|' +
    'RECORD|SYSINFO|SAVE|CUE|UPDATE|SET_(CUEPOINT|POSITION_ADVISE|SYNC_OFFSET)|LOAD|GETTOC|GROUP|' +
    '(ACQUIRE|RELEASE)DEVICE|MASTERAUDIO|DEVICESETTINGS|CONNECTOR(INFO)?|RESUME|CAPTURE|PUT|WHERE|' +
    '((NETWORK_)?DEFAULT_)?CONNECTION|(UN)?FREEZE|[GS]ETIMAGE(BUFFER|PALETTE)|REALIZE|REWIND|' +
    'RESTORE|WINDOW|DELETE|CUT|PASTE|COPY|REDO|UNDO|MIXNOTIFY|MIXSETUP|SETTUNER|FILTER|BUFFER|' +
    'USER_MESSAGES|ALL_DEVICE_ID|(DEVTYPE|NOTIFY|MAX)_\\w+)$',
);

export function isLongConstant(name: string): boolean {
  if (name in DRIVER_WORDS) return false;
  return name in DRIVER_LONGS || (LONG_FAMILIES.test(name) && !MCI_WORDS.test(name));
}

/** The headers' macros that a script has use for. */
export const SYSTEM_MACROS = `
#define RC_INVOKED 1
#define BIDIPARAM PRESPARAMS
#define MAKEUSHORT(l, h) ((l) & 0xff | ((h) & 0xff) << 8)
#define MAKEULONG(l, h) ((l) & 0xffffL | ((h) & 0xffff) << 16)
#define MAKELONG(l, h) MAKEULONG(l, h)
#define LOUSHORT(l) ((l) & 0xffff)
#define HIUSHORT(l) ((l) >> 16 & 0xffff)
#define mmioFOURCC(a, b, c, d) MAKEULONG(MAKEUSHORT(a, b), MAKEUSHORT(c, d))
`;
