import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { encodeFrame, writeAvi } from '../../../build/media-writers';
import { DIST } from '../../../host/paths';
import { readMedia } from '../../../runtime/common/formats/media';
import { rgbOf, UltimotionDecoder } from '../../../runtime/common/formats/media/ultimotion';
import { createPixmap } from '../../../runtime/common/raster/pixmap';
import { UltimotionFrames } from '../../../runtime/kernel/media/ultimotion-frames';
import { ffmpeg, hasFfmpeg } from '../../support/media';

/** How many pixels of all frames differ from what ffmpeg decodes. */
function differences(file) {
  const { width, height, source } = readMedia(file).video;
  const planes = ffmpeg('a.yuv', '-vsync 0 -f rawvideo', file);
  const area = width * height;
  expect(planes.length).toBe((source.frames.length * area * 9) / 8);
  const decoder = new UltimotionDecoder(createPixmap(width, height));
  let count = 0;
  source.frames.forEach((frame, index) => {
    decoder.decode(frame);
    const yuv = planes.subarray((index * area * 9) / 8);
    for (let at = 0; at < area; at++) {
      const [x, y] = [at % width, Math.floor(at / width)];
      const chroma = area + (y >> 2) * (width / 4) + (x >> 2);
      if (
        decoder.picture.pixels[(height - 1 - y) * width + x] !==
        rgbOf(yuv[at], yuv[chroma], yuv[chroma + area / 16])
      )
        count++;
    }
  });
  return count;
}

const sample = () => readFileSync(join(DIST, 'programs', 'bounce.avi'));

describe('Ultimotion', () => {
  it('puts every pixel in its place, with the top row first', () => {
    const decoder = new UltimotionDecoder(createPixmap(16, 8));
    decoder.decode(encodeFrame(16, 8, (x, y) => [0x55, x === 9 && y === 1 ? 63 : 0]));
    expect([...decoder.picture.pixels].flatMap((pixel, at) => (pixel ? [at, pixel] : []))).toEqual([
      6 * 16 + 9,
      0xffffff,
    ]);
  });

  it('reaches the same frame by seeking as by playing', () => {
    const { video } = readMedia(sample());
    const [played, sought] = [0, 1].map(
      () => new UltimotionFrames(video, video.source, () => undefined),
    );
    const frames = Array.from({ length: 40 }, (_, index) => played.take(index));
    for (const index of [37, 5, 16, 21])
      expect(
        Buffer.from(sought.take(index).pixels.buffer).equals(
          Buffer.from(frames[index].pixels.buffer),
        ),
      ).toBe(true);
  });

  describe.skipIf(!hasFfmpeg)('agrees with ffmpeg', () => {
    const movieOf = (size, frames) =>
      writeAvi({
        width: size,
        height: size,
        frameRate: 10,
        frames: frames.map((frame) => Uint8Array.from(frame)),
      });

    it('on the whole codebook', () => {
      const block = (_, at) => [
        0xaa,
        0x55,
        ...[0, 1, 2, 3].flatMap((n) => [(4 * at + n) >> 8, (4 * at + n) & 255]),
      ];
      expect(
        differences(movieOf(256, [[...Array.from({ length: 1024 }, block).flat(), 0x73]])),
      ).toBe(0);
    });

    it('on random frames in every mode', () => {
      const noise = fc.sample(fc.noBias(fc.uint8Array({ minLength: 1200, maxLength: 1200 })), {
        seed: 1,
        numRuns: 200,
      });
      // ffmpeg ignores a skip past the end, so skips are short and come first.
      const frames = noise.map((bytes, n) => [
        0x70,
        n & 1,
        ...(n & 2 ? [0x72] : []),
        0x74,
        n % 5,
        ...bytes.map((byte) => (byte === 0x74 ? 0x71 : byte)),
      ]);
      expect(differences(movieOf(32, [encodeFrame(32, 32, () => [0, 0]), ...frames]))).toBe(0);
    });

    it('on the sample movie', () => expect(differences(sample())).toBe(0));

    it.skipIf(!process.env.PMDESK_TEST_MOVIE)('on the movie that PMDESK_TEST_MOVIE names', () => {
      expect(differences(readFileSync(process.env.PMDESK_TEST_MOVIE))).toBe(0);
    });
  });
});
