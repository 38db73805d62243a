// Calls the API at random, with handles of any kind and of any of its kind of program, and with
// values of any type. It prints the exceptions that come out. Arguments: a seed and a count.

import * as pm from 'pmdesk/os2';
import { MODULES } from '../../../runtime/common/abi/signatures';
import { parsePrototype } from '../../../runtime/common/abi/signatures/parse';
import { randomFrom } from './random';

/** What waits for the user, ends or starts programs, touches files, or is meant to affect everybody. */
const LEFT_OUT =
  /^Win(GetMsg|WaitMsg|Wait\w+Sem|RequestMutexSem|DlgBox|ProcessDlg|MessageBox2?|FileDlg|FontDlg|TrackRect|Terminate\w*|DestroyMsgQueue|StartApp|Broadcast\w+|SetSys\w+|Shutdown\w+|Load(Library|FileIcon)|(Store|Restore)WindowPos|\w+Switch\w+|SetHook|OpenClipbrd|PostQueueMsg|\w+Object\w*)$|^Drg(Drag|DragFiles|AcceptDroppedFiles)$|^Gpi(Load|Save)MetaFile$|^Dev(OpenDC|Escape|PostDeviceModes)$/;
const DOS = /^Dos(Create|Open|Close|Post|Reset|Query|Release|Write|Purge)\w*(Sem|Queue)$/;

const CLASSES = Object.keys(pm)
  .filter((name) => name.startsWith('WC_'))
  .map((name) => pm[name]);
const MESSAGES = Object.keys(pm)
  .filter(
    (name) =>
      /^(WM|BM|EM|LM|CBM|MM|SBM|MLM|CM|SLM|SPBM|VM|BKM)_/.test(name) &&
      !/TRACK|QUIT|DDE/.test(name),
  )
  .map((name) => pm[name]);
const NUMBERS = [0, 0, 1, 1, 2, 3, 4, 8, 16, 50, 100, -1, -2, 0xffff, 0x7fffffff, -0x80000000];
const TEXTS = ['', 'Random', 'Some text', '\\SEM32\\R', '\\QUEUES\\R', '10.Helv', 'x'.repeat(300)];
const junk = () => [
  undefined,
  null,
  NaN,
  Infinity,
  0.5,
  'text',
  true,
  {},
  [],
  [null],
  () => 0,
  new Uint8Array(3),
  pm.ref('x'),
  new pm.RECTL(),
];

export function main([, seed, count]) {
  const { pick, chance, below } = randomFrom(Number(seed));
  const hab = pm.WinInitialize(0);
  pm.WinCreateMsgQueue(hab, 0);
  pm.WinRegisterClass(hab, 'Random', pm.WinDefWindowProc, 0, 8);
  const functions = Object.entries(MODULES)
    .flatMap(([module, exports]) =>
      Object.entries(exports).filter(([name]) =>
        /^PM(WIN|GPI|DRAG|SHAPI)$/.test(module) ? /^(Win|Gpi|Drg)/.test(name) : DOS.test(name),
      ),
    )
    .filter(([name]) => !LEFT_OUT.test(name));
  const handles = { HAB: [hab], HWND: [], HPS: [] };

  /** The windows of all programs of this kind. */
  const shared = () => {
    const found = [];
    const name = pm.ref('');
    for (
      let at = pm.WinQueryWindow(pm.HWND_DESKTOP, pm.QW_TOP);
      at;
      at = pm.WinQueryWindow(at, pm.QW_NEXT)
    ) {
      const client = pm.WinWindowFromID(at, pm.FID_CLIENT);
      if (pm.WinQueryClassName(client, 99, name) && name.value === 'Random') found.push(at, client);
    }
    return found;
  };
  const furnish = () => {
    const client = pm.ref(0);
    const flags = pm.ref(pm.FCF_TITLEBAR | pm.FCF_SYSMENU | pm.FCF_SIZEBORDER);
    const frame = pm.WinCreateStdWindow(
      pm.HWND_DESKTOP,
      0,
      flags,
      'Random',
      'Random',
      0,
      0,
      0,
      client,
    );
    pm.WinSetWindowPos(
      frame,
      pm.HWND_TOP,
      below(99),
      99,
      200,
      150,
      pm.SWP_MOVE | pm.SWP_SIZE | pm.SWP_SHOW,
    );
    const child = () =>
      pm.WinCreateWindow(
        client.value,
        pick(CLASSES),
        'Child',
        pm.WS_VISIBLE,
        below(99),
        below(99),
        80,
        40,
        client.value,
        pm.HWND_TOP,
        1,
        null,
        null,
      );
    handles.HWND = [...shared().slice(0, 8), ...Array.from({ length: 5 }, child)];
    handles.HPS = [pm.WinGetPS(client.value)];
  };

  const anyHandle = () => pick(pick(Object.values(handles))) ?? 0;
  const number = () => (chance(60) ? pick(NUMBERS) : chance(50) ? below(200) : 1 << below(32));
  const struct = (type) => {
    const made = new pm[type]();
    for (const [field, value] of Object.entries(made))
      if (typeof value === 'number' && !field.startsWith('cb') && chance(60))
        made[field] = chance(4)
          ? pick(junk())
          : field.startsWith('hwnd')
            ? pick(handles.HWND)
            : number();
    return made;
  };
  const argument = ({ type, kind, message }) => {
    if (chance(6)) return chance(50) ? pick(junk()) : anyHandle();
    if (handles[type]?.length) return pick(handles[type].slice(-16));
    if (message) return pick(MESSAGES);
    if (kind === 'text' || kind === 'name') return pick(TEXTS);
    if (kind === 'procedure') return pm.WinDefWindowProc;
    if (kind === 'param' || kind === 'any')
      return pick([number, number, number, () => pick(TEXTS), () => struct('RECTL')])();
    if (kind !== 'pointer') return number();
    if (pm[type.slice(1)]?.layout)
      return chance(70) ? struct(type.slice(1)) : [struct(type.slice(1)), struct(type.slice(1))];
    return type === 'PBYTE' ? new Uint8Array(64) : pm.ref(type === 'PBUFFER' ? '' : number());
  };

  const thrown = new Map();
  const attempt = (name, work) => {
    try {
      return work();
    } catch (error) {
      thrown.set(name, String(error.stack).split('\n').slice(0, 4).join(' '));
    }
  };
  const qmsg = new pm.QMSG();
  const pump = () => {
    for (let n = 0; n < 20 && pm.WinPeekMsg(hab, qmsg, 0, 0, 0, pm.PM_REMOVE); n++)
      pm.WinDispatchMsg(hab, qmsg);
  };
  let succeeded = 0;
  for (let step = 0; step < Number(count); step++) {
    if (step % 250 === 0) attempt('furnish', furnish);
    if (step % 25 === 0) attempt('pump', pump);
    const [name, [, result, list]] = pick(functions);
    const value = attempt(name, () => pm[name](...parsePrototype(list).parameters.map(argument)));
    if (value) succeeded++;
    // A window that a query gives may be the demonstration's.
    const isOurs = result !== 'HWND' || name.startsWith('WinCreate');
    if (value && isOurs && /^(H[A-Z]+|ATOM)$/.test(result)) (handles[result] ??= []).push(value);
  }
  console.log(`done${seed}`, JSON.stringify({ succeeded, thrown: [...thrown] }));
  for (;;) attempt('loop', () => pm.WinGetMsg(hab, qmsg, 0, 0, 0) && pm.WinDispatchMsg(hab, qmsg));
}
