import * as os2 from '../../../common/abi/constants';
import { fail } from '../../../common/abi/pm-error';
import {
  type CNREDITDATA,
  CNRINFO,
  type FIELDINFO,
  MINIRECORDCORE,
  NOTIFYRECORDEMPHASIS,
  type RecordComparison,
} from '../../../common/abi/structs';
import type { HWND, MPARAM } from '../../../common/abi/types';
import type { Point } from '../../../common/raster/rect';
import { perProgram } from '../../core/program';
import { createWindow } from '../../win/windows/create';
import { Control } from '../core/control';
import { type Selectable, Selection } from '../core/selection';
import { Axis } from '../scroll-bar/scrolling';
import { Layout } from './layout';
import { RecordNode } from './tree';

export type View = 'icon' | 'name' | 'text' | 'tree' | 'details';

export function viewOf(flags: number): View {
  if (flags & os2.CV_TREE) return 'tree';
  if (flags & os2.CV_DETAIL) return 'details';
  if (flags & os2.CV_NAME) return 'name';
  return flags & os2.CV_TEXT ? 'text' : 'icon';
}

/** The containers that each allocated record is in. */
export const allocatedRecords = perProgram(() => new WeakMap<object, Set<Container>>());

export class Container extends Control implements Selectable<RecordNode> {
  readonly root = new RecordNode(new MINIRECORDCORE());
  readonly nodes = new Map<object, RecordNode>();
  rootCount = 0;
  readonly columns: FIELDINFO[] = [];
  readonly info = new CNRINFO({
    flWindowAttr: os2.CV_ICON | os2.CA_DRAWICON,
    xVertSplitbar: -1,
    cxTreeIndent: -1,
    cxTreeLine: -1,
  });
  readonly selection = new Selection<RecordNode>(this);
  readonly z = { top: 0, bottom: 0 };
  /** Parents whose children have yet to be sorted. That waits until their order is needed. */
  readonly unsorted = new Set<RecordNode>();
  needsArranging = false;
  /** The window's height when icons were last arranged. Its top stays there when it is sized. */
  arrangedTop?: number;
  showsText = true;
  /** The container as a whole is the source or the target of a drag. */
  emphasis = 0;
  editor?: { hwnd: HWND; data: CNREDITDATA };
  /** Where a sweep of the mouse began, in the workspace, and where it is now. */
  marquee?: [Point, Point];
  isMovingSplitBar = false;
  target?: RecordNode;
  isSwiping = false;
  private cached?: Layout;
  /** Added at the end since the layout was last needed. */
  private appended: RecordNode[] = [];
  /** Inserted without invalidation, or erased. */
  private pending: RecordNode[] = [];
  /** The root records from the bottom of the z-order up, until they change. */
  stack?: { nodes: RecordNode[]; places: Map<RecordNode, number> };

  constructor(
    hwnd: HWND,
    readonly vertical: Axis,
    /** The second is for what lies right of the split bar. */
    readonly horizontal: Axis[],
  ) {
    super(hwnd);
  }

  static create(hwnd: HWND): Container {
    const axis = (id: number, style: number) =>
      new Axis(
        createWindow({ parent: hwnd, owner: hwnd, windowClass: os2.WC_SCROLLBAR, id, style }),
      );
    const vertical = axis(os2.CID_VSCROLL, os2.SBS_VERT);
    return new Container(hwnd, vertical, [axis(os2.CID_HSCROLL, 0), axis(os2.CID_RIGHTHSCROLL, 0)]);
  }

  is(bits: number): boolean {
    return (this.info.flWindowAttr & bits) !== 0;
  }

  get view(): View {
    return viewOf(this.info.flWindowAttr);
  }

  get selectionMode(): Selectable<RecordNode>['selectionMode'] {
    if (this.view === 'tree') return 'single';
    if (this.has(os2.CCS_EXTENDSEL)) return 'extended';
    return this.has(os2.CCS_MULTIPLESEL) ? 'multiple' : 'single';
  }

  get layout(): Layout {
    if (!this.cached) {
      this.settleOrder();
      this.cached = new Layout(this);
      // A window that has no size yet arranges its icons again when it gets one.
      if (this.view === 'icon' && this.needsArranging && this.extent.right) {
        this.needsArranging = false;
        this.arrangedTop = this.has(os2.CCS_AUTOPOSITION) ? undefined : this.extent.top;
      }
    }
    if (this.appended.length) this.cached.append(this.appended.splice(0));
    return this.cached;
  }

  get order(): readonly RecordNode[] {
    return this.layout.shown;
  }

  /** Something has changed that moves records. With `remeasures`, their sizes may have changed too. */
  invalidateLayout(remeasures = false): void {
    this.cached = undefined;
    this.appended = [];
    if (remeasures) for (const node of this.nodes.values()) node.sizes = undefined;
    this.redraw();
  }

  /** Shows a new last record, which moves no other. */
  showLast(node: RecordNode): void {
    if (this.cached && !node.has(os2.CRA_FILTERED)) this.appended.push(node);
    this.redraw();
  }

  /** Keeps a record out of sight until the next `showPending`. */
  holdBack(node: RecordNode): void {
    node.isPending = true;
    this.pending.push(node);
  }

  showPending(): void {
    if (!this.pending.length) return;
    for (const node of this.pending.splice(0)) node.isPending = false;
    this.invalidateLayout();
  }

  /** In the tree name view a parent has no button; its picture shows whether it is open. */
  get isNameTree(): boolean {
    return this.view === 'tree' && this.is(os2.CV_NAME);
  }

  /** The record's node. `failure` is the message's result if it is not in this container. */
  nodeOf(record: MPARAM, failure = 0): RecordNode {
    return this.nodes.get(record as object) ?? fail(os2.PMERR_INVALID_PARAMETERS, failure);
  }

  sort(parents: Iterable<RecordNode>, compare: RecordComparison, storage: MPARAM): void {
    for (const parent of parents)
      parent.sortChildren((a, b) => compare(a.record as never, b.record as never, storage));
  }

  settleOrder(): void {
    const { pSortRecord } = this.info;
    const parents = [...this.unsorted];
    this.unsorted.clear();
    if (pSortRecord) this.sort(parents, pSortRecord, 0);
  }

  /**
   * A record that is in one container has its attributes and its place kept up to date. One that is
   * shared has them written only by CM_QUERYRECORDINFO.
   */
  isSoleOwnerOf({ record }: RecordNode): boolean {
    return allocatedRecords().get(record)?.size === 1;
  }

  moveIcon(node: RecordNode, position: Point): void {
    node.position = position;
    if (this.isSoleOwnerOf(node)) Object.assign(node.record.ptlIcon, position);
  }

  /** False if nothing changed. Other bits of the record may be on their way to CM_INVALIDATERECORD. */
  setAttributes(node: RecordNode, bits: number, isOn: boolean): boolean {
    const old = node.attributes;
    const changed = (attributes: number) => (isOn ? attributes | bits : attributes & ~bits);
    node.attributes = changed(old);
    if (this.isSoleOwnerOf(node)) node.record.flRecordAttr = changed(node.record.flRecordAttr);
    this.redraw();
    return node.attributes !== old;
  }

  emphasize(node: RecordNode, bits: number, isOn: boolean): void {
    if (this.setAttributes(node, bits, isOn))
      this.notify(
        os2.CN_EMPHASIS,
        new NOTIFYRECORDEMPHASIS({ hwndCnr: this.hwnd, pRecord: node.record, fEmphasisMask: bits }),
      );
  }

  selectionChanged(node: RecordNode, isSelected: boolean): void {
    this.emphasize(node, os2.CRA_SELECTED, isSelected);
  }

  cursorMoved(from: RecordNode | undefined, to: RecordNode | undefined): void {
    if (from) this.emphasize(from, os2.CRA_CURSORED, false);
    if (to && to === this.selection.cursor) this.emphasize(to, os2.CRA_CURSORED, true);
  }

  /** There is always a cursor; and except with multiple selection, it starts out selected. */
  placeCursor(node: RecordNode | undefined): void {
    if (!node || this.selection.cursor) return;
    this.selection.moveCursor(node);
    if (this.selectionMode !== 'multiple' && !this.selection.items.size)
      this.selection.set(node, true);
  }

  expand(node: RecordNode, isExpanded: boolean): void {
    if (!node.first || node.has(os2.CRA_EXPANDED) === isExpanded) return;
    this.setAttributes(node, os2.CRA_EXPANDED, isExpanded);
    this.setAttributes(node, os2.CRA_COLLAPSED, !isExpanded);
    this.invalidateLayout();
    if (!isExpanded && this.selection.cursor?.isWithin(node)) this.selection.pick(node, 'move');
    this.notify(isExpanded ? os2.CN_EXPANDTREE : os2.CN_COLLAPSETREE, node.record);
  }
}
