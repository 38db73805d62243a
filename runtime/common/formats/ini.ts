// OS/2's binary profiles: linked lists of applications, each with a linked list of keys.

import { beforeZero, Reader, Writer } from '../base/bytes';
import { decodeText, encodeText } from '../base/codepage';
import { FormatError } from '../base/format-error';

/** Values by key, by application. */
export type Profile = Map<string, Map<string, Uint8Array>>;

export const MAX_INI_FILE = 32 << 20;
/** Lengths have 16 bits. */
export const MAX_INI_VALUE = 0xffff;

const SIGNATURE = 0xffffffff;
const [HEADER_SIZE, APPLICATION_SIZE, KEY_SIZE] = [20, 20, 24];

export const isIniFile = (bytes: Uint8Array): boolean =>
  bytes.length >= 4 && bytes.subarray(0, 4).every((byte) => byte === 0xff);

export function decodeIni(bytes: Uint8Array): Profile {
  const file = new Reader(bytes, 'profile');
  if (!isIniFile(bytes)) throw new FormatError('it is not an OS/2 profile');
  // Every part has bytes of its own, so more than the file holds means a loop.
  let budget = bytes.length;
  const spend = (size: number) =>
    (budget -= size) < 0 ? file.fail('its lists run in a circle or overlap') : size;
  const part = (reader: Reader) => {
    const [length, , offset] = [reader.word(), reader.word(), reader.long()];
    return file.at(length && offset).bytes(spend(length));
  };
  const name = (reader: Reader) => decodeText(beforeZero(part(reader)));
  const profile: Profile = new Map();
  for (let next = file.at(4).long(); next;) {
    const application = file.at(next);
    const keys = new Map<string, Uint8Array>();
    next = application.long();
    for (let at = application.long(); at;) {
      const key = file.at(at);
      at = key.long();
      key.skip(spend(4));
      keys.set(name(key), part(key));
    }
    application.skip(spend(4));
    profile.set(name(application), keys);
  }
  return profile;
}

export function encodeIni(profile: Profile): Uint8Array {
  const body = new Writer();
  const here = () => HEADER_SIZE + body.length;
  const terminated = (text: string) => encodeText(`${text}\0`);
  [...profile].forEach(([application, keys], index) => {
    const title = terminated(application);
    const entries = [...keys].map(([key, value]) => ({ key: terminated(key), value }));
    const firstKey = here() + APPLICATION_SIZE + title.length;
    const end = entries.reduce(
      (at, { key, value }) => at + KEY_SIZE + key.length + value.length,
      firstKey,
    );
    body
      .long(index < profile.size - 1 ? end : 0)
      .long(keys.size && firstKey)
      .long(0)
      .words(title.length, title.length)
      .long(firstKey - title.length)
      .bytes(title);
    for (const { key, value } of entries) {
      const keyAt = here() + KEY_SIZE;
      const next = keyAt + key.length + value.length;
      body
        .long(next < end ? next : 0)
        .long(0)
        .words(key.length, key.length)
        .long(keyAt)
        .words(value.length, value.length)
        .long(keyAt + key.length)
        .bytes(key)
        .bytes(value);
    }
  });
  return new Writer()
    .long(SIGNATURE)
    .long(profile.size && HEADER_SIZE)
    .long(here())
    .long(0)
    .long(0)
    .bytes(body.finish())
    .finish();
}
