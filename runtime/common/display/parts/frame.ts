import type { Rect } from '../../raster/rect';

export type TitleButton = 'system' | 'close' | 'hide' | 'minimize' | 'maximize' | 'restore';

export type FramePart =
  /** The ring of a frame, `width` and `height` thick, just inside `rect`. */
  | {
      kind: 'frameBorder';
      rect: Rect;
      style: 'sizing' | 'dialog' | 'thin';
      width: number;
      height: number;
      color: number;
    }
  | { kind: 'titleBar'; rect: Rect; color: number; active: boolean }
  | { kind: 'titleButton'; rect: Rect; button: TitleButton; pressed: boolean; disabled: boolean };
