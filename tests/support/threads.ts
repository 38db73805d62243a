// Pieces of executables with several threads. Each takes the assembler and returns it.

import * as os2 from '../../runtime/common/abi/constants';
import { compileScript } from '../../runtime/common/formats/rc';
import { argument, EAX } from './assembler';

export const FOR_EVER = -1;

const SCRIPT = 'DLGTEMPLATE 1 { DIALOG "Dialog", 1, 10, 10, 90, 40, FS_DLGBORDER, FCF_TITLEBAR }';

/** The resource that `loadDialog` needs. */
export const [DIALOG] = compileScript(
  { path: 'a.rc', bytes: Buffer.from(`#include <os2.h>\n${SCRIPT}`) },
  {},
).resources;

export const startThread = (a, label, value = 0) =>
  a.call('DosCreateThread', a.address('tid'), a.address(label), value, 0, 8192);

export function events(a, ...names) {
  for (const name of names) a.call('DosCreateEventSem', 0, a.address(name), 0, 0);
  return a;
}

export const post = (a, name) => a.call('DosPostEventSem', a.valueOf(name));
export const awaitEvent = (a, name) => a.call('DosWaitEventSem', a.valueOf(name), FOR_EVER);
export const openQueue = (a) => a.call('WinInitialize', 0).call('WinCreateMsgQueue', EAX, 0);

export const loadDialog = (a, name) =>
  a.call('WinLoadDlg', os2.HWND_DESKTOP, 0, 0, 0, 1, 0).store(name);

/** Stores the handle at `name`. */
export function objectWindow(a, name, procedure) {
  a.call('WinRegisterClass', 0, name, a.address(procedure), 0, 0);
  a.call('WinCreateWindow', os2.HWND_OBJECT, name, 0, 0, 0, 0, 0, 0, 0, os2.HWND_TOP, 0, 0, 0);
  return a.store(name);
}

/** Runs `write`'s code in a window's WM_CREATE, and so with frames of PM's under it. */
export function withinCreate(a, write) {
  const name = `window at ${a.code.length}`;
  a.jump(`${name} creation`).begin(`${name} procedure`);
  a.unless(argument(1), os2.WM_CREATE, `${name} default`);
  write(a);
  a.label(`${name} default`).passOn().label(`${name} creation`);
  return objectWindow(a, name, `${name} procedure`);
}
