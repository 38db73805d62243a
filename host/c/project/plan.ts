// What is known of one file to link, whether from a makefile, a folder or a list.

import { type Definition, emptyDefinition } from './definition';
import { languageOf } from './names';
import type { ResourceScript, SourceUnit } from './project';

export interface Plan {
  /** With its ending, in upper case. */
  fileName: string;
  /** Where it would have been built. */
  folder: string;
  sources: SourceUnit[];
  /** Scripts, or compiled resources. */
  resources: ResourceScript[];
  definition: Definition;
  /** The names of the import libraries that it links, in upper case and without an ending. */
  importLibraries: string[];
  /** What it links that has no C source, such as `timer.obj`. */
  missing: string[];
  helpSources: string[];
  makefile?: string;
  notes: string[];
}

export const emptyPlan = (fileName: string, folder: string): Plan => ({
  fileName,
  folder,
  sources: [],
  resources: [],
  definition: emptyDefinition(),
  importLibraries: [],
  missing: [],
  helpSources: [],
  notes: [],
});

export const plainUnit = (path: string): SourceUnit => ({
  path,
  language: languageOf(path),
  defines: [],
  includeFolders: [],
  hasSignedChar: false,
});

export const plainScript = (path: string): ResourceScript => ({
  path,
  defines: [],
  includeFolders: [],
});
