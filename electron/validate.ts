// The page is not trusted: only well-formed input, rebuilt field by field, reaches the kernel.

import type { InputEvent } from '../runtime/common/display/protocol';

type Rule = (value: unknown) => boolean;

const flag: Rule = (value) => typeof value === 'boolean';
const between =
  (low: number, high: number): Rule =>
  (value) =>
    typeof value === 'number' && Number.isInteger(value) && value >= low && value <= high;
const text =
  (limit: number): Rule =>
  (value) =>
    typeof value === 'string' && value.length <= limit;

const short = between(-0x8000, 0x7fff);
const MODIFIERS = { shift: flag, ctrl: flag, alt: flag };
const MOUSE = { x: short, y: short, ...MODIFIERS };

const FIELDS: Record<InputEvent['type'], Record<string, Rule>> = {
  move: MOUSE,
  button: { ...MOUSE, button: between(1, 3), down: flag },
  wheel: { ...MOUSE, lines: short, columns: short },
  key: { ...MODIFIERS, code: text(32), key: text(32), down: flag },
  composed: { text: text(256) },
  drop: {
    ...MOUSE,
    paths: (value) => Array.isArray(value) && value.length <= 1000 && value.every(text(4096)),
  },
  blur: {},
  resize: { width: between(1, 0x7fff), height: between(1, 0x7fff) },
};

export function validInput(received: unknown): InputEvent | undefined {
  const given = Object(received) as Record<string, unknown>;
  const { type } = given;
  if (typeof type !== 'string' || !Object.hasOwn(FIELDS, type)) return undefined;
  const rules = Object.entries(FIELDS[type as InputEvent['type']]);
  if (!rules.every(([name, isValid]) => isValid(given[name]))) return undefined;
  return { type, ...Object.fromEntries(rules.map(([name]) => [name, given[name]])) } as InputEvent;
}
