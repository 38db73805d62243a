// Key names in scripts, as the events that a US keyboard would give.

import type { InputEvent, Modifiers } from '../../runtime/common/display/protocol';
import { SCAN_CODES, VIRTUAL_KEYS } from '../../runtime/kernel/input/key-tables';

const ALIASES: Record<string, string | undefined> = {
  ctrl: 'Control',
  esc: 'Escape',
  space: ' ',
  plus: '+',
  left: 'ArrowLeft',
  right: 'ArrowRight',
  up: 'ArrowUp',
  down: 'ArrowDown',
  '\n': 'Enter',
  '\t': 'Tab',
};

const MODIFIERS: Record<string, keyof Modifiers | undefined> = {
  Shift: 'shift',
  Control: 'ctrl',
  Alt: 'alt',
};

/** The DOM's name for a key, or undefined if there is no such key. */
function keyNamed(name: string): string | undefined {
  const lower = name.toLowerCase();
  const named = [...VIRTUAL_KEYS.keys()].find((key) => key.toLowerCase() === lower);
  return (
    (Object.hasOwn(ALIASES, lower) ? ALIASES[lower] : named) ??
    (name.length === 1 ? name : undefined)
  );
}

// prettier-ignore
const PUNCTUATION: Record<string, string | undefined> = {
  ' ': 'Space', '-': 'Minus', '=': 'Equal', '[': 'BracketLeft', ']': 'BracketRight',
  ';': 'Semicolon', "'": 'Quote', '`': 'Backquote', '\\': 'Backslash', ',': 'Comma', '.': 'Period',
  '/': 'Slash',
};

function codeOf(key: string): string {
  const codes = [PUNCTUATION[key] ?? key, `${key}Left`, `Key${key.toUpperCase()}`, `Digit${key}`];
  return codes.find((code) => SCAN_CODES.has(code)) ?? '';
}

/** Presses the keys in order and releases them in reverse. */
function chord(keys: string[]): InputEvent[] {
  const held = { shift: false, ctrl: false, alt: false };
  const event = (key: string, down: boolean): InputEvent => {
    const modifier = MODIFIERS[key];
    if (modifier) held[modifier] = down;
    const isLetter = /^[a-z]$/i.test(key) && keys.length > 1;
    const cased = !isLetter ? key : held.shift ? key.toUpperCase() : key.toLowerCase();
    return { type: 'key', key: cased, code: codeOf(key), down, ...held };
  };
  return [
    ...keys.map((key) => event(key, true)),
    ...[...keys].reverse().map((key) => event(key, false)),
  ];
}

/** The events of a combination such as `Alt+F4`, or undefined if it names no key. */
export function pressEvents(combination: string): InputEvent[] | undefined {
  const keys = combination.split('+').map(keyNamed);
  return keys.every((key) => key !== undefined) ? chord(keys) : undefined;
}

/** The event of one key going down or up, or undefined if there is no such key. */
export function keyEvent(name: string, down: boolean): InputEvent | undefined {
  const key = keyNamed(name);
  return key === undefined ? undefined : chord([key])[down ? 0 : 1];
}

/** Keeps the modifiers that a script holds down in force for its other keys and for the mouse. */
export class HeldKeys {
  private readonly held = { shift: false, ctrl: false, alt: false };

  /** Takes note of a key that is held or released. */
  note(event: InputEvent): void {
    if (event.type !== 'key') return;
    const modifier = MODIFIERS[event.key];
    if (modifier) this.held[modifier] = event.down;
  }

  applyTo(event: InputEvent): InputEvent {
    if (!('shift' in event)) return event;
    const modified = { ...event };
    for (const modifier of ['shift', 'ctrl', 'alt'] as const)
      modified[modifier] ||= this.held[modifier];
    if (modified.type === 'key' && this.held.shift && /^[a-z]$/.test(modified.key))
      modified.key = modified.key.toUpperCase();
    return modified;
  }
}

export function typeEvents(text: string): InputEvent[] {
  return [...text].flatMap((character): InputEvent[] => {
    const key = keyNamed(character);
    if (!key) return [{ type: 'composed', text: character }];
    return chord(/^[A-Z]$/.test(key) ? ['Shift', key] : [key]);
  });
}
