// A twin does what its function does, and can pause wherever that makes a call.

import { resolve } from 'node:path';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { withTwins } from '../../build/twins/index.mjs';
import { Fiber, pause } from '../../runtime/program/exe/threads/fiber';
import { STAND_INS } from '../../runtime/program/exe/threads/stand-ins';
import * as twins from '../../runtime/program/exe/threads/twins';

const PATH = resolve('runtime/program/new.ts');

/** `main`, of a source text in which `at(value)` pauses and then gives the value. */
function compile(source) {
  const text = `const at = (value) => (pause(), value);\n${source}\nresult(() => done(main()));`;
  const { code } = transformSync(withTwins(new Map([[PATH, text]])).get(PATH), {
    format: 'cjs',
  });
  const run = { results: [] };
  const parameters = {
    require: () => twins,
    pause,
    result: (body) => (run.body = body),
    done: (value) => run.results.push(value),
  };
  new Function(...Object.keys(parameters), code)(...Object.values(parameters));
  return run;
}

// prettier-ignore
it.each([
  ['functions that are declared later', 'function main() { return f(1); function f(a, b = 2) { return at(a) + at(b); } }', 3, 2],
  ['methods, with their this', 'const o = { n: 5, get(k) { return at(this.n) + k; }, ["a" + 1]() { return at(1); } }; const main = () => o.get(o.a1());', 6, 2],
  ['classes and super', 'class A { #n = 2; m() { return at(this.#n); } static s() { return at(1); } } class B extends A { m() { return super.m() + A.s(); } } const main = () => new B().m();', 3, 2],
  ['arrows that use this', 'class A { n = 4; f = () => at(this.n); m() { const g = () => this.f(); return g(); } } const main = () => new A().m();', 4, 1],
  ['optional calls', 'const o = { n: 1, m() { return at(this.n); } }; const main = () => [o.m?.(), o.x?.(at(2)), o.y?.z.m()];', [1, undefined, undefined], 1],
  ['the order of evaluation', 'const log = []; const o = { m: (...all) => all }; const main = () => [(log.push(1), o).m(...at([log.push(2)]), o.m(log.push(3))), log];', [[2, [3]], [1, 2, 3]], 1],
  ['exceptions', 'const log = []; function f() { try { at(0); JSON.parse(at("{")); } finally { log.push(at(1)); } } function main() { try { f(); } catch (e) { log.push(e.name); } return log; }', [1, 'SyntaxError'], 3],
  ['functions that return functions', 'const add = (a) => (b) => at(a + b); const main = () => add(1)(2);', 3, 1],
  ['functions that are kept and passed on', 'const o = { get: () => 0 }; const p = { run: null }; o.get = at; const list = [at]; const via = (f) => f(3); p.run = via; let late = () => 0; late = at; const main = () => o.get(1) + list[0](2) + p.run(at) + late(4);', 10, 4],
  ['the engine\'s loops', 'const calm = (n) => n + 1; const main = () => [1, 2].map(calm).map(at).filter((n) => at(n > 2));', [3], 4],
  ['a constructor, in which nothing can pause', 'class A { constructor() { this.n = at(1); } } const main = () => new A().n;', 1, 0],
])('runs %s', (_name, source, expected, pauses) => {
  const [plain, twinned] = [compile(source), compile(source)];
  plain.body();
  let resumes = 0;
  for (const fiber = new Fiber(twinned.body); !fiber.isDone; resumes++) fiber.resume();
  expect([plain.results, twinned.results, resumes - 1]).toEqual([[expected], [expected], pauses]);
});

it('ends endless recursion with the error that the engine gives', () => {
  const { body } = compile('const main = () => main();');
  expect(() => new Fiber(body).resume()).toThrow(RangeError);
});

it.each([...STAND_INS])('has a stand-in that does what %o does', (native, standIn) => {
  const type = [Map, Set].find(({ prototype }) => prototype.forEach === native);
  const property = fc.property(fc.array(fc.nat(3), { minLength: 1 }), (numbers) => {
    const subject = type ? new type(numbers.entries()) : numbers;
    const outcomeOf = (method) => {
      const seen = [];
      const result = method.call(
        subject,
        (first, second) => seen.push([first, second]) && first % 2,
      );
      return [seen, native.name === 'forEach' || result];
    };
    expect(outcomeOf(standIn)).toEqual(outcomeOf(native));
  });
  fc.assert(property, { seed: 14 });
});
