import * as os2 from '../constants';
import type { MessageTable, Parameters } from './message';

const TRANSACTION: Parameters = ['HWND', 'PDDESTRUCT'];

export const DDE_MESSAGES: MessageTable = {
  [os2.WM_DDE_INITIATE]: ['HWND', 'PDDEINIT'],
  [os2.WM_DDE_INITIATEACK]: ['HWND', 'PDDEINIT'],
  [os2.WM_DDE_REQUEST]: TRANSACTION,
  [os2.WM_DDE_ACK]: TRANSACTION,
  [os2.WM_DDE_DATA]: TRANSACTION,
  [os2.WM_DDE_ADVISE]: TRANSACTION,
  [os2.WM_DDE_UNADVISE]: TRANSACTION,
  [os2.WM_DDE_POKE]: TRANSACTION,
  [os2.WM_DDE_EXECUTE]: TRANSACTION,
  [os2.WM_DDE_TERMINATE]: ['HWND', ''],
};
