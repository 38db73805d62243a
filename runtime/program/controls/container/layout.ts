// Where the records lie in the workspace, in each view. This is worked out once after a change;
// records that are added at the end only continue it.

import * as os2 from '../../../common/abi/constants';
import type { FIELDINFO } from '../../../common/abi/structs';
import {
  enclose,
  inset,
  isEmpty,
  NO_RECT,
  overlap,
  type Point,
  type Rect,
  rectAt,
} from '../../../common/raster/rect';
import { shared } from '../../core/program';
import type { Font } from '../../gpi/fonts/font';
import { cellOf, labelOf, pictureSize, sizeOfContent, titleOf } from './contents';
import type { Container } from './model';
import { following, type RecordNode } from './tree';

export const RECORD_GAP = 4;
export const COLUMN_PADDING = 4;
export const EXPANDER = 18;
export const SPLIT_BAR = 5;
const BAND = 256;
const NO_SIZE = { x: 0, y: 0 };
/** A row of the details view reaches this far, however wide its columns become. */
const ENDLESS = 1 << 24;

export interface Column {
  info: FIELDINFO;
  left: number;
  width: number;
  pane: number;
}

export const indentOf = (container: Container): number =>
  container.info.cxTreeIndent < 0 ? EXPANDER + 2 : container.info.cxTreeIndent;

function shownNodes(container: Container): RecordNode[] {
  const { root, view } = container;
  const shown: RecordNode[] = [];
  for (const node of container.nodes.values()) node.index = -1;
  for (let node = root.first; node;) {
    const isShown = !node.isPending && !node.has(os2.CRA_FILTERED);
    if (isShown) {
      shown.push(node);
      node.depth = node.parent && node.parent !== root ? node.parent.depth + 1 : 0;
    }
    node = following(node, root, isShown && view === 'tree' && node.has(os2.CRA_EXPANDED));
  }
  return shown;
}

function sizesOf(container: Container, node: RecordNode, font: Font): Point[] {
  if (container.view !== 'details')
    return [container.showsText ? sizeOfContent(font, labelOf(container, node)) : NO_SIZE];
  return container.columns.map((column) => sizeOfContent(font, cellOf(container, node, column)));
}

export const textSizeOf = (node: RecordNode): Point => node.sizes?.[0] ?? NO_SIZE;

export class Layout {
  readonly shown: RecordNode[] = [];
  /** Around all records. */
  bounds = NO_RECT;
  columns: Column[] = [];
  readonly titleHeight: number;
  readonly headingHeight: number;
  readonly isFlowed: boolean;
  /** Records by the band of the workspace that they reach into, so that finding them costs little. */
  private readonly bands = new Map<number, RecordNode[]>();
  /** The widest text or picture in each column. */
  private readonly widest: number[];
  /** What icons and flowed columns may fill. */
  private readonly room: Point;
  /** The top left corner of the next record, and the far edge of the row or column that it joins. */
  private readonly pen = { x: 0, y: 0, reach: 0 };

  constructor(private readonly container: Container) {
    const { view, font, info, extent } = container;
    const headings = (view === 'details' ? container.columns : []).map((column) =>
      container.is(os2.CA_DETAILSVIEWTITLES)
        ? sizeOfContent(font, titleOf(container, column))
        : NO_SIZE,
    );
    const padded = (height: number) => height && height + 6;
    const bar = shared.value(os2.SV_CXVSCROLL);
    this.widest = headings.map(({ x }) => x);
    this.headingHeight = padded(Math.max(0, ...headings.map(({ y }) => y)));
    this.titleHeight = container.is(os2.CA_CONTAINERTITLE)
      ? padded(sizeOfContent(font, info.pszCnrTitle ?? '').y)
      : 0;
    this.isFlowed = container.is(os2.CV_FLOW) && (view === 'name' || view === 'text');
    this.room = {
      x: extent.right - bar,
      y: extent.top - this.titleHeight - (this.isFlowed ? bar : 0),
    };
    this.append(shownNodes(container), container.needsArranging);
  }

  /** Places records after those that have their places. */
  append(nodes: RecordNode[], arranges = false): void {
    const { container } = this;
    const { view, font } = container;
    const icon = view === 'details' ? NO_SIZE : pictureSize(container);
    const movesIcons = view === 'icon' && (arranges || container.has(os2.CCS_AUTOPOSITION));
    for (const node of nodes) {
      node.index = this.shown.push(node) - 1;
      const sizes = (node.sizes ??= sizesOf(container, node, font));
      this.widest.forEach((width, i) => (this.widest[i] = Math.max(width, sizes[i].x)));
      if (movesIcons) container.moveIcon(node, this.nextIconPlace(node, icon));
      node.rect = view === 'icon' ? iconRect(node, icon) : this.nextRow(node, icon);
      this.bounds = enclose(this.bounds, node.rect);
      const [first, last] = this.bandsOf(node.rect);
      for (let band = first; band <= last; band++)
        if (!this.bands.get(band)?.push(node)) this.bands.set(band, [node]);
    }
    if (view !== 'details') return;
    this.columns = this.layOutColumns();
    this.bounds = {
      ...this.bounds,
      right: Math.max(1, ...this.columns.map(({ left, width }) => left + width)),
    };
  }

  /** Icons stand in rows from the top left, each as wide as the window. */
  private nextIconPlace(node: RecordNode, icon: Point): Point {
    const { pen, room } = this;
    const text = textSizeOf(node);
    const width = Math.max(text.x, 2 * icon.x) + 2 * RECORD_GAP;
    if (pen.x && pen.x + width > room.x) [pen.x, pen.y] = [0, pen.reach];
    const place = {
      x: pen.x + ((width - icon.x) >> 1),
      y: room.y + pen.y - 2 * RECORD_GAP - icon.y,
    };
    const height = icon.y + text.y + 4 * RECORD_GAP + this.container.info.cyLineSpacing;
    pen.x += width;
    pen.reach = Math.min(pen.reach, pen.y - height);
    return place;
  }

  /** Rows lie one below the other from y = 0 down; if flowed, in columns as high as the window. */
  private nextRow(node: RecordNode, icon: Point): Rect {
    const { pen, container } = this;
    const { view } = container;
    const withGap = (size: number) => size && size + RECORD_GAP;
    const height =
      (node.sizes ?? []).reduce((most, { y }) => Math.max(most, y), withGap(icon.y)) + 2;
    if (this.isFlowed && pen.y && height - pen.y > this.room.y)
      [pen.x, pen.y] = [pen.reach + RECORD_GAP, 0];
    const indent = view === 'tree' ? node.depth * indentOf(container) + EXPANDER : 0;
    const rect =
      view === 'details'
        ? rectAt(0, pen.y - height, ENDLESS, height)
        : rectAt(
            pen.x + RECORD_GAP + indent,
            pen.y - height,
            withGap(icon.x) + textSizeOf(node).x,
            height,
          );
    pen.y = rect.bottom - container.info.cyLineSpacing;
    pen.reach = Math.max(pen.reach, rect.right);
    return rect;
  }

  private layOutColumns(): Column[] {
    const { pFieldInfoLast, xVertSplitbar } = this.container.info;
    let [pane, left] = [0, 0];
    return this.container.columns.map((info, index) => {
      const width =
        info.flData & os2.CFA_INVISIBLE
          ? 0
          : info.cxWidth || this.widest[index] + 2 * COLUMN_PADDING;
      const column = { info, left, width, pane };
      left += width;
      if (info === pFieldInfoLast && xVertSplitbar >= 0) [pane, left] = [1, 0];
      return column;
    });
  }

  /** The first and the last band that a rectangle touches. */
  private bandsOf({ left, right, bottom, top }: Rect): number[] {
    return (this.isFlowed ? [left, right] : [bottom, top]).map((at) => Math.floor(at / BAND));
  }

  /** The records that reach into a part of the workspace, the topmost last. */
  nodesIn(area: Rect): RecordNode[] {
    const [[from, to], [first, last]] = [this.bandsOf(area), this.bandsOf(this.bounds)];
    const found = new Set<RecordNode>();
    for (let band = Math.max(from, first); band <= Math.min(to, last); band++)
      for (const node of this.bands.get(band) ?? [])
        if (!isEmpty(overlap(node.rect, area))) found.add(node);
    const isIcons = this.container.view === 'icon';
    return [...found].sort((a, b) => (isIcons ? a.z - b.z : a.index - b.index));
  }
}

/** An icon with its text centred below it. */
function iconRect(node: RecordNode, icon: Point): Rect {
  const { x, y } = node.position;
  const text = textSizeOf(node);
  return enclose(
    inset(rectAt(x, y, icon.x, icon.y), -2),
    rectAt(x + ((icon.x - text.x) >> 1), y - 2 - text.y, text.x, text.y),
  );
}
