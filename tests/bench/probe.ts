// Electron's main script in a benchmark. It runs the real one, or opens an empty window, and answers
// questions about the whole application.

import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { app, BrowserWindow, Menu, type NativeImage } from 'electron';
import { optionsFromEnvironment } from '../../host/run-options';
import { DEFAULT_SCREEN } from '../../runtime/common/state/system-defaults';
import { liveBytes } from './heap';

const EMPTY_PAGE = 'data:text/html,<body style="background: linear-gradient(white, gray)">';

/** Runs in the page. It resolves when the pixels that follow the next press are on the canvas. */
const WATCH_CLICK = `new Promise((resolve) => addEventListener('pointerdown', ({ timeStamp }) => {
  const { prototype } = CanvasRenderingContext2D, { putImageData } = prototype;
  prototype.putImageData = function (...args) {
    (prototype.putImageData = putImageData).apply(this, args);
    resolve(performance.now() - timeStamp);
  };
}, { once: true, capture: true }))`;

function hasContent(frame: NativeImage): boolean {
  const pixels = new Uint32Array(new Uint8Array(frame.toBitmap()).buffer);
  const colors = new Set<number>();
  for (let i = 0; i < pixels.length && colors.size < 4; i += 7) colors.add(pixels[i]);
  return colors.size === 4;
}

const firstFrame = new Promise<number>((resolve) => {
  app.once('browser-window-created', (_event, { webContents }) => {
    webContents.once('dom-ready', () =>
      webContents.beginFrameSubscription((frame) => {
        const time = Date.now();
        if (!hasContent(frame)) return;
        setImmediate(() => webContents.endFrameSubscription());
        resolve(time);
      }),
    );
  });
});

/** `y` counts from the bottom. */
async function click(x: number, y: number): Promise<number> {
  const [window] = BrowserWindow.getAllWindows();
  const { webContents } = window;
  const at = { x, y: window.getContentSize()[1] - y, button: 'left', clickCount: 1 } as const;
  const latency = webContents.executeJavaScript(WATCH_CLICK);
  // The click falls anywhere within a frame.
  await sleep(40 + 17 * Math.random());
  webContents.sendInputEvent({ type: 'mouseDown', ...at });
  await latency;
  webContents.sendInputEvent({ type: 'mouseUp', ...at });
  await sleep(40);
  return latency;
}

const QUESTIONS = {
  firstFrame: () => firstFrame,
  pids: () => app.getAppMetrics().map(({ pid }) => pid),
  click,
  liveBytes,
  residentBytes: () => process.memoryUsage.rss(),
};

process.on('message', async ([name, ...args]) => process.send?.(await QUESTIONS[name](...args)));
process.on('disconnect', () => app.exit());

const { programs, home } = optionsFromEnvironment();
if (programs.length) createRequire(__filename)('./electron-main.js');
else {
  app.setPath('userData', join(home, 'electron'));
  Menu.setApplicationMenu(null);
  void app.whenReady().then(() => new BrowserWindow(DEFAULT_SCREEN).loadURL(EMPTY_PAGE));
}
