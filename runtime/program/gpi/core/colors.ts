import * as os2 from '../../../common/abi/constants';
import { fail } from '../../../common/abi/pm-error';
import type { HPAL } from '../../../common/abi/types';
import { BLACK, WHITE } from '../../../common/raster/pixmap';
import { isSystemColor } from '../../../common/state/system-state';
import { shared } from '../../core/program';

const FIXED_COLORS: Record<number, number | undefined> = {
  [os2.CLR_FALSE]: BLACK,
  [os2.CLR_TRUE]: WHITE,
  [os2.CLR_WHITE]: WHITE,
  [os2.CLR_BLACK]: BLACK,
  [os2.CLR_BLUE]: 0x0000ff,
  [os2.CLR_RED]: 0xff0000,
  [os2.CLR_PINK]: 0xff00ff,
  [os2.CLR_GREEN]: 0x00ff00,
  [os2.CLR_CYAN]: 0x00ffff,
  [os2.CLR_YELLOW]: 0xffff00,
  [os2.CLR_DARKGRAY]: 0x808080,
  [os2.CLR_DARKBLUE]: 0x000080,
  [os2.CLR_DARKRED]: 0x800000,
  [os2.CLR_DARKPINK]: 0x800080,
  [os2.CLR_DARKGREEN]: 0x008000,
  [os2.CLR_DARKCYAN]: 0x008080,
  [os2.CLR_BROWN]: 0x808000,
  [os2.CLR_PALEGRAY]: 0xcccccc,
};

/** The RGB value of a CLR_ or SYSCLR_ index in the default colour table. */
export function defaultColor(index: number): number | undefined {
  if (index === os2.CLR_BACKGROUND) return shared.color(os2.SYSCLR_WINDOW);
  if (index === os2.CLR_NEUTRAL || index === os2.CLR_DEFAULT) {
    return shared.color(os2.SYSCLR_WINDOWTEXT);
  }
  return isSystemColor(index) ? shared.color(index) : FIXED_COLORS[index];
}

export interface Palette {
  handle: HPAL;
  entries: number[];
  /** The LCOL_ options that it was made with. */
  options: number;
}

/** What a presentation space's colour numbers mean. The negative ones mean the same in all. */
export class ColorTable {
  isRgb = false;
  readonly entries = new Map<number, number>();
  /** A selected palette takes the table's place. */
  palette?: Palette;
  /** The LCOL_ options that the table was last loaded with. */
  options = 0;

  rgb(color: number): number {
    if (this.palette && color >= 0) return (this.palette.entries[color] ?? BLACK) & WHITE;
    if (this.isRgb && color >= 0) return color & WHITE;
    return this.entries.get(color) ?? defaultColor(color) ?? fail(os2.PMERR_INV_COLOR_INDEX);
  }

  /** What 0 is on a device of one bit: black or white, whichever CLR_BACKGROUND is nearer to. */
  get reset(): number {
    return nearestIndex([BLACK, WHITE], this.rgb(os2.CLR_BACKGROUND)) ? WHITE : BLACK;
  }
}

export function nearestIndex(colors: readonly number[], rgb: number): number {
  let [best, least] = [0, Infinity];
  colors.forEach((color, index) => {
    const distance = [0, 8, 16].reduce(
      (sum, shift) => sum + (((color >> shift) & 0xff) - ((rgb >> shift) & 0xff)) ** 2,
      0,
    );
    if (distance < least) [best, least] = [index, distance];
  });
  return best;
}
