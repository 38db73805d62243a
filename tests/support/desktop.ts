// A desktop with one program, all on the test's own thread: the real kernel, API and compositor,
// under a clock that moves only when the program would otherwise wait.
//
//   const desk = useDesktop();
//   it('...', () => { const window = desk.frame(); desk.click(button); expect(desk.names())... });

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import { PNG } from 'pngjs';
import { afterEach, beforeEach } from 'vitest';
import { nodeFiles } from '../../host/files/node-files';
import { Fonts } from '../../host/fonts';
import { findResourceFile, loadResourceFile } from '../../host/resource-files';
import { pressEvents, typeEvents } from '../../host/script/keys';
import { Compositor } from '../../renderer/compositor';
import { errorName, messageName } from '../../runtime/common/abi/names';
import { toRgba } from '../../runtime/common/raster/pixmap';
import { rectAt } from '../../runtime/common/raster/rect';
import { mapPoint } from '../../runtime/common/state/geometry';
import { DESKTOP } from '../../runtime/common/state/window-table';
import { HandleTables } from '../../runtime/kernel/files/handles';
import { Kernel } from '../../runtime/kernel/kernel';
import { flush } from '../../runtime/program/core/link';
import { api, ENTRY_POINTS, startProgram } from '../../runtime/program/start';
import { InstantFileHost } from './file-host';

/** `pmdesk/os2` as a program gets it. */
export const pm = api;

const fonts = new Fonts();

export class FakeClock {
  time = 1000;
  alarms = new Set();

  now() {
    return this.time;
  }

  schedule(delay, wake) {
    const alarm = { at: this.time + delay, wake };
    this.alarms.add(alarm);
    return () => this.alarms.delete(alarm);
  }

  /** Jumps to the next alarm. False if there is none. */
  ring() {
    const [next] = [...this.alarms].sort((a, b) => a.at - b.at);
    if (!next) return false;
    this.alarms.delete(next);
    this.time = Math.max(this.time, next.at);
    next.wake();
    return true;
  }
}

/** Like the host's compiler, but at once, since the test's thread cannot wait. */
function compileLibrary(path) {
  try {
    const { code } = transformSync(readFileSync(path, 'utf8'), {
      loader: 'ts',
      format: 'cjs',
      logLevel: 'silent',
    });
    const script = findResourceFile(path);
    return { code, resources: script ? loadResourceFile(script) : [], warnings: [] };
  } catch (error) {
    return error.message;
  }
}

export function createKernel(clock = new FakeClock(), overrides = {}) {
  return new Kernel({
    clock,
    files: new InstantFileHost(),
    displayChanged() {},
    startProgram: () => 0,
    startThread: () => 0,
    stopProgram() {},
    whenStopped: (_pid, done) => done(),
    glyphs: (typeface, codePoints) => fonts.glyphs(typeface, codePoints),
    outline: (typeface, codePoint) => fonts.outline(typeface, codePoint),
    print() {},
    compile: (path, done) => done(compileLibrary(path)),
    ...overrides,
  });
}

export class TestDesktop {
  /** Starts afresh, with a program that has called WinInitialize and WinCreateMsgQueue. */
  reset({ queueSize = 0, isTrusted = true } = {}) {
    this.clock = new FakeClock();
    this.printed = '';
    this.kernel = createKernel(this.clock, {
      print: (_stream, text) => void (this.printed += Buffer.from(text).toString()),
      readPixels: (capture, done) => {
        this.show();
        done(this.compositor.read(capture));
      },
    });
    this.process = this.kernel.createProcess('test');
    this.compositor = new Compositor();
    /** What windows of the class 'Test' and those given to `spy` have received. */
    this.log = [];
    this.beeps = [];
    this.pointerShape = undefined;
    this.movedPointer = null;
    /** Modifier keys that mouse events carry. */
    this.held = { shift: false, ctrl: false, alt: false };
    this.steps = [];
    this.inStep = false;
    /** How many more times the program may wait for the clock. A blinking cursor never stops. */
    this.patience = 100_000;
    this.handlers = new Map();
    this.resources = [];
    this.drives = {};
    const inFolder = (name) => join(this.folder(), name);
    startProgram({
      pid: this.process.pid,
      name: 'test',
      get path() {
        return inFolder('test.ts');
      },
      get home() {
        return inFolder('home');
      },
      resources: this.resources,
      drives: this.drives,
      isTrusted,
      isBundled: false,
      memory: this.kernel.shared.buffer,
      trace: false,
      link: (request) => this.serve(request),
      files: nodeFiles,
      evaluate(code) {
        const module = { exports: {} };
        compileFunction(code, ['module', 'require'])(module, (name) => ENTRY_POINTS.get(name));
        return module.exports;
      },
      exit(code) {
        throw new Error(`The program ended with ${code}.`);
      },
    });
    this.hab = pm.WinInitialize(0);
    this.hmq = pm.WinCreateMsgQueue(this.hab, queueSize);
    this.register('Test');
  }

  /** Requests are cloned, as they are on their way out of a worker. */
  serve(request) {
    let reply;
    this.kernel.serve(this.process, structuredClone(request), (given) => (reply = given));
    for (let waits = 0; !reply; waits++) {
      const step = request.call[0] === 'sleep' ? undefined : this.steps.shift();
      if (step) this.interject(step);
      else if (waits > 1000 || this.patience-- <= 0 || !this.clock.ring())
        throw new Error('The program would wait for ever.');
    }
    return structuredClone(reply);
  }

  /** Runs a step while the program is blocked. Its API calls count as the program's own. */
  interject(step) {
    const { blocked } = this.process;
    this.process.blocked = undefined;
    this.inStep = true;
    try {
      step();
      flush();
    } finally {
      this.inStep = false;
    }
    this.process.blocked = blocked;
    this.kernel.wake(this.process);
    this.kernel.settle();
  }

  /**
   * For modal loops: each step runs when the program next has nothing to do. In a step, input is
   * only queued, and the program takes it after the step.
   */
  whenIdle(...steps) {
    this.steps.push(...steps);
  }

  /** A folder that is removed after the test. */
  folder() {
    return (this.temporary ??= mkdtempSync(join(tmpdir(), 'pmdesk-test-')));
  }

  cleanUp() {
    this.kernel.service(HandleTables).closeAll();
    if (this.temporary) rmSync(this.temporary, { recursive: true, force: true });
    this.temporary = undefined;
  }

  /** Compiles a resource script, with `files` beside it, into the program's resources. */
  useResources(script, files = {}) {
    const all = { ...files, 'test.rc': `#include <os2.h>\n${script}` };
    for (const [name, contents] of Object.entries(all))
      writeFileSync(join(this.folder(), name), contents);
    this.resources.push(...loadResourceFile(join(this.folder(), 'test.rc')));
  }

  /** A procedure that logs, then asks `handler`, then `fallback` if that returned undefined. */
  procedure(handler, fallback = pm.WinDefWindowProc) {
    return (hwnd, msg, mp1, mp2) => {
      this.log.push({ hwnd, name: messageName(msg), msg, mp1, mp2 });
      const result = (handler ?? this.handlers.get(hwnd))?.(hwnd, msg, mp1, mp2);
      return result === undefined ? fallback(hwnd, msg, mp1, mp2) : result;
    };
  }

  register(name, { style = 0, extra = 8, handler = undefined } = {}) {
    pm.WinRegisterClass(this.hab, name, this.procedure(handler), style, extra);
    return name;
  }

  /** Gives one window of a registered test class a handler. */
  on(hwnd, handler) {
    this.handlers.set(hwnd, handler);
  }

  /** Subclasses any window so that its messages are logged too. */
  spy(hwnd, handler = undefined) {
    const old = pm.WinSubclassWindow(
      hwnd,
      this.procedure(handler, (...args) => old(...args)),
    );
    return hwnd;
  }

  /** A shown, active, painted standard window, and an empty log. */
  frame({
    flags = pm.FCF_TITLEBAR | pm.FCF_SIZEBORDER,
    client = 'Test',
    title = 'Test',
    parent = pm.HWND_DESKTOP,
    id = 0,
    at = [100, 100, 400, 300],
  } = {}) {
    const inner = pm.ref(0);
    const frame = pm.WinCreateStdWindow(parent, 0, pm.ref(flags), client, title, 0, 0, id, inner);
    pm.WinSetWindowPos(
      frame,
      pm.HWND_TOP,
      ...at,
      pm.SWP_MOVE | pm.SWP_SIZE | pm.SWP_SHOW | pm.SWP_ACTIVATE,
    );
    this.pump();
    this.log.length = 0;
    return { frame, client: inner.value };
  }

  /** A visible child that its parent owns, last in tab order. */
  child(
    parent,
    windowClass = 'Test',
    {
      text = '',
      style = 0,
      at = [10, 10, 100, 30],
      id = 1,
      data = null,
      params = null,
      owner = parent,
    } = {},
  ) {
    return pm.WinCreateWindow(
      parent,
      windowClass,
      text,
      style | pm.WS_VISIBLE,
      ...at,
      owner,
      pm.HWND_BOTTOM,
      id,
      data,
      params,
    );
  }

  /** Dispatches until the queue is empty. WM_QUIT is logged. */
  pump() {
    const qmsg = new pm.QMSG();
    for (
      let count = 0;
      !this.inStep && pm.WinPeekMsg(this.hab, qmsg, 0, 0, 0, pm.PM_REMOVE);
      count++
    ) {
      if (count > 100_000) throw new Error(`The queue never empties of ${messageName(qmsg.msg)}.`);
      if (qmsg.hwnd && qmsg.msg !== pm.WM_QUIT) pm.WinDispatchMsg(this.hab, qmsg);
      else this.log.push({ ...qmsg, name: messageName(qmsg.msg) });
    }
  }

  /** Lets time pass, a millisecond at a time if `step` says so, and dispatches what falls due. */
  pass(duration, step = duration) {
    for (let passed = 0; passed < duration; passed += step) {
      this.clock.time += Math.min(step, duration - passed);
      this.pump();
    }
  }

  /** The log of what `action` and the dispatching after it cause, for one window or all. */
  during(action, hwnd = undefined) {
    this.pump();
    this.log.length = 0;
    action();
    this.pump();
    return this.log.filter((entry) => hwnd === undefined || entry.hwnd === hwnd);
  }

  messagesDuring(action, hwnd = undefined) {
    return this.during(action, hwnd).map(({ name }) => name);
  }

  /** The logged messages of one kind. */
  received(msg, hwnd = undefined) {
    return this.log.filter(
      (entry) => entry.msg === msg && (hwnd === undefined || entry.hwnd === hwnd),
    );
  }

  /** The name of the last error, which this clears. */
  lastError() {
    return errorName(pm.ERRORIDERROR(pm.WinGetLastError(this.hab)));
  }

  textOf(hwnd) {
    const buffer = pm.ref('');
    pm.WinQueryWindowText(hwnd, 0x7fffffff, buffer);
    return buffer.value;
  }

  /** x, y, width and height in the parent. */
  placeOf(hwnd) {
    const swp = new pm.SWP();
    pm.WinQueryWindowPos(hwnd, swp);
    return [swp.x, swp.y, swp.cx, swp.cy];
  }

  /** A point of a window, by default its middle, on the screen. */
  pointOn(hwnd, at = undefined) {
    const window = hwnd === pm.HWND_DESKTOP ? DESKTOP : hwnd;
    const { right, top } = this.kernel.table.extent(window);
    const [x, y] = at ?? [right >> 1, top >> 1];
    return mapPoint(this.kernel.table, { x, y }, window, DESKTOP);
  }

  /** Queues input without dispatching it. */
  input(...events) {
    for (const event of events) this.kernel.handleInput(event);
  }

  /** Queues all the events, and then dispatches them. */
  act(...events) {
    this.input(...events);
    this.pump();
  }

  mouseEvent(type, hwnd, at, more = {}) {
    return { type, ...this.pointOn(hwnd, at), ...this.held, ...more };
  }

  move(hwnd, at = undefined) {
    this.act(this.mouseEvent('move', hwnd, at));
  }

  mouseDown(hwnd, at = undefined, button = 1) {
    this.act(this.mouseEvent('button', hwnd, at, { button, down: true }));
  }

  mouseUp(hwnd, at = undefined, button = 1) {
    this.act(this.mouseEvent('button', hwnd, at, { button, down: false }));
  }

  /** `count` clicks in a row, too long after any earlier one to join it. */
  click(hwnd, at = undefined, { button = 1, count = 1 } = {}) {
    this.clock.time += 501;
    const [down, up] = [true, false].map((isDown) =>
      this.mouseEvent('button', hwnd, at, { button, down: isDown }),
    );
    this.act(...Array.from({ length: count }, () => [down, up]).flat());
  }

  doubleClick(hwnd, at = undefined) {
    this.click(hwnd, at, { count: 2 });
  }

  drag(hwnd, at, [dx, dy], button = 1) {
    this.clock.time += 501;
    const from = this.mouseEvent('button', hwnd, at, { button, down: true });
    this.act(from, { ...from, x: from.x + dx, y: from.y + dy, down: false });
  }

  wheel(hwnd, lines, columns = 0) {
    this.act(this.mouseEvent('wheel', hwnd, undefined, { lines, columns }));
  }

  /** Key combinations as scripts name them: `press('Tab', 'Alt+F4')`. */
  press(...combinations) {
    this.act(...combinations.flatMap(pressEvents));
  }

  type(text) {
    this.act(...typeEvents(text));
  }

  show() {
    for (const event of this.kernel.screen.takeEvents()) {
      if (event.type === 'beep') this.beeps.push(event);
      if (event.type === 'pointer') this.pointerShape = event.shape;
      if (event.type === 'pointerMoved') this.movedPointer = event.to;
      this.compositor.apply(structuredClone(event));
    }
  }

  /** The screen's pixels, or those of `[x, y, width, height]` in a window. */
  picture(hwnd = pm.HWND_DESKTOP, area = undefined) {
    if (!this.inStep) this.pump();
    flush();
    this.show();
    const [left, bottom, width, height] = area ?? [0, 0, ...this.placeOf(hwnd).slice(2)];
    const { x, y } = this.pointOn(hwnd, [left, bottom]);
    return this.compositor.compose(rectAt(x, y, width, height));
  }

  pixel(hwnd, x, y) {
    return this.picture(hwnd, [x, y, 1, 1]).pixels[0];
  }

  /** How many pixels of a window, or of an area of it, have the colour. */
  count(hwnd, color, area = undefined) {
    return this.picture(hwnd, area).pixels.filter((pixel) => pixel === color).length;
  }

  /** An area as rows of text, top first: `#` for the colour and `.` for any other. */
  rows(hwnd, color, area = undefined) {
    const { width, height, pixels } = this.picture(hwnd, area);
    const row = (y) =>
      [...pixels.subarray(y * width, (y + 1) * width)]
        .map((pixel) => (pixel === color ? '#' : '.'))
        .join('');
    return Array.from({ length: height }, (_, y) => row(height - 1 - y));
  }

  /** For looking at a window while working on a test. */
  savePicture(path, hwnd = pm.HWND_DESKTOP) {
    const picture = this.picture(hwnd);
    const png = new PNG(picture);
    png.data.set(toRgba(picture));
    writeFileSync(path, PNG.sync.write(png));
  }
}

/** A desktop that starts afresh for each test of the file. */
export function useDesktop(options = undefined) {
  const desk = new TestDesktop();
  beforeEach(() => desk.reset(options));
  afterEach(() => desk.cleanUp());
  return desk;
}
