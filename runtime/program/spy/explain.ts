// A message's parameters in words. Those not spelled out here follow from their C types.

import * as os2 from '../../common/abi/constants';
import { SHORT, SHORT1FROMMP, SHORT2FROMMP } from '../../common/abi/macros';
import { MESSAGES } from '../../common/abi/messages';
import { className } from '../../common/abi/names';
import type { HWND, MPARAM } from '../../common/abi/types';
import { table } from '../core/program';
import { ownWindow } from '../core/window';
import { flagsOf, hex, oneOf, showValue } from './values';

type Explain = (mp1: MPARAM, mp2: MPARAM, hwnd: HWND) => string;

const [low, high] = [SHORT1FROMMP, SHORT2FROMMP];
const point = (mp: MPARAM) => `x=${SHORT(mp)} y=${SHORT(high(mp))}`;
const size = (mp: MPARAM) => `${SHORT(mp)}x${SHORT(high(mp))}`;
const truth = (mp: MPARAM) => (low(mp) ? 'TRUE' : 'FALSE');
const window = (mp: MPARAM) => showValue(mp, 'HWND');

const keyFlags = flagsOf(/^KC_/);
const virtualKey = oneOf(/^VK_(?!.*(FIRST|LAST)$)/);
const source = oneOf(/^CMDSRC_/);
const systemCommand = oneOf(/^SC_/);
const presentation = oneOf(/^PP_/);
const focusFlags = flagsOf(/^FC_/);
const [trackFlags, frameFlags, resultFlags] = [/^TF_/, /^FCF_/, /^AWP_/].map(flagsOf);

/** What WM_CONTROL's code means depends on the class of the control. */
const NOTIFICATIONS = new Map(
  (
    [
      [os2.WC_BUTTON, /^BN_/],
      [os2.WC_ENTRYFIELD, /^EN_/],
      [os2.WC_LISTBOX, /^LN_/],
      [os2.WC_COMBOBOX, /^CBN_/],
      [os2.WC_MLE, /^MLN_/],
      [os2.WC_SPINBUTTON, /^SPBN_/],
      [os2.WC_CONTAINER, /^CN_/],
      [os2.WC_SLIDER, /^SLN_/],
      [os2.WC_CIRCULARSLIDER, /^CSN_/],
      [os2.WC_VALUESET, /^VN_/],
      [os2.WC_NOTEBOOK, /^BKN_/],
    ] as const
  ).map(([name, pattern]) => [className(name), oneOf(pattern)]),
);

const notification: Explain = (mp1, mp2, hwnd) => {
  const control = ownWindow(table.childWithId(hwnd, low(mp1)));
  const nameOf = NOTIFICATIONS.get(control?.windowClass.name ?? '');
  return `id=${low(mp1)} ${nameOf?.(high(mp1)) ?? `code=${high(mp1)}`} ${showValue(mp2, '')}`;
};

const character: Explain = (mp1, mp2) => {
  const flags = low(mp1);
  const parts = [
    keyFlags(flags),
    low(mp2) && JSON.stringify(String.fromCharCode(low(mp2))),
    flags & os2.KC_VIRTUALKEY && virtualKey(high(mp2)),
    flags & os2.KC_SCANCODE && `scan=${hex(high(mp1) >> 8)}`,
    (high(mp1) & 0xff) > 1 && `repeat=${high(mp1) & 0xff}`,
  ];
  return parts.filter(Boolean).join(' ');
};

const mouse: Explain = (mp1, mp2) => point(mp1) + (high(mp2) ? ` ${keyFlags(high(mp2))}` : '');
const command: Explain = (mp1, mp2) => `id=${low(mp1)} ${source(low(mp2))}`;
const menu: Explain = (mp1, mp2) => `id=${low(mp1)} menu=${window(mp2)}`;

function scrolling(steps: string): Explain {
  const nameOf = oneOf(new RegExp(`^SB_((LINE|PAGE)(${steps})|SLIDER|END)`));
  return (mp1, mp2) => `id=${low(mp1)} ${nameOf(high(mp2))} position=${SHORT(mp2)}`;
}

const EXPLAINED: Record<number, Explain | undefined> = {
  [os2.WM_CHAR]: character,
  [os2.WM_COMMAND]: command,
  [os2.WM_HELP]: command,
  [os2.WM_SYSCOMMAND]: (mp1, mp2) => `${systemCommand(low(mp1))} ${source(low(mp2))}`,
  [os2.WM_CONTROL]: notification,
  [os2.WM_VSCROLL]: scrolling('UP|DOWN'),
  [os2.WM_HSCROLL]: scrolling('LEFT|RIGHT'),
  [os2.WM_HITTEST]: point,
  [os2.WM_SIZE]: (mp1, mp2) => `old=${size(mp1)} new=${size(mp2)}`,
  [os2.WM_SHOW]: truth,
  [os2.WM_ENABLE]: truth,
  [os2.WM_SETSELECTION]: truth,
  [os2.WM_ACTIVATE]: (mp1, mp2) => `${truth(mp1)} frame=${window(mp2)}`,
  [os2.WM_SETFOCUS]: (mp1, mp2) => `${truth(mp2)} other=${window(mp1)}`,
  [os2.WM_FOCUSCHANGE]: (mp1, mp2) => `${truth(mp2)} other=${window(mp1)} ${focusFlags(high(mp2))}`,
  [os2.WM_TIMER]: (mp1) => `id=${low(mp1)}`,
  [os2.WM_INITMENU]: menu,
  [os2.WM_MENUSELECT]: menu,
  [os2.WM_MENUEND]: menu,
  [os2.WM_CONTROLPOINTER]: (mp1, mp2) => `id=${low(mp1)} pointer=${showValue(mp2, 'HPOINTER')}`,
  [os2.WM_PRESPARAMCHANGED]: (mp1) => presentation(low(mp1)),
  [os2.WM_TRACKFRAME]: (mp1) => trackFlags(low(mp1)),
  [os2.WM_UPDATEFRAME]: (mp1) => frameFlags(Number(mp1)),
  [os2.WM_WINDOWPOSCHANGED]: (mp1, mp2) =>
    `${showValue(mp1, 'PSWP[2]')} ${resultFlags(Number(mp2))}`,
};

const isMouse = (msg: number) =>
  (msg >= os2.WM_MOUSEFIRST && msg <= os2.WM_MOUSELAST) ||
  (msg >= os2.WM_EXTMOUSEFIRST && msg <= os2.WM_EXTMOUSELAST);

export function explainParameters(hwnd: HWND, msg: number, mp1: MPARAM, mp2: MPARAM): string {
  const explain = isMouse(msg) ? mouse : EXPLAINED[msg];
  const types = MESSAGES[msg] ?? ['MPARAM', 'MPARAM'];
  try {
    if (explain) return explain(mp1, mp2, hwnd);
  } catch {
    // A program may send anything under any number. What it sent is then shown as it is.
  }
  return [mp1, mp2]
    .flatMap((mp, index) => (types[index] || mp ? showValue(mp, types[index] ?? '') : []))
    .join('; ');
}
