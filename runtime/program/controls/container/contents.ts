// What a record shows: its texts, its pictures and the values of its columns.

import * as os2 from '../../../common/abi/constants';
import { type FieldType, type StructClass, typeOf } from '../../../common/abi/struct';
import { CDATE, CTIME, type FIELDINFO, type RECORDCORE } from '../../../common/abi/structs';
import type { MPARAM, Ref } from '../../../common/abi/types';
import type { Pixmap } from '../../../common/raster/pixmap';
import { centered, inset, type Point, type Rect } from '../../../common/raster/rect';
import { storage } from '../../core/storage';
import type { Font } from '../../gpi/fonts/font';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { imageOf } from '../../win/images/handles';
import { ICON_SIZE, MINI_ICON_SIZE } from '../../win/images/pointers';
import { drawLine } from '../../win/painting/draw-text';
import { drawCentered } from '../core/images';
import type { Container, View } from './model';
import type { RecordNode } from './tree';

export type Content = string | Pixmap | undefined;

const TEXT_PADDING = 3;
const FIELDS = {
  icon: 'pszIcon',
  name: 'pszName',
  text: 'pszText',
  tree: 'pszTree',
  details: 'pszIcon',
} as const;

export const linesOf = (text: string): string[] => text.split(/\r\n|\r|\n/);

export function textField(container: Container, view = container.view): (typeof FIELDS)[View] {
  return container.has(os2.CCS_MINIRECORDCORE) ? 'pszIcon' : FIELDS[view];
}

export function labelOf(
  container: Container,
  { record }: RecordNode,
  view = container.view,
): string {
  const text = (record as RECORDCORE)[textField(container, view)];
  return typeof text === 'string' ? text : '';
}

const isMini = (container: Container) =>
  container.is(os2.CV_MINI) || container.has(os2.CCS_MINIICONS);

export const showsPictures = (container: Container): boolean => !container.is(os2.CV_TEXT);

export function pictureSize(container: Container): Point {
  const { cx, cy } = container.info.slBitmapOrIcon;
  const side = !showsPictures(container) ? 0 : isMini(container) ? MINI_ICON_SIZE : ICON_SIZE;
  return cx > 0 && side ? { x: cx, y: cy } : { x: side, y: side };
}

export function pictureHandle(container: Container, node: RecordNode): number {
  const {
    hptrIcon,
    hptrMiniIcon,
    hbmBitmap,
    hbmMiniBitmap,
    pTreeItemDesc: states,
  } = node.record as Partial<RECORDCORE>;
  if (states && node.first && container.isNameTree)
    return node.has(os2.CRA_EXPANDED)
      ? states.hptrExpanded || states.hbmExpanded
      : states.hptrCollapsed || states.hbmCollapsed;
  const [full = 0, mini] =
    container.is(os2.CA_DRAWBITMAP) && hbmBitmap
      ? [hbmBitmap, hbmMiniBitmap]
      : [hptrIcon, hptrMiniIcon];
  return (isMini(container) && mini) || full;
}

export const pictureOf = (container: Container, handle: MPARAM): Pixmap | undefined =>
  imageOf(handle, isMini(container));

/** A record's field: by name for a port, by offset for an executable or for one of the record's own. */
export function fieldOf(record: object, place: number | string, type: FieldType): Ref<unknown> {
  const { fields = [] } = (record.constructor as Partial<StructClass<object>>).layout ?? {};
  const offset =
    typeof place === 'number' ? place : fields.find(({ name }) => name === place)?.offset;
  const name =
    typeof place === 'string'
      ? place
      : (fields.find((field) => field.offset === place)?.name ?? '');
  const values = record as Record<string, unknown>;
  return (
    (offset === undefined ? undefined : storage().fieldAt(record, offset, type)) ?? {
      get value() {
        return values[name];
      },
      set value(value) {
        values[name] = value;
      },
    }
  );
}

const twoDigits = (value: number) => String(value).padStart(2, '0');

export function cellOf(
  container: Container,
  { record }: RecordNode,
  { flData, offStruct }: FIELDINFO,
): Content {
  const read = <T>(type: Parameters<typeof typeOf>[0]) =>
    fieldOf(record, offStruct, typeOf(type)).value as T | null | undefined;
  if (flData & os2.CFA_BITMAPORICON) return pictureOf(container, read<number>('ULONG') ?? 0);
  if (flData & os2.CFA_ULONG) return Number(read('ULONG') ?? 0).toLocaleString('en');
  if (flData & os2.CFA_DATE) {
    const date = read<CDATE>(CDATE);
    return date ? [date.year, date.month, date.day].map(twoDigits).join('-') : '';
  }
  if (flData & os2.CFA_TIME) {
    const time = read<CTIME>(CTIME);
    return time ? [time.hours, time.minutes, time.seconds].map(twoDigits).join(':') : '';
  }
  const text = flData & os2.CFA_STRING ? read('PSZ') : undefined;
  return typeof text === 'string' ? text : '';
}

export function titleOf(container: Container, { flTitle, pTitleData }: FIELDINFO): Content {
  if (flTitle & os2.CFA_BITMAPORICON) return pictureOf(container, pTitleData);
  return storage().stringAt(pTitleData) ?? (typeof pTitleData === 'string' ? pTitleData : '');
}

export function sizeOfContent(font: Font, content: Content): Point {
  if (typeof content !== 'string') return { x: content?.width ?? 0, y: content?.height ?? 0 };
  const lines = linesOf(content);
  return {
    x: lines.reduce((widest, line) => Math.max(widest, font.width(line)), 0) + 2 * TEXT_PADDING,
    y: lines.length * font.height,
  };
}

/** Draws text or a picture in `rect`, aligned as the CFA_ flags say. */
export function drawContent(
  space: PresentationSpace,
  content: Content,
  rect: Rect,
  flags: number,
  color: number,
): void {
  const { x, y } = sizeOfContent(space.font, content);
  const { left, right } = inset(rect, TEXT_PADDING, 0);
  let { top } = centered(rect, x, y);
  if (flags & os2.CFA_TOP) top = rect.top;
  else if (flags & os2.CFA_BOTTOM) top = rect.bottom + y;
  const row = { left, right, top, bottom: top - y };
  const [isCentered, isRight] = [flags & os2.CFA_CENTER, flags & os2.CFA_RIGHT];
  if (typeof content !== 'string') {
    const aside = isRight ? { left: right - x } : { right: left + x };
    return drawCentered(space, content, isCentered ? row : { ...row, ...aside });
  }
  const alignment = isCentered ? os2.DT_CENTER : isRight && os2.DT_RIGHT;
  for (const [i, line] of linesOf(content).entries())
    drawLine(space, line, { ...row, top: top - i * space.font.height }, color, alignment);
}
