import { describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();
const FOR_EVER = 0xffffffff;

function made(create) {
  const handle = pm.ref(0);
  expect(create(handle)).toBe(pm.NO_ERROR);
  return handle.value;
}

const event = (flags = 0, name = null) =>
  made((at) => pm.DosCreateEventSem(name, at, flags, false));
const mutex = (isOwned = false, name = null) =>
  made((at) => pm.DosCreateMutexSem(name, at, 0, isOwned));
const postsOf = (hev) => made((count) => pm.DosQueryEventSem(hev, count));

function muxWait(members, flags, name = null) {
  const records = members.map(
    (hsemCur, index) => new pm.SEMRECORD({ hsemCur, ulUser: 10 + index }),
  );
  return made((at) => pm.DosCreateMuxWaitSem(name, at, records.length, records, flags));
}

/** Makes a call of the kernel as another program, whose reply comes to be the last of `replies`. */
function otherProgram() {
  const process = desk.kernel.createProcess('other');
  const replies = [];
  const call = (...call) =>
    desk.kernel.serve(process, { told: [], call }, (reply) => replies.push(reply));
  return { process, replies, call };
}

describe('an event semaphore', () => {
  it('counts posts until it is reset', () => {
    const hev = event();
    expect([pm.DosPostEventSem(hev), pm.DosPostEventSem(hev)]).toEqual([
      0,
      pm.ERROR_ALREADY_POSTED,
    ]);
    expect([pm.DosWaitEventSem(hev, 0), postsOf(hev)]).toEqual([0, 2]);
    expect(made((count) => pm.DosResetEventSem(hev, count))).toBe(2);
    expect(pm.DosResetEventSem(hev, pm.ref(0))).toBe(pm.ERROR_ALREADY_RESET);
  });

  it('holds a waiter back for its whole timeout', () => {
    const [hev, start] = [event(), desk.clock.time];
    expect([pm.DosWaitEventSem(hev, 250), desk.clock.time - start]).toEqual([
      pm.ERROR_TIMEOUT,
      250,
    ]);
  });

  it.each([
    ['no flag', 0, 3, 1],
    ['DCE_AUTORESET', pm.DCE_AUTORESET, 3, 0],
    ['DCE_POSTONE', pm.DCE_POSTONE, 1, 0],
  ])('with %s releases so many of three waiters', (_name, flags, released, postsLeft) => {
    const hev = event(flags);
    const waiters = [otherProgram(), otherProgram(), otherProgram()];
    for (const { call } of waiters) call('awaitSemaphore', hev, 1, FOR_EVER);
    pm.DosPostEventSem(hev);
    expect([waiters.flatMap(({ replies }) => replies).length, postsOf(hev)]).toEqual([
      released,
      postsLeft,
    ]);
  });

  it.each([pm.DCE_AUTORESET, pm.DCE_POSTONE])(
    'that resets itself keeps a post for one later wait',
    (flags) => {
      const hev = event(flags);
      pm.DosPostEventSem(hev);
      expect([pm.DosWaitEventSem(hev, 0), pm.DosWaitEventSem(hev, 0)]).toEqual([
        0,
        pm.ERROR_TIMEOUT,
      ]);
    },
  );
});

describe('a mutex', () => {
  function ownerOf(hmtx) {
    const [pid, tid, count] = [pm.ref(-1), pm.ref(-1), pm.ref(-1)];
    pm.DosQueryMutexSem(hmtx, pid, tid, count);
    return [pid.value, tid.value, count.value];
  }

  it('is free once its owner has released it as often as it took it', () => {
    const [hmtx, other] = [mutex(true), otherProgram()];
    pm.DosRequestMutexSem(hmtx, 0);
    expect(ownerOf(hmtx)).toEqual([desk.process.pid, 1, 2]);
    other.call('awaitSemaphore', hmtx, 1, FOR_EVER);
    pm.DosReleaseMutexSem(hmtx);
    expect(other.replies).toEqual([]);
    pm.DosReleaseMutexSem(hmtx);
    expect(ownerOf(hmtx)).toEqual([other.process.pid, 1, 1]);
    expect([pm.DosReleaseMutexSem(hmtx), pm.DosRequestMutexSem(hmtx, 10)]).toEqual([
      pm.ERROR_NOT_OWNER,
      pm.ERROR_TIMEOUT,
    ]);
  });

  it('is taken by WinRequestMutexSem when its owner ends', () => {
    const [hmtx, other] = [mutex(), otherProgram()];
    other.call('awaitSemaphore', hmtx, 1, 0);
    desk.whenIdle(() => desk.kernel.endProcess(other.process, { exitCode: 0 }));
    pm.WinRequestMutexSem(hmtx, FOR_EVER);
    expect(ownerOf(hmtx)).toEqual([desk.process.pid, 1, 1]);
  });
});

describe.each(['DosWaitMuxWaitSem', 'WinWaitMuxWaitSem'])('%s', (name) => {
  it('gives the user value of the one that is ready', () => {
    const members = [event(), event()];
    pm.DosPostEventSem(members[1]);
    expect(made((user) => pm[name](muxWait(members, pm.DCMW_WAIT_ANY), 0, user))).toBe(11);
  });

  it('with DCMW_WAIT_ALL waits for the last', () => {
    const members = [event(), event()];
    const hmux = muxWait(members, pm.DCMW_WAIT_ALL);
    pm.DosPostEventSem(members[0]);
    expect(pm[name](hmux, 10, pm.ref(0))).toBe(pm.ERROR_TIMEOUT);
    pm.DosPostEventSem(members[1]);
    expect(pm[name](hmux, 10, pm.ref(0))).toBe(pm.NO_ERROR);
  });
});

it.each([
  ['Event', (name) => event(0, name)],
  ['Mutex', (name) => mutex(false, name)],
  ['MuxWait', (name) => muxWait([event()], pm.DCMW_WAIT_ANY, name)],
])(
  'finds a named %s in any letter case, until it is closed as often as it was opened',
  (kind, create) => {
    const handle = create('\\SEM32\\Name');
    const open = (at) => pm[`DosOpen${kind}Sem`]('\\sem32\\NAME', at);
    const close = () => pm[`DosClose${kind}Sem`](handle);
    expect(made(open)).toBe(handle);
    expect([close(), close(), close()]).toEqual([0, 0, pm.ERROR_INVALID_HANDLE]);
    expect(open(pm.ref(0))).toBe(pm.ERROR_SEM_NOT_FOUND);
  },
);

it('serves sent messages in WinWaitEventSem and not in DosWaitEventSem, and keeps the timeout', () => {
  const [{ client }, hev, other] = [desk.frame(), event(), otherProgram()];
  other.call('send', 0, desk.hmq, { name: 'send', args: [client, pm.WM_USER, 0, 0] }, Infinity);
  pm.DosWaitEventSem(hev, 100);
  expect(other.replies).toEqual([]);
  desk.on(client, () => void pm.DosSleep(60));
  const start = desk.clock.time;
  expect(pm.WinWaitEventSem(hev, 100)).toBe(pm.ERROR_TIMEOUT);
  expect([other.replies.length, desk.clock.time - start]).toEqual([1, 100]);
});

it('posts from DosStartTimer again and again until DosStopTimer, and from DosAsyncTimer once', () => {
  const [often, once] = [event(), event()];
  const timer = made((at) => pm.DosStartTimer(100, often, at));
  pm.DosAsyncTimer(100, once, null);
  pm.DosSleep(350);
  pm.DosStopTimer(timer);
  pm.DosSleep(350);
  expect([postsOf(often), postsOf(once)]).toEqual([3, 1]);
});
