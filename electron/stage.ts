import type { BrowserWindow } from 'electron';
import type { Desktop } from '../host/desktop';
import type { Display } from '../host/display';
import type { AccessibleTree } from '../runtime/common/display/accessible';

/** A display made of the host's windows: one for the whole desktop, or one for each frame. */
export interface Stage extends Display {
  /** Resolves when programs may start. */
  open(desktop: Desktop): Promise<void>;
  /** The window that the host's dialogs belong to. */
  readonly window?: BrowserWindow;
  mirror(tree: AccessibleTree): void;
  /** Another command has joined. */
  comeForward?(): void;
  /** The run is over. */
  close?(): void;
}
