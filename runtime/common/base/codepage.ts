import iconv from 'iconv-lite';
import { FormatError } from './format-error';

/** The multilingual PC code page: what text is in when nothing says otherwise. */
export const DEFAULT_CODEPAGE = 850;
export const CODEPAGE_UTF16 = 1200;
export const CODEPAGE_UTF8 = 1208;

/** ASCII up to this length is copied sooner than iconv-lite is set up. */
const SHORT_TEXT = 256;

/** IBM's numbers for the code pages that iconv-lite does not call `cpNNN`. */
const ENCODING_NAMES: Record<number, string> = {
  367: 'ascii',
  813: 'iso-8859-7',
  819: 'iso-8859-1',
  878: 'koi8-r',
  912: 'iso-8859-2',
  913: 'iso-8859-3',
  914: 'iso-8859-4',
  915: 'iso-8859-5',
  916: 'iso-8859-8',
  920: 'iso-8859-9',
  921: 'iso-8859-13',
  923: 'iso-8859-15',
  942: 'cp932',
  943: 'cp932',
  954: 'euc-jp',
  970: 'euc-kr',
  1004: 'cp1252', // The same but for a few accents among the control characters.
  1089: 'iso-8859-6',
  [CODEPAGE_UTF16]: 'utf-16le',
  [CODEPAGE_UTF8]: 'utf-8',
  1275: 'macintosh',
  1381: 'gb2312',
  1386: 'gbk',
};

/** Code page 0 stands for the default one, as it does in templates and fonts. */
function encodingName(codepage: number): string {
  return ENCODING_NAMES[codepage] ?? `cp${codepage || DEFAULT_CODEPAGE}`;
}

export function isKnownCodepage(codepage: number): boolean {
  return iconv.encodingExists(encodingName(codepage));
}

function knownEncoding(codepage: number): string {
  if (!isKnownCodepage(codepage)) throw new FormatError(`code page ${codepage} is not supported`);
  return encodingName(codepage);
}

/** The text of bytes in a code page, by IBM's number. Those that mean nothing become U+FFFD. */
export function decodeText(bytes: Uint8Array, codepage = DEFAULT_CODEPAGE): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return iconv.decode(buffer, knownEncoding(codepage), { stripBOM: false });
}

/** The bytes of text in a code page, with no terminator. Characters that it lacks become `?`. */
export function encodeText(text: string, codepage = DEFAULT_CODEPAGE): Uint8Array {
  if (codepage === DEFAULT_CODEPAGE && text.length <= SHORT_TEXT && /^[\0-\x7f]*$/.test(text)) {
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    return bytes;
  }
  return new Uint8Array(iconv.encode(text, knownEncoding(codepage)));
}

/** Whether the code page has every character of `text`. */
export function fitsCodepage(text: string, codepage: number): boolean {
  return decodeText(encodeText(text, codepage), codepage) === text;
}
