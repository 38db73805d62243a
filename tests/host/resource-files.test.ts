import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { rcCommand } from '../../cli/rc';
import * as files from '../../host/resource-files';

let root;
beforeEach(() => void (root = mkdtempSync(join(tmpdir(), 'pmdesk-rc-'))));
afterEach(() => rmSync(root, { recursive: true }));

function put(name, content = '') {
  const path = join(root, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

it('finds files despite backslashes, letter case and drives', () => {
  const script = put(
    'src/APP.RC',
    '#include "..\\\\inc\\\\ids.h"\nICON A art\\a.ico\nICON B D:\\OLD\\B.ICO',
  );
  const others = [
    put('INC/Ids.H', '#define A 1\n#include <more.h>'),
    put('lib/MORE.H', '#define B 2'),
  ];
  const icons = [put('src/Art/A.ICO'), put('src/b.ico')];
  const result = files.compileResourceFile(script, { includeDirs: [join(root, 'lib')] });
  expect(result.files.map((path) => path.toLowerCase())).toEqual(
    [script, ...others, ...icons].map((path) => path.toLowerCase()),
  );
});

it("follows the end of a path of the author's machine", () => {
  const script = put('src/app.rc', 'ICON 1 "g:/work/app/art/a.ico"');
  const icon = put('ART/A.ICO');
  put('src/a.ico');
  expect(files.compileResourceFile(script).files[1].toLowerCase()).toBe(icon.toLowerCase());
});

it('defines what it is told to before the first line', () => {
  const script = put('a.rc', '#if GERMAN\nRCDATA ID { 1 }\n#endif');
  const { resources } = files.compileResourceFile(script, { defines: ['GERMAN', 'ID=3+4'] });
  expect(resources.map(({ id }) => id)).toEqual([7]);
});

it('reads the symbols of a header or a script without compiling', () => {
  expect(files.readSymbols(put('a.h', 'int f(void);\n#define A "x"'))).toEqual({ A: 'x' });
  expect(files.readSymbols(put('a.rc', '#include "a.h"\nICON 1 gone.ico'))).toEqual({ A: 'x' });
});

it("prefers a program's script to its .res file", () => {
  const found = () => files.findResourceFile(join(root, 'app.ts'))?.toLowerCase();
  expect(found()).toBeUndefined();
  expect(put('APP.RES').toLowerCase()).toBe(found());
  expect(put('App.rc').toLowerCase()).toBe(found());
});

it('names a file that it cannot read', () => {
  expect(() => files.loadResourceFile(join(root, 'a.rc'))).toThrow('a.rc: no such file');
  expect(() => files.loadResourceFile(put('a.res', 'x'))).toThrow('a.res: damaged resource file');
});

it('declares a symbol whose name is a reserved word', () => {
  expect(files.symbolDeclarations({ new: 1 })).toContain('export { $new as new };');
});

describe('pmdesk rc', () => {
  const rc = (...args) => rcCommand().parse(args, { from: 'user' });
  const SCRIPT = '#define ID_DATA 4\nRCDATA ID_DATA { 1 }';

  it('writes a .res file that loads as the script does, and declarations', () => {
    const script = put('a.rc', SCRIPT);
    rc(script, '--types');
    expect(files.loadResourceFile(join(root, 'a.res'))).toEqual(files.loadResourceFile(script));
    expect(readFileSync(`${script}.d.ts`, 'utf8')).toContain('export declare const ID_DATA = 4;');
  });

  it('takes -I, -o and --codepage', () => {
    put('inc/b.rc', 'ACCELTABLE 1 {}');
    const output = join(root, 'out.res');
    rc(put('a.rc', 'rcinclude b.rc'), '-I', join(root, 'inc'), '-o', output, '--codepage', '852');
    expect([...files.loadResourceFile(output)[0].data]).toEqual([0, 0, 0x54, 0x03]);
  });

  it('writes nothing with --check', () => {
    rc(put('a.rc', SCRIPT), '--check');
    expect(existsSync(join(root, 'a.res'))).toBe(false);
  });

  it('does not write over a source', () => {
    const script = put('a.rc', SCRIPT);
    expect(() => rc(script, '-o', script)).toThrow("one of the script's own files");
  });
});
