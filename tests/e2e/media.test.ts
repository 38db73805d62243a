import { describe, expect, it } from 'vitest';
import { writeWave } from '../../runtime/common/formats/media/wave';
import { program } from '../support/command';
import { openDesktop } from '../support/electron';
import {
  BYTE_FORMAT,
  ffmpeg,
  frameColor,
  frequencyOf,
  hasFfmpeg,
  midi,
  movie,
  sine,
  wave,
} from '../support/media';

/** Opens a program whose window runs `actions[key]` for each key. */
async function openWith(actions, files) {
  const main =
    program(`const mci = (...commands) => commands.forEach((command) => pm.mciSendString(command, null, 0, 0, 0));
    const play = (file) => pm.mciPlayFile(client, file, pm.MCI_ASYNC, null, client);
    const actions = { ${actions} };
    const client = window('Stage', (_hwnd, msg, mp1, mp2) => {
      if (msg === pm.WM_CHAR && mp1 & pm.KC_CHAR) actions[String.fromCharCode(mp2 & 0xffff)]();
    });
    window('Other', undefined, [600, 50, 100, 100]);
    pm.WinSetFocus(pm.HWND_DESKTOP, client);
    loop();`);
  const desktop = await openDesktop(['idle.ts', 'main.ts'], {
    ...files,
    'main.ts': main,
    'idle.ts': program('loop();'),
  });
  await desktop.find({ class: 'Other' });
  return listenTo(desktop);
}

/** Taps what the page sends to the loudspeakers from now on. */
async function listenTo(desktop) {
  await desktop.page.evaluate(() => {
    const { connect } = AudioNode.prototype;
    AudioNode.prototype.connect = function (target, ...rest) {
      if (target instanceof AudioDestinationNode) {
        if (globalThis.tap?.context !== target.context)
          globalThis.tap = new AnalyserNode(target.context, { fftSize: 4096 });
        connect.call(this, globalThis.tap);
      }
      return connect.call(this, target, ...rest);
    };
  });

  /** The pitch, to 10 Hz, and the peak of the latest samples that went to the loudspeakers. */
  async function sound() {
    const { samples, rate } = await desktop.page.evaluate(() => {
      const latest = new Float32Array(4096);
      globalThis.tap?.getFloatTimeDomainData(latest);
      return { samples: [...latest], rate: globalThis.tap?.context.sampleRate };
    });
    return { pitch: 10 * Math.round(frequencyOf(samples, rate) / 10), peak: Math.max(...samples) };
  }
  const hears = (wanted) => expect.poll(sound).toMatchObject(wanted);
  return { ...desktop, sound, hears, pixel: async (x, y) => (await desktop.picture()).at(x, y) };
}

describe('multimedia in Electron', () => {
  it('sends the tone of a WAV file, a MIDI file and a beep to the loudspeakers, until the program ends', async () => {
    const desktop = await openWith(
      `w: () => play('a.wav'), m: () => play('a.mid'), s: () => pm.mciPlayFile(0, null, pm.MCI_STOPACTIVE, null, 0),
       b: () => pm.DosBeep(1200, 3000), q: () => pm.DosExit(pm.EXIT_PROCESS, 0)`,
      { 'a.wav': wave(50_000, 500), 'a.mid': midi(100, 81) },
    );
    for (const [key, sound] of [
      ['w', { pitch: 500, peak: expect.closeTo(100 / 128, 1) }],
      ['m', { pitch: 880 }],
      ['s', { peak: 0 }],
      ['w', { pitch: 500 }],
      ['s', { peak: 0 }],
      ['b', { pitch: 1200 }],
      ['w', { pitch: 500, peak: expect.closeTo(100 / 128, 1) }],
      ['q', { peak: 0 }],
    ]) {
      await desktop.press(key);
      await desktop.hears(sound);
    }
  });

  it('follows seeking, the volume and pausing', async () => {
    const desktop = await openWith(
      `o: () => mci('open a.wav alias it', 'set it time format ms', 'play it'), f: () => mci('play it from 30000'),
       v: () => mci('set it audio volume 25'), p: () => mci('pause it')`,
      { 'a.wav': writeWave(BYTE_FORMAT, Buffer.concat([sine(30_000, 300), sine(30_000, 700)])) },
    );
    for (const [key, sound] of [
      ['o', { pitch: 300 }],
      ['f', { pitch: 700 }],
      ['v', { peak: expect.closeTo(25 / 128, 1) }],
      ['p', { peak: 0 }],
    ]) {
      await desktop.press(key);
      await desktop.hears(sound);
    }
  });

  it('shows a movie in its viewport, below the window above', async () => {
    const desktop = await openWith(`p: () => play('a.avi')`, { 'a.avi': movie(500) });
    const colors = Array.from({ length: 64 }, (_, frame) => frameColor(frame));
    await desktop.press('p');
    await desktop.hears({ pitch: 440 });
    await expect.poll(async () => colors.includes(await desktop.pixel(200, 90))).toBe(true);
    const first = await desktop.pixel(200, 90);
    await expect.poll(() => desktop.pixel(200, 90)).not.toBe(first);

    await desktop.drag({ class: 'WC_TITLEBAR', frame: 'Other' }, undefined, [-450, 0]);
    await expect.poll(async () => colors.includes(await desktop.pixel(200, 90))).toBe(false);
    expect(colors).toContain(await desktop.pixel(100, 90));
  });

  it('plays the samples in the media player, at the volume of its slider', async () => {
    const desktop = await openDesktop(['player']);
    await desktop.find('00:00 / 00:06');
    const { hears, sound } = await listenTo(desktop);
    const isLoud = () => expect.poll(async () => (await sound()).peak).toBeGreaterThan(0.02);
    for (const key of ['s', 'i', 'm']) {
      await desktop.press('Alt+a', key);
      await isLoud();
      await desktop.click('~Stop');
      await hears({ peak: 0 });
    }
    await desktop.click({ id: 12 });
    await desktop.press('Home');
    await desktop.click('~Play');
    await desktop.find('00:01 / 00:06');
    expect((await sound()).peak).toBe(0);
    await desktop.click({ id: 12 });
    await desktop.press('End');
    await isLoud();
  });

  it.skipIf(!hasFfmpeg)("plays Chromium's own formats, and MPEG-1", async () => {
    const film = (name, color, pitch, more) =>
      ffmpeg(
        name,
        `-f lavfi -i color=${color}:s=64x48:d=20,drawbox=c=yellow:t=fill:enable=gt(t\\,3) -f lavfi -i sine=f=${pitch}:d=20 ${more}`,
      );
    const files = {
      w: film('a.webm', 'red', 400, '-c:v libvpx'),
      h: film('a.mp4', 'blue', 600, '-pix_fmt yuv420p'),
      g: film('a.mpg', 'lime', 800, '-g 9'),
      m: ffmpeg('a.mp3', '-f lavfi -i sine=f=900:d=20'),
      o: ffmpeg('a.ogg', '-f lavfi -i sine=f=1000:d=20'),
    };
    const desktop = await openWith(
      Object.keys(files)
        .map((key) => `${key}: () => play('${key}')`)
        .join(),
      files,
    );
    const shows = (color) =>
      expect.poll(async () => (await desktop.pixel(200, 90)) & 0x808080).toBe(color);
    for (const [key, pitch, color] of [
      ['w', 400, 0x800000],
      ['h', 600, 0x80],
      ['g', 800, 0x8000],
      ['m', 900],
      ['o', 1000],
    ]) {
      await desktop.press(key);
      if (color) await shows(color);
      await desktop.hears({ pitch });
      if (color) await shows(0x808000);
    }
  });
});
