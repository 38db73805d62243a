// The notation of contents/, which says what each C header declares, and under which switches.

/** Names with white space between them. */
export type Names = string;

/** What a header declares under one condition. The order does not matter. */
export interface Part {
  /** Switches without their `INCL_`, joined by `!`, `&` and `|`: `WINMENUS | !NOCOMMON`. */
  when?: string;
  /** Empty macros by which a program can tell what it has included. */
  marks?: Names;
  /** The switches that the condition turns on, without their `INCL_`. */
  switches?: Names;
  /**
   * By C type. `NAME` is a constant of the ABI, `PREFIX_*` is all of the ABI's with that prefix,
   * and `NAME=7` is one that only C has. The types `int`, `long`, `unsigned`, `unsigned long` and
   * `string` give literals, which `#if` can read; any other gives a cast.
   */
  constants?: Record<string, Names>;
  /** String constants that only C has. */
  strings?: Record<string, string>;
  /** `OLD=NEW` is a macro for another name. */
  aliases?: Names;
  /** Keys of MACROS. */
  macros?: Names;
  /** Typedefs, by the type that they stand for. */
  types?: Record<string, Names>;
  /** `PX` is a pointer to `X`. */
  pointers?: Names;
  /** A function type, `LONG (HWND)`, or a pointer to one, `LONG (*)(HWND)`. */
  callbacks?: Record<string, string>;
  /** Structs of the ABI, or ones that another header has among its `ownStructs`. */
  structs?: Names;
  /** Structs that the ABI lacks or has in another form: their fields, with commas between them. */
  ownStructs?: Record<string, string>;
  /** Headers to include, after this one's types and before its functions. */
  includes?: Names;
  /** Keys of SIGNATURES. */
  functions?: Names;
}

export interface Header {
  /** Headers to include first. */
  needs?: Names;
  /** Whether including it again, with more switches, declares more. */
  isRepeatable?: boolean;
  /** The header with other spellings of the same things. The first to be included counts. */
  sharesGuardWith?: string;
  /** C that comes before the parts. */
  opening?: string;
  /** C that comes after the parts. */
  closing?: string;
  parts: Part[];
  /** By packing, the structs that are not packed as the ABI says, or to 4 bytes if it lacks them. */
  packing?: Record<number, Names>;
  /** What an older toolkit called a field of the ABI's, by `STRUCT.field`. Both names work. */
  formerNames?: Record<string, string>;
  /** For each struct `X` that is not `struct _X`. */
  tags?: Record<string, string>;
  /**
   * Where C has another type than the ABI, by that type: `STRUCT.field`, `Function.parameter`, or
   * `Function` for its result.
   */
  retyped?: Record<string, Names>;
}

export const namesIn = (names: Names = ''): string[] => names.match(/\S+/g) ?? [];

/** Each name of the lists, with the key of its list. */
export const keyed = (lists: Record<string, Names> = {}): [name: string, key: string][] =>
  Object.entries(lists).flatMap(([key, names]) =>
    namesIn(names).map((name): [string, string] => [name, key]),
  );

/** Declares `name` as a `type`, which may be an array, a function or a pointer to one. */
export function declare(type: string, name: string): string {
  const [, before, after] = /^(.*?\(\*|[^([]*)(.*)$/.exec(type) ?? [];
  return `${before.trimEnd()} ${name}${after}`;
}
