// What all built-in classes are made of: a model, and a table of message handlers.

import * as os2 from '../../../common/abi/constants';
import { MPFROM2SHORT, ULONG } from '../../../common/abi/macros';
import { className } from '../../../common/abi/names';
import { PmError } from '../../../common/abi/pm-error';
import type { StructClass } from '../../../common/abi/struct';
import { readStruct } from '../../../common/abi/struct-bytes';
import type { CREATESTRUCT, WNDPARAMS } from '../../../common/abi/structs';
import type { HWND, MPARAM, MRESULT, PFNWP } from '../../../common/abi/types';
import type { Rect } from '../../../common/raster/rect';
import type { Item } from '../../../common/state/protocol';
import { Invalid } from '../../../common/state/window-table';
import type { Description } from '../../../kernel/windows/windows';
import { pointee, textIn } from '../../core/convert';
import { call, tell } from '../../core/link';
import { setLastError, shared, table } from '../../core/program';
import { ownWindow, type WindowClass } from '../../core/window';
import type { Font } from '../../gpi/fonts/font';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { systemPointer, WinSetPointer } from '../../win/images/pointers';
import { navigate } from '../../win/input/dialog-keys';
import { keyIn } from '../../win/input/keys';
import { paint } from '../../win/painting/paint';
import { colorOf, fontOf } from '../../win/painting/presentation';
import { invalidate } from '../../win/painting/update';
import { isFrame } from '../../win/placement/focus';
import { swpFields } from '../../win/placement/position';
import { send } from '../../win/sending/send';
import { isOfClass } from '../../win/windows/classes';
import { createWindow } from '../../win/windows/create';
import { WinDefWindowProc } from '../../win/windows/default-procedure';

/** The base of a control's model. */
export class Control {
  constructor(readonly hwnd: HWND) {}

  /** Called once the new window has its final place, for which it gets no WM_SIZE. */
  created?(): void;

  get style(): number {
    return table.style(this.hwnd);
  }

  get id(): number {
    return table.id(this.hwnd);
  }

  get owner(): HWND {
    return table.owner(this.hwnd);
  }

  get extent(): Rect {
    return table.extent(this.hwnd);
  }

  /** False once the window is destroyed, which any message to the owner may cause. */
  get exists(): boolean {
    return table.exists(this.hwnd);
  }

  get isDisabled(): boolean {
    return this.has(os2.WS_DISABLED);
  }

  get hasFocus(): boolean {
    return shared.focus === this.hwnd;
  }

  get hasCapture(): boolean {
    return shared.capture === this.hwnd;
  }

  has(styleBits: number): boolean {
    return table.hasStyle(this.hwnd, styleBits);
  }

  setStyle(bits: number, isOn: boolean): void {
    if (this.has(bits) !== isOn) call('setStyle', this.hwnd, isOn ? bits : 0, bits);
  }

  setCapture(isOn: boolean): void {
    if (isOn !== this.hasCapture) call('setCapture', table.queue(this.hwnd), isOn ? this.hwnd : 0);
  }

  redraw(rect?: Rect): void {
    // Filling a control item by item asks for this each time.
    if (table.invalid(this.hwnd) === Invalid.All && !this.has(os2.WS_SYNCPAINT)) return;
    invalidate(this.hwnd, rect);
  }

  /** Sends WM_CONTROL to the owner. */
  notify(code: number, mp2: MPARAM = this.hwnd): MRESULT {
    return send(this.owner, os2.WM_CONTROL, MPFROM2SHORT(this.id, code), mp2);
  }

  /** Shows the SPTR_ pointer, or the one that the owner chooses in WM_CONTROLPOINTER. */
  showPointer(index = os2.SPTR_ARROW): void {
    const usual = systemPointer(index);
    const chosen = ULONG(send(this.owner, os2.WM_CONTROLPOINTER, this.id, usual));
    WinSetPointer(os2.HWND_DESKTOP, chosen || usual);
  }

  /** A PP_ colour of the control or its owners, or else a system colour. */
  color(id: number, systemColor: number, inherit = true): number {
    return colorOf(this.hwnd, id, systemColor, inherit);
  }

  /** For text, which is grey while the control is disabled. */
  get textColor(): number {
    return this.isDisabled
      ? this.color(os2.PP_DISABLEDFOREGROUNDCOLOR, os2.SYSCLR_MENUDISABLEDTEXT)
      : this.color(os2.PP_FOREGROUNDCOLOR, os2.SYSCLR_WINDOWTEXT);
  }

  /** For the well of a field or a list, which does not take its dialog's colour. */
  get fieldColor(): number {
    return this.color(os2.PP_BACKGROUNDCOLOR, os2.SYSCLR_ENTRYFIELD, false);
  }

  get highlight(): { fore: number; back: number } {
    return {
      fore: this.color(os2.PP_HILITEFOREGROUNDCOLOR, os2.SYSCLR_HILITEFOREGROUND),
      back: this.color(os2.PP_HILITEBACKGROUNDCOLOR, os2.SYSCLR_HILITEBACKGROUND),
    };
  }

  get font(): Font {
    return fontOf(this.hwnd);
  }

  /** The colour that makes the control blend in with a dialog, or with a client window. */
  get surroundings(): number {
    const isInDialog =
      isFrame(table.parent(this.hwnd)) || isOfClass(table.parent(this.hwnd), os2.WC_NOTEBOOK);
    const systemColor = isInDialog ? os2.SYSCLR_DIALOGBACKGROUND : os2.SYSCLR_WINDOW;
    return colorOf(this.hwnd, os2.PP_BACKGROUNDCOLOR, systemColor);
  }

  /** Tells the dump and scripts the control's text, or the named items that it shows. */
  describe(description: Partial<Description>): void {
    tell('describe', this.hwnd, description);
  }
}

/** A visible child that a control owns. */
export function createPart(
  control: HWND,
  windowClass: number,
  id: number,
  style = 0,
  text = '',
): HWND {
  return createWindow({
    parent: control,
    owner: control,
    windowClass,
    id,
    text,
    style: style | os2.WS_VISIBLE,
  });
}

/** A handler that returns nothing answers 0. One that fails with a PmError sets the last error. */
export type Handler<Model> = (
  model: Model,
  mp1: MPARAM,
  mp2: MPARAM,
  msg: number,
) => MRESULT | void;
export type Handlers<Model> = Record<number, Handler<Model> | undefined>;

export interface ControlClass<Model extends Control> {
  /** A WC_ constant or a name. */
  name: number | string;
  /** CS_ bits. */
  style: number;
  /** Window words. The first four bytes are always the program's, as QWL_USER. */
  extraBytes?: number;
  /** Makes the model. The handler for WM_CREATE, if any, runs after this. */
  create(hwnd: HWND, creation: CREATESTRUCT): Model;
  handlers: Handlers<Model>;
}

/** A handler for WM_USER gets all the messages from there up. */
export function defineControl<Model extends Control>(definition: ControlClass<Model>): WindowClass {
  const { name, style, extraBytes = 4, create, handlers } = definition;

  const procedure: PFNWP = (hwnd, msg, mp1, mp2) => {
    const window = ownWindow(hwnd);
    try {
      if (window && msg === os2.WM_CREATE) window.model = create(hwnd, pointee<CREATESTRUCT>(mp2));
      const model = window?.model as Model | undefined;
      const handler = handlers[msg] ?? (msg >= os2.WM_USER ? handlers[os2.WM_USER] : undefined);
      if (!model || !handler) return WinDefWindowProc(hwnd, msg, mp1, mp2);
      return handler(model, mp1 ?? 0, mp2 ?? 0, msg) ?? 0;
    } catch (error) {
      if (!(error instanceof PmError)) throw error;
      setLastError(error.code);
      return msg === os2.WM_CREATE ? true : (error.result ?? 0);
    }
  };
  return {
    name: className(name),
    procedure,
    style: style | os2.CS_PUBLIC,
    extraBytes,
    isSystem: true,
  };
}

/** The model of one of this program's controls, if it is of that type. */
export function modelOf<Model extends Control>(
  hwnd: HWND,
  type: abstract new (...args: never[]) => Model,
): Model | undefined {
  const model = ownWindow(hwnd)?.model;
  return model instanceof type ? model : undefined;
}

/** Leaves a message to the default window procedure. */
export const byDefault: Handler<Control> = ({ hwnd }, mp1, mp2, msg) =>
  WinDefWindowProc(hwnd, msg, mp1, mp2);

/** Offers a key to the owner. In a client window, which is no dialog, Tab moves on all the same. */
export const passKeyOn: Handler<Control> = (control, mp1, mp2, msg) => {
  const key = keyIn(mp1, mp2);
  const isTab = key.virtualKey === os2.VK_TAB || key.virtualKey === os2.VK_BACKTAB;
  return byDefault(control, mp1, mp2, msg) || (isTab && navigate(table.parent(control.hwnd), key));
};

/** The same handler for several messages. */
export function forMessages<Model>(messages: number[], handler: Handler<Model>): Handlers<Model> {
  return Object.fromEntries(messages.map((msg) => [msg, handler]));
}

/** Control data, which is a struct from a program, or bytes from a dialog template. */
export function controlData<T extends object>(type: StructClass<T>, data: MPARAM): T | undefined {
  if (data instanceof Uint8Array) return readStruct(type, data);
  return typeof data === 'object' && data ? new type(data) : undefined;
}

interface WindowParams<Model> {
  getText(model: Model): string;
  setText(model: Model, text: string): void;
  getData?(model: Model): { cb: number };
  setData?(model: Model, data: object): void;
  /** What the dump and screen readers get, where that is not the text. */
  describe?(model: Model): string;
}

/** The handlers through which window text and control data are set and queried. */
export function windowParams<Model extends Control>(access: WindowParams<Model>): Handlers<Model> {
  return {
    [os2.WM_SETWINDOWPARAMS](model, mp1) {
      const { fsStatus, pszText, pCtlData } = pointee<WNDPARAMS>(mp1);
      if (fsStatus & os2.WPM_CTLDATA && pCtlData) access.setData?.(model, pCtlData);
      if (fsStatus & os2.WPM_TEXT) {
        access.setText(model, textIn(pszText));
        model.describe({ text: (access.describe ?? access.getText)(model) });
      }
      return true;
    },

    [os2.WM_QUERYWINDOWPARAMS](model, mp1) {
      const params = pointee<WNDPARAMS>(mp1);
      const { fsStatus } = params;
      const text = access.getText(model);
      const data = access.getData?.(model);
      if (fsStatus & os2.WPM_TEXT) params.pszText = text;
      if (fsStatus & (os2.WPM_TEXT | os2.WPM_CCHTEXT)) params.cchText = text.length;
      if (fsStatus & os2.WPM_CBCTLDATA) params.cbCtlData = data?.cb ?? 0;
      if (fsStatus & os2.WPM_CBPRESPARAMS) params.cbPresParams = 0;
      if (fsStatus & os2.WPM_CTLDATA && data)
        params.pCtlData = Object.assign(params.pCtlData ?? data, data);
      return true;
    },
  };
}

/** A named part of a control, for scripts and screen readers. */
export const itemAt = (text: string, rect: Rect, state: Partial<Item> = {}): Item => ({
  text,
  ...swpFields(rect),
  ...state,
});

/** Handlers for a control that draws itself with `draw`, and again when it is enabled or disabled. */
export function painting<Model extends Control>(
  draw: (model: Model, space: PresentationSpace, area: Rect) => void,
): Handlers<Model> {
  return {
    [os2.WM_PAINT]: (model) => paint(model.hwnd, (space, area) => draw(model, space, area)),
    [os2.WM_ENABLE]: (model) => model.redraw(),
  };
}
