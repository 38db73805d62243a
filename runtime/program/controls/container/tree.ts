// A container's records: their order, their parents and their z-order.

import type { ContainerRecord } from '../../../common/abi/structs';
import { NO_RECT, type Point } from '../../../common/raster/rect';

/** A record as one container has it. The same record may be in several. */
export class RecordNode {
  parent?: RecordNode;
  previous?: RecordNode;
  next?: RecordNode;
  first?: RecordNode;
  last?: RecordNode;
  /** CRA_ bits. */
  attributes = 0;
  /** The icon's bottom left corner in the icon view. */
  position: Point = { x: 0, y: 0 };
  z = 0;
  /** Inserted without invalidation, and so not shown yet. */
  isPending = false;
  /** Its place among the records that are shown, or -1. */
  index = -1;
  depth = 0;
  /** In the workspace. */
  rect = NO_RECT;
  /** The size of its text, or in the details view of each column, until that may have changed. */
  sizes?: Point[];

  constructor(readonly record: ContainerRecord) {}

  has(bits: number): boolean {
    return (this.attributes & bits) !== 0;
  }

  get children(): RecordNode[] {
    const children: RecordNode[] = [];
    for (let child = this.first; child; child = child.next) children.push(child);
    return children;
  }

  /** Puts `child` after a child of its own, or first. */
  link(child: RecordNode, after: RecordNode | undefined): void {
    const before = after ? after.next : this.first;
    Object.assign(child, { parent: this, previous: after, next: before });
    if (after) after.next = child;
    else this.first = child;
    if (before) before.previous = child;
    else this.last = child;
  }

  unlink(): void {
    const { parent, previous, next } = this;
    if (previous) previous.next = next;
    else if (parent) parent.first = next;
    if (next) next.previous = previous;
    else if (parent) parent.last = previous;
    this.parent = this.previous = this.next = undefined;
  }

  get descendants(): RecordNode[] {
    const all: RecordNode[] = [];
    for (let at = this.first; at; at = following(at, this)) all.push(at);
    return all;
  }

  isWithin(ancestor: RecordNode): boolean {
    return this === ancestor || (this.parent?.isWithin(ancestor) ?? false);
  }

  sortChildren(compare: (a: RecordNode, b: RecordNode) => number): void {
    const sorted = this.children.sort(compare);
    this.first = this.last = undefined;
    for (const child of sorted) this.link(child, this.last);
  }
}

/** The node after `node` within `root`, parents first. It goes into children only if `descends`. */
export function following(
  node: RecordNode,
  root: RecordNode,
  descends = true,
): RecordNode | undefined {
  if (descends && node.first) return node.first;
  for (let at: RecordNode | undefined = node; at && at !== root; at = at.parent)
    if (at.next) return at.next;
}
