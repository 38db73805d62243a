// Turns the orders that a space carries out into GOCA's.

import * as os2 from '../../../common/abi/constants';
import type { SIZEF } from '../../../common/abi/structs';
import { DEFAULT_CODEPAGE, encodeText } from '../../../common/base/codepage';
import type { GocaOrder, MetFont, MetSegment } from '../../../common/formats/met';
import type { Ellipse } from '../../../common/raster/ellipse';
import { IDENTITY, inverse, type Matrix } from '../../../common/raster/matrix';
import type { Pixmap } from '../../../common/raster/pixmap';
import { NO_RECT, type Point, type Rect } from '../../../common/raster/rect';
import type { Region } from '../../../common/raster/region';
import { type BundleName, BUNDLES, DEFAULT_ATTRIBUTES, ONE } from '../core/attributes';
import type { Order } from '../core/orders';
import { inTargetColors, type Source } from '../drawing/blits';
import type { TextOptions } from '../drawing/text';
import { logicalFontOf } from '../fonts/logical-fonts';
import type { PresentationSpace } from '../spaces/presentation-space';
import { SPECIAL_COLORS } from './goca-reader';

/** 240 bytes, which fit one order and make whole curves of either kind. */
const POINTS_PER_ORDER = 30;

const longs = (...values: number[]) => [
  ...new Uint8Array(Int32Array.from(values, Math.round).buffer),
];
const coordinates = (...points: Point[]) => points.flatMap(({ x, y }) => longs(x, y));
const order = (code: number, ...data: number[]): GocaOrder[] => [
  { code, data: Uint8Array.from(data) },
];

const inRuns = (code: number) => (points: Point[]) =>
  Array.from({ length: Math.ceil(points.length / POINTS_PER_ORDER) }, (_, i) =>
    order(code, ...coordinates(...points.slice(i * POINTS_PER_ORDER, (i + 1) * POINTS_PER_ORDER))),
  ).flat();

const SMALL_FIELDS: Record<string, number | undefined> = {
  usType: 0x18,
  usEnd: 0x1a,
  usJoin: 0x1b,
  usPrecision: 0x39,
  usDirection: 0x3a,
  'area usSymbol': 0x28,
  'marker usSymbol': 0x29,
  'char usSet': 0x38,
  'marker usSet': 0x3c,
};

/** In the order in which an individual attribute's order counts them. */
const COLORS_AND_MIXES = ['lColor', 'lBackColor', 'usMixMode', 'usBackMixMode'];

/** Flags and three bytes. `colorOf` gives the RGB value or the index to write. */
function colorBytes(color: number, colorOf: (color: number) => number): number[] {
  if (color === os2.CLR_DEFAULT) return [0x80, 0, 0, 0];
  const value = colorOf(color);
  const special = Object.keys(SPECIAL_COLORS)
    .map(Number)
    .find((code) => SPECIAL_COLORS[code] === value);
  if (value < 0) return special ? [0x40, special, 0, 0] : [0x80, 0, 0, 0];
  return [0, ...longs(value).slice(0, 3)];
}

const cellBytes = ({ cx, cy }: SIZEF) => [...longs(cx >> 16, cy >> 16), cx, cx >> 8, cy, cy >> 8];

const LARGE_FIELDS: Record<string, ((value: never) => GocaOrder[]) | undefined> = {
  fxWidth: (width: number) => order(0x11, width >> 16, width >> 8),
  lGeomWidth: (width: number) => order(0x15, 0, 0, ...longs(width)),
  usTextAlign: (alignment: number) => order(0x36, alignment, alignment >> 8),
  fxExtra: (extra: number) => order(0x17, 0, 0, ...longs(extra)),
  fxBreakExtra: (extra: number) => order(0x05, 0, 0, ...longs(extra)),
  ptlAngle: (angle: Point) => order(0x34, ...coordinates(angle)),
  ptlShear: (shear: Point) => order(0x35, ...coordinates(shear)),
  ptlRefPoint: (point: Point) => order(0xa0, 0, 0, ...coordinates(point)),
  'char sizfxCell': (size: SIZEF) => order(0x33, ...cellBytes(size)),
  'marker sizfxCell': (size: SIZEF) => order(0x37, ...cellBytes(size).slice(0, 8)),
};

function fieldOrders(
  name: BundleName,
  field: string,
  value: unknown,
  colorOf: (color: number) => number,
): GocaOrder[] {
  const kind = COLORS_AND_MIXES.indexOf(field) + 1;
  const small = SMALL_FIELDS[field] ?? SMALL_FIELDS[`${name} ${field}`];
  const large = LARGE_FIELDS[field] ?? LARGE_FIELDS[`${name} ${field}`];
  if (small) return order(small, Number(value));
  if (!kind) return large?.(value as never) ?? [];
  const data = field.endsWith('Color') ? colorBytes(Number(value), colorOf) : [0, Number(value)];
  return order(0x14, kind, BUNDLES.indexOf(name) + 1, ...data);
}

function imageOrders(width: number, height: number, rows: Uint8Array): GocaOrder[] {
  const stride = Math.ceil(width / 8);
  return [
    ...order(0x91, 0, 0, width >> 8, width, height >> 8, height),
    ...Array.from({ length: height }, (_, y) =>
      order(0x92, ...rows.subarray(y * stride, (y + 1) * stride)),
    ).flat(),
    ...order(0x93),
  ];
}

const filledBox = ({ left, bottom, right, top }: Rect) =>
  order(0xc0, 0x40, 0, ...longs(left, bottom, right - 1, top - 1));

const fillFlags = (control: number) =>
  (control & os2.DRO_FILL ? 0x40 : 0) | (control & os2.DRO_OUTLINE ? 0x20 : 0);

const PRIMITIVES: Record<string, ((...args: never[]) => GocaOrder[]) | undefined> = {
  move: (to: Point) => order(0x21, ...coordinates(to)),
  position: (to: Point) => order(0x21, ...coordinates(to)),
  lines: inRuns(0x81),
  pel: (at: Point) => order(0xc1, ...coordinates(at, at)),
  image: imageOrders,
  region: (region: Region) => region.flatMap(filledBox),
  fillet: inRuns(0x85),
  spline: inRuns(0xa5),
  markers: inRuns(0xc2),
  comment: (data: Uint8Array) => order(0x01, ...data),
  markerHere: () => order(0x82),
  relativeLines: (steps: Int8Array) => order(0xa1, ...steps),
  sharpFillet: (points: Point[], weights: number[]) =>
    weights.flatMap((weight, i) =>
      order(0xa4, ...coordinates(points[2 * i], points[2 * i + 1]), ...longs(weight * ONE)),
    ),
  box: (control: number, to: Point, width: number, height: number) =>
    order(0x80, fillFlags(control), 0, ...coordinates(to), ...longs(width, height)),
  arcParams: ({ p, q, r, s }: Ellipse) => order(0x22, ...longs(p, q, r, s)),
  fullArc(control: number, factor: number) {
    const arc = order(0x87, ...longs(factor * ONE));
    return control & os2.DRO_FILL
      ? [...order(0x68, control & os2.DRO_OUTLINE ? 0xc0 : 0x80), ...arc, ...order(0x60)]
      : arc;
  },
  partialArc: (center: Point, factor: number, start: number, sweep: number) =>
    order(0xa3, ...coordinates(center), ...longs(factor * ONE, start * ONE, sweep * ONE)),
  pointArc: (through: Point, end: Point) => order(0x86, ...coordinates(through, end)),
  text(text: string, { flags, rect = NO_RECT, increments = [] }: TextOptions) {
    const bytes = encodeText(text).subarray(0, 0x1000);
    const options =
      (flags & os2.CHS_OPAQUE ? 0x80 : 0) |
      (flags & os2.CHS_CLIP ? 0x40 : 0) |
      (flags & os2.CHS_LEAVEPOS ? 0x10 : 0);
    return order(
      0xfeb0,
      options,
      0,
      ...longs(rect.left, rect.bottom, rect.right, rect.top),
      bytes.length,
      bytes.length >> 8,
      ...bytes,
      ...longs(...increments.slice(0, bytes.length)),
    );
  },
  beginArea: (options: number) =>
    order(
      0x68,
      0x80 | (options & os2.BA_BOUNDARY ? 0x40 : 0) | (options & os2.BA_WINDING ? 0x20 : 0),
    ),
  endArea: () => order(0x60),
  beginPath: () => order(0xd0, 0, 0, ...longs(1)),
  endPath: () => order(0x7f, 0),
  closeFigure: () => order(0x7d, 0),
  fillPath: (options: number) =>
    order(0xd7, options & os2.FPATH_WINDING ? 0x40 : 0, 0, ...longs(1)),
  strokePath: () => order(0xd7, 0x20, 0, ...longs(1)),
  outlinePath: () => order(0xd4, 0, 0, ...longs(1)),
  modifyPath: () => order(0xd8, os2.MPATH_STROKE, 0, ...longs(1)),
  clipPath: (isReset: boolean, options: number) =>
    order(
      0xb4,
      (options & os2.SCP_WINDING ? 0x40 : 0) | (options & os2.SCP_AND ? 0x20 : 0),
      0,
      ...longs(isReset ? 0 : 1),
    ),
};

/** These count in the device's pixels, whatever the transforms. */
const ON_DEVICE = ['blit', 'region'];

/** Follows a space as it draws. Attributes are written as they change, whatever changed them. */
export class GocaWriter {
  readonly segments: MetSegment[] = [];
  readonly fonts = new Map<number, MetFont>();
  readonly bitmaps = new Map<number, Pixmap>();
  private written = DEFAULT_ATTRIBUTES;

  /** Without `isRgb`, colours stay the indexes that they are. */
  constructor(private readonly isRgb: boolean) {}

  /** Starts a segment, and with it the default attributes. */
  private startSegment(): MetSegment {
    const segment = { id: 0, isChained: true, orders: [] };
    this.written = DEFAULT_ATTRIBUTES;
    this.segments.push(segment);
    return segment;
  }

  private write(orders: GocaOrder[]): void {
    const segment = this.segments.at(-1) ?? this.startSegment();
    for (const each of orders) segment.orders.push(each);
  }

  private noteFont(space: PresentationSpace, id: number): void {
    const logical = logicalFontOf(space, id);
    if (!logical) return;
    const { name: face, typeface, height } = logical.font;
    this.fonts.set(id, {
      id,
      face,
      isBold: typeface.bold,
      isItalic: typeface.italic,
      codepage: DEFAULT_CODEPAGE,
      height: logical.isOutline ? 0 : height,
    });
  }

  /** Writes the attributes that have changed since the last time. */
  catchUp(space: PresentationSpace, model: Matrix): void {
    const [before, now] = [this.written, { ...space.attributes, model }];
    const colorOf = (color: number) => (this.isRgb ? space.colors.rgb(color) : color);
    for (const name of BUNDLES) {
      const old = new Map(Object.entries(before[name]));
      for (const [field, value] of Object.entries(now[name]))
        if (value !== old.get(field)) this.write(fieldOrders(name, field, value, colorOf));
    }
    if (now.tag !== before.tag) this.write(order(0x43, ...longs(now.tag)));
    const [a, b, c, d, e, f] = model;
    if (model.some((value, i) => value !== before.model[i]))
      this.write(order(0x24, 0, 3, 0xcc, 0x0c, ...longs(a * ONE, b * ONE, c * ONE, d * ONE, e, f)));
    for (const { usSet } of [now.char, now.marker]) this.noteFont(space, usSet);
    this.written = now;
  }

  private blit(
    space: PresentationSpace,
    source: Source,
    low: Point,
    high: Point,
    rop: number,
  ): GocaOrder[] {
    const [id, pixmap] = [this.bitmaps.size + 1, inTargetColors(space, source)];
    this.bitmaps.set(id, pixmap);
    return order(
      0xd6,
      0,
      0,
      rop,
      0,
      ...longs(id, 0),
      ...coordinates(low, high),
      ...longs(0, 0, pixmap.width, pixmap.height),
    );
  }

  /** `model` leads from the space's world coordinates to the page. */
  add(space: PresentationSpace, [name, ...args]: Order, model: Matrix): void {
    const { position } = space.attributes;
    const dependent: typeof PRIMITIVES = {
      closedLines: (points: Point[]) => [
        ...order(0x21, ...coordinates(position)),
        ...inRuns(0x81)([...points, position]),
      ],
      worldBlit: (source: Source, low: Point, high: Point, rop: number) =>
        this.blit(space, source, low, high, rop),
      blit: (source: Source, { left, bottom, right, top }: Rect, rop: number) =>
        this.blit(space, source, { x: left, y: bottom }, { x: right - 1, y: top - 1 }, rop),
    };
    const primitive = PRIMITIVES[name] ?? dependent[name];
    if (name === 'reset') this.startSegment();
    if (!primitive) return;
    this.catchUp(
      space,
      ON_DEVICE.includes(name) ? (inverse(space.view.device) ?? IDENTITY) : model,
    );
    this.write(primitive(...(args as never[])));
  }
}
