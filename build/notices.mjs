// The licence notices for all that others wrote and that dist/ or an application carries.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const HEADING = `pmdesk carries the software and fonts below. An application also carries Electron and Chromium,
whose notices are the files LICENSE.electron.txt and LICENSES.chromium.html in it.`;

/** The WebAssembly of freetype-wasm holds these, and its package has only its own licence. */
const INSIDE_FREETYPE = `FreeType

Portions of this software are copyright (C) The FreeType Project (https://freetype.org).
All rights reserved. It is used under the FreeType License.

FreeType includes zlib, copyright (C) Jean-loup Gailly and Mark Adler, under the zlib License.
For WOFF2 it uses Brotli, copyright (C) the Brotli Authors, under the MIT License.`;

/**
 * The folder of the package that a file belongs to, if any.
 * @param {string} path
 */
const packageFolderOf = (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0];

/** @param {string} folder */
function noticeOf(folder) {
  const read = (/** @type {string} */ file) => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (!files.length && !license)
    throw new Error(`${name} names no licence, so its notice cannot be written.`);
  if (!files.length) {
    const by = author ? `, by ${author.name ?? author}` : '';
    return `${name} ${version}${by}\n\nIts package has no licence file, and names this licence: ${license}.`;
  }
  return [`${name} ${version}`, ...files.sort().map(read)].join('\n\n');
}

/** @param {string[]} files all that were bundled or copied, with forward slashes */
export function noticesFor(files) {
  const folders = new Set(files.flatMap((file) => packageFolderOf(file) ?? []));
  const notices = [HEADING, ...[...folders].map(noticeOf).sort(), INSIDE_FREETYPE];
  return `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
