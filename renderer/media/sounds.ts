// Plays the kernel's sounds. It knows nothing of windows, so any one page can do it for all.

import type { Sound, SoundChange } from '../../runtime/common/display/media';
import { type Voice, voiceFor } from './voices';

/** How many ms a closed sound gets to finish, since it runs a little behind the kernel's clock. */
const TAIL = 1500;

interface Channel {
  voice: Voice;
  sides: GainNode[];
  output: AudioNode;
}

const channels = new Map<number, Channel>();
let audio: AudioContext | undefined;

function open(sound: Sound): Channel {
  const context = (audio ??= new AudioContext());
  const stereo = new GainNode(context, { channelCount: 2, channelCountMode: 'explicit' });
  const splitter = stereo.connect(context.createChannelSplitter(2));
  const output = context.createChannelMerger(2);
  const sides = [0, 1].map(() => new GainNode(context));
  sides.forEach((gain, side) => splitter.connect(gain, side).connect(output, 0, side));
  output.connect(context.destination);
  return { voice: voiceFor(sound, context, stereo), sides, output };
}

export function changeSound(id: number, change: SoundChange): void {
  if (change.op === 'load') return void channels.set(id, open(change.sound));
  const channel = channels.get(id);
  if (!channel) return;
  const { voice, sides, output } = channel;
  switch (change.op) {
    case 'play':
      return voice.play(change.from, change.to);
    case 'stop':
      return voice.stop();
    case 'volume':
      [sides[0].gain.value, sides[1].gain.value] = [change.left, change.right];
      return;
    case 'close':
      channels.delete(id);
      setTimeout(() => {
        voice.close();
        output.disconnect();
      }, TAIL);
  }
}
