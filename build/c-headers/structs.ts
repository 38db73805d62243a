// Structs and typedefs.

import type { FieldType, Layout } from '../../runtime/common/abi/struct';
import * as STRUCTS from '../../runtime/common/abi/structs';
import { HEADERS } from './contents';
import { declare, type Header, keyed, namesIn, type Part } from './header';

export interface Declaration {
  name: string;
  when?: string;
  text: string;
}

const LAYOUTS = new Map<string, Layout>(
  Object.values(STRUCTS).map(({ layout }) => [layout.name, layout]),
);

/** The pointers that are not named `P` and what they lead to. */
const POINTERS: Record<string, string> = {
  BUFFER: 'PSZ',
  CHAR: 'PSZ',
  MPARAM: 'MPARAM',
  PFNMMIOPROC: 'PMMIOPROC',
};

function typeName(type: FieldType): string {
  switch (type.kind) {
    case 'scalar':
      return type.name;
    case 'chars':
      return `CHAR[${type.size}]`;
    case 'struct':
      return type.layout.name;
    case 'array':
      return declare(typeName(type.of), `[${type.length || 1}]`);
    case 'pointer':
      return POINTERS[type.to] ?? `P${type.to.replace('[]', '')}`;
  }
}

/** The commas between a callback's parameters stay. */
const ownFields = (fields: string) =>
  fields
    .trim()
    .replace(/,\s+(?![^(]*\))/g, ';\n  ')
    .replaceAll(' }', '; }');

function abiFields(layout: Layout, header: Header): string {
  const retyped = new Map(keyed(header.retyped));
  const fields = layout.fields.map((field) => {
    const key = `${layout.name}.${field.name}`;
    const type = retyped.get(key) ?? typeName(field.type);
    const former = header.formerNames?.[key];
    const declared = declare(type, field.name);
    return former ? `union { ${declared}; ${declare(type, former)}; }` : declared;
  });
  return fields.join(';\n  ');
}

function sharedFields(name: string, header: Header): string {
  const layout = LAYOUTS.get(name);
  if (layout) return abiFields(layout, header);
  for (const { ownStructs } of Object.values(HEADERS).flatMap(({ parts }) => parts)) {
    if (ownStructs?.[name]) return ownFields(ownStructs[name]);
  }
  throw new Error(`There is no struct ${name}.`);
}

const tagOf = (name: string, header: Header) => header.tags?.[name] ?? `struct _${name}`;

/** Some structs are in two headers, or under two switches. The first one counts. */
function body(name: string, fields: string, abiPacking: number, header: Header): string {
  const packing = new Map(keyed(header.packing)).get(name) ?? abiPacking;
  return `#ifndef __pmdesk_${name}
#define __pmdesk_${name}
#pragma pack(push, ${packing})
${tagOf(name, header)} {
  ${fields};
};
#pragma pack(pop)
#endif`;
}

/** The fields of the part's structs. */
export function bodiesOf({ when, structs, ownStructs = {} }: Part, header: Header): Declaration[] {
  const shared = namesIn(structs).map((name) => {
    const packing = LAYOUTS.get(name)?.alignment ?? 4;
    return { name, when, text: body(name, sharedFields(name, header), packing, header) };
  });
  const own = Object.entries(ownStructs).map(([name, fields]) => ({
    name,
    when,
    text: body(name, ownFields(fields), 4, header),
  }));
  return [...shared, ...own];
}

/** The part's typedefs, with those that name its structs. */
export function typedefsOf(part: Part, header: Header): Declaration[] {
  const structs = [...namesIn(part.structs), ...Object.keys(part.ownStructs ?? {})];
  return [
    ...structs.map((name) => [name, tagOf(name, header)]),
    ...keyed(part.types),
    ...namesIn(part.pointers).map((name) => [name, `${name.slice(1)} *`]),
    ...Object.entries(part.callbacks ?? {}),
  ].map(([name, type]) => ({ name, when: part.when, text: `typedef ${declare(type, name)};` }));
}

/** Puts each declaration after those that it mentions. */
export function inOrderOfUse(declarations: Declaration[]): Declaration[] {
  const byName = new Map<string, Declaration[]>();
  for (const each of declarations) byName.set(each.name, [...(byName.get(each.name) ?? []), each]);
  const ordered: Declaration[] = [];
  const visit = (name: string) => {
    const found = byName.get(name) ?? [];
    byName.delete(name);
    for (const { text } of found) text.match(/\w+/g)?.forEach(visit);
    ordered.push(...found);
  };
  for (const { name } of declarations) visit(name);
  return ordered;
}
