export {
  WinCreateDlg,
  WinDefDlgProc,
  WinDismissDlg,
  WinDlgBox,
  WinGetDlgMsg,
  WinLoadDlg,
  WinMapDlgPoints,
  WinProcessDlg,
  WinSubstituteStrings,
} from './dialog/dialogs';
export * from './dialog/file-dialog';
export * from './dialog/font-dialog';
export * from './dialog/items';
export * from './dialog/message-box';
export * from './frame/calls';
export {
  WinAssociateHelpInstance,
  WinCreateHelpInstance,
  WinDestroyHelpInstance,
  WinQueryHelpInstance,
} from './help/help-manager';
export {
  WinCheckMenuItem,
  WinCreateMenu,
  WinEnableMenuItem,
  WinIsMenuItemChecked,
  WinIsMenuItemEnabled,
  WinIsMenuItemValid,
  WinLoadMenu,
  WinPopupMenu,
  WinSetMenuItemText,
} from './menu/calls';
export * from './secondary/windows';
