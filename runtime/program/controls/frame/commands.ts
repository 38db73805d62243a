import * as os2 from '../../../common/abi/constants';
import { MPFROM2SHORT, SHORT1FROMMP } from '../../../common/abi/macros';
import { call } from '../../core/link';
import { setPosition } from '../../win/placement/position';
import { helpInstanceOf } from '../../win/sending/help';
import { post } from '../../win/sending/post';
import { send } from '../../win/sending/send';
import type { Handler } from '../core/control';
import { startFrameMenu } from './menus';
import type { Frame } from './model';

interface Command {
  /** Whether the frame, in its present state, has this command. Always, if not given. */
  isPossible?(frame: Frame): boolean;
  run(frame: Frame): unknown;
}

const place = (flags: number) => (frame: Frame) => setPosition(frame.hwnd, flags);
const track = (edges: number) => (frame: Frame) =>
  send(frame.hwnd, os2.WM_TRACKFRAME, edges | os2.TF_SETPOINTERPOS);

const askForHelp = ({ hwnd }: Frame) => post(helpInstanceOf(hwnd), os2.HM_EXT_HELP);

export const COMMANDS: Record<number, Command | undefined> = {
  [os2.SC_RESTORE]: {
    isPossible: (frame) => !frame.isNormal,
    run: place(os2.SWP_RESTORE | os2.SWP_ACTIVATE),
  },
  [os2.SC_MOVE]: { isPossible: (frame) => !frame.has(os2.WS_MAXIMIZED), run: track(os2.TF_MOVE) },
  [os2.SC_SIZE]: {
    isPossible: (frame) => frame.borderStyle === 'sizing' && frame.isNormal,
    run: track(0),
  },
  [os2.SC_MINIMIZE]: {
    isPossible: (frame) => (frame.flags & os2.FCF_MINBUTTON) !== 0 && !frame.isMinimized,
    run: place(os2.SWP_MINIMIZE),
  },
  [os2.SC_MAXIMIZE]: {
    isPossible: (frame) => (frame.flags & os2.FCF_MAXBUTTON) !== 0 && !frame.has(os2.WS_MAXIMIZED),
    run: place(os2.SWP_MAXIMIZE | os2.SWP_ACTIVATE),
  },
  [os2.SC_HIDE]: {
    isPossible: (frame) => (frame.flags & os2.FCF_HIDEBUTTON) !== 0,
    run: place(os2.SWP_HIDE | os2.SWP_DEACTIVATE),
  },
  [os2.SC_APPMENU]: { run: (frame) => startFrameMenu(frame, os2.FID_MENU) },
  [os2.SC_SYSMENU]: { run: (frame) => startFrameMenu(frame, os2.FID_SYSMENU) },
  [os2.SC_TASKMANAGER]: { run: () => call('showWindowList') },
  [os2.SC_HELPEXTENDED]: { run: askForHelp },
  [os2.SC_HELPINDEX]: { run: askForHelp },
  [os2.SC_HELPKEYS]: { run: askForHelp },
  [os2.SC_CLOSE]: { run: (frame) => send(frame.hwnd, os2.WM_CLOSE) },
  [os2.SC_NEXT]: { run: () => call('cycleFrames') },
  [os2.SC_NEXTFRAME]: { run: () => call('cycleFrames') },
};

/** The close button is dead while the program has disabled Close in the system menu. */
function isDisabledInMenu(frame: Frame, id: number): boolean {
  const menu = frame.control(os2.FID_SYSMENU);
  return Boolean(send(menu, os2.MM_QUERYITEMATTR, MPFROM2SHORT(id, true), os2.MIA_DISABLED));
}

export const systemCommand: Handler<Frame> = (frame, mp1, mp2) => {
  const isCloseButton = SHORT1FROMMP(mp1) === os2.SC_CLOSE && SHORT1FROMMP(mp2) === os2.CMDSRC_MENU;
  if (isCloseButton && isDisabledInMenu(frame, os2.SC_CLOSE)) return;
  const command = COMMANDS[SHORT1FROMMP(mp1)];
  if (command && !frame.hasCapture && (command.isPossible?.(frame) ?? true)) command.run(frame);
};
