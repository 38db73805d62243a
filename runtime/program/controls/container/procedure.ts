// WC_CONTAINER

import * as os2 from '../../../common/abi/constants';
import { LONG, SHORT1FROMMP, SHORT2FROMMP, ULONG } from '../../../common/abi/macros';
import { fail } from '../../../common/abi/pm-error';
import { sizeof } from '../../../common/abi/struct';
import { CNRINFO, type ContainerRecord, POINTL, SIZEL } from '../../../common/abi/structs';
import type { BOOL, MPARAM } from '../../../common/abi/types';
import { pointee } from '../../core/convert';
import { paint } from '../../win/painting/paint';
import { defineControl, type Handler, type Handlers, painting } from '../core/control';
import type { Axis } from '../scroll-bar/scrolling';
import { containerDragging } from './dragging';
import { closeEditor, openEditor } from './editor';
import { containerInput } from './input';
import { Container } from './model';
import { queryMessages } from './queries';
import { columnMessages, recordMessages, removeRecords } from './records';
import { drawContainer } from './view';
import { panesOf, scrollContainer } from './viewport';

/** The fields of CNRINFO that each flag of CM_SETCNRINFO sets. */
const SETTINGS: [flag: number, fields: (keyof CNRINFO)[]][] = [
  [os2.CMA_CNRTITLE, ['pszCnrTitle']],
  [os2.CMA_DELTA, ['cDelta']],
  [os2.CMA_FLWINDOWATTR, ['flWindowAttr']],
  [os2.CMA_LINESPACING, ['cyLineSpacing']],
  [os2.CMA_PFIELDINFOLAST, ['pFieldInfoLast']],
  [os2.CMA_PFIELDINFOOBJECT, ['pFieldInfoObject']],
  [os2.CMA_PSORTRECORD, ['pSortRecord']],
  [os2.CMA_XVERTSPLITBAR, ['xVertSplitbar']],
  [os2.CMA_TREEICON, ['hptrExpanded', 'hptrCollapsed']],
  [os2.CMA_TREEBITMAP, ['hbmExpanded', 'hbmCollapsed']],
  [os2.CMA_CXTREEINDENT, ['cxTreeIndent']],
  [os2.CMA_CXTREELINE, ['cxTreeLine']],
];

const setInfo: Handler<Container> = (container, mp1, mp2) => {
  const [given, flags, { info, view }] = [pointee<CNRINFO>(mp1), ULONG(mp2), container];
  closeEditor(container, true);
  for (const [flag, fields] of SETTINGS)
    if (flags & flag) for (const field of fields) Object.assign(info, { [field]: given[field] });
  if (flags & os2.CMA_SLBITMAPORICON) info.slBitmapOrIcon = { ...given.slBitmapOrIcon };
  if (flags & os2.CMA_SLTREEBITMAPORICON) info.slTreeBitmapOrIcon = { ...given.slTreeBitmapOrIcon };
  if (flags & os2.CMA_PSORTRECORD)
    for (const node of [container.root, ...container.nodes.values()])
      if (node.first) container.unsorted.add(node);
  container.showPending();
  if (container.view !== view)
    for (const axis of [container.vertical, ...container.horizontal]) axis.position = 0;
  container.invalidateLayout(true);
  if (!(flags & os2.CMA_PTLORIGIN)) return true;
  const [{ shift, axis }] = panesOf(container);
  axis.scrollTo(axis.position + shift.x + given.ptlOrigin.x);
  container.vertical.scrollTo(container.vertical.position - shift.y - given.ptlOrigin.y);
  return true;
};

const setEmphasis: Handler<Container> = (container, mp1, mp2) => {
  const [isOn, bits] = [SHORT1FROMMP(mp2) !== 0, SHORT2FROMMP(mp2)];
  const { selection } = container;
  if (!mp1 && bits === os2.CRA_SOURCE) {
    container.emphasis = isOn ? bits : 0;
    container.redraw();
    return true;
  }
  const node = container.nodeOf(mp1);
  const isOnly = isOn && container.selectionMode === 'single' && bits & os2.CRA_SELECTED;
  if ((isOn && bits & os2.CRA_CURSORED) || isOnly) selection.moveCursor(node);
  if (isOnly) selection.only([node]);
  else if (bits & os2.CRA_SELECTED) selection.set(node, isOn);
  container.emphasize(node, bits & ~(os2.CRA_SELECTED | os2.CRA_CURSORED), isOn);
  return true;
};

function changeAll(
  change: (container: Container, mp1: MPARAM, mp2: MPARAM) => void,
): Handler<Container> {
  return (container, mp1, mp2) => {
    change(container, mp1, mp2);
    container.showPending();
    container.invalidateLayout();
    return true;
  };
}

const procedureIn = <T>(mp: MPARAM): T =>
  typeof mp === 'function' ? (mp as T) : fail(os2.PMERR_INVALID_PARAMETERS);

const expanding =
  (isExpanded: boolean): Handler<Container> =>
  (container, mp1) => {
    for (const node of mp1 ? [container.nodeOf(mp1)] : [...container.nodes.values()])
      container.expand(node, isExpanded);
    return true;
  };

function scrollBy(container: Container, axis: Axis, pixels: MPARAM): true {
  scrollContainer(container, axis, () => axis.scrollTo(axis.position + LONG(pixels)));
  return true;
}

const settings: Handlers<Container> = {
  [os2.CM_SETCNRINFO]: setInfo,
  [os2.CM_QUERYCNRINFO](container, mp1, mp2) {
    const { info, rootCount, columns } = container;
    const [{ shift }] =
      container.view === 'icon' ? panesOf(container) : [{ shift: { x: 0, y: 0 } }];
    Object.assign(pointee<CNRINFO>(mp1), info, {
      cRecords: rootCount,
      cFields: columns.length,
      ptlOrigin: new POINTL({ x: 0 - shift.x, y: 0 - shift.y }),
      slBitmapOrIcon: new SIZEL(info.slBitmapOrIcon),
    });
    return Math.min(SHORT1FROMMP(mp2), sizeof(CNRINFO));
  },
  [os2.CM_SETRECORDEMPHASIS]: setEmphasis,
  [os2.CM_ARRANGE](container) {
    container.showPending();
    container.needsArranging = true;
    container.vertical.position = 0;
    container.invalidateLayout();
    // The program may read the new places from its records at once.
    void container.layout;
    return true;
  },
  [os2.CM_SORTRECORD]: changeAll((container, mp1, mp2) => {
    container.unsorted.clear();
    container.sort(
      [container.root, ...container.nodes.values()].filter(({ first }) => first),
      procedureIn(mp1),
      mp2,
    );
  }),
  [os2.CM_FILTER]: changeAll((container, mp1, mp2) => {
    const isShown = procedureIn<(record: ContainerRecord, storage: MPARAM) => BOOL>(mp1);
    for (const node of container.nodes.values())
      container.setAttributes(node, os2.CRA_FILTERED, !isShown(node.record, mp2));
    for (const node of [...container.selection.items])
      if (node.has(os2.CRA_FILTERED)) container.selection.set(node, false);
    if (!container.selection.cursor?.has(os2.CRA_FILTERED)) return;
    container.selection.moveCursor(undefined);
    container.placeCursor(container.root.children.find((node) => !node.has(os2.CRA_FILTERED)));
  }),
  [os2.CM_SETTEXTVISIBILITY]: changeAll((container, mp1) => {
    container.showsText = Boolean(mp1);
    container.invalidateLayout(true);
  }),
  [os2.CM_EXPANDTREE]: expanding(true),
  [os2.CM_COLLAPSETREE]: expanding(false),
  [os2.CM_SCROLLWINDOW]: (container, mp1, mp2) =>
    scrollBy(
      container,
      SHORT1FROMMP(mp1) === os2.CMA_VERTICAL ? container.vertical : container.horizontal[0],
      mp2,
    ),
  [os2.CM_HORZSCROLLSPLITWINDOW]: (container, mp1, mp2) =>
    scrollBy(container, container.horizontal[Number(SHORT1FROMMP(mp1) === os2.CMA_RIGHT)], mp2),
  [os2.CM_OPENEDIT]: (container, mp1) => openEditor(container, pointee(mp1)),
  // The container posts this to itself, with the editor that lost the focus.
  [os2.CM_CLOSEEDIT]: (container, mp1) =>
    (!mp1 || mp1 === container.editor?.hwnd) && closeEditor(container, true),
};

export const CONTAINER_CLASS = defineControl({
  name: os2.WC_CONTAINER,
  style: os2.CS_SIZEREDRAW | os2.CS_CLIPCHILDREN,
  create: Container.create,
  handlers: {
    ...recordMessages,
    ...columnMessages,
    ...queryMessages,
    ...settings,
    ...containerInput,
    ...containerDragging,
    ...painting(drawContainer),
    // Scroll bars come and go first, since that changes what there is to paint.
    [os2.WM_PAINT](container) {
      panesOf(container);
      paint(container.hwnd, (space) => drawContainer(container, space));
    },
    [os2.WM_SIZE](container) {
      container.showPending();
      // Only icons and flowed columns follow the window.
      if (container.view === 'icon' || container.is(os2.CV_FLOW)) container.invalidateLayout();
    },
    [os2.WM_PRESPARAMCHANGED]: (container) => container.invalidateLayout(true),
    [os2.WM_DESTROY]: (container) =>
      void removeRecords(container, container.root.children.reverse(), os2.CMA_FREE),
  },
});
