// What the names on a tool's command line stand for, whether or not a command has made them.

import { type Definition, readDefinition } from '../definition';
import { languageOf, SOURCE_ENDINGS, withoutEnding } from '../names';
import { plainScript, plainUnit } from '../plan';
import type { ResourceScript } from '../project';
import type { CompiledUnit, Workspace } from './workspace';

export class Inputs {
  lastCompiled?: CompiledUnit;

  constructor(private readonly space: Workspace) {}

  source(stem: string): string | undefined {
    const names = SOURCE_ENDINGS.map((ending) => stem + ending);
    const first = (find: (name: string) => string | undefined) => names.map(find).find(Boolean);
    return first((name) => this.space.locator.file(name)) ?? first((name) => this.space.find(name));
  }

  /** An object that no command makes is compiled like the one before it. */
  object(name: string): CompiledUnit | undefined {
    const product = this.space.get(name) ?? this.space.get(`${withoutEnding(name)}.o`);
    if (product?.kind === 'object') return product.compiled;
    const path = this.source(withoutEnding(name));
    if (!path) return undefined;
    const model = this.lastCompiled ?? { unit: plainUnit(path), system: 'unknown' };
    const includeFolders = this.space.includeFolders([]);
    const unit = this.lastCompiled ? model.unit : { ...model.unit, includeFolders };
    return { ...model, unit: { ...unit, path, language: languageOf(path) } };
  }

  resources(name: string): ResourceScript | undefined {
    const product = this.space.get(name);
    if (product?.kind === 'resources') return product.script;
    const path = this.space.find(`${withoutEnding(name)}.rc`) ?? this.space.find(name);
    if (!path) return undefined;
    return { ...plainScript(path), includeFolders: this.space.includeFolders([]) };
  }

  definition(name: string): Definition | undefined {
    const { space } = this;
    const product = space.get(name);
    if (product?.kind === 'text')
      return readDefinition(product.text, `${space.budget.place}: ${name}`);
    const path = space.find(name);
    return path ? readDefinition(space.locator.files.tree.readText(path), path) : undefined;
  }
}
