// What the kernel tells whoever shows the desktop, and what it hears back. All of it is plain data.

import type { HWND } from '../abi/types';
import type { RasterCommand } from '../raster/commands';
import type { Pixmap } from '../raster/pixmap';
import type { Point, Rect } from '../raster/rect';
import type { Region } from '../raster/region';
import type { MediaEvent } from './media';
import type { Part } from './parts';

export type DrawCommand = RasterCommand | { op: 'part'; part: Part };

/** Commands for the surface of one top-level window. They and `clip` count from `origin`. */
export interface Drawing {
  /** A top-level window; or the desktop, to draw on every surface at once. */
  surface: HWND;
  origin: Point;
  clip: Region;
  commands: DrawCommand[];
}

/** Pixels shown inverted above a surface without changing it: the cursor, a tracking rectangle. */
export interface Overlay {
  surface: HWND;
  region: Region;
  halftone: boolean;
}

/** A system pointer by its SPTR_ number, a program's own image, or none. */
export type PointerShape = number | { image: Pixmap; hotspot: Point } | null;

export interface Scene {
  width: number;
  height: number;
  desktop: HWND;
  /** The surfaces on the screen, lowest first. */
  layers: { surface: HWND; x: number; y: number }[];
  overlays: Overlay[];
}

export type DisplayEvent =
  /** Makes or resizes a surface. Its pixels move by `shift`, and new ones are `color`. */
  | { type: 'surface'; surface: HWND; width: number; height: number; shift: Point; color: number }
  | MediaEvent
  | { type: 'drop'; surface: HWND }
  | { type: 'draw'; drawing: Drawing }
  | { type: 'scene'; scene: Scene }
  /** RGB by SYSCLR_ number. */
  | { type: 'colors'; colors: Record<number, number> }
  | { type: 'pointer'; shape: PointerShape }
  /** A program has put the pointer there. With null, it is where the host's is again. */
  | { type: 'pointerMoved'; to: Point | null }
  | { type: 'beep'; frequency: number; duration: number };

export interface Modifiers {
  shift: boolean;
  ctrl: boolean;
  alt: boolean;
}

/** PM's numbering: 1 is the left button, 2 the right, 3 the middle. */
export type MouseButton = 1 | 2 | 3;

/** Positions are screen pixels from the bottom left. `code` and `key` are as in the DOM. */
export type InputEvent =
  | ({ type: 'move' } & Point & Modifiers)
  | ({ type: 'button'; button: MouseButton; down: boolean } & Point & Modifiers)
  /** Positive lines scroll down, and positive columns right. */
  | ({ type: 'wheel'; lines: number; columns: number } & Point & Modifiers)
  | ({ type: 'key'; code: string; key: string; down: boolean } & Modifiers)
  /** Files of the host. */
  | ({ type: 'drop'; paths: string[] } & Point & Modifiers)
  /** Text made with dead keys or an input method. */
  | { type: 'composed'; text: string }
  /** The desktop lost the host's focus, so no key is held any more. */
  | { type: 'blur' }
  | { type: 'resize'; width: number; height: number };

/** The largest screen, and the largest part of a top-level window that can be drawn. */
export const MAX_SURFACE_SIZE = 4096;

/** Pixels to read back: from a top-level window's surface or, for the desktop, from the screen. */
export interface Capture {
  surface: HWND;
  rect: Rect;
}
