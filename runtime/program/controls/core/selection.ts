// Which items of a list or a container are selected, and what clicks and keys make of that.

import * as os2 from '../../../common/abi/constants';
import { SHORT2FROMMP } from '../../../common/abi/macros';
import type { MPARAM } from '../../../common/abi/types';
import type { Key } from '../../win/input/keys';
import { isShiftHeld } from './editing';

export interface Selectable<T> {
  readonly selectionMode: 'single' | 'multiple' | 'extended';
  /** The items as they are shown. */
  readonly order: readonly T[];
  selectionChanged(item: T, isSelected: boolean): void;
  cursorMoved(from: T | undefined, to: T | undefined): void;
}

export class Selection<T extends object> {
  readonly items = new Set<T>();
  cursor?: T;
  private anchor?: T;
  /** An owner may remove an item while it is told of a change that is still under way. */
  private readonly gone = new WeakSet<T>();

  constructor(private readonly host: Selectable<T>) {}

  /** False if nothing changed. */
  set(item: T, isSelected: boolean): boolean {
    if (this.items.has(item) === isSelected || this.gone.has(item)) return false;
    if (isSelected) this.items.add(item);
    else this.items.delete(item);
    this.host.selectionChanged(item, isSelected);
    return true;
  }

  only(wanted: readonly T[]): void {
    const kept = new Set(wanted);
    for (const item of [...this.items]) if (!kept.has(item)) this.set(item, false);
    for (const item of wanted) this.set(item, true);
  }

  moveCursor(to: T | undefined): void {
    const from = this.cursor;
    this.cursor = to;
    if (from !== to) this.host.cursorMoved(from, to);
  }

  /** Drops an item that is gone, and tells nobody. */
  forget(item: T): void {
    this.gone.add(item);
    this.items.delete(item);
    if (this.cursor === item) this.cursor = undefined;
    if (this.anchor === item) this.anchor = undefined;
  }

  /** The user clicks an item, presses the space bar on it, or moves to it with a key. */
  pick(item: T, how: 'click' | 'move', { shift = false, ctrl = false } = {}): void {
    const { selectionMode: mode, order } = this.host;
    const anchor = this.anchor ?? this.cursor ?? item;
    this.anchor = shift ? anchor : item;
    this.moveCursor(item);
    if (this.cursor !== item) return;
    if (mode === 'multiple' || (mode === 'extended' && ctrl && !shift)) {
      if (how === 'click') this.set(item, !this.items.has(item));
    } else if (mode === 'extended' && shift) {
      const [from, to] = [order.indexOf(anchor), order.indexOf(item)].sort((a, b) => a - b);
      this.only(order.slice(from < 0 ? to : from, to + 1));
    } else this.only([item]);
  }

  /** The space bar; Ctrl+/ or Ctrl+A, which select all; and Ctrl+\, which selects none. */
  takeKey(key: Key): boolean {
    const { selectionMode, order } = this.host;
    if (key.virtualKey === os2.VK_SPACE && this.cursor !== undefined)
      this.pick(this.cursor, 'click', key);
    else if (key.ctrl && selectionMode !== 'single' && /^[a/\\]$/i.test(key.character))
      this.only(key.character === '\\' ? [] : order);
    else return false;
    return true;
  }
}

export const modifiersIn = (mp2: MPARAM): { shift: boolean; ctrl: boolean } => ({
  shift: isShiftHeld(mp2),
  ctrl: (SHORT2FROMMP(mp2) & os2.KC_CTRL) !== 0,
});

/** The first index after `from`, going round, at which `fits` holds; or -1. */
export function nextMatch<T>(
  items: readonly T[],
  from: number,
  fits: (item: T) => boolean,
): number {
  for (let step = 1; step <= items.length; step++) {
    if (fits(items[(from + step) % items.length])) return (from + step) % items.length;
  }
  return -1;
}

export const isEnterKey = ({ virtualKey }: Key): boolean =>
  virtualKey === os2.VK_NEWLINE || virtualKey === os2.VK_ENTER;
