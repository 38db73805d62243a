// Loads a watched port or executable.

import { existsSync } from 'node:fs';
import type { Clock, Compiled } from '../../runtime/kernel/host';
import { stampOf } from '../c/stamps';
import { holdsIds, writeIdTypes } from '../programs/id-types';
import { loadProgram } from '../programs/load';
import { isExecutable, type ProgramFile } from '../programs/locate';
import { reportError } from '../report';
import { findResourceFile } from '../resource-files';
import type { WatchedBuilder } from './builder';
import { TypeChecker } from './type-checker';

/** A build that failed may lack a file whose name nobody knows, so it is tried again this often. */
const RETRY_INTERVAL = 1000;

export class FileBuilder implements WatchedBuilder {
  /** Each file as it was just before it was read, so that a change during a build is not missed. */
  private stamps = new Map<string, string>();
  private resourceFile?: string;
  private failedAt = Infinity;
  private readonly types?: TypeChecker;

  constructor(
    private readonly file: ProgramFile,
    private readonly clock: Clock,
    say: (text: string) => void,
  ) {
    if (/\.[cm]?ts$/i.test(file.path)) this.types = new TypeChecker(file.path, say);
  }

  get isDue(): boolean {
    return this.clock.now() > this.failedAt + RETRY_INTERVAL;
  }

  async build(): Promise<Compiled> {
    const { file } = this;
    const stamps = new Map<string, string>([[file.path, stampOf(file.path)]]);
    this.stamps = stamps;
    this.resourceFile = this.findResources();
    try {
      const loaded = await loadProgram(
        file,
        (path) => stamps.has(path) || stamps.set(path, stampOf(path)),
      );
      this.failedAt = Infinity;
      this.refreshIdTypes();
      this.types?.check();
      return loaded;
    } catch (error) {
      this.failedAt = this.clock.now();
      this.refreshIdTypes(() => undefined);
      throw error;
    }
  }

  look(): { now: string; built: string } {
    return {
      now: [...[...this.stamps.keys()].map(stampOf), this.findResources()].join(),
      built: [...this.stamps.values(), this.resourceFile].join(),
    };
  }

  stop(): void {
    this.types?.stop();
  }

  /** Only declarations that are there already are kept current. */
  private refreshIdTypes(complain: (error: unknown) => unknown = reportError): void {
    for (const path of this.stamps.keys()) {
      try {
        if (holdsIds(path) && existsSync(`${path}.d.ts`)) writeIdTypes(path);
      } catch (error) {
        complain(error);
      }
    }
  }

  private findResources(): string | undefined {
    return isExecutable(this.file) ? undefined : findResourceFile(this.file.path);
  }
}
