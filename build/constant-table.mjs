import { compileFunction } from 'node:vm';
import { build } from 'esbuild';

/** @param {string} path */
async function valuesAsModule(path) {
  const options = { entryPoints: [path], bundle: true };
  const { outputFiles } = await build({ ...options, format: 'cjs', write: false });
  const module = { exports: { CONSTANTS: {} } };
  compileFunction(outputFiles[0].text, ['module'])(module);
  const json = JSON.stringify(module.exports.CONSTANTS);
  return `export const CONSTANTS = /* @__PURE__ */ JSON.parse(${JSON.stringify(json)});`;
}

/** @type {Promise<string> | undefined} */
let contents;

/**
 * Works out runtime/common/abi/constant-table.ts ahead of time.
 * @type {import('esbuild').Plugin}
 */
export const constantTable = {
  name: 'constant-table',
  setup({ onLoad }) {
    onLoad({ filter: /abi.constant-table\.ts$/ }, async ({ path }) => ({
      contents: await (contents ??= valuesAsModule(path)),
    }));
  },
};
