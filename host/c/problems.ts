// What is wrong with a program's sources, in the form that editors can follow.

import { isAbsolute, relative } from 'node:path';
import { printable } from '../../runtime/common/base/printable';
import { UserError } from '../report';

const MAX_SHOWN = 20;
const MAX_QUOTED = 200;

export interface Problem {
  path?: string;
  line?: number;
  column?: number;
  text: string;
  /** The line of the source. */
  quoted?: string;
  /** Other places that explain it. */
  notes?: Problem[];
}

/** From the current folder, if it lies below that. */
export function shownPath(path: string): string {
  const near = relative(process.cwd(), path);
  return near.startsWith('..') || isAbsolute(near) ? path : near;
}

export function describeProblem(problem: Problem, kind = 'warning'): string {
  const { path, line, column, text, quoted, notes = [] } = problem;
  const place = [path && shownPath(path), line, column].filter(Boolean).join(':');
  const lines = [
    `${place && `${place}: `}${kind}: ${text}`,
    ...(quoted ? [`    ${quoted.trim().slice(0, MAX_QUOTED)}`] : []),
    ...notes.map((note) => describeProblem(note, 'note')),
  ];
  return printable(lines.join('\n'));
}

function describeAll(problems: Problem[]): string {
  // A fault in a header is found once for each source that includes it.
  const all = [...new Set(problems.map((each) => describeProblem(each, 'error')))];
  const rest = all.length > MAX_SHOWN ? [`There are ${all.length - MAX_SHOWN} more errors.`] : [];
  return [...all.slice(0, MAX_SHOWN), ...rest].join('\n');
}

export class BuildFailure extends UserError {
  constructor(readonly problems: Problem[]) {
    super(describeAll(problems));
  }
}
