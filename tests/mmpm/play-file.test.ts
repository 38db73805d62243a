import { mkdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { writeWave } from '../../runtime/common/formats/media/wave';
import { dump } from '../../runtime/kernel/dump';
import { folderWith } from '../support/command';
import { pm, useDesktop } from '../support/desktop';
import {
  BYTE_FORMAT,
  compound,
  frameColor,
  hear,
  midi,
  movie,
  putFiles,
  sine,
  wave,
} from '../support/media';

const desk = useDesktop();
let heard, owner;

beforeEach(() => {
  putFiles(desk, { 'short.wav': wave(200), 'long.wav': wave(1000), 'film.avi': movie(10) });
  heard = hear(desk);
  owner = desk.frame();
});

const play = (file, flags = 0, { hwnd = owner.client, title = null, viewport = 0 } = {}) =>
  pm.mciPlayFile(hwnd, file, flags, title, viewport);
const told = (op) => heard.filter((event) => event.op === op);
const frames = () =>
  dump(desk.kernel).windows.filter((each) => each.class === 'WC_FRAME' && each.text !== 'Test');

/** The code that `action` returns, and the time that it takes. */
function timed(action) {
  const start = desk.clock.time;
  return [action(), desk.clock.time - start];
}

function errorText(code) {
  const text = pm.ref('');
  pm.mciGetErrorString(code, text, 128);
  return text.value;
}

describe('mciPlayFile', () => {
  it('opens, plays and closes a sound, with no window, and returns at its end', () => {
    desk.whenIdle(() => expect(frames()).toEqual([]));
    expect(timed(() => play('SHORT.WAV', 0, { title: 'Ignored' }))).toEqual([0, 200]);
    expect(heard.map(({ op }) => op).filter((op) => op !== 'volume')).toEqual([
      'load',
      'play',
      'close',
    ]);
    expect(told('load')[0].sound.samples.length).toBe(1600);
  });

  it('plays MIDI', () => {
    putFiles(desk, { 'a.mid': midi(3) });
    expect(timed(() => play('a.mid'))).toEqual([0, 1500]);
  });

  it('serves the queue meanwhile', () => {
    pm.WinStartTimer(desk.hab, owner.client, 1, 300);
    play('long.wav');
    expect(desk.received(pm.WM_TIMER).length).toBe(3);
  });

  it('is ended by WM_QUIT, which it leaves for the main loop', () => {
    pm.WinPostMsg(0, pm.WM_QUIT, 0, 0);
    expect(timed(() => play('long.wav'))).toEqual([0, 0]);
    expect(told('stop').length).toBe(1);
    expect(pm.WinGetMsg(desk.hab, new pm.QMSG(), 0, 0, 0)).toBe(false);
  });

  it('needs a message queue', () => {
    pm.WinDestroyMsgQueue(desk.hmq);
    expect(play('short.wav', 0, { hwnd: 0 })).toBe(pm.MCIERR_NOT_IN_PM_SESSION);
  });

  it.each(['MCI_ASYNC', 'MCI_ASYNCRENDEZVOUS'])(
    'returns at once with %s, and closes at the end',
    (flag) => {
      expect(timed(() => play('short.wav', pm[flag]))).toEqual([0, 0]);
      pm.DosSleep(200);
      desk.pump();
      expect([told('stop').length, told('close').length]).toEqual([0, 1]);
    },
  );

  it("supersedes the same owner's play, and no other's", () => {
    play('long.wav', pm.MCI_ASYNC);
    play('long.wav', pm.MCI_ASYNC, { hwnd: owner.frame });
    expect(told('stop')).toEqual([]);
    play('short.wav', pm.MCI_ASYNC);
    expect(told('stop').map(({ id }) => id)).toEqual([told('play')[0].id]);
  });

  it('supersedes a synchronous play, which then returns', () => {
    desk.on(owner.client, (_hwnd, msg) =>
      msg === pm.WM_USER ? play('short.wav', pm.MCI_ASYNC) : undefined,
    );
    pm.WinPostMsg(owner.client, pm.WM_USER, 0, 0);
    expect(timed(() => play('long.wav'))).toEqual([0, 0]);
    expect([told('play').length, told('stop').length]).toEqual([2, 1]);
  });

  it('takes the active window for a null owner', () => {
    play('short.wav', pm.MCI_ASYNCRENDEZVOUS, { hwnd: null });
    expect(play(null, pm.MCI_RENDEZVOUS)).toBe(pm.MCIERR_NO_ASYNC_PLAY_ACTIVE);
    expect(timed(() => play(null, pm.MCI_RENDEZVOUS, { hwnd: owner.frame }))).toEqual([0, 200]);
  });

  it('plays an element of a compound file, and a file with a plus in its name', () => {
    putFiles(desk, { 'all.bnd': compound({ a: wave(100), b: wave(300) }), 'c+d.wav': wave(50) });
    expect(timed(() => play('D:\\ALL.BND+B'))).toEqual([0, 300]);
    expect(timed(() => play('c+d.wav'))).toEqual([0, 50]);
    expect(play('all.bnd+c')).toBe(pm.MCIERR_FILE_NOT_FOUND);
    expect(play('short.wav+a')).toBe(pm.MCIERR_INVALID_MEDIA_TYPE);
  });

  it('stops its sound when the program ends', () => {
    play('long.wav', pm.MCI_ASYNC);
    desk.kernel.endProcess(desk.process, { exitCode: 0 });
    expect(heard.slice(-2).map(({ op }) => op)).toEqual(['stop', 'close']);
  });

  it('tells a new display what is playing, and from where', () => {
    play('long.wav', pm.MCI_ASYNC);
    pm.DosSleep(400);
    desk.kernel.screen.replay();
    expect([told('load').length, told('play')[1].from]).toEqual([2, 400]);
  });
});

describe('MCI_STOPACTIVE', () => {
  it.each([null, ''])('needs no file: %j', (file) => {
    play('long.wav', pm.MCI_ASYNC);
    expect(play(file, pm.MCI_STOPACTIVE)).toBe(0);
    expect(told('stop').length).toBe(1);
  });

  it('stops what mciPlayResource plays too, and then plays its own file', () => {
    desk.useResources(`RESOURCE ${pm.RT_WAVE} 7 "long.wav"`);
    pm.mciPlayResource(owner.frame, 0, pm.RT_WAVE, 7, pm.MCI_ASYNC, null, 0);
    expect(timed(() => play('short.wav', pm.MCI_STOPACTIVE))).toEqual([0, 200]);
    expect(told('stop').map(({ id }) => id)).toEqual([told('play')[0].id]);
  });
});

describe('MCI_RENDEZVOUS', () => {
  const rendezvous = () => timed(() => play(null, pm.MCI_RENDEZVOUS));

  it('waits for the rest of an asynchronous play', () => {
    play('long.wav', pm.MCI_ASYNCRENDEZVOUS);
    pm.DosSleep(300);
    expect(rendezvous()).toEqual([0, 700]);
  });

  it('plays its own file after that', () => {
    play('long.wav', pm.MCI_ASYNCRENDEZVOUS);
    expect(timed(() => play('short.wav', pm.MCI_RENDEZVOUS))).toEqual([0, 1200]);
  });

  it('returns at once when nothing is pending', () => {
    expect(rendezvous()).toEqual([5128, 0]);
    play('short.wav', pm.MCI_ASYNCRENDEZVOUS);
    pm.DosSleep(200);
    expect(rendezvous()).toEqual([5128, 0]);
  });

  it.each([
    ['a synchronous play', () => play('long.wav')],
    [
      'another rendezvous',
      () => play('long.wav', pm.MCI_ASYNCRENDEZVOUS) || play(null, pm.MCI_RENDEZVOUS),
    ],
  ])('is refused at once during %s', (_name, wait) => {
    let inner;
    desk.on(owner.client, (_hwnd, msg) => void (msg === pm.WM_USER && (inner = rendezvous())));
    pm.WinPostMsg(owner.client, pm.WM_USER, 0, 0);
    expect(timed(wait)).toEqual([0, 1000]);
    expect(inner).toEqual([pm.MCIERR_NO_ASYNC_PLAY_ACTIVE, 0]);
  });
});

describe('video', () => {
  const show = (viewport) => play('film.avi', pm.MCI_ASYNC, { viewport });

  it.each([
    ['Holiday', 'Holiday'],
    [null, 'film.avi'],
  ])('gets a frame of its size, titled %s, that closes at the end', (title, text) => {
    play('film.avi', pm.MCI_ASYNC, { title });
    expect(frames()).toMatchObject([{ text, visible: true }]);
    expect(desk.count(pm.HWND_DESKTOP, frameColor(0))).toBe(160 * 48);
    pm.DosSleep(1001);
    desk.pump();
    expect(frames()).toEqual([]);
  });

  it('ends, and the program does not, when that frame is closed', () => {
    desk.whenIdle(() =>
      pm.WinPostMsg(
        pm.WinQueryWindow(pm.HWND_DESKTOP, pm.QW_TOP),
        pm.WM_SYSCOMMAND,
        pm.SC_CLOSE,
        0,
      ),
    );
    expect(timed(() => play('film.avi'))).toEqual([0, 0]);
    desk.pump();
    expect([frames(), desk.received(pm.WM_QUIT)]).toEqual([[], []]);
  });

  it('has that frame inside the owner with MCI_OWNERISPARENT, and ends with the owner', () => {
    play('film.avi', pm.MCI_ASYNC | pm.MCI_OWNERISPARENT, { title: 'Inner' });
    expect(desk.textOf(pm.WinQueryWindow(owner.client, pm.QW_TOP))).toBe('Inner');
    expect(desk.count(owner.client, frameColor(0))).toBe(160 * 48);
    pm.WinDestroyWindow(owner.frame);
    expect(told('stop').length).toBe(1);
  });

  it('fills the viewport from the first frame to the last, and then leaves it', () => {
    const viewport = desk.child(owner.client);
    show(viewport);
    expect(frames()).toEqual([]);
    for (let frame = 0; frame < 10; frame++) {
      expect(desk.count(viewport, frameColor(frame))).toBe(100 * 30);
      pm.DosSleep(100);
    }
    expect(desk.count(viewport, frameColor(9))).toBe(0);
  });

  it('moves, sizes and hides with the viewport, and is clipped by its parent', () => {
    const viewport = desk.child(owner.client);
    show(viewport);
    pm.WinSetWindowPos(viewport, 0, -20, 50, 60, 40, pm.SWP_MOVE | pm.SWP_SIZE);
    pm.WinSetWindowPos(owner.frame, 0, 300, 200, 0, 0, pm.SWP_MOVE);
    expect(desk.count(owner.client, frameColor(0), [0, 50, 40, 40])).toBe(1600);
    expect(desk.count(pm.HWND_DESKTOP, frameColor(0))).toBe(1600);
    pm.WinShowWindow(viewport, false);
    expect(desk.count(pm.HWND_DESKTOP, frameColor(0))).toBe(0);
  });

  it('is hidden by siblings, children and frames above, and goes with its window', () => {
    const sibling = desk.child(owner.client, 'Test', { at: [10, 10, 10, 10] });
    const viewport = desk.child(owner.client);
    desk.child(viewport, 'Test', { at: [50, 0, 20, 10] });
    const shown = () => desk.count(pm.HWND_DESKTOP, frameColor(0));
    show(viewport);
    expect(shown()).toBe(3000 - 100 - 200);
    pm.WinDestroyWindow(sibling);
    expect(shown()).toBe(3000 - 200);
    const above = desk.frame();
    expect(shown()).toBe(0);
    pm.WinDestroyWindow(above.frame);
    expect(shown()).toBe(3000 - 200);
    pm.WinDestroyWindow(viewport);
    expect(shown()).toBe(0);
  });

  it('is the only thing for which the viewport counts', () => {
    expect(play('short.wav', 0, { viewport: 0xdead })).toBe(0);
    expect(show(0xdead)).toBe(pm.MCIERR_INVALID_CALLBACK_HANDLE);
  });
});

describe('errors', () => {
  it.each([
    ['no file', null, 0, 5017],
    ['an empty name', '', pm.MCI_ASYNC, 5017],
    ['a missing file', 'none.wav', 0, 5019],
    ['a missing drive', 'Q:\\none.wav', 0, 5019],
    ['an unknown flag', 'short.wav', 0x100, pm.MCIERR_UNSUPPORTED_FLAG],
    ['a parent for a sound', 'short.wav', pm.MCI_OWNERISPARENT, pm.MCIERR_UNSUPPORTED_FLAG],
    [
      'both kinds of asynchrony',
      'short.wav',
      pm.MCI_ASYNC | pm.MCI_ASYNCRENDEZVOUS,
      pm.MCIERR_FLAGS_NOT_COMPATIBLE,
    ],
    [
      'stopping and waiting',
      null,
      pm.MCI_STOPACTIVE | pm.MCI_RENDEZVOUS,
      pm.MCIERR_FLAGS_NOT_COMPATIBLE,
    ],
  ])('%s', (_name, file, flags, code) => {
    expect(play(file, flags)).toBe(code);
    expect(heard).toEqual([]);
  });

  it.each([
    ['MCIERR_UNSUPPORTED_FUNCTION', 'still image', Buffer.from('BM0123456789abcdef')],
    ['MCIERR_INVALID_MEDIA_TYPE', 'no data chunk', wave(5).subarray(0, 36)],
    ['MCIERR_CANNOT_LOAD_DRIVER', 'IV32, needs ffmpeg', movie(1, { codec: 'IV32' })],
    [
      'MCIERR_UNSUPP_FORMAT_TAG',
      'IBM AVC ADPCM',
      writeWave({ ...BYTE_FORMAT, tag: 0x103 }, sine(5)),
    ],
    ['MCIERR_UNSUPP_SAMPLESPERSEC', '10 Hz', writeWave({ ...BYTE_FORMAT, rate: 10 }, sine(5))],
    ['MCIERR_UNSUPP_CHANNELS', '0 channels', writeWave({ ...BYTE_FORMAT, channels: 0 }, sine(5))],
    ['MCIERR_UNSUPP_BITSPERSAMPLE', '3 bits', writeWave({ ...BYTE_FORMAT, bits: 3 }, sine(5))],
  ])('%s says "%s"', (name, cause, bytes) => {
    putFiles(desk, { bad: bytes });
    expect(play('bad')).toBe(pm[name]);
    expect(errorText(pm[name])).toContain(cause);
    expect(desk.printed).toContain(cause);
  });

  it('an owner that is no window', () => {
    expect(play('short.wav', 0, { hwnd: 0xdead })).toBe(pm.MCIERR_INVALID_CALLBACK_HANDLE);
  });

  it('a folder, and a file past the limit', () => {
    mkdirSync(join(desk.folder(), 'folder'));
    truncateSync(join(desk.folder(), 'long.wav'), (256 << 20) + 1);
    expect([play('folder'), play('long.wav')]).toEqual([
      pm.MCIERR_FILE_ATTRIBUTE,
      pm.MCIERR_OUT_OF_MEMORY,
    ]);
  });

  it("a host's file, for a program that sees only its drives", () => {
    const path = join(folderWith({ 'a.wav': wave(10) }), 'a.wav');
    expect(play(path)).toBe(0);
    desk.reset({ isTrusted: false });
    expect(play(path, 0, { hwnd: 0 })).toBe(pm.MCIERR_FILE_NOT_FOUND);
  });

  it('leave the play before them running', () => {
    play('long.wav', pm.MCI_ASYNC);
    expect([play('none.wav'), told('stop')]).toEqual([pm.MCIERR_FILE_NOT_FOUND, []]);
  });

  it('have texts, which are cut to the buffer', () => {
    const text = pm.ref('');
    expect([pm.mciGetErrorString(0x10000 | pm.MCIERR_OUTOFRANGE, text, 8), text.value]).toEqual([
      0,
      'A value',
    ]);
    expect(errorText(pm.MCIERR_DEVICE_NOT_READY)).toContain('device not ready');
    expect(pm.mciGetErrorString(77, text, 99)).toBe(pm.MCIERR_OUTOFRANGE);
    expect(pm.mciGetErrorString(0, null, 99)).toBe(pm.MCIERR_INVALID_BUFFER);
  });
});

describe('mciPlayResource', () => {
  it('plays a resource of a multimedia type', () => {
    desk.useResources(`RESOURCE ${pm.RT_AVI} 1 "film.avi"\nRESOURCE 300 1 "short.wav"`);
    const resource = (type, id) => pm.mciPlayResource(0, 0, type, id, 0, null, 0);
    expect(timed(() => resource(pm.RT_AVI, 1))).toEqual([0, 1000]);
    expect([resource(pm.RT_AVI, 2), resource(300, 1)]).toEqual([
      pm.MCIERR_FILE_NOT_FOUND,
      pm.MCIERR_INVALID_MEDIA_TYPE,
    ]);
  });
});
