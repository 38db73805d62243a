import { FormatError } from '../../../runtime/common/base/format-error';
import { readLx } from '../../../runtime/common/formats/lx/header';
import { readSourceMap } from '../../../runtime/common/formats/lx/source-map';

/** Whether pmdesk has built this executable or DLL. No other compiler writes its source map. */
export function isOwnModule(bytes: Uint8Array): boolean {
  try {
    return readSourceMap(readLx(bytes)) !== undefined;
  } catch (error) {
    if (error instanceof FormatError) return false;
    throw error;
  }
}
