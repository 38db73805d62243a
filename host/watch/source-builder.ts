// Builds a watched program from its C sources.

import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { Builds, Loaded } from '../builds';
import { BuildError } from '../c/builder';
import type { BuildListener } from '../c/builder/protocol';
import { isOfFile, stampOf, type Stamps } from '../c/stamps';
import { isMakefile } from '../programs/c-sources';
import type { ProgramFile } from '../programs/locate';
import type { WatchedBuilder } from './builder';

function namesIn(path: string): string[] {
  try {
    return readdirSync(path);
  } catch {
    return [];
  }
}

/** A file without an ending, such as the program's own list of scores, is read in case it is a makefile. */
const sourcesAmong = (stamps: Stamps): string =>
  Object.entries(stamps)
    .filter(([path, stamp]) => isOfFile(stamp) && (extname(path) || isMakefile(path)))
    .sort()
    .join();

const hashOf = ({ built }: Loaded) =>
  built && createHash('sha256').update(readFileSync(built.image)).digest('hex');

export class SourceBuilder implements WatchedBuilder {
  /** A build is too dear to be tried without a cause. */
  readonly isDue = false;
  wasNeedless = false;
  private stamps: Stamps;
  /** The stamps of the sources and the hash of the code in the last build, if that succeeded. */
  private sources?: string;
  /** A build that failed may lack a file of any kind, so then all names in its folders count. */
  private namesAtFailure?: string;
  private description?: string;
  private readonly stopper = new AbortController();

  constructor(
    private readonly file: ProgramFile,
    private readonly builds: Builds,
    private readonly newPrinter: () => BuildListener,
  ) {
    this.stamps = { [file.path]: stampOf(file.path) };
  }

  async build(): Promise<Loaded> {
    this.stamps = Object.fromEntries(Object.keys(this.stamps).map((path) => [path, stampOf(path)]));
    try {
      const { loaded, stamps } = await this.builds.build(this.file, this.listener(), this.stopper);
      const sources = `${sourcesAmong(stamps)} ${hashOf(loaded)}`;
      this.wasNeedless = sources === this.sources;
      [this.stamps, this.sources, this.namesAtFailure] = [stamps, sources, undefined];
      return loaded;
    } catch (error) {
      if (error instanceof BuildError) this.stamps = { ...this.stamps, ...error.stamps };
      [this.sources, this.namesAtFailure] = [undefined, this.allNames()];
      throw error;
    }
  }

  look(): { now: string; built: string } {
    const { stamps, namesAtFailure } = this;
    const names = namesAtFailure === undefined ? undefined : this.allNames();
    return {
      now: [...Object.keys(stamps).map(stampOf), names].join(),
      built: [...Object.values(stamps), namesAtFailure].join(),
    };
  }

  stop(): void {
    this.stopper.abort();
  }

  private allNames(): string {
    return Object.keys(this.stamps).flatMap(namesIn).join('/');
  }

  /** It does not say again which parts were chosen. */
  private listener(): BuildListener {
    const printer = this.newPrinter();
    return {
      ...printer,
      chosen: (description) => {
        if (description !== this.description) printer.chosen(description);
        this.description = description;
      },
    };
  }
}
