import type { Rect } from '../../raster/rect';
import type { Direction } from './common';

export type FieldPart =
  /** A small raised button with an arrow, as on scroll bars, combination boxes and spin buttons. */
  | { kind: 'arrowButton'; rect: Rect; direction: Direction; pressed: boolean; disabled: boolean }
  /** The part of a scroll bar or a slider that is dragged. */
  | { kind: 'thumb'; rect: Rect; isVertical: boolean }
  | { kind: 'knob'; rect: Rect }
  /** A notebook's tab, which sticks out towards `side` and is open on the other. */
  | {
      kind: 'tab';
      rect: Rect;
      side: Direction;
      shape: 'square' | 'rounded' | 'slanted';
      color: number;
    }
  /** A notebook's binding, along the longer side of `rect`. */
  | { kind: 'binding'; rect: Rect; isSpiral: boolean }
  | { kind: 'tick'; rect: Rect; color: number }
  /** The button beside a tree's parent item. */
  | { kind: 'expander'; rect: Rect; isExpanded: boolean };
