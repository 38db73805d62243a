// The DOM's names for keys, in PM's numbers.

import * as os2 from '../../common/abi/constants';

const letters = (row: string) => [...row].map((letter) => `Key${letter}`);
const numbered = (prefix: string, numbers: string) =>
  numbers.split(' ').map((number) => prefix + number);

/** Runs of keys with consecutive scan codes. PM gives the extended keys codes of their own. */
const RUNS: [first: number, codes: string[]][] = [
  [0x01, ['Escape', ...numbered('Digit', '1 2 3 4 5 6 7 8 9 0'), 'Minus', 'Equal', 'Backspace']],
  [0x0f, ['Tab', ...letters('QWERTYUIOP'), 'BracketLeft', 'BracketRight', 'Enter', 'ControlLeft']],
  [0x1e, [...letters('ASDFGHJKL'), 'Semicolon', 'Quote', 'Backquote', 'ShiftLeft', 'Backslash']],
  [0x2c, [...letters('ZXCVBNM'), 'Comma', 'Period', 'Slash', 'ShiftRight', 'NumpadMultiply']],
  [0x38, ['AltLeft', 'Space', 'CapsLock', ...numbered('F', '1 2 3 4 5 6 7 8 9 10')]],
  [
    0x45,
    ['NumLock', 'ScrollLock', ...numbered('Numpad', '7 8 9 Subtract 4 5 6 Add 1 2 3 0 Decimal')],
  ],
  [0x56, ['IntlBackslash', 'F11', 'F12']],
  [0x5a, ['NumpadEnter', 'ControlRight', 'NumpadDivide', 'PrintScreen', 'AltRight', 'Pause']],
  [0x60, ['Home', 'ArrowUp', 'PageUp', 'ArrowLeft', 'ArrowRight', 'End', 'ArrowDown', 'PageDown']],
  [0x68, ['Insert', 'Delete']],
];

/** By the key's place on the keyboard, `KeyboardEvent.code`. */
export const SCAN_CODES = new Map(
  RUNS.flatMap(([first, codes]) => codes.map((code, index) => [code, first + index] as const)),
);

/** By the key's meaning in the user's layout, `KeyboardEvent.key`. */
export const VIRTUAL_KEYS = new Map<string, number>([
  ['Backspace', os2.VK_BACKSPACE],
  ['Tab', os2.VK_TAB],
  ['Enter', os2.VK_NEWLINE],
  ['Shift', os2.VK_SHIFT],
  ['Control', os2.VK_CTRL],
  ['Alt', os2.VK_ALT],
  ['AltGraph', os2.VK_ALTGRAF],
  ['Pause', os2.VK_PAUSE],
  ['Cancel', os2.VK_BREAK],
  ['CapsLock', os2.VK_CAPSLOCK],
  ['Escape', os2.VK_ESC],
  [' ', os2.VK_SPACE],
  ['PageUp', os2.VK_PAGEUP],
  ['PageDown', os2.VK_PAGEDOWN],
  ['End', os2.VK_END],
  ['Home', os2.VK_HOME],
  ['ArrowLeft', os2.VK_LEFT],
  ['ArrowUp', os2.VK_UP],
  ['ArrowRight', os2.VK_RIGHT],
  ['ArrowDown', os2.VK_DOWN],
  ['PrintScreen', os2.VK_PRINTSCRN],
  ['Insert', os2.VK_INSERT],
  ['Delete', os2.VK_DELETE],
  ['ScrollLock', os2.VK_SCRLLOCK],
  ['NumLock', os2.VK_NUMLOCK],
  ['Clear', os2.VK_CLEAR],
  ...Array.from({ length: 24 }, (_, index) => [`F${index + 1}`, os2.VK_F1 + index] as const),
]);

/** Named keys that also type a character. */
export const CONTROL_CHARACTERS = new Map([
  ['Backspace', 0x08],
  ['Tab', 0x09],
  ['Enter', 0x0d],
]);
