import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UserError } from '../../host/report';
import { HeldKeys, keyEvent, pressEvents } from '../../host/script/keys';
import { parseScript, readScript } from '../../host/script/parse';
import { folderWith } from '../support/command';

const parse = (text) => parseScript(text, 's');

describe('reading a script', () => {
  it.each([
    [
      'CLICK "Save \\"all\\"" In Editor # why',
      { verb: 'click', target: { text: 'Save "all"', within: 'Editor' } },
    ],
    ['click #12', { target: { id: 12 } }],
    ['click "#12"', { target: { text: '#12' } }],
    ['drag 10, 20 by -5,0', { target: { point: { x: 10, y: 20 } }, by: { x: -5, y: 0 } }],
    ['menu File “Save as...”', { path: ['File', 'Save as...'] }],
    [
      'hold Left ,',
      { verb: 'hold', events: [{ code: 'ArrowLeft', down: true }, { code: 'Comma' }] },
    ],
    ['release a', { verb: 'release', events: [{ code: 'KeyA', down: false }] }],
    ['expect no "no"', { text: 'no', isAbsent: true }],
    ['screenshot "out\\shot.png"', { path: 'out\\shot.png' }],
  ])('reads %s', (line, step) => {
    expect(parse(line)).toMatchObject([step]);
  });

  it.each([
    ['\njump', /^s:2: jump is not a command/],
    ['click "Open', /^s:1: a quotation mark is not closed/],
    ['click Save as', /^s:1: as is one word too many/],
    ['press Ctrl+Nothing', /^s:1: there is no key named Ctrl\+Nothing/],
    ['hold Ctrl+a', /^s:1: there is no key named Ctrl\+a/],
    ['sleep 1,5', /^s:1: 1,5 is not a number of seconds/],
    ['drag Title', /^s:1: drag needs "by dx,dy"/],
  ])('refuses %j', (text, message) => {
    expect(() => parse(text)).toThrow(message);
  });

  it('reads a file the same however it was saved', () => {
    const text = 'click "Größe"\nsleep 1\n';
    const folder = folderWith({
      a: text,
      b: Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
    });
    const [clean, saved] = ['a', 'b'].map((name) =>
      readScript(join(folder, name)).map((step) => ({ ...step, place: '' })),
    );
    expect([clean.length, saved]).toEqual([2, clean]);
  });

  it('gives only errors that name a line, for any text', () => {
    const word = fc.oneof(
      fc.constantFrom(
        'click',
        'drag',
        'press',
        'type',
        'menu',
        'expect',
        'in',
        'by',
        '"',
        '1,2',
        '#',
        'constructor',
      ),
      fc.string(),
    );
    const property = fc.property(fc.array(word), (words) => {
      try {
        return Array.isArray(parse(words.join(' ')));
      } catch (error) {
        return error instanceof UserError && error.message.startsWith('s:1: ');
      }
    });
    fc.assert(property, { seed: 5, numRuns: 2000 });
  });
});

it('applies a held modifier to other keys until it is released', () => {
  const held = new HeldKeys();
  const typed = () => held.applyTo(pressEvents('a')[0]);
  held.note(keyEvent('Shift', true));
  expect(typed()).toMatchObject({ key: 'A', shift: true });
  held.note(keyEvent('Shift', false));
  expect(typed()).toMatchObject({ key: 'a', shift: false });
});
