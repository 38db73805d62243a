import * as os2 from '../../../common/abi/constants';
import { USERBUTTON } from '../../../common/abi/structs';
import { parseLabel } from '../../../common/base/mnemonics';
import { INDICATOR_SIZE } from '../../../common/display/parts/button';
import {
  centered,
  heightOf,
  inset,
  offset,
  overlap,
  type Rect,
  rectAt,
} from '../../../common/raster/rect';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { halftoned } from '../../win/images/pointers';
import { placeCursor, removeCursor } from '../../win/painting/cursor';
import { drawLine, textBox } from '../../win/painting/draw-text';
import { colorOf, fontOf } from '../../win/painting/presentation';
import { drawCentered } from '../core/images';
import type { Button } from './model';

/** Between an indicator and its label. */
const GAP = 5;
/** Around the label of a push button that sizes itself. */
const PADDING = { x: 12, y: 6 };

const PUSH_TEXT = os2.DT_CENTER | os2.DT_VCENTER | os2.DT_MNEMONIC;
const CHECK_TEXT = os2.DT_LEFT | os2.DT_VCENTER | os2.DT_MNEMONIC;

function labelArea(button: Button): Rect {
  const { extent } = button;
  return button.isCommand ? inset(extent, 2, 1) : { ...extent, left: INDICATOR_SIZE + GAP };
}

/** The size that fits the label, for BS_AUTOSIZE and BM_AUTOSIZE. */
export function naturalSize(button: Button): { cx: number; cy: number } {
  const font = fontOf(button.hwnd);
  const width = font.width(parseLabel(button.label).text);
  const { picture, label } = button;
  if (picture)
    return {
      cx: Math.max(picture.width, width) + 2 * PADDING.y,
      cy: picture.height + (label ? font.height : 0) + 2 * PADDING.y,
    };
  return button.isCommand
    ? { cx: width + 2 * PADDING.x, cy: font.height + 2 * PADDING.y }
    : { cx: INDICATOR_SIZE + GAP + width + 3, cy: Math.max(font.height, INDICATOR_SIZE) + 2 };
}

/** The focus shows as a cursor: a dotted frame around the label. */
export function showFocus(button: Button, hasFocus = button.hasFocus): void {
  if (!hasFocus) return void removeCursor(button.hwnd);
  const flags = button.isCommand ? PUSH_TEXT : CHECK_TEXT;
  const label = inset(textBox(fontOf(button.hwnd), button.text, labelArea(button), flags), -2, -1);
  const limit = button.isCommand ? inset(button.extent, 3) : button.extent;
  const frame =
    button.text && button.kind !== 'user' && !button.showsImage ? overlap(label, limit) : limit;
  placeCursor(button.hwnd, frame, os2.CURSOR_FRAME | os2.CURSOR_HALFTONE);
}

function drawPushButton(button: Button, space: PresentationSpace): void {
  const { hwnd, extent: rect, isHighlighted: pressed } = button;
  // A push button keeps its grey face on a coloured owner.
  const face = colorOf(hwnd, os2.PP_BACKGROUNDCOLOR, os2.SYSCLR_BUTTONMIDDLE, false);
  const [isDefault, border] = [button.has(os2.BS_DEFAULT), !button.has(os2.BS_NOBORDER)];
  space.part({ kind: 'pushButton', rect, face, pressed, isDefault, border });
  const shift = pressed ? 1 : 0;
  const area = offset(labelArea(button), shift, -shift);
  const { picture, label } = button;
  // An image stands above its label.
  const split = picture && label ? area.bottom + space.font.height + 3 : area.bottom;
  drawCentered(
    space,
    picture && button.isDisabled ? halftoned(picture) : picture,
    inset({ ...area, bottom: split }, 1, 2),
  );
  drawLine(
    space,
    label,
    picture ? { ...area, bottom: area.bottom + 3, top: split } : area,
    button.textColor,
    PUSH_TEXT,
  );
}

function drawCheckButton(button: Button, space: PresentationSpace): void {
  const { extent, check, isHighlighted: pressed, isDisabled: disabled } = button;
  const column = rectAt(0, 0, INDICATOR_SIZE, heightOf(extent));
  const rect = centered(column, INDICATOR_SIZE, INDICATOR_SIZE);
  space.fill(extent, button.surroundings);
  space.part({
    kind: button.kind === 'radio' ? 'radioButton' : 'checkBox',
    rect,
    check,
    pressed,
    disabled,
  });
  drawLine(space, button.text, labelArea(button), button.textColor, CHECK_TEXT);
}

/** The owner draws a user button, and is told what changed since it last did. */
function drawUserButton(button: Button, space: PresentationSpace): void {
  const fsStateOld = button.drawnState;
  const fsState =
    (button.isHighlighted ? os2.BDS_HILITED : 0) |
    (button.isDisabled ? os2.BDS_DISABLED : 0) |
    (button.has(os2.BS_DEFAULT) ? os2.BDS_DEFAULT : 0);
  button.drawnState = fsState;
  const { hwnd } = button;
  button.notify(os2.BN_PAINT, new USERBUTTON({ hwnd, hps: space.handle, fsState, fsStateOld }));
}

export function drawButton(button: Button, space: PresentationSpace): void {
  if (button.kind === 'user') drawUserButton(button, space);
  else if (button.kind === 'push') drawPushButton(button, space);
  else drawCheckButton(button, space);
  if (button.hasFocus) showFocus(button);
}
