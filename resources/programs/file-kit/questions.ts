// What a program asks before work could be lost.

import * as pm from 'pmdesk/os2';
import { exists, FileError } from './files';

export class Questions {
  /** `title` is that of the message boxes. */
  constructor(
    private readonly frame: pm.HWND,
    private readonly title: string,
  ) {}

  ask(text: string, style: number): number {
    const all = style | pm.MB_MOVEABLE;
    return pm.WinMessageBox(pm.HWND_DESKTOP, this.frame, text, this.title, 0, all);
  }

  confirm(text: string): boolean {
    return this.ask(text, pm.MB_YESNO | pm.MB_QUERY) === pm.MBID_YES;
  }

  /** For work that has changes. `save` is false if it has not saved them. */
  mayDiscard(save: () => boolean): boolean {
    const answer = this.ask('Save the changes first?', pm.MB_YESNOCANCEL | pm.MB_QUERY);
    return answer === pm.MBID_NO || (answer === pm.MBID_YES && save());
  }

  /** Empty if the user cancels. */
  chooseFile(kind: number, fields: Partial<pm.FILEDLG>): string {
    const request = new pm.FILEDLG({ fl: kind | pm.FDS_CENTER, ...fields });
    pm.WinFileDlg(pm.HWND_DESKTOP, this.frame, request);
    return request.lReturn === pm.DID_OK ? request.szFullFile : '';
  }

  /** A name that may be written, or empty. One without an ending gets `ending`. */
  chooseTarget(fields: Partial<pm.FILEDLG>, ending = ''): string {
    const typed = this.chooseFile(pm.FDS_SAVEAS_DIALOG | pm.FDS_ENABLEFILELB, fields);
    const name = !typed || /\.[^\\]*$/.test(typed) ? typed : typed + ending;
    return name && (!exists(name) || this.confirm(`Replace ${name}?`)) ? name : '';
  }

  /** False if the work fails, and then the user has been told why. */
  attempt(name: string, verb: 'opened' | 'saved', work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.ask(`${name} cannot be ${verb}. ${error.message}`, pm.MB_OK | pm.MB_ERROR);
      return false;
    }
  }
}

/**
 * The message loop of a program that may have something to save. A shutdown brings WM_QUIT with no
 * WM_CLOSE before it, so this is the one place that every way of quitting passes.
 */
export function runUntilAllowed(hab: pm.HAB, mayQuit: () => boolean): void {
  const qmsg = new pm.QMSG();
  for (;;) {
    while (pm.WinGetMsg(hab, qmsg, pm.NULLHANDLE, 0, 0)) pm.WinDispatchMsg(hab, qmsg);
    if (mayQuit()) return;
    pm.WinCancelShutdown(pm.HMQ_CURRENT, false);
  }
}
