// Seeded random requests, straight into a kernel, from programs that also start, block and die.

import { expect, it } from 'vitest';
import { Compositor } from '../../renderer/compositor';
import * as os2 from '../../runtime/common/abi/constants';
import { DEFAULT_SETTINGS } from '../../runtime/common/state/settings';
import { DESKTOP } from '../../runtime/common/state/window-table';
import { ARGUMENTS } from '../../runtime/kernel/calls/arguments';
import { dump } from '../../runtime/kernel/dump';
import { Players } from '../../runtime/kernel/media/players';
import { createKernel, FakeClock } from '../support/desktop';
import { brokenInvariants, chargesOf } from './invariants';
import { randomFrom } from './programs/random';

const SEEDS = Number(process.env.PMDESK_SEEDS ?? 3);
const STEPS = 6000;

const NUMBERS = [
  0, 0, 0, 1, 1, 2, 3, 4, 7, 100, 600, 850, -1, 0xffff, 0x7fffffff, 0xffffffff, -0x80000000,
];
const MESSAGES = [os2.WM_USER, os2.WM_SEM1, os2.WM_CHAR, os2.WM_BUTTON1DOWN, os2.WM_DDE_TERMINATE];
const WORDS = [
  ...['', 'a', '#7', '\\SEM32\\a', '\\QUEUES\\a', '\\PIPE\\a', '\\PIPE\\a', '__proto__'],
  ...['owner', 'viewer', 'cursor', 'track', 'event', 'mutex', 'muxWait', 'stdout'],
];
const JUNK = [
  ...[undefined, null, NaN, Infinity, -Infinity, 0.5, 1e300, 2 ** 40, 1n, 'x'.repeat(70_000), true],
  ...[{}, [], [null], [[]], new Array(9), { length: 1e9 }, new Map(), new Float64Array(2), /x/],
];
/** Windows are the heart of it, so their calls come more often. */
const OFTEN = [
  'createWindow',
  'createWindow',
  'place',
  'place',
  'setParent',
  'fetch',
  'post',
  'send',
];

/** It has no real files, and answers in its own time. */
class LateFileHost {
  descriptors = new Set();
  pending = [];
  last = 0;

  open(path, _access, done) {
    this.pending.push(() => {
      if (!path) return done({ error: os2.ERROR_FILE_NOT_FOUND });
      this.descriptors.add(++this.last);
      done({ descriptor: this.last, identity: 'a' });
    });
  }

  close(descriptor, done) {
    expect(this.descriptors.delete(descriptor)).toBe(true);
    this.pending.push(done);
  }

  answer() {
    while (this.pending.length) this.pending.shift()();
  }
}

class Fuzzer {
  files = new LateFileHost();
  clock = new FakeClock();
  compositor = new Compositor();
  /** The numbers that calls have returned lately, by the name of the call. */
  results = new Map();
  succeeded = new Set();

  constructor(seed) {
    this.random = randomFrom(seed);
    const start = () => this.start().pid;
    this.kernel = createKernel(this.clock, {
      startProgram: start,
      startThread: (program) =>
        Object.assign(this.start(), { parent: this.kernel.processes.get(program) }).pid,
      stopProgram: (pid) => this.end(this.kernel.processes.get(pid)),
      readPixels: (capture, done) => done(this.compositor.read(capture)),
      files: this.files,
      compile: (_path, done) => done('There is no such file.'),
      shell: {
        settings: DEFAULT_SETTINGS,
        isSeamless: false,
        change() {},
        shutDown() {},
        lateProgram: 0,
        cancelShutDown() {},
      },
    });
  }

  running = () => [...this.kernel.processes.values()].filter(({ state }) => state === 'running');

  start() {
    return Object.assign(this.kernel.createProcess('fuzz'), { isTrusted: this.random.chance(80) });
  }

  /** As in the host, a program takes its threads along. */
  end(process) {
    this.kernel.endProcess(process, this.random.pick([{ exitCode: 0 }, { error: 'Killed.' }]));
    for (const other of this.running()) if (other.parent === process) this.end(other);
  }

  /** Makers of values of every kind that some call takes, with handles that are mostly alive. */
  makers(process) {
    const { kernel, random } = this;
    const { pick, chance, below } = random;
    const queues = kernel.queues.all();
    const own = queues.filter((each) => each.process === process);
    const windows = [...kernel.windows.descriptions.keys()];
    const number = () => pick(NUMBERS);
    const result = () => pick(pick([...this.results.values()]) ?? [0]);
    const hwnd = () => (chance(85) ? pick(windows) : chance(50) ? number() : result());
    const queue = () => pick(chance(85) ? own : queues)?.handle ?? 0;
    const place = () => (chance(97) ? below(260) - 30 : number());
    const point = () => ({ x: place(), y: place() });
    const rect = () => ({ left: below(60), bottom: below(60), right: place(), top: place() });
    const list = (make) => Array.from({ length: below(3) }, make);
    const maybe = (make) => (chance(50) ? make() : undefined);
    const word = () => pick(WORDS);
    const pixmap = () => ({ width: 2, height: 2, pixels: new Uint32Array(4) });
    const bytes = () => new Uint8Array(below(40));
    const encoded = () => ({ decoder: 'browser', codec: 'a', container: 'ogg', bytes: bytes() });
    const mark = () => ({ at: below(500), hwnd: hwnd(), msg: os2.WM_USER, user: 0 });
    const watched = () => ({
      hwnd: hwnd(),
      className: 'a',
      id: 0,
      msg: 0,
      name: 'a',
      parameters: '',
      isPosted: true,
      depth: 0,
      serial: number(),
      time: 0,
    });
    return [
      ...[
        number,
        number,
        result,
        result,
        hwnd,
        hwnd,
        hwnd,
        queue,
        queue,
        word,
        bytes,
        point,
        rect,
        pixmap,
        encoded,
        watched,
      ],
      ...[() => null, () => undefined, () => chance(50), () => pick(MESSAGES), () => list(rect)],
      ...[() => list(word), () => list(number), () => list(() => [result(), number()])],
      () => pick([...kernel.processes.keys()]),
      () => ({
        parent: chance(40) ? DESKTOP : hwnd(),
        owner: chance(50) ? 0 : hwnd(),
        insertBehind: hwnd(),
        rect: rect(),
        style: below(2 ** 32),
        classStyle: below(2 ** 32),
        id: number(),
        className: word(),
        text: word(),
      }),
      () =>
        list(() => ({
          hwnd: hwnd(),
          rect: maybe(rect),
          insertBehind: maybe(hwnd),
          visible: maybe(() => chance(80)),
          redraw: chance(80),
          keep: maybe(() => ({ rect: rect(), shift: point() })),
        })),
      () => ({
        text: word().repeat(below(99)),
        items: list(() => ({ text: word(), ...point(), cx: 1, cy: 1 })),
      }),
      () => ({
        surface: hwnd(),
        origin: point(),
        clip: list(rect),
        commands: list(() => ({ op: 'scroll', dx: place(), dy: place() })),
      }),
      () => ({ surface: hwnd(), rect: { left: 0, bottom: 0, right: below(9), top: below(9) } }),
      () => ({ hwnd: hwnd(), region: list(rect), halftone: true }),
      () => ({ queue: queue(), window: chance(80) ? 0 : hwnd(), first: 0, last: 0 }),
      () => ({ name: word(), args: list(bytes) }),
      () => ({
        id: pick([...kernel.queues.unanswered.keys(), 0]),
        until: this.clock.now() + number(),
      }),
      () => ({ type: below(20), queue: queue(), id: below(3) }),
      () => ({ hwnd: hwnd(), title: word(), isVisible: true }),
      () => ({ request: 0, size: 0, pointer: pick([0, bytes()]), priority: below(3) }),
      () => ({
        access: below(3),
        hasMessages: chance(50),
        readsMessages: chance(50),
        waits: chance(30),
        maxInstances: below(4),
        timeout: 50,
      }),
      () => ({ status: 1, parcel: { head: { hwndSource: hwnd() }, items: [] } }),
      () => ({ family: 'sans', bold: false, italic: false, size: 1 + below(30) }),
      () => ({ image: pixmap(), hotspot: point() }),
      () => ({ [os2.SYSCLR_WINDOW]: number() }),
      () => ({ window: hwnd(), withChildren: true }),
      () => ({ title: word(), kind: 'icon' }),
      () => ({
        duration: below(900),
        sound: maybe(encoded),
        video: maybe(() => ({
          width: 8,
          height: 8,
          frameRate: 10,
          source: { decoder: 'ultimotion', frames: [bytes(), bytes()], keyFrames: [0] },
        })),
      }),
      () => ({ from: maybe(() => below(99)), to: maybe(() => below(999)), repeats: chance(30) }),
      () => ({ viewport: { hwnd: hwnd() }, advise: mark(), marks: list(mark) }),
    ];
  }

  /** The value with junk in place of it, or of something within it. */
  spoil(value) {
    const { pick, chance } = this.random;
    const isPlain = Array.isArray(value) || value?.constructor === Object;
    const field = isPlain && chance(75) ? pick(Object.keys(value)) : undefined;
    if (field === undefined) return structuredClone(pick(JUNK));
    return Object.assign(value, { [field]: this.spoil(value[field]) });
  }

  /** Values are made until one has the right shape, or else most calls would get no further. */
  call(process) {
    const { pick, chance } = this.random;
    const name = pick(chance(30) ? OFTEN : Object.keys(ARGUMENTS));
    const makers = this.makers(process);
    const args = ARGUMENTS[name].map((fits) => {
      let value = pick(makers)();
      for (let tries = 0; tries < 300 && !fits(value); tries++) value = pick(makers)();
      return value;
    });
    // Left to chance, these would seldom be right.
    const own = this.kernel.queues.all().find((queue) => queue.process === process);
    if (
      own &&
      /^(createWindow|setCapture|remind|awaitAnswer|openClipboard)$/.test(name) &&
      chance(80)
    )
      args[0] = own.handle;
    const maker = /^media/.test(name)
      ? 'mediaOpen'
      : /Pipe$/.test(name)
        ? 'createPipe'
        : /DataQueue$/.test(name)
          ? 'createDataQueue'
          : pick(['createEvent', 'createMutex']);
    if (
      typeof args[0] === 'number' &&
      /^media|Pipe|DataQueue|Sema|Mutex|Event|Posts|Object/.test(name) &&
      chance(80)
    )
      args[0] = this.results.get(maker)?.at(-1) ?? 0;
    if (/Handle$/.test(name) && chance(80)) args[0] = this.random.below(6);
    const spoilt = chance(15) ? this.random.below(args.length) : -1;
    return [name, ...args.map((value, i) => (i === spoilt ? this.spoil(value) : value))];
  }

  request(process) {
    const { kernel, random } = this;
    const hasQueue = kernel.queues.all().some((queue) => queue.process === process);
    const told = random.chance(10) ? [this.call(process)] : [];
    const call = hasQueue ? this.call(process) : ['createQueue', random.pick([0, 3])];
    const thread = random.chance(70) ? 1 + random.below(4) : undefined;
    this.last = [...told, call];
    kernel.serve(process, structuredClone({ told, call, thread }), (reply) => {
      if ('fault' in reply) this.fault = reply.fault;
      if ('value' in structuredClone(reply)) this.succeeded.add(call[0]);
      if (typeof reply.value === 'number')
        this.results.set(call[0], [...(this.results.get(call[0]) ?? []).slice(-3), reply.value]);
    });
  }

  input() {
    const { pick, chance, below } = this.random;
    const keys = { shift: false, ctrl: false, alt: chance(20) };
    const at = { x: below(200), y: below(200), ...keys };
    const code = pick(['Tab', 'Escape', 'KeyA']);
    this.kernel.handleInput(
      pick([
        { type: 'move', ...at },
        { type: 'button', button: 1 + below(3), down: chance(50), ...at },
        { type: 'key', code, key: code, down: chance(50), ...keys },
      ]),
    );
  }

  show() {
    const { kernel, compositor } = this;
    if (this.random.chance(10)) kernel.screen.replay();
    for (const event of kernel.screen.takeEvents()) compositor.apply(event);
    compositor.compose({ left: 0, bottom: 0, right: 64, top: 64 });
    JSON.stringify(dump(kernel, true));
  }

  step() {
    const { pick, below } = this.random;
    const running = this.running();
    const ready = running.filter(({ blocked }) => !blocked);
    const roll = below(1000);
    this.last = `roll ${roll}`;
    if (running.length > 6 || roll < 2) return running.length && this.end(pick(running));
    if (ready.length < 2) return this.start();
    if (roll < 10) return this.show();
    if (roll < 30) return this.files.answer();
    if (roll < 60) return this.clock.ring();
    return roll < 120 ? this.input() : this.request(pick(ready));
  }
}

it.each(Array.from({ length: SEEDS }, (_, i) => i + 1))(
  'random requests with seed %i cause no fault, break no invariant and leave nothing behind',
  (seed) => {
    const fuzzer = new Fuzzer(seed);
    const { kernel, clock } = fuzzer;
    for (let step = 0; step < STEPS; step++) {
      fuzzer.step();
      const wrong = fuzzer.fault ? [fuzzer.fault] : brokenInvariants(kernel);
      if (wrong.length) expect({ step, wrong, after: fuzzer.last }).toBeUndefined();
    }
    for (const process of fuzzer.running()) fuzzer.end(process);
    fuzzer.files.answer();
    expect(fuzzer.files.descriptors.size).toBe(0);
    expect(brokenInvariants(kernel)).toEqual([]);
    expect([chargesOf(kernel), clock.alarms.size, kernel.service(Players).players.size]).toEqual([
      {},
      0,
      0,
    ]);
    // The requests get past the checks of most calls.
    expect(fuzzer.succeeded.size).toBeGreaterThan(0.8 * Object.keys(ARGUMENTS).length);
  },
  120_000,
);
