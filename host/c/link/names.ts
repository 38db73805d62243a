// Matches the names of .DEF files and of the sources with the linker's symbols.

/** What the source calls a symbol. A C++ function loses its parameters, and a member its class. */
export function plainName(symbol: string): string {
  const parts: string[] = [];
  const isNested = symbol.startsWith('_ZN');
  let rest = symbol.replace(/^_Z(NK?|L)?/, '');
  if (rest === symbol) return symbol;
  for (let length; (length = /^\d+/.exec(rest)?.[0]) && (isNested || !parts.length);) {
    parts.push(rest.slice(length.length, length.length + Number(length)));
    rest = rest.slice(length.length + Number(length));
  }
  if (/^C[123]/.test(rest) && isNested) parts.push(parts[parts.length - 1]);
  if (/^D[012]/.test(rest) && isNested) parts.push(`~${parts[parts.length - 1]}`);
  return parts.join('::') || symbol;
}

/**
 * OS/2's linkers ignored letter case. Its compilers put an underscore before some names, and left
 * `_System` functions of C++ unmangled. Names with the same key may mean the same thing.
 */
export const looseKey = (symbol: string): string =>
  plainName(symbol).replace(/^_/, '').toUpperCase();

/** The item of that very name, or else one whose name may mean the same. */
export function findByName<T>(
  items: T[],
  name: string,
  nameOf: (item: T) => string,
): T | undefined {
  const key = looseKey(name);
  return (
    items.find((item) => nameOf(item) === name) ??
    items.find((item) => looseKey(nameOf(item)) === key)
  );
}
