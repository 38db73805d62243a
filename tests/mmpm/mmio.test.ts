import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { blockSpace, placed } from '../../runtime/common/abi/struct-view';
import { pm, useDesktop } from '../support/desktop';
import { compound, movie, putFiles, sine, wave } from '../support/media';

const desk = useDesktop();
const code = (text) => pm.mmioStringToFOURCC(text, 0);
const open = (name, flags = pm.MMIO_READ, info = null) => pm.mmioOpen(name, info, flags);
const saved = (name) => new Uint8Array(readFileSync(join(desk.folder(), name)));

function read(file, size) {
  const buffer = new Uint8Array(size);
  return buffer.slice(0, pm.mmioRead(file, buffer, size));
}

function header(file, type) {
  const result = new type();
  expect(pm.mmioGetHeader(file, result, pm.sizeof(type), pm.ref(0), 0, 0)).toBe(0);
  return result;
}

beforeEach(() => putFiles(desk, { 'a.wav': wave(100), 'a.avi': movie(5), 'a.txt': 'plain' }));

describe('mmio', () => {
  it('has the structs of the toolkit', () => {
    const names = [
      'MMIOINFO',
      'MMAUDIOHEADER',
      'MMMOVIEHEADER',
      'MMVIDEOHEADER',
      'MMFORMATINFO',
      'MCI_WAVE_SET_PARMS',
    ];
    expect(names.map((name) => pm.sizeof(pm[name]))).toEqual([80, 40, 64, 80, 40, 64]);
    expect([
      pm.mmioStringToFOURCC('mem', pm.MMIO_TOUPPER),
      pm.mmioFOURCC('R', 'I', 'F', 'F'),
    ]).toEqual([pm.FOURCC_MEM, pm.FOURCC_RIFF]);
  });

  it('gives the header and the samples of a WAV file', () => {
    const file = open('A.WAV');
    expect(header(file, pm.MMAUDIOHEADER).mmXWAVHeader).toMatchObject({
      WAVEHeader: { usFormatTag: 1, ulSamplesPerSec: 8000, usBitsPerSample: 8 },
      XWAVHeaderInfo: { ulAudioLengthInMS: 100, ulAudioLengthInBytes: 800 },
    });
    expect(read(file, 9999)).toEqual(sine(100));
    expect([
      pm.mmioSeek(file, -2, pm.SEEK_END),
      read(file, 9).length,
      read(file, 9).length,
    ]).toEqual([798, 2, 0]);
    expect([pm.mmioClose(file, 0), pm.mmioClose(file, 0)]).toEqual([0, pm.MMIOERR_INVALID_HANDLE]);
  });

  it('gives its bytes with MMIO_NOIDENTIFY, and walks its chunks', () => {
    expect(read(open('a.wav', pm.MMIO_READ | pm.MMIO_NOIDENTIFY), 9999)).toEqual(wave(100));
    const file = open('a.wav');
    const [riff, inner] = [
      new pm.MMCKINFO({ fccType: code('WAVE') }),
      new pm.MMCKINFO({ ckid: code('data') }),
    ];
    expect([
      pm.mmioDescend(file, riff, null, pm.MMIO_FINDRIFF),
      pm.mmioDescend(file, inner, riff, pm.MMIO_FINDCHUNK),
    ]).toEqual([0, 0]);
    expect([inner.ckSize, inner.ulDataOffset, read(file, 8)]).toEqual([800, 44, sine(1)]);
    pm.mmioAscend(file, inner, 0);
    expect(pm.mmioDescend(file, inner, riff, 0)).toBe(pm.MMIOERR_CHUNKNOTFOUND);
  });

  it("gives a movie's headers by track, and no more bytes than an older program has room for", () => {
    const file = open('a.avi');
    const choose = (ulTrackID) =>
      pm.mmioSet(
        file,
        new pm.MMEXTENDINFO({ ulFlags: pm.MMIO_TRACK, ulTrackID }),
        pm.MMIO_SET_EXTENDEDINFO,
      );
    choose(header(file, pm.MMMOVIEHEADER).ulNextTrackID);
    expect(header(file, pm.MMVIDEOHEADER)).toMatchObject({
      ulWidth: 160,
      ulHeight: 48,
      ulLength: 5,
      mmtimePerFrame: 300,
    });
    const memory = new Uint8Array(80).fill(9);
    expect(pm.mmioGetHeader(file, placed(memory, blockSpace(memory), 0), 72, null, 0, 0)).toBe(0);
    expect([memory[16], memory[72]]).toEqual([160, 9]);
    expect([choose(2), choose(pm.MMIO_RESETTRACKS)]).toEqual([
      pm.MMIOERR_INVALID_TRACK_OPERATION,
      0,
    ]);
  });

  it('reads elements of compound files, and memory', () => {
    putFiles(desk, { 'all.bnd': compound({ beep: wave(2) }) });
    expect(read(open('all.bnd+beep'), 99)).toEqual(sine(2));
    const info = new pm.MMIOINFO({
      fccIOProc: pm.FOURCC_MEM,
      pchBuffer: Uint8Array.of(1, 2, 3),
      cchBuffer: 3,
    });
    const file = open(null, pm.MMIO_READWRITE, info);
    expect([pm.mmioWrite(file, Uint8Array.of(7), 1), ...read(file, 9), info.pchBuffer[0]]).toEqual([
      1, 2, 3, 7,
    ]);
    expect([pm.mmioWrite(file, Uint8Array.of(7), 1), pm.mmioGetLastError(file)]).toEqual([
      -1,
      pm.MMIOERR_CANNOTEXPAND,
    ]);
  });

  it('writes a WAV file, and deletes it', () => {
    const file = open(
      'b.wav',
      pm.MMIO_CREATE | pm.MMIO_WRITE,
      new pm.MMIOINFO({ fccIOProc: code('WAVE') }),
    );
    pm.mmioSetHeader(file, header(open('a.wav'), pm.MMAUDIOHEADER), 40, null, 0, 0);
    pm.mmioWrite(file, sine(100), 800);
    pm.mmioClose(file, 0);
    expect(saved('b.wav')).toEqual(wave(100));
    expect([open('b.wav', pm.MMIO_DELETE), existsSync(join(desk.folder(), 'b.wav'))]).toEqual([
      1,
      false,
    ]);
  });

  it('writes chunks, with their sizes and padding', () => {
    const file = open('b.rif', pm.MMIO_CREATE | pm.MMIO_WRITE);
    const [riff, inner] = [
      new pm.MMCKINFO({ fccType: code('TEST') }),
      new pm.MMCKINFO({ ckid: code('one') }),
    ];
    pm.mmioCreateChunk(file, riff, pm.MMIO_CREATERIFF);
    pm.mmioCreateChunk(file, inner, 0);
    pm.mmioWrite(file, Uint8Array.of(65), 1);
    for (const chunk of [inner, riff]) pm.mmioAscend(file, chunk, 0);
    pm.mmioFlush(file, 0);
    expect(String.fromCharCode(...saved('b.rif'))).toBe('RIFF\x0e\0\0\0TESTone \x01\0\0\0A\0');
  });

  it('identifies and lists formats', () => {
    const [info, storage, count, name, list] = [
      new pm.MMFORMATINFO(),
      pm.ref(0),
      pm.ref(0),
      pm.ref(''),
      [],
    ];
    pm.mmioGetFormats(info, 9, list, count, 0, 0);
    expect(list.map((each) => each.szDefaultFormatExt)).toEqual(['WAV', 'AVI']);
    expect(pm.mmioIdentifyFile('a.txt', null, info, storage, 0, 0)).toBe(
      pm.MMIOERR_MEDIA_NOT_FOUND,
    );
    pm.mmioIdentifyFile('a.avi', null, info, storage, 0, 0);
    pm.mmioGetFormatName(info, name, count, 0, 0);
    pm.mmioQueryFormatCount(info, count, 0, 0);
    expect([info.ulMediaType, storage.value, name.value, count.value]).toEqual([
      pm.MMIO_MEDIATYPE_MOVIE,
      pm.FOURCC_DOS,
      'AVI movie',
      1,
    ]);
  });

  it("hands files to a program's own procedure", () => {
    const messages = [];
    const procedure = (_info, message, first, second) => {
      messages.push(message);
      return message === pm.MMIOM_READ
        ? first.fill(5) && second
        : message === pm.MMIOM_USER
          ? first + second
          : 0;
    };
    expect(pm.mmioInstallIOProc(code('FIVE'), procedure, pm.MMIO_INSTALLPROC)).toBe(procedure);
    const info = new pm.MMIOINFO({ fccIOProc: code('FIVE') });
    const file = open('any', pm.MMIO_READ, info);
    expect([
      ...read(file, 2),
      pm.mmioSendMessage(file, pm.MMIOM_USER, 3, 4),
      pm.mmioClose(file, 0),
    ]).toEqual([5, 5, 7, 0]);
    expect(messages).toEqual([pm.MMIOM_OPEN, pm.MMIOM_READ, pm.MMIOM_USER, pm.MMIOM_CLOSE]);
    pm.mmioInstallIOProc(code('FIVE'), null, pm.MMIO_REMOVEPROC);
    expect(open('any', pm.MMIO_READ, info)).toBe(0);
  });

  it('says why it fails', () => {
    const [info, file] = [new pm.MMIOINFO(), open('a.txt')];
    const why = (result) => [result, pm.mmioGetLastError(file)];
    expect([open('none', pm.MMIO_READ, info), info.ulErrorRet]).toEqual([
      0,
      pm.ERROR_FILE_NOT_FOUND,
    ]);
    expect(why(pm.mmioWrite(file, new Uint8Array(1), 1))).toEqual([-1, pm.MMIOERR_READ_ONLY_FILE]);
    expect(why(pm.mmioRead(file, new Uint8Array(1), 2))).toEqual([
      -1,
      pm.MMIOERR_INVALID_BUFFER_LENGTH,
    ]);
    expect(why(pm.mmioSeek(file, -1, pm.SEEK_SET))).toEqual([-1, pm.MMIOERR_SEEK_BEFORE_BEGINNING]);
    expect(pm.mmioQueryHeaderLength(file, pm.ref(0), 0, 0)).toBe(pm.MMIOERR_UNSUPPORTED_FUNCTION);
  });
});

it('makes a four-character code with the first character in the lowest byte', () => {
  expect(pm.mmioFOURCC('R', 'I', 'F', 'F')).toBe(0x46464952);
});
