// The structs of the media control interface and of multimedia I/O.

import { arrayOf, chars, pointer, sizeField, struct } from '../struct';
import type { MPARAM, Ref } from '../types';
import { RECTL } from './base';

export type HMMIO = number;
export type FOURCC = number;

/** An operation such as DATA_OPERATION, and its three operands. Data is given as bytes. */
export type PlaylistInstruction = (number | Uint8Array)[];

/** An I/O procedure. Where C casts a pointer to LONG, it gets the string, struct or bytes. */
export type PMMIOPROC = (
  pmmioinfo: MMIOINFO,
  usMsg: number,
  lParam1: MPARAM,
  lParam2: MPARAM,
) => number;

const BASE = { hwndCallback: 'HWND' } as const;
/** A file's name, an HMMIO or a playlist, as the flags say. */
const ELEMENT = pointer<string | HMMIO | PlaylistInstruction[]>('CHAR');
/** Text that the command gives: in the ref, if the field holds one, or else as the field. */
const TEXT_OUT = pointer<string | Ref<string>>('CHAR');

const OPEN = {
  ...BASE,
  usDeviceID: 'USHORT',
  usReserved0: 'USHORT',
  pszDeviceType: pointer<string | number>('CHAR'),
  pszElementName: ELEMENT,
  pszAlias: 'PSZ',
} as const;
const PLAY = { ...BASE, ulFrom: 'ULONG', ulTo: 'ULONG' } as const;
const SET = {
  ...BASE,
  ulTimeFormat: 'ULONG',
  ulSpeedFormat: 'ULONG',
  ulAudio: 'ULONG',
  ulLevel: 'ULONG',
  ulOver: 'ULONG',
  ulItem: 'ULONG',
  ulValue: 'ULONG',
} as const;
const CAPS = {
  ...BASE,
  ulReturn: 'ULONG',
  ulItem: 'ULONG',
  usMessage: 'USHORT',
  usReserved0: 'USHORT',
} as const;
const WINDOW = {
  ...BASE,
  hwndDest: 'HWND',
  usCmdShow: 'USHORT',
  usReserved1: 'USHORT',
  pszText: 'PSZ',
  pszAlias: 'PSZ',
} as const;

export class MCI_GENERIC_PARMS extends struct('MCI_GENERIC_PARMS', BASE) {}

export class MCI_OPEN_PARMS extends struct('MCI_OPEN_PARMS', OPEN) {}

export class MCI_VID_OPEN_PARMS extends struct('MCI_VID_OPEN_PARMS', {
  ...OPEN,
  hwndParent: 'HWND',
}) {}

export class MCI_DGV_OPEN_PARMS extends struct('MCI_DGV_OPEN_PARMS', {
  ...OPEN,
  hwndParent: 'HWND',
}) {}

export class MCI_LOAD_PARMS extends struct('MCI_LOAD_PARMS', {
  ...BASE,
  pszElementName: ELEMENT,
}) {}

export class MCI_PLAY_PARMS extends struct('MCI_PLAY_PARMS', PLAY) {}

export class MCI_RECORD_PARMS extends struct('MCI_RECORD_PARMS', PLAY) {}

export class MCI_SEEK_PARMS extends struct('MCI_SEEK_PARMS', { ...BASE, ulTo: 'ULONG' }) {}

export class MCI_STEP_PARMS extends struct('MCI_STEP_PARMS', { ...BASE, ulStep: 'ULONG' }) {}

export class MCI_SET_PARMS extends struct('MCI_SET_PARMS', SET) {}

export class MCI_WAVE_SET_PARMS extends struct('MCI_WAVE_SET_PARMS', {
  ...SET,
  usInput: 'USHORT',
  usReserved0: 'USHORT',
  usOutput: 'USHORT',
  usReserved1: 'USHORT',
  usFormatTag: 'USHORT',
  usReserved2: 'USHORT',
  usChannels: 'USHORT',
  usReserved3: 'USHORT',
  ulSamplesPerSec: 'ULONG',
  ulAvgBytesPerSec: 'ULONG',
  usBlockAlign: 'USHORT',
  usReserved4: 'USHORT',
  usBitsPerSample: 'USHORT',
  usReserved5: 'USHORT',
}) {}

export class MCI_STATUS_PARMS extends struct('MCI_STATUS_PARMS', {
  ...BASE,
  ulReturn: 'ULONG',
  ulItem: 'ULONG',
  ulValue: 'ULONG',
}) {}

export class MCI_GETDEVCAPS_PARMS extends struct('MCI_GETDEVCAPS_PARMS', CAPS) {}

export class MCI_WAVE_GETDEVCAPS_PARMS extends struct('MCI_WAVE_GETDEVCAPS_PARMS', {
  ...CAPS,
  ulLength: 'ULONG',
  ulBitsPerSample: 'ULONG',
  ulFormatTag: 'ULONG',
  ulSamplesPerSec: 'ULONG',
  ulChannels: 'ULONG',
  ulFormatMode: 'ULONG',
}) {}

export class MCI_INFO_PARMS extends struct('MCI_INFO_PARMS', {
  ...BASE,
  pszReturn: TEXT_OUT,
  ulRetSize: 'ULONG',
}) {}

export class MCI_POSITION_PARMS extends struct('MCI_POSITION_PARMS', {
  ...BASE,
  ulUnits: 'ULONG',
  usUserParm: 'USHORT',
  Reserved0: 'USHORT',
  Reserved1: 'ULONG',
}) {}

export class MCI_CUEPOINT_PARMS extends struct('MCI_CUEPOINT_PARMS', {
  ...BASE,
  ulCuepoint: 'ULONG',
  usUserParm: 'USHORT',
  usReserved0: 'USHORT',
}) {}

export class MCI_GROUP_PARMS extends struct('MCI_GROUP_PARMS', {
  ...BASE,
  usGroupID: 'USHORT',
  usReserved0: 'USHORT',
  ulStructLength: 'ULONG',
  usMasterID: 'USHORT',
  usReserved1: 'USHORT',
  pszGroupAlias: 'PSZ',
  ulNumDevices: 'ULONG',
  paulDeviceID: pointer<number[]>('ULONG'),
}) {}

export class MCI_CONNECTION_PARMS extends struct('MCI_CONNECTION_PARMS', {
  ...BASE,
  ulConnectorType: 'ULONG',
  ulConnectorIndex: 'ULONG',
  pszAlias: 'PSZ',
  usToDeviceID: 'USHORT',
  usReserved0: 'USHORT',
  ulToConnectorType: 'ULONG',
  ulToConnectorIndex: 'ULONG',
}) {}

export class MCI_CONNECTOR_PARMS extends struct('MCI_CONNECTOR_PARMS', {
  ...BASE,
  ulReturn: 'ULONG',
  ulConnectorType: 'ULONG',
  ulConnectorIndex: 'ULONG',
}) {}

export class MCI_MASTERAUDIO_PARMS extends struct('MCI_MASTERAUDIO_PARMS', {
  hwndDummyCallback: 'HWND',
  ulReturn: 'ULONG',
  ulMasterVolume: 'ULONG',
}) {}

export class MCI_SYSINFO_PARMS extends struct('MCI_SYSINFO_PARMS', {
  hwndDummyCallback: 'HWND',
  pszReturn: TEXT_OUT,
  ulRetSize: 'ULONG',
  ulNumber: 'ULONG',
  usDeviceType: 'USHORT',
  usReserved0: 'USHORT',
  ulItem: 'ULONG',
  pSysInfoParm: pointer<object>('BYTE'),
}) {}

export class MCI_VID_WINDOW_PARMS extends struct('MCI_VID_WINDOW_PARMS', WINDOW) {}

export class MCI_DGV_WINDOW_PARMS extends struct('MCI_DGV_WINDOW_PARMS', WINDOW) {}

export class MCI_VID_RECT_PARMS extends struct('MCI_VID_RECT_PARMS', { ...BASE, rc: RECTL }) {}

export class MCI_DGV_RECT_PARMS extends struct('MCI_DGV_RECT_PARMS', { ...BASE, rc: RECTL }) {}

export class MCI_SYSINFO_DEFAULTDEVICE extends struct('MCI_SYSINFO_DEFAULTDEVICE', {
  szInstallName: chars(20),
  usDeviceType: 'USHORT',
}) {}

export class MCI_SYSINFO_QUERY_NAME extends struct('MCI_SYSINFO_QUERY_NAME', {
  szInstallName: chars(20),
  szLogicalName: chars(20),
  szAliasName: chars(20),
  usDeviceType: 'USHORT',
  usDeviceOrd: 'USHORT',
}) {}

export class MMIOINFO extends struct('MMIOINFO', {
  ulFlags: 'ULONG',
  fccIOProc: 'ULONG',
  pIOProc: pointer<PMMIOPROC>('PFNMMIOPROC'),
  ulErrorRet: 'ULONG',
  cchBuffer: 'LONG',
  pchBuffer: pointer<Uint8Array>('BYTE'),
  pchNext: pointer<Uint8Array>('BYTE'),
  pchEndRead: pointer<Uint8Array>('BYTE'),
  pchEndWrite: pointer<Uint8Array>('BYTE'),
  lBufOffset: 'LONG',
  lDiskOffset: 'LONG',
  aulInfo: arrayOf('ULONG', 4),
  lLogicalFilePos: 'LONG',
  ulTranslate: 'ULONG',
  fccChildIOProc: 'ULONG',
  pExtraInfoStruct: pointer<object>('BYTE'),
  hmmio: 'LHANDLE',
}) {}

export class MMCKINFO extends struct('MMCKINFO', {
  ckid: 'ULONG',
  ckSize: 'ULONG',
  fccType: 'ULONG',
  ulDataOffset: 'ULONG',
  ulFlags: 'ULONG',
}) {}

export class MMFORMATINFO extends struct('MMFORMATINFO', {
  ulStructLen: sizeField('ULONG'),
  fccIOProc: 'ULONG',
  ulIOProcType: 'ULONG',
  ulMediaType: 'ULONG',
  ulFlags: 'ULONG',
  szDefaultFormatExt: chars(5),
  ulCodePage: 'ULONG',
  ulLanguage: 'ULONG',
  lNameLength: 'LONG',
}) {}

export class MMEXTENDINFO extends struct('MMEXTENDINFO', {
  ulStructLen: sizeField('ULONG'),
  ulBufSize: 'ULONG',
  ulFlags: 'ULONG',
  ulTrackID: 'ULONG',
  ulNumCODECs: 'ULONG',
  pCODECAssoc: pointer<object>('BYTE'),
}) {}

export class WAVE_HEADER extends struct('WAVE_HEADER', {
  usFormatTag: 'USHORT',
  usChannels: 'USHORT',
  ulSamplesPerSec: 'ULONG',
  ulAvgBytesPerSec: 'ULONG',
  usBlockAlign: 'USHORT',
  usBitsPerSample: 'USHORT',
}) {}

export class XWAV_HEADERINFO extends struct('XWAV_HEADERINFO', {
  ulAudioLengthInMS: 'ULONG',
  ulAudioLengthInBytes: 'ULONG',
  pAdditionalInformation: pointer<object>('BYTE'),
}) {}

export class MMXWAV_HEADER extends struct('MMXWAV_HEADER', {
  WAVEHeader: WAVE_HEADER,
  XWAVHeaderInfo: XWAV_HEADERINFO,
}) {}

export class MMAUDIOHEADER extends struct('MMAUDIOHEADER', {
  ulHeaderLength: sizeField('ULONG'),
  ulContentType: 'ULONG',
  ulMediaType: 'ULONG',
  mmXWAVHeader: MMXWAV_HEADER,
}) {}

export class MMMOVIEHEADER extends struct('MMMOVIEHEADER', {
  ulStructLen: sizeField('ULONG'),
  ulContentType: 'ULONG',
  ulMediaType: 'ULONG',
  ulMovieCapsFlags: 'ULONG',
  ulMaxBytesPerSec: 'ULONG',
  ulPaddingGranularity: 'ULONG',
  ulSuggestedBufferSize: 'ULONG',
  ulStart: 'ULONG',
  ulLength: 'ULONG',
  ulNextTrackID: 'ULONG',
  ulNumEntries: 'ULONG',
  pmmTrackInfoList: pointer<object>('BYTE'),
  pszMovieTitle: 'PSZ',
  ulCountry: 'ULONG',
  ulCodePage: 'ULONG',
  ulAvgBytesPerSec: 'ULONG',
}) {}

export class GENPAL extends struct('GENPAL', {
  ulStartIndex: 'ULONG',
  ulNumColors: 'ULONG',
  prgb2Entries: pointer<object>('BYTE'),
}) {}

export class MMVIDEOHEADER extends struct('MMVIDEOHEADER', {
  ulStructLen: sizeField('ULONG'),
  ulContentType: 'ULONG',
  ulMediaType: 'ULONG',
  ulVideoCapsFlags: 'ULONG',
  ulWidth: 'ULONG',
  ulHeight: 'ULONG',
  ulScale: 'ULONG',
  ulRate: 'ULONG',
  ulStart: 'ULONG',
  ulLength: 'ULONG',
  ulTotalFrames: 'ULONG',
  ulInitialFrames: 'ULONG',
  mmtimePerFrame: 'ULONG',
  ulSuggestedBufferSize: 'ULONG',
  genpalVideo: GENPAL,
  pmmXDIBHeader: pointer<object>('BYTE'),
  ulHHRWidth: 'ULONG',
  fHHR: 'BOOL',
}) {}
