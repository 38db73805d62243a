// A presentation space's segments and draw controls.

import * as os2 from '../../../common/abi/constants';
import { check, fail } from '../../../common/abi/pm-error';
import type { HPS } from '../../../common/abi/types';
import { extentOf, type RasterCommand, touches } from '../../../common/raster/commands';
import {
  chain,
  IDENTITY,
  linearPart,
  type Matrix,
  roundPoint,
  transform,
} from '../../../common/raster/matrix';
import { enclose, inset, NO_RECT, type Rect, rectAt } from '../../../common/raster/rect';
import { execute, type Order } from '../core/orders';
import { spaces } from '../core/spaces';
import type { PresentationSpace } from './presentation-space';
import { resetAttributes } from './space-calls';

const MAX_CALL_DEPTH = 64;
export const DEFAULT_APERTURE = 8;

/** What the element pointer counts. An order outside GpiBeginElement is an element of its own. */
export interface Element {
  orders: Order[];
  label?: number;
  /** What GpiBeginElement was given. */
  type?: number;
  description?: string;
}

export interface Segment {
  id: number;
  elements: Element[];
  /** The ATTR_ values that are on. */
  attributes: Set<number>;
  matrix: Matrix;
  viewing: Matrix;
}

export const isChained = ({ attributes }: Segment): boolean => attributes.has(os2.ATTR_CHAINED);

/** ATTR_DYNAMIC counts only for a chained segment. */
export const isDynamic = (segment: Segment): boolean =>
  isChained(segment) && segment.attributes.has(os2.ATTR_DYNAMIC);

export class Retained {
  /** Lowest priority first, which is the order of drawing. */
  segments: Segment[] = [];
  initialAttributes = new Set([
    os2.ATTR_VISIBLE,
    os2.ATTR_CHAINED,
    os2.ATTR_FASTCHAIN,
    os2.ATTR_PROP_DETECTABLE,
    os2.ATTR_PROP_VISIBLE,
  ]);
  mode = os2.DM_DRAW;
  editMode = os2.SEGEM_INSERT;
  /** The DCTL_ values that are on. */
  readonly controls = new Set([os2.DCTL_DISPLAY]);
  viewing = IDENTITY;
  isStopped = false;
  open?: { segment: Segment; pointer: number };
  /** The element that takes the orders until it is ended. */
  element?: Element;
  /** Device pixels that drawing has reached. */
  boundary = NO_RECT;
  /** On the page. */
  aperture = { x: 0, y: 0, cx: 0, cy: 0 };
  /** The segments that are being drawn, outermost first, each with the tag at its call. */
  readonly callers: { segment: Segment; tag: number }[] = [];
  /** Set while correlating, when nothing is drawn. */
  onHit?: () => void;
  /** The dynamic segments that were last removed, if they have not been drawn again. */
  removedDynamics?: Segment[];
  hasShownDynamics = false;
  /** How often drawing has touched the pick aperture. */
  hits = 0;

  constructor(private readonly space: PresentationSpace) {}

  /** Drawing counts even where it is clipped, for its bounds or for correlation. */
  get isObserving(): boolean {
    const { controls, onHit } = this;
    return (
      onHit !== undefined || controls.has(os2.DCTL_BOUNDARY) || controls.has(os2.DCTL_CORRELATE)
    );
  }

  get isInDynamic(): boolean {
    return this.callers.length > 0 && isDynamic(this.callers[0].segment);
  }

  find(id: number): Segment {
    check(id > 0, os2.PMERR_INV_SEG_NAME);
    return this.segments.find((segment) => segment.id === id) ?? fail(os2.PMERR_SEG_NOT_FOUND);
  }

  /** The open segment keeps its orders, and they are not carried out now. */
  private get isOnlyKeeping(): boolean {
    const segment = this.open?.segment;
    if (!segment) return false;
    return this.mode === os2.DM_RETAIN || !isChained(segment) || isDynamic(segment);
  }

  private get isKeeping(): boolean {
    return this.isOnlyKeeping || (this.open !== undefined && this.mode !== os2.DM_DRAW);
  }

  /**
   * Puts an element after the pointer, or in SEGEM_REPLACE mode in the place of the one there. Does
   * nothing unless a segment is being kept.
   */
  store(element: Element): void {
    const { open } = this;
    if (!open || !this.isKeeping) return;
    const isReplacing = this.editMode === os2.SEGEM_REPLACE;
    check(!isReplacing || open.pointer, os2.PMERR_CANNOT_REPLACE_ELEMENT_0);
    if (isReplacing) open.segment.elements[open.pointer - 1] = element;
    else open.segment.elements.splice(open.pointer++, 0, element);
  }

  /** Makes one element of the orders that are given meanwhile, unless they are part of one already. */
  group(giveOrders: () => void): void {
    if (this.element) return giveOrders();
    const element = { orders: [] };
    this.store(element);
    this.element = element;
    try {
      giveOrders();
    } finally {
      this.element = undefined;
    }
  }

  /** Keeps an order, carries it out, or both, as the drawing mode says. */
  take(order: Order): number {
    if (!this.element) this.store({ orders: [order] });
    else if (this.isKeeping) this.element.orders.push(order);
    return this.isOnlyKeeping ? os2.GPI_OK : this.perform(order);
  }

  perform(order: Order): number {
    const { hits } = this;
    execute(this.space, order);
    return this.hits === hits ? os2.GPI_OK : os2.GPI_HITS;
  }

  /** Ends the open segment and element, and leaves the attributes as their defaults. */
  close(): void {
    this.open = this.element = undefined;
    resetAttributes(this.space);
    this.space.view = { ...this.space.view, viewing: IDENTITY };
  }

  /** Whether the segment that is being drawn has an attribute. The outermost that propagates it decides. */
  private inherits(attribute: number, propagation: number): boolean {
    const { callers, open } = this;
    const decider =
      callers.find(({ segment }) => segment.attributes.has(propagation)) ??
      callers.at(-1) ??
      (this.isOnlyKeeping ? undefined : open);
    return decider?.segment.attributes.has(attribute) ?? true;
  }

  get isVisible(): boolean {
    return this.inherits(os2.ATTR_VISIBLE, os2.ATTR_PROP_VISIBLE);
  }

  get isDetectable(): boolean {
    return this.inherits(os2.ATTR_DETECTABLE, os2.ATTR_PROP_DETECTABLE);
  }

  private get apertureOnDevice(): Rect {
    const { x, y, cx, cy } = this.aperture;
    const { device } = this.space.view;
    const center = roundPoint(transform(device, { x, y }));
    const size =
      cx || cy
        ? roundPoint(transform(linearPart(device), { x: cx, y: cy }))
        : { x: DEFAULT_APERTURE, y: DEFAULT_APERTURE };
    return inset(
      rectAt(center.x, center.y, 1, 1),
      -Math.min(size.x >> 1, 1024),
      -Math.min(size.y >> 1, 1024),
    );
  }

  /** Notes what a command reaches. False if it is not to be shown. */
  observe(command: RasterCommand): boolean {
    const { controls, onHit } = this;
    if (onHit) {
      if (touches(command, this.apertureOnDevice)) onHit();
      return false;
    }
    if (controls.has(os2.DCTL_BOUNDARY)) this.boundary = enclose(this.boundary, extentOf(command));
    if (controls.has(os2.DCTL_CORRELATE) && touches(command, this.apertureOnDevice)) this.hits++;
    return this.isVisible && controls.has(os2.DCTL_DISPLAY);
  }

  /** Carries out a segment's orders under `placement`, which follows its own transform. */
  run(segment: Segment, placement: Matrix): void {
    const { space, callers } = this;
    check(
      callers.length < MAX_CALL_DEPTH && callers.every((caller) => caller.segment !== segment),
      os2.PMERR_SEG_CALL_RECURSIVE,
    );
    const {
      view,
      attributes: { model, tag },
    } = space;
    const depth = space.pushed.length;
    space.view = {
      ...view,
      instance: chain(segment.matrix, placement),
      viewing: callers.length ? view.viewing : segment.viewing,
    };
    space.attributes.model = IDENTITY;
    callers.push({ segment, tag });
    try {
      for (const { orders } of segment.elements) for (const order of orders) execute(space, order);
    } finally {
      callers.pop();
      for (const old of space.pushed.splice(depth).reverse()) Object.assign(space.attributes, old);
      space.view = view;
      space.attributes.model = model;
    }
  }

  /** Draws root segments, each from the default attributes. */
  draw(segments: Segment[]): void {
    const { space } = this;
    for (const segment of segments) {
      resetAttributes(space);
      space.device?.record?.(['reset']);
      this.run(segment, IDENTITY);
    }
    resetAttributes(space);
  }
}

/** Fails after GpiSetStopDraw. */
export function checkNotStopped(hps: HPS): void {
  check(!spaces.require(hps).retained?.isStopped, os2.PMERR_STOP_DRAW_OCCURRED);
}

export function retainedOf(hps: HPS): Retained {
  const space = spaces.require(hps);
  return (space.retained ??= new Retained(space));
}
