// Segments and their elements as GOCA orders, which programs can read and give.

import * as os2 from '../../../common/abi/constants';
import { check, fail } from '../../../common/abi/pm-error';
import type { HPS, Nullable, Ref } from '../../../common/abi/types';
import { FormatError } from '../../../common/base/format-error';
import { decodeOrders, encodeOrder, type GocaOrder } from '../../../common/formats/met';
import { clamp } from '../../../common/raster/rect';
import { bytesIn, fillBuffer } from '../../core/convert';
import { execute, hitsDuring } from '../core/orders';
import { spaces } from '../core/spaces';
import { GpiBeginElement, GpiEndElement } from '../segments/elements';
import { screenMedium } from '../spaces/devices';
import { PresentationSpace } from '../spaces/presentation-space';
import { checkNotStopped, type Element, Retained, retainedOf } from '../spaces/retained';
import { GocaPlayer } from './goca-reader';
import { GocaWriter } from './goca-writer';

/** The elements are carried out in a space that draws nowhere, with a writer following it. */
function gocaOf(hps: HPS, elements: Element[]): Uint8Array[] {
  const { loaded, colors, defaultFont } = spaces.require(hps);
  const [scratch, writer] = [
    new PresentationSpace(null, defaultFont, 'normal'),
    new GocaWriter(false),
  ];
  for (const [id, set] of loaded) scratch.loaded.set(id, set);
  scratch.colors = colors;
  scratch.retained = Object.assign(new Retained(scratch), { segments: retainedOf(hps).segments });
  scratch.device = {
    type: os2.OD_METAFILE,
    medium: screenMedium(),
    target: null,
    record: (order) => writer.add(scratch, order, scratch.matrix),
  };
  try {
    for (const { orders } of elements) for (const order of orders) execute(scratch, order);
    writer.catchUp(scratch, scratch.matrix);
  } finally {
    scratch.destroy();
  }
  return writer.segments.flatMap(({ orders }) => orders.map(encodeOrder));
}

/** The whole orders at the start of the bytes, and how many bytes they take. */
function wholeOrders(bytes: Uint8Array): [GocaOrder[], length: number] {
  const orders: GocaOrder[] = [];
  let length = 0;
  try {
    for (const [order, end] of decodeOrders(bytes)) {
      orders.push(order);
      length = end;
    }
    return [orders, bytes.length];
  } catch (error) {
    if (error instanceof FormatError) return [orders, length];
    throw error;
  }
}

function playOrders(
  hps: HPS,
  coordinateSize: 2 | 4,
  count: Ref<number>,
  bytes: Uint8Array,
): number {
  check(count.value >= 0, os2.PMERR_INV_LENGTH_OR_COUNT);
  const [orders, length] = wholeOrders(bytesIn(bytes).subarray(0, count.value));
  const player = new GocaPlayer(hps, { coordinateSize, segments: [], bitmaps: new Map() });
  count.value = length;
  return hitsDuring(hps, () => player.play(orders));
}

/**
 * Draws or keeps the whole orders in a buffer, and sets the count to the bytes that they took.
 * @partial DFORM_S370SHORT is refused. Labels, elements, bitmaps and calls of segments are passed over.
 */
export function GpiPutData(
  hps: HPS,
  lFormat: number,
  plCount: Ref<number>,
  pbData: Uint8Array,
): number {
  checkNotStopped(hps);
  check(
    [os2.DFORM_NOCONV, os2.DFORM_PCSHORT, os2.DFORM_PCLONG].includes(lFormat),
    os2.PMERR_INV_PUTDATA_FORMAT,
  );
  return playOrders(hps, lFormat === os2.DFORM_PCSHORT ? 2 : 4, plCount, pbData);
}

/**
 * Copies as many of a segment's orders as fit, from an offset that it moves on. Returns their size.
 * @partial Coordinates are always long. The orders draw the same as those given, but may be others.
 * Labels, elements and bitmaps are left out, and called segments are copied in.
 */
export function GpiGetData(
  hps: HPS,
  lSegid: number,
  plOffset: Ref<number>,
  lFormat: number,
  lLength: number,
  pbData: Uint8Array,
): number {
  check(
    lFormat === os2.DFORM_NOCONV || lFormat === os2.DFORM_PCLONG,
    os2.PMERR_INV_GETDATA_CONTROL,
  );
  const all = Buffer.concat(gocaOf(hps, retainedOf(hps).find(lSegid).elements));
  check(plOffset.value >= 0 && plOffset.value <= all.length, os2.PMERR_INV_SEG_OFFSET);
  const rest = all.subarray(
    plOffset.value,
    plOffset.value + clamp(lLength, 0, bytesIn(pbData).length),
  );
  const [, length] = wholeOrders(rest);
  pbData.set(rest.subarray(0, length));
  plOffset.value += length;
  return length;
}

/**
 * Draws orders, or keeps them in the open segment as one element.
 * @partial Bitmaps and calls of segments are passed over.
 */
export function GpiElement(
  hps: HPS,
  lType: number,
  pszDesc: Nullable<string>,
  lLength: number,
  pbData: Uint8Array,
): number {
  GpiBeginElement(hps, lType, pszDesc);
  try {
    return playOrders(hps, 4, { value: lLength }, pbData);
  } finally {
    GpiEndElement(hps);
  }
}

function currentElement(hps: HPS): [Element, Uint8Array] {
  const { segment, pointer } = retainedOf(hps).open ?? fail(os2.PMERR_NOT_IN_SEG);
  const element = segment.elements[pointer - 1] ?? fail(os2.PMERR_NO_CURRENT_ELEMENT);
  return [element, Buffer.concat(gocaOf(hps, [element]))];
}

/**
 * Copies the orders of the element at the pointer, and returns how many bytes that was.
 * @partial The orders draw the same as those given, but may be others. A label has none.
 */
export function GpiQueryElement(
  hps: HPS,
  lOff: number,
  lMaxLength: number,
  pbData: Uint8Array,
): number {
  const [, bytes] = currentElement(hps);
  check(lOff >= 0 && lOff <= bytes.length, os2.PMERR_INV_ELEMENT_OFFSET);
  const part = bytes.subarray(lOff, lOff + clamp(lMaxLength, 0, bytesIn(pbData).length));
  pbData.set(part);
  return part.length;
}

/**
 * Gives the type and description of the element at the pointer, and returns the size of its orders.
 * @partial An element that was given no type has the code of its first order, which may not be PM's.
 */
export function GpiQueryElementType(
  hps: HPS,
  plType: Ref<number>,
  lLength: number,
  pszData: Nullable<Ref<string>>,
): number {
  const [{ type, description = '' }, bytes] = currentElement(hps);
  plType.value = type ?? bytes.at(0) ?? 0;
  if (pszData) fillBuffer(pszData, lLength, description);
  return bytes.length;
}
