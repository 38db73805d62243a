import * as os2 from '../../../common/abi/constants';
import { LONG, MRFROM2SHORT, SHORT1FROMMP, ULONG } from '../../../common/abi/macros';
import { fail } from '../../../common/abi/pm-error';
import { FATTRS, type MLE_SEARCHDATA, type POINTL } from '../../../common/abi/structs';
import type { MPARAM, Ref } from '../../../common/abi/types';
import { decodeText, encodeText } from '../../../common/base/codepage';
import { fillBuffer, pointee, textIn, writeLater } from '../../core/convert';
import { thread } from '../../core/program';
import { defaultColor, nearestIndex } from '../../gpi/core/colors';
import { fontFor } from '../../gpi/fonts/logical-fonts';
import { WinSetPresParam } from '../../win/painting/presentation';
import { copyText, pastedText } from '../../win/system/clipboard';
import type { Handler, Handlers } from '../core/control';
import { selectionOf } from '../core/editing';
import { type MultiLine, withLineFeeds } from './model';

const inFormat = ({ format }: MultiLine, text: string) =>
  format === os2.MLFIE_NOTRANS ? text : text.replaceAll('\n', '\r\n');
const offsetIn = (mle: MultiLine, mp: MPARAM) =>
  LONG(mp) < 0 ? mle.cursor : Math.min(LONG(mp), mle.length);

export const formattedText = (mle: MultiLine, from = 0, to = mle.length): string =>
  inFormat(mle, mle.slice(from, to));

/** Replaces the selection on behalf of a message, and returns how many characters that took away or added. */
function replaceSelection(mle: MultiLine, operation: number, text: string): number {
  const [from, to] = selectionOf(mle);
  mle.operation = operation;
  try {
    return mle.change(from, to, text) ? text.length || to - from : 0;
  } finally {
    mle.operation = os2.WM_CHAR;
  }
}

function copy(mle: MultiLine): number {
  const text = mle.slice(...selectionOf(mle));
  if (text && !copyText(text.replaceAll('\n', '\r\n')))
    mle.notify(os2.MLN_CLPBDFAIL, os2.MLFCLPBD_ERROR);
  return text.length;
}

const undoState = ({ undo }: MultiLine) => (undo ? MRFROM2SHORT(undo.operation, !undo.isRedo) : 0);

/** The buffer is bytes in the queue's code page, or for a port also a string or a ref to one. */
const importText: Handler<MultiLine> = (mle, mp1, mp2) => {
  const { transfer } = mle;
  const { buffer } = transfer;
  const count = Math.min(ULONG(mp2), transfer.size);
  const raw =
    buffer instanceof Uint8Array
      ? decodeText(buffer.subarray(0, count), thread.codepage)
      : textIn(buffer).slice(0, count);
  const text = withLineFeeds(transfer.endedInReturn ? raw.replace(/^\n/, '') : raw).replaceAll(
    '\x1a',
    '',
  );
  const place = pointee<Ref<number>>(mp1);
  const at = offsetIn(mle, place.value);
  transfer.endedInReturn = raw.endsWith('\r');
  if (!mle.hasRoom(text.length)) return 0;
  mle.replace(at, at, text);
  place.value = at + text.length;
  mle.notify(os2.MLN_CHANGE);
  return raw.length;
};

/** Both the place and the count, which is in the buffer's format, move on by what was copied. */
const exportText: Handler<MultiLine> = (mle, mp1, mp2) => {
  const { buffer, size } = mle.transfer;
  const [place, left] = [pointee<Ref<number>>(mp1), pointee<Ref<number>>(mp2)];
  const room = Math.min(size, left.value, buffer instanceof Uint8Array ? buffer.length : Infinity);
  const from = offsetIn(mle, place.value);
  const text = formattedText(mle, from, Math.min(from + room, mle.length))
    .slice(0, room)
    .replace(/\r$/, '');
  if (buffer instanceof Uint8Array)
    writeLater(buffer, encodeText(text, thread.codepage).subarray(0, room));
  else pointee<Ref<string>>(buffer).value = text;
  place.value = from + withLineFeeds(text).length;
  left.value -= text.length;
  return text.length;
};

/** Goes round past the end. A stop equal to the start means all the way round. */
const search: Handler<MultiLine> = (mle, mp1, mp2) => {
  const [flags, data] = [ULONG(mp1), pointee<MLE_SEARCHDATA>(mp2)];
  const given = (text: string | null, count: number) =>
    withLineFeeds(textIn(text).slice(0, count > 0 ? count : undefined));
  const wanted = given(data.pchFind, data.cchFind);
  const pattern = new RegExp(
    wanted.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'),
    flags & os2.MLFSEARCH_CASESENSITIVE ? 'g' : 'gi',
  );
  const [start, stop] = [
    offsetIn(mle, data.iptStart),
    data.iptStop < 0 ? mle.length : Math.min(data.iptStop, mle.length),
  ];
  const stretches =
    start < stop
      ? [[start, stop]]
      : [
          [start, mle.length],
          [0, Math.min(stop + wanted.length - 1, mle.length)],
        ];
  const found = wanted
    ? stretches
        .map(([from, to]) => ({ from, to, at: mle.slice(from, to).search(pattern) }))
        .filter(({ at }) => at >= 0)
    : [];
  if (!found.length) return false;
  if (flags & os2.MLFSEARCH_CHANGEALL) {
    const { cursor } = mle;
    const replacement = given(data.pchReplace, data.cchReplace);
    // The later stretch comes first, so changing it does not move the other.
    for (const { from, to } of found)
      mle.change(
        from,
        to,
        mle.slice(from, to).replace(pattern, () => replacement),
      );
    mle.select(cursor, cursor);
    data.iptStart = Math.min(stop, mle.length);
    return true;
  }
  const at = found[0].from + found[0].at;
  Object.assign(data, { iptStart: at, cchFound: wanted.length });
  if (flags & os2.MLFSEARCH_SELECTMATCH) mle.select(at, at + wanted.length);
  return true;
};

function setFont(mle: MultiLine, given: FATTRS | null): true {
  mle.ownFont = given?.szFacename
    ? { font: fontFor(given), attributes: new FATTRS({ ...given }) }
    : undefined;
  mle.arrange();
  return true;
}

/** Colours are indexes, or with MLE_RGB values. Setting one returns the old. */
function colorMessages(
  set: number,
  query: number,
  id: number,
  current: (mle: MultiLine) => number,
): Handlers<MultiLine> {
  const read = (mle: MultiLine, kind: MPARAM) =>
    ULONG(kind) === os2.MLE_RGB
      ? current(mle)
      : nearestIndex(
          Array.from({ length: 16 }, (_, i) => defaultColor(i) ?? 0),
          current(mle),
        );
  return {
    [query]: (mle, mp1) => read(mle, mp1),
    [set](mle, mp1, mp2) {
      const old = read(mle, mp2);
      WinSetPresParam(
        mle.hwnd,
        id,
        0,
        ULONG(mp2) === os2.MLE_RGB ? LONG(mp1) : (defaultColor(LONG(mp1)) ?? 0),
      );
      return old;
    },
  };
}

function setRefreshing(mle: MultiLine, isRefreshing: boolean): true {
  mle.isRefreshing = isRefreshing;
  mle.redraw();
  return true;
}

function restOfRow(mle: MultiLine, mp: MPARAM): string {
  const at = offsetIn(mle, mp);
  const row = mle.text.rowAt(at);
  return mle.text.rows[row].slice(at - mle.text.startOf(row));
}

export const mleMessages: Handlers<MultiLine> = {
  [os2.MLM_SETTEXTLIMIT](mle, mp1) {
    if (LONG(mp1) >= 0 && LONG(mp1) < mle.length) return mle.length - LONG(mp1);
    mle.limit = LONG(mp1);
  },
  [os2.MLM_QUERYTEXTLIMIT]: (mle) => mle.limit,
  [os2.MLM_SETFORMATRECT](mle, mp1, mp2) {
    const [old, flags] = [mle.formatRect, ULONG(mp2)];
    const { x = 0, y = 0 } =
      mp1 && !(flags & os2.MLFFMTRECT_MATCHWINDOW) ? pointee<POINTL>(mp1) : {};
    mle.formatRect = { x: Math.max(x, 0), y: Math.max(y, 0), flags };
    mle.arrange();
    const { overflow } = mle;
    if (!overflow.x && !overflow.y) return true;
    if (mp1) Object.assign(pointee<POINTL>(mp1), overflow);
    mle.formatRect = old;
    mle.arrange();
    return false;
  },
  [os2.MLM_QUERYFORMATRECT](mle, mp1, mp2) {
    if (mp1) Object.assign(pointee<POINTL>(mp1), mle.formatSize);
    if (mp2) pointee<Ref<number>>(mp2).value = mle.formatRect.flags;
  },
  [os2.MLM_SETWRAP](mle, mp1) {
    mle.setStyle(os2.MLS_WORDWRAP, SHORT1FROMMP(mp1) !== 0);
    mle.arrange();
    return true;
  },
  [os2.MLM_QUERYWRAP]: (mle) => mle.has(os2.MLS_WORDWRAP),
  [os2.MLM_SETTABSTOP](mle, mp1) {
    if (LONG(mp1) <= 0) fail(os2.PMERR_PARAMETER_OUT_OF_RANGE, -1);
    mle.tabStop = LONG(mp1);
    mle.arrange(true);
    return mle.tabStop;
  },
  [os2.MLM_QUERYTABSTOP]: (mle) => mle.tabStop,
  [os2.MLM_SETREADONLY](mle, mp1) {
    const { isReadOnly } = mle;
    mle.setStyle(os2.MLS_READONLY, SHORT1FROMMP(mp1) !== 0);
    return isReadOnly;
  },
  [os2.MLM_QUERYREADONLY]: (mle) => mle.isReadOnly,
  [os2.MLM_QUERYCHANGED]: (mle) => mle.isChanged,
  [os2.MLM_SETCHANGED](mle, mp1) {
    const { isChanged } = mle;
    mle.isChanged = SHORT1FROMMP(mp1) !== 0;
    return isChanged;
  },
  [os2.MLM_QUERYLINECOUNT]: (mle) => mle.text.rows.length,
  [os2.MLM_CHARFROMLINE]: ({ text, cursor }, mp1) =>
    text.startOf(LONG(mp1) < 0 ? text.rowAt(cursor) : Math.min(LONG(mp1), text.rows.length - 1)),
  [os2.MLM_LINEFROMCHAR]: (mle, mp1) => mle.text.rowAt(offsetIn(mle, mp1)),
  [os2.MLM_QUERYLINELENGTH]: (mle, mp1) => restOfRow(mle, mp1).length,
  [os2.MLM_QUERYFORMATLINELENGTH]: (mle, mp1) => inFormat(mle, restOfRow(mle, mp1)).length,
  [os2.MLM_QUERYTEXTLENGTH]: (mle) => mle.length,
  [os2.MLM_QUERYFORMATTEXTLENGTH]: (mle, mp1, mp2) =>
    formattedText(mle, offsetIn(mle, mp1), Math.min(offsetIn(mle, mp1) + ULONG(mp2), mle.length))
      .length,
  [os2.MLM_FORMAT]: (mle, mp1) => (mle.format = SHORT1FROMMP(mp1)),
  [os2.MLM_SETIMPORTEXPORT](mle, buffer, size) {
    Object.assign(mle.transfer, { buffer, size: ULONG(size) });
    return true;
  },
  [os2.MLM_QUERYIMPORTEXPORT]({ transfer }, mp1, mp2) {
    pointee<Ref<MPARAM>>(mp1).value = transfer.buffer;
    return (pointee<Ref<number>>(mp2).value = transfer.size);
  },
  [os2.MLM_IMPORT]: importText,
  [os2.MLM_EXPORT]: exportText,
  [os2.MLM_DELETE](mle, mp1, mp2) {
    const from = offsetIn(mle, mp1);
    const to = Math.min(from + ULONG(mp2), mle.length);
    mle.replace(from, to, '');
    mle.notify(os2.MLN_CHANGE);
    return to - from;
  },
  [os2.MLM_INSERT]: (mle, mp1, _mp2, msg) =>
    replaceSelection(mle, msg, withLineFeeds(textIn(mp1))) && textIn(mp1).length,
  [os2.MLM_SETSEL](mle, mp1, mp2) {
    mle.select(LONG(mp1) < 0 ? mle.anchor : LONG(mp1), offsetIn(mle, mp2));
    return true;
  },
  [os2.MLM_QUERYSEL]: (mle, mp1) =>
    [MRFROM2SHORT(...selectionOf(mle)), ...selectionOf(mle), mle.anchor, mle.cursor][
      SHORT1FROMMP(mp1)
    ],
  [os2.MLM_QUERYSELTEXT]: (mle, mp1) =>
    fillBuffer(pointee(mp1), Infinity, formattedText(mle, ...selectionOf(mle))),
  [os2.MLM_QUERYUNDO]: undoState,
  [os2.MLM_RESETUNDO](mle) {
    const state = undoState(mle);
    mle.undo = undefined;
    return state;
  },
  // Undoing twice does it again.
  [os2.MLM_UNDO](mle) {
    const { undo } = mle;
    mle.undo = undefined;
    if (!undo || !mle.change(undo.from, undo.to, undo.text)) return false;
    Object.assign(mle.undo ?? {}, { operation: undo.operation, isRedo: !undo.isRedo });
    return true;
  },
  [os2.MLM_SETFONT]: (mle, mp1) => setFont(mle, mp1 ? pointee<FATTRS>(mp1) : null),
  [os2.MLM_QUERYFONT](mle, mp1) {
    Object.assign(
      pointee<FATTRS>(mp1),
      mle.ownFont?.attributes ??
        new FATTRS({ szFacename: mle.font.name, lMaxBaselineExt: mle.font.height }),
    );
    return !mle.ownFont;
  },
  ...colorMessages(
    os2.MLM_SETTEXTCOLOR,
    os2.MLM_QUERYTEXTCOLOR,
    os2.PP_FOREGROUNDCOLOR,
    (mle) => mle.textColor,
  ),
  ...colorMessages(
    os2.MLM_SETBACKCOLOR,
    os2.MLM_QUERYBACKCOLOR,
    os2.PP_BACKGROUNDCOLOR,
    (mle) => mle.fieldColor,
  ),
  [os2.MLM_QUERYFIRSTCHAR]: ({ text, vertical }) =>
    text.startOf(Math.min(vertical.position, text.rows.length - 1)),
  [os2.MLM_SETFIRSTCHAR](mle, mp1) {
    mle.scroll(mle.vertical, (axis) => axis.scrollTo(mle.text.rowAt(offsetIn(mle, mp1))));
    return true;
  },
  [os2.MLM_COPY]: copy,
  [os2.MLM_CUT]: (mle, _mp1, _mp2, msg) =>
    !mle.isReadOnly && copy(mle) && replaceSelection(mle, msg, ''),
  [os2.MLM_CLEAR]: (mle, _mp1, _mp2, msg) => replaceSelection(mle, msg, ''),
  [os2.MLM_PASTE](mle, _mp1, _mp2, msg) {
    const text = mle.isReadOnly ? '' : withLineFeeds(pastedText());
    return text.length && replaceSelection(mle, msg, text);
  },
  [os2.MLM_ENABLEREFRESH]: (mle) => setRefreshing(mle, true),
  [os2.MLM_DISABLEREFRESH]: (mle) => setRefreshing(mle, false),
  [os2.MLM_SEARCH]: search,
};
