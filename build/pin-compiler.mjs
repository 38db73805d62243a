// Pins each package of the C compiler that has no hash yet, if the registry has it.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadTypeScript } from './setup/load-typescript.mjs';
import { main, ROOT } from './setup/steps.mjs';

await main(async ([file = join(ROOT, 'host/c/compiler/pins.json')]) => {
  const { Registry } = /** @type {typeof import('../host/c/compiler/registry')} */ (
    await loadTypeScript('host/c/compiler/registry.ts')
  );
  const registry = await Registry.open(process.env);
  const pins = JSON.parse(readFileSync(file, 'utf8'));
  const unpinned = () => Object.keys(pins.integrity).filter((name) => !pins.integrity[name]);
  const scratch = mkdtempSync(join(tmpdir(), 'pmdesk-pin-'));
  for (const name of unpinned()) {
    const wanted = { name, version: pins.version };
    try {
      const published = await registry.integrityOf(wanted);
      const actual = await registry.download(wanted, join(scratch, 'package.tgz'), () => undefined);
      if (actual !== published) throw new Error(`its hash is ${actual}, not ${published}`);
      pins.integrity[name] = actual;
      console.log(`${name} is pinned.`);
    } catch (error) {
      console.error(`${name} stays unpinned: ${error instanceof Error ? error.message : error}`);
    }
  }
  rmSync(scratch, { recursive: true });
  writeFileSync(file, `${JSON.stringify(pins, null, 2)}\n`);
  return unpinned().length ? 1 : 0;
});
