import { describe, expect, it } from 'vitest';
import * as os2 from '../../runtime/common/abi/constants';
import { argument, EAX } from '../support/assembler';
import { runExecutable } from '../support/executables';
import {
  awaitEvent,
  DIALOG,
  events,
  FOR_EVER,
  loadDialog,
  objectWindow,
  openQueue,
  post,
  startThread,
  withinCreate,
} from '../support/threads';

/** Loads the thread's id, through FS. */
const OWN_TID = '64a10c000000 8b00';

describe("an executable's threads", () => {
  it('wait for each other on semaphores', async () => {
    const { reported } = await runExecutable((a) => {
      a.call('DosCreateEventSem', 0, a.address('go'), 0, 0);
      startThread(a, 'second', 2)
        .call('DosSleep', 20)
        .report(1)
        .call('DosPostEventSem', a.valueOf('go'));
      a.call('DosWaitThread', a.address('tid'), os2.DCWW_WAIT).report(3).return(0);
      a.begin('second').call('DosWaitEventSem', a.valueOf('go'), FOR_EVER).report(argument(0));
    });
    expect(reported).toEqual([1, 2, 3]);
  });

  it('take turns with one that never waits', async () => {
    const { status } = await runExecutable((a) => {
      startThread(a, 'second').label('spin').unless(a.valueOf('flag'), 5, 'spin').return();
      a.begin('second').call('DosSleep', 10).store('flag', 5).label('stay').jump('stay');
    });
    expect(status).toBe(5);
  });

  it('each have a queue, and send to one another', async () => {
    const { reported } = await runExecutable((a) => {
      startThread(a, 'second').window('First', 'procedure').return(0);
      a.begin('second').call('WinInitialize', 0).call('WinCreateMsgQueue', EAX, 0);
      a.label('wait').call('DosSleep', 5).unless(a.valueOf('client'), 0, 'send').jump('wait');
      a.label('send').call('WinSendMsg', a.valueOf('client'), os2.WM_USER, 41, 0).report(EAX);
      a.call('WinPostMsg', a.valueOf('client'), os2.WM_QUIT, 0, 0).return();
      a.begin('procedure')
        .unless(argument(1), os2.WM_USER, 'other')
        .load(argument(2))
        .bytes('40')
        .return();
      a.label('other').passOn();
    });
    expect(reported).toEqual([42]);
  });

  it('run the exit list in its order', async () => {
    const { reported, status } = await runExecutable((a) => {
      a.call('DosExitList', 0x2001, a.address('late'))
        .call('DosExitList', 0x1001, a.address('early'))
        .call('DosExit', 1, 3);
      a.begin('late').report(2).call('DosExitList', os2.EXLST_EXIT, 0);
      a.begin('early').report(1).call('DosExitList', os2.EXLST_EXIT, 0);
    });
    expect([status, reported]).toEqual([3, [1, 2]]);
  });

  it('run what is sent to their windows themselves, once they look at their queues', async () => {
    const { reported } = await runExecutable((a) => {
      events(a, 'sending');
      objectWindow(openQueue(a), 'target', 'procedure');
      startThread(a, 'second');
      awaitEvent(a, 'sending').call('DosSleep', 50).report(100);
      return a
        .call('WinGetMsg', 0, a.address('qmsg'), 0, 0, 0)
        .return(0)
        .begin('procedure')
        .unless(argument(1), os2.WM_USER, 'other')
        .bytes(OWN_TID)
        .report(EAX)
        .call('WinInSendMsg', 0)
        .report(EAX)
        .return(7)
        .label('other')
        .passOn()
        .begin('second')
        .call('WinCreateMsgQueue', 0, 0)
        .call('DosPostEventSem', a.valueOf('sending'))
        .call('WinSendMsg', a.valueOf('target'), os2.WM_USER, 0, 0)
        .report(EAX)
        .call('WinPostMsg', a.valueOf('target'), os2.WM_QUIT, 0, 0);
    });
    expect(reported).toEqual([100, 1, 1, 7]);
  });

  it('answer each other in the middle of their own sends', async () => {
    const { status } = await runExecutable((a) => {
      events(a, 'ready');
      objectWindow(openQueue(a), 'one', 'procedure');
      awaitEvent(startThread(a, 'second'), 'ready');
      a.call('WinSendMsg', a.valueOf('two'), os2.WM_USER, 20, a.valueOf('one')).return();
      post(objectWindow(openQueue(a.begin('second')), 'two', 'procedure'), 'ready');
      a.call('WinGetMsg', 0, a.address('qmsg'), 0, 0, 0).return();
      // Sends one less back to the sender, and adds one to the answer.
      a.begin('procedure').unless(argument(1), os2.WM_USER, 'other');
      a.unless(argument(2), 0, 'again').return(0).label('again').load(argument(2)).bytes('48');
      a.call('WinSendMsg', argument(3), os2.WM_USER, EAX, argument(0)).bytes('40').return();
      a.label('other').passOn();
    });
    expect(status).toBe(20);
  });

  it('draw on one presentation space', async () => {
    const { reported } = await runExecutable((a) => {
      openQueue(a).call('WinGetScreenPS', os2.HWND_DESKTOP).store('hps');
      startThread(a, 'second').call('DosWaitThread', a.address('tid'), os2.DCWW_WAIT);
      a.call('GpiQueryColor', a.valueOf('hps')).report(EAX).return(0);
      a.begin('second').call('GpiSetColor', a.valueOf('hps'), os2.CLR_RED);
    });
    expect(reported).toEqual([os2.CLR_RED]);
  });

  it('can be killed in a dialog, and then free their mutexes and windows', async () => {
    const { reported } = await runExecutable(
      (a) => {
        events(a, 'ready').call('DosCreateMutexSem', 0, a.address('mutex'), 0, 0);
        awaitEvent(startThread(a, 'second'), 'ready').call('DosSleep', 20);
        a.call('DosKillThread', a.valueOf('tid')).report(EAX);
        a.call('DosRequestMutexSem', a.valueOf('mutex'), FOR_EVER).report(EAX);
        a.call('WinIsWindow', 0, a.valueOf('dialog')).report(EAX).return(0);
        openQueue(a.begin('second')).call('DosRequestMutexSem', a.valueOf('mutex'), FOR_EVER);
        post(loadDialog(a, 'dialog'), 'ready')
          .call('WinProcessDlg', a.valueOf('dialog'))
          .report(99);
      },
      { resources: [DIALOG] },
    );
    expect(reported).toEqual([0, 0, 0]);
  });

  it('stand still while one is in a critical section, even if that one sends to them', async () => {
    const { reported } = await runExecutable((a) => {
      objectWindow(openQueue(a), 'target', 'procedure');
      startThread(a, 'second')
        .label('work')
        .store('has run', 1)
        .unless(a.valueOf('done'), 1, 'work')
        .return(0);
      openQueue(a.begin('second')).call('DosEnterCritSec').store('has run', 0).call('DosSleep', 30);
      a.call('WinSendMsg', a.valueOf('target'), os2.WM_USER, 0, 0).report(
        EAX,
        a.valueOf('has run'),
      );
      a.call('DosExitCritSec').label('wait').unless(a.valueOf('has run'), 1, 'wait');
      a.call('DosExitCritSec').report(EAX).store('done', 1).return();
      a.begin('procedure')
        .unless(argument(1), os2.WM_USER, 'other')
        .return(7)
        .label('other')
        .passOn();
    });
    expect(reported).toEqual([7, 0, os2.ERROR_CRITSEC_UNDERFLOW]);
  });

  it('end the program with a crash that names the thread', async () => {
    const { program } = await runExecutable((a) => {
      startThread(a, 'second').call('DosSleep', FOR_EVER).return(0);
      withinCreate(openQueue(a.begin('second')), () => a.bytes('a100000000'));
    });
    expect(program.error).toMatch(/thread 2: cannot read memory at 0x00000000/);
  });
});
