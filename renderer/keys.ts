// What a key of the host is to PM, whose Alt key makes mnemonics and never types.

import type { InputEvent, Modifiers } from '../runtime/common/display/protocol';

type KeyInput = Extract<InputEvent, { type: 'key' }>;

/** As in the DOM. */
export interface HostModifiers {
  shiftKey: boolean;
  ctrlKey: boolean;
  altKey: boolean;
  getModifierState(key: string): boolean;
}

export interface HostKey extends HostModifiers {
  type: string;
  code: string;
  key: string;
  keyCode: number;
  metaKey: boolean;
  isComposing: boolean;
}

/** Windows reports AltGr as Ctrl and Alt, but it types a character. */
export function modifiersOf(event: HostModifiers): Modifiers {
  const isAltGraph = event.getModifierState('AltGraph');
  return {
    shift: event.shiftKey,
    ctrl: event.ctrlKey && !isAltGraph,
    alt: event.altKey && !isAltGraph,
  };
}

/** The letter or digit on the key. `keyCode` follows the layout, but a dead key has none. */
function labelOf({ keyCode, code, shiftKey }: HostKey): string | undefined {
  const [label] =
    /[A-Z\d]/.exec(String.fromCharCode(keyCode)) ?? /(?<=^Key|^Digit).$/.exec(code) ?? [];
  return shiftKey ? label : label?.toLowerCase();
}

export class KeyTranslator {
  private isRightOptionDown = false;

  /** Undefined for a key that is left to the host: its shortcuts, and what it composes. */
  translate(event: HostKey, isMac: boolean): KeyInput | undefined {
    const { code, key, altKey } = event;
    const down = event.type === 'keydown';
    this.isRightOptionDown = code === 'AltRight' ? down : this.isRightOptionDown && altKey;
    if (event.isComposing || event.metaKey) return undefined;
    const given: KeyInput = { type: 'key', code, key, down, ...modifiersOf(event) };
    const isCharacter = key.length === 1 || key === 'Dead';
    const input = isMac && altKey && isCharacter ? this.withOption(event, given) : given;
    return ['Dead', 'Process', 'Unidentified'].includes(input.key) ? undefined : input;
  }

  /**
   * On macOS both Option keys type, as AltGr does. The right one goes on doing so. The left one is
   * Alt, unless it gives a sign of ASCII, such as the @ that a German keyboard has nowhere else.
   */
  private withOption(event: HostKey, given: KeyInput): KeyInput {
    const label = labelOf(event);
    const isSign = /^[!-/:-@[-`{-~]$/.test(given.key);
    if (!given.ctrl && (this.isRightOptionDown || isSign)) return { ...given, alt: false };
    if (given.code === 'Space') return { ...given, key: ' ' };
    // A key with no letter or digit on it is no mnemonic.
    return label ? { ...given, key: label } : { ...given, alt: given.ctrl };
  }
}
