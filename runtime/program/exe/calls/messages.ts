import * as os2 from '../../../common/abi/constants';
import { refuse } from '../../../common/abi/pm-error';
import { encodeText } from '../../../common/base/codepage';
import { FormatError } from '../../../common/base/format-error';
import { readMessage } from '../../../common/formats/message-file';
import { attemptOnDrives, readWholeFile } from '../../files/drives';
import type { NativeCalls } from './index';

const MAX_MESSAGE_FILE = 4 << 20;
const MAX_INSERTS = 9;

function messageIn(file: string, number: number): string {
  try {
    const bytes =
      attemptOnDrives(() => readWholeFile(file, MAX_MESSAGE_FILE)) ??
      readWholeFile(`D:\\${file}`, MAX_MESSAGE_FILE);
    return readMessage(bytes, number) ?? refuse(os2.ERROR_MR_MID_NOT_FOUND);
  } catch (error) {
    if (error instanceof FormatError) refuse(os2.ERROR_MR_INV_MSGF_FORMAT);
    throw error;
  }
}

export const MESSAGE_CALLS: NativeCalls = {
  /**
   * What DosGetMessage comes to.
   * @partial It reads message files, and not messages that are bound to the program.
   */
  DosTrueGetMessage(machine, [, inserts, count, buffer, size, number, file, lengthAt]) {
    const { marshal, memory } = machine;
    machine.write(lengthAt, 0);
    if (count > MAX_INSERTS) return os2.ERROR_MR_INV_IVCOUNT;
    const text = messageIn(marshal.stringAt(file) ?? '', number).replace(
      /%([1-9])/g,
      (whole, digit: string) =>
        Number(digit) > count
          ? whole
          : (marshal.stringAt(machine.read(inserts + 4 * (Number(digit) - 1))) ?? ''),
    );
    const bytes = encodeText(text).subarray(0, size);
    marshal.check(buffer, bytes.length, true);
    memory.bytes.set(bytes, buffer);
    machine.write(lengthAt, bytes.length);
    return bytes.length < text.length ? os2.ERROR_MR_MSG_TOO_LONG : os2.NO_ERROR;
  },
};
