import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { hostPathIn, nameOfHostPath } from '../../runtime/common/base/paths';
import { program, run } from '../support/command';

const DRIVES = ['C', 'D', 'E'];

describe("the host's paths on Windows", () => {
  it.each([
    ['C:\\Users\\me\\Downloads\\X.EXE', '\\\\?\\C:\\Users\\me\\Downloads\\X.EXE'],
    ['d:\\', '\\\\?\\d:\\'],
    ['\\\\server\\share\\X.EXE', '\\\\server\\share\\X.EXE'],
  ])('go from %s to a name and back', (path, name) => {
    expect(nameOfHostPath(path, 'win32')).toBe(name);
    expect(hostPathIn(name, DRIVES, 'win32')).toBe(path);
  });

  it.each([
    ['\\\\?\\UNC\\server\\share\\a', '\\\\server\\share\\a'],
    ['//server/share/a', '\\\\server\\share\\a'],
    ['\\\\?\\C:\\a/b\\..\\c', 'C:\\a\\c'],
    ['F:/a', 'F:\\a'],
  ])('are also named as %s', (name, path) => {
    expect(hostPathIn(name, DRIVES, 'win32')).toBe(path);
  });

  it.each(['C:\\Users\\me', 'e:/a', 'C:a', '\\a', '/a', 'a'])('are never %s', (name) => {
    expect(hostPathIn(name, DRIVES, 'win32')).toBeUndefined();
  });
});

describe("the host's paths elsewhere", () => {
  it('are their own names, and begin with a slash', () => {
    expect(nameOfHostPath('/opt/os2', 'darwin')).toBe('/opt/os2');
    const names = ['/opt/os2', 'C:\\a', 'F:\\a', '\\a', '\\\\server\\share'];
    expect(names.map((name) => hostPathIn(name, DRIVES, 'linux')).filter(Boolean)).toEqual([
      '/opt/os2',
    ]);
  });
});

it("lets a port copy into a folder of the host, and start a program by a drive's root", async () => {
  const { lines, folder } = await run(['a.ts'], {
    files: {
      'a.ts': `import { fromHostPath } from 'pmdesk/desktop';\n${program(`
        console.log(pm.DosCopy('NOTE.TXT', fromHostPath(__dirname + '/into'), 0));
        pm.WinStartApp(0, new pm.PROGDETAILS({ pszExecutable: '\\\\INTO\\\\B.TS' }), null, null, 0);`)}`,
      'note.txt': 'note',
      'into/b.ts': program(`console.log('started');`),
    },
  });
  expect(lines).toEqual(['0', 'started']);
  expect(readFileSync(join(folder, 'into/note.txt'), 'utf8')).toBe('note');
});
