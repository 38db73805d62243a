import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Decoders } from '../../host/media';
import { readMedia } from '../../runtime/common/formats/media';
import { MCIERR_CODEC_NOT_SUPPORTED } from '../../runtime/os2';
import { folderWith, program, readPicture, run } from '../support/command';
import { ffmpeg, frameColor, frequencyOf, hasFfmpeg, movie, wave } from '../support/media';

const decodeSound = (track) => new Promise((done) => new Decoders().decodeSound(track, done));
/** A second of red, and a second of blue with a green top. */
const FILM =
  '-f lavfi -i color=red:s=64x48:d=1[a];color=blue:s=64x48:d=1,drawbox=h=16:c=lime:t=fill[b];[a][b]concat -f lavfi -i sine=f=600:d=2';
const roughly = (pixel) => pixel & 0x808080;

describe('the headless host', () => {
  it("keeps a sound's length, and shows video in its screenshot", async () => {
    const main = program(`const client = window('Film');
      const start = pm.WinGetCurrentTime(hab);
      console.log(pm.mciPlayFile(0, 'a.wav', 0, null, 0), pm.WinGetCurrentTime(hab) - start >= 300);
      for (const command of ['open a.avi alias it', 'window it handle ' + client, 'seek it to 1500'])
        pm.mciSendString(command, null, 0, 0, 0);
      pm.WinSetWindowText(pm.WinQueryWindow(client, pm.QW_PARENT), 'Ready');
      loop();`);
    const { lines, folder } = await run(['main.ts'], {
      files: { 'main.ts': main, 'a.wav': wave(300), 'a.avi': movie(10) },
      script: 'wait "Ready"',
      flags: ['--screenshot', 'shot.png'],
    });
    expect(lines).toEqual(['0 true']);
    expect(readPicture(join(folder, 'shot.png')).at(200, 150)).toBe(frameColor(5));
  });

  it('ends a run in the middle of a play that never ends', async () => {
    const main =
      program(`for (const command of ['open a.avi alias it', 'play it repeat']) pm.mciSendString(command, null, 0, 0, 0);
      loop();`);
    const { status, dump } = await run(['main.ts'], {
      files: { 'main.ts': main, 'a.avi': movie(3) },
      script: 'wait "a.avi"',
    });
    expect([status, dump.programs[0].state]).toEqual([0, 'running']);
  });

  it('knows when there is no ffmpeg', async () => {
    vi.stubEnv('PATH', folderWith());
    onTestFinished(() => vi.unstubAllEnvs());
    expect(await decodeSound({ container: 'wav', bytes: wave(10) })).toBe('missing');
  });
});

describe('the media player', () => {
  it('seeks, plays to the end, opens other files and says why one is refused', async () => {
    const script = `expect "00:00 / 00:06"
      screenshot start.png
      click #11
      press End Left Left Left Left Left
      expect "00:05 / 00:06"
      screenshot late.png
      click "Play"
      expect "00:06 / 00:06"
      menu "Samples" "Sound"
      expect "00:01 / 00:02"
      press Ctrl+o
      wait "Cancel"
      type "bad.wav\\n"
      expect "no data chunk"`;
    const { status, stderr, folder } = await run(['player'], {
      script,
      files: { 'home/drive_c/bad.wav': wave(5).subarray(0, 36) },
    });
    expect(status, stderr).toBe(0);
    // The ball is the only red, and rolls from left to right.
    const ballIn = (name) => {
      const picture = readPicture(join(folder, name));
      return (
        picture
          .area({ x: 0, y: 0, cx: 1024, cy: 768 })
          .findIndex((pixel) => roughly(pixel) === 0x800000) % 1024
      );
    };
    expect(ballIn('late.png') - ballIn('start.png')).toBeGreaterThan(300);
  });
});

describe.skipIf(!hasFfmpeg)('ffmpeg', () => {
  it.each([
    ['a.avi', '-c:v msvideo1'],
    ['a.mpg', '-g 5'],
    ['a.mp4', '-g 5'],
  ])('gives the sound and the frames of %s, forwards and back', async (name, args) => {
    const { sound, video } = readMedia(ffmpeg(name, `${FILM} ${args}`));
    const { samples, rate } = await decodeSound({
      container: video.source.container,
      bytes: video.source.bytes,
      ...(sound.bytes && sound),
    });
    expect(frequencyOf(samples.filter((_, at) => at % 2).subarray(9000, 50000), rate)).toBeCloseTo(
      600,
      -1,
    );

    const frames = new Decoders().openVideo(video, () => undefined);
    onTestFinished(() => frames.close());
    for (const [index, colors] of [
      [2, [0x800000, 0x800000]],
      [40, [0x80, 0x8000]],
      [10, [0x800000, 0x800000]],
    ]) {
      const bottomAndTop = (pixels = []) => [roughly(pixels[0]), roughly(pixels.at(-1))];
      await expect
        .poll(() => bottomAndTop(frames.take(index)?.pixels), { timeout: 20_000 })
        .toEqual(colors);
    }
  });

  it('does not follow a playlist to another file', async () => {
    const path = join(folderWith({ 'other.wav': wave(500) }), 'other.wav');
    const bytes = Buffer.from(`ffconcat version 1.0\nfile '${path}'\n`);
    expect(await decodeSound({ container: 'avi', bytes })).toBe('failed');
  });

  it('is tried before a play, which names a codec that it lacks', async () => {
    const main = program(
      `for (const file of ['good.avi', 'bad.avi']) console.log(pm.mciPlayFile(0, file, pm.MCI_ASYNC, null, 0));`,
    );
    const files = {
      'main.ts': main,
      'good.avi': ffmpeg('a.avi', FILM),
      'bad.avi': movie(2, { codec: 'ZZZZ' }),
    };
    const { lines, stderr } = await run(['main.ts'], { files });
    expect(lines).toEqual(['0', String(MCIERR_CODEC_NOT_SUPPORTED)]);
    expect(stderr).toContain('cannot play bad.avi. Its codec, ZZZZ, is unknown');
  });
});
