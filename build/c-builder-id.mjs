// Names the present state of all that pmdesk builds C programs with. Builds by another are not used.

import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export function writeBuilderId() {
  const hash = createHash('sha256').update(readFileSync('dist/c-builder.js'));
  for (const name of readdirSync('dist/c', { recursive: true, encoding: 'utf8' }).sort()) {
    const path = join('dist/c', name);
    if (statSync(path).isFile()) hash.update(`\0${name}\0`).update(readFileSync(path));
  }
  writeFileSync('dist/c-builder.id', hash.digest('hex'));
}
