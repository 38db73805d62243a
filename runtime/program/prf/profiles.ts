import { join } from 'node:path';
import * as os2 from '../../common/abi/constants';
import { check, fail } from '../../common/abi/pm-error';
import type { HAB, HINI, Nullable, Ref } from '../../common/abi/types';
import {
  CODEPAGE_UTF8,
  decodeText,
  DEFAULT_CODEPAGE,
  encodeText,
  fitsCodepage,
} from '../../common/base/codepage';
import { MAX_INI_VALUE } from '../../common/formats/ini';
import { fillBuffer } from '../core/convert';
import { Handles } from '../core/handles';
import { program } from '../core/program';
import { hostPathOf } from '../files/drives';
import { changeProfile, readProfile } from './profile-files';

const opened = new Handles<string>(os2.PMERR_INVALID_INI_FILE_HANDLE);

/** HINI_PROFILE reads the user's profile and then the system's, and writes the user's. */
function pathsOf(hini: HINI): string[] {
  const [user, system] = ['OS2.INI', 'OS2SYS.INI'].map((name) => join(program.home, name));
  return (
    {
      [os2.HINI_PROFILE]: [user, system],
      [os2.HINI_USERPROFILE >>> 0]: [user],
      [os2.HINI_SYSTEMPROFILE >>> 0]: [system],
    }[hini >>> 0] ?? [opened.require(hini)]
  );
}

/** A name in its stored form. One that code page 850 cannot hold is refused, as it would come back as another. */
function checkedName(name: string): string {
  check(
    name && name.length < 0x400 && !name.includes('\0') && fitsCodepage(name, DEFAULT_CODEPAGE),
  );
  return name;
}

/** A value; or for a missing application or key, the list of those, each ending in a zero. */
function lookUp(
  hini: HINI,
  application: Nullable<string>,
  key: Nullable<string>,
): Uint8Array | undefined {
  const profiles = pathsOf(hini).map(readProfile);
  if (application && key)
    return profiles.map((profile) => profile.get(application)?.get(key)).find(Boolean);
  const names = [
    ...new Set(
      profiles.flatMap((profile) => [
        ...((application ? profile.get(application) : profile)?.keys() ?? []),
      ]),
    ),
  ];
  return names.length ? encodeText(`${names.join('\0')}\0\0`) : undefined;
}

/** Opens a profile, which is made at the first write if it does not exist. */
export function PrfOpenProfile(_hab: HAB, pszFileName: string): HINI {
  const path = hostPathOf(pszFileName);
  readProfile(path);
  return opened.add(path);
}

/** Gives up a handle from PrfOpenProfile. All that was written is on disk already. */
export function PrfCloseProfile(hini: HINI): boolean {
  opened.remove(hini);
  return true;
}

/** Stores up to 65,535 bytes. Without data it removes the key, and without a key the application. */
export function PrfWriteProfileData(
  hini: HINI,
  pszApp: string,
  pszKey: Nullable<string>,
  pData: Nullable<Uint8Array>,
  cchDataLen: number,
): boolean {
  check(
    !pData || (pData instanceof Uint8Array && cchDataLen <= Math.min(pData.length, MAX_INI_VALUE)),
  );
  changeProfile(pathsOf(hini)[0], (profile) => {
    const keys = profile.get(checkedName(pszApp)) ?? new Map<string, Uint8Array>();
    if (!pszKey) keys.clear();
    else if (pData && cchDataLen) keys.set(checkedName(pszKey), pData.slice(0, cchDataLen));
    else keys.delete(pszKey);
    if (keys.size) profile.set(pszApp, keys);
    else profile.delete(pszApp);
  });
  return true;
}

/** Text that code page 850 cannot hold is stored as UTF-8 after a byte-order mark, so that nothing is lost. */
export function PrfWriteProfileString(
  hini: HINI,
  pszApp: string,
  pszKey: Nullable<string>,
  pszData: Nullable<string>,
): boolean {
  const bytes =
    typeof pszData !== 'string'
      ? null
      : fitsCodepage(pszData, DEFAULT_CODEPAGE)
        ? encodeText(`${pszData}\0`)
        : encodeText(`\ufeff${pszData}\0`, CODEPAGE_UTF8);
  return PrfWriteProfileData(hini, pszApp, pszKey, bytes, bytes?.length ?? 0);
}

function storedText(bytes: Uint8Array): string {
  const unicode = decodeText(bytes, CODEPAGE_UTF8);
  return (unicode.startsWith('\ufeff') ? unicode.slice(1) : decodeText(bytes)).replace(/\0$/, '');
}

export function PrfQueryProfileSize(
  hini: HINI,
  pszApp: Nullable<string>,
  pszKey: Nullable<string>,
  pulReqLen: Ref<number>,
): boolean {
  pulReqLen.value = lookUp(hini, pszApp, pszKey)?.length ?? 0;
  check(pulReqLen.value, os2.PMERR_NOT_IN_IDX);
  return true;
}

/** `pulBuffLen` gives the buffer's size, and gets the value's. A buffer that is too small stays as it is. */
export function PrfQueryProfileData(
  hini: HINI,
  pszApp: Nullable<string>,
  pszKey: Nullable<string>,
  pBuffer: Uint8Array,
  pulBuffLen: Ref<number>,
): boolean {
  const bytes = lookUp(hini, pszApp, pszKey) ?? fail(os2.PMERR_NOT_IN_IDX);
  check(
    pBuffer instanceof Uint8Array && bytes.length <= Math.min(pulBuffLen.value, pBuffer.length),
    os2.PMERR_BUFFER_TOO_SMALL,
  );
  pBuffer.set(bytes);
  pulBuffLen.value = bytes.length;
  return true;
}

/** Gives the text or the default, and returns its length with the closing zero. */
export function PrfQueryProfileString(
  hini: HINI,
  pszApp: Nullable<string>,
  pszKey: Nullable<string>,
  pszDefault: Nullable<string>,
  pBuffer: Ref<string>,
  cchBufferMax: number,
): number {
  const bytes = lookUp(hini, pszApp, pszKey);
  check(bytes || typeof pszDefault === 'string', os2.PMERR_NOT_IN_IDX);
  return (
    cchBufferMax &&
    fillBuffer(pBuffer, cchBufferMax, bytes ? storedText(bytes) : pszDefault || '') + 1
  );
}

export function PrfQueryProfileInt(
  hini: HINI,
  pszApp: string,
  pszKey: string,
  sDefault: number,
): number {
  const bytes = lookUp(hini, pszApp, pszKey);
  return bytes ? parseInt(storedText(bytes), 10) | 0 : sDefault;
}
