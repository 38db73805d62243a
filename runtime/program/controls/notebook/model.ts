import * as os2 from '../../../common/abi/constants';
import { fail } from '../../../common/abi/pm-error';
import type { HBITMAP, HWND, MPARAM } from '../../../common/abi/types';
import { Control } from '../core/control';

export interface Page {
  id: number;
  /** BKA_ bits. */
  style: number;
  hwnd: HWND;
  data: MPARAM;
  status: string;
  /** A tab with neither text nor a bitmap is the owner's to draw. */
  text?: string;
  bitmap: HBITMAP;
  color?: number;
  /** The page's BS_NOTEBOOKBUTTON buttons, which stand in the button area. */
  buttons: HWND[];
  /** Makes the page's dialog when it is first shown. */
  load?: () => HWND;
}

export const isMajor = ({ style }: Page): boolean => (style & os2.BKA_MAJOR) !== 0;
export const isMinor = ({ style }: Page): boolean => (style & os2.BKA_MINOR) !== 0;

export class Notebook extends Control {
  readonly pages: Page[] = [];
  top?: Page;
  lastId = 0x1000;
  sizes = { major: { x: 80, y: 26 }, minor: { x: 80, y: 24 }, button: { x: 20, y: 20 } };
  /** RGB by the BKA_ value for it. */
  readonly colors = new Map<number, number>();
  /** The first tab that shows in each row. */
  readonly first = { major: 0, minor: 0 };
  /** From BKM_SETNOTEBOOKBUTTONS, for pages that have none of their own. */
  buttons: HWND[] = [];

  get isTabbed(): boolean {
    return this.has(os2.BKS_TABBEDDIALOG);
  }

  get shownButtons(): HWND[] {
    return this.top?.buttons.length ? this.top.buttons : this.buttons;
  }

  page(id: MPARAM, failure = 0): Page {
    return this.pages.find((page) => page.id === id) ?? fail(os2.PMERR_INVALID_PARM, failure);
  }

  /** The pages from `page` up to the next one for which `ends` holds. */
  from(page: Page, ends: (other: Page) => boolean): Page[] {
    const rest = this.pages.slice(this.pages.indexOf(page));
    const end = rest.findIndex((other, i) => i > 0 && ends(other));
    return end < 0 ? rest : rest.slice(0, end);
  }

  /** The pages under the top page's major tab. */
  get section(): Page[] {
    const upTo = this.top ? this.pages.slice(0, this.pages.indexOf(this.top) + 1) : [];
    return upTo.length ? this.from(upTo.findLast(isMajor) ?? upTo[0], isMajor) : [];
  }
}
