import type { Rect } from '../../raster/rect';

export type Direction = 'up' | 'down' | 'left' | 'right';

export type CommonPart =
  /** A border just inside `rect`, one pixel wide; `field` and `groove` are two. */
  | { kind: 'edge'; rect: Rect; relief: 'raised' | 'sunken' | 'field' | 'groove' }
  /** A solid triangle in the middle of `rect`. */
  | { kind: 'arrow'; rect: Rect; direction: Direction; color: number }
  /** The dotted outline of the item that has the keyboard's attention. */
  | { kind: 'focus'; rect: Rect; color: number };
