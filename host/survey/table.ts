// A survey's table, in Markdown.

import type { DumpedProgram } from '../../runtime/kernel/dump';
import { BuildError } from '../c/builder';
import type { Finding } from './examine';

const HEADINGS = ['Program', 'State', 'Windows', 'Menu items', 'Called but missing', 'Errors'];
export const NOT_BUILT = 'not built';

/** What a program wrote stays text in the table. */
const cell = (text: string) => text.split('\n')[0].replace(/[\\`*_[\]<>|&!~]/g, '\\$&');

const stateOf = ({ state, exitCode }: DumpedProgram) =>
  state === 'exited' ? `exited with ${exitCode}` : state;

/** How the first screen compares with that of the executable that came with the sources. */
export function describeComparison({ original, titles }: Finding): string[] {
  if (!original) return [];
  const { name, difference, program } = original;
  const aside = program.state === 'running' ? '' : `, which has ${stateOf(program)}`;
  if (difference) return [`${difference} pixels differ from ${name}${aside}`];
  return [`${titles.length ? 'the same as' : 'no window, like'} ${name}${aside}`];
}

function cellsOf({ program, titles, choices }: Finding): string[][] {
  const all = [program, ...choices.map((choice) => choice.program)];
  const effects = [...new Set(choices.map(({ effect }) => effect))].map(
    (effect) => `${choices.filter((each) => each.effect === effect).length} ${effect}`,
  );
  const crashes = choices
    .filter(({ program }) => program.error)
    .map(({ caption, program }) => `${caption}: ${program.error}`);
  return [
    [stateOf(program)],
    titles,
    effects,
    [...new Set(all.flatMap(({ unimplemented }) => unimplemented))],
    program.error ? [program.error] : crashes,
  ];
}

export class Table {
  private readonly headings: string[];
  private readonly rows: string[][][] = [];

  constructor(hasSources: boolean) {
    this.headings = hasSources ? [...HEADINGS, 'First screen'] : HEADINGS;
  }

  add(name: string, finding: Finding | BuildError): void {
    const cells =
      finding instanceof BuildError
        ? [[NOT_BUILT], [], [], [], [finding.reason], []]
        : [...cellsOf(finding), describeComparison(finding)];
    this.rows.push([[name], ...cells].slice(0, this.headings.length));
  }

  toString(): string {
    const { headings, rows } = this;
    const body = rows.map((cells) => cells.map((texts) => texts.map(cell).join('; ')));
    const all = [headings, headings.map(() => '---'), ...body];
    return all.map((cells) => `| ${cells.join(' | ')} |\n`).join('');
  }
}
