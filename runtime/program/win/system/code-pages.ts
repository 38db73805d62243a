// A port's text is Unicode. The queue's code page says what an executable's bytes mean.

import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { HAB, HMQ, Ref } from '../../../common/abi/types';
import {
  decodeText,
  encodeText,
  fitsCodepage,
  isKnownCodepage,
} from '../../../common/base/codepage';
import { fillBuffer, putNumbers } from '../../core/convert';
import { thread } from '../../core/program';

const LISTED = [850, 437, 852, 857, 860, 861, 863, 865, 866, 1004, 1252];

export const WinQueryCp = (_hmq: HMQ): number => thread.codepage;

export function WinSetCp(_hmq: HMQ, idCodePage: number): boolean {
  check(LISTED.includes(idCodePage), os2.PMERR_RESOURCE_NOT_FOUND);
  thread.codepage = idCodePage;
  return true;
}

export function WinQueryCpList(_hab: HAB, ccpMax: number, prgcp: number[]): number {
  putNumbers(prgcp, LISTED.slice(0, ccpMax));
  return LISTED.length;
}

function translated(bytes: Uint8Array, from: number, to: number): Uint8Array {
  check(isKnownCodepage(from) && isKnownCodepage(to), os2.PMERR_INVALID_SRC_CODEPAGE);
  return Uint8Array.from(decodeText(bytes, from), (character) =>
    fitsCodepage(character, to) ? encodeText(character, to)[0] : 0xff,
  );
}

/** The code of the same character in another code page, or 0xFF if it has none. */
export const WinCpTranslateChar = (
  _hab: HAB,
  cpSrc: number,
  chSrc: number,
  cpDst: number,
): number => translated(Uint8Array.of(chSrc), cpSrc, cpDst)[0];

/** Takes the string's bytes in the queue's code page as text in `cpSrc`, and gives those of `cpDst`. */
export function WinCpTranslateString(
  _hab: HAB,
  cpSrc: number,
  pszSrc: string,
  cpDst: number,
  cchDestMax: number,
  pchDest: Ref<string>,
): boolean {
  fillBuffer(
    pchDest,
    cchDestMax,
    decodeText(translated(encodeText(pszSrc, thread.codepage), cpSrc, cpDst), thread.codepage),
  );
  return true;
}
