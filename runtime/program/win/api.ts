export {
  WinCopyAccelTable,
  WinCreateAccelTable,
  WinDestroyAccelTable,
  WinLoadAccelTable,
  WinQueryAccelTable,
  WinSetAccelTable,
  WinTranslateAccel,
} from './input/accelerators';
export { WinStartApp, WinTerminateApp } from './system/applications';
export * from './system/atoms';
export { WinQueryClassInfo, WinQueryClassName, WinRegisterClass } from './windows/classes';
export {
  WinCloseClipbrd,
  WinEmptyClipbrd,
  WinEnumClipbrdFmts,
  WinOpenClipbrd,
  WinQueryClipbrdData,
  WinQueryClipbrdFmtInfo,
  WinQueryClipbrdOwner,
  WinQueryClipbrdViewer,
  WinSetClipbrdData,
  WinSetClipbrdOwner,
  WinSetClipbrdViewer,
} from './system/clipboard';
export * from './system/code-pages';
export { WinCreateWindow, WinDestroyWindow } from './windows/create';
export {
  WinCreateCursor,
  WinDestroyCursor,
  WinQueryCursorInfo,
  WinShowCursor,
} from './painting/cursor';
export { WinDefWindowProc } from './windows/default-procedure';
export { WinEnumDlgItem } from './input/dialog-order';
export { WinDrawText } from './painting/draw-text';
export * from './painting/draw';
export * from './placement/enable';
export * from './windows/errors';
export {
  WinFocusChange,
  WinIsThreadActive,
  WinQueryActiveWindow,
  WinQueryFocus,
  WinQuerySysModalWindow,
  WinSetActiveWindow,
  WinSetFocus,
  WinSetSysModalWindow,
} from './placement/focus';
export { WinCallMsgFilter, WinReleaseHook, WinSetHook } from './sending/hooks';
export * from './windows/initialize';
export * from './input/input';
export * from './system/libraries';
export { WinDispatchMsg, WinGetMsg, WinPeekMsg, WinWaitMsg } from './loops/message-loop';
export {
  WinBeginPaint,
  WinEndPaint,
  WinGetClipPS,
  WinGetPS,
  WinGetScreenPS,
  WinReleasePS,
} from './painting/paint';
export {
  WinCreatePointer,
  WinCreatePointerIndirect,
  WinDestroyPointer,
  WinDrawPointer,
  WinLoadPointer,
  WinQueryPointer,
  WinQueryPointerInfo,
  WinQuerySysPointer,
  WinSetPointer,
  WinShowPointer,
} from './images/pointers';
export {
  WinEnableWindowUpdate,
  WinQueryWindowPos,
  WinSaveWindowPos,
  WinSetMultWindowPos,
  WinSetWindowPos,
  WinShowWindow,
} from './placement/position';
export { WinBroadcastMsg, WinPostMsg, WinPostQueueMsg } from './sending/post';
export { WinQueryPresParam, WinRemovePresParam, WinSetPresParam } from './painting/presentation';
export * from './system/rectangles';
export * from './placement/relations';
export { WinScrollWindow } from './placement/scroll';
export { WinInSendMsg, WinSendMsg } from './sending/send';
export {
  WinCompareStrings,
  WinLoadMessage,
  WinLoadString,
  WinUpper,
  WinUpperChar,
} from './system/strings';
export { WinGetSysBitmap } from './images/system-artwork';
export * from './system/values';
export { WinQueryWindowText, WinQueryWindowTextLength, WinSetWindowText } from './windows/text';
export * from './sending/timers';
export { WinShowTrackRect, WinTrackRect } from './loops/track';
export {
  WinExcludeUpdateRegion,
  WinInvalidateRect,
  WinInvalidateRegion,
  WinQueryUpdateRect,
  WinQueryUpdateRegion,
  WinQueryVisibleRegion,
  WinUpdateWindow,
  WinValidateRect,
  WinValidateRegion,
} from './painting/update';
export {
  WinLockVisRegions,
  WinLockWindowUpdate,
  WinSetVisibleRegionNotify,
} from './painting/visible-regions';
export * from './windows/words';
export * from './loops/semaphores';
