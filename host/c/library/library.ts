/** The C or C++ library, built and ready to be compiled and linked against. All paths are absolute. */
export interface Library {
  /** Differs whenever anything in it does. */
  id: string;
  /** The system's headers, in the order of the search. Their names are in lower case. */
  includeFolders: string[];
  /** What clang needs besides `TARGET` for code that uses it. */
  flags: string[];
  /** What lld links after a program's own objects. Its entry is `_start`. */
  forProgram: string[];
  /** What lld links after a DLL's own objects. Its entry is `_start_library`. */
  forLibrary: string[];
}
