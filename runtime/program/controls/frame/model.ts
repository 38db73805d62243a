import * as os2 from '../../../common/abi/constants';
import type { HACCEL, HPOINTER, HWND } from '../../../common/abi/types';
import type { Rect } from '../../../common/raster/rect';
import { shared, table } from '../../core/program';
import {
  WinQueryWindowULong,
  WinQueryWindowUShort,
  WinSetWindowULong,
  WinSetWindowUShort,
} from '../../win/windows/words';
import { Control } from '../core/control';

/** Enough for all the QWS_ and QWL_ words of a frame. */
export const FRAME_WORDS = os2.QWL_PSTATBLK + 4;

export class Frame extends Control {
  /** The FCF_ flags that it was made with. */
  flags = 0;
  icon: HPOINTER = 0;
  accelerators: HACCEL = 0;
  /** The owner that this dialog has disabled. */
  disabledOwner: HWND = 0;
  /** The button that this dialog last made the default one, as the focus moved. */
  shownDefault: HWND = 0;
  result = os2.DID_CANCEL;
  /** From WM_SETBORDERSIZE. */
  ownBorder?: { x: number; y: number };
  /** Where it belongs and where it was fitted to instead, both counted from the screen's top. */
  displaced?: { from: Rect; to: Rect };
  /** The screen has changed while it was minimized or maximized. */
  fitsWhenRestored = false;

  constructor(
    hwnd: HWND,
    public text: string,
  ) {
    super(hwnd);
  }

  /** One of the frame's controls by its FID_ id, or 0. Programs may add and remove them. */
  control(id: number): HWND {
    return table.childWithId(this.hwnd, id);
  }

  /** The client that the frame has shown. One that is made invisible is shown when first placed. */
  shownClient: HWND = 0;

  get client(): HWND {
    return this.control(os2.FID_CLIENT);
  }

  get isMinimized(): boolean {
    return this.has(os2.WS_MINIMIZED);
  }

  /** Neither minimized nor maximized. */
  get isNormal(): boolean {
    return !this.has(os2.WS_MINIMIZED | os2.WS_MAXIMIZED);
  }

  get borderStyle(): 'sizing' | 'dialog' | 'thin' | undefined {
    if (this.has(os2.FS_SIZEBORDER)) return 'sizing';
    if (this.has(os2.FS_DLGBORDER)) return 'dialog';
    return this.has(os2.FS_BORDER) ? 'thin' : undefined;
  }

  /** How thick the border is. */
  get border(): { x: number; y: number } {
    const style = this.borderStyle;
    if (!style) return { x: 0, y: 0 };
    const index = { sizing: os2.SV_CXSIZEBORDER, dialog: os2.SV_CXDLGFRAME, thin: os2.SV_CXBORDER }[
      style
    ];
    return this.ownBorder ?? { x: shared.value(index), y: shared.value(index + 1) };
  }

  /** Tests an FF_ flag. Programs can read and set these, as QWS_FLAGS. */
  is(flag: number): boolean {
    return (WinQueryWindowUShort(this.hwnd, os2.QWS_FLAGS) & flag) !== 0;
  }

  setFlag(flag: number, isOn: boolean): void {
    const flags = WinQueryWindowUShort(this.hwnd, os2.QWS_FLAGS);
    WinSetWindowUShort(this.hwnd, os2.QWS_FLAGS, isOn ? flags | flag : flags & ~flag);
  }

  /** The window that gets the focus when the frame is activated. */
  get savedFocus(): HWND {
    return WinQueryWindowULong(this.hwnd, os2.QWL_HWNDFOCUSSAVE);
  }

  set savedFocus(hwnd: HWND) {
    WinSetWindowULong(this.hwnd, os2.QWL_HWNDFOCUSSAVE, hwnd);
  }
}
