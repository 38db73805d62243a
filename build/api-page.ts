// The text of docs/api.md, from the tables of signatures, the API's exports and `@partial` tags.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MODULES } from '../runtime/common/abi/signatures';
import { MACROS } from '../runtime/common/abi/signatures/macros';
import { UNEXPORTED } from '../runtime/common/abi/signatures/unexported';
import * as os2 from '../runtime/os2';
import { isImplemented } from '../runtime/program/exe/thunks';

const TABLES = { ...MODULES, Macros: MACROS, Unexported: UNEXPORTED };

const STATES = ['Implemented', 'Partial', 'Executables only', 'Missing'] as const;
type State = (typeof STATES)[number];

/** A doc comment, and the name of the function, constant or member that follows it. */
const DOCUMENTED =
  /\/\*\*((?:(?!\*\/)[^])*)\*\/\s*(?:\/\/.*\s*)*(?:export\s+)?(?:(?:function|const|class)\s+)?(\w*)/g;

const INTRODUCTION = `# API coverage

\`npm run api\` writes this page from the code, and a test checks that it is current. Another breaks
each function that is not partial or missing, and fails unless some test notices.

| State | Means |
| --- | --- |
| Implemented | \`pmdesk/os2\` exports it, executables can call it, and a test checks its effect. |
| Partial | It is there, but lacks what its note says. An editor shows the same note. |
| Executables only | The same, but it works on an executable's memory or threads, and \`pmdesk/os2\` does not export it. |
| Missing | A call fails as OS/2 would, is named on standard error, and is listed in the dump. |

The page lists every function that the toolkit's PM and Dos headers declare for applications, the
16-bit ones included, by the library that exports it. _Unexported_ are those for which the toolkit has
no 32-bit entry point. [Porting](porting.md#where-pmdesk-differs-from-pm) lists where behaviour
differs. \`pmdesk inspect FILE.EXE\` tells which imports of one program are missing.`;

/** What each `@partial` tag in a source text says, by the name that it documents. */
export function partialNotes(source: string): [name: string, note: string][] {
  return [...source.matchAll(DOCUMENTED)].flatMap(([, comment, name]) => {
    const [, note] = /@partial\b([^]*?)(?:\n\s*\* @|$)/.exec(comment) ?? [];
    return note === undefined ? [] : [[name, note.replace(/\s*\n\s*\*?\s*/g, ' ').trim()]];
  });
}

function notesIn(folder: string): Map<string, string> {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  const sources = files.filter((file) => file.endsWith('.ts'));
  return new Map(sources.flatMap((file) => partialNotes(readFileSync(join(folder, file), 'utf8'))));
}

const row = (cells: (string | number)[]) =>
  `| ${cells.map((cell) => `${cell}`.replaceAll('|', '\\|')).join(' | ')} |`;

const table = (head: string[], rows: (string | number)[][]) =>
  [head, head.map(() => '---'), ...rows].map(row).join('\n');

/** Names in lines of at most 100 columns, so that a change of one is a small change of the page. */
const list = (names: string[]) =>
  names
    .map((name) => `\`${name}\``)
    .join(', ')
    .replace(/(.{1,100})(?: |$)/g, '$1\n')
    .trimEnd();

function stateOf(name: string, notes: Map<string, string>): State {
  if (!isImplemented(name)) return 'Missing';
  if (notes.has(name)) return 'Partial';
  return Object.hasOwn(os2, name) ? 'Implemented' : 'Executables only';
}

/** The functions that the page calls whole. Each needs a test that checks its effect. */
export function claimedFunctions(root: string): { exported: string[]; executablesOnly: string[] } {
  const notes = notesIn(join(root, 'runtime'));
  const names = Object.values(TABLES).flatMap((functions) => Object.keys(functions));
  const having = (state: State) => names.filter((name) => stateOf(name, notes) === state);
  return { exported: having('Implemented'), executablesOnly: having('Executables only') };
}

export function apiPage(root: string): string {
  const notes = notesIn(join(root, 'runtime'));
  const modules = Object.entries(TABLES).map(
    ([module, functions]) => [module, Object.keys(functions).sort()] as const,
  );
  const all = modules.flatMap(([, names]) => names);
  const having = (names: string[], state: State) =>
    names.filter((name) => stateOf(name, notes) === state);
  const counts = (names: string[]) => STATES.map((state) => having(names, state).length);
  const noteRow = (name: string) => [`\`${name}\``, notes.get(name) ?? ''];

  const section = (names: string[], state: State): string[] => {
    const chosen = having(names, state);
    if (!chosen.length) return [];
    if (state !== 'Partial') return [`**${state}:**\n${list(chosen)}`];
    const marked = (name: string) => (Object.hasOwn(os2, name) ? '' : ' Executables only.');
    return [
      table(
        ['Partial', 'Note'],
        chosen.map((name) => [`\`${name}\``, notes.get(name) + marked(name)]),
      ),
    ];
  };
  const others = [...notes.keys()].filter((name) => !all.includes(name)).sort();
  const parts = [
    INTRODUCTION,
    table(
      ['Module', ...STATES],
      [
        ...modules.map(([module, names]) => [
          `[${module}](#${module.toLowerCase()})`,
          ...counts(names),
        ]),
        ['All', ...counts(all)],
      ],
    ),
    ...modules.flatMap(([module, names]) => [
      `## ${module}`,
      ...STATES.flatMap((state) => section(names, state)),
    ]),
    ...(others.length
      ? ['## Other partial parts', table(['Part', 'Note'], others.map(noteRow))]
      : []),
  ];
  return `${parts.join('\n\n')}\n`;
}
