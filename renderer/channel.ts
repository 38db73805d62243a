// The messages between the page and the main process, which travel on one message port.

import type { AccessibleTree } from '../runtime/common/display/accessible';
import type { Capture, DisplayEvent, InputEvent } from '../runtime/common/display/protocol';

/** The name under which the port is handed to the page. */
export const PORT_NAME = 'pmdesk-port';

/** The channel on which the preload script reports files that are dropped on the page. */
export const DROP_CHANNEL = 'pmdesk-drop';

/** Where a seamless window's top left corner is on PM's screen, and how many of the host's units make a pixel. */
export interface Placement {
  left: number;
  top: number;
  zoom: number;
}

/** The page answers each with `shown`, so that drawing never runs ahead of it. */
export interface ToPage {
  events: DisplayEvent[];
  /** The answer is to carry these pixels. */
  capture?: Capture;
  placement?: Placement;
  mirror?: AccessibleTree;
}

export type FromPage = { input: InputEvent } | { shown: Uint32Array | null };
