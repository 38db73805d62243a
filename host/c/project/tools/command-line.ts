// Command lines, as OS/2's command processor and the tools took them apart.

export interface SimpleCommand {
  /** The tool's name in lower case, without its folder and ending. */
  tool: string;
  /** All after the name, without redirections. */
  rest: string;
  /** The file that its output goes to. */
  output?: { name: string; isAppended: boolean };
}

const REDIRECTION = /"[^"]*"|(?:(?<=\s)(\d))?(>>?)&?[ \t]*("[^"]*"|[^\s>]*)/g;

/** Quotes hold a word together and are dropped. `\"` is a quote that stays. */
export function argumentsOf(text: string): string[] {
  const words = text.match(/(?:\\"|'[^'\n]*'|"(?:\\"(?=[^\n]*")|[^"\n])*"|\S)+/g) ?? [];
  return words.map((word) =>
    word.replace(/\\"|^'([^']*)'|'("[^']*)'|"/g, (found, whole?: string, quoted?: string) =>
      found === '\\"' ? '"' : (whole ?? quoted ?? ''),
    ),
  );
}

function simpleCommand(text: string): SimpleCommand {
  let output: SimpleCommand['output'];
  const plain = text.replace(REDIRECTION, (found, handle?: string, arrows?: string, name = '') => {
    if (!arrows) return found;
    if (handle !== '2')
      output ??= { name: argumentsOf(name)[0] ?? '', isAppended: arrows === '>>' };
    return '';
  });
  const [, name = '', rest = ''] =
    /^[\s@+!*(-]*(?:(?<=-)\d+\s+)?("[^"]*"|echo(?=\.)|cd(?=[.\\])|[^\s@]*)([^]*)/i.exec(plain) ??
    [];
  const tool = name
    .toLowerCase()
    .replaceAll('"', '')
    .replace(/^[.\\/].*[\\/]|^.*\\|^\w:.*\/|\.(exe|cmd|com)$/g, '');
  // An option may follow the name with no space between.
  const [, bare, option] = /^([^/]*)(.*)/.exec(tool) ?? [];
  return { tool: bare, rest: name.slice(name.length - option.length) + rest, output };
}

/** The commands of a line, which `&`, `&&`, `||` or a line break may join. */
export function commandsOf(line: string): SimpleCommand[] {
  // A semicolon ends a linker's fields and separates folders, so it joins commands only after `cd`.
  const text = line.replace(/^([\s@(-]*cd\s+[^\s;]+)\s*;/, '$1&');
  const parts = text.match(/(?:"[^"\n]*"|>&|[^&|\n])+/g) ?? [];
  return parts.map(simpleCommand);
}
