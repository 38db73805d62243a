import * as os2 from '../abi/constants';
import { type HWND, ref } from '../abi/types';
import { modelOf } from '../controls/control';
import { keptOnScreen } from '../controls/dialog/template';
import { fitFrameAt, usualRectOf } from '../controls/frame/fitting';
import { Frame } from '../controls/frame/model';
import { DEFAULT_CODEPAGE, encodeText } from '../formats/codepage';
import { MAX_INI_VALUE } from '../formats/ini';
import { readPresParams } from '../formats/res/template';
import { Reader, Writer } from '../formats/res/bytes';
import { encodePresParams } from '../formats/res/template';
import { DESKTOP } from '../kernel/window-table';
import { check } from '../pm-error';
import { table } from '../program/program';
import { rectAt } from '../raster/rect';
import { moveWindow, positionOf, setPosition, swpFields } from '../win/position';
import { paramsFrom, WinSetPresParam } from '../win/presentation';
import { decodeResource } from '../win/resources';
import { requireOwnWindow } from '../win/window';
import { PrfQueryProfileData, PrfWriteProfileData } from './profiles';

/** The first word of what is stored. */
const FORMAT_VERSION = 1;

/** Keeps a window's place, size, state, font and colours in the user's profile. */
export function WinStoreWindowPos(pszAppName: string, pszKeyName: string, hwnd: HWND): boolean {
  const { presentation } = requireOwnWindow(hwnd);
  const frame = modelOf(hwnd, Frame);
  const { x, y, cx, cy } = swpFields(frame ? usualRectOf(frame) : table.rect(hwnd));
  const state = positionOf(hwnd).fl & os2.SWP_MAXIMIZE;
  const params = [...presentation].map(([id, value]) => ({
    id,
    bytes:
      typeof value === 'number'
        ? new Writer().long(value).finish()
        : typeof value === 'string'
          ? encodeText(`${value}\0`)
          : value,
  }));
  const bytes = new Writer()
    .words(FORMAT_VERSION, state, x, y, cx, cy, table.extent(table.parent(hwnd)).top)
    .bytes(encodePresParams(params, DEFAULT_CODEPAGE))
    .finish();
  return PrfWriteProfileData(os2.HINI_USERPROFILE, pszAppName, pszKeyName, bytes, bytes.length);
}

/** False if nothing is stored. The window keeps its distance from the top, and stays on the screen. */
export function WinRestoreWindowPos(pszAppName: string, pszKeyName: string, hwnd: HWND): boolean {
  const [buffer, size] = [new Uint8Array(MAX_INI_VALUE), ref(MAX_INI_VALUE)];
  const parent = table.parent(requireOwnWindow(hwnd).hwnd);
  PrfQueryProfileData(os2.HINI_USERPROFILE, pszAppName, pszKeyName, buffer, size);
  const {
    words: [version, state, x, y, cx, cy, height],
    params,
  } = decodeResource(buffer.subarray(0, size.value), (bytes) => {
    const reader = new Reader(bytes, 'window position');
    return {
      words: Array.from({ length: 7 }, () => reader.short()),
      params: readPresParams(reader, DEFAULT_CODEPAGE),
    };
  });
  check(version === FORMAT_VERSION, os2.PMERR_INVALID_RESOURCE_FORMAT);
  for (const { id, ab } of paramsFrom(params)) WinSetPresParam(hwnd, id, 0, ab);
  const rect = rectAt(x, y + table.extent(parent).top - height, cx, cy);
  const frame = parent === DESKTOP && modelOf(hwnd, Frame);
  if (frame) fitFrameAt(frame, rect);
  else moveWindow(hwnd, parent === DESKTOP ? keptOnScreen(rect) : rect);
  if (state) setPosition(hwnd, os2.SWP_MAXIMIZE);
  return true;
}
