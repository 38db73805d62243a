import { ERRORIDERROR } from '../../../common/abi/macros';
import { errorName } from '../../../common/abi/names';
import { check } from '../../../common/abi/pm-error';
import { ERRINFO } from '../../../common/abi/structs';
import type { HAB } from '../../../common/abi/types';
import { Writer } from '../../../common/base/bytes';
import { encodeText } from '../../../common/base/codepage';
import { storage } from '../../core/storage';
import { WinGetLastError } from './initialize';

/** An ERRINFO with one level of detail: the offset of the text, and the text. */
const TEXT_AT = ERRINFO.layout.size + 4;

/** Like WinGetLastError, as a block whose one text is the error's name. NULL if there is no error. */
export function WinGetErrorInfo(hab: HAB): ERRINFO | null {
  const idError = WinGetLastError(hab);
  if (!idError) return null;
  const text = encodeText(`${errorName(ERRORIDERROR(idError)) ?? 'Unknown error'}\0`);
  const bytes = new Writer()
    .long(ERRINFO.layout.size)
    .long(idError)
    .long(1)
    .long(ERRINFO.layout.size)
    .long(0)
    .long(TEXT_AT)
    .bytes(text);
  return storage().share(ERRINFO, bytes.finish());
}

export function WinFreeErrorInfo(perrinfo: ERRINFO): boolean {
  check(storage().isShared(perrinfo));
  storage().unshare(perrinfo);
  return true;
}
