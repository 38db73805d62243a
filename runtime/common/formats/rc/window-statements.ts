// The statements that make a window in a template, with the styles that they imply.

import * as os2 from '../../abi/constants';
import { WS_GROUP, WS_TABSTOP, WS_VISIBLE } from '../../abi/constants';

export interface WindowStatement {
  /** Absent where the statement names the class itself. */
  windowClass?: number;
  style: number;
  /** Set where the statement begins with the id. */
  hasNoText?: true;
}

const label = (style: number) => ({ windowClass: os2.WC_STATIC, style: WS_VISIBLE | style });
const control = (windowClass: number, style = 0) => ({
  windowClass,
  style: WS_VISIBLE | WS_TABSTOP | style,
});
const button = (style: number) => control(os2.WC_BUTTON, style);
const textless = (windowClass: number, style = 0): WindowStatement => ({
  ...control(windowClass, style),
  hasNoText: true,
});

export const WINDOW_STATEMENTS = new Map<string, WindowStatement>(
  Object.entries({
    DIALOG: {
      windowClass: os2.WC_FRAME,
      style: os2.WS_CLIPSIBLINGS | os2.WS_SAVEBITS | os2.FS_DLGBORDER,
    },
    FRAME: { windowClass: os2.WC_FRAME, style: 0 },
    WINDOW: { style: 0 },
    CONTROL: { style: 0 },
    LTEXT: label(os2.SS_TEXT | os2.DT_LEFT | WS_GROUP),
    CTEXT: label(os2.SS_TEXT | os2.DT_CENTER | WS_GROUP),
    RTEXT: label(os2.SS_TEXT | os2.DT_RIGHT | WS_GROUP),
    GROUPBOX: label(os2.SS_GROUPBOX | WS_GROUP),
    ICON: label(os2.SS_ICON),
    PUSHBUTTON: button(os2.BS_PUSHBUTTON),
    DEFPUSHBUTTON: button(os2.BS_PUSHBUTTON | os2.BS_DEFAULT),
    CHECKBOX: button(os2.BS_CHECKBOX),
    AUTOCHECKBOX: button(os2.BS_AUTOCHECKBOX),
    RADIOBUTTON: button(os2.BS_RADIOBUTTON),
    AUTORADIOBUTTON: { windowClass: os2.WC_BUTTON, style: WS_VISIBLE | os2.BS_AUTORADIOBUTTON },
    ENTRYFIELD: control(os2.WC_ENTRYFIELD, os2.ES_AUTOSCROLL),
    EDITTEXT: control(os2.WC_ENTRYFIELD, os2.ES_AUTOSCROLL),
    COMBOBOX: control(os2.WC_COMBOBOX, os2.CBS_SIMPLE),
    MLE: control(os2.WC_MLE, os2.MLS_BORDER),
    LISTBOX: textless(os2.WC_LISTBOX),
    CONTAINER: textless(os2.WC_CONTAINER, os2.CCS_SINGLESEL),
    NOTEBOOK: textless(os2.WC_NOTEBOOK),
    SLIDER: textless(os2.WC_SLIDER),
    SPINBUTTON: textless(os2.WC_SPINBUTTON, os2.SPBS_MASTER),
    VALUESET: textless(os2.WC_VALUESET),
  }),
);
