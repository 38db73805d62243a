import {
  type BrowserWindow,
  type BrowserWindowConstructorOptions,
  MessageChannelMain,
  type MessagePortMain,
} from 'electron';
import { DROP_CHANNEL, PORT_NAME, type ToPage } from '../renderer/channel';
import type { InputEvent } from '../runtime/common/display/protocol';
import { validInput } from './validate';
import { createWindow } from './window';

export interface PageListener {
  input(event: InputEvent): void;
  /** The page has been loaded again, as after its process died, and shows nothing. */
  reloaded(): void;
}

/** In ms. Ctrl+C in a terminal ends the pages too, and then none should start again. */
const RELOAD_DELAY = 500;

type Answer = (pixels: Uint32Array | null) => void;

/** A window of the host, and the link to its renderer process. */
export class Page {
  readonly window: BrowserWindow;
  /** Resolves when the page first answers. */
  readonly loaded: Promise<void>;
  private port?: MessagePortMain;
  /** What was sent before then. */
  private early?: ToPage[] = [];
  private readonly answers: Answer[] = [];
  private onLoaded?: () => void;
  /** Chromium keeps one zoom for all pages of an origin, so a page that loads must not set another. */
  private static zoom = 1;

  constructor(
    options: BrowserWindowConstructorOptions,
    public listener?: PageListener,
  ) {
    const { webContents } = (this.window = createWindow(options));
    this.loaded = new Promise((resolve) => (this.onLoaded = resolve));
    webContents.on('did-finish-load', () => {
      const { port1, port2 } = new MessageChannelMain();
      webContents.setZoomFactor(Page.zoom);
      port1.on('message', ({ data }) => this.receive(port1, data));
      port1.start();
      webContents.postMessage(PORT_NAME, null, [port2]);
    });
    webContents.on('ipc-message', (_event, channel, data) => {
      const event = channel === DROP_CHANNEL ? validInput(data) : undefined;
      if (event?.type === 'drop') this.listener?.input(event);
    });
    webContents.on('render-process-gone', () => {
      if (!this.early) this.disconnect();
      setTimeout(() => this.window.isDestroyed() || webContents.reload(), RELOAD_DELAY);
    });
    this.window.on('closed', () => this.disconnect());
  }

  get isLoaded(): boolean {
    return !this.early;
  }

  /** Makes one of the page's pixels that many of the host's units. */
  setZoom(zoom: number): void {
    Page.zoom = zoom;
    const { webContents } = this.window;
    if (Math.abs(webContents.getZoomFactor() - zoom) > 1e-6) webContents.setZoomFactor(zoom);
  }

  private disconnect(): void {
    this.port = this.early = undefined;
    for (const answer of this.answers.splice(0)) answer(null);
  }

  /** A page's first message is its size, so it counts as connected once that is known. */
  private receive(port: MessagePortMain, data: unknown): void {
    const { input, shown } = Object(data) as Record<string, unknown>;
    const event = validInput(input);
    // Only the preload script may name files.
    if (event && event.type !== 'drop') this.listener?.input(event);
    if (this.port !== port) this.connect(port);
    else if (shown !== undefined)
      this.answers.shift()?.(shown instanceof Uint32Array ? shown : null);
  }

  private connect(port: MessagePortMain): void {
    const { early } = this;
    if (!early) this.disconnect();
    [this.port, this.early] = [port, undefined];
    for (const message of early ?? []) port.postMessage(message);
    if (early) this.onLoaded?.();
    else this.listener?.reloaded();
  }

  /** Resolves when the page has dealt with it, or is gone. */
  send(message: ToPage): Promise<Uint32Array | null> {
    return new Promise((resolve) => {
      if (!this.port && !this.early) return resolve(null);
      this.answers.push(resolve);
      this.port?.postMessage(message);
      this.early?.push(message);
    });
  }
}
