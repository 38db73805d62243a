// What entry fields and multi-line fields share: a selection, and the keys that work on it.

import * as os2 from '../../../common/abi/constants';
import { SHORT2FROMMP } from '../../../common/abi/macros';
import type { MPARAM } from '../../../common/abi/types';
import { solid } from '../../../common/raster/ink';
import { holds, type Point, type Rect } from '../../../common/raster/rect';
import { pointIn } from '../../core/convert';
import { call } from '../../core/link';
import { shared } from '../../core/program';
import type { Font } from '../../gpi/fonts/font';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import type { Key } from '../../win/input/keys';
import { placeCursor } from '../../win/painting/cursor';
import { changeFocus } from '../../win/placement/focus';
import { send } from '../../win/sending/send';
import { WinAlarm } from '../../win/system/values';
import type { Control, Handlers } from './control';
import { pointerIn, Repeater } from './repeat';

export interface Editor extends Control {
  anchor: number;
  cursor: number;
  readonly length: number;
  readonly isReadOnly: boolean;
  slice(from: number, to: number): string;
  select(anchor: number, cursor: number): void;
  /** Replaces a stretch as the user asks. False if it is refused. */
  edit(from: number, to: number, text: string): boolean;
  /** Where a key other than the left and right arrows leads, if anywhere. */
  destination(key: Key): number | undefined;
  offsetAt(point: Point): number;
}

/** How far a search for a word's end goes. */
const WORD_REACH = 256;

export const selectionOf = ({ anchor, cursor }: Editor): [from: number, to: number] => [
  Math.min(anchor, cursor),
  Math.max(anchor, cursor),
];

export const isInserting = (): boolean => shared.value(os2.SV_INSERTMODE) !== 0;

const before = (editor: Editor, at: number, pattern: RegExp) =>
  at - (pattern.exec(editor.slice(Math.max(at - WORD_REACH, 0), at))?.[0].length ?? 0);
const after = (editor: Editor, at: number, pattern: RegExp) =>
  at + (pattern.exec(editor.slice(at, at + WORD_REACH))?.[0].length ?? 0);
const previous = (editor: Editor, isWord: boolean) =>
  before(editor, editor.cursor, isWord ? /\S*\s*$/ : /[^]$/u);
const next = (editor: Editor, isWord: boolean) =>
  after(editor, editor.cursor, isWord ? /^\S*\s*/ : /^[^]/u);

/** The clipboard messages of either class. */
export interface EditMessages {
  cut: number;
  copy: number;
  paste: number;
}

function clipboardMessage(
  { virtualKey, character, ctrl, shift }: Key,
  { cut, copy, paste }: EditMessages,
): number | undefined {
  if (virtualKey === os2.VK_INSERT) return ctrl ? copy : shift ? paste : undefined;
  if (virtualKey === os2.VK_DELETE) return shift ? cut : undefined;
  return ctrl ? { x: cut, c: copy, v: paste }[character.toLowerCase()] : undefined;
}

function erase(editor: Editor, key: Key): void {
  const [from, to] = selectionOf(editor);
  if (from < to) editor.edit(from, to, '');
  else if (key.virtualKey === os2.VK_BACKSPACE) editor.edit(previous(editor, key.ctrl), to, '');
  else editor.edit(from, next(editor, key.ctrl), '');
}

export function typeText(editor: Editor, text: string): void {
  const [from, to] = selectionOf(editor);
  const isOvertyping = from === to && !isInserting() && editor.slice(to, to + 1) !== '\n';
  if (!editor.edit(from, isOvertyping ? next(editor, false) : to, text))
    WinAlarm(os2.HWND_DESKTOP, os2.WA_WARNING);
}

/** Without Shift, an arrow key leads to that end of the selection. */
function destinationOf(editor: Editor, key: Key): number | undefined {
  const [from, to] = selectionOf(editor);
  const collapses = from < to && !key.shift;
  if (key.virtualKey === os2.VK_LEFT) return collapses ? from : previous(editor, key.ctrl);
  if (key.virtualKey === os2.VK_RIGHT) return collapses ? to : next(editor, key.ctrl);
  return editor.destination(key);
}

/** True if the key was used. */
export function editByKey(editor: Editor, key: Key, messages: EditMessages): boolean {
  const { virtualKey, ctrl, shift } = key;
  if (!key.isDown || key.alt) return false;
  const message = clipboardMessage(key, messages);
  const destination = destinationOf(editor, key);
  if (message) send(editor.hwnd, message);
  else if (destination !== undefined)
    editor.select(shift ? editor.anchor : destination, destination);
  else if (virtualKey === os2.VK_BACKSPACE || virtualKey === os2.VK_DELETE) erase(editor, key);
  else if (virtualKey === os2.VK_INSERT) {
    call('setSystemValue', os2.SV_INSERTMODE, Number(!isInserting()));
    editor.redraw();
  } else if (ctrl && /^[a/]$/i.test(key.character)) editor.select(0, editor.length);
  else if (key.isText) typeText(editor, key.character);
  else return false;
  return true;
}

export const isShiftHeld = (mp2: MPARAM): boolean => (SHORT2FROMMP(mp2) & os2.KC_SHIFT) !== 0;

/** Selecting with the mouse. Held outside the field, it goes on scrolling. */
export function selectingByMouse<Model extends Editor & { repeater: Repeater }>(): Handlers<Model> {
  return {
    [os2.WM_BUTTON1DOWN](editor, mp1, mp2) {
      const at = editor.offsetAt(pointIn(mp1));
      changeFocus(editor.hwnd);
      editor.select(isShiftHeld(mp2) ? editor.anchor : at, at);
      editor.repeater.start(() => {
        const point = pointerIn(editor);
        if (!holds(editor.extent, point)) editor.select(editor.anchor, editor.offsetAt(point));
      });
      return true;
    },
    [os2.WM_MOUSEMOVE](editor, mp1) {
      editor.showPointer(os2.SPTR_TEXT);
      if (editor.hasCapture) editor.select(editor.anchor, editor.offsetAt(pointIn(mp1)));
      return true;
    },
    [os2.WM_BUTTON1UP](editor) {
      editor.repeater.stop();
      return true;
    },
    [os2.WM_BUTTON1DBLCLK](editor, mp1) {
      const at = editor.offsetAt(pointIn(mp1));
      changeFocus(editor.hwnd);
      editor.select(before(editor, at, /\S*$/), after(editor, at, /^\S*/));
      return true;
    },
    [os2.WM_TIMER]: Repeater.onTimer,
  };
}

/** The offset in `text` that is nearest to `x` pixels from its start. */
export function offsetNear(font: Font, text: string, x: number): number {
  let [index, left] = [0, 0];
  for (const character of text) {
    const width = font.width(character);
    if (left + width / 2 > x) break;
    [index, left] = [index + character.length, left + width];
  }
  return index;
}

/** Draws a line of text in `row`, starting at `x`, with a stretch of it highlighted. */
export function drawSelectedText(
  control: Control,
  space: PresentationSpace,
  text: string,
  x: number,
  row: Rect,
  [from, to]: [number, number],
  color: number,
): void {
  const { font } = space;
  const write = (ink: number) => space.text(text, x, row.bottom + font.descent, solid(ink));
  write(color);
  if (from >= to || to <= 0 || from > text.length) return;
  const edge = (at: number) =>
    x + font.width(text.slice(0, Math.max(at, 0))) + (at > text.length ? 4 : 0);
  const marked = { ...row, left: edge(from), right: edge(to) };
  space.clipped(marked, () => {
    space.fill(marked, control.highlight.back);
    write(control.highlight.fore);
  });
}

/** A line while inserting, and a block over the next character while overtyping. */
export function showCaret(editor: Editor, x: number, row: Rect, clip: Rect): void {
  const width = isInserting()
    ? 1
    : editor.font.width(editor.slice(editor.cursor, editor.cursor + 1).trim() || 'n');
  if (editor.hasFocus)
    placeCursor(editor.hwnd, { ...row, left: x, right: x + width }, os2.CURSOR_FLASH, clip);
}
