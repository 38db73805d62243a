import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readMedia } from '../../../runtime/common/formats/media';
import { findElement } from '../../../runtime/common/formats/media/compound';
import { compound, ffmpeg, hasFfmpeg, midi, movie, wave } from '../../support/media';
import { damaged, refusal } from '../damage';

const SOUND = '-f lavfi -i sine=d=2';
const BOTH = `-f lavfi -i testsrc=d=2:s=64x48:r=25 ${SOUND} -pix_fmt yuv420p`;

function survivesDamage(bytes, read = readMedia) {
  const isReadOrRefused = (file) => refusal(() => read(file))?.message !== '';
  fc.assert(fc.property(damaged(bytes), isReadOrRefused), { seed: 1, numRuns: 300 });
}

describe('media files', () => {
  it.skipIf(!hasFfmpeg).each([
    ['a.mp3', SOUND, 'browser', undefined],
    ['a.mp3', `${SOUND} -ar 16000 -q:a 5 -id3v2_version 0`, 'browser', undefined],
    ['a.mp2', SOUND, 'ffmpeg', undefined],
    ['a.ogg', SOUND, 'browser', undefined],
    ['a.opus', SOUND, 'browser', undefined],
    ['a.m4a', SOUND, 'browser', undefined],
    ['a.ogv', BOTH, 'browser', 'ffmpeg'],
    ['a.webm', `${BOTH} -c:v libvpx`, 'browser', 'browser'],
    ['a.webm', `${BOTH} -c:v libvpx -live 1`, 'browser', 'browser'],
    ['a.mp4', BOTH, 'browser', 'browser'],
    ['a.mp4', `${BOTH} -movflags frag_keyframe+empty_moov`, 'browser', 'browser'],
    ['a.mp4', `${BOTH} -c:v mpeg4`, 'browser', 'ffmpeg'],
    ['a.avi', BOTH, 'ffmpeg', 'ffmpeg'],
    ['a.mpg', BOTH, 'ffmpeg', 'ffmpeg'],
    ['a.m1v', BOTH, undefined, 'ffmpeg'],
  ])('have their length, size and decoders: %s %s', (name, args, soundDecoder, videoDecoder) => {
    const file = ffmpeg(name, args);
    const { duration, sound, video } = readMedia(file);
    expect(Math.abs(duration - 2000)).toBeLessThan(130);
    expect([sound?.decoder, video?.source.decoder]).toEqual([soundDecoder, videoDecoder]);
    if (video)
      expect(video).toMatchObject({ width: 64, height: 48, frameRate: expect.closeTo(25, -0.5) });
    survivesDamage(file);
  });

  it.each(Object.entries({ wave: wave(5), midi: midi(2), movie: movie(1, { sound: undefined }) }))(
    'are read or refused, however a %s is damaged',
    (_name, bytes) => survivesDamage(bytes),
  );

  it.each([
    ['It is not a sound or a movie in any known format.', Buffer.from('#EXTM3U\nother.wav')],
    ['It is a WAV file with no data chunk.', wave(5).subarray(0, 36)],
    ['It is a MIDI file that is cut short.', midi(1).subarray(0, 25)],
    ['Its video of 5000 x 48 has a side over 4096.', movie(1, { width: 5000 })],
    ['Its frame rate is damaged.', movie(1, { frameRate: 0 })],
  ])('are refused with the cause: %s', (message, bytes) => {
    expect(refusal(() => readMedia(bytes)).message).toBe(message);
  });

  it('are found in a compound file by name, in any case', () => {
    const file = compound({ one: Uint8Array.of(1), two: Uint8Array.of(2, 3) });
    expect([...findElement(file, 'TWO')]).toEqual([2, 3]);
    expect(findElement(file, 'three')).toBeUndefined();
    survivesDamage(file, (bytes) => findElement(bytes, 'two'));
  });
});
