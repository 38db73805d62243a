import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodeStringBundle, describeResources } from '../../../runtime/common/formats/res';
import { damaged, refusal } from '../damage';
import { compile, firstData, SAMPLE } from './compile';

const RUNS = { seed: 3, numRuns: 400 };

function compilesOrSaysWhere(script) {
  let resources = [];
  const error = refusal(() => ({ resources } = compile(script)));
  if (error) expect(error.message).toMatch(/^main\.rc:\d+: \S/);
  expect(describeResources(resources).filter((resource) => resource.error)).toEqual([]);
}

it('compiles a damaged script to readable resources, or names the line', () => {
  fc.assert(fc.property(damaged(Buffer.from(SAMPLE)), compilesOrSaysWhere), RUNS);
});

it('does the same with words moved around', () => {
  const words = SAMPLE.split(/(?<=[ \n])/);
  const index = fc.nat(words.length - 1);
  const moves = fc.array(fc.tuple(index, index), { minLength: 1, maxLength: 3 });
  const scripts = moves.map((pairs) => {
    const copy = [...words];
    for (const [from, to] of pairs) copy.splice(to, 0, ...copy.splice(from, 1));
    return copy.join('');
  });
  fc.assert(fc.property(scripts, compilesOrSaysWhere), RUNS);
});

it('keeps any text', () => {
  const keeps = (text) => {
    const script = `STRINGTABLE { 0 "${text.replace(/["\\]/g, '\\$&')}" }`;
    expect(decodeStringBundle(firstData(script)).strings[0]).toBe(text);
  };
  fc.assert(fc.property(fc.string({ unit: 'grapheme-composite' }), keeps), RUNS);
});
