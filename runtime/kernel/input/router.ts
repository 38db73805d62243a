import * as os2 from '../../common/abi/constants';
import { MPFROM2SHORT } from '../../common/abi/macros';
import type { HWND } from '../../common/abi/types';
import { mapPoint, windowAt } from '../../common/state/geometry';
import type { Message, MessageKey } from '../../common/state/protocol';
import { Slot } from '../../common/state/system-state';
import { DESKTOP } from '../../common/state/window-table';
import { isBarred } from '../core/barrier';
import { HUNG_AFTER } from '../core/process';
import type { Kernel } from '../kernel';
import type { Queue } from '../queues/queue';
import type { Candidate } from '../queues/retrieval';

/** Input past this is dropped for a program that does not read it. */
const MAX_INPUT = 1024;

/** Input that waits in a queue. Its window is decided only when it is retrieved, as in PM. */
export interface QueuedInput {
  key: number;
  /** QS_KEY, QS_MOUSEBUTTON or QS_MOUSEMOVE. */
  status: number;
  /** For the mouse, mp1 is not filled in, and mp2 lacks the hit-test result. */
  message: Message;
  queuedAt: number;
  /** Windows that answered WM_HITTEST with HT_TRANSPARENT. */
  transparent: HWND[];
  hit?: { hwnd: HWND; result: number };
}

const isPress = (msg: number) =>
  msg >= os2.WM_BUTTON1DOWN && msg <= os2.WM_BUTTON3DBLCLK && (msg - os2.WM_BUTTON1UP) % 3 !== 0;

const hasHitResult = (msg: number) =>
  (msg >= os2.WM_MOUSEFIRST && msg <= os2.WM_MOUSELAST) ||
  (msg >= os2.WM_EXTMOUSEFIRST && msg <= os2.WM_EXTMOUSELAST);

/** A click, the end of a motion or an action, which the mouse makes of a press or a release. */
const isDerived = ({ status, message: { msg } }: QueuedInput) =>
  status === os2.QS_MOUSEBUTTON &&
  ((msg >= os2.WM_EXTMOUSEFIRST && msg <= os2.WM_EXTMOUSELAST) ||
    (msg >= os2.WM_MOUSETRANSLATEFIRST && msg <= os2.WM_MOUSETRANSLATELAST));

/**
 * Gives each program its own input queue, so that none waits for another. To keep type-ahead in
 * order, keys follow the last click, and a drag stays with the program in which it began.
 */
export class InputRouter {
  private captor?: Queue;
  private dragging?: Queue;
  private typing?: Queue;

  constructor(private readonly kernel: Kernel) {
    kernel.on('windowsDestroyed', (gone) => {
      if (gone.has(kernel.shared.capture)) this.setCapture(undefined, 0);
    });
    kernel.on('queueDestroyed', (queue) => {
      if (this.captor === queue) this.setCapture(undefined, 0);
      if (this.dragging === queue) this.dragging = undefined;
      if (this.typing === queue) this.typing = undefined;
    });
  }

  setCapture(queue: Queue | undefined, hwnd: HWND): void {
    // A thread that tracks or drags must learn that another has taken the mouse.
    if (this.kernel.shared.capture === os2.HWND_THREADCAPTURE && this.captor !== queue)
      this.kernel.queues.notify(this.captor, { name: 'rouse', args: [] });
    this.captor = hwnd ? queue : undefined;
    this.kernel.shared.set(Slot.Capture, hwnd);
  }

  mayCapture(queue: Queue): boolean {
    return !this.captor || this.captor === queue;
  }

  /** The focus has moved. Keys that were typed ahead of that follow it. */
  directKeysTo(queue: Queue | undefined): void {
    const from = this.typing;
    this.typing = queue;
    if (!from || from === queue) return;
    for (const input of from.input.filter(({ status }) => status === os2.QS_KEY)) {
      this.forward(input, from, queue);
    }
  }

  /** Queues a key or mouse message. `isDrag` says that a mouse button is still down after it. */
  route(message: Message, status: number, isDrag: boolean): void {
    const { shared, queues, host } = this.kernel;
    const input = { key: 0, status, message, queuedAt: host.clock.now(), transparent: [] };
    if (status === os2.QS_KEY) {
      return this.enqueue(this.typing ?? queues.ofWindow(shared.focus || shared.active), input);
    }
    const isClick = isPress(message.msg);
    if (isClick) this.kernel.focus.releaseHungModal();
    const beneath = queues.ofWindow(this.windowUnder(input));
    if (isClick && this.captor !== beneath && this.captor?.process.isHung(input.queuedAt)) {
      this.setCapture(undefined, 0);
    }
    const queue = this.captor ?? this.dragging ?? beneath;
    this.dragging = isDrag ? queue : undefined;
    if (isClick && queue) this.typing = queue;
    if (!queue) this.kernel.screen.setPointer(os2.SPTR_ARROW);
    this.enqueue(queue, input);
  }

  private enqueue(queue: Queue | undefined, input: QueuedInput): void {
    const { playedBy } = input.message;
    if (!queue || (playedBy && isBarred(playedBy, queue.process))) return;
    if (!playedBy && !(queue.process.parent ?? queue.process).takesInput) return;
    if (input.status === os2.QS_MOUSEMOVE && queue.input.at(-1)?.status === os2.QS_MOUSEMOVE) {
      queue.input.pop();
    }
    if (queue.input.length >= MAX_INPUT) return;
    input.key = this.kernel.queues.nextKey();
    queue.input.push(input);
    queue.added |= input.status;
    this.kernel.wake(queue.process);
  }

  /** Drops what the mouse has made of the release that was last taken from the queue. */
  finishClick(queue: Queue): void {
    while (queue.input.length && isDerived(queue.input[0])) queue.input.shift();
  }

  private remove(input: QueuedInput, queue: Queue): void {
    queue.input = queue.input.filter((other) => other !== input);
  }

  /** Passes input on to another program, unless it is left over from a time when this one hung. */
  private forward(input: QueuedInput, from: Queue, to: Queue | undefined): void {
    this.remove(input, from);
    if (this.kernel.host.clock.now() - input.queuedAt > HUNG_AFTER) return;
    if (to && isPress(input.message.msg)) {
      if (this.dragging === from) this.dragging = to;
      if (this.typing === from) this.typing = to;
    }
    this.enqueue(to, input);
  }

  /** While a window is system modal, only it and the windows that it owns can be hit. */
  private windowUnder({ message, transparent }: QueuedInput): HWND {
    const { table, shared } = this.kernel;
    const hwnd = windowAt(table, DESKTOP, message.point, transparent);
    const modal = shared.get(Slot.SystemModal);
    const top = table.topLevel(hwnd);
    const isAllowed = (window: HWND) => table.isWithin(window, modal);
    return !modal || [hwnd, ...table.owners(top)].some(isAllowed) ? hwnd : DESKTOP;
  }

  /** The queue's input with its windows decided. What turns out to be another's is passed on. */
  *candidates(queue: Queue): Iterable<Candidate> {
    const { shared, queues } = this.kernel;
    for (const input of [...queue.input]) {
      const isKey = input.status === os2.QS_KEY;
      const isCaptured = !isKey && this.captor === queue;
      let hwnd = isCaptured ? shared.capture : 0;
      if (!isCaptured) hwnd = isKey ? shared.focus || shared.active : this.windowUnder(input);
      if (!isCaptured && queues.ofWindow(hwnd) !== queue) {
        this.forward(input, queue, queues.ofWindow(hwnd));
        continue;
      }
      const remove = () => this.remove(input, queue);
      if (isKey) yield { key: input.key, message: { ...input.message, hwnd }, remove };
      else yield { ...this.aim(input, hwnd, isCaptured), key: input.key, remove };
    }
  }

  private aim(
    input: QueuedInput,
    target: HWND,
    isCaptured: boolean,
  ): Pick<Candidate, 'message' | 'hitTest'> {
    const { table } = this.kernel;
    const { key, hit } = input;
    const { msg } = input.message;
    const hwnd = target === os2.HWND_THREADCAPTURE ? 0 : target;
    const point = mapPoint(table, input.message.point, DESKTOP, hwnd || DESKTOP);
    const isTested = !isCaptured && hit?.hwnd === hwnd;
    const mp2 = Number(input.message.mp2) + (isTested && hasHitResult(msg) ? hit.result : 0);
    const message = { ...input.message, hwnd, mp1: MPFROM2SHORT(point.x, point.y), mp2 };
    const mustAsk =
      table.hasClassStyle(hwnd, os2.CS_HITTEST) || table.hasStyle(hwnd, os2.WS_DISABLED);
    if (isCaptured || isTested || !mustAsk) return { message };
    return { message, hitTest: { kind: 'hitTest', key, hwnd, msg, point } };
  }

  /** Takes a window's answer to WM_HITTEST for the input with `key`. */
  hitTested(queue: Queue, key: MessageKey, hwnd: HWND, result: number): void {
    const input = queue.input.find((each) => each.key === key);
    if (!input) return;
    if (result === os2.HT_TRANSPARENT) input.transparent.push(hwnd);
    else if (result === os2.HT_DISCARD || result === os2.HT_ERROR) this.remove(input, queue);
    else input.hit = { hwnd, result: result & 0xffff };
  }
}
