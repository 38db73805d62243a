import { CODEPAGE_UTF8, DEFAULT_CODEPAGE, fitsCodepage } from '../../base/codepage';
import { FormatError } from '../../base/format-error';

/** What IBM's compiler, on a US system, marks plain ASCII with. */
const ASCII_CODEPAGE = 437;

export const isAscii = (text: string): boolean => !/[\u0080-\uffff]/.test(text);

/** Where the code page of a statement comes from. */
export interface Charset {
  /** From a CODEPAGE statement or the statement's own option: the text has to fit. */
  stated?: number;
  /** From the command line: Unicode text that does not fit is stored as UTF-8. */
  preferred?: number;
}

/** The code page that gives bytes in the source their meaning. */
export const meaningOfBytes = ({ stated, preferred }: Charset): number =>
  stated ?? preferred ?? DEFAULT_CODEPAGE;

export function checkFits(text: string, { stated }: Charset): void {
  if (stated === undefined || fitsCodepage(text, stated)) return;
  const stranger = [...text].find((character) => !fitsCodepage(character, stated));
  throw new FormatError(`code page ${stated} has no "${stranger}"; use CODEPAGE ${CODEPAGE_UTF8}`);
}

/** The code page to store a resource in, given all of its text. */
export function storageCodepage(text: string, charset: Charset): number {
  if (isAscii(text)) return charset.stated ?? charset.preferred ?? ASCII_CODEPAGE;
  const codepage = meaningOfBytes(charset);
  return fitsCodepage(text, codepage) ? codepage : CODEPAGE_UTF8;
}

/**
 * The code page that a script states, if it is one whose second bytes may look like a backslash. The
 * script must then be read in it from its start.
 */
export function doubleByteCodepageOf(source: Uint8Array): number | undefined {
  const text = Buffer.from(source.buffer, source.byteOffset, source.length).toString('latin1');
  const stated = /^[ \t]*CODEPAGE[ \t]+(932|936|942|943|950|1386)\b/im.exec(text)?.[1];
  return stated === undefined ? undefined : Number(stated);
}
