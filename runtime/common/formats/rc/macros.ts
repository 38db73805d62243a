import { Lexer } from './lexer';
import { LIMITS } from './limits';
import { LimitError, type Place, ScriptError, spell, type Token } from './source';

export interface Macro {
  name: Token;
  /** Absent for a macro that is used without parentheses. */
  parameters?: string[];
  body: Token[];
}

/** A token on its way through expansion, with the macros that it came out of. */
interface Pending {
  token: Token;
  within: readonly string[];
}

const VARIADIC = '__VA_ARGS__';

/** The parts of a file name such as `clock.ico` are not macros. */
function isInFileName(previous: Token | undefined, token: Token, next: Token | undefined): boolean {
  const joins = (part: Token | undefined) => part?.text === '.' || part?.text === '\\';
  return (joins(previous) && !token.spaced) || (joins(next) && !next?.spaced);
}

function readParameters(name: Token, tokens: Token[]): string[] {
  return tokens
    .filter(({ text }) => text !== ',')
    .map(({ kind, text }) => {
      if (kind === 'name') return text;
      if (text === '...') return VARIADIC;
      throw new ScriptError(name, `${text} cannot be a parameter of ${name.text}`);
    });
}

/** Takes a call's parenthesized arguments from the top of `stack`. */
function takeArguments(call: Token, parameters: string[], stack: Pending[]): Pending[][] {
  const args: Pending[][] = [[]];
  stack.pop();
  for (let depth = 0; ;) {
    const next = stack.pop();
    if (!next) throw new ScriptError(call, `the arguments of ${call.text} have no closing )`);
    const { text } = next.token;
    depth += Number(text === '(') - Number(text === ')');
    if (depth < 0) break;
    if (text === ',' && depth === 0 && parameters[args.length - 1] !== VARIADIC) args.push([]);
    else args[args.length - 1].push(next);
  }
  if (parameters[args.length] === VARIADIC) args.push([]);
  const count = parameters.length === 0 && args[0].length === 0 ? args.length - 1 : args.length;
  if (count === parameters.length) return args;
  throw new ScriptError(call, `${call.text} takes ${parameters.length} arguments, not ${count}`);
}

function stringize(at: Token, argument: Pending[]): Token {
  const text = spell(argument.map(({ token }) => token)).replace(/["\\]/g, '\\$&');
  return { ...at, kind: 'string', text: `"${text}"` };
}

function paste(left: Token, right: Token): Token[] {
  const tokens = [...new Lexer(left.text + right.text, left.origin).nextLine(false)];
  return tokens.map(({ kind, text }) => ({ ...left, kind, text }));
}

/** The C preprocessor's macros. */
export class Macros {
  readonly byName = new Map<string, Macro>();
  private tokensSpent = 0;
  private charactersSpent = 0;

  /** `rest` is what follows the name in `#define`. */
  define(name: Token, rest: Token[]): void {
    const macro: Macro = { name, body: rest };
    if (rest[0]?.text === '(' && !rest[0].spaced) {
      const close = rest.findIndex(({ text }) => text === ')');
      if (close < 0)
        throw new ScriptError(name, `the parameters of ${name.text} have no closing )`);
      macro.parameters = readParameters(name, rest.slice(1, close));
      macro.body = rest.slice(close + 1);
    }
    const comment = macro.body.findIndex(({ text }) => text === ';');
    if (comment >= 0) macro.body = macro.body.slice(0, comment);
    this.byName.set(name.text, macro);
  }

  expand(tokens: Token[]): Token[] {
    const pending = tokens.map((token) => ({ token, within: [] }));
    return this.expandPending(pending, 0).map(({ token }) => token);
  }

  private expandPending(input: Pending[], depth: number): Pending[] {
    const stack = [...input].reverse();
    const output: Pending[] = [];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { token, within } = next;
      const following = stack.at(-1)?.token;
      const macro = token.kind === 'name' ? this.byName.get(token.text) : undefined;
      if (
        !macro ||
        within.includes(token.text) ||
        (macro.parameters && following?.text !== '(') ||
        isInFileName(output.at(-1)?.token, token, following)
      ) {
        output.push(next);
        continue;
      }
      if (Math.max(depth, within.length) >= LIMITS.nesting) {
        throw new LimitError(token, `macros are nested deeper than the limit of ${LIMITS.nesting}`);
      }
      const args = macro.parameters ? takeArguments(token, macro.parameters, stack) : [];
      for (const argument of args) this.spend(token, argument);
      for (const item of this.substitute(macro, next, args, depth).reverse()) stack.push(item);
    }
    return output;
  }

  /** The macro's body with the arguments put in, placed at the call so that errors point there. */
  private substitute(macro: Macro, call: Pending, args: Pending[][], depth: number): Pending[] {
    const { body, parameters = [] } = macro;
    const { origin, line } = call.token;
    const within = [...call.within, macro.name.text];
    const byParameter = new Map(parameters.map((name, index) => [name, args[index]]));
    const argumentFor = (token?: Token) => token && byParameter.get(token.text);
    const result: Pending[] = [];
    let leftOperand: Pending[] = [];

    body.forEach((written, index) => {
      const isOperator =
        written.text === '##' || (written.text === '#' && argumentFor(body[index + 1]));
      if (isOperator) return this.spend(call.token, []);
      const token = {
        kind: written.kind,
        text: written.text,
        spaced: written.spaced,
        origin,
        line,
        writtenIn: written.origin,
      };
      const [before, after] = [body[index - 1]?.text, body[index + 1]?.text];
      const argument = argumentFor(written);
      let piece = argument ?? [{ token, within }];
      if (argument && before === '#') piece = [{ token: stringize(token, argument), within }];
      else if (argument && before !== '##' && after !== '##') {
        piece = this.expandPending(argument, depth + 1);
      }
      const left = before === '##' && leftOperand.length > 0 ? result.pop() : undefined;
      if (left) {
        const joined = piece.length > 0 ? paste(left.token, piece[0].token) : [left.token];
        piece = [...joined.map((part) => ({ token: part, within })), ...piece.slice(1)];
      }
      this.spend(call.token, piece);
      const spaced = result.length === 0 ? call.token.spaced : (left?.token ?? written).spaced;
      piece.forEach((item, position) => {
        const isRespaced = position === 0 && item.token.spaced !== spaced;
        result.push(isRespaced ? { ...item, token: { ...item.token, spaced } } : item);
      });
      leftOperand = piece;
    });
    return result;
  }

  private spend(place: Place, piece: Pending[]): void {
    this.tokensSpent += piece.length || 1;
    for (const { token } of piece) this.charactersSpent += token.text.length;
    const { macroTokens, macroCharacters } = LIMITS;
    if (this.tokensSpent > macroTokens || this.charactersSpent > macroCharacters) {
      const limit = `${macroTokens} tokens or ${macroCharacters} characters`;
      throw new LimitError(place, `macros expand past the limit of ${limit}`);
    }
  }
}
