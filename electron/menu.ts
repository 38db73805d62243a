// The application menu. Its only keys are those that programs do not miss.

import { app, type BaseWindow, Menu, type MenuItemConstructorOptions } from 'electron';
import type { Desktop } from '../host/desktop';
import { pressEvents } from '../host/script/keys';
import { version } from '../package.json';
import { MAX_SCALE } from '../runtime/common/state/settings';
import { Shell, type ShellCommand } from '../runtime/kernel/shell/shell';

const IS_MAC = process.platform === 'darwin';

const toggleFullScreen = (window?: BaseWindow | null) =>
  window?.setFullScreen(!window.isFullScreen());

function templateFor({ kernel, shell }: Desktop): MenuItemConstructorOptions[] {
  const command = (label: string, name: ShellCommand): MenuItemConstructorOptions => ({
    label,
    click() {
      kernel.service(Shell).command(name);
      kernel.settle();
    },
  });
  // The page leaves the Command key alone, so these press PM's keys for it.
  const editing = (label: string, letter: string, keys: string): MenuItemConstructorOptions => ({
    label,
    accelerator: IS_MAC ? `Command+${letter}` : undefined,
    click: () => pressEvents(keys)?.forEach((event) => kernel.handleInput(event)),
  });
  const sizes = Array.from({ length: MAX_SCALE + 1 }, (_, scale): MenuItemConstructorOptions => ({
    label: scale ? `Size ${100 * scale}%` : 'Automatic Size',
    type: 'radio',
    checked: shell.settings.scale === scale,
    click() {
      const failure = shell.change({ scale });
      if (failure) shell.report(`The settings could not be saved: ${failure}`);
      kernel.settle();
    },
  }));
  const separator = { type: 'separator' } as const;
  const fullScreen: MenuItemConstructorOptions = {
    label: 'Full Screen',
    accelerator: IS_MAC ? 'Control+Command+F' : 'F11',
    enabled: !shell.isSeamless,
    click: (_item, window) => toggleFullScreen(window),
  };
  return [
    ...(IS_MAC ? [{ role: 'appMenu' } as const] : []),
    {
      label: 'File',
      submenu: [
        command('Launcher', 'launcher'),
        command('Add Program…', 'add'),
        command('Settings…', 'settings'),
        ...(IS_MAC ? [] : [separator, { label: 'Quit', click: () => shell.shutDown() }]),
      ],
    },
    {
      label: 'Edit',
      submenu: [
        editing('Cut', 'X', 'Shift+Delete'),
        editing('Copy', 'C', 'Ctrl+Insert'),
        editing('Paste', 'V', 'Shift+Insert'),
      ],
    },
    { label: 'View', submenu: [fullScreen, separator, ...sizes] },
    {
      label: 'Window',
      submenu: [
        command('Window List', 'windowList'),
        command('Tile', 'tile'),
        command('Cascade', 'cascade'),
      ],
    },
    { label: 'Help', submenu: [{ label: 'About pmdesk', role: 'about' }] },
  ];
}

export function installMenu(desktop: Desktop): void {
  const { shell } = desktop;
  // Elsewhere than on macOS the menu is part of a window, and a frame has no room for it.
  if (shell.isSeamless && !IS_MAC) return Menu.setApplicationMenu(null);
  const install = () => Menu.setApplicationMenu(Menu.buildFromTemplate(templateFor(desktop)));
  app.setAboutPanelOptions({ applicationName: 'pmdesk', applicationVersion: version });
  shell.watchers.push((old) => old.scale !== shell.settings.scale && install());
  install();

  // The page takes every key, so the menu would never see this one.
  app.on('browser-window-created', (_event, window) =>
    window.webContents.on(
      'before-input-event',
      (event, { type, key, shift, control, alt, isAutoRepeat }) => {
        if (IS_MAC || key !== 'F11' || shift || control || alt) return;
        event.preventDefault();
        if (type === 'keyDown' && !isAutoRepeat) toggleFullScreen(window);
      },
    ),
  );
}
