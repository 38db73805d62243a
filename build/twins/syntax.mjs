import ts from 'typescript';

/** @typedef {ts.ArrowFunction | ts.FunctionExpression | ts.FunctionDeclaration | ts.MethodDeclaration} Code */

/**
 * @param {ts.Node} node
 * @returns {node is Code}
 */
export const isCode = (node) =>
  ts.isArrowFunction(node) ||
  ts.isFunctionExpression(node) ||
  ts.isFunctionDeclaration(node) ||
  ts.isMethodDeclaration(node);

export const opensScope = (/** @type {ts.Node} */ node) =>
  ts.isFunctionLike(node) || ts.isClassLike(node);

/**
 * The node and all within it, but for those that are closed and all within them.
 * @param {ts.Node} root
 * @param {(node: ts.Node) => boolean} isClosed
 */
export function nodesOf(root, isClosed = () => false) {
  const nodes = [root];
  for (const node of nodes)
    node.forEachChild((child) => void (isClosed(child) || nodes.push(child)));
  return nodes;
}
