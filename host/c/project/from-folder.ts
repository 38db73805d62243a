// The parts of a program that has no makefile.

import { basename, dirname } from 'node:path';
import { type Definition, emptyDefinition, readDefinition } from './definition';
import type { Files } from './files';
import { commonStartOf, stemOf } from './names';
import { neededSources } from './needed-sources';
import { emptyPlan, plainScript, plainUnit, type Plan } from './plan';
import type { Export } from './project';

export const definitionIn = (files: Files, path: string): Definition =>
  readDefinition(files.tree.readText(path), path);

/** The scripts of a folder that no other includes. */
function mainScripts(files: Files, folder: string): string[] {
  const scripts = files.withEnding(folder, '.rc');
  const lines = scripts.flatMap(
    (path) => files.tree.readText(path).match(/^[ \t]*(#\s*|rc)include.*/gim) ?? [],
  );
  const included = lines
    .join(' ')
    .toLowerCase()
    .split(/[\s"<>\\/]+/);
  return scripts.filter((path) => !included.includes(basename(path).toLowerCase()));
}

/**
 * The one of `paths` that is named like the first of `stems` that has one. Failing that, the only
 * one that is not named like another program of the folder, or the one whose name begins most alike.
 */
function matching(files: Files, paths: string[], stems: string[]): string | undefined {
  const named = stems.flatMap((stem) => paths.filter((path) => stemOf(path) === stem));
  if (named.length > 0 || paths.length === 0) return named[0];
  const programs = files.sourcesIn(dirname(paths[0])).filter((path) => files.hasMain(path));
  const free = paths.filter((path) => !programs.some((main) => stemOf(main) === stemOf(path)));
  if (free.length === 1) return free[0];
  const likeness = (path: string) => commonStartOf(path, stems[0]);
  const [first, second] = free.sort((a, b) => likeness(b) - likeness(a));
  return first && likeness(first) > Math.max(1, likeness(second)) ? first : undefined;
}

function findScript(files: Files, folder: string, stems: string[]): string | undefined {
  return (
    matching(files, mainScripts(files, folder), stems) ??
    matching(files, files.withEnding(folder, '.res'), stems)
  );
}

function findHelp(files: Files, folder: string, stems: string[]): string[] {
  return files.withEnding(folder, '.ipf').filter((path) => stems.includes(stemOf(path)));
}

/** A header in another folder, such as `..\COMMON\ABOUT.H`, has its source beside it. */
function sourcesOfHeaders(files: Files, main: string): string[] {
  return files
    .includedBy(main)
    .filter((header) => dirname(header) !== dirname(main))
    .flatMap((header) =>
      files.sourcesIn(dirname(header)).filter((path) => stemOf(path) === stemOf(header)),
    );
}

/** The DLLs of the main file's folder of which it names an export. */
function librariesUsedBy(files: Files, main: string): Plan[] {
  const { mentions, definitions } = files.outline(main);
  const isUsed = ({ symbol }: Export) => mentions.has(symbol) && !definitions.has(symbol);
  return files
    .withEnding(dirname(main), '.def')
    .flatMap((path) => libraryFromFolder(files, dirname(main), stemOf(path)) ?? [])
    .filter(({ definition }) => definition.exports.some(isUsed));
}

export function planFromFolder(files: Files, main: string): Plan {
  const folder = dirname(main);
  const libraries = librariesUsedBy(files, main);
  const taken = [main, ...libraries.flatMap(({ sources }) => sources.map(({ path }) => path))];
  const others = files.sourcesIn(folder).filter((path) => !taken.includes(path));
  const needed = neededSources(files, [main], [...others, ...sourcesOfHeaders(files, main)]);
  const unused = others.filter((path) => !needed.includes(path) && !files.hasMain(path));
  const included = [main, ...needed].flatMap((path) => files.includedBy(path));
  const leftOut = unused.filter((path) => !included.includes(path));
  const definitions = files
    .withEnding(folder, '.def')
    .filter((path) => /^[ \t]*NAME\b/im.test(files.tree.readText(path)));
  const definitionPath = matching(files, definitions, [stemOf(main)]);
  const name = stemOf(definitionPath ?? main);
  const stems = [stemOf(main), name];
  const script = findScript(files, folder, stems);
  return {
    ...emptyPlan(`${name}.EXE`, folder),
    sources: [main, ...needed].map(plainUnit),
    resources: script ? [plainScript(script)] : [],
    definition: definitionPath ? definitionIn(files, definitionPath) : emptyDefinition(),
    importLibraries: libraries.map(({ fileName }) => stemOf(fileName)),
    helpSources: findHelp(files, folder, stems),
    notes: leftOut.length
      ? [`Left out as not needed: ${leftOut.map((path) => basename(path)).join(', ')}.`]
      : [],
  };
}

/** The DLL that a folder has a .DEF file for, from the sources that define what it exports. */
export function libraryFromFolder(files: Files, folder: string, name: string): Plan | undefined {
  const path = files.tree.findFile(folder, `${name}.def`);
  if (!path || !/^[ \t]*LIBRARY\b/im.test(files.peek(path))) return undefined;
  const definition = definitionIn(files, path);
  const candidates = files.sourcesIn(folder).filter((each) => !files.hasMain(each));
  const exported = definition.exports.map(({ symbol }) => symbol);
  const sources = neededSources(files, [], candidates, exported);
  if (sources.length === 0) return undefined;
  const script = files.tree.findFile(folder, `${name}.rc`);
  return {
    ...emptyPlan(`${name}.DLL`, folder),
    sources: sources.map(plainUnit),
    resources: script ? [plainScript(script)] : [],
    definition,
  };
}
