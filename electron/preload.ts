// Hands the page its message port, and the page gets nothing else. Dropped files are reported from
// here, out of the page's reach, so that it can neither learn nor make up a path.

import { ipcRenderer, webUtils } from 'electron';
import { DROP_CHANNEL, PORT_NAME } from '../renderer/channel';
import type { InputEvent } from '../runtime/common/display/protocol';

interface DragEvent {
  isTrusted: boolean;
  clientX: number;
  clientY: number;
  shiftKey: boolean;
  ctrlKey: boolean;
  altKey: boolean;
  /** Before Electron 32, a file has its path on it. */
  dataTransfer: { files: Iterable<File & { path?: string }> } | null;
  preventDefault(): void;
}

declare const window: {
  innerHeight: number;
  postMessage(message: string, origin: string, ports: unknown[]): void;
  addEventListener(type: 'dragover' | 'drop', listener: (event: DragEvent) => void): void;
};

ipcRenderer.once(PORT_NAME, ({ ports }) => window.postMessage(PORT_NAME, '*', ports));

window.addEventListener('dragover', (event) => event.preventDefault());
window.addEventListener('drop', (event) => {
  event.preventDefault();
  const files = event.isTrusted ? [...(event.dataTransfer?.files ?? [])] : [];
  const paths = files.map((file) => file.path ?? webUtils.getPathForFile(file)).filter(Boolean);
  const drop: InputEvent = {
    type: 'drop',
    paths,
    x: Math.floor(event.clientX),
    y: window.innerHeight - 1 - Math.floor(event.clientY),
    shift: event.shiftKey,
    ctrl: event.ctrlKey,
    alt: event.altKey,
  };
  if (paths.length) ipcRenderer.send(DROP_CHANNEL, drop);
});
