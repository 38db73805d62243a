import * as os2 from '../../../common/abi/constants';
import { SHORT1FROMMP, SHORT2FROMMP } from '../../../common/abi/macros';
import type { MPARAM } from '../../../common/abi/types';

/** The parameters of WM_CHAR, taken apart. */
export interface Key {
  isDown: boolean;
  shift: boolean;
  ctrl: boolean;
  alt: boolean;
  /** A VK_ value, or 0. */
  virtualKey: number;
  /** The character that the key stands for, also with Ctrl or Alt; or ''. */
  character: string;
  /** The key types `character`, and that is no control character. */
  isText: boolean;
  flags: number;
}

export function keyIn(mp1: MPARAM, mp2: MPARAM): Key {
  const flags = SHORT1FROMMP(mp1);
  const code = SHORT1FROMMP(mp2);
  const has = (flag: number) => (flags & flag) !== 0;
  return {
    isDown: !has(os2.KC_KEYUP),
    shift: has(os2.KC_SHIFT),
    ctrl: has(os2.KC_CTRL),
    alt: has(os2.KC_ALT),
    virtualKey: has(os2.KC_VIRTUALKEY) ? SHORT2FROMMP(mp2) : 0,
    character: code ? String.fromCharCode(code) : '',
    isText: has(os2.KC_CHAR) && !has(os2.KC_KEYUP | os2.KC_DEADKEY) && code >= 0x20,
    flags,
  };
}
