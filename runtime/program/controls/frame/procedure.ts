// WC_FRAME

import * as os2 from '../../../common/abi/constants';
import { ULONG } from '../../../common/abi/macros';
import type { SWP } from '../../../common/abi/structs';
import { pointee } from '../../core/convert';
import { table } from '../../core/program';
import { answerDialog, navigate } from '../../win/input/dialog-keys';
import { keyIn } from '../../win/input/keys';
import { paint } from '../../win/painting/paint';
import { invalidate } from '../../win/painting/update';
import { changeFocus } from '../../win/placement/focus';
import { send } from '../../win/sending/send';
import { destroyWindow } from '../../win/windows/create';
import { setText } from '../../win/windows/text';
import {
  byDefault,
  defineControl,
  forMessages,
  type Handlers,
  windowParams,
} from '../core/control';
import { activation, passFocusOn } from './activation';
import { systemCommand } from './commands';
import { createFrame } from './creation';
import { refitFrame } from './fitting';
import { layout } from './layout';
import { frameMenus, updateTitleButtons } from './menus';
import { minMax, ownedFrames } from './min-max';
import { Frame, FRAME_WORDS } from './model';
import { tracking } from './tracking';
import { drawFrame } from './view';

/** What the frame's controls tell their owner is meant for the client, and so are a program's own messages. */
const FOR_THE_CLIENT = [
  os2.WM_COMMAND,
  os2.WM_CONTROL,
  os2.WM_VSCROLL,
  os2.WM_HSCROLL,

  os2.WM_MENUEND,

  os2.WM_DRAWITEM,
  os2.WM_MEASUREITEM,
  os2.WM_SYSCOLORCHANGE,
  os2.WM_SYSVALUECHANGED,
  os2.WM_VRNDISABLED,
  os2.WM_VRNENABLED,
  os2.WM_USER,
];

const asWindow: Handlers<Frame> = {
  ...forMessages<Frame>(FOR_THE_CLIENT, (frame, mp1, mp2, msg) =>
    send(frame.client, msg, mp1, mp2),
  ),

  [os2.WM_CREATE]: createFrame,
  [os2.WM_DESTROY]: (frame) => ownedFrames(frame).forEach(({ hwnd }) => destroyWindow(hwnd)),
  [os2.WM_PAINT]: (frame) => paint(frame.hwnd, (space, area) => drawFrame(frame, space, area)),
  [os2.WM_ERASEBACKGROUND]: () => true,
  [os2.WM_SYSCOMMAND]: systemCommand,
  [os2.WM_HITTEST]: ({ hwnd }) => (table.isEnabled(hwnd) ? os2.TF_MOVE : os2.HT_ERROR),

  [os2.WM_CLOSE]: (frame, mp1, mp2, msg) =>
    frame.client ? send(frame.client, msg, mp1, mp2) : byDefault(frame, mp1, mp2, msg),

  [os2.WM_WINDOWPOSCHANGED](frame, mp1, mp2, msg) {
    const [{ fl }] = pointee<SWP[]>(mp1);
    byDefault(frame, mp1, mp2, msg);
    if (fl & (os2.SWP_RESTORE | os2.SWP_MAXIMIZE)) passFocusOn(frame);
    if (fl & (os2.SWP_RESTORE | os2.SWP_MAXIMIZE)) updateTitleButtons(frame);
    if (fl & os2.SWP_RESTORE && frame.fitsWhenRestored) {
      frame.fitsWhenRestored = false;
      refitFrame(frame);
    }
    // The windows inside an icon take no keys.
    if (frame.isMinimized && frame.is(os2.FF_ACTIVE)) changeFocus(frame.hwnd, os2.FC_NOBRINGTOTOP);
  },

  // A frame without a client is a dialog in all but name.
  [os2.WM_CHAR](frame, mp1, mp2) {
    const key = keyIn(mp1, mp2);
    if (frame.isMinimized) {
      const isEnter = key.isDown && [os2.VK_NEWLINE, os2.VK_ENTER].includes(key.virtualKey);
      return isEnter && !systemCommand(frame, os2.SC_RESTORE, 0, os2.WM_SYSCOMMAND);
    }
    return !frame.client && (navigate(frame.hwnd, key) || answerDialog(frame.hwnd, key));
  },

  [os2.WM_QUERYICON]: (frame) => frame.icon,
  [os2.WM_SETICON](frame, mp1) {
    frame.icon = ULONG(mp1);
    invalidate(frame.isMinimized ? frame.hwnd : frame.control(os2.FID_SYSMENU));
    return true;
  },

  [os2.WM_QUERYFRAMEINFO]: (frame) =>
    os2.FI_FRAME |
    os2.FI_OWNERHIDE |
    (frame.isDisabled ? 0 : os2.FI_ACTIVATEOK) |
    (frame.has(os2.FS_NOMOVEWITHOWNER) ? os2.FI_NOMOVEWITHOWNER : 0),

  ...windowParams<Frame>({
    getText: (frame) => frame.text,
    setText(frame, text) {
      frame.text = text;
      setText(frame.control(os2.FID_TITLEBAR), text);
      if (frame.isMinimized) frame.redraw();
    },
  }),
};

export const FRAME_CLASS = defineControl({
  name: os2.WC_FRAME,
  style: os2.CS_FRAME | os2.CS_HITTEST | os2.CS_MOVENOTIFY | os2.CS_SYNCPAINT | os2.CS_CLIPSIBLINGS,
  extraBytes: FRAME_WORDS,
  create: (hwnd, { pszText }) => new Frame(hwnd, pszText ?? ''),
  handlers: { ...asWindow, ...activation, ...frameMenus, ...layout, ...minMax, ...tracking },
});
