// Plays GOCA drawing orders through the API.

import * as os2 from '../../../common/abi/constants';
import { check, PmError } from '../../../common/abi/pm-error';
import {
  MATRIXLF,
  type POINTL,
  type POLYGON,
  type SIZEF,
  type SIZEL,
} from '../../../common/abi/structs';
import type { HPS } from '../../../common/abi/types';
import { Reader } from '../../../common/base/bytes';
import { decodeText } from '../../../common/base/codepage';
import { FormatError } from '../../../common/base/format-error';
import type { GocaOrder, MetPicture, MetSegment } from '../../../common/formats/met';
import {
  GpiSetBackColor,
  GpiSetBackMix,
  GpiSetCharAngle,
  GpiSetCharBox,
  GpiSetCharBreakExtra,
  GpiSetCharDirection,
  GpiSetCharExtra,
  GpiSetCharMode,
  GpiSetCharSet,
  GpiSetCharShear,
  GpiSetColor,
  GpiSetLineEnd,
  GpiSetLineJoin,
  GpiSetLineType,
  GpiSetLineWidth,
  GpiSetLineWidthGeom,
  GpiSetMarker,
  GpiSetMarkerBox,
  GpiSetMarkerSet,
  GpiSetMix,
  GpiSetPattern,
  GpiSetPatternRefPoint,
  GpiSetTextAlignment,
} from '../attributes/attribute-calls';
import { GpiPop, GpiSetAttrMode, setFields } from '../attributes/bundles';
import {
  GpiSetModelTransformMatrix,
  GpiSetViewingLimits,
  NO_LIMITS,
} from '../attributes/transforms';
import { BUNDLES, ONE } from '../core/attributes';
import { spaces } from '../core/spaces';
import { GpiFullArc, GpiPartialArc, GpiPointArc, GpiSetArcParams } from '../drawing/arcs';
import { GpiBeginArea, GpiEndArea, GpiPolygons } from '../drawing/areas';
import { blitPart, GpiImage } from '../drawing/blits';
import { GpiPolyFillet, GpiPolyFilletSharp, GpiPolySpline } from '../drawing/curves';
import { GpiBox, GpiMove, GpiPolyLine, GpiSetCurrentPosition } from '../drawing/lines';
import { GpiPolyMarker, markCurrentPosition } from '../drawing/markers';
import {
  GpiBeginPath,
  GpiCloseFigure,
  GpiEndPath,
  GpiFillPath,
  GpiModifyPath,
  GpiOutlinePath,
  GpiSetClipPath,
  GpiStrokePath,
} from '../drawing/paths';
import { relativeLines } from '../drawing/shapes';
import { GpiCharStringPos } from '../drawing/text';
import { codepageOf } from '../fonts/logical-fonts';
import { GpiSetTag } from '../segments/correlation';
import { GpiComment } from '../segments/elements';

export const SPECIAL_COLORS: Record<number, number | undefined> = {
  1: os2.CLR_BLACK,
  2: os2.CLR_WHITE,
  4: os2.CLR_TRUE,
  5: os2.CLR_FALSE,
};

/** An order's data. Whatever is missing at its end reads as 0, as GOCA allows. */
class Operands extends Reader {
  constructor(
    data: Uint8Array,
    private readonly coordinateSize: number,
  ) {
    super(data, 'metafile');
  }

  override byte(): number {
    return this.atEnd ? 0 : super.byte();
  }
  coordinate(): number {
    return this.atEnd ? 0 : this.coordinateSize === 4 ? this.long() | 0 : this.short();
  }
  fixed(): number {
    return this.coordinate() * (this.coordinateSize === 4 ? 1 : 0x100);
  }
  point(): POINTL {
    return { x: this.coordinate(), y: this.coordinate() };
  }
  rest(): Uint8Array {
    return this.bytes(this.data.length - this.offset);
  }

  points(): POINTL[] {
    const points: POINTL[] = [];
    while (!this.atEnd) points.push(this.point());
    return points;
  }

  /** Flags, and an index or an RGB value. */
  indexedColor(): number {
    const [flags, index] = [this.byte(), this.word() | (this.byte() << 16)];
    if (flags & 0x80) return os2.CLR_DEFAULT;
    return flags & 0x40 ? (SPECIAL_COLORS[index] ?? os2.CLR_DEFAULT) : index;
  }
}

type Player = (hps: HPS, data: Operands) => unknown;

/** In two bytes, 7 and 8 are white and black, unless the high byte is 0xFF. */
function plainColor(code: number): number {
  const index = code >= 0xff00 ? code & 0xff : code;
  if (code === 7 || code === 8) return code === 7 ? os2.CLR_WHITE : os2.CLR_BLACK;
  return index === 0 ? os2.CLR_DEFAULT : index === 8 ? os2.CLR_BACKGROUND : index;
}

const withPoints =
  (draw: (hps: HPS, count: number, points: POINTL[]) => unknown): Player =>
  (hps, data) => {
    const points = data.points();
    draw(hps, points.length, points);
  };
const withByte =
  (set: (hps: HPS, value: number) => unknown): Player =>
  (hps, data) =>
    set(hps, data.byte());
const textOf = (hps: HPS, bytes: Uint8Array) => decodeText(bytes, codepageOf(spaces.require(hps)));
const drawString = (hps: HPS, text: string, flags: number) =>
  GpiCharStringPos(hps, null, flags, text.length, text, null);

/** The orders that draw from the current position. With 0x40 added, each first gives a position. */
const DRAWING: Record<number, Player | undefined> = {
  0x81: withPoints(GpiPolyLine),
  0x85: withPoints(GpiPolyFillet),
  0xa5: withPoints(GpiPolySpline),
  0x86: (hps, data) => GpiPointArc(hps, data.points()),
  0x87: (hps, data) => GpiFullArc(hps, os2.DRO_OUTLINE, data.fixed()),
  0xa3: (hps, data) => GpiPartialArc(hps, data.point(), data.fixed(), data.long(), data.long()),
  0x83: (hps, data) => drawString(hps, textOf(hps, data.rest()), os2.CHS_LEAVEPOS),
  0xb1: (hps, data) => drawString(hps, textOf(hps, data.rest()), 0),
  0x82(hps, data) {
    const points = data.points();
    markCurrentPosition(hps);
    GpiPolyMarker(hps, points.length, points);
  },
  0xa1: (hps, data) => relativeLines(hps, new Int8Array(data.rest())),
  0xa4(hps, data) {
    const count = Math.floor((data.data.length - data.offset) / 20);
    GpiPolyFilletSharp(
      hps,
      2 * count,
      Array.from({ length: 2 * count }, () => data.point()),
      Array.from({ length: count }, () => data.long()),
    );
  },
};

function box(hps: HPS, data: Operands, hasPosition: boolean): void {
  const flags = data.word();
  if (hasPosition) GpiMove(hps, data.point());
  GpiBox(
    hps,
    (flags & 0x40 ? os2.DRO_FILL : 0) | (flags & 0x20 ? os2.DRO_OUTLINE : 0) || os2.DRO_OUTLINE,
    data.point(),
    data.coordinate(),
    data.coordinate(),
  );
}

function extendedString(hps: HPS, data: Operands): void {
  const flags = data.word();
  const [low, high] = [data.point(), data.point()];
  const text = textOf(hps, data.bytes(data.word()));
  const increments = Array.from(text, () => data.coordinate());
  const options =
    (flags & 0x80 ? os2.CHS_OPAQUE : 0) |
    (flags & 0x40 ? os2.CHS_CLIP : 0) |
    (increments.some(Boolean) ? os2.CHS_VECTOR : 0) |
    (flags & 0x10 ? os2.CHS_LEAVEPOS : 0);
  GpiCharStringPos(
    hps,
    { xLeft: low.x, yBottom: low.y, xRight: high.x, yTop: high.y },
    options,
    text.length,
    text,
    increments,
  );
}

/** A mask says which of a 4 × 4 matrix's elements follow. */
function modelTransform(hps: HPS, data: Operands): void {
  const mode = (data.word() >> 8) & 3;
  const mask = (data.byte() << 8) | data.byte();
  const m = Array.from({ length: 16 }, (_, i) =>
    mask & (0x8000 >> i) ? (i < 12 ? data.fixed() : data.coordinate()) : i % 5 ? 0 : ONE,
  );
  const matrix = new MATRIXLF({
    fxM11: m[0],
    fxM12: m[1],
    fxM21: m[4],
    fxM22: m[5],
    lM31: m[12],
    lM32: m[13],
  });
  GpiSetModelTransformMatrix(
    hps,
    mode ? 9 : 0,
    matrix,
    [os2.TRANSFORM_REPLACE, os2.TRANSFORM_ADD, os2.TRANSFORM_PREEMPT, os2.TRANSFORM_REPLACE][mode],
  );
}

function individualAttribute(hps: HPS, data: Operands): void {
  const field = ['lColor', 'lBackColor', 'usMixMode', 'usBackMixMode'][data.byte() - 1];
  const bundle = BUNDLES[data.byte() - 1];
  if (field && bundle)
    setFields(hps, [bundle], {
      [field]: field.endsWith('Color') ? data.indexedColor() : data.word() >> 8,
    });
}

const textAlignment: Player = (hps, data) =>
  GpiSetTextAlignment(hps, data.byte(), data.byte() << 8);

/** A mask says which sides have a limit. */
function viewingLimits(hps: HPS, data: Operands): void {
  const mask = data.word() >> 8;
  const [xLeft, xRight, yBottom, yTop] = (['left', 'right', 'bottom', 'top'] as const).map(
    (side, i) => (mask & (0x20 >> i) ? data.coordinate() : NO_LIMITS[side]),
  );
  GpiSetViewingLimits(hps, { xLeft, yBottom, xRight, yTop });
}

function polygons(hps: HPS, data: Operands): void {
  const flags = data.byte();
  const figures: POLYGON[] = [];
  for (let left = data.word(); left > 0; left--) {
    const ulPoints = Math.min(data.word(), data.data.length);
    figures.push({ ulPoints, aPointl: Array.from({ length: ulPoints }, () => data.point()) });
  }
  GpiPolygons(
    hps,
    figures.length,
    figures,
    flags & 0x80 ? os2.POLYGON_WINDING : 0,
    flags & 0x40 ? os2.POLYGON_EXCL : 0,
  );
}

const cell = (data: Operands): SIZEF => {
  const { x, y } = data.point();
  return {
    cx: x * ONE + (data.atEnd ? 0 : data.word()),
    cy: y * ONE + (data.atEnd ? 0 : data.word()),
  };
};

/** The orders that set an attribute. With 0x40 added, each first pushes the old value. */
const SETTING: Record<number, Player | undefined> = {
  0x0a: (hps, data) => GpiSetColor(hps, plainColor(0xff00 | data.byte())),
  0x26: (hps, data) => GpiSetColor(hps, plainColor(data.word())),
  0xa6: (hps, data) => GpiSetColor(hps, data.indexedColor()),
  0x25: (hps, data) => GpiSetBackColor(hps, plainColor(data.word())),
  0xa7: (hps, data) => GpiSetBackColor(hps, data.indexedColor()),
  0x0c: withByte(GpiSetMix),
  0x0d: withByte(GpiSetBackMix),
  0x18: withByte(GpiSetLineType),
  0x1a: withByte(GpiSetLineEnd),
  0x1b: withByte(GpiSetLineJoin),
  0x28: withByte(GpiSetPattern),
  0x29: withByte(GpiSetMarker),
  0x38: withByte(GpiSetCharSet),
  0x39: withByte(GpiSetCharMode),
  0x3a: withByte(GpiSetCharDirection),
  0x19: (hps, data) => GpiSetLineWidth(hps, data.byte() * ONE),
  0x11: (hps, data) => GpiSetLineWidth(hps, data.byte() * ONE + (data.byte() << 8)),
  0x15: (hps, data) => GpiSetLineWidthGeom(hps, data.word() & 0x80 ? 0 : data.coordinate()),
  0x14: individualAttribute,
  0x21: (hps, data) => GpiSetCurrentPosition(hps, data.point()),
  0x22: (hps, data) =>
    GpiSetArcParams(hps, {
      lP: data.coordinate(),
      lQ: data.coordinate(),
      lR: data.coordinate(),
      lS: data.coordinate(),
    }),
  0x24: modelTransform,
  0x33: (hps, data) => GpiSetCharBox(hps, cell(data)),
  0x34: (hps, data) => GpiSetCharAngle(hps, data.point()),
  0x35: (hps, data) => GpiSetCharShear(hps, data.point()),
  0x10: textAlignment,
  0x36: textAlignment,
  0x17: (hps, data) => GpiSetCharExtra(hps, data.word() & 0x80 ? 0 : data.fixed()),
  0x05: (hps, data) => GpiSetCharBreakExtra(hps, data.word() & 0x80 ? 0 : data.fixed()),
  0xa0: (hps, data) =>
    GpiSetPatternRefPoint(hps, data.word() & 0x80 ? { x: 0, y: 0 } : data.point()),
  0x3c: withByte(GpiSetMarkerSet),
  0x43: (hps, data) => GpiSetTag(hps, data.long()),
  0x27: viewingLimits,
  0x37: (hps, data) =>
    GpiSetMarkerBox(hps, { cx: data.coordinate() * ONE, cy: data.coordinate() * ONE }),
};

const OTHERS: Record<number, Player | undefined> = {
  0x80: (hps, data) => box(hps, data, false),
  0xc0: (hps, data) => box(hps, data, true),
  0xc2: withPoints(GpiPolyMarker),
  0xfeb0: extendedString,
  0xf3: polygons,
  0x68: withByte((hps, flags) =>
    GpiBeginArea(hps, (flags & 0x40 ? os2.BA_BOUNDARY : 0) | (flags & 0x20 ? os2.BA_WINDING : 0)),
  ),
  0x60: GpiEndArea,
  0xd0: (hps) => GpiBeginPath(hps, 1),
  0x7f: GpiEndPath,
  0x7d: GpiCloseFigure,
  0xd4: (hps) => GpiOutlinePath(hps, 1, 0),
  0xd7: withByte((hps, flags) =>
    flags & 0x20
      ? GpiStrokePath(hps, 1, 0)
      : GpiFillPath(hps, 1, flags & 0x40 ? os2.FPATH_WINDING : 0),
  ),
  0xd8: (hps) => GpiModifyPath(hps, 1, os2.MPATH_STROKE),
  0xb4(hps, data) {
    const flags = data.word();
    GpiSetClipPath(
      hps,
      data.long() && 1,
      (flags & 0x40 ? os2.SCP_WINDING : 0) | (flags & 0x20 ? os2.SCP_AND : 0),
    );
  },
  0x01: (hps, { data }) => GpiComment(hps, data.length, data),
  0x3f: (hps) => GpiPop(hps, 1),
};

/** The pushing orders whose codes are not their plain orders' with 0x40 added. */
const PUSHING: Record<number, number | undefined> = { 0x09: 0x28, 0x03: 0x33, 0x23: 0x43 };
const Code = {
  call: 0x07,
  image: 0x91,
  imageAt: 0xd1,
  imageRow: 0x92,
  endImage: 0x93,
  blit: 0xd6,
  stringAt: 0xfef0,
};
const MAX_DEPTH = 16;
/** Segments that call each other can multiply a small file's orders without end. */
const MAX_ORDERS = 1_000_000;

type Resources = Pick<MetPicture, 'coordinateSize' | 'segments' | 'bitmaps'>;

/** Orders that we lack, and those that make no sense, are passed over. */
export class GocaPlayer {
  private played = 0;
  private image?: { size: SIZEL; rows: Uint8Array[] };
  private readonly segments: Map<number, MetSegment>;

  constructor(
    private readonly hps: HPS,
    private readonly picture: Resources,
  ) {
    this.segments = new Map(picture.segments.map((segment) => [segment.id, segment]));
  }

  play(orders: GocaOrder[], depth = 0): void {
    for (const { code, data } of orders) {
      check(this.played++ < MAX_ORDERS && depth < MAX_DEPTH, os2.PMERR_INV_METAFILE);
      const operands = new Operands(data, this.picture.coordinateSize);
      const callee =
        code === Code.call && data.length >= 6 && this.segments.get(operands.at(2).long());
      if (callee) this.play(callee.orders, depth + 1);
      try {
        this.playOrder(code, operands);
      } catch (error) {
        if (!(error instanceof PmError || error instanceof FormatError)) throw error;
      }
    }
  }

  private playOrder(code: number, data: Operands): void {
    const { hps } = this;
    if (code === Code.blit) return this.blit(data);
    if (code === Code.imageAt || (code >= Code.image && code <= Code.endImage))
      return this.playImage(code, data);
    const direct = OTHERS[code] ?? DRAWING[code];
    const placed = code === Code.stringAt ? extendedString : DRAWING[code - 0x40];
    const pushing = SETTING[PUSHING[code] ?? code - 0x40];
    if (direct) direct(hps, data);
    else if (placed) {
      GpiMove(hps, data.point());
      placed(hps, data);
    } else if (SETTING[code]) SETTING[code](hps, data);
    else if (pushing) this.push(pushing, data);
  }

  private push(set: Player, data: Operands): void {
    const { hps } = this;
    GpiSetAttrMode(hps, os2.AM_PRESERVE);
    try {
      set(hps, data);
    } finally {
      GpiSetAttrMode(hps, os2.AM_NOPRESERVE);
    }
  }

  private blit(data: Operands): void {
    const rop = data.at(2).word();
    const pixmap = this.picture.bitmaps.get(data.at(4).long());
    data.skip(12);
    const corner = () => ({ x: data.long(), y: data.long() });
    const points = [data.point(), data.point(), corner(), corner()];
    if (pixmap) blitPart(this.hps, { pixmap, isMono: false }, 4, points, rop);
  }

  private playImage(code: number, data: Operands): void {
    const { hps, image } = this;
    if (code === Code.imageRow) return void image?.rows.push(data.rest());
    this.image = undefined;
    if (code === Code.endImage) {
      const bits = Buffer.concat(image?.rows ?? []);
      if (image) GpiImage(hps, 0, image.size, bits.length, bits);
      return;
    }
    if (code === Code.imageAt) GpiMove(hps, data.point());
    data.skip(2);
    const [cx, cy] = [0, 1].map(() => (data.byte() << 8) | data.byte());
    this.image = { size: { cx, cy }, rows: [] };
  }
}
