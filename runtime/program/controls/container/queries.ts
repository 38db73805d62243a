// Finding records and their places.

import * as os2 from '../../../common/abi/constants';
import { SHORT1FROMMP, SHORT2FROMMP } from '../../../common/abi/macros';
import { fail } from '../../../common/abi/pm-error';
import type { QUERYRECFROMRECT, QUERYRECORDRECT, SEARCHSTRING } from '../../../common/abi/structs';
import type { MPARAM, MRESULT } from '../../../common/abi/types';
import { enclose, NO_RECT, overlap, sameRect } from '../../../common/raster/rect';
import { pointee, rectOf, textIn, toRectl } from '../../core/convert';
import type { Handler, Handlers } from '../core/control';
import { cellOf, type Content, labelOf, pictureHandle } from './contents';
import { type Container, viewOf } from './model';
import { following, type RecordNode } from './tree';
import { inWindow, inWorkspace, panesOf, partsOf } from './viewport';

/** The first record after `after`, or from the start with CMA_FIRST, that fits. Parents come first. */
function findAfter(
  container: Container,
  after: MPARAM,
  fits: (node: RecordNode) => boolean,
): MRESULT {
  container.settleOrder();
  const { root } = container;
  for (
    let node = following(
      after === os2.CMA_FIRST || !after ? root : container.nodeOf(after, -1),
      root,
    );
    node;
    node = following(node, root)
  ) {
    if (fits(node)) return node.record;
  }
  return null;
}

/** The z-order runs from the bottom to the top. */
function inZOrder(container: Container, from: RecordNode, command: number): RecordNode | undefined {
  if (!container.stack) {
    const nodes = container.root.children.sort((a, b) => a.z - b.z);
    container.stack = { nodes, places: new Map(nodes.map((node, index) => [node, index])) };
  }
  const { nodes, places } = container.stack;
  if (from === container.root) return nodes.at(command === os2.CMA_FIRST ? 0 : -1);
  return nodes[(places.get(from) ?? NaN) + (command === os2.CMA_NEXT ? 1 : -1)];
}

const queryRecord: Handler<Container> = (container, mp1, mp2) => {
  container.settleOrder();
  const { root } = container;
  const command = SHORT1FROMMP(mp2);
  const isEnd = command === os2.CMA_FIRST || command === os2.CMA_LAST;
  const isStep = command === os2.CMA_NEXT || command === os2.CMA_PREV;
  const node = isEnd ? root : container.nodeOf(mp1, -1);
  if (SHORT2FROMMP(mp2) === os2.CMA_ZORDER && (isEnd || isStep))
    return inZOrder(container, node, command)?.record ?? null;
  const relations: Record<number, RecordNode | undefined> = {
    [os2.CMA_FIRST]: node.first,
    [os2.CMA_LAST]: node.last,
    [os2.CMA_FIRSTCHILD]: node.first,
    [os2.CMA_LASTCHILD]: node.last,
    [os2.CMA_NEXT]: node.next,
    [os2.CMA_PREV]: node.previous,
    [os2.CMA_PARENT]: node.parent === root ? undefined : node.parent,
  };
  return command in relations
    ? (relations[command]?.record ?? null)
    : fail(os2.PMERR_INVALID_PARAMETERS, -1);
};

const searchString: Handler<Container> = (container, mp1, mp2) => {
  const { pszSearch, fsPrefix, fsCaseSensitive, usView } = pointee<SEARCHSTRING>(mp1);
  const fold = (text: string) => (fsCaseSensitive ? text : text.toLowerCase());
  const wanted = fold(textIn(pszSearch));
  const view = viewOf(usView);
  const fits = (text: Content) =>
    typeof text === 'string' &&
    (usView & os2.CV_EXACTLENGTH
      ? fold(text) === wanted
      : fsPrefix
        ? fold(text).startsWith(wanted)
        : fold(text).includes(wanted));
  const textsOf = (node: RecordNode) =>
    view === 'details'
      ? container.columns.map((column) => cellOf(container, node, column))
      : [labelOf(container, node, view)];
  return findAfter(
    container,
    mp2,
    (node) => !node.has(os2.CRA_FILTERED) && textsOf(node).some(fits),
  );
};

export const queryMessages: Handlers<Container> = {
  [os2.CM_QUERYRECORD]: queryRecord,
  [os2.CM_SEARCHSTRING]: searchString,
  [os2.CM_QUERYRECORDEMPHASIS]: (container, mp1, mp2) =>
    findAfter(container, mp1, (node) => node.has(SHORT1FROMMP(mp2))),
  [os2.CM_QUERYDRAGIMAGE]: (container, mp1) => pictureHandle(container, container.nodeOf(mp1)),
  [os2.CM_QUERYRECORDFROMRECT](container, mp1, mp2) {
    const { rect, fsSearch } = pointee<QUERYRECFROMRECT>(mp2);
    const area = inWorkspace(panesOf(container)[0], {
      ...rectOf(rect),
      right: Math.max(rect.xRight, rect.xLeft + 1),
      top: Math.max(rect.yTop, rect.yBottom + 1),
    });
    const isWithin = (node: RecordNode) => {
      const rect = overlap(node.rect, container.layout.bounds);
      return sameRect(overlap(rect, area), rect);
    };
    const found = container.layout
      .nodesIn(area)
      .filter((node) => !(fsSearch & os2.CMA_COMPLETE) || isWithin(node));
    found.sort((a, b) => (fsSearch & os2.CMA_ZORDER ? b.z - a.z : a.index - b.index));
    return (
      found[mp1 === os2.CMA_FIRST ? 0 : found.indexOf(container.nodeOf(mp1, -1)) + 1]?.record ??
      null
    );
  },
  [os2.CM_QUERYRECORDRECT](container, mp1, mp2) {
    const { pRecord, fsExtent, fRightSplitWindow } = pointee<QUERYRECORDRECT>(mp2);
    const [node, panes] = [container.nodeOf(pRecord), panesOf(container)];
    const { picture, text, expander } = partsOf(container, node);
    const parts = [
      fsExtent & os2.CMA_ICON && (container.view === 'details' ? text : picture),
      fsExtent & os2.CMA_TEXT && text,
      fsExtent & os2.CMA_TREEICON && expander,
    ].map((part) => part || NO_RECT);
    if (node.index < 0) return false;
    const pane = panes[fRightSplitWindow ? panes.length - 1 : 0];
    toRectl(inWindow(pane, parts.reduce(enclose)), pointee(mp1));
    return true;
  },
  [os2.CM_QUERYVIEWPORTRECT](container, mp1, mp2) {
    const pane =
      panesOf(container).at(SHORT2FROMMP(mp2) ? -1 : 0) ?? fail(os2.PMERR_INVALID_PARAMETERS);
    return !!toRectl(
      SHORT1FROMMP(mp2) === os2.CMA_WORKSPACE ? inWorkspace(pane, pane.rect) : pane.rect,
      pointee(mp1),
    );
  },
};
