import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MIS_SUBMENU, RT_MENU, WC_BUTTON, WC_FRAME } from '../../../runtime/common/abi/constants';
import * as res from '../../../runtime/common/formats/res';
import { damaged, refusal } from '../damage';

const RUNS = { seed: 5, numRuns: 100 };

const record = (model) => fc.record(model, { noNullPrototype: true });
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
const word = fc.nat(0xffff);
const short = fc.integer({ min: -0x8000, max: 0x7fff });
const bytes = fc.uint8Array({ minLength: 1, maxLength: 8 });
const name = fc.string({ unit: fc.constantFrom(...'aZ ~"äé'), minLength: 1 });
const text = fc.oneof(fc.constant(''), name);
const codepage = fc.constantFrom(437, 850, 1004, 1208);
const presParams = few(record({ id: fc.oneof(fc.integer({ min: 1, max: 99 }), name), bytes }));

const window = (depth) =>
  record({
    windowClass: fc.oneof(fc.constantFrom(WC_FRAME, WC_BUTTON), name),
    text,
    style: fc.nat().map((style) => style * 2),
    ...{ x: short, y: short, cx: short, cy: short, id: word },
    controlData: fc.option(bytes, { nil: undefined }),
    presParams,
    children: depth ? few(window(depth - 1)) : fc.constant([]),
  });

function menu(depth) {
  const item = { attributes: word, id: word, text, style: fc.constantFrom(0, 1, 8) };
  const kinds = [record(item)];
  if (depth)
    kinds.push(record({ ...item, style: fc.constant(MIS_SUBMENU), submenu: menu(depth - 1) }));
  return record({ codepage, presParams, items: few(fc.oneof(...kinds)) });
}

const id = fc.oneof(word, name);
const accelerator = record({ flags: word, key: word, command: word });
const association = record({
  name,
  pattern: text,
  flags: fc.nat(7),
  icon: fc.option(bytes, { nil: undefined }),
});
const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });

describe.each([
  [
    'resource file',
    res.writeRes,
    res.readRes,
    few(record({ type: id, id, flags: word, data: bytes }), 1),
  ],
  ['dialog', res.encodeDialog, res.decodeDialog, record({ codepage, items: few(window(2), 1) })],
  ['menu', res.encodeMenu, res.decodeMenu, menu(2)],
  [
    'accelerator table',
    res.encodeAccelerators,
    res.decodeAccelerators,
    record({ codepage, accelerators: few(accelerator) }),
  ],
  [
    'string bundle',
    res.encodeStringBundle,
    res.decodeStringBundle,
    record({ codepage, strings: exactly(16, text) }),
  ],
  [
    'help table',
    res.encodeHelpTable,
    res.decodeHelpTable,
    few(record({ windowId: word, subtableId: word, extendedPanelId: word })),
  ],
  [
    'help subtable',
    res.encodeHelpSubtable,
    res.decodeHelpSubtable,
    record({ itemSize: fc.constant(3), items: few(exactly(3, word)) }),
  ],
  [
    'association table',
    res.encodeAssociations,
    res.decodeAssociations,
    record({ codepage, associations: few(association) }),
  ],
])('a %s', (_, encode, decode, values) => {
  it('comes back as it was written', () => {
    fc.assert(
      fc.property(values, (value) => void expect(decode(encode(value))).toEqual(value)),
      RUNS,
    );
  });

  it('is read, or refused with a cause, when damaged', () => {
    const inputs = values.chain((value) => damaged(encode(value)));
    const explains = (input) => {
      const error = refusal(() => decode(input));
      if (error) expect(error.message).toMatch(/^damaged .+: .+|^code page \d+ is not supported/);
    };
    fc.assert(fc.property(inputs, explains), { ...RUNS, numRuns: 300 });
  });
});

const fromHex = (text) => Buffer.from(text.replace(/\s/g, ''), 'hex');

it('reads a dialog built in memory, with 0 for absent offsets and a focus item', () => {
  const template = fromHex(`4c00 0000 0000 0e00 0000 0100 0000
    0000 0100 0000 0100 0000 0000 00000000 0000 0000 0000 0000 0000 0000 0000
    0000 0000 0000 0300 0200 4a00 00000000 0000 0000 0000 0000 0700 0000 0000 4f4b`);
  const { items, focusIndex } = res.decodeDialog(template);
  expect(res.flattenItems(items)[focusIndex]).toMatchObject({ id: 7, text: 'OK', presParams: [] });
  expect(items[0].controlData).toBeUndefined();
});

it("reads a menu item's bitmap id in its binary form", () => {
  const template = fromHex('1b00 0000 5203 0400 0200  0200 0000 0100 ff2c01  0100 0000 0200 4100');
  expect(res.decodeMenu(template).items.map((item) => item.text)).toEqual(['#300', 'A']);
});

it('describes a damaged resource beside the sound ones', () => {
  const resources = [RT_MENU, 300].map((type) => ({ type, id: 1, flags: 0, data: fromHex('01') }));
  expect(res.describeResources(resources)).toEqual([
    { type: 'RT_MENU', id: 1, size: 1, error: expect.stringContaining('damaged menu template') },
    { type: '300', id: 1, size: 1 },
  ]);
});

it("refuses another system's .res file", () => {
  expect(() => res.readRes(fromHex('00000000 20000000 ffff0000'))).toThrow('OS/2 .RES file?');
});
