import * as os2 from '../../runtime/common/abi/constants';
import type { ButtonPart } from '../../runtime/common/display/parts/button';
import { inset } from '../../runtime/common/raster/rect';
import type { Artwork, Easel } from './easel';

export const TICK = [
  '........##',
  '.......###',
  '......###.',
  '##...###..',
  '###.###...',
  '.#####....',
  '..###.....',
  '...#......',
];

/** d and k are the shaded rim, l and m the lit one, o the well and x the dot. */
const RADIO = [
  '.....dddd.....',
  '...ddkkkkdd...',
  '..dkkooookkd..',
  '.dkoooooooomd.',
  '.dkoooxxoooml.',
  'dkoooxxxxoooml',
  'dkooxxxxxxooml',
  'dkooxxxxxxooml',
  'dkoooxxxxoooml',
  '.dkoooxxoooml.',
  '.dmooooooooml.',
  '..lmmoooomml..',
  '...llmmmmll...',
  '.....llll.....',
];

function indicatorColors(
  easel: Easel,
  { pressed, disabled }: { pressed: boolean; disabled: boolean },
) {
  return {
    well: pressed || disabled ? easel.face : easel.color(os2.SYSCLR_ENTRYFIELD),
    mark: disabled ? easel.dark : easel.black,
  };
}

export const buttonArtwork: Artwork<ButtonPart> = {
  // Warp's push button stands in a shallow groove, which the default one fills with black.
  pushButton(easel, { rect, face, pressed, isDefault, border }) {
    easel.fill(rect, face);
    if (!border) return void (pressed && easel.sunken(rect));
    let inner = isDefault ? easel.bevel(rect, easel.black) : easel.bevel(rect, easel.dark);
    if (isDefault) inner = easel.bevel(inner, easel.black);
    if (pressed) easel.sunken(easel.sunken(inner));
    else easel.raised(isDefault ? inner : easel.raised(inner));
  },

  checkBox(easel, part) {
    const { well, mark } = indicatorColors(easel, part);
    const inner = easel.bevel(easel.sunken(part.rect), easel.black, easel.face);
    easel.fill(inner, well);
    if (part.check === 1) easel.picture(inner, TICK, { '#': mark });
    if (part.check === 2) easel.stipple(inset(inner, 1), mark);
  },

  radioButton(easel, part) {
    const { well, mark } = indicatorColors(easel, part);
    const rim = { d: easel.dark, k: easel.black, l: easel.light, m: easel.face };
    easel.picture(part.rect, RADIO, { ...rim, o: well, x: part.check ? mark : well });
  },
};
