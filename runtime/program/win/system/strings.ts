// Strings from resources, and their case and order.

import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { HAB, HMODULE, Ref } from '../../../common/abi/types';
import { TURKEY, upper } from '../../../common/base/letter-case';
import { decodeStringBundle, locateString } from '../../../common/formats/res/strings';
import { fillBuffer, textIn } from '../../core/convert';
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

/** The same for a MESSAGETABLE. */
export function WinLoadMessage(
  _hab: HAB,
  hmod: HMODULE | null,
  id: number,
  cchMax: number,
  pchBuffer: Ref<string>,
): number {
  return fillBuffer(pchBuffer, cchMax, loadString(hmod, os2.RT_MESSAGE, id));
}

/** Turns the buffer's text into capitals, and returns its length. Text is Unicode: `idcp` is ignored. */
export function WinUpper(_hab: HAB, _idcp: number, idcc: number, psz: Ref<string>): number {
  psz.value = upper(textIn(psz), idcc);
  return psz.value.length;
}

/** The capital of a Unicode character, such as WM_CHAR gives. */
export function WinUpperChar(_hab: HAB, _idcp: number, idcc: number, c: number): number {
  check(c <= 0x10ffff, os2.PMERR_INVALID_STRING_PARM);
  return upper(String.fromCodePoint(c), idcc).codePointAt(0) ?? 0;
}

/** WCS_LT, WCS_EQ or WCS_GT, in the alphabetical order of the country `idcc`, ignoring case. */
export function WinCompareStrings(
  _hab: HAB,
  _idcp: number,
  idcc: number,
  psz1: string,
  psz2: string,
  _reserved: number,
): number {
  const order = collatorOf(idcc).compare(psz1, psz2);
  return order === 0 ? os2.WCS_EQ : order < 0 ? os2.WCS_LT : os2.WCS_GT;
}
