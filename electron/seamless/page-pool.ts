// Pages that are loaded ahead of need, since starting a renderer takes longer than a menu may.

import type { BrowserWindowConstructorOptions } from 'electron';
import { Page } from '../page';
import { BARE_WINDOW } from './window-system';

const OPTIONS: Record<'frame' | 'popUp', BrowserWindowConstructorOptions> = {
  frame: { ...BARE_WINDOW, backgroundColor: '#cccccc' },
  popUp: {
    ...BARE_WINDOW,
    focusable: false,
    skipTaskbar: true,
    transparent: true,
    hasShadow: false,
  },
};

const MAX_SPARE = 3;
/** A spare is loaded this many ms after one was taken, so as not to slow that one down. */
const REFILL_DELAY = 400;

export class PagePool {
  private readonly spare: Page[] = [];

  constructor(private readonly kind: keyof typeof OPTIONS) {
    this.refill();
  }

  private refill(): void {
    if (!this.spare.length) this.spare.push(new Page(OPTIONS[this.kind]));
  }

  async ready(): Promise<void> {
    await this.spare.at(0)?.loaded;
  }

  take(): Page {
    setTimeout(() => this.refill(), REFILL_DELAY);
    return this.spare.shift() ?? new Page(OPTIONS[this.kind]);
  }

  /** Only a pop-up's page serves again: the host remembers too much about a frame's window. */
  giveBack(page: Page): void {
    page.listener = undefined;
    if (this.kind === 'frame' || this.spare.length >= MAX_SPARE) return page.window.destroy();
    page.window.hide();
    this.spare.unshift(page);
  }
}
