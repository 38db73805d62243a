// Gives functions their twins, for the threads of executables: see runtime/program/exe/threads.
//
//   (a) => log.add(f(a))
//
// stays as it is, and gets the twin
//
//   function* (a) { var self$; return (yield [(self$ = log), self$.add, (yield [void 0, f, a])]); }
//
// Constructors, accessors, generators and default parameters get none.

import { readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import ts from 'typescript';

const PROGRAM = fileURLToPath(new URL('../runtime/program', import.meta.url));
const THREADS = join(PROGRAM, 'exe', 'threads');

/**
 * Nothing in these waits or calls a program's code, so their calls run at full speed. Of the GPI, only
 * a presentation space calls back, to draw within a clip.
 */
const PLAIN =
  /^(\.\.|gpi(?!\/spaces\/presentation-space)|exe\/(cpu|memory|threads\/(fiber|twins)))([/.]|$)/;
const PLAIN_GLOBALS = ['Boolean', 'JSON', 'Math', 'Number', 'Object', 'String', 'performance'];

/** @param {string} path of a source file */
export const getsTwins = (path) => !PLAIN.test(relative(PROGRAM, path).replaceAll(sep, '/'));

/** @typedef {ts.ArrowFunction | ts.FunctionExpression | ts.FunctionDeclaration | ts.MethodDeclaration} Code */

/**
 * Whether the node, or one within it, passes the test.
 * @param {ts.Node} node
 * @param {(node: ts.Node) => boolean} test
 * @param {(node: ts.Node) => boolean} isClosed which nodes are not looked into
 * @returns {boolean}
 */
const holds = (node, test, isClosed) =>
  test(node) ||
  Boolean(node.forEachChild((child) => !isClosed(child) && holds(child, test, isClosed)));

const opensScope = (/** @type {ts.Node} */ node) => ts.isFunctionLike(node) || ts.isClassLike(node);
const hasOwnThis = (/** @type {ts.Node} */ node) => opensScope(node) && !ts.isArrowFunction(node);
const isThis = (/** @type {ts.Node} */ node) => node.kind === ts.SyntaxKind.ThisKeyword;
const isSuper = (/** @type {ts.Node} */ node) => node.kind === ts.SyntaxKind.SuperKeyword;

/** Writes one file's JavaScript again, with twins. */
class Writer {
  /**
   * @param {ts.SourceFile} file
   * @param {Set<string>} plainNames names whose calls, and whose members' calls, never pause
   */
  constructor(file, plainNames) {
    this.file = file;
    this.plainNames = plainNames;
  }

  /** @param {ts.Node} node */
  mayPause(node) {
    if (!ts.isCallExpression(node)) return false;
    const callee = node.expression;
    const owner = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
    return !ts.isIdentifier(owner) || !this.plainNames.has(owner.text);
  }

  /** @param {Code} code */
  needsTwin({ body, asteriskToken, modifiers }) {
    const isAsync = modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);
    if (!body || asteriskToken || isAsync || opensScope(body)) return false;
    return holds(body, (node) => this.mayPause(node), opensScope);
  }

  /**
   * The node's text with that of each child replaced.
   * @param {ts.Node} node
   * @param {(child: ts.Node) => string} textOf
   */
  splice(node, textOf) {
    let [text, at] = ['', node.getStart()];
    node.forEachChild((child) => {
      text += this.file.text.slice(at, child.getStart()) + textOf(child);
      at = child.end;
    });
    return text + this.file.text.slice(at, node.end);
  }

  /**
   * @param {ts.Node} node
   * @param {boolean} yields whether it stands directly in a twin
   * @returns {string}
   */
  write(node, yields) {
    if (yields && ts.isCallExpression(node) && this.mayPause(node)) return this.yielded(node);
    const text = this.splice(node, (child) => this.write(child, yields && !opensScope(node)));
    if (ts.isSourceFile(node)) return this.declaredTwins(node) + text;
    if (ts.isBlock(node)) return `{${this.declaredTwins(node)}${text.slice(1)}`;
    const isCode =
      ts.isArrowFunction(node) || ts.isFunctionExpression(node) || ts.isMethodDeclaration(node);
    if (!isCode || !this.needsTwin(node)) return text;
    if (ts.isMethodDeclaration(node)) return this.method(node, text);
    if (holds(node, isSuper, hasOwnThis)) return text;
    const binding =
      ts.isArrowFunction(node) && holds(node, isThis, hasOwnThis) ? '.bind(this)' : '';
    return `withTwin$(${text}, function* ${this.twin(node)}${binding})`;
  }

  /** @param {ts.CallExpression} call */
  yielded({ expression: callee, arguments: args }) {
    const write = (/** @type {ts.Node} */ node) => this.write(node, true);
    const isMember = ts.isPropertyAccessExpression(callee) || ts.isElementAccessExpression(callee);
    let target;
    if (!isMember) target = `void 0, ${write(callee)}`;
    else if (isSuper(callee.expression)) target = `this, ${write(callee)}`;
    else {
      const owner = callee.expression;
      const member = this.splice(callee, (child) => (child === owner ? 'self$' : write(child)));
      target = `self$ = ${write(owner)}, ${member}`;
    }
    return `(yield [${[target, ...args.map(write)].join(', ')}])`;
  }

  /**
   * A twin's parameters and body.
   * @param {Code} code
   */
  twin({ parameters, body }) {
    const text = body ? this.write(body, true) : '';
    const statements = body && ts.isBlock(body) ? text.slice(1, -1) : `return (${text});`;
    const list = parameters.map((each) => this.write(each, false)).join(', ');
    return `(${list}) { var self$; ${statements}}`;
  }

  /**
   * Declared functions can be called from the start of their block, so their twins are added there.
   * @param {ts.SourceFile | ts.Block} block
   */
  declaredTwins({ statements }) {
    return statements
      .filter(ts.isFunctionDeclaration)
      .filter((each) => this.needsTwin(each))
      .map((each) => `\nwithTwin$(${each.name?.text}, function* ${this.twin(each)});`)
      .join('');
  }

  /**
   * @param {ts.MethodDeclaration} method
   * @param {string} plain its text
   */
  method(method, plain) {
    const name = this.write(method.name, false);
    if (ts.isObjectLiteralExpression(method.parent))
      return `${name}: withTwin$(function ${plain.slice(name.length)}, function* ${this.twin(method)})`;
    if (!ts.isIdentifier(method.name)) return plain;
    const [modifier, home] = method.modifiers ? ['static', 'this'] : ['', 'this.prototype'];
    return `${plain}
      ${modifier} *${name}$twin${this.twin(method)}
      static { withTwin$(${home}.${name}, ${home}.${name}$twin); }`;
  }
}

/**
 * What a file imports from those that get no twins, less any name that it also declares itself.
 * @param {ts.SourceFile} file
 */
function plainNamesIn(file) {
  const names = new Set(PLAIN_GLOBALS);
  const from = (/** @type {ts.ImportDeclaration} */ { moduleSpecifier }) =>
    moduleSpecifier.getText().slice(1, -1);
  const add = (/** @type {ts.Node} */ node) => {
    if (ts.isImportSpecifier(node) || ts.isNamespaceImport(node)) names.add(node.name.text);
    node.forEachChild(add);
  };
  for (const each of file.statements.filter(ts.isImportDeclaration)) {
    const path = join(dirname(file.fileName), from(each));
    if (!from(each).startsWith('.') || !(getsTwins(path) || dirname(path) === THREADS)) add(each);
  }
  const dropDeclared = (/** @type {ts.Node} */ node) => {
    const isVariable = ts.isVariableDeclaration(node) || ts.isParameter(node);
    if (isVariable || ts.isBindingElement(node) || ts.isFunctionDeclaration(node))
      names.delete(node.name?.getText() ?? '');
    node.forEachChild(dropDeclared);
  };
  dropDeclared(file);
  return names;
}

/**
 * A TypeScript file as JavaScript with twins.
 * @param {string} source
 * @param {string} path
 */
export function withTwins(source, path) {
  const { code } = transformSync(source, {
    loader: 'ts',
    target: 'node18',
    supported: { 'optional-chain': false },
  });
  const file = ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true, ts.ScriptKind.JS);
  const twins = JSON.stringify(join(THREADS, 'twins.ts'));
  const text = new Writer(file, plainNamesIn(file)).write(file, false);
  return `import { withTwin as withTwin$ } from ${twins};\n${text}`;
}

/** @type {import('esbuild').Plugin} */
export const twins = {
  name: 'twins',
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) =>
      getsTwins(path) ? { contents: withTwins(readFileSync(path, 'utf8'), path) } : undefined,
    );
  },
};
