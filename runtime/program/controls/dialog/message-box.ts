import * as os2 from '../../../common/abi/constants';
import { SHORT1FROMMP } from '../../../common/abi/macros';
import { fail } from '../../../common/abi/pm-error';
import { FRAMECDATA, PARAM } from '../../../common/abi/structs';
import type { HWND, Nullable, PFNWP } from '../../../common/abi/types';
import { centered, offset, type Rect, rectAt, widthOf } from '../../../common/raster/rect';
import { DESKTOP } from '../../../common/state/window-table';
import { rectOf, toRectl } from '../../core/convert';
import { shared, table } from '../../core/program';
import { requireWindow, resolve } from '../../core/window';
import { type Font, fontNamed, FRAME_FONT, SYSTEM_FONT } from '../../gpi/fonts/font';
import { ICON_SIZE } from '../../win/images/pointers';
import { wrapLines } from '../../win/painting/draw-text';
import { moveWindow } from '../../win/placement/position';
import { WinAlarm } from '../../win/system/values';
import { createWindow, destroyWindow } from '../../win/windows/create';
import { Control, modelOf } from '../core/control';
import { WinCalcFrameRect } from '../frame/calls';
import { runDialog, WinDefDlgProc, WinDismissDlg } from './dialogs';
import { becomeDialog, dialogOwner, initializeDialog, keptOnScreen } from './template';

const OK = os2.MBID_OK;
const CANCEL = os2.MBID_CANCEL;
const RETRY = os2.MBID_RETRY;
const YES = os2.MBID_YES;
const NO = os2.MBID_NO;
const ENTER = os2.MBID_ENTER;

/** By the MB_ style's low bits. */
const BUTTONS = [
  [OK],
  [OK, CANCEL],
  [RETRY, CANCEL],
  [os2.MBID_ABORT, RETRY, os2.MBID_IGNORE],
  [YES, NO],
  [YES, NO, CANCEL],
  [CANCEL],
  [ENTER],
  [ENTER, CANCEL],
];

const LABELS: Record<number, string> = {
  [OK]: 'OK',
  [CANCEL]: 'Cancel',
  [os2.MBID_ABORT]: '~Abort',
  [RETRY]: '~Retry',
  [os2.MBID_IGNORE]: '~Ignore',
  [YES]: '~Yes',
  [NO]: '~No',
  [ENTER]: 'Enter',
  [os2.MBID_HELP]: 'Help',
};

const ICONS: Record<number, number | undefined> = {
  [os2.MB_QUERY]: os2.SPTR_ICONQUESTION,
  [os2.MB_WARNING]: os2.SPTR_ICONWARNING,
  [os2.MB_INFORMATION]: os2.SPTR_ICONINFORMATION,
  [os2.MB_ERROR]: os2.SPTR_ICONERROR,
};

const MARGIN = 14;
const BUTTON = { width: 76, height: 28, gap: 8 };
/** In characters of average width. */
const MIN_COLUMNS = 40;
const TEXT_WIDTH = 400;
const MAX_TEXT = 4096;
/** For the title bar's buttons and padding. */
const TITLE_PADDING = 64;
const ID_STATIC = 0xffff;

/** Wraps at blanks, and splits a word that is wider than the box. */
function linesOf(font: Font, text: string, width: number): string[] {
  return wrapLines(font, text, os2.DT_WORDBREAK, width).flatMap((line) => {
    const pieces = [''];
    for (const character of line.trimEnd()) {
      if (font.width(pieces[pieces.length - 1] + character) > width) pieces.push('');
      pieces[pieces.length - 1] += character;
    }
    return pieces;
  });
}

/** Where everything goes inside the frame. The box is at most two thirds as high as the screen. */
function layOutBox(text: string, caption: string, hasIcon: boolean, buttons: number) {
  const font = fontNamed(SYSTEM_FONT);
  const screen = table.extent(DESKTOP);
  const left = MARGIN + (hasIcon ? ICON_SIZE + MARGIN : 0);
  const bottom = 2 * MARGIN + BUTTON.height;
  const room = (2 * screen.top) / 3 - bottom - 3 * MARGIN;
  const lines = linesOf(font, text, TEXT_WIDTH).slice(0, Math.max(room / font.height, 2));
  const row = buttons * (BUTTON.width + BUTTON.gap) - BUTTON.gap;
  const width = Math.max(
    left + Math.max(0, ...lines.map((line) => font.width(line))) + MARGIN,
    row + 2 * MARGIN,
    MIN_COLUMNS * font.averageWidth,
    Math.min(fontNamed(FRAME_FONT).width(caption) + TITLE_PADDING, screen.right - 2 * MARGIN),
  );
  const textHeight = lines.length * font.height;
  const body = rectAt(left, bottom, width - left, Math.max(textHeight, ICON_SIZE));
  return {
    lines,
    inside: centered(screen, width, body.top + MARGIN),
    icon: rectAt(MARGIN, body.top - ICON_SIZE, ICON_SIZE, ICON_SIZE),
    text: centered(body, widthOf(body), textHeight),
    button: (index: number) =>
      rectAt(
        ((width - row) >> 1) + index * (BUTTON.width + BUTTON.gap),
        MARGIN - 4,
        BUTTON.width,
        BUTTON.height,
      ),
  };
}

/** Esc and Close mean Cancel, or the only answer that there is. Otherwise they mean nothing. */
function procedureFor(answers: number[]): PFNWP {
  return (hwnd, msg, mp1, mp2) => {
    if (msg !== os2.WM_COMMAND && msg !== os2.WM_CLOSE) return WinDefDlgProc(hwnd, msg, mp1, mp2);
    const given = msg === os2.WM_CLOSE ? CANCEL : SHORT1FROMMP(mp1);
    const answer = answers.length === 1 ? answers[0] : given;
    return answers.includes(answer) && WinDismissDlg(hwnd, answer);
  };
}

function createBox(owner: HWND, id: number, caption: string, style: number, inside: Rect): HWND {
  const flCreateFlags =
    os2.FCF_TITLEBAR |
    os2.FCF_DLGBORDER |
    (style & os2.MB_MOVEABLE ? os2.FCF_SYSMENU : 0) |
    (style & os2.MB_SYSTEMMODAL ? os2.FCF_SYSMODAL : 0);
  const hwnd = createWindow({
    parent: DESKTOP,
    owner: dialogOwner(DESKTOP, owner),
    windowClass: os2.WC_FRAME,
    id,
    text: caption,
    controlData: new FRAMECDATA({ flCreateFlags }),
    // The box does not take its owner's font and colours.
    params: [
      new PARAM({ id: os2.PP_FONTNAMESIZE, ab: SYSTEM_FONT }),
      new PARAM({ id: os2.PP_FOREGROUNDCOLORINDEX, ab: os2.SYSCLR_WINDOWTEXT }),
      new PARAM({ id: os2.PP_BACKGROUNDCOLORINDEX, ab: os2.SYSCLR_DIALOGBACKGROUND }),
    ],
  });
  const outer = toRectl(inside);
  WinCalcFrameRect(hwnd, outer, false);
  moveWindow(hwnd, keptOnScreen(rectOf(outer)));
  return hwnd;
}

function addItem(
  box: HWND,
  windowClass: number,
  id: number,
  text: string,
  style: number,
  rect: Rect,
): HWND {
  const border = shared.value(os2.SV_CXDLGFRAME);
  return createWindow({
    parent: box,
    owner: box,
    windowClass,
    id,
    text,
    rect: offset(rect, border, border),
    style: style | os2.WS_VISIBLE,
    insertBehind: os2.HWND_BOTTOM,
  });
}

const buttonStyle = (id: number, isFirst: boolean, isDefault: boolean) =>
  os2.WS_TABSTOP |
  (isFirst ? os2.WS_GROUP : 0) |
  (isDefault ? os2.BS_DEFAULT : 0) |
  (id === os2.MBID_HELP ? os2.BS_HELP | os2.BS_NOPOINTERFOCUS : 0);

/**
 * Shows a message with the buttons and the icon that the MB_ flags name, and returns the MBID_
 * answer.
 * @partial The box is a child of the desktop whatever `hwndParent` is, and Close does nothing in
 * one that has several answers but no Cancel.
 */
export function WinMessageBox(
  hwndParent: HWND,
  hwndOwner: HWND | null,
  pszText: Nullable<string>,
  pszCaption: Nullable<string>,
  idWindow: number,
  flStyle: number,
): number {
  requireWindow(hwndParent);
  const answers = BUTTONS[flStyle & 0xf] ?? fail(os2.PMERR_INVALID_FLAG);
  const ids = flStyle & os2.MB_HELP ? [...answers, os2.MBID_HELP] : answers;
  const icon = ICONS[flStyle & 0xf0];
  const preferred = Math.min((flStyle >> 8) & 3, answers.length - 1);
  const caption = typeof pszCaption === 'string' ? pszCaption : 'Error!';
  const text = (pszText || '').slice(0, MAX_TEXT).replaceAll('\t', '    ');
  const layout = layOutBox(text, caption, icon !== undefined, ids.length);

  const box = createBox(resolve(hwndOwner), idWindow, caption, flStyle, layout.inside);
  try {
    becomeDialog(box, procedureFor(answers));
    if (icon) addItem(box, os2.WC_STATIC, ID_STATIC, `#${icon}`, os2.SS_SYSICON, layout.icon);
    const label = addItem(
      box,
      os2.WC_STATIC,
      ID_STATIC,
      layout.lines.join('\n'),
      os2.SS_TEXT | os2.DT_WORDBREAK,
      layout.text,
    );
    // Scripts and screen readers get the message as it was given, without the box's line ends.
    modelOf(label, Control)?.describe({ text });
    const buttons = ids.map((id, index) => {
      const style = buttonStyle(id, index === 0, index === preferred);
      return addItem(box, os2.WC_BUTTON, id, LABELS[id], style, layout.button(index));
    });
    initializeDialog(box, buttons[preferred], 0);
    if (icon === os2.SPTR_ICONERROR) WinAlarm(os2.HWND_DESKTOP, os2.WA_ERROR);
    if (icon === os2.SPTR_ICONWARNING) WinAlarm(os2.HWND_DESKTOP, os2.WA_WARNING);
    const answer = runDialog(box, os2.MSGF_MESSAGEBOX);
    return answers.includes(answer) ? answer : answers[answers.length - 1];
  } finally {
    destroyWindow(box);
  }
}
