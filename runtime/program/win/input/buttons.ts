// Which release of a mouse button ends a drag or the tracking of a rectangle.

import * as os2 from '../../../common/abi/constants';
import { LOUSHORT } from '../../../common/abi/macros';
import { shared, thread } from '../../core/program';

const BUTTONS = [
  { key: os2.VK_BUTTON1, release: os2.WM_BUTTON1UP, motionEnd: os2.WM_BUTTON1MOTIONEND },
  { key: os2.VK_BUTTON2, release: os2.WM_BUTTON2UP, motionEnd: os2.WM_BUTTON2MOTIONEND },
  { key: os2.VK_BUTTON3, release: os2.WM_BUTTON3UP, motionEnd: os2.WM_BUTTON3MOTIONEND },
];

/**
 * The release of the button `wanted`, a VK_ value, or without one of those that are held. If that
 * button is not down, its release might never come, so any will do.
 */
export function endingReleases(wanted?: number): number[] {
  const dragEnd = LOUSHORT(shared.value(os2.SV_ENDDRAG));
  const held = BUTTONS.filter(({ key, motionEnd }) => {
    const isWanted = wanted === os2.VK_ENDDRAG ? motionEnd === dragEnd : key === (wanted ?? key);
    return isWanted && thread.keys.down.includes(key);
  });
  return (held.length ? held : BUTTONS).map(({ release }) => release);
}
