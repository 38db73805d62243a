// RT_ACCELTABLE: an ACCELTABLE struct.

import { Reader, Writer } from '../../base/bytes';
import { CODEPAGE_UTF8, decodeText } from '../../base/codepage';
import { checkTemplateSize } from './template';

export interface Accelerator {
  /** AF_ flags. */
  flags: number;
  /** A virtual key, a scan code, or with AF_CHAR a character: see `acceleratorCharacter`. */
  key: number;
  command: number;
}

export interface AcceleratorTable {
  codepage: number;
  accelerators: Accelerator[];
}

/** The character of an AF_CHAR key. In a Unicode table the key is the character's number. */
export function acceleratorCharacter(key: number, codepage: number): string {
  if (codepage === CODEPAGE_UTF8) return String.fromCharCode(key);
  return decodeText(Uint8Array.of(key), codepage);
}

export function encodeAccelerators({ codepage, accelerators }: AcceleratorTable): Uint8Array {
  const writer = new Writer().words(accelerators.length, codepage);
  for (const { flags, key, command } of accelerators) writer.words(flags, key, command);
  checkTemplateSize(writer.length, 'accelerator table');
  return writer.finish();
}

export function decodeAccelerators(bytes: Uint8Array): AcceleratorTable {
  const reader = new Reader(bytes, 'accelerator table');
  const length = reader.word();
  const codepage = reader.word();
  const read = () => ({ flags: reader.word(), key: reader.word(), command: reader.word() });
  return { codepage, accelerators: Array.from({ length }, read) };
}
