// A desktop of real programs, hosted in the test's own thread so that a test can look into its kernel.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect } from 'vitest';
import { Desktop } from '../../host/desktop';
import { HeadlessDisplay } from '../../host/display';
import { locateProgram } from '../../host/programs/locate';
import { rectAt } from '../../runtime/common/raster/rect';
import { DESKTOP } from '../../runtime/common/state/window-table';
import { program } from '../support/command';
import { brokenInvariants } from './invariants';

/** Only a test that has already failed waits this long. */
export const PATIENCE = 180_000;

const KEYS = { shift: false, ctrl: false, alt: false };
const ON_AUDITOR = { x: 550, y: 30 };

export const programFile = (name) => fileURLToPath(new URL(`programs/${name}`, import.meta.url));

class LiveDesktop {
  output = '';
  written = 0;

  async open() {
    this.folder = mkdtempSync(join(tmpdir(), 'pmdesk-faults-'));
    const settings = { home: join(this.folder, 'home'), trace: false };
    this.desktop = new Desktop(new HeadlessDisplay(), settings);
    this.desktop.print = (_stream, text) => void (this.output += text);
    this.kernel = this.desktop.kernel;
  }

  async close() {
    await this.desktop.close();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  async until(what, isSo) {
    const limit = Date.now() + PATIENCE / 2;
    while (!(await isSo())) {
      if (Date.now() > limit) throw new Error(`Waited in vain for ${what}.\n${this.output}`);
      await sleep(10);
    }
  }

  start(name, args = []) {
    return this.desktop.start(locateProgram(name), { args });
  }

  /** Writes a program with this body, as `program` takes it, and gives its path. */
  write(body) {
    const path = join(this.folder, `culprit${++this.written}.js`);
    writeFileSync(path, program(body));
    return path;
  }

  /** Waits for a line that starts with `word`, and gives the rest of it. */
  async said(word, process) {
    const line = () => new RegExp(`^${word} ?(.*)\n`, 'm').exec(this.output);
    await this.until(`"${word}"`, () => line() || process.state !== 'running');
    expect(line(), this.output).not.toBeNull();
    return line()[1];
  }

  input(...events) {
    for (const event of events) this.kernel.handleInput({ ...KEYS, ...event });
  }

  click(at, button = 1) {
    this.input(...[true, false].map((down) => ({ type: 'button', button, down, ...at })));
  }

  press(key, code = key) {
    this.input(...[true, false].map((down) => ({ type: 'key', key, code, down })));
  }
}

/** The quote server with its table, and the auditor as one more client. */
class DemoStage extends LiveDesktop {
  clicks = 0;

  async open() {
    await super.open();
    this.demo = [this.start('quoteserver')];
    await this.desktop.settled(PATIENCE);
    this.demo.push(this.start('quotetable'));
    await this.desktop.settled(PATIENCE);
    this.demo.push((this.auditor = this.start(programFile('auditor.ts'))));
    await this.until('the first price', () => this.audit().received);
  }

  audit() {
    const { table, windows } = this.kernel;
    const frame = table.children(DESKTOP).find((hwnd) => table.process(hwnd) === this.auditor.pid);
    return JSON.parse(windows.descriptions.get(frame)?.text || '{}');
  }

  /** All prices that have been poked so far come back, and some more. */
  async expectNoLoss() {
    const { poked } = this.audit();
    const isOver = () => this.demo.some(({ state }) => state !== 'running') || this.audit().problem;
    await this.until('more prices', () => isOver() || this.audit().received > poked + 5);
    expect(
      this.demo.map(({ state }) => state),
      this.output,
    ).toEqual(['running', 'running', 'running']);
    expect(this.audit().problem).toBe('');
  }

  /**
   * A click reaches the auditor, a key follows it there, and its new colour reaches the screen.
   * With `mayRepeat`, the user clicks until a program that hangs has been found out.
   */
  async expectUsable(mayRepeat = false) {
    const before = this.audit();
    let clickedAt = -Infinity;
    await this.until('a click', () => {
      if (this.audit().clicks > before.clicks) return true;
      if (Date.now() - clickedAt < (mayRepeat ? 300 : Infinity)) return false;
      // Two in one place could make a double click, which activates nothing.
      this.click({ ...ON_AUDITOR, x: ON_AUDITOR.x + (++this.clicks % 2 ? -30 : 30) });
      clickedAt = Date.now();
    });
    this.press('a', 'KeyA');
    await this.until('a key', () => this.audit().keys > before.keys);
    await this.until('the new colour', async () => {
      const rect = rectAt(ON_AUDITOR.x, ON_AUDITOR.y, 1, 1);
      const { pixels } = await this.desktop.feed.capture({ surface: DESKTOP, rect });
      return pixels[0] === 0x800000 + this.audit().clicks;
    });
  }

  async expectUnharmed(mayRepeat = false) {
    await this.expectNoLoss();
    await this.expectUsable(mayRepeat);
    expect(brokenInvariants(this.kernel)).toEqual([]);
  }
}

function use(live) {
  beforeAll(() => live.open(), PATIENCE);
  afterAll(() => live.close(), PATIENCE);
  return live;
}

/** One desktop for all the tests of a file. */
export const useLiveDesktop = () => use(new LiveDesktop());

/** One desktop for all the tests of a file, with the demonstration on it. */
export const useDemo = () => use(new DemoStage());
