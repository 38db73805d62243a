// What passes between a program and the kernel. All of it is plain data.

import type { HMQ, HWND } from '../abi/types';
import type { Point } from '../raster/rect';

export type Call = [name: string, ...args: unknown[]];

/** Calls that need no answer ride along with the next one that does. */
export interface Request {
  told: Call[];
  call: Call;
  /** One of the program's threads asks, and the others go on if it has to wait. */
  thread?: number;
}

/** A result; a PMERR_ code; or the stack of a fault in the kernel itself. */
export type Reply =
  { value: unknown; isParked?: true } | { error: number; result?: number } | { fault: string };

/** A program's synchronous connection to the kernel. */
export type KernelLink = (request: Request) => Reply;

/** A message parameter. Only the program that receives an object knows what it means. */
export type Param = number | boolean | string | object | null;

export interface Message {
  hwnd: HWND;
  msg: number;
  mp1: Param;
  mp2: Param;
  time: number;
  /** The pointer's place on the screen at that time. */
  point: Point;
  /** Only in input from the user: the virtual keys that were down, and those toggled on. */
  keys?: KeyStates;
  /** Only in input that comes from a journal, and not from the user. */
  playedBy?: { isTrusted: boolean };
}

export interface KeyStates {
  down: readonly number[];
  toggled: readonly number[];
}

/** Work for the thread that owns a queue, which it does ahead of all queued messages. */
export interface Errand {
  name: string;
  args: unknown[];
  /** The struct class of each object among the arguments that has one. */
  classes?: Map<object, string>;
}

/** Tells apart the messages that a queue can give at one moment. */
export type MessageKey = number | string;

export interface Filter {
  queue: HMQ;
  /** Only this window and its descendants, unless 0. */
  window: HWND;
  first: number;
  last: number;
  /** Messages that a filter hook has turned down. */
  skip?: MessageKey[];
  /** The one that a filter hook has accepted. */
  only?: MessageKey;
}

/** Ends any wait. `id` is 0 when the sender wants no answer. */
export interface ErrandWake {
  kind: 'errand';
  id: number;
  errand: Errand;
}

export type Fetched =
  /** `drainedAt` is the time, if nothing is left that would come before a message posted now. */
  | { kind: 'message'; key: MessageKey; message: Message; drainedAt?: number }
  /** The mouse message with `key` waits for the window to say whether it is hit. */
  | { kind: 'hitTest'; key: MessageKey; hwnd: HWND; msg: number; point: Point }
  | { kind: 'empty' };

/** A send that waits for its answer, until a time on the kernel's clock. */
export interface PendingSend {
  id: number;
  until: number;
}

export type Answer = { kind: 'answer'; value: unknown } | { kind: 'unanswered' };

/** A part of a window that has a name but no handle, such as a menu item. Scripts find it so. */
export interface Item {
  text: string;
  x: number;
  y: number;
  cx: number;
  cy: number;
  /** The keyboard is on it. */
  isCurrent?: boolean;
  isSelected?: boolean;
  isChecked?: boolean;
  isDisabled?: boolean;
}

/** A range with `first` above `last` takes everything but what lies between the two. */
export function inRange(msg: number, first: number, last: number): boolean {
  if (first === 0 && last === 0) return true;
  return first <= last ? msg >= first && msg <= last : msg >= first || msg <= last;
}
