// Finds the names that a program takes from pmdesk's modules, and that those lack. They are
// undefined when it runs, which a flag or a message number hides as 0.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { closest, distance } from 'fastest-levenshtein';
import { DIST } from '../paths';
import { sourceFinder } from './source-map';

/** The build writes it: the names that each entry point exports. */
export const EXPORTS_FILE = 'exports.json';

const MAX_TYPO = 2;
const REQUIRE = String.raw`require\("pmdesk/\w+"\)`;
const NAME = String.raw`[\w$]+`;

interface Use {
  module: string;
  name: string;
  /** Where in the code. */
  at: number;
}

let exported: Record<string, Set<string> | undefined> | undefined;

function exportsOf(module: string): Set<string> | undefined {
  exported ??= JSON.parse(readFileSync(join(DIST, EXPORTS_FILE), 'utf8'), (_key, value: unknown) =>
    Array.isArray(value) ? new Set(value) : value,
  ) as Record<string, Set<string>>;
  return exported[module];
}

/** esbuild has made each import a variable of a unique name, and each use a property of that. */
function* usesIn(code: string): Iterable<Use> {
  const modules = new Map<string, string>();
  const bindings = new RegExp(
    String.raw`(?<![\w$])(${NAME}) = (?:__toESM\()?(${REQUIRE})(?![.[])`,
    'g',
  );
  const moduleOf = (source: string) => modules.get(source) ?? /"(.*)"/.exec(source)?.[1] ?? '';
  for (const [, variable, source] of code.matchAll(bindings))
    modules.set(variable, moduleOf(source));
  const source = [...[...modules.keys()].map((each) => each.replaceAll('$', '\\$')), REQUIRE].join(
    '|',
  );

  const properties = new RegExp(
    String.raw`(?<![\w$]|[^.]\.)(${source})(?:\??\.(${NAME})|\["(${NAME})"\])`,
    'g',
  );
  for (const { 1: from, 2: dotted, 3: quoted, index } of code.matchAll(properties))
    yield { module: moduleOf(from), name: dotted ?? quoted, at: index };

  const patterns = new RegExp(String.raw`(?<=\{)([^{}]*)\} = (${source})(?=[;,)])`, 'g');
  for (const { 1: list, 2: from, index } of code.matchAll(patterns))
    for (const key of list.matchAll(new RegExp(String.raw`(?<=^\s*|,\s*)${NAME}`, 'g')))
      yield { module: moduleOf(from), name: key[0], at: index + key.index };
}

function complaintAbout({ module, name }: Use): string {
  const known = [...(exportsOf(module) ?? [])];
  const guess =
    known.find((each) => each.toLowerCase() === name.toLowerCase()) ?? closest(name, known);
  const isNear = distance(name.toLowerCase(), guess.toLowerCase()) <= MAX_TYPO;
  return `${module} has no export named ${name}.${isNear ? ` Did you mean ${guess}?` : ''}`;
}

/** A line for the first use of each such name, with its file and line. `code` is compiled from `path`. */
export function unknownExportsIn(code: string, path: string): string[] {
  const unknown = [...usesIn(code)].filter(
    ({ module, name }) =>
      name !== 'default' && !(name in Object.prototype) && exportsOf(module)?.has(name) === false,
  );
  const find = unknown.length ? sourceFinder(code, path) : undefined;
  const complaints = new Map<string, string>();
  for (const use of unknown.sort((a, b) => a.at - b.at)) {
    if (complaints.has(use.name)) continue;
    const lines = code.slice(0, use.at).split('\n');
    const place = find?.(lines.length - 1, lines[lines.length - 1].length);
    if (place?.isExact) complaints.set(use.name, `${place.text}: ${complaintAbout(use)}`);
  }
  return [...complaints.values()];
}
