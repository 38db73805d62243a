import * as os2 from '../../common/abi/constants';
import { check } from '../../common/abi/pm-error';
import { type HWND, ref } from '../../common/abi/types';
import { Reader, Writer } from '../../common/base/bytes';
import { DEFAULT_CODEPAGE, encodeText } from '../../common/base/codepage';
import { MAX_INI_VALUE } from '../../common/formats/ini';
import { readPresParams, encodePresParams } from '../../common/formats/res/template';
import { rectAt } from '../../common/raster/rect';
import { DESKTOP } from '../../common/state/window-table';
import { modelOf } from '../controls/core/control';
import { keptOnScreen } from '../controls/dialog/template';
import { fitFrameAt, usualRectOf } from '../controls/frame/fitting';
import { Frame } from '../controls/frame/model';
import { table } from '../core/program';
import { requireOwnWindow } from '../core/window';
import { decodeResource } from '../modules/resources';
import { PrfQueryProfileData, PrfWriteProfileData } from '../prf/profiles';
import { paramsFrom, WinSetPresParam } from '../win/painting/presentation';
import { moveWindow, positionOf, setPosition, swpFields } from '../win/placement/position';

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
