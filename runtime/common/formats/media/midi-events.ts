// Reads the events of a standard MIDI file.

import { expect, MediaError, textAt, viewOf } from './media';

const MAX_MIDI_BYTES = 4 << 20;

export const Status = {
  NoteOff: 0x80,
  NoteOn: 0x90,
  Control: 0xb0,
  Program: 0xc0,
  Pressure: 0xd0,
  Bend: 0xe0,
  Exclusive: 0xf0,
  Meta: 0xff,
};
export const TEMPO = 0x51;
const END_OF_TRACK = 0x2f;

/** A meta event has its type in `first`, and its first three bytes in `second`. */
export interface MidiEvent {
  tick: number;
  status: number;
  first: number;
  second: number;
}

function readTrack(track: Uint8Array, tick: number, events: MidiEvent[]): void {
  let [at, running] = [0, 0];
  function quantity(): number {
    for (let value = 0, length = 1; ; length++) {
      expect(length <= 4, 'It is a MIDI file with a damaged number.');
      value = (value << 7) | (track[at] & 127);
      if (!(track[at++] & 128)) return value;
    }
  }

  while (at < track.length) {
    tick += quantity();
    const status = track[at] & 128 ? track[at++] : running;
    expect(status, 'It is a MIDI file with data that belongs to no event.');
    if (status < Status.Exclusive) {
      const isShort = status >= Status.Program && status < Status.Bend;
      events.push({
        tick,
        status,
        first: track[at++] & 127,
        second: isShort ? 0 : track[at++] & 127,
      });
      running = status;
      continue;
    }
    const first = status === Status.Meta ? track[at++] : 0;
    const length = quantity();
    const second = (track[at] << 16) | (track[at + 1] << 8) | track[at + 2];
    if (status === Status.Meta) events.push({ tick, status, first, second });
    if (first === END_OF_TRACK) return;
    at += length;
  }
}

/** The events of all tracks, in the order of their ticks. */
export function readMidiFile(bytes: Uint8Array): { division: number; events: MidiEvent[] } {
  if (bytes.length > MAX_MIDI_BYTES)
    throw new MediaError('size', `It is a MIDI file of more than ${MAX_MIDI_BYTES >> 20} MB.`);
  const view = viewOf(bytes);
  const isSequential = view.getUint16(8) === 2;
  const events: MidiEvent[] = [];
  for (let at = 0, left = view.getUint16(10); left;) {
    const end = at + 8 + view.getUint32(at + 4);
    expect(end <= bytes.length, 'It is a MIDI file that is cut short.');
    if (textAt(bytes, at) === 'MTrk') {
      readTrack(bytes.subarray(at + 8, end), isSequential ? (events.at(-1)?.tick ?? 0) : 0, events);
      left--;
    }
    at = end;
  }
  return { division: view.getInt16(12), events: events.sort((a, b) => a.tick - b.tick) };
}
