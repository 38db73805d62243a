import * as os2 from '../../../common/abi/constants';
import type { HWND } from '../../../common/abi/types';
import type { Pixmap } from '../../../common/raster/pixmap';
import { imageOf } from '../../win/images/handles';
import { groupOf } from '../../win/input/dialog-order';
import { Control, modelOf } from '../core/control';
import { loadOwnImage } from '../core/images';

export type Kind = 'push' | 'user' | 'check' | 'threeState' | 'radio';

/** By primary style: what kind of button it is, and whether it sets its own check. */
export const TYPES: Record<number, [kind: Kind, isAutomatic: boolean] | undefined> = {
  [os2.BS_PUSHBUTTON]: ['push', false],
  [os2.BS_CHECKBOX]: ['check', false],
  [os2.BS_AUTOCHECKBOX]: ['check', true],
  [os2.BS_RADIOBUTTON]: ['radio', false],
  [os2.BS_AUTORADIOBUTTON]: ['radio', true],
  [os2.BS_3STATE]: ['threeState', false],
  [os2.BS_AUTO3STATE]: ['threeState', true],
  [os2.BS_USERBUTTON]: ['user', false],
  [os2.BS_NOTEBOOKBUTTON]: ['push', false],
};

export class Button extends Control {
  /** 0, 1, or 2 for indeterminate. */
  check = 0;
  isHighlighted = false;
  /** What is holding the button down. `double` is the second press of a double click. */
  press?: 'mouse' | 'double' | 'space';
  /** BM_CLICK is under way: its mouse messages take neither the focus nor the capture. */
  isSimulating = false;
  /** The BDS_ state that the owner of a user button last drew. */
  drawnState = 0;
  /** A bitmap or an icon. */
  image = 0;

  constructor(
    hwnd: HWND,
    public text: string,
  ) {
    super(hwnd);
  }

  /** The type follows the style, which a program may change at any time. */
  get kind(): Kind {
    return TYPES[this.style & os2.BS_PRIMARYSTYLES]?.[0] ?? 'push';
  }

  get isAutomatic(): boolean {
    return TYPES[this.style & os2.BS_PRIMARYSTYLES]?.[1] ?? false;
  }

  /** It posts a command when clicked, instead of notifying its owner. */
  get isCommand(): boolean {
    return this.kind === 'push' || this.kind === 'user';
  }

  get showsImage(): boolean {
    return this.isCommand && this.has(os2.BS_BITMAP | os2.BS_ICON | os2.BS_MINIICON);
  }

  get picture(): Pixmap | undefined {
    return this.showsImage ? imageOf(this.image, this.has(os2.BS_MINIICON)) : undefined;
  }

  /** The text without the image's number. An image has a label only with BS_TEXT. */
  get label(): string {
    return !this.showsImage
      ? this.text
      : this.has(os2.BS_TEXT)
        ? this.text.replace(/^#\d+\t?/, '')
        : '';
  }

  setText(text: string): void {
    this.text = text;
    if (this.showsImage && text.startsWith('#'))
      this.image = loadOwnImage(this.hwnd, text, this.has(os2.BS_BITMAP));
    this.redraw();
  }

  get highestCheck(): number {
    return { push: 0, check: 1, radio: 1, threeState: 2, user: 2 }[this.kind];
  }

  /** The radio buttons in this one's group, itself included, in order. */
  get radioGroup(): Button[] {
    const buttons = groupOf(this.hwnd).flatMap((hwnd) => modelOf(hwnd, Button) ?? []);
    return buttons.filter((button) => button.kind === 'radio');
  }
}
