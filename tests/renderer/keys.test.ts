import { describe, expect, it } from 'vitest';
import { KeyTranslator } from '../../renderer/keys';

const event = (code, key, keyCode, more = {}) => ({
  ...{ type: 'keydown', code, key, keyCode, altKey: true, shiftKey: false, ctrlKey: false },
  ...{ metaKey: false, isComposing: false, getModifierState: () => false, ...more },
});

function press(option, key, isMac = true) {
  const keys = new KeyTranslator();
  keys.translate(event(option, 'Alt', 18), isMac);
  const input = keys.translate(key, isMac);
  return input && `${input.alt ? 'Alt+' : ''}${input.key}`;
}

describe('Option on macOS', () => {
  it.each([
    ['O', event('KeyO', 'ø', 79), 'Alt+o', 'ø'],
    ['Shift+O', event('KeyO', 'Ø', 79, { shiftKey: true }), 'Alt+O', 'Ø'],
    ['E, a dead key', event('KeyE', 'Dead', 229), 'Alt+e', undefined],
    ['a German Z, where the US has Y', event('KeyY', 'Ω', 90), 'Alt+z', 'Ω'],
    ['a German L', event('KeyL', '@', 76), '@', '@'],
    ['a German Shift+7', event('Digit7', '\\', 55, { shiftKey: true }), '\\', '\\'],
    ['a comma', event('Comma', '≤', 188), '≤', '≤'],
    ['F4', event('F4', 'F4', 115), 'Alt+F4', 'Alt+F4'],
    ['Backspace', event('Backspace', 'Backspace', 8), 'Alt+Backspace', 'Alt+Backspace'],
  ])('with %s', (_name, key, left, right) => {
    expect([press('AltLeft', key), press('AltRight', key)]).toEqual([left, right]);
  });
});

describe('elsewhere', () => {
  it('Alt is Alt, and AltGr types', () => {
    expect(press('AltRight', event('KeyO', 'o', 79), false)).toBe('Alt+o');
    expect(press('AltLeft', event('Digit2', '@', 50), false)).toBe('Alt+@');
    const altGr = { ctrlKey: true, getModifierState: (name) => name === 'AltGraph' };
    expect(press('AltRight', event('KeyQ', '@', 81, altGr), false)).toBe('@');
  });
});
