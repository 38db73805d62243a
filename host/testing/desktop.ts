// The steps that only the whole desktop has.

import { dump } from '../../runtime/kernel/dump';
import { locateProgram } from '../programs/locate';
import { UserError } from '../report';
import { everything, frameTitled } from '../script/find';
import { pressEvents, typeEvents } from '../script/keys';
import type { FilePath, TestDesktop, TestProgram, TestWindow } from './api';
import { Scope } from './scope';
import { pathOf } from './session';

/** How long a program may take to be compiled and to start, in ms. */
const START_LIMIT = 30_000;

export class DrivenDesktop extends Scope implements TestDesktop {
  get home(): string {
    return this.session.home;
  }

  get stdout(): string {
    return this.session.output.stdout;
  }

  get stderr(): string {
    return this.session.output.stderr;
  }

  start = (program: FilePath, args: string[] = []): Promise<TestProgram> => {
    const { session } = this;
    const { desktop } = session;
    return session.step('start', async () => {
      const file = locateProgram(pathOf(program));
      const built = file.isSource && (await desktop.builds.build(file, desktop.buildPrinter()));
      const process = desktop.start(
        file,
        { args },
        built ? Promise.resolve(built.loaded) : undefined,
      );
      await desktop.started(START_LIMIT);
      const result = () => {
        if (process.error === null) return process.exitCode ?? undefined;
        throw new UserError(`waitForExit: ${process.name} has crashed.\n${process.error}`);
      };
      return {
        waitForExit: () => session.until('waitForExit', result, `${process.name} still runs`),
        stop: () => desktop.stopProgram(process.pid),
      };
    });
  };

  waitForWindow = async (title: string): Promise<TestWindow> => {
    const { session } = this;
    const { kernel } = session.desktop;
    const look = () => frameTitled(kernel, everything(kernel), title) || undefined;
    const hwnd = await session.until('waitForWindow', look, `"${title}" is not on the screen`);
    const isGone = () => !kernel.table.isVisible(hwnd) || undefined;
    return Object.assign(new Scope(session, { hwnd, title }), {
      waitForClose: async () =>
        void (await session.until('waitForClose', isGone, `"${title}" is still on the screen`)),
    });
  };

  type = (text: string) => this.session.perform('type', { verb: 'keys', events: typeEvents(text) });

  press = async (...keys: string[]) => {
    const events = keys.flatMap((key) => {
      const chord = pressEvents(key);
      if (!chord) throw new UserError(`press: there is no key named ${key}`);
      return chord;
    });
    await this.session.perform('press', { verb: 'keys', events });
  };

  /** It works after a crash too, and tells of it. */
  dump = async () => {
    const { desktop, timeout } = this.session;
    await desktop.settled(timeout);
    return dump(desktop.kernel);
  };

  close = () => this.session.close();
}
