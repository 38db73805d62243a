import * as os2 from '../../../common/abi/constants';
import { ULONG } from '../../../common/abi/macros';
import { check, fail } from '../../../common/abi/pm-error';
import { stringIn } from '../../../common/abi/struct-view';
import type { HAB, HBITMAP, HWND, MPARAM, Nullable, Ref } from '../../../common/abi/types';
import { crop, mapPixels } from '../../../common/raster/blit';
import { BLACK, WHITE } from '../../../common/raster/pixmap';
import { rectAt } from '../../../common/raster/rect';
import { MAX_CLIP_BYTES } from '../../../common/state/limits';
import type { ClipData, ClipImage } from '../../../kernel/exchange/clipboard';
import { call } from '../../core/link';
import { perProgram, requireQueue, table, thread } from '../../core/program';
import { optionalWindow, ownWindow } from '../../core/window';
import { metafiles } from '../../gpi/metafile/metafiles';
import { addBitmap, bitmaps, GpiDeleteBitmap, holderOf } from '../../gpi/spaces/bitmaps';
import { imageOf } from '../images/handles';
import { send } from '../sending/send';

/** Handles that the program got from the clipboard. They last until it closes it. */
const lent = perProgram(() => [] as (() => void)[]);

const isBitmapFormat = (format: number) => format === os2.CF_BITMAP || format === os2.CF_DSPBITMAP;
const isMetafileFormat = (format: number) =>
  format === os2.CF_METAFILE || format === os2.CF_DSPMETAFILE;
export const isTextFormat = (format: number): boolean =>
  format === os2.CF_TEXT || format === os2.CF_DSPTEXT;

/** False if this thread has it open already, or another keeps it open for two seconds. */
export const WinOpenClipbrd = (_hab: HAB): boolean => call('openClipboard', requireQueue());

export function WinCloseClipbrd(_hab: HAB): boolean {
  for (const release of lent().splice(0)) release();
  return call('closeClipboard', requireQueue());
}

/** Removes all formats, and tells the owner with WM_DESTROYCLIPBOARD. */
export function WinEmptyClipbrd(_hab: HAB): boolean {
  const { holder, owner } = call('clipboardState');
  if (holder !== requireQueue()) return false;
  if (table.queue(owner) === holder) send(owner, os2.WM_DESTROYCLIPBOARD);
  call('emptyClipboard');
  return true;
}

function portable(data: MPARAM, format: number, flags: number): ClipData {
  if (!data && data !== '') return null;
  if (isBitmapFormat(format)) {
    const image = imageOf(data) ?? fail(os2.PMERR_INV_HBITMAP);
    if (!(flags & os2.CFI_OWNERFREE))
      lent().push(
        () => bitmaps.find(ULONG(data)) && !holderOf(ULONG(data)) && GpiDeleteBitmap(ULONG(data)),
      );
    const isMono = bitmaps.find(ULONG(data))?.bitCount === 1;
    return { ...crop(image, rectAt(0, 0, image.width, image.height)), isMono };
  }
  if (isMetafileFormat(format)) return metafiles.require(ULONG(data)).bytes;
  if (data instanceof Uint8Array)
    return isTextFormat(format) ? stringIn(data) : data.slice(0, MAX_CLIP_BYTES + 1);
  check(typeof data === 'string' || typeof data === 'number');
  return data;
}

function bitmapOf(image: ClipImage): HBITMAP {
  if (!image.isMono) return addBitmap(image);
  const bits = mapPixels(image, (pixel) => (pixel === WHITE ? BLACK : WHITE));
  return addBitmap(bits, 1);
}

function bytesIn(data: ClipData): number {
  if (typeof data === 'string' || data instanceof Uint8Array) return data.length;
  return data && typeof data === 'object' ? data.pixels.byteLength : 0;
}

/**
 * Puts a string, bytes or a handle on the clipboard. With NULL the owner gets WM_RENDERFMT when the
 * data is wanted, and answers by calling this again.
 * @partial A palette's handle (CF_PALETTE) means nothing to another program.
 */
export function WinSetClipbrdData(
  _hab: HAB,
  ulData: MPARAM,
  fmt: number,
  rgfFmtInfo: number,
): boolean {
  const { holder, owner } = call('clipboardState');
  check(fmt, os2.PMERR_INVALID_FLAG);
  if (holder !== requireQueue() && table.queue(owner) !== thread.queue) return false;
  const data = portable(ulData, fmt, rgfFmtInfo);
  check(bytesIn(data) <= MAX_CLIP_BYTES, os2.PMERR_INSUFFICIENT_MEMORY);
  call('setClipboardData', fmt, data, rgfFmtInfo);

  return true;
}

function renderAll(hwnd: HWND): void {
  const { owner, formats } = call('clipboardState');
  const isPromised = (format: number) => call('clipboardData', format) === null;
  if (owner === hwnd && [...formats.keys()].some(isPromised)) send(hwnd, os2.WM_RENDERALLFMTS);
}

/** The flags of each format, with what has been copied on the host meanwhile. */
function currentFormats(): Map<number, number> {
  if (!call('clipboardState').holder) call('refreshClipboard');
  return call('clipboardState').formats;
}

/** A string for text, a handle for a bitmap or a metafile, or else what was put there. 0 if there is none. */
export function WinQueryClipbrdData(_hab: HAB, fmt: number): string | number | Uint8Array {
  if (call('clipboardData', fmt) === null)
    send(call('clipboardState').owner, os2.WM_RENDERFMT, fmt);
  const data = call('clipboardData', fmt) ?? 0;
  if (typeof data !== 'object') return data;
  if (data instanceof Uint8Array && !isMetafileFormat(fmt)) return data;
  const handle = data instanceof Uint8Array ? metafiles.add({ bytes: data }) : bitmapOf(data);
  lent().push(() =>
    metafiles.find(handle)
      ? metafiles.remove(handle)
      : bitmaps.find(handle) && !holderOf(handle) && GpiDeleteBitmap(handle),
  );
  return handle;
}

export function WinQueryClipbrdFmtInfo(
  _hab: HAB,
  fmt: number,
  prgfFmtInfo: Nullable<Ref<number>>,
): boolean {
  const flags = currentFormats().get(fmt);
  if (prgfFmtInfo && flags !== undefined) prgfFmtInfo.value = flags;
  return flags !== undefined;
}

/** The format after `fmt`, or the first for 0; and 0 after the last. */
export function WinEnumClipbrdFmts(_hab: HAB, fmt: number): number {
  const formats = [...currentFormats().keys()];
  return fmt && !formats.includes(fmt) ? 0 : (formats[formats.indexOf(fmt) + 1] ?? 0);
}

export function WinSetClipbrdOwner(_hab: HAB, hwnd: HWND | null): boolean {
  call('setClipboardWindow', 'owner', optionalWindow(hwnd));
  ownWindow(optionalWindow(hwnd))?.beforeDestruction.add(renderAll);
  return true;
}

/** The viewer gets WM_DRAWCLIPBOARD after each change. */
export function WinSetClipbrdViewer(_hab: HAB, hwndNewClipViewer: HWND | null): boolean {
  call('setClipboardWindow', 'viewer', optionalWindow(hwndNewClipViewer));
  return true;
}

export const WinQueryClipbrdOwner = (_hab: HAB): HWND => call('clipboardState').owner;
export const WinQueryClipbrdViewer = (_hab: HAB): HWND => call('clipboardState').viewer;

export function copyText(text: string): boolean {
  if (!WinOpenClipbrd(0)) return false;
  try {
    return WinEmptyClipbrd(0) && WinSetClipbrdData(0, text, os2.CF_TEXT, os2.CFI_POINTER);
  } finally {
    WinCloseClipbrd(0);
  }
}

export function pastedText(): string {
  if (!WinOpenClipbrd(0)) return '';
  try {
    const text = WinQueryClipbrdData(0, os2.CF_TEXT);
    return typeof text === 'string' ? text : '';
  } finally {
    WinCloseClipbrd(0);
  }
}
