// The words of command strings, as the messages, flags and fields that they stand for.

import * as os2 from '../../../common/abi/constants';
import { CAPABILITIES, type Item, type Notation, STATUS_ITEMS } from './queries';
import { TIME_FORMATS } from './time';

export interface Keyword {
  flags?: number;
  /** Fields that it sets to fixed values. */
  fixed?: Record<string, number>;
  /** The field that takes what follows it. */
  takes?: [field: string, kind: 'number' | 'text' | 'rect' | 'names'];
  /** It asks for the number in `ulReturn`, written so. */
  notation?: Notation;
}

export type Keywords = Record<string, Keyword>;

export interface Verb {
  message: number;
  keywords: Keywords;
}

const flag = (flags: number, fixed?: Keyword['fixed']): Keyword => ({ flags, fixed });
const number = (flags: number, field: string): Keyword => ({ flags, takes: [field, 'number'] });
const text = (flags: number, field: string): Keyword => ({ flags, takes: [field, 'text'] });
const verb = (message: number, keywords: Keywords = {}): Verb => ({
  message,
  keywords: { ...keywords, wait: flag(os2.MCI_WAIT), notify: flag(os2.MCI_NOTIFY) },
});

const items = (list: Item[], flags: number): Keywords =>
  Object.fromEntries(
    list.map(([words, ulItem, notation]) => [words, { flags, fixed: { ulItem }, notation }]),
  );

const choices = (
  prefix: string,
  flags: number,
  field: string,
  values: Record<string, number>,
): Keywords =>
  Object.fromEntries(
    Object.entries(values).map(([word, value]) => [prefix + word, flag(flags, { [field]: value })]),
  );

const TIME_NAMES = Object.fromEntries(
  Object.entries(TIME_FORMATS).flatMap(([id, { names }]) =>
    names.map((name) => [name, Number(id)]),
  ),
);
const SIDES = {
  all: os2.MCI_SET_AUDIO_ALL,
  left: os2.MCI_SET_AUDIO_LEFT,
  right: os2.MCI_SET_AUDIO_RIGHT,
};
const FORMAT_TAGS = {
  pcm: os2.MCI_WAVE_FORMAT_PCM,
  alaw: os2.MCI_WAVE_FORMAT_ALAW,
  mulaw: os2.MCI_WAVE_FORMAT_MULAW,
};
const STATES = {
  show: os2.SWP_SHOW,
  hide: os2.SWP_HIDE,
  activate: os2.SWP_ACTIVATE,
  deactivate: os2.SWP_DEACTIVATE,
  minimize: os2.SWP_MINIMIZE,
  maximize: os2.SWP_MAXIMIZE,
  restore: os2.SWP_RESTORE,
};
const CONNECTORS = choices('type ', os2.MCI_CONNECTOR_TYPE, 'ulConnectorType', {
  'wave stream': os2.MCI_WAVE_STREAM_CONNECTOR,
  'midi stream': os2.MCI_MIDI_STREAM_CONNECTOR,
  speakers: os2.MCI_SPEAKERS_CONNECTOR,
  headphones: os2.MCI_HEADPHONES_CONNECTOR,
  'line out': os2.MCI_LINE_OUT_CONNECTOR,
  'line in': os2.MCI_LINE_IN_CONNECTOR,
  microphone: os2.MCI_MICROPHONE_CONNECTOR,
});
const TO = number(os2.MCI_TO, 'ulTo');
const RETURN = number(0, 'usUserParm');

export const VERBS: Record<string, Verb> = {
  open: verb(os2.MCI_OPEN, {
    alias: text(os2.MCI_OPEN_ALIAS, 'pszAlias'),
    type: text(0, 'pszDeviceType'),
    shareable: flag(os2.MCI_OPEN_SHAREABLE),
    readonly: flag(os2.MCI_READONLY),
    parent: number(os2.MCI_VID_OPEN_PARENT, 'hwndParent'),
  }),
  close: verb(os2.MCI_CLOSE),
  load: verb(os2.MCI_LOAD, { readonly: flag(os2.MCI_READONLY) }),
  play: verb(os2.MCI_PLAY, {
    from: number(os2.MCI_FROM, 'ulFrom'),
    to: TO,
    repeat: flag(os2.MCI_DGV_PLAY_REPEAT),
  }),
  pause: verb(os2.MCI_PAUSE),
  resume: verb(os2.MCI_RESUME),
  stop: verb(os2.MCI_STOP),
  rewind: verb(os2.MCI_REWIND),
  seek: verb(os2.MCI_SEEK, {
    to: TO,
    'to start': flag(os2.MCI_TO_START),
    'to end': flag(os2.MCI_TO_END),
  }),
  step: verb(os2.MCI_STEP, {
    by: number(os2.MCI_STEP_FRAMES, 'ulStep'),
    reverse: flag(os2.MCI_STEP_REVERSE),
  }),
  cue: verb(os2.MCI_CUE, {
    output: flag(os2.MCI_CUE_OUTPUT),
    input: flag(os2.MCI_CUE_INPUT),
    to: TO,
    show: flag(os2.MCI_SHOW),
    noshow: flag(os2.MCI_NOSHOW),
  }),
  status: verb(os2.MCI_STATUS, {
    ...items(STATUS_ITEMS, os2.MCI_STATUS_ITEM),
    ...choices('', 0, 'ulValue', SIDES),
    track: number(os2.MCI_TRACK, 'ulValue'),
  }),
  capability: verb(os2.MCI_GETDEVCAPS, items(CAPABILITIES, os2.MCI_GETDEVCAPS_ITEM)),
  info: verb(os2.MCI_INFO, { product: flag(os2.MCI_INFO_PRODUCT), file: flag(os2.MCI_INFO_FILE) }),
  set: verb(os2.MCI_SET, {
    ...choices('time format ', os2.MCI_SET_TIME_FORMAT, 'ulTimeFormat', TIME_NAMES),
    'time format': text(os2.MCI_SET_TIME_FORMAT, 'ulTimeFormat'),
    ...choices('', 0, 'ulAudio', SIDES),
    ...choices('format tag ', os2.MCI_WAVE_SET_FORMATTAG, 'usFormatTag', FORMAT_TAGS),
    audio: flag(os2.MCI_SET_AUDIO),
    video: flag(os2.MCI_SET_VIDEO),
    on: flag(os2.MCI_SET_ON),
    off: flag(os2.MCI_SET_OFF),
    volume: number(os2.MCI_SET_VOLUME, 'ulLevel'),
    over: number(os2.MCI_OVER, 'ulOver'),
    channels: number(os2.MCI_WAVE_SET_CHANNELS, 'usChannels'),
    samplespersec: number(os2.MCI_WAVE_SET_SAMPLESPERSEC, 'ulSamplesPerSec'),
    bitspersample: number(os2.MCI_WAVE_SET_BITSPERSAMPLE, 'usBitsPerSample'),
  }),
  setpositionadvise: verb(os2.MCI_SET_POSITION_ADVISE, {
    on: flag(os2.MCI_SET_POSITION_ADVISE_ON),
    off: flag(os2.MCI_SET_POSITION_ADVISE_OFF),
    every: number(0, 'ulUnits'),
    return: RETURN,
  }),
  setcuepoint: verb(os2.MCI_SET_CUEPOINT, {
    on: flag(os2.MCI_SET_CUEPOINT_ON),
    off: flag(os2.MCI_SET_CUEPOINT_OFF),
    at: number(0, 'ulCuepoint'),
    return: RETURN,
  }),
  window: verb(os2.MCI_WINDOW, {
    ...choices('state ', os2.MCI_VID_WINDOW_STATE, 'usCmdShow', STATES),
    handle: number(os2.MCI_VID_WINDOW_HWND, 'hwndDest'),
    'handle default': flag(os2.MCI_VID_WINDOW_DEFAULT),
    text: text(os2.MCI_VID_WINDOW_TEXT, 'pszText'),
  }),
  put: verb(os2.MCI_PUT, {
    destination: flag(os2.MCI_VID_PUT_DESTINATION),
    source: flag(os2.MCI_VID_PUT_SOURCE),
    window: {},
    move: flag(os2.MCI_VID_PUT_WINDOW_MOVE),
    size: flag(os2.MCI_VID_PUT_WINDOW_SIZE),
    at: { flags: os2.MCI_VID_PUT_RECT, takes: ['rc', 'rect'] },
  }),
  where: verb(os2.MCI_WHERE, {
    destination: flag(os2.MCI_VID_WHERE_DESTINATION),
    source: flag(os2.MCI_VID_WHERE_SOURCE),
    window: flag(os2.MCI_VID_WHERE_WINDOW),
  }),
  acquire: verb(os2.MCI_ACQUIREDEVICE, {
    exclusive: flag(os2.MCI_EXCLUSIVE),
    'exclusive instance': flag(os2.MCI_EXCLUSIVE_INSTANCE),
    queue: flag(os2.MCI_ACQUIRE_QUEUE),
  }),
  release: verb(os2.MCI_RELEASEDEVICE, { 'return resource': flag(os2.MCI_RETURN_RESOURCE) }),
  connection: verb(os2.MCI_CONNECTION, {
    ...CONNECTORS,
    query: flag(os2.MCI_QUERY_CONNECTION),
    alias: text(os2.MCI_CONNECTOR_ALIAS, 'pszAlias'),
    number: number(os2.MCI_CONNECTOR_INDEX, 'ulConnectorIndex'),
  }),
  connector: verb(os2.MCI_CONNECTOR, {
    ...CONNECTORS,
    enable: flag(os2.MCI_ENABLE_CONNECTOR),
    disable: flag(os2.MCI_DISABLE_CONNECTOR),
    query: { flags: os2.MCI_QUERY_CONNECTOR_STATUS, notation: 'truth' },
  }),
  group: verb(os2.MCI_GROUP, {
    make: { flags: os2.MCI_GROUP_MAKE | os2.MCI_GROUP_ALIAS, takes: ['paulDeviceID', 'names'] },
    delete: flag(os2.MCI_GROUP_DELETE),
    synchronize: flag(os2.MCI_SYNCHRONIZE),
    nopiecemeal: flag(os2.MCI_NOPIECEMEAL),
  }),
  masteraudio: verb(os2.MCI_MASTERAUDIO, {
    volume: number(os2.MCI_MASTERVOL, 'ulMasterVolume'),
    speakers: flag(os2.MCI_SPEAKERS),
    headphones: flag(os2.MCI_HEADPHONES),
    on: flag(os2.MCI_ON),
    off: flag(os2.MCI_OFF),
    query: { flags: os2.MCI_QUERYCURRENTSETTING, notation: 'switch' },
    'query volume': { flags: os2.MCI_QUERYCURRENTSETTING | os2.MCI_MASTERVOL, notation: 'number' },
  }),
  sysinfo: verb(os2.MCI_SYSINFO, {
    quantity: flag(os2.MCI_SYSINFO_QUANTITY),
    open: flag(os2.MCI_SYSINFO_OPEN),
    name: number(os2.MCI_SYSINFO_NAME, 'ulNumber'),
    installname: flag(os2.MCI_SYSINFO_INSTALLNAME),
  }),
};

/** Commands that no device here has. */
export const UNSUPPORTED_VERBS = [
  'capture',
  'copy',
  'cut',
  'delete',
  'escape',
  'freeze',
  'paste',
  'record',
  'redo',
  'restore',
  'save',
  'settuner',
  'spin',
  'undo',
  'unfreeze',
];
