// The order of the folders in runtime/, and the lint rule that holds it.

import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const RUNTIME = fileURLToPath(new URL('../runtime', import.meta.url));

/**
 * The parts of each folder, lowest first. A part imports values only from those before it, and
 * types from anywhere. `.` stands for the folder's own files. Parts that `|` joins are of one
 * height, and so import no values from each other.
 * @type {Record<string, string | undefined>}
 */
export const LAYERS = {
  '': 'common kernel|program .',
  common: 'base abi raster formats|display|state',
  'common/abi': 'constants . structs|signatures|messages',
  'common/display': 'parts .',
  'common/formats': '. bitmap|lx|media|res met|rc',
  kernel: 'core queues windows exchange|files|media|shell input calls .',
  program: 'core files modules dos prf spy gpi win controls shell|dde|drag|mmpm . exe',
  'program/gpi': 'core fonts spaces attributes drawing segments metafile devices .',
  'program/win': 'sending images painting system placement input windows loops .',
  'program/controls': `core scroll-bar button|dial|entry|menu|slider|spin|static|title-bar|value-set
    frame|list|mle container|dialog combo|help|notebook|secondary .`,
  'program/mmpm': 'core mmio mci .',
  'program/exe': 'memory cpu threads calls .',
  'program/exe/cpu': 'core instructions|x87|compiler .',
};

/**
 * Why one file may not import values from another, if it may not.
 * @param {string} importer its path from runtime/, with slashes
 * @param {string} imported the same
 */
export function objectionTo(importer, imported) {
  const [from, to] = [importer, imported].map((path) => [...path.split('/').slice(0, -1), '.']);
  const fork = from.findIndex((part, index) => part !== to[index]);
  if (fork < 0) return undefined;
  const folder = from.slice(0, fork).join('/');
  const order = (LAYERS[folder] ?? '').split(/\s+/).map((level) => level.split('|'));
  const heightOf = (/** @type {string} */ part) => order.findIndex((each) => each.includes(part));
  const nameOf = (/** @type {string} */ part) => join('runtime', folder, part).replaceAll(sep, '/');
  const unknown = [from[fork], to[fork]].find((part) => heightOf(part) < 0);
  if (unknown) return `Give ${nameOf(unknown)} its place in build/layers.mjs.`;
  if (heightOf(to[fork]) < heightOf(from[fork])) return undefined;
  return `${nameOf(to[fork])} is not below ${nameOf(from[fork])}: see build/layers.mjs.`;
}

/**
 * @typedef {{ importKind?: string, exportKind?: string }} Marked
 * @typedef {Marked & { source?: { value?: unknown } | null, specifiers?: Marked[] }} Import
 */

const isType = (/** @type {Marked} */ node) => (node.importKind ?? node.exportKind) === 'type';

/** @type {import('eslint').Rule.RuleModule} */
export const layersRule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const inRuntime = (/** @type {string} */ path) => relative(RUNTIME, path).replaceAll(sep, '/');
    /** @param {import('eslint').Rule.Node} node */
    function check(node) {
      const { source, specifiers = [], ...marks } = /** @type {Import} */ (node);
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      if (isType(marks) || (specifiers.length && specifiers.every(isType))) return;
      const path = join(dirname(context.filename), source.value);
      const file = existsSync(`${path}.ts`) ? path : join(path, 'index');
      const message = objectionTo(inRuntime(context.filename), inRuntime(file));
      if (message) context.report({ node, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
