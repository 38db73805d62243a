// The system's icons and bitmaps.

import * as os2 from '../../../common/abi/constants';
import { systemBitmapName } from '../../../common/abi/names';
import { fail } from '../../../common/abi/pm-error';
import type { HBITMAP, HWND } from '../../../common/abi/types';
import { drawBlit } from '../../../common/raster/blit';
import { Painter } from '../../../common/raster/painter';
import {
  BLACK,
  createPixmap,
  type Pixmap,
  TRANSPARENT,
  WHITE,
} from '../../../common/raster/pixmap';
import { rectAt } from '../../../common/raster/rect';
import { sketch, type Stroke } from '../../../common/raster/sketch';
import { requireDesktop } from '../../core/window';
import { addBitmap } from '../../gpi/spaces/bitmaps';

const NONE = TRANSPARENT;
const [GRAY, DARK, BLUE, RED, YELLOW, GREEN] = [
  0xcccccc, 0x808080, 0x0000aa, 0xdd0000, 0xffdd44, 0x008844,
];

const sheet = (x: number, y: number): Stroke[] => [
  ['shape', WHITE, BLACK, x, y, x + 19, y, x + 19, y + 19, x + 13, y + 25, x, y + 25],
  ['line', NONE, BLACK, x + 13, y + 25, x + 13, y + 19, x + 19, y + 19],
  ...[5, 9, 13].map((up): Stroke => ['line', NONE, DARK, x + 4, y + up, x + 15, y + up]),
];

const WINDOW: Stroke[] = [
  ['box', GRAY, BLACK, 2, 4, 29, 27],
  ['box', BLUE, NONE, 4, 22, 27, 25],
  ['box', WHITE, DARK, 4, 6, 27, 20],
];
const FOLDER: Stroke[] = [
  ['shape', 0xddaa22, BLACK, 2, 5, 2, 25, 4, 27, 12, 27, 14, 24, 29, 24, 29, 5],
  ['box', YELLOW, BLACK, 2, 5, 29, 21],
  ['line', NONE, WHITE, 4, 7, 4, 19, 27, 19],
];
const ARROW: Stroke[] = [['shape', WHITE, BLACK, 1, 31, 1, 13, 5, 17, 9, 9, 12, 10, 8, 18, 14, 18]];
const BARRED: Stroke[] = [
  ['disc', RED, BLACK, 16, 16, 14],
  ['disc', WHITE, NONE, 16, 16, 9],
  ['shape', RED, NONE, 7, 22, 10, 25, 25, 10, 22, 7],
];

/** By SPTR_ value. Any other pointer is drawn as the arrow. */
const ICONS: Record<number, Stroke[] | undefined> = {
  [os2.SPTR_TEXT]: [['line', NONE, BLACK, 12, 24, 20, 24, 16, 24, 16, 8, 12, 8, 20, 8]],
  [os2.SPTR_WAIT]: [
    ['disc', WHITE, BLACK, 16, 16, 11],
    ['line', NONE, BLACK, 16, 24, 16, 16, 21, 13],
  ],
  [os2.SPTR_APPICON]: WINDOW,
  [os2.SPTR_PROGRAM]: WINDOW,
  [os2.SPTR_FILE]: sheet(6, 3),
  [os2.SPTR_MULTFILE]: [...sheet(10, 6), ...sheet(6, 3), ...sheet(2, 0)],
  [os2.SPTR_FOLDER]: FOLDER,
  [os2.SPTR_ILLEGAL]: BARRED,
  [os2.SPTR_ICONERROR]: BARRED,
  [os2.SPTR_ICONINFORMATION]: [
    ['disc', BLUE, BLACK, 16, 16, 14],
    ['box', WHITE, NONE, 14, 7, 18, 18],
    ['disc', WHITE, NONE, 16, 23, 2],
  ],
  [os2.SPTR_ICONWARNING]: [
    ['shape', YELLOW, BLACK, 1, 3, 31, 3, 16, 30],
    ['shape', BLACK, NONE, 15, 12, 17, 12, 18, 22, 14, 22],
    ['disc', BLACK, NONE, 16, 7, 2],
  ],
  [os2.SPTR_ICONQUESTION]: [
    ['disc', GREEN, BLACK, 16, 16, 14],
    ['disc', WHITE, NONE, 16, 20, 6],
    ['disc', GREEN, NONE, 16, 20, 2],
    ['box', GREEN, NONE, 9, 13, 14, 19],
    ['box', WHITE, NONE, 15, 12, 17, 16],
    ['disc', WHITE, NONE, 16, 7, 2],
  ],
};

export const systemIconImage = (index: number, size: number): Pixmap =>
  sketch(ICONS[index] ?? ARROW, size);

const BUTTON: Stroke[] = [
  ['box', GRAY, DARK, 0, 0, 31, 31],
  ['line', NONE, WHITE, 0, 2, 0, 31, 29, 31],
];
const PAPER: Stroke = ['box', WHITE, NONE, 0, 0, 31, 31];
const symbol = (...points: number[]): Stroke[] => [...BUTTON, ['shape', BLACK, NONE, ...points]];
const square = (from: number): Stroke[] => [
  ...BUTTON,
  ['box', NONE, BLACK, from, from, 31 - from, 31 - from],
];
const MINUS: Stroke[] = [...BUTTON, ['box', BLACK, NONE, 8, 14, 23, 17]];

/** By the name of the SBMP_ constant, less OLD_, and less DEP or DIS at its end. */
const BITMAPS: Record<string, Stroke[] | undefined> = {
  SBUPARROW: symbol(8, 12, 24, 12, 16, 20),
  SBDNARROW: symbol(8, 20, 24, 20, 16, 12),
  COMBODOWN: symbol(8, 20, 24, 20, 16, 12),
  SBLFARROW: symbol(20, 8, 20, 24, 12, 16),
  SBRGARROW: symbol(12, 8, 12, 24, 20, 16),
  MENUATTACHED: symbol(12, 8, 12, 24, 20, 16),
  SYSMENU: symbol(6, 22, 26, 22, 16, 12),
  CHILDSYSMENU: symbol(10, 20, 22, 20, 16, 14),
  MINBUTTON: square(12),
  MAXBUTTON: square(6),
  RESTOREBUTTON: square(9),
  HIDE: square(6),
  SIZEBOX: BUTTON,
  BTNCORNERS: BUTTON,
  CLOSE: [...square(6), ['line', NONE, BLACK, 6, 6, 25, 25]],
  TREEMINUS: MINUS,
  TREEPLUS: [...MINUS, ['box', BLACK, NONE, 14, 8, 17, 23]],
  MENUCHECK: [PAPER, ['shape', BLACK, NONE, 4, 16, 12, 6, 28, 26, 12, 12]],
  FILE: [PAPER, ...sheet(6, 3)],
  FOLDER: [PAPER, ...FOLDER],
  PROGRAM: [PAPER, ...WINDOW],
  DRIVE: [PAPER, ['box', GRAY, BLACK, 2, 10, 29, 22], ['box', GREEN, NONE, 22, 14, 25, 17]],
};

/** Three rows of four: check boxes, radio buttons and three-state boxes; off, on, and both pressed. */
function checkBoxes(): Pixmap {
  const side = 16;
  const all = createPixmap(4 * side, 3 * side, GRAY);
  for (let cell = 0; cell < 12; cell++) {
    const [column, row] = [cell % 4, cell >> 2];
    const well = column > 1 ? GRAY : WHITE;
    const mark: Stroke =
      row === 1
        ? ['disc', BLACK, NONE, 16, 16, 6]
        : row === 2
          ? ['box', DARK, NONE, 8, 8, 23, 23]
          : ['shape', BLACK, NONE, 7, 16, 13, 8, 25, 24, 13, 13];
    const source = sketch(
      [
        row === 1 ? ['disc', well, BLACK, 16, 16, 13] : ['box', well, BLACK, 2, 2, 29, 29],
        ...(column % 2 ? [mark] : []),
      ],
      side,
    );
    const to = rectAt(column * side, (2 - row) * side, side, side);
    drawBlit(new Painter(all, to), { source, to });
  }
  return all;
}

/**
 * Makes a copy of one of the SBMP_ bitmaps, which the program deletes.
 * @partial The pressed and disabled forms of a button look like the plain one.
 */
export function WinGetSysBitmap(hwndDesktop: HWND, ibm: number): HBITMAP {
  requireDesktop(hwndDesktop);
  const name = systemBitmapName(ibm)?.replace(/^SBMP_(OLD_)?|(DEP|DIS)$/g, '') ?? '';
  return addBitmap(
    name === 'CHECKBOXES'
      ? checkBoxes()
      : sketch(BITMAPS[name] ?? fail(os2.PMERR_PARAMETER_OUT_OF_RANGE), 16),
  );
}
