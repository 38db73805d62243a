// Finds the calls in which a thread may pause. It goes by names, and errs toward pausing: a call is
// plain only if all that its name could stand for is known, and none of that pauses.

import ts from 'typescript';
import { isCode, nodesOf, opensScope } from './syntax.mjs';

/** @typedef {import('./syntax.mjs').Code} Code */
/** @typedef {Code | 'plain' | 'unknown'} Meaning */

/** These return a function that gives a module's state. */
const STATE_MAKERS = ['perProgram', 'perThread'];
/** The kernel's tables, whose methods share names with some that pause. */
const TABLES = /^(table|shared)$/;
/** The engine's methods that have stand-ins. Their calls pause if their callback does. */
const WITH_CALLBACKS = /^(map|forEach|flatMap|filter|find|findIndex|findLast|some|every|reduce)$/;
const ENGINE_TYPES = [
  Array,
  Uint8Array.prototype,
  DataView,
  Map,
  Set,
  String,
  Number,
  RegExp,
  Date,
];
const ENGINE_METHODS = ENGINE_TYPES.flatMap((type) =>
  Object.getOwnPropertyNames('prototype' in type ? type.prototype : Object.getPrototypeOf(type)),
);

/** @extends {Map<string, Meaning[]>} */
class Names extends Map {
  /**
   * @param {string} name
   * @param {Meaning} meaning
   */
  add(name, meaning) {
    this.set(name, [...(this.get(name) ?? []), meaning]);
  }
}

/**
 * @param {ts.Node | undefined} value
 * @returns {Meaning}
 */
function meaningOf(value) {
  if (value && isCode(value)) return value;
  const maker = value && ts.isCallExpression(value) && value.expression.getText();
  return maker && STATE_MAKERS.includes(maker) ? 'plain' : 'unknown';
}

export class Pausing {
  /**
   * What `x.name` can be, in all files.
   * @readonly
   */
  members = new Names();
  /**
   * What a name can be at the top of any file.
   * @readonly
   */
  exported = new Names();
  /**
   * What a name can be in any scope of each file.
   * @type {Map<ts.SourceFile, Names>}
   */
  variables = new Map();
  /** @type {Set<Code>} */
  pausing = new Set();

  /**
   * @param {ts.SourceFile[]} files all that get twins
   * @param {string[]} plainMethods the names of methods in the other files
   * @param {(file: ts.SourceFile, specifier: string) => boolean} isPlainImport
   */
  constructor(files, plainMethods, isPlainImport) {
    for (const name of [...ENGINE_METHODS, ...plainMethods]) this.members.add(name, 'plain');
    const nodes = files.flatMap((file) => nodesOf(file));
    for (const file of files) this.variables.set(file, new Names());
    for (const node of nodes) this.define(node);
    for (const node of nodes.filter(ts.isImportDeclaration)) {
      const file = node.getSourceFile();
      this.import(node, isPlainImport(file, node.moduleSpecifier.getText().slice(1, -1)));
    }
    const callers = nodes.filter(isCode).map((code) => ({ code, calls: callsOf(code) }));
    for (let known = -1; known < this.pausing.size;) {
      known = this.pausing.size;
      for (const { code, calls } of callers)
        if (!this.pausing.has(code) && calls.some((call) => this.mayPause(call)))
          this.pausing.add(code);
    }
  }

  /** @param {ts.Node} node */
  define(node) {
    const isVariable = ts.isVariableDeclaration(node) && node.parent.flags & ts.NodeFlags.Const;
    if (isVariable || ts.isFunctionDeclaration(node))
      this.defineVariable(
        node,
        meaningOf(ts.isVariableDeclaration(node) ? node.initializer : node),
      );
    else if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node))
      this.defineVariable(node, 'unknown');
    else if (ts.isMethodDeclaration(node)) this.members.add(node.name.getText(), node);
    else if (ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node))
      this.members.add(node.name.getText(), meaningOf(node.initializer));
    else if (ts.isShorthandPropertyAssignment(node) || ts.isGetAccessor(node))
      this.members.add(node.name.getText(), 'unknown');
    else if (isAssignment(node) && ts.isPropertyAccessExpression(node.left))
      this.members.add(node.left.name.text, meaningOf(node.right));
  }

  /**
   * @param {ts.NamedDeclaration} declaration
   * @param {Meaning} meaning
   */
  defineVariable(declaration, meaning) {
    const name = declaration.name?.getText() ?? '';
    this.variables.get(declaration.getSourceFile())?.add(name, meaning);
    if (!ts.findAncestor(declaration.parent, opensScope)) this.exported.add(name, meaning);
  }

  /**
   * @param {ts.ImportDeclaration} declaration
   * @param {boolean} isPlain
   */
  import(declaration, isPlain) {
    const variables = this.variables.get(declaration.getSourceFile());
    for (const { name, propertyName = name } of nodesOf(declaration).filter(ts.isImportSpecifier)) {
      /** @type {Meaning[]} */
      const meanings = isPlain ? ['plain'] : (this.exported.get(propertyName.text) ?? ['unknown']);
      for (const meaning of meanings) variables?.add(name.text, meaning);
    }
  }

  /**
   * @param {ts.Node} callee
   * @returns {Meaning[]}
   */
  meaningsOf(callee) {
    const variables = this.variables.get(callee.getSourceFile());
    const isGlobal = (/** @type {ts.Node} */ node) =>
      ts.isIdentifier(node) && !variables?.has(node.text) && node.text in globalThis;
    const isTable = (/** @type {ts.Node} */ node) =>
      ts.isIdentifier(node) && TABLES.test(node.text) && variables?.get(node.text)?.length === 1;
    const isMember = ts.isPropertyAccessExpression(callee);
    if (isGlobal(isMember ? callee.expression : callee)) return ['plain'];
    if (isMember && isTable(callee.expression)) return ['plain'];
    if (isMember) return this.members.get(callee.name.text) ?? ['unknown'];
    return (ts.isIdentifier(callee) && variables?.get(callee.text)) || [meaningOf(callee)];
  }

  /** @param {ts.CallExpression} call */
  mayPause({ expression: callee, arguments: [first] }) {
    const callsBack =
      ts.isPropertyAccessExpression(callee) && WITH_CALLBACKS.test(callee.name.text);
    return [callee, ...(callsBack && first ? [first] : [])]
      .flatMap((each) => this.meaningsOf(each))
      .some(
        (meaning) => meaning !== 'plain' && (meaning === 'unknown' || this.pausing.has(meaning)),
      );
  }

  /** @param {Code} code */
  needsTwin(code) {
    return this.pausing.has(code);
  }
}

/**
 * @param {ts.Node} node
 * @returns {node is ts.BinaryExpression}
 */
const isAssignment = (node) =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= ts.SyntaxKind.LastAssignment;

/**
 * The calls that its twin would make. A generator or an async function can have none.
 * @param {Code} code
 */
function callsOf({ body, asteriskToken, modifiers }) {
  const isAsync = modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);
  if (!body || asteriskToken || isAsync || opensScope(body)) return [];
  return nodesOf(body, opensScope).filter(ts.isCallExpression);
}
