import { expect, it } from 'vitest';
import { pm, useDesktop } from '../support/desktop';
import { driveOf, given } from '../support/files';

const desk = useDesktop();
const drive = driveOf(desk);

const load = (name, failed = null) =>
  given(1, (module) => pm.DosLoadModule(failed, 99, name, module));
const find = (module, name) => given(1, (address) => pm.DosQueryProcAddr(module, 0, name, address));

it("finds a library's exports by name", () => {
  drive.put({ 'sums.ts': 'export const double = (n: number) => 2 * n;' });
  const module = load('SUMS.DLL');
  expect([find(module, 'double')(4), find(module, 'half')]).toEqual([
    8,
    { error: pm.ERROR_PROC_NOT_FOUND },
  ]);
});

it('keeps a library until it has been freed as often as loaded', () => {
  drive.put({ 'sums.ts': 'export const one = 1;' });
  const module = load('sums');
  expect(load('sums')).toBe(module);
  pm.DosFreeModule(module);
  expect(find(module, 'one')).toBe(1);
  pm.DosFreeModule(module);
  expect(find(module, 'one')).toEqual({ error: pm.ERROR_INVALID_HANDLE });
});

it('names the library that it could not load', () => {
  const failed = pm.ref('');
  expect([load('absent', failed), failed.value]).toEqual([
    { error: pm.ERROR_FILE_NOT_FOUND },
    'absent',
  ]);
});

it('takes a resource back once', () => {
  desk.useResources('STRINGTABLE { 1, "One" }');
  const bytes = given(1, (resource) => pm.DosGetResource(0, pm.RT_STRING, 1, resource));
  expect([pm.DosFreeResource(bytes), pm.DosFreeResource(bytes)]).toEqual([
    0,
    pm.ERROR_ACCESS_DENIED,
  ]);
});
