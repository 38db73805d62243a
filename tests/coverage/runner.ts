// Finds the functions whose effect a test checks. After a test has passed, it is run again for each
// function that it called, with that one function broken. If it then fails, it checks the function.

import { setMaxListeners } from 'node:events';
import { appendFileSync } from 'node:fs';
import { TestRunner } from 'vitest';
import { api, SIGNATURES } from '../../runtime/program/start';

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

/** Does what the real function does, and gives another result. */
const lying =
  (real) =>
  (...args) => {
    const result = real(...args);
    return typeof result === 'boolean' ? !result : typeof result === 'number' ? result ^ 1 : 0;
  };

/** Calls `body` while `replacements` stand in for functions of the API. */
async function replacing(replacements, body) {
  const real = Object.fromEntries(Object.keys(replacements).map((name) => [name, api[name]]));
  Object.assign(api, replacements);
  try {
    await body();
  } finally {
    Object.assign(api, real);
  }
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
  await replacing(Object.fromEntries(recorders), body);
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

async function passesWith(test, replacements) {
  await startAfresh(test);
  return replacing(replacements, TestRunner.getTestFn(test)).then(
    () => true,
    () => false,
  );
}

const checked = new Set();

export default class extends TestRunner {
  async runTask(test) {
    setMaxListeners(0, test.context.signal);
    const results = await resultsDuring(TestRunner.getTestFn(test));
    const found = [];
    for (const [name, given] of results) {
      if (checked.has(name)) continue;
      const faults = [idle(given), ...(isQuery(name) ? [lying(api[name])] : [])];
      for (const fault of faults)
        if (!(await passesWith(test, { [name]: fault }))) found.push(name);
    }
    // A test that cannot run twice would seem to check everything.
    if (!found.length || !(await passesWith(test, {}))) return;
    for (const name of found) checked.add(name);
    appendFileSync(process.env.PMDESK_CHECKED, `${found.join('\n')}\n`);
  }
}
