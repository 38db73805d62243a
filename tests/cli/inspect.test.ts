import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it, vi } from 'vitest';
import { inspectCommand } from '../../cli/inspect';
import { RT_BITMAP, RT_POINTER } from '../../runtime/common/abi/constants';
import { FormatError } from '../../runtime/common/base/format-error';
import { encodeImageArray } from '../../runtime/common/formats/bitmap';
import { writeRes } from '../../runtime/common/formats/res';
import { createPixmap } from '../../runtime/common/raster/pixmap';

const folder = mkdtempSync(join(tmpdir(), 'pmdesk-inspect-'));
const file = join(folder, 'input');
afterAll(() => rmSync(folder, { recursive: true }));

function inspect(bytes, ...options) {
  writeFileSync(file, bytes);
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  try {
    inspectCommand().parse([file, ...options], { from: 'user' });
    return log.mock.calls.join('\n');
  } finally {
    log.mockRestore();
  }
}

const display = { width: 640, height: 480 };
const icon = encodeImageArray([{ kind: 'icon', display, ...createPixmap(32, 32) }]);
const description = {
  kind: 'icon',
  width: 32,
  height: 32,
  bitsPerPixel: 1,
  paletteSize: 2,
  header: 'os2-2.x',
  compression: 'none',
  hotSpot: { x: 16, y: 16 },
  display,
};

it('describes an image file, whatever its name', () => {
  expect(inspect(icon)).toBe(
    'icon 32 x 32, 1-bit, os2-2.x header, hot spot (16, 16), for a 640 x 480 display',
  );
  expect(JSON.parse(inspect(icon, '--json'))).toEqual({
    file,
    format: 'image',
    images: [description],
  });
});

it('describes the images among resources, and marks the damaged ones', () => {
  const res = writeRes([
    { type: RT_BITMAP, id: 1, flags: 0, data: icon.subarray(0, 40) },
    { type: RT_POINTER, id: 2, flags: 0, data: icon },
  ]);
  expect(JSON.parse(inspect(res, '--json')).resources).toEqual([
    { type: 'RT_BITMAP', id: 1, size: 40, error: expect.stringContaining('damaged image') },
    { type: 'RT_POINTER', id: 2, size: icon.length, images: [description] },
  ]);
  expect(inspect(res)).toContain(`RT_POINTER 2, ${icon.length} bytes\n  icon 32 x 32`);
});

it.each([
  ['', 'the file is empty'],
  ['MZ\x90\0', 'it is a DOS program'],
  ['\xff\xff\xff\xff\x14\0', 'damaged profile'],
  ['some text', 'not an .EXE, .DLL, .RES, .ICO, .PTR, .BMP or binary .INI file'],
  ['BM\0', 'damaged image'],
])('refuses %j, naming the file', (content, cause) => {
  expect(() => inspect(Buffer.from(content, 'latin1'))).toThrow(`${file}: ${cause}`);
});

it('names a missing file', () => {
  const missing = join(folder, 'missing');
  expect(() => inspectCommand().parse([missing], { from: 'user' })).toThrow(
    new FormatError(`${missing}: no such file`),
  );
});
