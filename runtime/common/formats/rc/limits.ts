const MEGABYTE = 1024 * 1024;

/** Past these the compiler refuses a script. docs/resources.md lists them. */
export const LIMITS = {
  /** All scripts and headers together, counting a file each time it is included. */
  sourceBytes: 8 * MEGABYTE,
  /** All resources together, with the files that they embed. */
  outputBytes: 64 * MEGABYTE,
  includeDepth: 32,
  includes: 4096,
  /** Macros within macros, and parentheses within parentheses. */
  nesting: 64,
  /** Tokens read from the sources. */
  sourceTokens: 1_000_000,
  /** Tokens that macros take and produce. */
  macroTokens: 500_000,
  /** Characters in those tokens. */
  macroCharacters: 16 * MEGABYTE,
};
