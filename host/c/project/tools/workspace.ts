// The files that a build would have made so far. None of them is ever written.

import type { Locator } from '../locator';
import type { Budget } from '../make/limits';
import { endingOf, fileNameOf, keyOf, withDefaultEnding } from '../names';
import type { Plan } from '../plan';
import type { ResourceScript, SourceUnit } from '../project';
import type { Family, System } from './compilers';

export interface CompiledUnit {
  unit: SourceUnit;
  family?: Family;
  system: System;
}

/** A program or a DLL that a makefile links. */
export interface Target extends Plan {
  family?: Family;
  system: System;
  /** The default target makes it. */
  isDefault: boolean;
}

export type Product =
  | { kind: 'text'; text: string }
  | { kind: 'copy'; path: string }
  | { kind: 'object'; compiled: CompiledUnit }
  | { kind: 'resources'; script: ResourceScript }
  | { kind: 'archive'; members: SourceUnit[] }
  | { kind: 'imports'; library: string }
  | { kind: 'linked'; target: Target };

export class Workspace {
  readonly environment = new Map<string, string>();
  /** The folders that files are copied from, to be found by sources and scripts. */
  readonly copiedFrom = new Set<string>();
  private readonly byPath = new Map<string, Product>();
  /** Makefiles and tools differ on the folder that a product goes to, so its name alone will do. */
  private readonly byName = new Map<string, Product>();

  constructor(
    public locator: Locator,
    readonly budget: Budget,
  ) {}

  private pathKey(name: string): string {
    return keyOf(`${this.locator.folder}/${name}`);
  }

  put(name: string, product: Product): void {
    this.byPath.set(this.pathKey(name), product);
    this.byName.set(keyOf(fileNameOf(name)), product);
  }

  get(name: string): Product | undefined {
    return this.byPath.get(this.pathKey(name)) ?? this.byName.get(keyOf(fileNameOf(name)));
  }

  /** The user's file of that name, or the one that would have been copied there. */
  find(name: string): string | undefined {
    const product = this.get(name);
    return product?.kind === 'copy' ? product.path : this.locator.strayFile(name);
  }

  read(name: string): string | undefined {
    const product = this.get(name);
    if (product?.kind === 'text') return product.text;
    const path = product?.kind === 'copy' ? product.path : this.locator.file(name);
    return path && this.budget.spend(this.locator.files.tree.readText(path));
  }

  write(name: string, text: string, isAppended = false): void {
    // What an earlier build left is not added to.
    const old = isAppended && this.get(name) ? (this.read(name) ?? '') : '';
    this.budget.checkLength(old.length + text.length);
    this.put(name, { kind: 'text', text: old + text });
  }

  copy(from: string, to: string): void {
    const path = this.locator.file(from);
    const product = this.get(from) ?? (path ? { kind: 'copy' as const, path } : undefined);
    const isFolder = !endingOf(to) && (/[\\/]$/.test(to) || this.locator.subfolder(to));
    if (product) this.put(isFolder ? `${to}/${fileNameOf(from)}` : to, product);
  }

  /** Puts the text of each `@FILE` in its place. */
  withResponseFiles(text: string, ending = '', depth = 0): string {
    return text.replace(/(?<![\w.])@("[^"]*"|[^\s,;]+)/g, (_, written: string) => {
      this.budget.checkNesting(depth, 'fileNesting', 'response files are');
      const name = written.replaceAll('"', '');
      const content = this.read(name) ?? this.read(withDefaultEnding(name, ending)) ?? '';
      const whole = this.withResponseFiles(content.trimEnd(), ending, depth + 1);
      this.budget.checkLength(whole.length);
      return this.budget.spend(whole);
    });
  }

  /** Those of the folders that are here, then those of `INCLUDE`, then the current one. */
  includeFolders(names: string[]): string[] {
    const all = [...names, ...(this.environment.get('INCLUDE') ?? '').split(';')];
    const found = all.flatMap((name) => (name.trim() && this.locator.subfolder(name.trim())) || []);
    return [...new Set([...found, this.locator.folder, ...this.copiedFrom])];
  }
}
