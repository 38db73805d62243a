import { describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../support/desktop';
import { given } from '../support/files';
import { callsOf } from '../support/kernel-calls';

const desk = useDesktop();
const NAME = '\\QUEUES\\Test';

const create = (order = pm.QUE_FIFO) => given(1, (queue) => pm.DosCreateQueue(queue, order, NAME));
const countOf = (queue) => given(1, (count) => pm.DosQueryQueue(queue, count));

function take(queue, wait = pm.DCWW_NOWAIT, event = 0) {
  const request = new pm.REQUESTDATA();
  const rest = given(3, (size, data, priority) =>
    pm.DosReadQueue(queue, request, size, data, 0, wait, priority, event),
  );
  return rest.error ? rest : [request.ulData, ...rest];
}

describe('a queue', () => {
  it.each([
    ['QUE_FIFO', [0, 1, 2, 3]],
    ['QUE_LIFO', [3, 2, 1, 0]],
    ['QUE_PRIORITY', [1, 3, 0, 2]],
  ])('with %s gives its elements in that order', (order, expected) => {
    const queue = create(pm[order]);
    [4, 15, 4, 99].forEach((priority, n) => pm.DosWriteQueue(queue, n, 0, 0, priority));
    expect(expected.map(() => take(queue)[0])).toEqual(expected);
    expect(take(queue)).toEqual({ error: pm.ERROR_QUE_EMPTY });
  });

  it('makes its reader wait for an element, and gives all that was written with it', () => {
    const queue = create(pm.QUE_PRIORITY);
    desk.whenIdle(() => pm.DosWriteQueue(queue, 7, 12, 0x1000, 3));
    expect(take(queue, pm.DCWW_WAIT)).toEqual([7, 12, 0x1000, 3]);
  });

  it('posts the semaphore of a reader that did not wait, and takes no other', () => {
    const queue = create();
    const [event, other] = [1, 2].map(() =>
      given(1, (sem) => pm.DosCreateEventSem(null, sem, 0, false)),
    );
    take(queue, pm.DCWW_NOWAIT, event);
    expect(pm.DosWaitEventSem(event, 0)).toBe(pm.ERROR_TIMEOUT);
    pm.DosWriteQueue(queue, 1, 0, 0, 0);
    expect(pm.DosWaitEventSem(event, 0)).toBe(0);
    expect(take(queue, pm.DCWW_NOWAIT, other)).toEqual({ error: pm.ERROR_INVALID_PARAMETER });
  });

  it('is counted and purged', () => {
    const queue = create();
    for (const request of [1, 2]) pm.DosWriteQueue(queue, request, 0, 0, 0);
    expect([countOf(queue), pm.DosPurgeQueue(queue), countOf(queue)]).toEqual([2, 0, 0]);
  });

  it('keeps its name until its owner closes it', () => {
    const queue = create();
    expect(create()).toEqual({ error: pm.ERROR_QUE_DUPLICATE });
    pm.DosCloseQueue(queue);
    expect([countOf(queue), countOf(create())]).toEqual([
      { error: pm.ERROR_QUE_INVALID_HANDLE },
      0,
    ]);
  });

  it("of another program's is opened and written, but neither read nor purged", () => {
    const owner = desk.kernel.createProcess('owner');
    const call = callsOf(desk.kernel, owner);
    const theirs = call('createDataQueue', NAME, pm.QUE_FIFO);
    expect(pm.DosWriteQueue(theirs, 4, 0, 0, 0)).toBe(pm.ERROR_QUE_INVALID_HANDLE);
    const [pid, queue] = given(2, (...results) => pm.DosOpenQueue(...results, '/queues/test'));
    pm.DosWriteQueue(queue, 5, 0, 0, 0);
    expect([pid, take(queue).error, pm.DosPurgeQueue(queue)]).toEqual([
      owner.pid,
      pm.ERROR_QUE_PROC_NOT_OWNED,
      pm.ERROR_QUE_PROC_NOT_OWNED,
    ]);
    expect(call('readDataQueue', theirs, false, 0)).toMatchObject({
      pid: desk.process.pid,
      request: 5,
    });
    desk.kernel.endProcess(owner, { exitCode: 0 });
    expect(pm.DosWriteQueue(queue, 6, 0, 0, 0)).toBe(pm.ERROR_QUE_INVALID_HANDLE);
  });

  it("outlasts the port's thread that has made it", () => {
    const thread = Object.assign(desk.kernel.createProcess('thread'), { parent: desk.process });
    const queue = callsOf(desk.kernel, thread)('createDataQueue', NAME, pm.QUE_FIFO);
    desk.kernel.endProcess(thread, { exitCode: 0 });
    pm.DosWriteQueue(queue, 5, 0, 0, 0);
    expect(take(queue)[0]).toBe(5);
  });
});
