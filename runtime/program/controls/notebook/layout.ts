import * as os2 from '../../../common/abi/constants';
import { parseLabel } from '../../../common/base/mnemonics';
import type { Direction } from '../../../common/display/parts/common';
import {
  centered,
  clamp,
  enclose,
  heightOf,
  inset,
  type Point,
  type Rect,
  widthOf,
} from '../../../common/raster/rect';
import { imageOf } from '../../win/images/handles';
import { isMajor, isMinor, type Notebook, type Page } from './model';
import { turnTo } from './pages';

const MARGIN = 5;
const BINDING = 14;
export const BACK_PAGES = 6;
const BUTTON_AREA = 38;
const ARROW = 16;

const OPPOSITE = { up: 'down', down: 'up', left: 'right', right: 'left' } as const;

export interface Tab {
  page: Page;
  rect: Rect;
  side: Direction;
  isFront: boolean;
}
export interface Arrow {
  rect: Rect;
  direction: Direction;
  isDisabled: boolean;
  press(): void;
}

export interface BookLayout {
  /** The top page, with its status line. */
  paper: Rect;
  /** Where the page's window goes. */
  page: Rect;
  status: Rect;
  binding: Rect;
  buttonArea: Rect;
  /** Which way the pages behind stick out. */
  behind: Point;
  tabs: Tab[];
  arrows: Arrow[];
}

const isFlat = (side: Direction) => side === 'up' || side === 'down';

/** Cuts a strip from one side: the strip, and the rest. */
function cut(rect: Rect, side: Direction, size: number): [strip: Rect, rest: Rect] {
  const { left, bottom, right, top } = rect;
  if (side === 'up')
    return [
      { ...rect, bottom: top - size },
      { ...rect, top: top - size },
    ];
  if (side === 'down')
    return [
      { ...rect, top: bottom + size },
      { ...rect, bottom: bottom + size },
    ];
  return side === 'left'
    ? [
        { ...rect, right: left + size },
        { ...rect, left: left + size },
      ]
    : [
        { ...rect, left: right - size },
        { ...rect, right: right - size },
      ];
}

function sidesOf(book: Notebook): { major: Direction; minor: Direction; behind: Point } {
  if (book.isTabbed)
    return {
      major: book.has(os2.BKS_MAJORTABBOTTOM) ? 'down' : 'up',
      minor: 'right',
      behind: { x: 0, y: 0 },
    };
  const across = book.has(os2.BKS_BACKPAGESBL | os2.BKS_BACKPAGESTL) ? 'left' : 'right';
  const upright = book.has(os2.BKS_BACKPAGESTR | os2.BKS_BACKPAGESTL) ? 'up' : 'down';
  const [major, minor] = book.has(os2.BKS_MAJORTABTOP | os2.BKS_MAJORTABBOTTOM)
    ? ([upright, across] as const)
    : ([across, upright] as const);
  return { major, minor, behind: { x: across === 'left' ? -1 : 1, y: upright === 'up' ? 1 : -1 } };
}

/** Tabs along a strip, from the first that shows. If they do not all fit, arrows at its end move them. */
function layOutTabs(
  book: Notebook,
  row: 'major' | 'minor',
  pages: Page[],
  strip: Rect,
  side: Direction,
  layout: BookLayout,
  revealsFront: boolean,
): void {
  const front = pages.findLast(
    (page) => book.top && book.pages.indexOf(page) <= book.pages.indexOf(book.top),
  );
  const lengths = pages.map((page) =>
    book.isTabbed
      ? (imageOf(page.bitmap)?.width ?? (book.font.width(parseLabel(page.text ?? '').text) || 40)) +
        24
      : book.sizes[row][isFlat(side) ? 'x' : 'y'],
  );
  const span = (from: number, to: number) =>
    lengths.slice(from, to).reduce((sum, length) => sum + length, 0);
  const whole = isFlat(side) ? widthOf(strip) : heightOf(strip);
  const overflows = span(0, pages.length) > whole;
  const room = whole - (overflows ? 2 * ARROW : 0);
  const at = front ? pages.indexOf(front) : 0;
  let first = overflows ? clamp(book.first[row], 0, revealsFront ? at : pages.length - 1) : 0;
  while (revealsFront && first < at && span(first, at + 1) > room) first++;
  book.first[row] = first;
  const start = isFlat(side) ? 'left' : 'up';
  let rest = strip;
  let index = first;
  for (; index < pages.length && (index === first || span(first, index + 1) <= room); index++) {
    const [rect, after] = cut(rest, start, lengths[index]);
    layout.tabs.push({ page: pages[index], rect, side, isFront: pages[index] === front });
    rest = after;
  }
  const [forward, before] = cut(strip, OPPOSITE[start], ARROW);
  const arrow = (rect: Rect, direction: Direction, by: number, isDisabled: boolean) => ({
    rect: centered(rect, ARROW, ARROW),
    direction,
    isDisabled,
    press: () => void (book.first[row] += by),
  });
  if (overflows)
    layout.arrows.push(
      arrow(cut(before, OPPOSITE[start], ARROW)[0], start, -1, !first),
      arrow(forward, OPPOSITE[start], 1, index === pages.length),
    );
}

export function layOutBook(book: Notebook, extent = book.extent, revealsFront = false): BookLayout {
  const { major, minor, behind } = sidesOf(book);
  const { isTabbed, pages, section, sizes, font } = book;
  const depth = (row: 'major' | 'minor', side: Direction) =>
    isTabbed ? font.height + 12 : sizes[row][isFlat(side) ? 'y' : 'x'] + BACK_PAGES;
  const [buttonArea, above] = cut(
    inset(extent, MARGIN),
    'down',
    book.has(os2.BKS_BUTTONAREA) ? BUTTON_AREA : 0,
  );
  const [, beside] = cut(above, major, depth('major', major));
  const [, bound] = cut(
    beside,
    minor,
    isTabbed ? 0 : pages.some(isMinor) ? depth('minor', minor) : BACK_PAGES,
  );
  const [binding, paper] = cut(bound, OPPOSITE[major], isTabbed ? 0 : BINDING / 2);
  const hasLine =
    !isTabbed || pages.some((page) => page.style & os2.BKA_STATUSTEXTON || !isMajor(page));
  const [line, page] = cut(
    cut(inset(paper, 2), OPPOSITE[major], isTabbed ? 0 : BINDING / 2)[1],
    isTabbed ? 'up' : 'down',
    hasLine ? Math.max(sizes.button.y, font.height) + 2 : 0,
  );
  const layout: BookLayout = {
    paper,
    page,
    buttonArea,
    behind,
    status: inset(line, 4, 0),
    binding: enclose(binding, cut(paper, OPPOSITE[major], isTabbed ? 0 : BINDING / 2)[0]),
    tabs: [],
    arrows: [],
  };
  const strip = (side: Direction, size: number) => cut(cut(paper, side, -size)[1], side, size)[0];
  const shortened = (rect: Rect, side: Direction) =>
    isFlat(side) ? inset(rect, isTabbed ? 0 : 8, 0) : inset(rect, 0, 8);
  layOutTabs(
    book,
    'major',
    pages.filter(isMajor),
    shortened(strip(major, depth('major', major)), major),
    major,
    layout,
    revealsFront,
  );
  if (!isTabbed)
    layOutTabs(
      book,
      'minor',
      section.filter(isMinor),
      shortened(strip(minor, depth('minor', minor)), minor),
      minor,
      layout,
      revealsFront,
    );
  if (!hasLine || !sizes.button.x || (isTabbed && section.length < 2)) return layout;
  const at = book.top ? pages.indexOf(book.top) : 0;
  const [next, rest] = cut(inset(line, 1), 'right', sizes.button.x);
  const [previous, status] = cut(rest, 'right', sizes.button.x);
  const turner = (rect: Rect, direction: Direction, to?: Page) => ({
    rect,
    direction,
    isDisabled: !to,
    press: () => to && turnTo(book, to),
  });
  layout.arrows.push(turner(previous, 'left', pages[at - 1]), turner(next, 'right', pages[at + 1]));
  return { ...layout, status: inset(status, 4, 0) };
}
