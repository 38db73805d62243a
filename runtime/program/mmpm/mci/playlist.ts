// Memory playlists: small programs that name buffers of sound to play.

import * as os2 from '../../../common/abi/constants';
import type { Place } from '../../../common/abi/struct-view';
import type { PlaylistInstruction } from '../../../common/abi/structs';
import { durationOf, joinBytes } from '../../../common/formats/media/media';
import { decodeSound } from '../../../common/formats/media/wave';
import type { Mark } from '../../../kernel/media/player';
import { wordAt } from '../core/blocks';
import type { Device } from '../core/device';
import { demand, refuse } from '../core/errors';
import { decoding } from '../core/load';

/** A playlist that never ends is cut off at one of these. */
const [MAX_STEPS, MAX_BYTES, MAX_MARKS] = [100_000, 32 << 20, 4096];
const MAX_CALLS = 20;

type Fetch = (index: number) => PlaylistInstruction;

function fetchFrom(list: Place): Fetch {
  return (index) => {
    const words = [0, 4, 8, 12].map((offset) => wordAt(list, 16 * index + offset));
    const [operation, address, size, position] = words;
    if (operation !== os2.DATA_OPERATION || !size) return words;
    list.space.check(address, size, false);
    return [operation, list.space.bytesFrom(address), size, position];
  };
}

function run(fetch: Fetch, { callback: hwnd, format }: Device) {
  const parts: Uint8Array[] = [];
  const marks: Mark[] = [];
  const returns: number[] = [];
  const rounds = new Map<number, number>();
  let [size, next] = [0, 0];
  for (let step = 0; step < MAX_STEPS && size < MAX_BYTES && marks.length < MAX_MARKS; step++) {
    const index = next++;
    const [operation, data, ...rest] = fetch(index);
    const [first, second, third] = [data, rest[0], rest[1]].map((each) =>
      typeof each === 'number' ? each >>> 0 : 0,
    );
    const at = (1000 * size) / format.bytesPerSecond;
    if (operation === os2.EXIT_OPERATION) break;
    if (operation === os2.DATA_OPERATION) {
      demand(data instanceof Uint8Array || !second, os2.MCIERR_INVALID_BUFFER);
      const part =
        data instanceof Uint8Array
          ? data.subarray(0, Math.min(second, MAX_BYTES))
          : new Uint8Array();
      parts.push(part);
      size += part.length;
    } else if (operation === os2.LOOP_OPERATION) {
      const done = rounds.get(index) ?? third;
      rounds.set(index, done < first ? done + 1 : 0);
      if (done >= first) next = second;
    } else if (operation === os2.BRANCH_OPERATION) next = second;
    else if (operation === os2.CALL_OPERATION) {
      demand(returns.push(next) <= MAX_CALLS, os2.MCIERR_OUTOFRANGE);
      next = second;
    } else if (operation === os2.RETURN_OPERATION)
      next = returns.pop() ?? refuse(os2.MCIERR_OUTOFRANGE);
    else if (operation === os2.MESSAGE_OPERATION)
      marks.push({ at, hwnd, msg: os2.MM_MCIPLAYLISTMESSAGE, user: index, value: second });
    else if (operation === os2.CUEPOINT_OPERATION)
      marks.push({ at: at + second / 3, hwnd, msg: os2.MM_MCICUEPOINT, user: first });
    else demand(operation === os2.NOP_OPERATION, os2.MCIERR_UNSUPPORTED_FUNCTION);
  }
  const sound =
    decoding(() => decodeSound(joinBytes(parts), format)) ?? refuse(os2.MCIERR_UNSUPP_FORMAT_TAG);
  const duration = durationOf(sound);
  return {
    media: { duration, sound },
    marks: marks.map((mark) => ({ ...mark, at: Math.min(mark.at, duration) })),
  };
}

export function loadPlaylist(device: Device, list: Place | PlaylistInstruction[]): void {
  const fetch: Fetch = Array.isArray(list)
    ? (index) => list[index] ?? refuse(os2.MCIERR_OUTOFRANGE)
    : fetchFrom(list);
  device.load('', { duration: 0 });
  device.playlist = () => run(fetch, device);
}
