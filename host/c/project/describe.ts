// Says what was chosen.

import { basename, relative } from 'node:path';
import { unique } from './names';
import type { Module, Project } from './project';

/** A few lines for the terminal: the parts, where they were found, and how to choose others. */
export function describeProject(project: Project): string {
  const { folder, program, libraries, readyLibraries, helpSources, makefile, notes } = project;
  const short = (path: string) => relative(folder, path);
  const row = (label: string, items: string[]) =>
    items.length > 0 ? [`  ${`${label}:`.padEnd(11)}${items.join(' ')}`] : [];
  const pathsOf = (parts: { path: string }[]) => parts.map(({ path }) => short(path));
  const summary = ({ fileName, sources, resources }: Module) =>
    `${fileName} (${pathsOf([...sources, ...resources]).join(' ')})`;
  return [
    `${program.fileName}, from ${makefile ? short(makefile) : 'the files'} in ${folder}`,
    ...row('sources', pathsOf(program.sources)),
    ...row('resources', pathsOf(program.resources)),
    ...row('defines', unique(program.sources.flatMap(({ defines }) => defines))),
    ...row('DLLs', [...libraries.map(summary), ...readyLibraries.map((path) => basename(path))]),
    ...row('help', helpSources.map(short)),
    ...notes.map((note) => `  ${note}`),
    '  To choose the parts yourself: pmdesk cc FILE... [-D NAME[=VALUE]] [-I DIR]',
  ].join('\n');
}
