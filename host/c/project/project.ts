// What is to be built: a program, and the libraries that come with it. All paths are absolute.

export type Language = 'c' | 'c++';

export interface SourceUnit {
  path: string;
  language: Language;
  /** Each is `NAME` or `NAME=VALUE`. */
  defines: string[];
  includeFolders: string[];
  /** A plain `char` has a sign, as with Borland's and EMX's compilers but not IBM's or Watcom's. */
  hasSignedChar: boolean;
  /** The largest alignment in the program's own structs, if its makefile sets one. */
  packing?: number;
}

/** A function or a variable that a library offers. */
export interface Export {
  name: string;
  /** What the sources call it. */
  symbol: string;
  ordinal?: number;
}

/** A function that a .DEF file says is in another module, by name or by ordinal. */
export interface Import {
  symbol: string;
  module: string;
  entry: string | number;
}

export interface ResourceScript {
  /** A `.rc` or a `.res` file. */
  path: string;
  defines: string[];
  includeFolders: string[];
  /** Of its text, if its makefile names one. */
  codepage?: number;
}

/** One file to link. */
export interface Module {
  /** With its ending, such as `OTHELLO.EXE`. */
  fileName: string;
  isLibrary: boolean;
  sources: SourceUnit[];
  resources: ResourceScript[];
  exports: Export[];
  imports: Import[];
  stackSize?: number;
}

export interface Project {
  /** Where the program would have been built. It becomes its drive D:. */
  folder: string;
  program: Module;
  /** Each comes after those that it needs. */
  libraries: Module[];
  /** DLLs that came without their sources. */
  readyLibraries: string[];
  helpSources: string[];
  /** The makefile that the parts were taken from. */
  makefile?: string;
  /** What the user should know of the choice, such as a part that was left out. */
  notes: string[];
}

export interface ProjectRequest {
  /** The file that has `main`, a makefile or a folder; or else all the parts. */
  inputs: string[];
  /** These are added to every source and script. */
  includeFolders: string[];
  /** These are added to every source and script. Each is `NAME` or `NAME=VALUE`. */
  defines: string[];
  /** The inputs are all the parts. If this is not given, two or more are, and a single one is not. */
  isExact?: boolean;
}
