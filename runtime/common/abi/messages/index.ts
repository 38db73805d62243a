import { CONTROL_MESSAGES } from './controls';
import { DDE_MESSAGES } from './dde';
import type { MessageTable } from './message';
import { WINDOW_MESSAGES } from './window';

/** The parameter types of the system's messages. */
export const MESSAGES: MessageTable = {
  ...CONTROL_MESSAGES,
  ...DDE_MESSAGES,
  ...WINDOW_MESSAGES,
};
