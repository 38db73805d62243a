// Editing the open segment.

import * as os2 from '../../../common/abi/constants';
import { check, fail } from '../../../common/abi/pm-error';
import type { HPS, Nullable } from '../../../common/abi/types';
import { clamp } from '../../../common/raster/rect';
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
  const open = openIn(hps);
  check(!open.element, os2.PMERR_ALREADY_IN_ELEMENT);
  retainedOf(hps).store((open.element = { orders: [], type: lType, description: pszDesc || '' }));
  return true;
}

export function GpiEndElement(hps: HPS): boolean {
  check(openIn(hps).element, os2.PMERR_NOT_IN_ELEMENT);
  openIn(hps).element = undefined;
  return true;
}

export function GpiLabel(hps: HPS, lLabel: number): boolean {
  retainedOf(hps).store({ orders: [], label: lLabel });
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
