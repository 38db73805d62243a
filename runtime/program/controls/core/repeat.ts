import * as os2 from '../../../common/abi/constants';
import { SHORT1FROMMP } from '../../../common/abi/macros';
import type { Point } from '../../../common/raster/rect';
import { mapPoint } from '../../../common/state/geometry';
import { DESKTOP } from '../../../common/state/window-table';
import { tell } from '../../core/link';
import { shared, table } from '../../core/program';
import { byDefault, type Control, type Handler } from './control';

/** Repeats what a held mouse button does: once now, again after a pause, and then quickly. */
export class Repeater {
  private action?: () => void;

  constructor(private readonly control: Control) {}

  start(action: () => void): void {
    this.action = action;
    this.control.setCapture(true);
    tell('startTimer', 0, this.control.hwnd, os2.TID_SCROLL, shared.value(os2.SV_FIRSTSCROLLRATE));
    action();
  }

  stop(): void {
    if (this.action && this.control.exists) tell('stopTimer', 0, this.control.hwnd, os2.TID_SCROLL);
    this.action = undefined;
    this.control.setCapture(false);
  }

  /** For WM_TIMER. */
  static readonly onTimer: Handler<Control & { repeater: Repeater }> = (control, mp1, mp2, msg) => {
    if (SHORT1FROMMP(mp1) !== os2.TID_SCROLL) return byDefault(control, mp1, mp2, msg);
    if (!control.hasCapture) return control.repeater.stop();
    tell('startTimer', 0, control.hwnd, os2.TID_SCROLL, shared.value(os2.SV_SCROLLRATE));
    control.repeater.action?.();
  };
}

/** Where the pointer is now, in the control's coordinates. */
export const pointerIn = ({ hwnd }: Control): Point =>
  mapPoint(table, shared.pointer, DESKTOP, hwnd);
