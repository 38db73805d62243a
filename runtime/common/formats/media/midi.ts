// Turns a standard MIDI file into notes with times.

import type { Media, Note } from './media';
import { type MidiEvent, readMidiFile, Status, TEMPO } from './midi-events';

const DRUM_CHANNEL = 9;
const Controller = {
  Volume: 7,
  Pan: 10,
  Expression: 11,
  Sustain: 64,
  SoundOff: 120,
  Reset: 121,
  NotesOff: 123,
};

class Channel {
  private program = 0;
  private volume = 100;
  private expression = 127;
  private pan = 64;
  private bend = 0;
  private isSustained = false;
  private readonly down = new Map<number, Note>();
  private readonly held: Note[] = [];

  constructor(
    private readonly isDrums: boolean,
    private readonly notes: Note[],
  ) {}

  handle({ status, first, second }: MidiEvent, time: number): void {
    const kind = status & 0xf0;
    if (kind === Status.NoteOn && second) this.press(first, second, time);
    else if (kind === Status.NoteOn || kind === Status.NoteOff) this.release(first, time);
    else if (kind === Status.Program) this.program = first;
    else if (kind === Status.Bend) this.bend = ((second << 7) + first - 8192) / 4096;
    else if (kind === Status.Control) this.control(first, second, time);
  }

  silence(time: number): void {
    for (const key of this.down.keys()) this.release(key, time);
    this.control(Controller.Sustain, 0, time);
  }

  private press(key: number, velocity: number, start: number): void {
    this.release(key, start);
    const note = {
      start,
      end: start,
      key: this.isDrums ? key : key + this.bend,
      program: this.isDrums ? -1 : this.program,
      loudness: (velocity * this.volume * this.expression) / 127 ** 3,
      pan: this.pan / 127,
    };
    this.down.set(key, note);
    this.notes.push(note);
  }

  private release(key: number, time: number): void {
    const note = this.down.get(key);
    if (!note) return;
    this.down.delete(key);
    note.end = time;
    if (this.isSustained) this.held.push(note);
  }

  private control(controller: number, value: number, time: number): void {
    if (controller === Controller.Volume) this.volume = value;
    else if (controller === Controller.Pan) this.pan = value;
    else if (controller === Controller.Expression) this.expression = value;
    else if (controller === Controller.Reset) [this.expression, this.bend] = [127, 0];
    else if (controller === Controller.SoundOff || controller === Controller.NotesOff)
      this.silence(time);
    else if (controller === Controller.Sustain) {
      this.isSustained = value >= 64;
      if (!this.isSustained) for (const note of this.held.splice(0)) note.end = time;
    }
  }
}

export function readMidi(bytes: Uint8Array): Media {
  const { division, events } = readMidiFile(bytes);
  // A division is ticks in a beat; or, if negative, frames in a second and ticks in a frame.
  let tickLength = division > 0 ? 500 / division : 1000 / (-(division >> 8) * (division & 0xff));
  const notes: Note[] = [];
  const channels = Array.from({ length: 16 }, (_, n) => new Channel(n === DRUM_CHANNEL, notes));
  let [time, lastTick] = [0, 0];
  for (const event of events) {
    time += (event.tick - lastTick) * tickLength;
    lastTick = event.tick;
    if (event.status !== Status.Meta) channels[event.status & 15].handle(event, time);
    else if (event.first === TEMPO && division > 0) tickLength = event.second / 1000 / division;
  }
  for (const channel of channels) channel.silence(time);
  return { duration: time, sound: { decoder: 'synthesizer', notes } };
}
