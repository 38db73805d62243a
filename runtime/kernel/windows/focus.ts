import * as os2 from '../../common/abi/constants';
import type { HWND } from '../../common/abi/types';
import { Slot } from '../../common/state/system-state';
import { DESKTOP } from '../../common/state/window-table';
import type { Kernel } from '../kernel';
import { place } from './placement';

/**
 * Who has the focus and which frame is active. The kernel only records it and tells the threads
 * concerned; each then sends its own windows their messages. So a hung program cannot keep the
 * focus from another.
 */
export class Focus {
  constructor(private readonly kernel: Kernel) {}

  set(focus: HWND, active: HWND): void {
    const { shared, table, queues, input } = this.kernel;
    const concerned = [
      shared.focus,
      focus,
      ...table.lineage(shared.active),
      ...table.lineage(active),
    ];
    const previous = shared.focus;
    shared.set(Slot.Focus, focus);
    shared.set(Slot.Active, active);
    this.kernel.emit('framesChanged', undefined);
    input.directKeysTo(queues.ofWindow(focus || active));
    for (const queue of new Set(concerned.map((hwnd) => queues.ofWindow(hwnd)))) {
      queues.notify(queue, { name: 'focusChanged', args: [previous] });
    }
  }

  private canActivate(hwnd: HWND): boolean {
    const { table } = this.kernel;
    return (
      table.hasClassStyle(hwnd, os2.CS_FRAME) && table.isVisible(hwnd) && table.isEnabled(hwnd)
    );
  }

  /** Top-level frames that the user can switch to, topmost first. */
  private switchable(): HWND[] {
    return this.kernel.table.children(DESKTOP).filter((hwnd) => this.canActivate(hwnd));
  }

  /** Makes a frame active, and leaves it to its thread to place the focus within it. */
  private handTo(frame: HWND): void {
    this.set(0, frame);
    const { queues } = this.kernel;
    queues.notify(queues.ofWindow(frame), { name: 'takeFocus', args: [frame] });
  }

  /** Activates `heir` if it can be, or else the topmost other frame that is not minimized. */
  activateNext(heir: HWND, except: HWND): void {
    const { table } = this.kernel;
    const isOpen = (hwnd: HWND) => hwnd !== except && !table.hasStyle(hwnd, os2.WS_MINIMIZED);
    const next = [heir, ...this.switchable()].find((at) => this.canActivate(at) && isOpen(at));
    this.handTo(next ?? (this.canActivate(except) ? except : 0));
  }

  /** Takes the focus from windows that are gone, or no longer on the desktop. */
  recover(heir: HWND = 0): void {
    const { shared, table } = this.kernel;
    const isLost = (hwnd: HWND) => hwnd !== 0 && !table.isWithin(hwnd, DESKTOP);
    if (isLost(shared.get(Slot.SystemModal))) shared.set(Slot.SystemModal, 0);
    if (isLost(shared.active)) this.activateNext(heir, 0);
    else if (isLost(shared.focus)) this.handTo(shared.active);
  }

  /** The user turns elsewhere. A window whose program hangs is then no longer system modal. */
  releaseHungModal(): void {
    const { shared, queues, host } = this.kernel;
    const holder = queues.ofWindow(shared.get(Slot.SystemModal))?.process;
    if (holder?.isHung(host.clock.now()) ?? true) shared.set(Slot.SystemModal, 0);
  }

  /** Alt+Esc and Alt+Tab: the lowest frame comes to the top. It works while a program hangs. */
  cycle(): void {
    const { kernel } = this;
    const active = kernel.table.topLevel(kernel.shared.active);
    const next = this.switchable().findLast((hwnd) => hwnd !== active);
    this.releaseHungModal();
    if (!next || kernel.shared.get(Slot.SystemModal)) return;
    place(kernel, { hwnd: next, insertBehind: os2.HWND_TOP, redraw: true });
    this.handTo(next);
  }
}
