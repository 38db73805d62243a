// Finds the functions whose effect a test checks. After a test has passed, it is run again for each
// function that it called, with that one function broken. If it then fails, it checks the function.

import { setMaxListeners } from 'node:events';
import { appendFileSync } from 'node:fs';
import { TestRunner } from 'vitest';
import { claimedFunctions } from '../../build/api-page';
import { SIGNATURES } from '../../runtime/common/abi/signatures';
import { api } from '../../runtime/program/start';
import { Assembler } from '../support/assembler';

/** Their answer is TRUE or FALSE, where that of other functions of type BOOL is success or failure. */
const PREDICATES =
  /Is[A-Z]|EqualRect|PtInRect|InSendMsg|Verify|Query(Button|Lbox)|Checked|Enabled|Register(Graphic|Circular)/;
/** These do nothing but answer. */
const QUERIES =
  /Query|Get|Find|From|Enum|Compare|Upper|Equal|PtIn|RectIn|Visible|Translate|Convert|FOURCC|^[A-Z_\d]+$/;

function isQuery(name) {
  const result = SIGNATURES[name][1];
  return result === 'BOOL' ? PREDICATES.test(name) : result !== 'APIRET' && QUERIES.test(name);
}

/** Gives the results that the real function gave, and does nothing. */
const idle = (results) => () => {
  if (!results.length) throw new Error('It is called more often than before.');
  return results.shift();
};

/** Is idle at the first call only. That shows an effect that only a later call of its own can see. */
function idleAtFirst(results, real) {
  const first = results.slice(0, 1);
  return (...args) => (first.length ? first.pop() : real(...args));
}

/** Does what the real function does, and gives another result. */
const lying =
  (real) =>
  (...args) => {
    const result = real(...args);
    return typeof result === 'boolean' ? !result : typeof result === 'number' ? result ^ 1 : 0;
  };

/** Calls `body` while `replacements` stand in for members of `target`. */
async function replacing(target, replacements, body) {
  const real = Object.fromEntries(Object.keys(replacements).map((name) => [name, target[name]]));
  Object.assign(target, replacements);
  try {
    await body();
  } finally {
    Object.assign(target, real);
  }
}

const { call } = Assembler.prototype;

/** An assembler that leaves out each call of one function, and gives NO_ERROR in its place. */
const omitting = (name) => ({
  call(callee, ...operands) {
    return callee === name ? this.load(0) : call.call(this, callee, ...operands);
  },
});

/** The functions that the test's executables call. */
async function importsDuring(body) {
  const names = new Set();
  function recorder(callee, ...operands) {
    names.add(callee);
    return call.call(this, callee, ...operands);
  }
  await replacing(Assembler.prototype, { call: recorder }, body);
  return names;
}

/** What each function returned to the test. */
async function resultsDuring(body) {
  const results = new Map();
  const recorder =
    (name, real) =>
    (...args) => {
      if (!results.has(name)) results.set(name, []);
      const place = results.get(name).push(undefined) - 1;
      return (results.get(name)[place] = real(...args));
    };
  const recorders = Object.keys(SIGNATURES).map((name) => [name, recorder(name, api[name])]);
  await replacing(api, Object.fromEntries(recorders), body);
  return results;
}

/** Ends one run of a test and prepares the next, as vitest does between two tests. */
async function startAfresh(test) {
  const suites = [];
  for (let suite = test.suite; suite; suite = suite.suite) suites.push(suite);
  const hooks = [...suites, test.file].map(TestRunner.getSuiteHooks);
  const after = hooks.flatMap(({ afterEach }) => afterEach);
  const before = hooks.toReversed().flatMap(({ beforeEach }) => beforeEach);
  for (const hook of [...after, ...before]) await hook(test.context, test.suite ?? test.file);
}

async function passesWith(test, target, replacements) {
  await startAfresh(test);
  return replacing(target, replacements, TestRunner.getTestFn(test)).then(
    () => true,
    () => false,
  );
}

const { exported, executablesOnly } = claimedFunctions('.');
const checked = new Set();

/** Runs the test, and gives each way to break one of its functions that is still unchecked. */
async function faultsFor(test) {
  let results;
  const imports = await importsDuring(async () => {
    results = await resultsDuring(TestRunner.getTestFn(test));
  });
  const inApi = exported
    .filter((name) => results.has(name))
    .flatMap((name) =>
      [
        idleAtFirst(results.get(name), api[name]),
        idle(results.get(name)),
        ...(isQuery(name) ? [lying(api[name])] : []),
      ].map((fault) => [name, api, { [name]: fault }]),
    );
  const inExecutables = executablesOnly
    .filter((name) => imports.has(name))
    .map((name) => [name, Assembler.prototype, omitting(name)]);
  return [...inApi, ...inExecutables].filter(([name]) => !checked.has(name));
}

export default class extends TestRunner {
  async runTask(test) {
    setMaxListeners(0, test.context.signal);
    const found = [];
    for (const [name, ...fault] of await faultsFor(test))
      if (!(await passesWith(test, ...fault))) found.push(name);
    // A test that cannot run twice would seem to check everything.
    if (!found.length || !(await passesWith(test, api, {}))) return;
    for (const name of found) checked.add(name);
    appendFileSync(process.env.PMDESK_CHECKED, `${found.join('\n')}\n`);
  }
}
