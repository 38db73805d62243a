import { describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../support/desktop';
import { duplicate, given, open, read, write } from '../support/files';

const desk = useDesktop();
const NAME = '\\PIPE\\Test';
const MESSAGES = pm.NP_TYPE_MESSAGE | pm.NP_READMODE_MESSAGE;

const create = (mode = 1, access = pm.NP_ACCESS_DUPLEX, timeout = 0) =>
  given(1, (pipe) => pm.DosCreateNPipe(NAME, pipe, access, mode, 512, 512, timeout));

/** Returns the handle of a client that comes while the server waits. */
function connect(server) {
  let client;
  desk.whenIdle(() => (client = open('/pipe/test')));
  expect(pm.DosConnectNPipe(server)).toBe(0);
  return client;
}

function connected(mode = 0, access = pm.NP_ACCESS_DUPLEX) {
  const server = create(mode | 1, access);
  return [server, connect(server)];
}

describe('a named pipe', () => {
  it('can be opened only once its server listens, and by one client', () => {
    expect(open(NAME)).toEqual({ error: pm.ERROR_PATH_NOT_FOUND });
    const server = create(pm.NP_NOWAIT | 1);
    expect(open(NAME)).toEqual({ error: pm.ERROR_PIPE_BUSY });
    expect(pm.DosConnectNPipe(server)).toBe(pm.ERROR_PIPE_NOT_CONNECTED);
    expect([open(NAME), open(NAME)]).toEqual([server + 1, { error: pm.ERROR_PIPE_BUSY }]);
    expect([pm.DosConnectNPipe(server), read(server)]).toEqual([0, { error: pm.ERROR_NO_DATA }]);
  });

  it('has as many instances as the first one allows', () => {
    const first = create(2);
    expect([create(1), create(9)]).toEqual([first + 1, { error: pm.ERROR_PIPE_BUSY }]);
    pm.DosClose(first);
    expect(create(1)).toBe(first);
  });

  it.each([
    ['bytes', 0, 'abcd'],
    ['messages read as bytes', pm.NP_TYPE_MESSAGE, 'abcd'],
    ['messages', MESSAGES, 'ab'],
  ])('of %s gives its server what the read mode says', (_name, mode, first) => {
    const [server, client] = connected(mode);
    for (const text of ['ab', '', 'cd']) write(client, text);
    expect(read(server)).toBe(first);
  });

  it('gives a long message in parts', () => {
    const [server, client] = connected(MESSAGES);
    write(client, 'abc');
    expect([read(server, 2), read(server, 2)]).toEqual([{ error: pm.ERROR_MORE_DATA }, 'c']);
  });

  it('of bytes cannot be read as messages', () => {
    expect(create(pm.NP_READMODE_MESSAGE | 1)).toEqual({ error: pm.ERROR_INVALID_PARAMETER });
  });

  it.each([
    ['inbound', pm.NP_ACCESS_INBOUND],
    ['outbound', pm.NP_ACCESS_OUTBOUND],
  ])('that is %s carries data one way', (_name, access) => {
    const ends = connected(0, access);
    const [reader, writer] = access === pm.NP_ACCESS_INBOUND ? ends : ends.toReversed();
    const denied = { error: pm.ERROR_ACCESS_DENIED };
    expect([write(writer, 'a'), read(reader)]).toEqual([1, 'a']);
    expect([write(reader, 'a'), read(writer)]).toEqual([denied, denied]);
  });

  it("is broken when the last of its client's handles is closed", () => {
    const [server, client] = connected();
    const copy = duplicate(client);
    pm.DosClose(client);
    write(copy, 'last');
    pm.DosClose(copy);
    expect([read(server), read(server)]).toEqual(['last', '']);
    expect(write(server, 'a')).toEqual({ error: pm.ERROR_BROKEN_PIPE });
    expect(pm.DosConnectNPipe(server)).toBe(pm.ERROR_BROKEN_PIPE);
  });

  it('serves a new client after DosDisConnectNPipe, whatever the old one does', () => {
    const [server, old] = connected();
    expect(pm.DosDisConnectNPipe(old)).toBe(pm.ERROR_BAD_PIPE);
    pm.DosDisConnectNPipe(server);
    const client = connect(server);
    write(server, 'new');
    expect([read(old), write(old, 'a')]).toEqual(['', { error: pm.ERROR_PIPE_NOT_CONNECTED }]);
    pm.DosClose(old);
    expect([read(client), write(client, 'a')]).toEqual(['new', 1]);
  });
});

describe('a thread waits', () => {
  const FULL = 'x'.repeat(1 << 20);

  it('in DosRead until something is written', () => {
    const [server, client] = connected();
    desk.whenIdle(() => write(client, 'late'));
    expect(read(server)).toBe('late');
  });

  it('in DosRead no longer when another closes the handle', () => {
    const [server] = connected();
    desk.whenIdle(() => pm.DosClose(server));
    expect(read(server)).toEqual({ error: pm.ERROR_INVALID_HANDLE });
  });

  it('in DosWrite until a full pipe has room', () => {
    const [server, client] = connected();
    write(client, FULL);
    desk.whenIdle(() => read(server, FULL.length));
    expect([write(client, 'more'), read(server)]).toEqual([4, 'more']);
  });

  it('not in DosWrite with NP_NOWAIT', () => {
    const server = create(pm.NP_NOWAIT | 1);
    pm.DosConnectNPipe(server);
    open(NAME);
    expect([write(server, FULL), write(server, 'more')]).toEqual([FULL.length, 0]);
  });

  it('in DosResetBuffer until all has been read', () => {
    const [server, client] = connected();
    const got = [];
    write(server, 'ab');
    desk.whenIdle(...Array(3).fill(() => got.push(read(client, 1))));
    pm.DosResetBuffer(server);
    expect(got).toEqual(['a', 'b']);
  });

  it("in DosWaitNPipe for its own time or the creator's, or until the server listens", () => {
    const server = create(pm.NP_NOWAIT | 1, pm.NP_ACCESS_DUPLEX, 700);
    for (const [timeout, waited] of [
      [20, 20],
      [0, 700],
    ]) {
      const start = desk.clock.now();
      expect(pm.DosWaitNPipe(NAME, timeout)).toBe(pm.ERROR_SEM_TIMEOUT);
      expect(desk.clock.now() - start).toBe(waited);
    }
    desk.whenIdle(() => pm.DosConnectNPipe(server));
    expect([pm.DosWaitNPipe(NAME, -1), open(NAME)]).toEqual([0, server + 1]);
  });
});
