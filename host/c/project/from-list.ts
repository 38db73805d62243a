// The parts of a program whose files are all given.

import { basename, dirname } from 'node:path';
import { UserError } from '../../report';
import { emptyDefinition } from './definition';
import type { Files } from './files';
import { definitionIn } from './from-folder';
import { endingOf, isSource, stemOf } from './names';
import { plainScript, plainUnit, type Plan } from './plan';

const OTHER_ENDINGS = ['.rc', '.res', '.def', '.ipf', '.dll'];

export function planFromList(files: Files, inputs: string[]): Plan {
  const stranger = inputs.find(
    (path) => !isSource(path) && !OTHER_ENDINGS.includes(endingOf(path)),
  );
  if (stranger) {
    throw new UserError(
      `${stranger} cannot be part of a list, which takes C and C++ sources and ${OTHER_ENDINGS.join(', ')} files.`,
    );
  }
  const given = (...endings: string[]) => inputs.filter((path) => endings.includes(endingOf(path)));
  const sources = inputs.filter(isSource);
  const [scripts, definitions] = [given('.rc', '.res'), given('.def')];
  if (definitions.length > 1)
    throw new UserError(`Give only one .def file, not ${definitions.join(' and ')}.`);
  const first = sources.find((path) => files.hasMain(path)) ?? sources[0] ?? scripts[0];
  if (!first) throw new UserError('There is nothing to build: give a C or C++ source.');

  const folder = dirname(first);
  const notes: string[] = [];
  const addBeside = (paths: string[], ending: string) => {
    const path = paths.length === 0 && files.tree.findFile(folder, stemOf(first) + ending);
    if (!path) return;
    paths.push(path);
    notes.push(`${basename(path)} was added, since it is named like ${basename(first)}.`);
  };
  addBeside(scripts, '.rc');
  addBeside(definitions, '.def');
  const definition = definitions[0] ? definitionIn(files, definitions[0]) : emptyDefinition();
  if (sources.length === 0 && !definition.isLibrary)
    throw new UserError('Resources alone make only a DLL: give a .def file that says LIBRARY.');
  return {
    fileName: definition.isLibrary
      ? `${stemOf(definition.name ?? definitions[0])}.DLL`
      : `${stemOf(first)}.EXE`,
    folder,
    sources: sources.map(plainUnit),
    resources: scripts.map(plainScript),
    definition,
    importLibraries: [],
    missing: [],
    helpSources: given('.ipf'),
    notes,
  };
}
