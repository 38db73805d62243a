import { SV_CSYSVALUES, SYSCLR_CSYSCOLORS, SYSCLR_SHADOWHILITEBGND } from '../abi/constants';
import type { HWND } from '../abi/types';
import type { Point } from '../raster/rect';
import { WindowTable } from './window-table';

export enum Slot {
  Focus,
  /** The innermost active frame. The frames around it are active too. */
  Active,
  /** A window, or HWND_THREADCAPTURE. */
  Capture,
  SystemModal,
  PointerX,
  PointerY,
  /** A bit for each HK_ type that has a system hook. */
  SystemHooks,
  /** The shell's windows. */
  Backdrop,
  TaskBar,
  /** 0 while nobody watches messages. Otherwise it changes whenever the watchers do. */
  Watchers,
  Count,
}

const VALUES = Slot.Count;
const COLORS = VALUES + SV_CSYSVALUES;
const WINDOWS = COLORS + SYSCLR_CSYSCOLORS;
const FIRST_COLOR = SYSCLR_SHADOWHILITEBGND;

export const isSystemValue = (index: number): boolean => index >= 0 && index < SV_CSYSVALUES;
export const isSystemColor = (index: number): boolean =>
  index >= FIRST_COLOR && index < FIRST_COLOR + SYSCLR_CSYSCOLORS;

/** What every program can read without asking the kernel. Only the kernel calls the setters. */
export class SharedState {
  private readonly cells: Int32Array;
  readonly windowCells: Int32Array;

  constructor(readonly buffer = new SharedArrayBuffer(4 * (WINDOWS + WindowTable.CELLS))) {
    this.cells = new Int32Array(buffer, 0, WINDOWS);
    this.windowCells = new Int32Array(buffer, 4 * WINDOWS);
  }

  get(slot: Slot): number {
    return Atomics.load(this.cells, slot);
  }

  set(slot: Slot, value: number): void {
    Atomics.store(this.cells, slot, value);
  }

  get focus(): HWND {
    return this.get(Slot.Focus);
  }

  get active(): HWND {
    return this.get(Slot.Active);
  }

  get capture(): HWND {
    return this.get(Slot.Capture);
  }

  get pointer(): Point {
    return { x: this.get(Slot.PointerX), y: this.get(Slot.PointerY) };
  }

  /** The system value with an SV_ index. */
  value(index: number): number {
    return this.cells[VALUES + index];
  }

  setValue(index: number, value: number): void {
    this.cells[VALUES + index] = value;
  }

  /** The RGB value of a SYSCLR_ index. */
  color(index: number): number {
    return this.cells[COLORS + index - FIRST_COLOR];
  }

  setColor(index: number, rgb: number): void {
    this.cells[COLORS + index - FIRST_COLOR] = rgb;
  }
}
