// Programs and a port's threads. The host here starts and ends them in the kernel, and runs none.

import { beforeEach, describe, expect, it } from 'vitest';
import { unpack } from '../../runtime/program/core/marshal';
import { program } from '../../runtime/program/core/program';
import { pm, useDesktop } from '../support/desktop';
import { given } from '../support/files';
import { callsOf } from '../support/kernel-calls';

const desk = useDesktop();
const work = () => {};
/** What the host has started, each with its process. */
let started;

const processOf = (pid) => desk.kernel.processes.get(pid);
const statesOf = (...pids) => pids.map((pid) => processOf(pid).state);
const end = (pid, outcome) => desk.kernel.endProcess(processOf(pid), outcome);

beforeEach(() => {
  const { kernel } = desk;
  function start(how, fields = {}) {
    const { pid } = Object.assign(kernel.createProcess(how.name), fields);
    started.push({ ...how, pid });
    return pid;
  }
  started = [];
  program.exports = () => ({ work });
  Object.assign(kernel.host, {
    startProgram: (name, args, _by, folder) =>
      name === 'absent' ? 0 : start({ name, args, folder }),
    startThread: (pid, name, argument) =>
      start({ name, argument: unpack(argument) }, { parent: processOf(pid) }),
    stopProgram: (pid, exitCode = 0) => end(pid, { exitCode }),
  });
});

function exec(flag, name = 'child', line = null, failed = null) {
  const codes = new pm.RESULTCODES();
  const error = pm.DosExecPgm(failed, 99, flag, line, null, codes, name);
  return error ? { error } : [codes.codeTerminate, codes.codeResult];
}

describe('DosExecPgm', () => {
  it("passes the arguments, and with EXEC_ASYNC gives the child's id", () => {
    const [pid] = exec(pm.EXEC_ASYNC, 'child', 'child\0one "t w o"');
    expect(started).toEqual([{ pid, name: 'child', args: ['one', 't w o'] }]);
  });

  it.each([
    ['its result', (pid) => end(pid, { exitCode: 7 }), [pm.TC_EXIT, 7]],
    ['that it crashed', (pid) => end(pid, { error: 'Crashed.' }), [pm.TC_TRAP, 0]],
    ['that it was killed', (pid) => pm.DosKillProcess(pm.DKP_PROCESS, pid), [pm.TC_KILLPROCESS, 0]],
  ])('with EXEC_SYNC waits for the child, and tells %s', (_name, finish, codes) => {
    desk.whenIdle(() => finish(started[0].pid));
    expect(exec(pm.EXEC_SYNC)).toEqual(codes);
  });

  it('names the program that it could not start', () => {
    const failed = pm.ref('');
    expect(exec(pm.EXEC_SYNC, 'absent', null, failed)).toEqual({ error: pm.ERROR_FILE_NOT_FOUND });
    expect(failed.value).toBe('absent');
  });
});

describe('DosKillProcess', () => {
  function threeGenerations() {
    const startFrom = (pid) => callsOf(desk.kernel, processOf(pid))('startProgram', 'child', [], 0);
    const [child] = exec(pm.EXEC_ASYNCRESULT);
    const grandchild = startFrom(child);
    return [child, grandchild, startFrom(grandchild)];
  }

  it('with DKP_PROCESS ends one program', () => {
    const family = threeGenerations();
    pm.DosKillProcess(pm.DKP_PROCESS, family[1]);
    expect(statesOf(...family)).toEqual(['running', 'exited', 'running']);
    expect(pm.DosKillProcess(pm.DKP_PROCESS, family[1])).toBe(pm.ERROR_INVALID_PROCID);
  });

  it('with DKP_PROCESSTREE ends the descendants too, even those of one that has ended', () => {
    const [family, [other]] = [threeGenerations(), exec(pm.EXEC_ASYNC)];
    end(family[1], { exitCode: 0 });
    pm.DosKillProcess(pm.DKP_PROCESSTREE, family[0]);
    expect(statesOf(...family, other)).toEqual(['exited', 'exited', 'exited', 'running']);
  });

  it("ends only the tree of the caller's own child", () => {
    const [, grandchild] = threeGenerations();
    expect(pm.DosKillProcess(pm.DKP_PROCESSTREE, grandchild)).toBe(pm.ERROR_NOT_DESCENDANT);
    expect(statesOf(grandchild)).toEqual(['running']);
  });
});

describe('WinStartApp', () => {
  const details = () =>
    new pm.PROGDETAILS({
      pszExecutable: 'child',
      pszParameters: 'installed',
      pszStartupDir: 'D:\\',
    });

  it("passes the caller's parameters or the installed ones, and the folder", () => {
    for (const options of [0, pm.SAF_INSTALLEDCMDLINE])
      pm.WinStartApp(0, details(), 'given', null, options);
    expect(started.map(({ args, folder }) => [...args, folder])).toEqual([
      ['given', desk.folder()],
      ['installed', desk.folder()],
    ]);
  });

  it('has a window told when WinTerminateApp ends the program', () => {
    const { client } = desk.frame();
    const happ = pm.WinStartApp(client, details(), null, null, pm.SAF_STARTCHILDAPP);
    expect([pm.WinTerminateApp(happ), pm.WinTerminateApp(happ)]).toEqual([true, false]);
    desk.pump();
    const told = desk.log.filter(({ msg }) => msg === pm.WM_APPTERMINATENOTIFY);
    expect(told).toMatchObject([{ hwnd: client, mp1: happ }]);
  });
});

describe("a port's thread", () => {
  const create = (routine = work) => given(1, (tid) => pm.DosCreateThread(tid, routine, 42, 0, 0));

  it('runs an exported function with its argument', () => {
    const pid = create();
    expect(started).toEqual([{ pid, name: 'work', argument: 42 }]);
    expect(create(() => {})).toEqual({ error: pm.ERROR_INVALID_PARAMETER });
  });

  it('is waited for, by its id or as any', () => {
    const [first, second] = [create(), create()];
    expect(pm.DosWaitThread(pm.ref(first), pm.DCWW_NOWAIT)).toBe(pm.ERROR_THREAD_NOT_TERMINATED);
    const ended = pm.ref(0);
    desk.whenIdle(() => end(second, { exitCode: 0 }));
    expect([pm.DosWaitThread(ended, pm.DCWW_WAIT), ended.value]).toEqual([0, second]);
  });

  it('is killed by another, but not by itself or another program', () => {
    const [thread, [child]] = [create(), exec(pm.EXEC_ASYNC)];
    const invalid = pm.ERROR_INVALID_THREADID;
    expect([1, child, thread].map((tid) => pm.DosKillThread(tid))).toEqual([invalid, invalid, 0]);
    expect(statesOf(desk.process.pid, child, thread)).toEqual(['running', 'running', 'exited']);
  });

  describe('that is not the first', () => {
    const asThread = () => (desk.process.parent = desk.kernel.createProcess('main'));

    it('ends alone with EXIT_THREAD', () => {
      const main = asThread();
      expect(() => pm.DosExit(pm.EXIT_THREAD, 3)).toThrow('ended with 3');
      expect(main.state).toBe('running');
    });

    it('ends the program with EXIT_PROCESS', () => {
      const main = asThread();
      expect(() => pm.DosExit(pm.EXIT_PROCESS, 3)).toThrow('ended with 3');
      expect([main.state, main.exitCode]).toEqual(['exited', 3]);
    });

    it('ends the program by killing thread 1', () => {
      const main = asThread();
      pm.DosKillThread(1);
      expect(main.state).toBe('exited');
    });
  });
});
