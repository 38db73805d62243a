import type { Rect } from '../../raster/rect';

/** The side of a check box or radio button's indicator. */
export const INDICATOR_SIZE = 14;

export type ButtonPart =
  | {
      kind: 'pushButton';
      rect: Rect;
      face: number;
      pressed: boolean;
      isDefault: boolean;
      border: boolean;
    }
  /** `check` is as in BM_SETCHECK: 0, 1, or 2 for indeterminate. */
  | {
      kind: 'checkBox' | 'radioButton';
      rect: Rect;
      check: number;
      pressed: boolean;
      disabled: boolean;
    };
