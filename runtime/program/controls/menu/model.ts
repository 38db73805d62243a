import * as os2 from '../../../common/abi/constants';
import type { HWND, MPARAM, MRESULT } from '../../../common/abi/types';
import { hasMnemonic } from '../../../common/base/mnemonics';
import { MAX_NESTING } from '../../../common/formats/res/template';
import { holds, type Point, type Rect } from '../../../common/raster/rect';
import { table } from '../../core/program';
import { WinSetOwner, WinSetParent } from '../../win/placement/relations';
import { send } from '../../win/sending/send';
import { Control, modelOf } from '../core/control';

export interface MenuItem {
  id: number;
  /** MIS_ bits. */
  style: number;
  /** MIA_ bits. */
  attributes: number;
  text: string;
  submenu: HWND;
  /** A bitmap, or whatever the owner that draws the item keeps there. */
  handle: MPARAM;
  rect: Rect;
}

export const isSelectable = ({ style }: MenuItem): boolean =>
  !(style & (os2.MIS_SEPARATOR | os2.MIS_STATIC));
export const isDisabled = ({ attributes }: MenuItem): boolean =>
  (attributes & os2.MIA_DISABLED) !== 0;
export const showsText = ({ style }: MenuItem): boolean =>
  !(style & (os2.MIS_SEPARATOR | os2.MIS_BITMAP | os2.MIS_OWNERDRAW));

export class Menu extends Control {
  readonly items: MenuItem[] = [];
  selected?: MenuItem;
  /** What a click on a conditional cascade chooses. */
  defaultId = 0;

  get isBar(): boolean {
    return this.has(os2.MS_ACTIONBAR);
  }

  get isTitleButton(): boolean {
    return this.has(os2.MS_TITLEBUTTON);
  }

  /** The window that gets the messages. A submenu's owner is the menu above it. */
  get recipient(): HWND {
    return table.owners(this.hwnd).find((owner) => !modelOf(owner, Menu)) ?? 0;
  }

  tell(msg: number, mp1: MPARAM, mp2: MPARAM = this.hwnd): MRESULT {
    return send(this.recipient, msg, mp1, mp2);
  }

  /** This menu's own items come before those of its submenus. */
  find(id: number, inSubmenus: boolean, depth = 0): { menu: Menu; item: MenuItem } | undefined {
    const item = this.items.find((each) => each.id === (id & 0xffff));
    if (item || !inSubmenus || depth > MAX_NESTING) return item && { menu: this, item };
    for (const each of this.items) {
      const found = submenuOf(each)?.find(id, true, depth + 1);
      if (found) return found;
    }
  }

  itemAt(point: Point): MenuItem | undefined {
    return this.items.find((item) => isSelectable(item) && holds(item.rect, point));
  }

  withMnemonic(character: string): MenuItem | undefined {
    return this.items.find((item) => isSelectable(item) && hasMnemonic(item.text, character));
  }

  /** An item takes its submenu out of sight, and owns it. */
  adopt({ submenu }: MenuItem): void {
    if (!table.queue(submenu) || submenu === this.hwnd) return;
    WinSetParent(submenu, os2.HWND_OBJECT, true);
    WinSetOwner(submenu, this.hwnd);
  }
}

export const submenuOf = (item?: MenuItem): Menu | undefined => modelOf(item?.submenu ?? 0, Menu);
