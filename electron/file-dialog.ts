// The host's own file dialog.

import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { app, type BrowserWindow, dialog, type FileFilter, type OpenDialogOptions } from 'electron';
import type { PathRequest, ShellHost } from '../runtime/kernel/host';

const ALL = { name: 'All files', extensions: ['*'] };

const FILTERS: Record<PathRequest['kind'], FileFilter[]> = {
  program: [
    {
      name: 'Programs',
      extensions: ['exe', 'c', 'cpp', 'cxx', 'cc', 'mak']
        .flatMap((each) => [each, each.toUpperCase()])
        .concat('ts', 'js'),
    },
    ALL,
  ],
  icon: [{ name: 'Icons', extensions: ['ico', 'ICO', 'exe', 'EXE'] }, ALL],
  folder: [],
};

export class HostFileDialog {
  private lastFolder?: string;

  constructor(private readonly shell: ShellHost) {}

  /** Empty if the user cancels. */
  async choose(request: PathRequest, parent?: BrowserWindow): Promise<string> {
    const { title, kind } = request;
    const options: OpenDialogOptions = {
      title,
      defaultPath: this.startOf(request),
      filters: FILTERS[kind],
      properties: [kind === 'folder' ? 'openDirectory' : 'openFile'],
    };
    const { filePaths } = await (parent
      ? dialog.showOpenDialog(parent, options)
      : dialog.showOpenDialog(options));
    const [path = ''] = filePaths;
    if (path) this.lastFolder = kind === 'folder' ? path : dirname(path);
    return path;
  }

  /** From Electron 43 on, the system no longer remembers the last folder. */
  private startOf({ start }: PathRequest): string {
    const added = this.shell.settings.programs.at(-1);
    const known = [start, this.lastFolder, added && dirname(added.path)];
    return known.find((path) => path && existsSync(path)) ?? app.getPath('home');
  }
}
