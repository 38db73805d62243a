// What each call's arguments must be. The kernel refuses any others before it changes anything, so
// the calls themselves can rely on their types.

import * as os2 from '../../common/abi/constants';
import { isKnownCodepage } from '../../common/base/codepage';
import type { HostPath } from '../../common/base/paths';
import type { Capture, DrawCommand, Drawing } from '../../common/display/protocol';
import {
  type Encoded,
  MAX_DURATION,
  MAX_VIDEO_SIDE,
  type Media,
  type Note,
  type Pcm,
  type Score,
  type Ultimotion,
  type Video,
  type WaveFormat,
} from '../../common/formats/media/media';
import type { Typeface } from '../../common/raster/glyphs';
import type { Pixmap } from '../../common/raster/pixmap';
import type { Point, Rect } from '../../common/raster/rect';
import type { Errand, Filter, Item, Param, PendingSend } from '../../common/state/protocol';
import { isSystemColor } from '../../common/state/system-state';
import {
  anything,
  between,
  count,
  either,
  flag,
  instanceOf,
  listOf,
  nullable,
  number,
  object,
  oneOf,
  optional,
  pairOf,
  record,
  type Shape,
  type Shapes,
  someOf,
  text,
  textUpTo,
  time,
  wholeBetween,
} from '../core/shapes';
import type { PathRequest } from '../host';
import type { Callback, Mark as MediaMark, Play, Settings } from '../media/player';
import type { Viewport } from '../media/video-view';
import type { Placement } from '../windows/placement';
import type { Mark } from '../windows/screen';
import type { Description, NewWindow } from '../windows/windows';
import type { CallArguments, CallName } from '.';
import type { QueueElement } from './data-queues';
import type { DragParcel } from './drag';
import type { SystemHook } from './hooks';
import type { EntryFields } from './shell';
import type { WatchedMessage, WatchScope } from './spy';

const MAX_NAME = 1024;
const MAX_LINE = 0x10000;

const MAX_MUX_MEMBERS = 64;
const MAX_EM = 1024;
const MAX_GLYPHS = 1024;

const handle = wholeBetween(-0x80000000, Number.MAX_SAFE_INTEGER);
const name = textUpTo(MAX_NAME);
const line = textUpTo(MAX_LINE);
const hostPath = line as Shape<HostPath>;
/** Node throws at a zero in a path. */
const filePath = (value: unknown): value is HostPath => hostPath(value) && !value.includes('\0');
const access = wholeBetween(os2.OPEN_ACCESS_READONLY, os2.OPEN_ACCESS_READWRITE);
const codepage = (value: unknown): value is number => count(value) && isKnownCodepage(value);
const bytes = instanceOf(Uint8Array);
const key = either(number, name);
const param = (value: unknown): value is Param => value !== undefined;

/** The sum of a place and a size has more than 32 bits. */
const coordinate = between(-(2 ** 36), 2 ** 36);
const point = record<Point>({ x: coordinate, y: coordinate });
const rect = record<Rect>({
  left: coordinate,
  bottom: coordinate,
  right: coordinate,
  top: coordinate,
});
const region = listOf(rect);

const hasPixmapFields = record<Pixmap>({
  width: count,
  height: count,
  pixels: instanceOf(Uint32Array),
});
const pixmap = (value: unknown): value is Pixmap =>
  hasPixmapFields(value) && value.pixels.length === value.width * value.height;

const colors = (value: unknown): value is Record<number, number> =>
  object<object>(value) &&
  Object.entries(value).every(([index, rgb]) => isSystemColor(Number(index)) && number(rgb));

const codePoint = wholeBetween(0, 0x10ffff);
const typeface = record<Typeface>({
  family: oneOf('sans', 'serif', 'mono', 'interface'),
  bold: oneOf(true, false),
  italic: oneOf(true, false),
  size: between(1, MAX_EM),
});

const errand = record<Errand>({
  name,
  args: listOf(anything),
  classes: optional(instanceOf(Map<object, string>)),
});
const filter = record<Filter>({
  queue: handle,
  window: handle,
  first: number,
  last: number,
  skip: optional(listOf(key)),
  only: optional(key),
});

const newWindow = record<NewWindow>({
  ...{ parent: handle, owner: handle, insertBehind: handle, rect },
  ...{ style: number, classStyle: number, id: number, className: name, text },
});
const placement = record<Placement>({
  hwnd: handle,
  rect: optional(rect),
  insertBehind: optional(handle),
  visible: optional(oneOf(true, false)),
  redraw: flag,
  keep: optional(record({ rect, shift: point })),
});
const state = optional(flag);
const item = record<Item>({
  ...{ text, x: number, y: number, cx: number, cy: number },
  ...{ isCurrent: state, isSelected: state, isChecked: state, isDisabled: state },
});
const description = someOf<Description>({
  className: name,
  text,
  items: listOf(item),
  value: optional(number),
});
/** The display passes over commands that it cannot draw. */
const drawing = record<Drawing>({
  surface: handle,
  origin: point,
  clip: region,
  commands: listOf(object<DrawCommand>),
});

const switchFields = { hwnd: handle, title: nullable(line), isVisible: flag };

/** A field that a port may leave out of its parameter block, and that then counts as 0. */
const user = (value: unknown): value is number => value === undefined || number(value);
const moment = between(0, 2 ** 40);
const encoded = record<Encoded>({
  decoder: oneOf('browser', 'ffmpeg'),
  codec: name,
  container: oneOf('avi', 'matroska', 'mov', 'mp3', 'mpeg', 'mpegvideo', 'ogg', 'wav'),
  bytes,
});
const pcm = record<Pcm>({
  decoder: oneOf('pcm'),
  rate: number,
  channels: count,
  samples: instanceOf(Int16Array),
});
const score = record<Score>({ decoder: oneOf('synthesizer'), notes: listOf(object<Note>) });
const ultimotion = record<Ultimotion>({
  decoder: oneOf('ultimotion'),
  frames: listOf(bytes),
  keyFrames: listOf(count),
});
const video = record<Video>({
  width: wholeBetween(1, MAX_VIDEO_SIDE),
  height: wholeBetween(1, MAX_VIDEO_SIDE),
  frameRate: between(Number.EPSILON, 2 ** 32),
  source: either(encoded, ultimotion),
});
const media = record<Media>({
  duration: between(0, MAX_DURATION),
  sound: optional(either(pcm, score, encoded)),
  format: optional(object<WaveFormat>),
  video: optional(video),
});
const play = record<Play>({
  from: optional(moment),
  to: optional(moment),
  repeats: state,
  callback: optional(record<Callback>({ hwnd: handle, user, device: number })),
  queue: optional(handle),
});
const mediaMark = record<MediaMark>({
  ...{ at: moment, hwnd: handle, msg: number },
  ...{ user, value: optional(number) },
});
const mediaSettings = someOf<Settings>({
  volume: pairOf(number),
  viewport: record<Viewport>({ hwnd: handle, rect: optional(rect) }),
  advise: nullable(mediaMark),
  marks: listOf(mediaMark, 0x10000),
});

const dragParcel = record<DragParcel>({
  head: object,
  items: listOf(object<DragParcel['items'][number]>, 0xffff),
});

const scope = either<WatchScope[]>(
  record({ window: handle, withChildren: flag }),
  record({ program: handle }),
);
const enteredFields = {
  ...{ hwnd: handle, className: name, id: number, msg: number, name, parameters: line },
  ...{ isPosted: flag, depth: number, result: optional(line), parametersAfter: optional(line) },
};

export const ARGUMENTS: { [Name in CallName]: Shapes<CallArguments<Name>> } = {
  addAtom: [either(text, number)],
  findAtom: [either(text, number)],
  deleteAtom: [handle],
  describeAtom: [handle],

  createDataQueue: [name, number],
  openDataQueue: [name],
  writeDataQueue: [
    handle,
    record<Omit<QueueElement, 'pid'>>({
      request: number,
      size: number,
      pointer: anything,
      priority: number,
    }),
  ],
  readDataQueue: [handle, flag, handle],
  countDataQueue: [handle],
  purgeDataQueue: [handle],
  closeDataQueue: [handle],

  fileMemory: [],
  openFile: [filePath, name, access],
  openDevice: [oneOf('null', 'stdout', 'stderr'), access],
  closeHandle: [handle],
  unpinned: [],
  duplicateHandle: [handle, optional(count)],
  describeHandle: [handle],
  resizeHandles: [wholeBetween(-0x80000000, 0xffffffff), flag],
  readHandle: [handle, count],
  writeHandle: [handle, bytes, codepage],
  drainHandle: [handle],
  createPipe: [
    name,
    record({
      access,
      hasMessages: flag,
      readsMessages: flag,
      waits: flag,
      maxInstances: between(0, Infinity),
      timeout: time,
    }),
  ],
  connectPipe: [handle],
  disconnectPipe: [handle],
  awaitPipe: [name, time],
  openPipe: [name, access],

  openClipboard: [handle],
  refreshClipboard: [],
  closeClipboard: [handle],
  clipboardState: [],
  setClipboardWindow: [oneOf('owner', 'viewer'), handle],
  emptyClipboard: [],
  setClipboardData: [number, nullable(either(text, number, bytes, pixmap)), number],
  clipboardData: [number],

  hungQueues: [time],
  ddeOpen: [handle, handle, name, name],
  ddePost: [handle, handle, number, nullable(bytes)],
  ddeBlocksHeld: [number],
  ddeBlockCount: [],
  ddeConversations: [],
  ddeWatch: [handle, number],
  ddeTakeTraffic: [],

  newDragSerial: [],
  currentDrag: [],
  setCurrentDrag: [optional(record({ status: number, parcel: dragParcel }))],
  addDragString: [text, state],
  dragString: [handle],
  deleteDragString: [handle],

  addSystemHook: [record<SystemHook>({ type: wholeBetween(0, 31), queue: handle, id: number })],
  removeSystemHook: [handle, number],
  systemHooks: [number],

  setFocus: [handle, handle],
  activateNext: [handle, handle],
  cycleFrames: [],
  setSystemModal: [handle],
  setCapture: [handle, handle],
  hitTested: [handle, key, handle, number],
  finishClick: [handle],
  playInput: [count, number, number],
  movePointer: [point],
  setPointer: [nullable(either(number, record({ image: pixmap, hotspot: point })))],
  physicalKeyState: [number],
  takesInput: [],
  setTakesInput: [flag],

  mediaOpen: [number, handle],
  mediaClose: [handle],
  mediaLoad: [handle, media],
  mediaPlay: [handle, play],
  mediaPause: [handle, flag],
  mediaStop: [handle, optional(moment)],
  mediaSet: [handle, mediaSettings],
  mediaStatus: [handle],
  mediaHold: [handle, flag],
  mediaWait: [handle],
  mediaValue: [number],
  mediaSetValue: [wholeBetween(0, 255), number],
  mediaDecodeSound: [encoded],
  mediaTryVideo: [encoded],

  createQueue: [number],
  destroyQueue: [handle],
  listQueues: [],
  queueInfo: [handle],
  queueStatus: [handle],
  post: [handle, handle, number, param, param],
  postToSelf: [handle, handle, number, param, param],
  fetch: [filter, flag, time],
  seenKeys: [handle],
  send: [handle, handle, errand, time],
  notify: [handle, errand],
  remind: [handle, count, name],
  awaitAnswer: [handle, record<PendingSend>({ id: handle, until: time })],
  answer: [handle, anything],
  startTimer: [handle, handle, number, count],
  stopTimer: [handle, handle, number],

  createEvent: [name, flag, optional(oneOf('untilReset', 'waiting', 'one'))],
  createMutex: [name, handle],
  openOrCreateMutex: [line],
  createMuxWait: [name, listOf(pairOf(number), MAX_MUX_MEMBERS), flag],
  openSemaphore: [oneOf('event', 'mutex', 'muxWait'), name, anything],
  closeObject: [handle],
  postEvent: [handle],
  countPosts: [handle, flag],
  awaitSemaphore: [handle, handle, time],
  awaitSemaphoreOrErrand: [handle, handle, time, handle],
  releaseMutex: [handle, handle],
  mutexOwner: [handle],
  startSemaphoreTimer: [handle, count, flag],

  createSharedBlock: [name, count],
  joinSharedBlock: [key, optional(handle)],
  leaveSharedBlock: [number],

  listFrame: [handle],
  addSwitchEntry: [record(switchFields)],
  changeSwitchEntry: [handle, nullable(someOf<EntryFields>(switchFields))],
  switchEntries: [],
  switchTo: [handle],
  showWindowList: [],
  notice: [line],
  watchShell: [handle, number],
  takeShellNews: [],
  setShellWindows: [handle, handle],
  tasks: [],
  crashes: [],
  placeFrame: [handle, rect, flag],
  placeChosen: [handle, rect],
  settings: [],
  changeSettings: [object],
  isSeamless: [],
  choosePath: [
    record<PathRequest>({
      title: name,
      kind: oneOf('program', 'icon', 'folder'),
      start: optional(line),
    }),
  ],
  shutDown: [],
  lateProgram: [],
  cancelShutDown: [],
  declineQuit: [handle, flag],

  windowTree: [],
  watchMessages: [nullable(scope), handle, number],
  takeMessages: [],
  messageWatchers: [],
  messageEntered: [listOf(handle), record<Omit<WatchedMessage, 'serial' | 'time'>>(enteredFields)],
  messageReturned: [
    listOf(handle),
    record<WatchedMessage>({ ...enteredFields, serial: number, time: number }),
  ],

  flush: [],
  now: [],
  sleep: [time],
  beep: [count, count],
  setSystemValue: [wholeBetween(0, os2.SV_CSYSVALUES - 1), number],
  setSystemColors: [colors],
  timerCount: [],
  glyphs: [typeface, listOf(codePoint, MAX_GLYPHS)],
  outline: [typeface, codePoint],
  readPixels: [record<Capture>({ surface: handle, rect })],
  compile: [hostPath],
  print: [oneOf('stdout', 'stderr'), either(text, bytes)],
  unimplemented: [name],
  startProgram: [hostPath, listOf(line, MAX_NAME), handle, optional(hostPath)],

  takeResumed: [flag],
  threadEnded: [handle],
  startThread: [name, anything],
  killProgram: [handle, flag],
  killThread: [handle],
  endParent: [number],
  awaitEnd: [listOf(handle), flag],

  createWindow: [handle, newWindow],
  destroyWindow: [handle],
  place: [listOf(placement)],
  lockRegions: [flag],
  setParent: [handle, handle, flag],
  setOwner: [handle, handle],
  setStyle: [handle, number, number],
  setId: [handle, number],
  describe: [handle, description],
  className: [handle],
  invalidate: [handle, region, flag],
  validate: [handle, nullable(region), flag],
  updateRegion: [handle],
  beginPaint: [handle],
  draw: [drawing],
  setMark: [
    oneOf('cursor', 'track'),
    handle,
    nullable(record<Mark>({ hwnd: handle, region, halftone: flag })),
  ],
};
