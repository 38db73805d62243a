// Makes the sound of notes by frequency modulation, as the sound cards of OS/2's time did. A sample
// depends only on its time, so any stretch can be made without what comes before it.

import type { Note } from './media';

const MAX_VOICES = 48;
const HEADROOM = 0.25;
/** Seconds in which a note dies away after it is let go. */
const RELEASE = 0.12;
/** No drum sounds for more seconds than this. */
const DRUM_LENGTH = 1;

interface Timbre {
  /** The modulator's frequency over the note's, and how strongly it acts. */
  ratio: number;
  depth: number;
  /** Seconds to rise, and to fall by a factor of e. */
  attack: number;
  decay: number;
  /** The share of noise. */
  noise: number;
}

const timbre = ([ratio, depth, attack, decay, noise = 0]: number[]): Timbre => ({
  ratio,
  depth,
  attack,
  decay,
  noise,
});

/** One for each of General MIDI's sixteen families. */
const FAMILIES = [
  [1, 1.4, 0.003, 0.9], // pianos
  [3.5, 1.0, 0.002, 0.5], // bells and mallets
  [2, 0.8, 0.01, Infinity], // organs
  [3, 1.1, 0.003, 0.7], // guitars
  [1, 1.8, 0.005, 1.0], // basses
  [1, 1.3, 0.06, Infinity], // strings
  [1, 1.0, 0.1, Infinity], // ensembles
  [1, 2.4, 0.03, Infinity], // brass
  [2, 1.5, 0.03, Infinity], // reeds
  [1, 0.3, 0.04, Infinity, 0.02], // pipes
  [2, 1.2, 0.005, Infinity], // leads
  [1, 0.7, 0.25, Infinity], // pads
  [1.5, 1.0, 0.1, 2.0], // effects
  [3, 1.6, 0.003, 0.5], // plucked folk instruments
  [1.4, 1.2, 0.002, 0.25], // tuned percussion
  [1.4, 2.0, 0.05, 0.6, 0.7], // noises
].map(timbre);

const DRUMS = [
  { keys: [35, 36], pitch: 60, timbre: timbre([1, 0.8, 0.001, 0.09]) },
  { keys: [38, 39, 40], pitch: 185, timbre: timbre([1.4, 1, 0.001, 0.06, 0.65]) },
  { keys: [42, 44, 54, 69, 70], pitch: 3000, timbre: timbre([1.4, 3, 0.001, 0.02, 0.8]) },
  {
    keys: [46, 49, 51, 52, 53, 55, 57, 59],
    pitch: 2500,
    timbre: timbre([1.4, 3, 0.001, 0.18, 0.7]),
  },
];
const TOM = timbre([1.4, 0.8, 0.001, 0.1, 0.1]);

function voiceOf({ program, key }: Note): { pitch: number; timbre: Timbre } {
  const pitch = 440 * 2 ** ((key - 69) / 12);
  if (program >= 0) return { pitch, timbre: FAMILIES[program >> 3] };
  return DRUMS.find(({ keys }) => keys.includes(key)) ?? { pitch, timbre: TOM };
}

function noiseAt(frame: number): number {
  const mixed = Math.imul(frame ^ (frame >>> 7), 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) / 2 ** 31;
}

/** Seconds until it is let go. */
const lengthOf = ({ program, start, end }: Note) =>
  program < 0 ? DRUM_LENGTH : (end - start) / 1000;

/** The left and right samples of `count` frames from `first` on. */
export function synthesize(
  notes: readonly Note[],
  rate: number,
  first: number,
  count: number,
): Float32Array<ArrayBuffer>[] {
  const [left, right] = [new Float32Array(count), new Float32Array(count)];
  const isHeard = (note: Note) =>
    (note.start / 1000) * rate < first + count &&
    (note.start / 1000 + lengthOf(note) + RELEASE) * rate > first;

  for (const note of notes.filter(isHeard).slice(-MAX_VOICES)) {
    const { pitch, timbre } = voiceOf(note);
    const { ratio, depth, attack, decay, noise } = timbre;
    const [onset, length] = [Math.round((note.start / 1000) * rate), lengthOf(note)];
    const end = Math.min(onset + (length + RELEASE) * rate - first, count);
    const [toLeft, toRight] = [1 - note.pan, note.pan].map(
      (share) => Math.sqrt(share) * note.loudness * HEADROOM,
    );
    for (let at = Math.max(onset - first, 0); at < end; at++) {
      const time = (first + at - onset) / rate;
      const phase = 2 * Math.PI * pitch * time;
      const strength = Math.exp(-time / decay);
      const tone = Math.sin(phase + depth * strength * Math.sin(ratio * phase));
      const envelope = strength * Math.min(time / attack, 1, 1 - (time - length) / RELEASE);
      const sample = envelope * (tone + noise * (noiseAt(first + at) - tone));
      left[at] += sample * toLeft;
      right[at] += sample * toRight;
    }
  }
  // A loud chord is bent into range instead of being cut off.
  return [left.map(Math.tanh), right.map(Math.tanh)];
}
