import { readFileSync, statSync } from 'node:fs';
import { decodeTextFile } from '../../runtime/common/base/text';
import type { InputEvent } from '../../runtime/common/display/protocol';
import type { Point } from '../../runtime/common/raster/rect';
import { UserError } from '../report';
import { keyEvent, pressEvents, typeEvents } from './keys';

export const MAX_SCRIPT_SIZE = 1024 * 1024;

/** A frame by its title, or one that has been found already. */
export type Within = string | { hwnd: number; title: string };

/** A window or item by its text, a window by its id, or a point. */
export type Target = ({ text: string } | { id: number } | { point: Point }) & { within?: Within };

export type Action =
  | { verb: 'wait'; target: Target }
  | { verb: 'expect'; text: string; within?: Within; isAbsent: boolean }
  | { verb: 'click' | 'double-click' | 'right-click' | 'move'; target: Target }
  | { verb: 'drag'; target: Target; by: Point }
  | { verb: 'menu'; path: string[]; within?: Within }
  | { verb: 'keys' | 'hold' | 'release'; events: InputEvent[] }
  | { verb: 'sleep'; seconds: number }
  | { verb: 'screenshot'; path: string };

/** `place` is `file:line`. */
export type Step = Action & { place: string };

interface Word {
  text: string;
  isQuoted: boolean;
}

const ESCAPES: Record<string, string | undefined> = { n: '\n', t: '\t', '"': '"', '\\': '\\' };

/** The words of one line. Word processors' curly quotes count as quotes. */
class Line {
  private readonly words: Word[] = [];

  constructor(
    text: string,
    readonly place: string,
  ) {
    const pattern = /["“]((?:\\.|[^"”\\])*)(["”]?)|(#(?!\d).*)|(-?\d+\s*,\s*-?\d+|\S+)/g;
    for (const [, quoted, closing, comment, bare] of text.matchAll(pattern)) {
      if (comment !== undefined) break;
      if (closing === '') this.refuse('a quotation mark is not closed');
      const unescaped = quoted?.replace(
        /\\(.)/g,
        (whole, letter: string) => ESCAPES[letter] ?? whole,
      );
      this.words.push({ text: unescaped ?? bare, isQuoted: quoted !== undefined });
    }
  }

  get isAtEnd(): boolean {
    return this.words.length === 0;
  }

  refuse(cause: string): never {
    throw new UserError(`${this.place}: ${cause}`);
  }

  word(wanted: string): Word {
    return this.words.shift() ?? this.refuse(`${wanted} is missing`);
  }

  isNext(keyword: string): boolean {
    return !this.isAtEnd && !this.words[0].isQuoted && this.words[0].text.toLowerCase() === keyword;
  }

  skip(keyword: string): boolean {
    return this.isNext(keyword) && Boolean(this.words.shift());
  }

  within(): string | undefined {
    return this.skip('in') ? this.word('a window title').text : undefined;
  }

  target(): Target {
    const { text, isQuoted } = this.word('a text, #id or x,y');
    const within = this.within();
    const point = isQuoted ? undefined : pointIn(text);
    if (point) return { point, within };
    return !isQuoted && /^#\d+$/.test(text)
      ? { id: Number(text.slice(1)), within }
      : { text, within };
  }

  /** All words up to `in` or the end. */
  list(wanted: string): string[] {
    const texts = [this.word(wanted).text];
    while (!this.isAtEnd && !this.isNext('in')) texts.push(this.word(wanted).text);
    return texts;
  }
}

function pointIn(text: string): Point | undefined {
  const [, x, y] = /^(-?\d{1,5})\s*,\s*(-?\d{1,5})$/.exec(text) ?? [];
  return x === undefined ? undefined : { x: Number(x), y: Number(y) };
}

const pointing =
  (verb: 'wait' | 'click' | 'double-click' | 'right-click' | 'move') =>
  (line: Line): Action => ({ verb, target: line.target() });

const holding =
  (verb: 'hold' | 'release') =>
  (line: Line): Action => ({
    verb,
    events: line
      .list('a key')
      .map(
        (name) => keyEvent(name, verb === 'hold') ?? line.refuse(`there is no key named ${name}`),
      ),
  });

const VERBS = new Map<string, (line: Line) => Action>([
  ...(['wait', 'click', 'double-click', 'right-click', 'move'] as const).map(
    (verb) => [verb, pointing(verb)] as const,
  ),
  [
    'expect',
    (line) => {
      const isAbsent = line.skip('no');
      return { verb: 'expect', text: line.word('a text').text, within: line.within(), isAbsent };
    },
  ],
  [
    'drag',
    (line) => {
      const target = line.target();
      const by = line.skip('by') ? pointIn(line.word('dx,dy').text) : undefined;
      return { verb: 'drag', target, by: by ?? line.refuse('drag needs "by dx,dy"') };
    },
  ],
  ['menu', (line) => ({ verb: 'menu', path: line.list('a menu item'), within: line.within() })],
  ['type', (line) => ({ verb: 'keys', events: typeEvents(line.word('a text').text) })],
  [
    'press',
    (line) => ({
      verb: 'keys',
      events: line
        .list('a key')
        .flatMap((name) => pressEvents(name) ?? line.refuse(`there is no key named ${name}`)),
    }),
  ],
  ['hold', holding('hold')],
  ['release', holding('release')],
  [
    'sleep',
    (line) => {
      const { text } = line.word('a number of seconds');
      const isValid = /^(\d{1,5}(\.\d*)?|\.\d+)$/.test(text);
      return {
        verb: 'sleep',
        seconds: isValid ? Number(text) : line.refuse(`${text} is not a number of seconds`),
      };
    },
  ],
  ['screenshot', (line) => ({ verb: 'screenshot', path: line.word('a file name').text })],
]);

export function parseScript(source: string, fileName: string): Step[] {
  return source.split('\n').flatMap((text, index) => {
    const line = new Line(text, `${fileName}:${index + 1}`);
    if (line.isAtEnd) return [];
    const verb = line.word('a command').text;
    const parse =
      VERBS.get(verb.toLowerCase()) ??
      line.refuse(`${verb} is not a command. These are: ${[...VERBS.keys()].join(', ')}`);
    const action = parse(line);
    if (!line.isAtEnd)
      line.refuse(
        `${line.word('').text} is one word too many. Put a text with blanks in double quotes`,
      );
    return { ...action, place: line.place };
  });
}

export function readScript(path: string): Step[] {
  const size = statSync(path, { throwIfNoEntry: false })?.size;
  if (size === undefined) throw new UserError(`${path}: there is no such script.`);
  if (size > MAX_SCRIPT_SIZE) throw new UserError(`${path}: a script may hold at most 1 MB.`);
  return parseScript(decodeTextFile(readFileSync(path)).text, path);
}
