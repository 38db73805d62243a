// Small media files for tests, and measures of sound.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeFrame, writeAvi, writeMidi } from '../../build/media-writers';
import { joinBytes } from '../../runtime/common/formats/media/media';
import { chunk, latin1, words } from '../../runtime/common/formats/media/riff';
import { CHROMA, rgbOf } from '../../runtime/common/formats/media/ultimotion';
import { pcmFormat, writeWave } from '../../runtime/common/formats/media/wave';
import { folderWith } from './command';
import { has } from './tools';

export const hasFfmpeg = has('ffmpeg', ['-version']);

export const BYTE_FORMAT = pcmFormat(8000, 1, 8);

/** 8-bit samples of a sine. */
export const sine = (duration, frequency = 440) =>
  Uint8Array.from(
    { length: 8 * duration },
    (_, at) => 128.5 + 100 * Math.sin((2 * Math.PI * frequency * at) / 8000),
  );

export const wave = (duration, frequency = 440) =>
  writeWave(BYTE_FORMAT, sine(duration, frequency));

/** One key on the flute, for some beats of half a second. */
export const midi = (beats, key = 69) =>
  writeMidi(1, [
    [0, 0xc0, 73],
    [0, 0x90, key, 127],
    [beats, 0x80, key, 0],
  ]);

const COLOR = 0x3c;

/** The colour of a frame of `movie`, which is of one level all over. */
export const frameColor = (frame) =>
  rgbOf(Math.round(16 + ((frame % 64) * 219) / 63), CHROMA[COLOR >> 4], CHROMA[COLOR & 15]);

/** 160 × 48 pixels, at ten frames a second. */
export function movie(count, more = {}) {
  const frames = Array.from({ length: count }, (_, frame) =>
    encodeFrame(160, 48, () => [COLOR, frame % 64]),
  );
  const sound = { format: BYTE_FORMAT, data: sine(100 * count) };
  return writeAvi({ width: 160, height: 48, frameRate: 10, frames, sound, ...more });
}

/** A RIFF compound file with these elements. */
export function compound(elements) {
  let offset = 0;
  const entries = Object.entries(elements).map(([name, { length }]) =>
    joinBytes([
      words((offset += length) - length, length, 0, 0, 0, length),
      latin1(name.padEnd(16, '\0')),
    ]),
  );
  const header = words(36, entries.length, 0, 0, offset, 0, 0, 40 | (16 << 16), 0);
  return chunk(
    'RIFF',
    latin1('BND '),
    chunk('CTOC', header, ...entries),
    chunk('CGRP', ...Object.values(elements)),
  );
}

/** The file `name` that ffmpeg makes, from the file `input` if that is given. */
export function ffmpeg(name, args, input = undefined) {
  const cwd = folderWith(input && { input });
  execFileSync(
    'ffmpeg',
    ['-v', 'error', ...(input ? ['-i', 'input'] : []), ...args.split(' '), name],
    { cwd },
  );
  return new Uint8Array(readFileSync(join(cwd, name)));
}

/** By counting how often the samples rise through zero. */
export function frequencyOf(samples, rate) {
  const rises = [...samples].flatMap((sample, at) =>
    sample >= 0 && samples[at - 1] < 0 ? at : [],
  );
  return (rate * (rises.length - 1)) / (rises.at(-1) - rises[0]);
}

/** Puts files beside the test desktop's program. */
export function putFiles(desk, files) {
  for (const [name, bytes] of Object.entries(files))
    writeFileSync(join(desk.folder(), name), bytes);
}

/** A list that gets what the display is told about sound, with the time. */
export function hear({ kernel: { screen }, clock }) {
  const heard = [];
  const emit = screen.emit.bind(screen);
  screen.emit = (event) => {
    if (event.type === 'sound') heard.push({ id: event.id, time: clock.time, ...event.change });
    emit(event);
  };
  return heard;
}
