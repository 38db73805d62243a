import type { BrowserWindow, Rectangle } from 'electron';

/** A window is resized before it counts as maximized, so bounds must last this many ms to count. */
const REST = 250;

/**
 * Returns a function that gives the window's last bounds in its normal state. On Linux, Electron's
 * `getNormalBounds` misses what the user did before maximizing.
 */
export function followNormalBounds(window: BrowserWindow, initial: Rectangle): () => Rectangle {
  let [bounds, resting] = [initial, undefined as NodeJS.Timeout | undefined];
  const look = () =>
    !window.isDestroyed() && window.isNormal() ? (bounds = window.getBounds()) : bounds;
  const lookLater = () => {
    clearTimeout(resting);
    resting = setTimeout(look, REST);
  };
  window.on('resize', lookLater).on('move', lookLater);
  return look;
}
