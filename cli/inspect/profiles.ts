import { beforeZero } from '../../runtime/common/base/bytes';
import { decodeText } from '../../runtime/common/base/codepage';
import { decodeIni } from '../../runtime/common/formats/ini';

/** How much of a value the listing shows. */
const SHOWN_BYTES = 32;

export interface ProfileReport {
  format: 'profile';
  /** `text` is there when the value is a string. */
  applications: { name: string; keys: { name: string; hex: string; text?: string }[] }[];
}

function textOf(value: Uint8Array): string | undefined {
  const body = beforeZero(value);
  return body.length >= value.length - 1 && body.every((byte) => byte >= 32)
    ? decodeText(body)
    : undefined;
}

export function reportProfile(bytes: Uint8Array): ProfileReport {
  const applications = [...decodeIni(bytes)].map(([name, keys]) => ({
    name,
    keys: [...keys].map(([name, value]) => ({
      name,
      hex: Buffer.from(value).toString('hex'),
      text: textOf(value),
    })),
  }));
  return { format: 'profile', applications };
}

export function profileLines({ applications }: ProfileReport): string[] {
  const binary = (hex: string) =>
    `${hex.length / 2} bytes: ${hex.slice(0, 2 * SHOWN_BYTES)}${hex.length > 2 * SHOWN_BYTES ? '...' : ''}`;
  return applications.flatMap(({ name, keys }) => [
    `[${name}]`,
    ...keys.map(
      ({ name, hex, text }) =>
        `  ${name} = ${text === undefined ? binary(hex) : JSON.stringify(text)}`,
    ),
  ]);
}
