// What a C or C++ file defines and mentions, as far as that shows without compiling it.

export interface Outline {
  /** Functions and initialized variables that other files can use. A method is `Class::name`. */
  definitions: Set<string>;
  /** Variables without a value, which several files may define. */
  commons: Set<string>;
  /** Those of the definitions that lie within an `#if`. */
  conditionals: Set<string>;
  /** Every name in the file. */
  mentions: Set<string>;
  /** The names in macros, bodies and the heads of those: not what a header merely declares. */
  uses: Set<string>;
  /** The files that it includes, as written. */
  includes: string[];
}

const COMMENT_OR_LITERAL =
  /\/\*[^]*?(?:\*\/|(?![^]))|\/\/.*|^[ \t]*#[ \t]*include[ \t]*["<][^">\n]*[">]|"(?:[^"\\\n]|\\.){0,4096}"|'(?:[^'\\\n]|\\.){1,8}'/gm;
const TOKEN = /\w+(?:\s*::\s*~?\w+)*|[{}()[\];,=]/g;
const NOT_A_DEFINITION = /^(static|STATIC|typedef|_*[Ii]nline_*|template)$/;
const TAGS = ['struct', 'union', 'enum', 'class'];
const MAX_DECLARATION_TOKENS = 2000;

const isName = (token = ''): boolean => /^[A-Za-z_]/.test(token);

function withoutCommentsAndLiterals(text: string): string {
  return text
    .replace(/\\\n/g, '')
    .replace(COMMENT_OR_LITERAL, (found) => (/^\s*#/.test(found) ? found : ' '));
}

/** The name before the last parentheses that hold parameters, as in `VOID EXPENTRY f(…)`. */
function functionName(tokens: string[]): string | undefined {
  const names: string[] = [];
  let depth = 0;
  tokens.forEach((token, index) => {
    if (token === '(' && depth++ === 0 && isName(tokens[index - 1])) names.push(tokens[index - 1]);
    if (token === ')') depth--;
  });
  return names.find((name) => name.includes('::')) ?? names.at(-1);
}

/** Gathers the declarations that lie outside all braces. */
class TopLevel {
  depth = 0;
  isConditional = false;
  private tokens: string[] = [];
  /** What is declared `static` stays so, even if its definition does not say it. */
  private readonly statics = new Set<string>();
  /** A function in the old style, whose parameters are declared between its head and its body. */
  private oldStyleHead?: string[];

  constructor(private readonly outline: Outline) {}

  take(token: string): void {
    if (token === '{') this.open();
    else if (token === '}') this.depth = Math.max(0, this.depth - 1);
    else if (this.depth > 0) return;
    else if (token === ';') this.endDeclaration();
    else if (this.tokens.length < MAX_DECLARATION_TOKENS) this.tokens.push(token);
  }

  private define(name: string): void {
    if (this.statics.has(name)) return;
    this.outline.definitions.add(name);
    if (this.isConditional) this.outline.conditionals.add(name);
  }

  private open(): void {
    if (this.depth > 0) return void this.depth++;
    const head = this.tokens.length > 0 ? this.tokens : (this.oldStyleHead ?? []);
    this.oldStyleHead = undefined;
    if (head.at(-1) === 'extern' || head[0] === 'namespace') return void (this.tokens = []);
    this.depth++;
    // A class needs those that it derives from.
    for (const token of head.slice(2)) this.outline.uses.add(token);
    // A default argument has an `=` too, and so may an operator.
    const isFunction = !head.includes('=') || /^(\)|const)$/.test(head[head.length - 1]);
    const name = isFunction ? functionName(head) : undefined;
    if (!name) return;
    if (!head.some((token) => NOT_A_DEFINITION.test(token))) this.define(name);
    this.tokens = [];
  }

  private noteStatic(tokens: string[]): void {
    if (!tokens.includes('=')) this.statics.add(functionName(tokens) ?? tokens[tokens.length - 1]);
  }

  private endDeclaration(): void {
    const { tokens } = this;
    this.tokens = [];
    const [open, close] = [tokens.indexOf('('), tokens.indexOf(')')];
    const parameters = tokens.slice(open + 1, close);
    if (open > 0 && tokens.slice(close + 1).some((t) => isName(t) && parameters.includes(t))) {
      this.oldStyleHead = tokens.slice(0, close + 1);
    }
    if (this.oldStyleHead) return;
    if (tokens.includes('static')) this.noteStatic(tokens);
    if (tokens.some((token) => token === 'extern' || NOT_A_DEFINITION.test(token))) return;
    let depth = 0;
    let isValue = false;
    tokens.forEach((token, index) => {
      depth += Number('(['.includes(token)) - Number(')]'.includes(token));
      if (depth === 0 && (token === '=' || token === ',')) isValue = token === '=';
      if (depth > 0 || isValue || index === 0 || !isName(token)) return;
      const next = tokens[index + 1] ?? ',';
      if (TAGS.includes(tokens[index - 1])) return;
      if (next === '=') this.define(token);
      else if (next === ',' || next === '[') this.outline.commons.add(token);
    });
  }
}

interface Condition {
  /** The depth of braces at its `#if`, with which each branch begins. */
  depth: number;
  isNever: boolean;
}

export function outlineOf(text: string): Outline {
  const outline: Outline = {
    definitions: new Set(),
    commons: new Set(),
    conditionals: new Set(),
    mentions: new Set(),
    uses: new Set(),
    includes: [],
  };
  const topLevel = new TopLevel(outline);
  const conditions: Condition[] = [];
  for (const line of withoutCommentsAndLiterals(text).split('\n')) {
    const [, directive, rest] = /^\s*#\s*(\w*)(.*)/.exec(line) ?? [];
    const innermost = conditions.at(-1);
    if (directive?.startsWith('if')) {
      const isNever = !!innermost?.isNever || rest.trim() === '0';
      conditions.push({ depth: topLevel.depth, isNever });
    } else if (directive?.startsWith('el') && innermost) {
      topLevel.depth = innermost.depth;
      innermost.isNever = !!conditions.at(-2)?.isNever;
    } else if (directive === 'endif') conditions.pop();
    else if (innermost?.isNever) continue;
    else if (directive === 'include') outline.includes.push(rest.trim().replace(/["<>]/g, ''));
    else {
      topLevel.isConditional = conditions.length > 0;
      for (const [found] of line.matchAll(TOKEN)) {
        const token = found.replace(/\s/g, '');
        for (const name of isName(token) ? token.split('::') : []) {
          outline.mentions.add(name);
          if (directive !== undefined || topLevel.depth > 0) outline.uses.add(name);
        }
        if (directive === undefined) topLevel.take(token);
      }
    }
  }
  return outline;
}
