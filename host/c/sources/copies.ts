// clang reads copies of the user's files: in code page 850, with plain line ends, and with each
// `#include` leading to another copy. Every line keeps its number.

import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { encodeText, fitsCodepage } from '../../../runtime/common/base/codepage';
import { UserError } from '../../report';
import { type Problem, shownPath } from '../problems';
import type { SourceUnit } from '../project/project';
import type { SourceTree } from '../source-tree';
import { dialectEdits } from './dialect';
import { type Header, IncludeSearch } from './includes';
import { paddingEdits } from './padding';
import { applyEdits, codeOf, type Edit, editsFor, lineOf, literalsOf } from './text';

const MAX_FILES = 2000;
// Each looks ahead first, since looking behind from every blank of a long literal would take minutes.
const INCLUDE = /(?=\S)(?<=^[ \t]*#[ \t]*include[ \t]*)(?:"[^"\n]*"|<[^>\n]*>|\w+)/gm;
const HEADER_MACRO = /(?=\S)(?<=^[ \t]*#[ \t]*define[ \t]+(\w+)[ \t]+)(?:"[^"\n]*"|<[^>\n]*>)/gm;
/** What follows a Ctrl+Z at the start of a line is left over from an earlier, longer file. */
const END_MARK = /(?<=^|\n)\cZ[^]*/;

export interface Copy {
  /** The user's file. */
  path: string;
  /** That file from the project's folder, which is what `__FILE__` and stacks call it. */
  name: string;
  original: string;
  text: string;
}

/** Of a source and all that it includes. */
export class Copies {
  /** The source comes first. */
  readonly files: Copy[] = [];
  readonly warnings: Problem[] = [];
  /** Declarations that come before the source. */
  readonly prelude = new Set<string>();
  /** The program has these names for itself, so the system's headers get others. */
  readonly hiddenNames = new Set<string>();
  /** The system's headers that the files name. */
  readonly systemNames: string[] = [];
  private readonly search: IncludeSearch;

  constructor(
    unit: SourceUnit,
    private readonly tree: SourceTree,
    private readonly folder: string,
    systemFolders: string[],
  ) {
    const folders = [...unit.includeFolders, dirname(unit.path)];
    this.search = new IncludeSearch(tree, folders, systemFolders, folder);
    this.add(unit.path);
    // The list grows meanwhile.
    for (const file of this.files) this.prepare(file);
  }

  private add(path: string): number {
    const known = this.files.findIndex((file) => file.path === path);
    if (known >= 0) return known;
    if (this.files.length >= MAX_FILES)
      throw new UserError(
        `${shownPath(this.files[0].path)} includes more than ${MAX_FILES} files.`,
      );
    const original = this.tree.readText(path).replace(END_MARK, '');
    const name = relative(this.folder, path).replaceAll(sep, '/');
    return this.files.push({ path, name, original, text: original }) - 1;
  }

  private nameOfCopy(header: Header): string {
    if ('path' in header) return `"${this.add(header.path)}.copy"`;
    if (!this.systemNames.includes(header.systemName)) this.systemNames.push(header.systemName);
    return `"${this.systemNames.indexOf(header.systemName)}.system"`;
  }

  private prepare(file: Copy): void {
    const { original, path } = file;
    const code = codeOf(original);
    const redirect = ({ index, 0: found }: RegExpExecArray) => {
      const header = this.search.find(original.slice(index, index + found.length), path);
      return header && this.nameOfCopy(header);
    };
    const isIncluded = (macro: string) =>
      this.files.some((each) => new RegExp(`#[ \t]*include[ \t]+${macro}\\b`).test(each.original));
    const edits: Edit[] = [
      ...editsFor(code, INCLUDE, (match) => (/^\w/.test(match[0]) ? undefined : redirect(match))),
      ...editsFor(code, HEADER_MACRO, (match) =>
        isIncluded(match[1]) ? redirect(match) : undefined,
      ),
      ...dialectEdits(original, code),
      ...paddingEdits(code),
    ];
    file.text = applyEdits(original, edits);
    const unfit = fitsCodepage(original, 850)
      ? undefined
      : literalsOf(original).find(([literal]) => !fitsCodepage(literal, 850));
    if (unfit) {
      const text = 'code page 850 lacks a character of this text, which becomes "?".';
      this.warnings.push({ path, line: lineOf(original, unfit.index), text });
    }
  }

  /** The system's structs keep their layout under the program's packing. */
  private wrapperOf(systemName: string): string[] {
    const hidden = [...this.hiddenNames];
    return [
      ...hidden.flatMap((name) => [
        `#pragma push_macro("${name}")`,
        `#define ${name} ${name}_of_system`,
      ]),
      '#pragma pack(push, 8)',
      `#include <${systemName}>`,
      '#pragma pack(pop)',
      ...hidden.map((name) => `#pragma pop_macro("${name}")`),
    ];
  }

  /** By their names in the folder where clang reads them. */
  contents(): Map<string, Uint8Array> {
    const bytesOf = (lines: string[]) => Buffer.from(`${lines.join('\n')}\n`);
    const contents = new Map<string, Uint8Array>();
    this.files.forEach(({ name, text }, index) => {
      const head = [`#line 1 ${JSON.stringify(name)}`];
      contents.set(`${index}.copy`, Buffer.concat([bytesOf(head), encodeText(`${text}\n\n`)]));
    });
    this.systemNames.forEach((name, index) => {
      contents.set(`${index}.system`, bytesOf(this.wrapperOf(name)));
    });
    return contents.set('prelude', bytesOf([...this.prelude]));
  }

  /** Returns the arguments with which clang compiles the source there. */
  async writeTo(folder: string): Promise<string[]> {
    await mkdir(folder, { recursive: true });
    await Promise.all(
      [...this.contents()].map(([name, data]) => writeFile(join(folder, name), data)),
    );
    return ['-include', 'prelude', '-c', '0.copy'];
  }
}
