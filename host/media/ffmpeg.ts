// Runs the ffmpeg that is on the PATH. It gets the bytes on its standard input, with the demuxer
// named and no protocol for files or networks, so nothing in them can make it open anything else.

import { type ChildProcessByStdio, spawn } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import type { Encoded } from '../../runtime/common/formats/media/media';
import type { Refusal } from '../../runtime/kernel/media/host';

const TIME_LIMIT = 60_000;

export type Ffmpeg = ChildProcessByStdio<Writable, Readable, null>;

export function startFfmpeg({ container, bytes }: Encoded, output: string[], seconds = 0): Ffmpeg {
  // The cache lets it seek in a pipe, as an MP4 with its tables at the end needs.
  // prettier-ignore
  const input = [
    '-protocol_whitelist', 'cache,pipe', '-read_ahead_limit', '-1', '-f', container,
    ...(seconds ? ['-ss', seconds.toFixed(4)] : []), '-i', 'cache:pipe:0',
  ];
  const child = spawn('ffmpeg', ['-nostdin', '-v', 'quiet', ...input, ...output, 'pipe:1'], {
    stdio: ['pipe', 'pipe', 'ignore'],
    windowsHide: true,
  });
  // It may well end before it has read everything.
  child.stdin.on('error', () => undefined).end(bytes);
  return child;
}

/** All that ffmpeg writes, if that is something and no more than `limit` bytes. */
export function convert(
  track: Encoded,
  output: string[],
  limit: number,
): Promise<Uint8Array[] | Refusal> {
  return new Promise((resolve) => {
    const child = startFfmpeg(track, output);
    const parts: Uint8Array[] = [];
    let size = 0;
    const finish = (result: Uint8Array[] | Refusal) => {
      clearTimeout(timer);
      child.kill('SIGKILL');
      resolve(result);
    };
    const timer = setTimeout(() => finish('failed'), TIME_LIMIT);
    child.stdout.on('data', (part: Uint8Array) => {
      parts.push(part);
      if ((size += part.length) > limit) finish('tooLarge');
    });
    child.on('error', () => finish('missing'));
    child.on('close', () => finish(size ? parts : 'failed'));
  });
}
