import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import * as tools from '../../runtime/program/desktop-functions';
import { requireIcon } from '../../runtime/program/win/images/pointers';
import { pm, useDesktop } from '../support/desktop';
import { plainImage } from '../support/images';

const desk = useDesktop();

function titles() {
  const block = new pm.SWBLOCK();
  pm.WinQuerySwitchList(desk.hab, block, 0);
  return block.aswentry.map(({ swctl }) => swctl.szSwtitle);
}

const listed = (title) =>
  pm.WinCreateStdWindow(
    pm.HWND_DESKTOP,
    pm.WS_VISIBLE,
    pm.ref(pm.FCF_TITLEBAR | pm.FCF_MINMAX | pm.FCF_TASKLIST | pm.FCF_SHELLPOSITION),
    'Test',
    title,
    0,
    0,
    0,
    null,
  );

describe('the switch list', () => {
  it('has a frame with FCF_TASKLIST under its present title, for as long as it lives', () => {
    const frame = listed('One');
    pm.WinSetWindowText(frame, 'Two');
    expect(titles()).toEqual(['Two']);
    pm.WinDestroyWindow(frame);
    expect(titles()).toEqual([]);
  });

  it('takes a title without the blanks around it, cut to 60 characters', () => {
    pm.WinCreateSwitchEntry(desk.hab, new pm.SWCNTRL({ szSwtitle: `  ${'x'.repeat(61)} ` }));
    expect(titles()).toEqual(['x'.repeat(60)]);
  });

  it("gives a session's title, which is the program's name until it has an entry", () => {
    const titleOf = (session) => {
      const title = pm.ref('');
      return [pm.WinQueryTaskTitle(session, title, 60), title.value];
    };
    expect(titleOf(0)).toEqual([0, 'test.ts']);
    listed('Letters');
    expect([titleOf(0), titleOf(desk.process.pid)]).toEqual([
      [0, 'Letters'],
      [0, 'Letters'],
    ]);
    expect(titleOf(999)).toEqual([pm.PMERR_INVALID_SESSION_ID, '']);
  });

  it('recommends the place that FCF_SHELLPOSITION gives', () => {
    const swp = new pm.SWP();
    expect(pm.WinQueryTaskSizePos(desk.hab, 0, swp)).toBe(0);
    expect([swp.x, swp.y, swp.cx, swp.cy]).toEqual(desk.placeOf(listed('One')));
  });

  it('takes, changes and removes entries, and refuses a handle that is gone', () => {
    const { frame } = desk.frame();
    const handle = pm.WinAddSwitchEntry(new pm.SWCNTRL({ hwnd: frame, szSwtitle: 'Mine' }));
    const entry = new pm.SWCNTRL();
    expect([
      pm.WinQuerySwitchHandle(frame, 0),
      pm.WinQuerySwitchEntry(handle, entry),
      entry.idProcess,
    ]).toEqual([handle, 0, desk.process.pid]);
    pm.WinChangeSwitchEntry(
      handle,
      Object.assign(entry, { szSwtitle: 'Hidden', uchVisibility: pm.SWL_INVISIBLE }),
    );
    expect([titles(), tools.listTasks()]).toEqual([['Hidden'], []]);
    expect(pm.WinRemoveSwitchEntry(handle)).toBe(0);
    for (const result of [
      pm.WinRemoveSwitchEntry(handle),
      pm.WinQuerySwitchEntry(handle, entry),
      pm.WinSwitchToProgram(handle),
    ])
      expect(result).toBe(pm.PMERR_INVALID_SWITCH_HANDLE);
  });

  it('restores and activates the frame that is switched to', () => {
    const [first] = ['One', 'Two'].map(listed);
    const place = desk.placeOf(first);
    pm.WinSetWindowPos(first, 0, 0, 0, 0, 0, pm.SWP_MINIMIZE);
    pm.WinSwitchToProgram(pm.WinQuerySwitchHandle(first, 0));
    desk.pump();
    expect([desk.placeOf(first), pm.WinQueryActiveWindow(pm.HWND_DESKTOP)]).toEqual([place, first]);
  });
});

describe('WinLoadFileIcon', () => {
  it("gives the icon beside a file, and else the system's", () => {
    const files = {
      'game.exe': 'MZ',
      'GAME.ICO': plainImage('icon', 0x123456),
      'bad.exe': 'MZ',
      'bad.ico': 'no icon',
    };
    for (const [name, contents] of Object.entries(files))
      writeFileSync(join(desk.folder(), name), contents);
    const pixelsOf = (icon) => requireIcon(icon).image.pixels;
    expect(pixelsOf(pm.WinLoadFileIcon('game.exe', true))[0]).toBe(0x123456);
    expect(pixelsOf(pm.WinLoadFileIcon('bad.exe', true))).toEqual(
      pixelsOf(pm.WinQuerySysPointer(pm.HWND_DESKTOP, pm.SPTR_PROGRAM, false)),
    );
    expect(pm.WinLoadFileIcon('none.exe', true)).toBe(0);
  });
});

describe('an executable', () => {
  it("is refused the shell's calls", () => {
    const { frame } = desk.frame();
    const other = desk.kernel.createProcess('other');
    desk.process.isTrusted = false;
    const calls = [
      () => tools.changeSettings({ drives: { E: '/' } }),
      () => tools.watchShell(frame, pm.WM_USER),
      () => tools.setShellWindows(frame, 0),
      () => tools.placeFrame(frame, new pm.RECTL()),
      () => tools.chooseHostPath({ kind: 'folder', title: '' }),
      ...[
        tools.querySettings,
        tools.takeShellNews,
        tools.listTasks,
        tools.listCrashes,
        tools.shutDown,
      ],
    ];
    for (const call of calls)
      expect(call).toThrow(expect.objectContaining({ result: pm.ERROR_ACCESS_DENIED }));
    desk.kernel.host.startProgram = () => other.pid;
    expect(tools.restartProgram({ path: '/any/script.ts', args: [] })).toBe(0);
    expect(tools.restartProgram({ path: '/any/GAME.EXE', args: [] })).toBe(other.pid);
    other.starter = 0;
    expect([pm.WinTerminateApp(other.pid), other.state]).toEqual([false, 'running']);
  });

  it('reaches only drive C: of the home, even through a drive around it', () => {
    desk.reset({ isTrusted: false });
    const around = desk.folder();
    mkdirSync(join(around, 'home/drive_c'), { recursive: true });
    writeFileSync(join(around, 'home/desktop.json'), '{}');
    Object.assign(desk.drives, { E: join(around, 'home'), F: join(around, '..') });
    const create = (name) => pm.DosOpen(name, pm.ref(0), pm.ref(0), 0, 0, 0x11, 0x42, null);
    expect(['D:\\home\\desktop.json', 'E:\\desktop.json', 'E:\\desktop.lock'].map(create)).toEqual(
      Array(3).fill(pm.ERROR_ACCESS_DENIED),
    );
    const name = `F:\\${around.split(/[\\/]/).at(-1)}`;
    expect(pm.DosMove(name, `${name}-moved`)).toBe(pm.ERROR_ACCESS_DENIED);
    expect(['C:\\own.txt', 'D:\\own.txt'].map(create)).toEqual([0, 0]);
  });
});

it("frees a file's icon, whose handle then means nothing", () => {
  const icon = pm.WinLoadFileIcon(desk.folder(), true);
  const isKnown = () => pm.WinQueryPointerInfo(icon, new pm.POINTERINFO());
  expect(isKnown()).toBe(true);
  pm.WinFreeFileIcon(icon);
  expect(isKnown()).toBe(false);
});
