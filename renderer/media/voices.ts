// The two ways in which a sound gets into the audio graph.

import type { Sound } from '../../runtime/common/display/media';
import type { Note } from '../../runtime/common/formats/media/media';
import { synthesize } from '../../runtime/common/formats/media/synthesizer';
import { pcmFormat, writeWave } from '../../runtime/common/formats/media/wave';
import { loadElement, runElement, unloadElement } from './element';

export interface Voice {
  /** Times are ms into the sound. */
  play(from: number, to?: number): void;
  stop(): void;
  close(): void;
}

class FileVoice implements Voice {
  private readonly element = new Audio();
  private timer?: number;

  constructor(audio: AudioContext, output: AudioNode, bytes: Uint8Array) {
    loadElement(this.element, bytes);
    audio.createMediaElementSource(this.element).connect(output);
  }

  play(from: number, to = Infinity): void {
    const { element } = this;
    // An element starts a moment late, so the time that is left is measured by its own clock.
    const watch = () => {
      const left = to - 1000 * element.currentTime;
      if (left < 2) this.stop();
      else this.timer = setTimeout(watch, Math.min(left, 1000));
    };
    this.stop();
    // An element that is told to play at its end starts over.
    if (from >= 1000 * element.duration) return;
    runElement(element, from, true);
    watch();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.element.pause();
  }

  close(): void {
    this.stop();
    unloadElement(this.element);
  }
}

/** In seconds: a piece that is made at one go, how much is kept ready, and the wait before the first. */
const [PIECE, AHEAD, LEAD] = [0.25, 1, 0.05];

class ScoreVoice implements Voice {
  private readonly pieces = new Set<AudioBufferSourceNode>();
  private timer?: number;

  constructor(
    private readonly audio: AudioContext,
    private readonly output: AudioNode,
    private readonly notes: Note[],
  ) {}

  play(from: number, to = Infinity): void {
    const { audio, notes } = this;
    const rate = audio.sampleRate;
    const silent = notes.reduce((last, { end }) => Math.max(last, end), 0) + 1200;
    const [first, last] = [from, Math.min(to, silent)].map((time) =>
      Math.round((time * rate) / 1000),
    );
    const offset = Math.round((audio.currentTime + LEAD) * rate) - first;
    let next = first;
    const fill = () => {
      // What is already too late is left out.
      next = Math.max(next, Math.round(audio.currentTime * rate) - offset);
      const until = Math.min(last, (audio.currentTime + AHEAD) * rate - offset);
      while (next < until) {
        const count = Math.min(Math.round(PIECE * rate), last - next);
        this.schedule(synthesize(notes, rate, next, count), (next + offset) / rate);
        next += count;
      }
      if (next < last) this.timer = setTimeout(fill, 1000 * PIECE);
    };
    this.stop();
    fill();
  }

  private schedule(channels: Float32Array<ArrayBuffer>[], when: number): void {
    const buffer = this.audio.createBuffer(2, channels[0].length, this.audio.sampleRate);
    channels.forEach((samples, channel) => buffer.copyToChannel(samples, channel));
    const piece = new AudioBufferSourceNode(this.audio, { buffer });
    piece.onended = () => this.pieces.delete(piece);
    this.pieces.add(piece);
    piece.connect(this.output);
    piece.start(when);
  }

  stop(): void {
    clearTimeout(this.timer);
    for (const piece of this.pieces) piece.stop();
    this.pieces.clear();
  }

  close(): void {
    this.stop();
  }
}

export function voiceFor(sound: Sound, audio: AudioContext, output: AudioNode): Voice {
  if (sound.decoder === 'synthesizer') return new ScoreVoice(audio, output, sound.notes);
  if (sound.decoder !== 'pcm') return new FileVoice(audio, output, sound.bytes);
  const { rate, channels, samples } = sound;
  const data = new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength);
  return new FileVoice(audio, output, writeWave(pcmFormat(rate, channels, 16), data));
}
