import { describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../support/desktop';
import { rect } from '../support/drawing';

const desk = useDesktop();

describe('a rectangle', () => {
  it('is set from its left, bottom, right and top, and emptied to zeros', () => {
    const target = new pm.RECTL();
    pm.WinSetRect(desk.hab, target, -1, 2, 3, 4);
    expect(target).toEqual(rect(-1, 2, 3, 4));
    pm.WinSetRectEmpty(desk.hab, target);
    expect(target).toEqual(rect(0, 0, 0, 0));
  });

  it('is copied from the second argument to the first', () => {
    const [target, source] = [rect(9, 9, 9, 9), rect(1, 2, 3, 4)];
    pm.WinCopyRect(desk.hab, target, source);
    expect([target, source]).toEqual([rect(1, 2, 3, 4), rect(1, 2, 3, 4)]);
  });

  it('keeps its size when it is offset', () => {
    const target = rect(1, 2, 11, 22);
    pm.WinOffsetRect(desk.hab, target, 5, -7);
    expect(target).toEqual(rect(6, -5, 16, 15));
  });

  it('is inflated on both sides, and shrunk by a negative amount', () => {
    const target = rect(10, 10, 20, 20);
    pm.WinInflateRect(desk.hab, target, 3, -2);
    expect(target).toEqual(rect(7, 12, 23, 18));
  });

  it.each([
    [rect(0, 0, 1, 1), false],
    [rect(5, 0, 5, 9), true],
    [rect(0, 9, 9, 5), true],
  ])('is empty unless it has both a width and a height: %o', (given, isEmpty) => {
    expect(pm.WinIsRectEmpty(desk.hab, given)).toBe(isEmpty);
  });

  it('equals one with the same four sides', () => {
    const others = [rect(1, 2, 3, 4), rect(1, 2, 3, 5), rect(2, 3, 4, 5)];
    const answers = others.map((other) => pm.WinEqualRect(desk.hab, rect(1, 2, 3, 4), other));
    expect(answers).toEqual([true, false, false]);
  });
});
