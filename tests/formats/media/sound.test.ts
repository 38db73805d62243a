import { describe, expect, it } from 'vitest';
import { writeMidi } from '../../../build/media-writers';
import { readMedia } from '../../../runtime/common/formats/media';
import { chunk, latin1 } from '../../../runtime/common/formats/media/riff';
import { synthesize } from '../../../runtime/common/formats/media/synthesizer';
import { pcmFormat, writeWave } from '../../../runtime/common/formats/media/wave';
import { BYTE_FORMAT, ffmpeg, frequencyOf, hasFfmpeg, midi, wave } from '../../support/media';

const samplesOf = (format, bytes) => [
  ...readMedia(writeWave(format, Uint8Array.from(bytes))).sound.samples,
];

describe('WAV files', () => {
  it('have their length and their tone', () => {
    const { duration, sound } = readMedia(wave(250, 500));
    expect(duration).toBe(250);
    expect(frequencyOf(sound.samples, sound.rate)).toBeCloseTo(500, -1);
  });

  it.each([
    ['8-bit', BYTE_FORMAT, [0, 128, 255], [-32768, 0, 32512]],
    ['24-bit', pcmFormat(8000, 1, 24), [9, 0x34, 0x12], [0x1234]],
    ["IBM's mu-law", { ...BYTE_FORMAT, tag: 0x101 }, [0, 0xff, 0x80], [-32124, 0, 32124]],
    ["IBM's A-law", { ...BYTE_FORMAT, tag: 0x102 }, [0x55, 0xd5, 0xaa], [-8, 8, 32256]],
    [
      'IMA ADPCM',
      { ...BYTE_FORMAT, tag: 0x11, bits: 4, blockAlign: 8 },
      [100, 0, 0, 0, 0xf7, 0, 0, 0],
      [100, 113, 83, 87],
    ],
    [
      'Microsoft ADPCM',
      { ...BYTE_FORMAT, tag: 2, bits: 4, blockAlign: 8 },
      [0, 16, 0, 20, 0, 10, 0, 0x1f],
      [10, 20, 36, 20],
    ],
  ])('decode %s', (_name, format, bytes, samples) => {
    expect(samplesOf(format, bytes).slice(0, 4)).toEqual(samples);
  });

  const CODECS = [
    'pcm_u8',
    'pcm_s16le',
    'pcm_s24le',
    'pcm_alaw',
    'pcm_mulaw',
    'adpcm_ms',
    'adpcm_ima_wav',
    'pcm_f32le',
  ];
  it.skipIf(!hasFfmpeg).each(CODECS)("agree with ffmpeg's decoding of stereo %s", (codec) => {
    const file = ffmpeg(
      'a.wav',
      `-f lavfi -i aevalsrc=0.8*sin(2000*t)|0.3*sin(5000*t):d=0.3:s=11025 -c:a ${codec}`,
    );
    const theirs = new Int16Array(ffmpeg('a.raw', '-f s16le', file).buffer);
    const { samples } = readMedia(file).sound;
    expect(samples.length).toBe(theirs.length);
    // Versions of ffmpeg differ in how they round IMA's steps.
    const allowed = { pcm_f32le: 2, adpcm_ima_wav: 256 }[codec] ?? 0;
    expect(
      Math.max(...Array.from(samples, (sample, at) => Math.abs(sample - theirs[at]))),
    ).toBeLessThanOrEqual(allowed);
  });

  it('play what there is when they are cut short', () => {
    expect(readMedia(wave(1000).subarray(0, 44 + 800)).duration).toBe(100);
  });
});

describe('MIDI files', () => {
  const notesOf = (...tracks) => readMedia(writeMidi(10, ...tracks)).sound.notes;

  it('follow the tempo of another track, and running status', () => {
    const faster = [[10, 0xff, 0x51, 3, 0x01, 0x86, 0xa0]];
    expect(
      notesOf(faster, [
        [0, 0x90, 60, 127],
        [10, 60, 0],
        [0, 62, 127],
        [10, 62, 0],
      ]),
    ).toMatchObject([
      { key: 60, start: 0, end: 500 },
      { key: 62, start: 500, end: 600 },
    ]);
  });

  it('hold notes with the pedal, and give channel 10 to the drums', () => {
    const events = [
      [0, 0xb0, 64, 127],
      [0, 0x90, 60, 99],
      [2, 0x80, 60, 0],
      [0, 0x99, 36, 99],
      [8, 0xb0, 64, 0],
    ];
    expect(notesOf(events)).toMatchObject([
      { program: 0, end: 500 },
      { program: -1, start: 100 },
    ]);
  });

  it('are read inside RIFF too', () => {
    expect(readMedia(chunk('RIFF', latin1('RMID'), chunk('data', midi(3)))).duration).toBe(1500);
  });

  it('sound at their pitch, whatever the stretches in which they are made, and then fall silent', () => {
    const { notes } = readMedia(midi(1, 81)).sound;
    const [whole] = synthesize(notes, 44100, 0, 30000);
    expect(frequencyOf(whole.subarray(4000, 20000), 44100)).toBeCloseTo(880, -1);
    expect(synthesize(notes, 44100, 9000, 50)[0]).toEqual(whole.slice(9000, 9050));
    expect(whole.subarray(28000).some(Boolean)).toBe(false);
  });
});
