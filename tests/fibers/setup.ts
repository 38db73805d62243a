// Makes each call of the API on a fiber. A test fails if the fiber cannot pause at a send, a hook or
// a wait, since the thread would then hold up those under it.

import { afterEach, expect } from 'vitest';
import { SIGNATURES } from '../../runtime/common/abi/signatures';
import { Fiber, pause } from '../../runtime/program/exe/threads/fiber';
import { withTwin } from '../../runtime/program/exe/threads/twins';
import { api } from '../../runtime/program/start';

/** The kernel's calls whose answer depends on what other threads do. */
const LONG_WAITS = /^(send|fetch|sleep|await|mediaWait|openClipboard)/;

const stuck = new Set();

/** What is on the worker's stack above the fiber. It is the test's own affair if a test is among it. */
function noteStuck() {
  const frames = new Error().stack.split('\n').slice(2);
  const above = frames.slice(
    0,
    frames.findIndex((frame) => frame.includes('Fiber.resume')),
  );
  if (!above.some((frame) => /[\\/]tests[\\/]/.test(frame))) stuck.add(above.join('\n'));
}

Error.stackTraceLimit = 200;
globalThis.mayWaitLong = (name) => LONG_WAITS.test(name);
globalThis.pauseHere = withTwin(noteStuck, function* () {
  yield [undefined, pause];
});

const onFiber =
  (plain) =>
  (...args) => {
    let result;
    const body = function* () {
      result = yield [undefined, plain, ...args];
    };
    const fiber = new Fiber(withTwin(() => undefined, body));
    while (!fiber.isDone) fiber.resume();
    return result;
  };

// This file runs again for each test file, while the modules that it imports stay.
globalThis.plainApi ??= { ...api };
for (const name of Object.keys(SIGNATURES)) api[name] = onFiber(globalThis.plainApi[name]);

afterEach(() => {
  const found = [...stuck];
  stuck.clear();
  expect(found, 'functions with no twin, under a call that may pause').toEqual([]);
});
