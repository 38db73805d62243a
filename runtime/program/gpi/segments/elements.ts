// Editing the open segment.

import * as os2 from '../../../common/abi/constants';
import { check, fail } from '../../../common/abi/pm-error';
import type { HPS, Nullable } from '../../../common/abi/types';
import { clamp } from '../../../common/raster/rect';
import { bytesIn } from '../../core/convert';
import { defineOrder } from '../core/orders';
import { type Retained, retainedOf } from '../spaces/retained';

function openIn(hps: HPS): NonNullable<Retained['open']> {
  return retainedOf(hps).open ?? fail(os2.PMERR_NOT_IN_SEG);
}

/** The number of the first element with the label, from the pointer on. */
function labelled(hps: HPS, label: number): number {
  const { segment, pointer } = openIn(hps);
  return (
    segment.elements.findIndex((element, i) => i + 1 >= pointer && element.label === label) + 1 ||
    fail(os2.PMERR_LABEL_NOT_FOUND)
  );
}

/** What is drawn until GpiEndElement counts as one element. */
export function GpiBeginElement(hps: HPS, lType: number, pszDesc: Nullable<string>): boolean {
  const store = retainedOf(hps);
  check(!store.element, os2.PMERR_ALREADY_IN_ELEMENT);
  const element = { orders: [], type: lType, description: pszDesc || '' };
  store.store(element);
  store.element = element;
  return true;
}

export function GpiEndElement(hps: HPS): boolean {
  const store = retainedOf(hps);
  check(store.element, os2.PMERR_NOT_IN_ELEMENT);
  store.element = undefined;
  return true;
}

/** Adds an element that can be found again by its label, if a segment is being kept. */
export function GpiLabel(hps: HPS, lLabel: number): boolean {
  retainedOf(hps).store({ orders: [], label: lLabel });
  return true;
}

const comment = defineOrder('comment', (_space, _data: Uint8Array) => undefined);

/** Keeps up to 255 bytes of the program's own, which GpiQueryElement and GpiGetData give back. */
export function GpiComment(hps: HPS, lLength: number, pbData: Uint8Array): boolean {
  check(lLength >= 0 && lLength <= 0xff, os2.PMERR_INV_LENGTH_OR_COUNT);
  comment(hps, Uint8Array.from(bytesIn(pbData).subarray(0, lLength)));
  return true;
}

export function GpiSetEditMode(hps: HPS, lMode: number): boolean {
  check(lMode === os2.SEGEM_INSERT || lMode === os2.SEGEM_REPLACE, os2.PMERR_INV_EDIT_MODE);
  retainedOf(hps).editMode = lMode;
  return true;
}

export const GpiQueryEditMode = (hps: HPS): number => retainedOf(hps).editMode;

export function GpiSetElementPointer(hps: HPS, lElement: number): boolean {
  const open = openIn(hps);
  open.pointer = clamp(lElement, 0, open.segment.elements.length);
  return true;
}

export const GpiQueryElementPointer = (hps: HPS): number => openIn(hps).pointer;
export const GpiOffsetElementPointer = (hps: HPS, lOffset: number): boolean =>
  GpiSetElementPointer(hps, openIn(hps).pointer + lOffset);
export const GpiSetElementPointerAtLabel = (hps: HPS, lLabel: number): boolean =>
  GpiSetElementPointer(hps, labelled(hps, lLabel));

export function GpiDeleteElementRange(
  hps: HPS,
  lFirstElement: number,
  lLastElement: number,
): boolean {
  const first = Math.max(lFirstElement, 1);
  openIn(hps).segment.elements.splice(first - 1, lLastElement - first + 1);
  return GpiSetElementPointer(hps, first - 1);
}

export const GpiDeleteElement = (hps: HPS): boolean =>
  GpiDeleteElementRange(hps, openIn(hps).pointer, openIn(hps).pointer);

export const GpiDeleteElementsBetweenLabels = (
  hps: HPS,
  lFirstLabel: number,
  lLastLabel: number,
): boolean =>
  GpiDeleteElementRange(hps, labelled(hps, lFirstLabel) + 1, labelled(hps, lLastLabel) - 1);
