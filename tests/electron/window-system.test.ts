import { expect, it, vi } from 'vitest';
import { seamlessSupport } from '../../electron/seamless/window-system';

const WAYLAND = { XDG_SESSION_TYPE: 'wayland', DISPLAY: ':0' };

it.each([
  ['linux', WAYLAND, 'wayland', 'onX11'],
  ['linux', WAYLAND, '', 'onX11'],
  ['linux', WAYLAND, 'x11', 'ready'],
  ['linux', { XDG_SESSION_TYPE: 'wayland' }, 'auto', 'none'],
  ['linux', { XDG_SESSION_TYPE: 'x11', DISPLAY: ':0' }, '', 'ready'],
  ['darwin', WAYLAND, '', 'ready'],
  ['win32', {}, '', 'ready'],
])('seamless mode on %s with %j and the platform "%s" is %s', (platform, env, chosen, support) => {
  expect(seamlessSupport(platform, env, chosen)).toBe(support);
});

it("gives the sides of an outline none of Windows's thick frame", async () => {
  const made = [];
  vi.doMock('electron', () => ({
    BrowserWindow: class {
      constructor(options) {
        made.push(options);
      }
      setBounds() {}
      isVisible = () => true;
    },
  }));
  const { Outline } = await import('../../electron/seamless/outline');
  vi.doUnmock('electron');
  new Outline().show([{ x: 0, y: 0, width: 100, height: 2 }]);
  expect(made).toMatchObject([{ frame: false, thickFrame: false, height: 2 }]);
});
