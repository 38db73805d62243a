import type { HWND } from '../../common/abi/types';
import type { Encoded, Media, Pcm } from '../../common/formats/media/media';
import { Wait } from '../core/process';
import type { Refusal } from '../media/host';
import type { Play, Settings } from '../media/player';
import { Players } from '../media/players';
import { type Caller, waitForHost } from './caller';

const playersOf = ({ kernel }: Caller) => kernel.service(Players);
const playerOf = (caller: Caller, id: number) => playersOf(caller).require(caller.process, id);

export const mediaCalls = {
  mediaOpen(caller: Caller, type: number, hwnd: HWND): number | 'locked' | 'full' {
    const player = playersOf(caller).open(caller.process, type, hwnd);
    return typeof player === 'string' ? player : player.id;
  },

  mediaClose: (caller: Caller, id: number): void => playersOf(caller).close(playerOf(caller, id)),

  mediaLoad: (caller: Caller, id: number, media: Media): void =>
    playersOf(caller).load(playerOf(caller, id), media),

  mediaPlay: (caller: Caller, id: number, play: Play): void => playerOf(caller, id).play(play),

  mediaPause: (caller: Caller, id: number, isPaused: boolean): void =>
    playerOf(caller, id).pause(isPaused),

  /** Stops, and goes to `position` if that is given. */
  mediaStop: (caller: Caller, id: number, position?: number): void =>
    playerOf(caller, id).stop(position),

  mediaSet: (caller: Caller, id: number, settings: Partial<Settings>): void =>
    playerOf(caller, id).set(settings),

  mediaStatus: (caller: Caller, id: number) => playerOf(caller, id).status(),

  mediaHold: (caller: Caller, id: number, isHeld: boolean): void =>
    playersOf(caller).hold(playerOf(caller, id), isHeld),

  /** Waits for the play to end, and serves no messages meanwhile. */
  mediaWait(caller: Caller, id: number): Wait<true> {
    const player = playerOf(caller, id);
    return new Wait(() => player.status().mode === 'stopped' || undefined, undefined, false);
  },

  mediaValue: (caller: Caller, index: number): number | undefined =>
    playersOf(caller).values.get(index),

  mediaSetValue: (caller: Caller, index: number, value: number): void =>
    playersOf(caller).setValue(index, value),

  mediaDecodeSound(caller: Caller, track: Encoded): Wait<Pcm | Refusal> {
    const { media } = caller.kernel.host;
    return waitForHost(caller, (done) =>
      media ? media.decodeSound(track, done) : done('missing'),
    );
  },

  mediaTryVideo(caller: Caller, track: Encoded): Wait<Refusal | null> {
    const { media } = caller.kernel.host;
    return waitForHost(caller, (done) => (media ? media.tryVideo(track, done) : done('missing')));
  },
};
