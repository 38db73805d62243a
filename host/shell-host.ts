// The host's part in the shell: the saved settings, and what only a real window can do.

import { join } from 'node:path';
import type { PID } from '../runtime/common/abi/types';
import {
  checkedSettings,
  DEFAULT_SETTINGS,
  type Settings,
  systemColorsOf,
} from '../runtime/common/state/settings';
import type { PathRequest, ShellHost } from '../runtime/kernel/host';
import type { Kernel } from '../runtime/kernel/kernel';
import { Shell } from '../runtime/kernel/shell/shell';
import { describeError } from './report';
import { SavedJson } from './saved-json';
import type { Shutdown } from './shutdown';

export class DesktopShell implements ShellHost {
  settings = DEFAULT_SETTINGS;
  isSeamless = false;
  choosePath?: (request: PathRequest, done: (path: string) => void) => void;
  /** Each is called after a change, with the settings as they were. */
  readonly watchers: ((old: Settings) => unknown)[] = [];
  private readonly file: SavedJson<Settings>;

  constructor(
    private readonly kernel: Kernel,
    private readonly shutdown: Shutdown,
    home: string,
  ) {
    this.file = new SavedJson(join(home, 'desktop.json'), checkedSettings, (text) =>
      this.report(text),
    );
    try {
      this.apply(this.file.read());
    } catch (error) {
      this.report(`The settings could not be read: ${describeError(error)}`);
    }
  }

  get lateProgram(): PID {
    return this.shutdown.late;
  }

  shutDown(): void {
    this.shutdown.request();
  }

  cancelShutDown(): void {
    this.shutdown.cancel();
  }

  report(text: string): void {
    process.stderr.write(`pmdesk: ${text}\n`);
    this.kernel.service(Shell).announce({ kind: 'notice', text });
  }

  change(change: Partial<Settings>): string | undefined {
    try {
      this.apply(this.file.change(change));
    } catch (error) {
      return describeError(error);
    }
  }

  private apply(settings: Settings): void {
    const old = this.settings;
    this.settings = settings;
    if (settings.desktopColor !== old.desktopColor || settings.titleColor !== old.titleColor)
      this.kernel.screen.setColors(systemColorsOf(settings));
    for (const watcher of this.watchers) watcher(old);
  }
}
