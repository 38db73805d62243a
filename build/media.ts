// The media player's samples: a chime, a tune, and a movie of a ball that bounces in time with it.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Note } from '../runtime/common/formats/media/media';
import { synthesize } from '../runtime/common/formats/media/synthesizer';
import { pcmFormat, writeWave } from '../runtime/common/formats/media/wave';
import { encodeFrame, type Painting, writeAvi, writeMidi } from './media-writers';

const FORMAT = pcmFormat(11_025, 1, 16);
const [WIDTH, HEIGHT, FRAME_RATE] = [192, 128, 16];
/** MIDI's keys, one for each beat of half a second. */
const TUNE = [60, 64, 67, 72, 69, 65, 67, 62, 71, 67, 74, 72];
const BEAT = 500;
const [MARIMBA, HARP, BASS] = [12, 46, 32];

function soundOf(keys: number[], step: number, length: number): Uint8Array {
  const note = (key: number, index: number): Note => ({
    start: index * step,
    end: length - 150,
    key,
    program: MARIMBA,
    loudness: 1.5,
    pan: 0,
  });
  const [samples] = synthesize(keys.map(note), FORMAT.rate, 0, (FORMAT.rate * length) / 1000);
  return new Uint8Array(Int16Array.from(samples, (sample) => 32767 * sample).buffer);
}

function tune(): Uint8Array {
  const part = (channel: number, program: number, keys: number[], ticks: number) => [
    [0, 0xc0 | channel, program],
    ...keys.flatMap((key) => [
      [0, 0x90 | channel, key, 110],
      [ticks, 0x80 | channel, key, 0],
    ]),
  ];
  return writeMidi(24, part(0, HARP, TUNE, 24), part(1, BASS, [48, 43, 41, 43, 43, 48], 48));
}

function scene(frame: number): Painting {
  const [SKY, GRASS, BALL] = [0xa2, 0x22, 0x1d];
  const [ground, radius] = [HEIGHT - 16, 14];
  const beats = (1000 * frame) / FRAME_RATE / BEAT;
  const across = radius + ((WIDTH - 2 * radius) * beats) / TUNE.length;
  const down = ground - radius - 300 * (beats % 1) * (1 - (beats % 1));
  return (x, y) => {
    if (y >= ground) return [GRASS, 26];
    if (Math.hypot(x - across, y - down) > radius) return [SKY, 36 + (y >> 3)];
    return [BALL, Math.round(46 - Math.hypot(x - across + 5, y - down + 5))];
  };
}

function movie(): Uint8Array {
  const length = TUNE.length * BEAT;
  const frames = Array.from({ length: (length * FRAME_RATE) / 1000 }, (_, frame) =>
    encodeFrame(WIDTH, HEIGHT, scene(frame), frame % FRAME_RATE ? scene(frame - 1) : undefined),
  );
  const sound = { format: FORMAT, data: soundOf(TUNE, BEAT, length) };
  return writeAvi({
    width: WIDTH,
    height: HEIGHT,
    frameRate: FRAME_RATE,
    frames,
    keyInterval: FRAME_RATE,
    sound,
  });
}

export function buildMedia(folder: string): void {
  writeFileSync(join(folder, 'chime.wav'), writeWave(FORMAT, soundOf([72, 76, 79, 84], 200, 2000)));
  writeFileSync(join(folder, 'tune.mid'), tune());
  writeFileSync(join(folder, 'bounce.avi'), movie());
}
