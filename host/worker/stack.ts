import { inspect } from 'node:util';
import { sourceFinder } from '../programs/source-map';

const MAX_FRAMES = 20;

/** The name that a program's compiled script runs under. */
export const scriptName = (path: string): string => `${path}#compiled`;

/** What a program threw, with its own frames at their places in its source and pmdesk's left out. */
export function explainCrash(thrown: unknown, path: string, code: string): string {
  if (!(thrown instanceof Error) || !thrown.stack) return `It threw ${inspect(thrown)}`;
  const find = sourceFinder(code, path);
  if (!find) return thrown.stack;

  const lines = thrown.stack.split('\n');
  const isFrame = (line: string) => /^\s+at /.test(line);
  const frames = lines.filter(isFrame);
  const own = frames.flatMap((frame) => {
    const [before, after] = frame.split(scriptName(path));
    const [, line, column, rest] = /^:(\d+):(\d+)(.*)/.exec(after ?? '') ?? [];
    const place = line && find(Number(line) - 1, Number(column) - 1);
    return place ? `${before}${place.text}${rest}` : [];
  });
  const shown = (own.length ? own : frames).slice(0, MAX_FRAMES);
  return [...lines.filter((line) => !isFrame(line)), ...shown].join('\n');
}
