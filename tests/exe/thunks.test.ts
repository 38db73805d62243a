import { describe, expect, it } from 'vitest';
import * as os2 from '../../runtime/common/abi/constants';
import { argument, EAX } from '../support/assembler';
import { flatten, program, readPicture } from '../support/command';
import { runExecutable } from '../support/executables';

const STAYS = { flags: ['--for', '0.2', '--screenshot', 's.png'] };
const [HWND, MSG, MP1] = [0, 1, 2].map(argument);

/** A window whose procedure runs `body` for one message. */
const onMessage =
  (msg, body, alsoFor = msg) =>
  (a) => {
    a.window('Original', 'procedure').return(0);
    a.begin('procedure').unless(MSG, alsoFor, 'next').jump('body');
    a.label('next').unless(MSG, msg, 'other').label('body');
    body(a);
    a.return(0).label('other').passOn();
  };

const createChild = (a, windowClass, text, style = 0) =>
  a
    .call(
      'WinCreateWindow',
      HWND,
      windowClass,
      text,
      os2.WS_VISIBLE | style,
      10,
      10,
      200,
      100,
      HWND,
      os2.HWND_TOP,
      7,
      0,
      0,
    )
    .store('child');

describe("an executable's windows", () => {
  it('paints through a struct that PM fills in its memory', async () => {
    const { folder, dump } = await runExecutable(
      onMessage(os2.WM_PAINT, (a) => {
        a.call('WinBeginPaint', HWND, 0, a.address('rect')).store('hps');
        a.call('WinFillRect', a.valueOf('hps'), a.address('rect'), os2.CLR_RED).call(
          'WinEndPaint',
          a.valueOf('hps'),
        );
      }),
      STAYS,
    );
    const [frame] = dump.windows;
    expect(readPicture(`${folder}/s.png`).at(frame.x + 50, frame.y + 50)).toBe(0xff0000);
  });

  it('reads a bundle by its kind, and fills an array of points', async () => {
    const { reported } = await runExecutable((a) => {
      a.call('WinInitialize', 0)
        .call('WinGetPS', os2.HWND_DESKTOP)
        .store('hps')
        .store('bundle', os2.CLR_RED);
      a.call('GpiSetAttrs', a.valueOf('hps'), os2.PRIM_CHAR, os2.CBB_COLOR, 0, a.address('bundle'));
      a.call('GpiQueryColor', a.valueOf('hps')).report(EAX);
      a.call('GpiQueryTextBox', a.valueOf('hps'), 2, 'ab', 5, a.address('box')).report(
        EAX,
        a.valueOf('box', 32),
      );
    });
    expect(reported).toEqual([os2.CLR_RED, 1, 15]);
  });

  it('passes strings and buffers inside messages', async () => {
    const { reported } = await runExecutable(
      onMessage(os2.WM_CREATE, (a) => {
        createChild(a, os2.WC_LISTBOX, 0);
        a.call('WinSendMsg', a.valueOf('child'), os2.LM_INSERTITEM, os2.LIT_END, 'Gr\x81n');
        a.call(
          'WinSendMsg',
          a.valueOf('child'),
          os2.LM_QUERYITEMTEXT,
          9 << 16,
          a.address('text'),
        ).report(EAX, a.valueOf('text'));
      }),
      STAYS,
    );
    expect(reported).toEqual([4, 0x6e817247]);
  });

  it("subclasses a control, and calls PM's procedure by its address", async () => {
    const { reported } = await runExecutable(
      (a) => {
        onMessage(os2.WM_CREATE, () => {
          createChild(a, os2.WC_BUTTON, 'Tick', os2.BS_AUTOCHECKBOX);
          a.call('WinSubclassWindow', EAX, a.address('subclass')).store('old');
        })(a);
        a.begin('subclass').unless(MSG, os2.WM_BUTTON1UP, 'rest');
        a.call(a.valueOf('old'), ...[0, 1, 2, 3].map(argument));
        a.call('WinSendMsg', HWND, os2.BM_QUERYCHECK, 0, 0).report(EAX);
        a.call('WinSetWindowText', HWND, 'Reported').return(1);
        a.label('rest').passOn(a.valueOf('old'));
      },
      { script: 'click "Tick"\nwait "Reported"' },
    );
    expect(reported).toEqual([1]);
  });

  it('shows a container record that the program wrote in place', async () => {
    const { status } = await runExecutable(
      onMessage(os2.WM_CREATE, (a) => {
        createChild(a, os2.WC_CONTAINER, 0, os2.CCS_MINIRECORDCORE | os2.CCS_AUTOPOSITION);
        a.call('WinSendMsg', a.valueOf('child'), os2.CM_ALLOCRECORD, 0, 1).store('record');
        a.push('In place').bytes('8f4014'); // pszIcon
        [24, os2.CMA_END, 0, 1, os2.CMA_TOP, 1].forEach((value, i) =>
          a.store('insert', value, 4 * i),
        );
        a.call(
          'WinSendMsg',
          a.valueOf('child'),
          os2.CM_INSERTRECORD,
          a.valueOf('record'),
          a.address('insert'),
        );
      }),
      { script: 'wait "In place"' },
    );
    expect(status).toBe(0);
  });

  it("fills a port's text buffer, which a message brings with its size", async () => {
    const port = program(`window('Port', (hwnd, msg) => {
      if (msg !== pm.WM_BUTTON1DOWN) return;
      const text = pm.ref('');
      pm.WinSendMsg(clientOf('Original'), pm.LM_QUERYITEMTEXT, pm.MPFROM2SHORT(0, 4), text);
      console.log(text.value);
    }, [700, 50, 200, 100]); loop();`);
    const { lines } = await runExecutable(
      onMessage(os2.LM_QUERYITEMTEXT, (a) => a.load(argument(3)).bytes('c700 61626300')),
      { before: ['port.ts'], files: { 'port.ts': port }, script: 'click 5,5 in "Port"' },
    );
    expect(lines).toEqual(['abc']);
  });

  it("answers a port's send, and reads the port's window text", async () => {
    const port = program(`window('Port', (hwnd, msg) => {
      if (msg === pm.WM_BUTTON1DOWN) console.log(pm.WinSendMsg(clientOf('Original'), pm.WM_USER, pm.WinQueryWindow(hwnd, pm.QW_PARENT), 0));
    }, [700, 50, 200, 100]); loop();`);
    const { lines, dump } = await runExecutable(
      onMessage(os2.WM_USER, (a) => {
        a.call('WinQueryWindowText', MP1, 99, a.address('text')).bytes('50');
        a.call('WinSetWindowText', HWND, a.address('text')).call(
          'WinQueryWindow',
          HWND,
          os2.QW_PARENT,
        );
        a.call('WinSetWindowText', EAX, a.address('text')).bytes('58').return();
      }),
      { before: ['port.ts'], files: { 'port.ts': port }, script: 'click 5,5 in "Port"' },
    );
    expect(lines).toEqual(['4']);
    expect(
      flatten(dump.windows)
        .filter((each) => each.class === 'WC_FRAME')
        .map(({ text }) => text),
    ).toEqual(['Port', 'Port']);
  });
});

describe("an executable's faults", () => {
  it.each([
    ['a bad write', (a) => a.bytes('b878563412 8900'), /0x12345678[^]*EAX=12345678/],
    ['a bad instruction', (a) => a.bytes('0f0b'), /instruction/],
    ['a division by zero', (a) => a.bytes('31c9 f7f1'), /divi/],
    ['a system call of the host', (a) => a.bytes('cd80'), /EIP=/],
    ['endless recursion', (a) => a.label('again').call(a.address('again')), /ESP=/],
  ])('ends it alone for %s, with module, address and registers', async (_name, write, words) => {
    const { program: crashed, dump } = await runExecutable(write, {
      before: ['clock'],
      flags: ['--for', '0.5'],
    });
    expect(crashed.error).toMatch(/^At 0x100\w\w in TEST.EXE, object 1/);
    expect(crashed.error).toMatch(words);
    expect(dump.programs[0].state).toBe('running');
  });

  it('ends it when its window procedure sends to itself for ever', async () => {
    const { program: crashed } = await runExecutable(
      onMessage(
        os2.WM_QUERYWINDOWPARAMS,
        (a) => a.call('WinQueryWindowTextLength', HWND),
        os2.WM_CREATE,
      ),
    );
    expect(crashed.error).toMatch(/more than \d+ deep/);
  });

  it('lets an exception handler commit the page and go on', async () => {
    const { reported, status } = await runExecutable((a) => {
      a.call('DosAllocMem', a.address('block'), 4096, os2.PAG_READ | os2.PAG_WRITE);
      a.store('registration', a.address('handler'), 4).call(
        'DosSetExceptionHandler',
        a.address('registration'),
      );
      a.load(a.valueOf('block')).bytes('c70009000000 8b00').report(EAX).return(0);
      a.begin('handler').load(argument(0)).bytes('8b00').report(EAX);
      a.call('DosSetMem', a.valueOf('block'), 4096, os2.PAG_COMMIT | os2.PAG_DEFAULT).return(-1);
    });
    expect([status, reported]).toEqual([0, [0xc0000005, 9]]);
  });
});
