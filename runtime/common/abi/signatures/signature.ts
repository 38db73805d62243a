/**
 * A function's ordinal, C result type and C parameter list, and its failure value if that is not
 * FALSE or 0. Three marks say what C leaves open: `?` after a pointer type accepts NULL, PBUFFER is
 * text that the function writes, and PNAME is a name or the number that stands for one.
 */
export type Signature = readonly [
  ordinal: number,
  result: string,
  params: string,
  failure?: number,
];

export type Exports = Record<string, Signature>;

/** How a C type reaches TypeScript. */
export type Kind =
  'signed' | 'unsigned' | 'boolean' | 'text' | 'name' | 'pointer' | 'any' | 'procedure' | 'param';

export interface Parameter {
  name: string;
  /** The C type, without the `?`. */
  type: string;
  kind: Kind;
  optional: boolean;
}

const KINDS: Record<string, Kind> = {
  BOOL: 'boolean',
  BOOL32: 'boolean',
  FIXED: 'signed',
  LONG: 'signed',
  LONGLONG: 'signed',
  SHORT: 'signed',
  MPARAM: 'param',
  MRESULT: 'param',
  PCH: 'text',
  PCHAR: 'text',
  PSZ: 'text',
  PNAME: 'name',
  PVOID: 'any',
  PID: 'unsigned',
};

export function kindOf(type: string): Kind {
  if (type in KINDS) return KINDS[type];
  if (type.startsWith('PFN')) return 'procedure';
  return type.startsWith('P') ? 'pointer' : 'unsigned';
}

export function parseParameters(list: string): Parameter[] {
  if (!list) return [];
  return list.split(', ').map((declaration) => {
    const [marked, name] = declaration.split(' ');
    const type = marked.replace('?', '');
    return { name, type, kind: kindOf(type), optional: marked !== type };
  });
}
