// The state of a desktop as `--dump` writes it. Its form is a public contract.

import { publicClassName } from '../common/abi/names';
import type { HWND } from '../common/abi/types';
import { Column, DESKTOP, OBJECT_ROOT } from '../common/state/window-table';
import type { Process } from './core/process';
import type { Kernel } from './kernel';

export interface DumpedProgram extends Pick<Process, 'name' | 'state' | 'exitCode' | 'error'> {
  unimplemented: string[];
}

export interface DumpedWindow {
  program: string;
  class: string;
  id: number;
  text: string;
  /** It and all its ancestors have WS_VISIBLE. */
  visible: boolean;
  /** From the parent's bottom left corner. */
  x: number;
  y: number;
  cx: number;
  cy: number;
  /** Topmost first. */
  children: DumpedWindow[];
}

export interface Dump {
  programs: DumpedProgram[];
  /** The top-level windows, topmost first; then the object windows. */
  windows: DumpedWindow[];
}

/** `withItems` adds what lists, menus and the like show, which is no part of the contract. */
export function dump({ table, windows, processes }: Kernel, withItems = false): Dump {
  const dumpWindow = (hwnd: HWND): DumpedWindow => ({
    program: processes.get(table.process(hwnd))?.name ?? '',
    class: publicClassName(windows.descriptions.get(hwnd)?.className ?? ''),
    id: table.id(hwnd),
    text: windows.descriptions.get(hwnd)?.text ?? '',
    visible: table.isVisible(hwnd),
    x: table.get(hwnd, Column.X),
    y: table.get(hwnd, Column.Y),
    cx: table.get(hwnd, Column.Width),
    cy: table.get(hwnd, Column.Height),
    children: table.children(hwnd).map(dumpWindow),
    ...(withItems && { items: windows.descriptions.get(hwnd)?.items }),
  });
  return {
    programs: [...processes.values()]
      .filter(({ parent }) => !parent)
      .map(({ name, state, exitCode, error, unimplemented }) => ({
        name,
        state,
        exitCode,
        error,
        unimplemented: [...unimplemented],
      })),
    windows: [DESKTOP, OBJECT_ROOT].flatMap((root) => table.children(root)).map(dumpWindow),
  };
}
