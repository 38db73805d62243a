import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import * as res from '../../../runtime/common/formats/res';
import { compile, firstData, hex, SAMPLE } from './compile';

const menu = (text) => `MENU 1 { MENUITEM "${text}", 1 }`;

function stored(script, codepage?) {
  const template = res.decodeMenu(firstData(script, {}, codepage));
  return [template.codepage, template.items[0].text];
}

it.each(['cp850', 'utf-16le', 'utf-16be'])('gives the same resources from %s', (encoding) => {
  const saved = iconv.encode(`${SAMPLE.replaceAll('\n', '\r\n')}\x1a`, encoding);
  expect(compile(saved).resources).toEqual(compile(SAMPLE).resources);
});

it('stores Unicode text in code page 850 where it fits, and else in 1208', () => {
  expect(stored(menu('Größe'))).toEqual([850, 'Größe']);
  expect(stored(menu('Größe €'))).toEqual([1208, 'Größe €']);
  expect(res.decodeStringBundle(firstData('STRINGTABLE { 0 "ö" 1 "Ж" }'))).toMatchObject({
    codepage: 1208,
    strings: expect.arrayContaining(['ö', 'Ж']),
  });
});

it('keeps the bytes of a source in a code page, and labels them as it is told', () => {
  const saved = (prefix) => Buffer.from(prefix + menu('\x9b'), 'latin1');
  expect(stored(saved(''))).toEqual([850, 'ø']);
  expect(stored(saved(''), 437)).toEqual([437, '¢']);
  expect(stored(saved('CODEPAGE 866\n'))).toEqual([866, 'Ы']);
  expect(compile(saved('')).warnings).toEqual([expect.stringMatching(/^main.rc:1: .*--codepage/)]);
  expect(compile(saved('CODEPAGE 866\n')).warnings).toEqual([]);
});

it('honours a stated code page for Unicode text', () => {
  expect(stored(`CODEPAGE 866 ${menu('Ж')}`)).toEqual([866, 'Ж']);
  expect(stored('MENU 1 MOVEABLE 852 { MENUITEM "ł", 1 }')).toEqual([852, 'ł']);
  expect(() => compile(`CODEPAGE 850\n${menu('Ж')}`)).toThrow(
    'main.rc:2: code page 850 has no "Ж"',
  );
  expect(() => compile('CODEPAGE 4711')).toThrow('main.rc:1: code page 4711 is not supported');
});

it('keeps escaped bytes in data', () => {
  expect(hex(firstData('RCDATA 1 { "\\xff\\0\\x81ü" }'))).toBe('ff00818100');
});

it.each(['ö', 'Ж'])('keeps the accelerator key %s', (key) => {
  const { codepage, accelerators } = res.decodeAccelerators(
    firstData(`ACCELTABLE 1 { "${key}", 1 }`),
  );
  expect(res.acceleratorCharacter(accelerators[0].key, codepage)).toBe(key);
});

it('reads a script in the double-byte code page that it states', () => {
  const script = iconv.encode(`CODEPAGE 932\n${menu('十月')}`, 'cp932');
  expect(stored(script)).toEqual([932, '十月']);
});

it('loads strings that are marked with an id in place of a code page', () => {
  const data = Buffer.from(firstData('STRINGTABLE { 1 "ö" }'));
  data.writeUInt16LE(4096);
  expect(res.decodeStringBundle(data).strings[1]).toBe('ö');
});
