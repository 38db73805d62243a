// Writes JavaScript again, with a twin for each function that may pause.
//
//   (a) => log.add(f(a))
//
// stays as it is, and gets the twin
//
//   function* (a) { var self$; return (yield [(self$ = log), self$.add, (yield [void 0, f, a])]); }
//
// Constructors, accessors, generators and default parameters get none.

import ts from 'typescript';
import { isCode, nodesOf, opensScope } from './syntax.mjs';

/** @typedef {import('./syntax.mjs').Code} Code */

const hasOwnThis = (/** @type {ts.Node} */ node) => opensScope(node) && !ts.isArrowFunction(node);

/**
 * Whether it uses `this` or `super`.
 * @param {Code} code
 * @param {ts.SyntaxKind} keyword
 */
const uses = (code, keyword) => nodesOf(code, hasOwnThis).some(({ kind }) => kind === keyword);

export class Writer {
  /** @param {import('./pausing.mjs').Pausing} pausing */
  constructor(pausing) {
    this.pausing = pausing;
  }

  /**
   * The node's text with that of each child replaced.
   * @param {ts.Node} node
   * @param {(child: ts.Node) => string} textOf
   */
  splice(node, textOf) {
    const source = node.getSourceFile().text;
    let [text, at] = ['', node.getStart()];
    node.forEachChild((child) => {
      text += source.slice(at, child.getStart()) + textOf(child);
      at = child.end;
    });
    return text + source.slice(at, node.end);
  }

  /**
   * @param {ts.Node} node
   * @param {boolean} yields whether it stands directly in a twin
   * @returns {string}
   */
  write(node, yields) {
    if (yields && ts.isCallExpression(node) && this.pausing.mayPause(node))
      return this.yielded(node);
    const text = this.splice(node, (child) => this.write(child, yields && !opensScope(node)));
    if (ts.isSourceFile(node)) return this.declaredTwins(node) + text;
    if (ts.isBlock(node)) return `{${this.declaredTwins(node)}${text.slice(1)}`;
    if (!isCode(node) || ts.isFunctionDeclaration(node) || !this.pausing.needsTwin(node))
      return text;
    if (ts.isMethodDeclaration(node)) return this.method(node, text);
    if (uses(node, ts.SyntaxKind.SuperKeyword)) return text;
    const binding =
      ts.isArrowFunction(node) && uses(node, ts.SyntaxKind.ThisKeyword) ? '.bind(this)' : '';
    return `withTwin$(${text}, function* ${this.twin(node)}${binding})`;
  }

  /** @param {ts.CallExpression} call */
  yielded({ expression: callee, arguments: args }) {
    const write = (/** @type {ts.Node} */ node) => this.write(node, true);
    const isMember = ts.isPropertyAccessExpression(callee) || ts.isElementAccessExpression(callee);
    let target;
    if (!isMember) target = `void 0, ${write(callee)}`;
    else if (callee.expression.kind === ts.SyntaxKind.SuperKeyword)
      target = `this, ${write(callee)}`;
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
      .filter((each) => this.pausing.needsTwin(each))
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
