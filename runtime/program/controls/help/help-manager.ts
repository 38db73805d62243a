// The help manager. It keeps instances and their windows, but does not read .HLP files.

import * as os2 from '../../../common/abi/constants';
import { ULONG } from '../../../common/abi/macros';
import { fail } from '../../../common/abi/pm-error';
import type { HELPINIT } from '../../../common/abi/structs';
import type { HAB, HWND } from '../../../common/abi/types';
import { OBJECT_ROOT } from '../../../common/state/window-table';
import { textIn } from '../../core/convert';
import { shared } from '../../core/program';
import { ownWindow, requireOwnWindow, requireWindow } from '../../core/window';
import { framesAround } from '../../win/placement/focus';
import { helpInstanceOf, helpInstances } from '../../win/sending/help';
import { createWindow, WinDestroyWindow } from '../../win/windows/create';
import { Control, defineControl, forMessages, modelOf } from '../core/control';
import { WinMessageBox } from '../dialog/message-box';

class HelpInstance extends Control {
  isShowing = false;
  activeWindow: HWND = 0;

  constructor(
    hwnd: HWND,
    public title: string,
  ) {
    super(hwnd);
  }
}

function apologize(help: HelpInstance): void {
  if (help.isShowing) return;
  help.isShowing = true;
  try {
    WinMessageBox(
      os2.HWND_DESKTOP,
      ownWindow(shared.active) ? shared.active : help.activeWindow,
      'pmdesk cannot show the text of help files yet.',
      help.title || 'Help',
      0,
      os2.MB_OK | os2.MB_INFORMATION | os2.MB_MOVEABLE,
    );
  } finally {
    help.isShowing = false;
  }
}

export const HELP_CLASS = defineControl({
  name: 'HelpInstance',
  style: 0,
  create: (hwnd, { pszText }) => new HelpInstance(hwnd, pszText ?? ''),
  handlers: {
    ...forMessages(
      [
        os2.HM_DISPLAY_HELP,
        os2.HM_EXT_HELP,
        os2.HM_HELP_INDEX,
        os2.HM_HELP_CONTENTS,
        os2.HM_KEYS_HELP,
      ],
      apologize,
    ),
    [os2.HM_SET_HELP_WINDOW_TITLE]: (help, mp1) => void (help.title = textIn(mp1)),
    [os2.HM_SET_ACTIVE_WINDOW]: (help, mp1) => void (help.activeWindow = ULONG(mp1)),
  },
});

/** @partial Asking for help shows a message box which says that help files cannot be shown. */
export function WinCreateHelpInstance(_hab: HAB, phinit: HELPINIT): HWND {
  phinit.ulReturnCode = 0;
  const text = typeof phinit.pszHelpWindowTitle === 'string' ? phinit.pszHelpWindowTitle : '';
  return createWindow({ parent: OBJECT_ROOT, windowClass: HELP_CLASS.name, text });
}

const requireInstance = (hwnd: HWND) => modelOf(hwnd, HelpInstance) ?? fail(os2.PMERR_INVALID_HWND);

export const WinDestroyHelpInstance = (hwndHelpInstance: HWND): boolean =>
  WinDestroyWindow(requireInstance(hwndHelpInstance).hwnd);

/** Has an instance, or with NULLHANDLE none, answer for a window and all that it owns. */
export function WinAssociateHelpInstance(hwndHelpInstance: HWND | null, hwndApp: HWND): boolean {
  const window = requireOwnWindow(hwndApp);
  const frame = framesAround(hwndApp).at(0) ?? hwndApp;
  helpInstances().set(frame, hwndHelpInstance ? requireInstance(hwndHelpInstance).hwnd : 0);
  window.cleanups.add(() => helpInstances().delete(frame));
  return true;
}

export const WinQueryHelpInstance = (hwndApp: HWND): HWND => helpInstanceOf(requireWindow(hwndApp));
