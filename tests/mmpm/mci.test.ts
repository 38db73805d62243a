import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { blockSpace, placed, stringIn } from '../../runtime/common/abi/struct-view';
import { Players } from '../../runtime/kernel/media/players';
import { VERBS } from '../../runtime/program/mmpm/mci/grammar';
import { pm, useDesktop } from '../support/desktop';
import { frameColor, hear, midi, movie, putFiles, sine, wave } from '../support/media';

const desk = useDesktop();
let heard, hwnd;

beforeEach(() => {
  putFiles(desk, {
    'a.wav': wave(1000),
    'b c.wav': wave(2000),
    'a.avi': movie(20),
    'a.mid': midi(5),
  });
  heard = hear(desk);
  hwnd = desk.frame().client;
});

/** The answer to the last command, or the name of the first error. */
function mci(...commands) {
  const answer = pm.ref('');
  for (const command of commands) {
    const code = pm.mciSendString(command, answer, 128, hwnd, 7);
    if (code)
      return Object.keys(pm).find((name) => name.startsWith('MCIERR_') && pm[name] === code);
  }
  return answer.value;
}

/** The four words of each such message so far. */
function posted(msg) {
  desk.pump();
  return desk
    .received(msg)
    .map(({ mp1, mp2 }) => [
      mp1 & 0xffff,
      mp1 >>> 16,
      ...(msg === pm.MM_MCINOTIFY ? [mp2 & 0xffff, mp2 >>> 16] : [mp2]),
    ]);
}

const open = (file) => Number(mci(`open ${file} alias it`)) || undefined;
const openInMs = (file) => [open(file), mci('set it time format ms')][0];
const last = (op) => heard.findLast((event) => event.op === op);

describe('command strings', () => {
  it.each([
    ['a.wav', 'Waveaudio', '3000'],
    ['a.mid', 'Sequencer', '7500'],
    ['a.avi', 'Digitalvideo', '6000'],
  ])('open %s on its device, in MMTIME', (file, type, length) => {
    expect(open(file)).toBe(pm.mciGetDeviceID('IT'));
    expect([mci('capability it device type'), mci('STATUS it Length wait')]).toEqual([
      type,
      length,
    ]);
    expect(mci('close it', 'status it mode')).toBe('MCIERR_INVALID_DEVICE_NAME');
  });

  it('know the sequencer as MIDI too, which leaves that name free as an alias', () => {
    expect(mci('open a.mid type midi alias it', 'capability it device type')).toBe('Sequencer');
    expect(mci('open a.wav alias midi', 'capability midi device type')).toBe('Waveaudio');
  });

  it('open a device, and load files into it', () => {
    expect(mci('open waveaudio01 alias it shareable', 'status it mode')).toBe('not ready');
    expect(mci('play it')).toBe('MCIERR_FILE_NOT_FOUND');
    expect(mci('load it "b c.wav" readonly', 'info it file')).toBe('b c.wav');
    expect(mci('load it a.avi')).toBe('MCIERR_INVALID_MEDIA_TYPE');
    expect(posted(pm.MM_MCIPASSDEVICE)).toEqual([[pm.mciGetDeviceID('it'), 0, pm.MCI_GAINING_USE]]);
  });

  it('play, pause, resume, stop and seek', () => {
    openInMs('a.wav');
    const after = (command) => {
      mci(command);
      pm.DosSleep(100);
      return `${mci('status it mode')} ${mci('status it position')}`;
    };
    expect(
      [
        'play it',
        'pause it',
        'resume it',
        'stop it',
        'seek it to 700',
        'play it to 750',
        'seek it to end',
        'seek it to start',
      ].map(after),
    ).toEqual([
      'playing 100',
      'paused 100',
      'playing 200',
      'stopped 200',
      'stopped 700',
      'stopped 750',
      'stopped 1000',
      'stopped 0',
    ]);
    expect(heard.filter(({ op }) => op === 'play')).toMatchObject([
      { from: 0 },
      { from: 100 },
      { from: 700, to: 750 },
    ]);
  });

  it('wait for a play', () => {
    openInMs('a.wav');
    const start = desk.clock.time;
    expect([
      mci('play it from 200 to 600 wait', 'status it position'),
      desk.clock.time - start,
    ]).toEqual(['600', 400]);
  });

  it('open and close by themselves what is not open', () => {
    expect(mci('capability waveaudio can play wait')).toBe('TRUE');
    expect(mci('play a.wav notify', 'sysinfo all quantity open')).toBe('1');
    pm.DosSleep(1000);
    expect([posted(pm.MM_MCINOTIFY).length, last('close')?.op]).toEqual([1, 'close']);
  });

  it.each([
    ['a.wav', 'bytes', '4000', 500],
    ['a.wav', 'samples', '800', 100],
    ['a.wav', 'mmtime', '900', 300],
    ['a.avi', 'frames', '13', 1300],
    ['a.avi', 'hms', '00:00:01', 1000],
    ['a.avi', 'hmsf', '00:00:01:04', 1400],
    ['a.mid', 'smpte 25', '00:00:02:05', 2200],
  ])('count %s in %s', (file, format, position, ms) => {
    open(file);
    expect(mci(`set it time format ${format}`, 'status it time format')).toBe(format);
    expect(mci(`seek it to ${position}`, 'status it position')).toBe(position);
    expect(mci('set it time format milliseconds', 'status it position')).toBe(String(ms));
  });

  it('set the volume of each side, under the master volume', () => {
    open('a.wav');
    expect(mci('set it audio volume 80', 'set it audio left volume 20', 'status it volume')).toBe(
      '20:80',
    );
    expect(mci('set it audio right off', 'status it audio right')).toBe('OFF');
    expect(mci('masteraudio volume 50', 'masteraudio query volume')).toBe('50');
    expect(last('volume')).toMatchObject({ left: 0.1, right: 0 });
    const value = pm.ref(0);
    expect([
      pm.mciSetSysValue(pm.MSV_CLOSEDCAPTION, pm.ref(1)),
      pm.mciQuerySysValue(pm.MSV_CLOSEDCAPTION, value),
      value.value,
    ]).toEqual([true, true, 1]);
  });

  it('show video in a window, in part of it, and a frame at a time', () => {
    openInMs('a.avi');
    mci(`window it handle ${hwnd}`, 'put it destination at 10 10 30 20', 'seek it to 1200');
    expect([
      desk.count(hwnd, frameColor(12)),
      mci('where it destination'),
      mci('where it source'),
    ]).toEqual([200, '10 10 30 20', '0 0 160 48']);
    mci('step it reverse by 5');
    expect(desk.count(hwnd, frameColor(7))).toBe(200);
    mci('play it from 0 to 300 repeat');
    pm.DosSleep(450);
    expect(desk.count(hwnd, frameColor(1))).toBe(200);
    mci('set it video off');
    expect(desk.count(hwnd, frameColor(1))).toBe(0);
  });

  it('give the default window a title, and destroy it with the device', () => {
    open('a.avi');
    const frame = Number(mci('window it text "My film"', 'play it', 'status it window handle'));
    expect([desk.textOf(frame), pm.WinIsWindowVisible(frame)]).toEqual(['My film', true]);
    mci('close all');
    expect(pm.WinIsWindow(desk.hab, frame)).toBe(false);
  });

  it.each(
    Object.entries({
      '': 'MISSING_COMMAND_STRING',
      'dance it': 'UNRECOGNIZED_COMMAND',
      play: 'MISSING_PARAMETER',
      'play it loudly': 'INVALID_FLAG',
      'play it from x': 'BAD_INTEGER',
      'play it from 9999': 'OUTOFRANGE',
      'play it from 20 to 10': 'OUTOFRANGE',
      'seek it': 'MISSING_FLAG',
      'play it wait notify': 'FLAGS_NOT_COMPATIBLE',
      'play other': 'INVALID_DEVICE_NAME',
      'open cdaudio01': 'INVALID_DEVICE_NAME',
      'open waveaudio02': 'INVALID_DEVICE_ORDINAL',
      'open a.mid alias IT': 'DUPLICATE_ALIAS',
      'open none.wav': 'FILE_NOT_FOUND',
      'record it': 'UNSUPPORTED_FUNCTION',
      'step it': 'UNSUPPORTED_FUNCTION',
      'set it time format frames': 'INVALID_TIME_FORMAT_FLAG',
      'set it time format years': 'INVALID_TIME_FORMAT_FLAG',
      'connector it enable type microphone': 'UNSUPPORTED_CONN_TYPE',
    }),
  )('refuse "%s" with %s', (command, error) => {
    open('a.wav');
    expect(mci(command)).toBe(`MCIERR_${error}`);
  });

  it('say when the answer does not fit', () => {
    const answer = pm.ref('');
    expect([pm.mciSendString('status a.wav mode', answer, 5, 0, 0), answer.value]).toEqual([
      pm.MCIERR_INVALID_BUFFER,
      'stop',
    ]);
  });

  it('answer any mix of their words with a code', () => {
    const commands = Object.entries(VERBS).map(([verb, { keywords }]) =>
      fc
        .tuple(
          fc.constantFrom('it', 'film', 'all', 'digitalvideo', 'a.mid'),
          fc.array(
            fc.tuple(
              fc.constantFrom(...Object.keys(keywords)),
              fc.constantFrom('', '', '0', '5', '-1', '1 2 30 40', '(it)'),
            ),
            { maxLength: 3 },
          ),
        )
        .map(([object, words]) => [verb, object, ...words.flat()].join(' ')),
    );
    for (const command of fc.sample(fc.oneof(...commands), { seed: 1, numRuns: 1500 })) {
      if (!pm.mciGetDeviceID('it')) open('a.wav');
      if (!pm.mciGetDeviceID('film')) mci('open a.avi alias film');
      expect(mci(command), command).not.toMatch(/undefined|NaN/);
    }
  });
});

describe('notices', () => {
  it('tell how a play ended, and that other commands are done', () => {
    const id = open('a.wav');
    mci('play it notify', 'play it notify', 'stop it notify', 'play it notify');
    pm.DosSleep(999);
    expect(posted(pm.MM_MCINOTIFY).length).toBe(3);
    pm.DosSleep(1);
    expect(posted(pm.MM_MCINOTIFY)).toEqual([
      [pm.MCI_NOTIFY_SUPERSEDED, 7, id, pm.MCI_PLAY],
      [pm.MCI_NOTIFY_ABORTED, 7, id, pm.MCI_PLAY],
      [pm.MCI_NOTIFY_SUCCESSFUL, 7, id, pm.MCI_STOP],
      [pm.MCI_NOTIFY_SUCCESSFUL, 7, id, pm.MCI_PLAY],
    ]);
  });

  it('need a window', () => {
    open('a.wav');
    expect(pm.mciSendString('play it notify', null, 0, 0, 0)).toBe(
      pm.MCIERR_INVALID_CALLBACK_HANDLE,
    );
  });

  it('give positions and cue points in MMTIME', () => {
    const id = openInMs('a.wav');
    mci(
      'setpositionadvise it on every 300 return 5',
      'setcuepoint it on at 450 return 6',
      'play it wait',
    );
    mci('setpositionadvise it off', 'setcuepoint it off at 450', 'play it from 0 wait');
    expect(posted(pm.MM_MCIPOSITIONCHANGE)).toEqual([900, 1800, 2700].map((time) => [5, id, time]));
    expect(posted(pm.MM_MCICUEPOINT)).toEqual([[6, id, 1350]]);
  });

  it('tell when another program takes the device for itself, and gives it back', () => {
    openInMs('a.wav');
    mci('play it');
    const players = desk.kernel.service(Players);
    const other = desk.kernel.createProcess('other');
    players.hold(players.open(other, pm.MCI_DEVTYPE_WAVEFORM_AUDIO, 0), true);
    pm.DosSleep(100);
    expect([mci('play it'), mci('acquire it'), mci('status it position')]).toEqual([
      'MCIERR_INSTANCE_INACTIVE',
      'MCIERR_DEVICE_LOCKED',
      '0',
    ]);
    expect(pm.mciPlayFile(hwnd, 'a.wav', 0, null, 0)).toBe(pm.MCIERR_DEVICE_LOCKED);
    desk.kernel.endProcess(other, { exitCode: 0 });
    pm.DosSleep(100);
    expect(mci('status it position')).toBe('100');
    expect(posted(pm.MM_MCIPASSDEVICE).map(([, , event]) => event)).toEqual([
      pm.MCI_GAINING_USE,
      pm.MCI_LOSING_USE,
      pm.MCI_GAINING_USE,
    ]);
  });
});

describe('mciSendCommand', () => {
  const send = (id, message, flags, parms) => pm.mciSendCommand(id, message, flags, parms, 3);

  function openFile(pszElementName, flags = pm.MCI_OPEN_ELEMENT) {
    const parms = new pm.MCI_OPEN_PARMS({ hwndCallback: hwnd, pszElementName });
    expect(send(0, pm.MCI_OPEN, pm.MCI_WAIT | flags, parms)).toBe(0);
    return parms.usDeviceID;
  }

  it('plays a group together, with one notice at the end of the longest', () => {
    const members = [openFile('a.wav'), openFile('b c.wav')];
    const group = new pm.MCI_GROUP_PARMS({ ulNumDevices: 2, paulDeviceID: members });
    send(0, pm.MCI_GROUP, pm.MCI_GROUP_MAKE | pm.MCI_NOPIECEMEAL, group);
    send(
      group.usGroupID,
      pm.MCI_PLAY,
      pm.MCI_NOTIFY,
      new pm.MCI_PLAY_PARMS({ hwndCallback: hwnd }),
    );
    expect(heard.filter(({ op }) => op === 'play').map(({ id }) => id)).toEqual(members);
    expect(send(members[0], pm.MCI_STOP, 0, null)).toBe(pm.MCIERR_GROUP_COMMAND);
    pm.DosSleep(1999);
    expect(posted(pm.MM_MCINOTIFY)).toEqual([]);
    pm.DosSleep(1);
    expect(posted(pm.MM_MCINOTIFY)).toEqual([[0, 3, group.usGroupID, pm.MCI_PLAY]]);
    expect([
      send(group.usGroupID, pm.MCI_GROUP, pm.MCI_GROUP_DELETE, group),
      send(members[0], pm.MCI_STOP, 0, null),
    ]).toEqual([0, 0]);
  });

  it('makes a group with mciMakeGroup, whose devices outlive mciDeleteGroup', () => {
    const [members, group] = [[openFile('a.wav'), openFile('b c.wav')], pm.ref(0)];
    pm.mciMakeGroup(group, 2, members, 0, 0);
    send(group.value, pm.MCI_PLAY, 0, null);
    expect(heard.filter(({ op }) => op === 'play').map(({ id }) => id)).toEqual(members);
    pm.mciDeleteGroup(group.value);
    const stopped = [group.value, members[0]].map((id) => send(id, pm.MCI_STOP, 0, null));
    expect(stopped).toEqual([pm.MCIERR_INVALID_DEVICE_ID, 0]);
  });

  it('runs a playlist as it stands when the play starts', () => {
    const list = [
      [pm.LOOP_OPERATION, 0, 4],
      [pm.DATA_OPERATION, sine(100), 800],
      [pm.MESSAGE_OPERATION, 0, 99],
      [pm.BRANCH_OPERATION, 0, 0],
      [pm.EXIT_OPERATION],
    ];
    const id = openFile(list, pm.MCI_OPEN_PLAYLIST);
    list[0][1] = 3;
    send(
      id,
      pm.MCI_SET,
      pm.MCI_WAVE_SET_SAMPLESPERSEC,
      new pm.MCI_WAVE_SET_PARMS({ ulSamplesPerSec: 8000 }),
    );
    const start = desk.clock.time;
    expect([send(id, pm.MCI_PLAY, pm.MCI_WAIT, null), desk.clock.time - start]).toEqual([0, 300]);
    expect(posted(pm.MM_MCIPLAYLISTMESSAGE)).toEqual(Array(3).fill([2, id, 99]));
  });

  it('plays a file that mmio has open', () => {
    const id = openFile(pm.mmioOpen('a.wav', null, pm.MMIO_READ), pm.MCI_OPEN_MMIO);
    const status = new pm.MCI_STATUS_PARMS({ ulItem: pm.MCI_STATUS_LENGTH });
    expect([send(id, pm.MCI_STATUS, pm.MCI_STATUS_ITEM, status), status.ulReturn]).toEqual([
      0, 3000,
    ]);
  });

  it("reads and writes blocks in an executable's memory", () => {
    const memory = new Uint8Array(4096);
    const words = new Uint32Array(memory.buffer);
    const space = {
      ...blockSpace(memory),
      readPointer: () => expect.fail('A number was taken for a pointer.'),
    };
    const at = (address, ...values) => {
      words.set(values, address / 4);
      return placed(memory.subarray(address), space, address);
    };
    at(200, pm.DATA_OPERATION, 1000, 2205, 0, pm.EXIT_OPERATION);
    const flags = pm.MCI_OPEN_TYPE_ID | pm.MCI_OPEN_PLAYLIST;
    expect(
      send(0, pm.MCI_OPEN, flags, at(100, 0, 0, 0x10000 | pm.MCI_DEVTYPE_WAVEFORM_AUDIO, 200)),
    ).toBe(0);
    const id = words[26];
    expect([
      send(id, pm.MCI_STATUS, pm.MCI_STATUS_ITEM, at(300, 0, 0, pm.MCI_STATUS_LENGTH)),
      words[76],
    ]).toEqual([0, 300]);
    send(id, pm.MCI_INFO, pm.MCI_INFO_PRODUCT, at(400, 0, 500, 40));
    expect(stringIn(memory.subarray(500))).toBe('pmdesk Waveaudio');
    at(204, 4000);
    expect(send(id, pm.MCI_PLAY, 0, null)).toBe(pm.MCIERR_INVALID_BUFFER);
  });

  it('refuses what there is not', () => {
    const id = openFile('a.wav');
    const caps = new pm.MCI_WAVE_GETDEVCAPS_PARMS({
      ulItem: pm.MCI_GETDEVCAPS_WAVE_FORMAT,
      ulFormatMode: pm.MCI_RECORD,
    });
    expect([
      send(
        0,
        pm.MCI_OPEN,
        pm.MCI_OPEN_TYPE_ID,
        new pm.MCI_OPEN_PARMS({ pszDeviceType: pm.MCI_DEVTYPE_CD_AUDIO }),
      ),
      send(99, pm.MCI_PLAY, 0, null),
      send(id, pm.MCI_RECORD, 0, null),
      send(id, 999, 0, null),
      send(id, pm.MCI_STATUS, 0, null),
      send(id, pm.MCI_GETDEVCAPS, pm.MCI_GETDEVCAPS_ITEM | pm.MCI_GETDEVCAPS_EXTENDED, caps),
    ]).toEqual([
      pm.MCIERR_INVALID_DEVICE_NAME,
      pm.MCIERR_INVALID_DEVICE_ID,
      pm.MCIERR_UNSUPPORTED_FUNCTION,
      pm.MCIERR_UNRECOGNIZED_COMMAND,
      pm.MCIERR_MISSING_PARAMETER,
      pm.MCIERR_UNSUPP_FORMAT_MODE,
    ]);
  });

  it('opens a device with an element that has no name, as recorders do', () => {
    const parms = new pm.MCI_OPEN_PARMS({ pszDeviceType: pm.MCI_DEVTYPE_WAVEFORM_AUDIO });
    expect(send(0, pm.MCI_OPEN, pm.MCI_OPEN_TYPE_ID | pm.MCI_OPEN_ELEMENT, parms)).toBe(0);
    expect(mci('load waveaudio a.wav', 'set waveaudio samplespersec 8000')).toBe('');
    expect(mci('set waveaudio samplespersec 11025')).toBe('MCIERR_CANNOT_CONVERT');
  });

  it('opens 64 devices for a program', () => {
    expect(
      Array.from({ length: 65 }, () => mci('open sequencer')).indexOf('MCIERR_OUT_OF_MEMORY'),
    ).toBe(64);
  });
});
