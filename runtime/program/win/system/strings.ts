// Strings from resources, and their case and order.

import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { HAB, HMODULE, Ref } from '../../../common/abi/types';
import {
  decodeText,
  encodeText,
  fitsCodepage,
  isKnownCodepage,
} from '../../../common/base/codepage';
import { TURKEY, upper } from '../../../common/base/letter-case';
import { decodeStringBundle, locateString } from '../../../common/formats/res/strings';
import { fillBuffer, textIn } from '../../core/convert';
import { program, thread } from '../../core/program';
import { decodeResource, requireResource } from '../../modules/resources';

/** The languages of the countries whose alphabet has an order of its own, by country code. */
const LANGUAGES: Record<number, string | undefined> = {
  34: 'es',
  36: 'hu',
  45: 'da',
  46: 'sv',
  47: 'nb',
  48: 'pl',
  [TURKEY]: 'tr',
  354: 'is',
  358: 'fi',
  421: 'cs',
  422: 'sk',
};

const collators = new Map<string, Intl.Collator>();

function collatorOf(country: number): Intl.Collator {
  const language = LANGUAGES[country] ?? 'en';
  const collator =
    collators.get(language) ?? new Intl.Collator(language, { sensitivity: 'accent' });
  collators.set(language, collator);
  return collator;
}

function loadString(hmod: HMODULE | null, type: number, id: number): string {
  const { bundleId, index } = locateString(id & 0xffff);
  const { strings } = decodeResource(requireResource(hmod, type, bundleId), decodeStringBundle);
  return strings[index];
}

/** Copies up to `cchMax - 1` characters of a STRINGTABLE's string, and returns how many. */
export function WinLoadString(
  _hab: HAB,
  hmod: HMODULE | null,
  id: number,
  cchMax: number,
  pchBuffer: Ref<string>,
): number {
  return fillBuffer(pchBuffer, cchMax, loadString(hmod, os2.RT_STRING, id));
}

/** Copies up to `cchMax - 1` characters of a MESSAGETABLE's string, and returns how many. */
export function WinLoadMessage(
  _hab: HAB,
  hmod: HMODULE | null,
  id: number,
  cchMax: number,
  pchBuffer: Ref<string>,
): number {
  return fillBuffer(pchBuffer, cchMax, loadString(hmod, os2.RT_MESSAGE, id));
}

/** Code page 0 stands for the queue's. */
function namedCodepage(idcp: number): number {
  const codepage = idcp || thread.codepage;
  check(isKnownCodepage(codepage), os2.PMERR_INV_CODEPAGE);
  return codepage;
}

/** A letter stays as it is if its code page lacks the capital. */
function upperByte(byte: number, codepage: number, country: number): number {
  const letter = decodeText(Uint8Array.of(byte), codepage);
  const capital = upper(letter, country);
  const isChanged = capital !== letter && fitsCodepage(capital, codepage);
  return isChanged ? encodeText(capital, codepage)[0] : byte;
}

/**
 * Turns the buffer's text into capitals, and returns its length. An executable's bytes are in the
 * code page `idcp`, or for 0 in its queue's. A port's text is Unicode.
 */
export function WinUpper(_hab: HAB, idcp: number, idcc: number, psz: Ref<string>): number {
  const text = textIn(psz);
  if (program.isTrusted) psz.value = upper(text, idcc);
  else {
    const codepage = namedCodepage(idcp);
    psz.value = decodeText(encodeText(text).map((byte) => upperByte(byte, codepage, idcc)));
  }
  return text.length;
}

/**
 * The capital of a byte in the code page `idcp`. With code page 0, a port's character is Unicode,
 * as WM_CHAR gives it, and an executable's is a byte in its queue's code page.
 */
export function WinUpperChar(_hab: HAB, idcp: number, idcc: number, c: number): number {
  // C widens a signed char with its sign.
  if (!program.isTrusted) return upperByte(c & 0xff, namedCodepage(idcp), idcc);
  if (idcp && c <= 0xff) return upperByte(c, namedCodepage(idcp), idcc);
  check(c <= 0x10ffff, os2.PMERR_INVALID_STRING_PARM);
  return upper(String.fromCodePoint(c), idcc).codePointAt(0) ?? 0;
}

/**
 * WCS_LT, WCS_EQ or WCS_GT, in the alphabetical order of the country `idcc`, ignoring case. An
 * executable's bytes are in the code page `idcp`, or for 0 in its queue's. A port's text is
 * Unicode.
 */
export function WinCompareStrings(
  _hab: HAB,
  idcp: number,
  idcc: number,
  psz1: string,
  psz2: string,
  _reserved: number,
): number {
  const meant = (text: string) =>
    program.isTrusted ? text : decodeText(encodeText(text), namedCodepage(idcp));
  const order = collatorOf(idcc).compare(meant(psz1), meant(psz2));
  return order === 0 ? os2.WCS_EQ : order < 0 ? os2.WCS_LT : os2.WCS_GT;
}
