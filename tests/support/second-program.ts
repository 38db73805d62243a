// An untrusted program beside the test's own: a second copy of the runtime on this thread.

import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { buildSync } from 'esbuild';
import { pm } from './desktop';

function secondRuntime() {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export * from './runtime/program/start'; export * from './host/files/node-files';`,
      resolveDir: fileURLToPath(new URL('../..', import.meta.url)),
    },
    bundle: true,
    write: false,
    platform: 'node',
    packages: 'external',
  });
  const module = { exports: {} };
  compileFunction(outputFiles[0].text, ['module', 'require'])(
    module,
    createRequire(import.meta.url),
  );
  return module.exports;
}

const { api, nodeFiles, startProgram } = secondRuntime();

/** The second program's API. */
export const exe = api;

export function pumpExe() {
  const qmsg = new exe.QMSG();
  while (exe.WinPeekMsg(0, qmsg, 0, 0, 0, exe.PM_REMOVE)) exe.WinDispatchMsg(0, qmsg);
}

/** Lets it run whenever the test's own program has to wait. */
export const letExeRun = (desk) => desk.whenIdle(...Array(50).fill(pumpExe));

/** Starts it as `exe/a.exe` of the test's folder, and returns a window with that procedure. */
export function startExe(desk, procedure = (..._args) => undefined) {
  const { kernel } = desk;
  const process = Object.assign(kernel.createProcess('exe'), { isTrusted: false });
  function link(request) {
    let reply;
    kernel.serve(process, structuredClone(request), (given) => (reply = given));
    const { blocked } = process;
    if (!reply) {
      process.blocked = undefined;
      // This serves what is sent, and takes nothing from the queue.
      pm.WinPeekMsg(0, new pm.QMSG(), 0, pm.WM_USER, pm.WM_USER, pm.PM_NOREMOVE);
      kernel.wake(Object.assign(process, { blocked }));
      kernel.settle();
    }
    return structuredClone(reply);
  }
  startProgram({
    pid: process.pid,
    name: 'exe',
    path: join(desk.folder(), 'exe/a.exe'),
    home: join(desk.folder(), 'home'),
    link,
    files: nodeFiles,
    resources: [],
    drives: {},
    isTrusted: false,
    memory: kernel.shared.buffer,
  });
  exe.WinCreateMsgQueue(exe.WinInitialize(0), 0);
  exe.WinRegisterClass(
    0,
    'Exe',
    (...args) => procedure(...args) ?? exe.WinDefWindowProc(...args),
    0,
    0,
  );
  return exeWindow(exe.HWND_DESKTOP);
}

export const exeWindow = (parent) =>
  exe.WinCreateWindow(
    parent,
    'Exe',
    '',
    exe.WS_VISIBLE,
    600,
    100,
    99,
    99,
    0,
    exe.HWND_TOP,
    0,
    null,
    null,
  );
