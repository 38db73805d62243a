// Code pages. A port's text is Unicode. An executable's strings arrive as if they were in the
// default code page, which has a character for every byte, so their bytes can be had back.

import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { HAB, HMQ, Ref } from '../../../common/abi/types';
import {
  decodeText,
  DEFAULT_CODEPAGE,
  encodeText,
  fitsCodepage,
  isKnownCodepage,
} from '../../../common/base/codepage';
import { fillBuffer, putNumbers } from '../../core/convert';
import { program, thread } from '../../core/program';
import { threadOfQueue } from './queue-threads';

const LISTED = [850, 437, 852, 857, 860, 861, 863, 865, 866, 1004, 1252];

/**
 * The code page of a queue.
 * @partial For a queue of another program, or of a port's other thread, it gives the caller's.
 */
export function WinQueryCp(hmq: HMQ): number {
  return (threadOfQueue(hmq) ?? thread).codepage;
}

/**
 * Gives a queue one of the code pages that WinQueryCpList lists.
 * @partial An executable's window texts stay in code page 850. A queue of another program, or of a
 * port's other thread, is refused.
 */
export function WinSetCp(hmq: HMQ, idCodePage: number): boolean {
  const owner = threadOfQueue(hmq);
  check(owner, os2.PMERR_INVALID_HMQ);
  check(LISTED.includes(idCodePage), os2.PMERR_RESOURCE_NOT_FOUND);
  owner.codepage = idCodePage;
  return true;
}

/** Gives up to `ccpMax` of the code pages that a queue can have, and returns how many there are. */
export function WinQueryCpList(_hab: HAB, ccpMax: number, prgcp: number[]): number {
  putNumbers(prgcp, LISTED.slice(0, ccpMax));
  return LISTED.length;
}

function translated(bytes: Uint8Array, from: number, to: number): Uint8Array {
  check(isKnownCodepage(from), os2.PMERR_INVALID_SRC_CODEPAGE);
  check(isKnownCodepage(to), os2.PMERR_INVALID_DST_CODEPAGE);
  return Uint8Array.from(decodeText(bytes, from), (character) =>
    fitsCodepage(character, to) ? encodeText(character, to)[0] : 0xff,
  );
}

/**
 * The code of the same character in another code page, or 0xFF if it has none.
 * @partial The EBCDIC code pages are refused.
 */
export const WinCpTranslateChar = (
  _hab: HAB,
  cpSrc: number,
  chSrc: number,
  cpDst: number,
): number => translated(Uint8Array.of(chSrc), cpSrc, cpDst)[0];

/**
 * Takes the string's bytes as text in `cpSrc`, and gives those of `cpDst`. A port's strings stand
 * for their bytes in the queue's code page. False if the result had to be cut short.
 * @partial The EBCDIC code pages are refused.
 */
export function WinCpTranslateString(
  _hab: HAB,
  cpSrc: number,
  pszSrc: string,
  cpDst: number,
  cchDestMax: number,
  pchDest: Ref<string>,
): boolean {
  const carrier = program.isTrusted ? thread.codepage : DEFAULT_CODEPAGE;
  const text = decodeText(translated(encodeText(pszSrc, carrier), cpSrc, cpDst), carrier);
  fillBuffer(pchDest, cchDestMax, text);
  check(text.length < cchDestMax, os2.PMERR_BUFFER_TOO_SMALL);
  return true;
}
