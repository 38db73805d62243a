// What the program's own objects define and need, and how OS/2's linkers would have matched them.

import { readFileSync } from 'node:fs';
import { UserError } from '../../report';
import { shownPath } from '../problems';
import type { Export, Module } from '../project/project';
import { Elf, type ElfSymbol } from './elf';
import { findByName, plainName } from './names';

/** A compiled source. */
export interface ObjectFile {
  source: string;
  path: string;
}

interface Definition extends ElfSymbol {
  source: string;
}

export class OwnSymbols {
  readonly defined: Definition[];

  constructor(objects: ObjectFile[]) {
    this.defined = objects.flatMap(({ source, path }) =>
      new Elf(readFileSync(path)).symbols
        .filter(({ isDefined, binding }) => isDefined && binding !== 'local')
        .map((symbol) => ({ ...symbol, source })),
    );
  }

  find(name: string): string | undefined {
    return findByName(this.defined, name, (each) => each.name)?.name;
  }

  /** Borland's and Watcom's linkers only warned of these, and took the first. */
  duplicates(): string[] {
    const firsts = new Map<string, string>();
    return this.defined.flatMap(({ name, source, binding, isCommon }) => {
      if (binding === 'weak' || isCommon) return [];
      const first = firsts.get(name);
      if (first === undefined) firsts.set(name, source);
      if (first === undefined) return [];
      const both = `${plainName(name)} is defined both in ${shownPath(first)} and in ${shownPath(source)}.`;
      if (name === 'main') throw new UserError(`${both} A program has only one.`);
      return `${both} The first counts.`;
    });
  }

  /** Those of the .DEF file and those marked `_Export`, each with its true symbol and an ordinal. */
  exportsOf({ exports, fileName }: Module): Required<Export>[] {
    const listed = exports.map((each) => {
      const symbol = this.find(each.symbol);
      if (symbol) return { ...each, symbol };
      throw new UserError(`${fileName} is to export ${each.symbol}, which no source defines.`);
    });
    const marked = this.defined
      .filter(({ name, isProtected }) => isProtected && !listed.some((e) => e.symbol === name))
      .map(({ name }): Export => ({ name, symbol: name }));
    const taken = new Set(listed.map(({ ordinal }) => ordinal));
    let next = 0;
    const freeOrdinal = () => {
      do next++;
      while (taken.has(next));
      return next;
    };
    return [...listed, ...marked].map((each) => ({
      ...each,
      ordinal: each.ordinal ?? freeOrdinal(),
    }));
  }
}
