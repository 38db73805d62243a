import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { Rows } from '../../runtime/program/controls/mle/rows';
import { answer, notices, send } from '../support/controls';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();
let client, mle;
beforeEach(() => void ({ client } = desk.frame()));

function open(text = '', style = 0) {
  mle = desk.child(client, pm.WC_MLE, { text, style, at: [0, 0, 160, 100] });
  pm.WinSetFocus(pm.HWND_DESKTOP, mle);
}

const text = () => desk.textOf(mle);
const selection = () =>
  [pm.MLFQS_MINSEL, pm.MLFQS_MAXSEL].map((which) => send(mle, pm.MLM_QUERYSEL, which));

describe('editing', () => {
  it('counts a line end as one, and gives it out as the format says', () => {
    open();
    desk.type('a\n\tb');
    expect([text(), send(mle, pm.MLM_QUERYTEXTLENGTH), send(mle, pm.MLM_QUERYCHANGED)]).toEqual([
      'a\r\n\tb',
      4,
      true,
    ]);
    send(mle, pm.MLM_FORMAT, pm.MLFIE_NOTRANS);
    expect(text()).toBe('a\n\tb');
  });

  it('keeps its column across a short line', () => {
    open('nnnn\nn\nnnnn');
    desk.press('End', 'Down', 'Shift+Down');
    expect(selection()).toEqual([6, 11]);
  });

  it('undoes what was typed in one go, and undoes the undoing', () => {
    open('old');
    desk.type('new ');
    desk.press('Alt+Backspace');
    expect(text()).toBe('old');
    send(mle, pm.MLM_UNDO);
    expect(text()).toBe('new old');
  });

  it('cuts a word that is double-clicked, and pastes it', () => {
    open('one two');
    desk.doubleClick(mle, [10, 92]);
    desk.press('Shift+Delete', 'End', 'Shift+Insert');
    expect(text()).toBe(' twoone');
  });

  it('takes no keys while it is read-only', () => {
    open('fixed', pm.MLS_READONLY);
    desk.press('x', 'Delete', 'Enter');
    expect(text()).toBe('fixed');
  });

  it('wraps at words, and again when it is sized', () => {
    open('word '.repeat(20), pm.MLS_WORDWRAP);
    expect(send(mle, pm.MLM_QUERYLINECOUNT)).toBeGreaterThan(3);
    expect(send(mle, pm.MLM_CHARFROMLINE, 1) % 5).toBe(0);
    pm.WinSetWindowPos(mle, 0, 0, 0, 2000, 100, pm.SWP_SIZE);
    expect(send(mle, pm.MLM_QUERYLINECOUNT)).toBe(1);
  });
});

describe('limits', () => {
  it('asks its owner for room past the text limit', () => {
    open('ab');
    send(mle, pm.MLM_SETTEXTLIMIT, 2);
    expect(notices(desk, client, 'MLN_', () => desk.type('x'))).toEqual(['MLN_TEXTOVERFLOW']);
    answer(
      desk,
      client,
      pm.MLN_TEXTOVERFLOW,
      (excess) => !send(mle, pm.MLM_SETTEXTLIMIT, 2 + excess),
    );
    desk.type('y');
    expect(text()).toBe('yab');
  });

  it('keeps the text within a format rectangle with limits', () => {
    open('a');
    const limit = (x, y) =>
      send(
        mle,
        pm.MLM_SETFORMATRECT,
        new pm.POINTL({ x, y }),
        pm.MLFFMTRECT_LIMITHORZ | pm.MLFFMTRECT_LIMITVERT,
      );
    expect([limit(2, 2), limit(12, 20)]).toEqual([false, true]);
    expect(notices(desk, client, 'MLN_', () => desk.type('W\n'))).toEqual([
      'MLN_PIXHORZOVERFLOW',
      'MLN_PIXVERTOVERFLOW',
    ]);
    expect(text()).toBe('a');
  });
});

describe('import and export', () => {
  it('imports bytes in pieces, with a line end split between two', () => {
    open();
    const [buffer, at] = [new Uint8Array(8), pm.ref(0)];
    send(mle, pm.MLM_SETIMPORTEXPORT, buffer, 8);
    for (const piece of ['one\r', '\ntwo']) {
      buffer.set(Buffer.from(piece));
      send(mle, pm.MLM_IMPORT, at, 4);
    }
    expect([text(), at.value]).toEqual(['one\r\ntwo', 7]);
  });

  it('exports in pieces no larger than the buffer', () => {
    open('one\ntwo');
    const [buffer, at, left] = [
      pm.ref(''),
      pm.ref(0),
      pm.ref(send(mle, pm.MLM_QUERYFORMATTEXTLENGTH, 0, -1)),
    ];
    send(mle, pm.MLM_SETIMPORTEXPORT, buffer, 4);
    const pieces = [];
    while (send(mle, pm.MLM_EXPORT, at, left)) pieces.push(buffer.value);
    expect([pieces, left.value]).toEqual([['one', '\r\ntw', 'o'], 0]);
  });
});

describe('MLM_SEARCH', () => {
  const search = (flags, fields) =>
    send(mle, pm.MLM_SEARCH, flags, new pm.MLE_SEARCHDATA({ iptStop: -1, ...fields }));

  it('selects a match, and goes round if the stop is not after the start', () => {
    open('a.b A.B');
    expect([
      search(pm.MLFSEARCH_SELECTMATCH, { pchFind: 'a.b', iptStart: 1 }),
      selection(),
    ]).toEqual([true, [4, 7]]);
    expect(search(pm.MLFSEARCH_CASESENSITIVE, { pchFind: 'a.b', iptStart: 1 })).toBe(false);
    expect(search(pm.MLFSEARCH_CASESENSITIVE, { pchFind: 'a.b', iptStart: 1, iptStop: 1 })).toBe(
      true,
    );
  });

  it('changes all without moving the cursor', () => {
    open('x-x-x');
    send(mle, pm.MLM_SETSEL, 0, 1);
    search(pm.MLFSEARCH_CHANGEALL, { pchFind: '-', pchReplace: '$&' });
    expect([text(), selection()]).toEqual(['x$&x$&x', [1, 1]]);
  });
});

it('has after any edits the rows that breaking the whole text gives', () => {
  const WIDTH = 6;
  function breakAt(line) {
    const over = [...line].findIndex((character, i) => i >= WIDTH && character !== ' ');
    return over < 0 ? line.length : line.lastIndexOf(' ', over) + 1 || over;
  }
  function rowsOf(whole) {
    return whole.split('\n').flatMap((line, index, lines) => {
      const rows = [];
      let rest = line;
      for (; breakAt(rest) < rest.length; rest = rest.slice(breakAt(rest)))
        rows.push(rest.slice(0, breakAt(rest)));
      return [...rows, index < lines.length - 1 ? `${rest}\n` : rest];
    });
  }
  const piece = fc.string({ unit: fc.constantFrom(...'aaaabb  \n'), maxLength: 24, size: 'max' });
  const check = (edits) => {
    const rows = new Rows(breakAt);
    let whole = '';
    for (const [place, count, inserted] of edits) {
      const from = place % (whole.length + 1);
      const to = Math.min(from + count, whole.length);
      expect(rows.slice(from, to)).toBe(whole.slice(from, to));
      rows.replace(from, to, inserted);
      whole = whole.slice(0, from) + inserted + whole.slice(to);
      expect([rows.rows, rows.length]).toEqual([rowsOf(whole), whole.length]);
    }
  };
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(), fc.nat(12), piece), { maxLength: 30, size: 'max' }),
      check,
    ),
    { seed: 4, numRuns: 500 },
  );
});
