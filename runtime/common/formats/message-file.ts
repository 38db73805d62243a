// The message files that MKMSGF makes: numbered texts, each after a letter for its kind.

import { Reader } from '../base/bytes';
import { decodeText } from '../base/codepage';

const SIGNATURE = '\xffMKMSGF\0';

/** An error or a warning begins with the component's name and its number. Undefined if there is none. */
export function readMessage(bytes: Uint8Array, number: number): string | undefined {
  const reader = new Reader(bytes, 'message file');
  if (String.fromCharCode(...reader.bytes(SIGNATURE.length)) !== SIGNATURE)
    reader.fail('its signature is wrong');
  const component = decodeText(reader.bytes(3));
  const [count, first, hasShortOffsets] = [reader.word(), reader.word(), reader.byte()];
  const [version, table] = [reader.word(), reader.word()];
  reader.skip(2);
  const end = (version && reader.long()) || bytes.length;
  const index = number - first;
  if (index < 0 || index >= count) return undefined;
  const offsetOf = (at: number) => {
    if (at === count) return end;
    const row = reader.at((version ? table : 0x1f) + at * (hasShortOffsets ? 2 : 4));
    return hasShortOffsets ? row.word() : row.long();
  };
  const text = decodeText(bytes.subarray(offsetOf(index), offsetOf(index + 1)));
  if (!text || text[0] === '?') return undefined;
  return (
    (/^[EW]/.test(text) ? `${component}${String(number).padStart(4, '0')}: ` : '') + text.slice(1)
  );
}
