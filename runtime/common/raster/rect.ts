export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Holds its left and bottom edges, and not its right and top ones. */
export interface Rect {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

export const NO_RECT: Rect = { left: 0, bottom: 0, right: 0, top: 0 };

export function rectAt(x: number, y: number, width: number, height: number): Rect {
  return { left: x, bottom: y, right: x + width, top: y + height };
}

export const widthOf = (rect: Rect): number => rect.right - rect.left;
export const heightOf = (rect: Rect): number => rect.top - rect.bottom;
export const isEmpty = (rect: Rect): boolean => rect.right <= rect.left || rect.top <= rect.bottom;

export function sameRect(a: Rect, b: Rect): boolean {
  return a.left === b.left && a.bottom === b.bottom && a.right === b.right && a.top === b.top;
}

export function holds(rect: Rect, { x, y }: Point): boolean {
  return x >= rect.left && x < rect.right && y >= rect.bottom && y < rect.top;
}

export function offset({ left, bottom, right, top }: Rect, dx: number, dy: number): Rect {
  return { left: left + dx, bottom: bottom + dy, right: right + dx, top: top + dy };
}

export function inset({ left, bottom, right, top }: Rect, dx: number, dy = dx): Rect {
  return { left: left + dx, bottom: bottom + dy, right: right - dx, top: top - dy };
}

/** The part that both share, which may be empty. */
export function overlap(a: Rect, b: Rect): Rect {
  return {
    left: Math.max(a.left, b.left),
    bottom: Math.max(a.bottom, b.bottom),
    right: Math.min(a.right, b.right),
    top: Math.min(a.top, b.top),
  };
}

/** The smallest rectangle around both. An empty one does not count. */
export function enclose(a: Rect, b: Rect): Rect {
  if (isEmpty(a)) return isEmpty(b) ? NO_RECT : b;
  if (isEmpty(b)) return a;
  return {
    left: Math.min(a.left, b.left),
    bottom: Math.min(a.bottom, b.bottom),
    right: Math.max(a.right, b.right),
    top: Math.max(a.top, b.top),
  };
}

/** A rectangle of the given size in the middle of `outer`. */
export function centered(outer: Rect, width: number, height: number): Rect {
  const x = outer.left + ((widthOf(outer) - width) >> 1);
  return rectAt(x, outer.bottom + ((heightOf(outer) - height) >> 1), width, height);
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}

export const middleOf = ({ left, bottom, right, top }: Rect): Point => ({
  x: (left + right) >> 1,
  y: (bottom + top) >> 1,
});
