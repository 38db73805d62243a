// Writes the formats that the samples are in. The tests make their files with these too.

import { joinBytes, type WaveFormat } from '../runtime/common/formats/media/media';
import { chunk, latin1, words } from '../runtime/common/formats/media/riff';
import { Escape, QUADRANTS } from '../runtime/common/formats/media/ultimotion';
import { writeFormat } from '../runtime/common/formats/media/wave';

/** A pixel's colour byte and 6-bit level, counting from the top left. */
export type Painting = (x: number, y: number) => [color: number, level: number];

interface Quadrant {
  /** 1 for one level, and 3 for all sixteen. */
  code: number;
  color: number;
  levels: number[];
}

function quadrantOf(paint: Painting, left: number, top: number): Quadrant {
  const levels = Array.from({ length: 16 }, (_, at) => paint(left + (at & 3), top + (at >> 2))[1]);
  const [color] = paint(left + 2, top + 2);
  return { code: levels.every((level) => level === levels[0]) ? 1 : 3, color, levels };
}

function bytesOf({ code, color, levels }: Quadrant): number[] {
  if (code === 1) return [color, levels[0]];
  const rows = [0, 4, 8, 12].map((at) =>
    levels.slice(at, at + 4).reduce((row, level) => (row << 6) | level),
  );
  return [color, ...rows.flatMap((row) => [row >> 16, (row >> 8) & 255, row & 255])];
}

/** A block whose header would be an escape has its first quadrant spelled out instead. */
function blockOf(quadrants: Quadrant[]): number[] {
  const [first, ...rest] = quadrants;
  const header = quadrants.reduce((codes, { code }) => (codes << 2) | code, 0);
  if (header >> 3 === Escape.Mode >> 3) return blockOf([{ ...first, code: 3 }, ...rest]);
  return [header, ...quadrants.flatMap(bytesOf)];
}

/** An Ultimotion frame, which leaves out what is as in `before`. The sides are multiples of 8. */
export function encodeFrame(
  width: number,
  height: number,
  paint: Painting,
  before?: Painting,
): Uint8Array {
  const bytes = [Escape.Mode, 1, Escape.OwnColors];
  for (let top = 0; top < height; top += 8) {
    for (let left = 0; left < width; left += 8) {
      const quadrants = QUADRANTS.map(([x, y]) => quadrantOf(paint, left + x, top + y));
      const isSame = ([x, y]: number[], index: number) =>
        before &&
        String(bytesOf(quadrantOf(before, left + x, top + y))) ===
          String(bytesOf(quadrants[index]));
      if (QUADRANTS.every(isSame)) bytes.push(0);
      else bytes.push(...blockOf(quadrants));
    }
  }
  return Uint8Array.from([...bytes, Escape.End]);
}

export interface Movie {
  width: number;
  height: number;
  frameRate: number;
  frames: Uint8Array[];
  /** Every so many frames is a key frame. */
  keyInterval?: number;
  codec?: string;
  sound?: { format: WaveFormat; data: Uint8Array };
}

const list = (type: string, ...parts: Uint8Array[]) => chunk('LIST', latin1(type), ...parts);

export function writeAvi({
  width,
  height,
  frameRate,
  frames,
  keyInterval = 1,
  codec = 'ULTI',
  sound,
}: Movie): Uint8Array {
  const stream = (
    type: string,
    scale: number,
    rate: number,
    length: number,
    sampleSize: number,
    format: Uint8Array,
  ) =>
    list(
      'strl',
      chunk('strh', latin1(type), words(0, 0, 0, scale, rate, 0, length, 0, 0, sampleSize, 0, 0)),
      chunk('strf', format),
    );
  const bitmap = joinBytes([
    words(40, width, height, 1 | (16 << 16)),
    latin1(codec),
    words(0, 0, 0, 0, 0),
  ]);
  const streams = [stream(`vids${codec}`, 1, frameRate, frames.length, 0, bitmap)];
  const parts = frames.map((data, index) => ({
    id: '00dc',
    data,
    isKey: index % keyInterval === 0,
  }));
  if (sound) {
    const { format, data } = sound;
    const { blockAlign, bytesPerSecond } = format;
    streams.push(
      stream(
        'auds\0\0\0\0',
        blockAlign,
        bytesPerSecond,
        data.length / blockAlign,
        blockAlign,
        writeFormat(format),
      ),
    );
    parts.unshift({ id: '01wb', data, isKey: true });
  }

  const [HAS_INDEX, KEY_FRAME] = [0x10, 0x10];
  const header = words(
    1e6 / frameRate,
    0,
    0,
    HAS_INDEX,
    frames.length,
    0,
    streams.length,
    0,
    width,
    height,
    0,
    0,
    0,
    0,
  );
  const chunks = parts.map(({ id, data }) => chunk(id, data));
  let end = 4;
  const index = parts.flatMap(({ id, data, isKey }, at) => {
    end += chunks[at].length;
    return [latin1(id), words(isKey ? KEY_FRAME : 0, end - chunks[at].length, data.length)];
  });
  return chunk(
    'RIFF',
    latin1('AVI '),
    list('hdrl', chunk('avih', header), ...streams),
    list('movi', ...chunks),
    chunk('idx1', ...index),
  );
}

/** A MIDI file. An event is the ticks since the last one, below 128, and then its bytes. */
export function writeMidi(ticksPerBeat: number, ...tracks: number[][][]): Uint8Array {
  const section = (id: string, bytes: number[]) =>
    joinBytes([latin1(id), words(bytes.length).reverse(), Uint8Array.from(bytes)]);
  return joinBytes([
    section('MThd', [0, 1, 0, tracks.length, ticksPerBeat >> 8, ticksPerBeat & 255]),
    ...tracks.map((events) => section('MTrk', [...events.flat(), 0, 0xff, 0x2f, 0])),
  ]);
}
