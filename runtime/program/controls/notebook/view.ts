import * as os2 from '../../../common/abi/constants';
import type { Direction } from '../../../common/display/parts/common';
import { BLACK } from '../../../common/raster/pixmap';
import { inset, offset } from '../../../common/raster/rect';
import { shared } from '../../core/program';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { imageOf } from '../../win/images/handles';
import { drawLine } from '../../win/painting/draw-text';
import { itemAt } from '../core/control';
import { drawCentered } from '../core/images';
import { askOwnerToDraw, ownerItem } from '../core/owner-draw';
import { BACK_PAGES, layOutBook, type Tab } from './layout';
import { isMajor, isMinor, type Notebook } from './model';

/** Tabs of the new style take these in turn. */
const TAB_COLORS = [0x88ccff, 0x99ddaa, 0xaaaaff, 0xddbbff, 0xffffaa, 0xccaa99, 0xffaa77, 0xffdd88];

const alignmentOf = (book: Notebook, right: number, center: number) =>
  book.has(right) ? os2.DT_RIGHT : book.has(center) ? os2.DT_CENTER : 0;

function drawTab(
  book: Notebook,
  { page, rect: whole, side, isFront }: Tab,
  space: PresentationSpace,
): void {
  const { isTabbed, colors } = book;
  const [back, fore] = isMajor(page)
    ? [os2.BKA_BACKGROUNDMAJORCOLOR, os2.BKA_FOREGROUNDMAJORCOLOR]
    : [os2.BKA_BACKGROUNDMINORCOLOR, os2.BKA_FOREGROUNDMINORCOLOR];
  const usual = isTabbed
    ? TAB_COLORS[book.pages.filter(isMajor).indexOf(page) % TAB_COLORS.length]
    : shared.color(os2.SYSCLR_BUTTONMIDDLE);
  // The front tab covers the page's edge. The others stand back.
  const [outer, inner] = isFront ? [0, 2] : [isTabbed ? 3 : 0, isTabbed ? 0 : -BACK_PAGES];
  const reach = (toward: Direction, away: Direction) =>
    side === toward ? -outer : side === away ? inner : 0;
  const rect = {
    left: whole.left - reach('left', 'right'),
    right: whole.right + reach('right', 'left'),
    bottom: whole.bottom - reach('down', 'up'),
    top: whole.top + reach('up', 'down'),
  };
  const shape =
    isTabbed || book.has(os2.BKS_POLYGONTABS)
      ? 'slanted'
      : book.has(os2.BKS_ROUNDEDTABS)
        ? 'rounded'
        : 'square';
  space.part({ kind: 'tab', rect, side, shape, color: page.color ?? colors.get(back) ?? usual });
  const label = inset(rect, 5, 3);
  const alignment = isTabbed
    ? os2.DT_CENTER
    : alignmentOf(book, os2.BKS_TABTEXTRIGHT, os2.BKS_TABTEXTCENTER);
  if (page.bitmap) drawCentered(space, imageOf(page.bitmap), label);
  else if (page.text !== undefined)
    drawLine(
      space,
      page.text,
      inset(rect, 5, 1),
      colors.get(fore) ?? book.textColor,
      alignment | os2.DT_VCENTER | os2.DT_MNEMONIC,
    );
  else
    askOwnerToDraw(
      book.owner,
      book.id,
      space,
      ownerItem(book.hwnd, label, { fsState: book.style, fsAttribute: page.style, hItem: page.id }),
    );
  if (
    book.hasFocus &&
    page ===
      (book.section.findLast((each) => isMinor(each) && each === book.top && !isTabbed) ??
        book.section[0])
  )
    space.part({ kind: 'focus', rect: label, color: BLACK });
}

export function drawBook(book: Notebook, space: PresentationSpace): void {
  const { paper, status, binding, behind, tabs, arrows } = layOutBook(book);
  const { top, isTabbed, section } = book;
  const color =
    book.colors.get(os2.BKA_BACKGROUNDPAGECOLOR) ?? shared.color(os2.SYSCLR_DIALOGBACKGROUND);
  space.fill(book.extent, book.color(os2.PP_BACKGROUNDCOLOR, os2.SYSCLR_FIELDBACKGROUND));
  for (const tab of tabs) if (!tab.isFront) drawTab(book, tab, space);
  for (let depth = isTabbed ? 0 : BACK_PAGES; depth >= 0; depth -= 3) {
    const sheet = offset(paper, depth * behind.x, depth * behind.y);
    space.part({
      kind: 'frameBorder',
      rect: sheet,
      style: 'thin',
      width: 1,
      height: 1,
      color: shared.color(os2.SYSCLR_BUTTONDARK),
    });
    space.fill(inset(sheet, 1), color);
    space.part({ kind: 'edge', rect: inset(sheet, 1), relief: 'raised' });
  }
  for (const tab of tabs) if (tab.isFront) drawTab(book, tab, space);
  if (!isTabbed)
    space.part({ kind: 'binding', rect: binding, isSpiral: book.has(os2.BKS_SPIRALBIND) });
  const count =
    isTabbed && top && section.length > 1
      ? `Page ${section.indexOf(top) + 1} of ${section.length}`
      : '';
  const text =
    (top && top.style & os2.BKA_STATUSTEXTON ? top.status : '') ||
    (isTabbed && top && isMinor(top) ? (top.text ?? '') : '');
  drawLine(
    space,
    text,
    status,
    book.textColor,
    os2.DT_VCENTER |
      os2.DT_MNEMONIC |
      (isTabbed ? 0 : alignmentOf(book, os2.BKS_STATUSTEXTRIGHT, os2.BKS_STATUSTEXTCENTER)),
  );
  drawLine(space, count, status, book.textColor, os2.DT_VCENTER | os2.DT_RIGHT);
  for (const { rect, direction, isDisabled } of arrows)
    space.part({ kind: 'arrowButton', rect, direction, pressed: false, disabled: isDisabled });
  book.describe({
    text,
    items: tabs.map(({ page, rect, isFront }) =>
      itemAt(page.text ?? '', rect, { isSelected: isFront, isCurrent: page === top }),
    ),
  });
}
