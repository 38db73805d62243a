// The structs of the window manager and of buttons.

import { arrayOf, type FieldType, pointer, sizeField, struct } from '../struct';
import type { MPARAM, PFNWP } from '../types';
import { POINTL, RECTL } from './base';

export class QMSG extends struct('QMSG', {
  hwnd: 'HWND',
  msg: 'ULONG',
  mp1: 'MPARAM',
  mp2: 'MPARAM',
  time: 'ULONG',
  ptl: POINTL,
  reserved: 'ULONG',
}) {}

export class MQINFO extends struct('MQINFO', {
  cb: sizeField('ULONG'),
  pid: 'LHANDLE',
  tid: 'LHANDLE',
  cmsgs: 'ULONG',
  pReserved: pointer<never>('VOID'),
}) {}

export class SWP extends struct('SWP', {
  fl: 'ULONG',
  cy: 'LONG',
  cx: 'LONG',
  y: 'LONG',
  x: 'LONG',
  hwndInsertBehind: 'HWND',
  hwnd: 'HWND',
  ulReserved1: 'ULONG',
  ulReserved2: 'ULONG',
}) {}

/** A presentation parameter's value: a colour, a font name, or a program's own bytes. */
export type ParamValue = number | string | Uint8Array;

const paramValue: FieldType<ParamValue> = { ...arrayOf('UCHAR'), zero: () => 0 };

/** One presentation parameter. `cb` may stay 0: the value knows its own length. */
export class PARAM extends struct('PARAM', { id: 'ULONG', cb: 'ULONG', ab: paramValue }) {}

export class PRESPARAMS extends struct('PRESPARAMS', { cb: 'ULONG', aparam: arrayOf(PARAM) }) {}

export class CREATESTRUCT extends struct('CREATESTRUCT', {
  pPresParams: pointer<PRESPARAMS | PARAM[]>('PRESPARAMS'),
  pCtlData: pointer<MPARAM>('VOID'),
  id: 'ULONG',
  hwndInsertBehind: 'HWND',
  hwndOwner: 'HWND',
  cy: 'LONG',
  cx: 'LONG',
  y: 'LONG',
  x: 'LONG',
  flStyle: 'ULONG',
  pszText: 'PSZ',
  pszClass: pointer<string | number>('CHAR'),
  hwndParent: 'HWND',
}) {}

export class CLASSINFO extends struct('CLASSINFO', {
  flClassStyle: 'ULONG',
  pfnWindowProc: pointer<PFNWP>('FNWP'),
  cbWindowData: 'ULONG',
}) {}

export class WNDPARAMS extends struct('WNDPARAMS', {
  fsStatus: 'ULONG',
  cchText: 'ULONG',
  pszText: 'PSZ',
  cbPresParams: 'ULONG',
  pPresParams: pointer<PRESPARAMS>('PRESPARAMS'),
  cbCtlData: 'ULONG',
  pCtlData: pointer<object>('VOID'),
}) {}

export class FRAMECDATA extends struct(
  'FRAMECDATA',
  {
    cb: sizeField('USHORT'),
    flCreateFlags: 'ULONG',
    hmodResources: 'USHORT',
    idResources: 'USHORT',
  },
  2,
) {}

export class TRACKINFO extends struct('TRACKINFO', {
  cxBorder: 'LONG',
  cyBorder: 'LONG',
  cxGrid: 'LONG',
  cyGrid: 'LONG',
  cxKeyboard: 'LONG',
  cyKeyboard: 'LONG',
  rclTrack: RECTL,
  rclBoundary: RECTL,
  ptlMinTrackSize: POINTL,
  ptlMaxTrackSize: POINTL,
  fs: 'ULONG',
}) {}

export class CURSORINFO extends struct('CURSORINFO', {
  hwnd: 'HWND',
  x: 'LONG',
  y: 'LONG',
  cx: 'LONG',
  cy: 'LONG',
  fs: 'ULONG',
  rclClip: RECTL,
}) {}

export class SMHSTRUCT extends struct('SMHSTRUCT', {
  mp2: 'MPARAM',
  mp1: 'MPARAM',
  msg: 'ULONG',
  hwnd: 'HWND',
  model: 'ULONG',
}) {}

export class BTNCDATA extends struct(
  'BTNCDATA',
  { cb: sizeField('USHORT'), fsCheckState: 'USHORT', fsHiliteState: 'USHORT', hImage: 'LHANDLE' },
  2,
) {}

export class USERBUTTON extends struct('USERBUTTON', {
  hwnd: 'HWND',
  hps: 'LHANDLE',
  fsState: 'ULONG',
  fsStateOld: 'ULONG',
}) {}

export class OWNERITEM extends struct('OWNERITEM', {
  hwnd: 'HWND',
  hps: 'LHANDLE',
  fsState: 'ULONG',
  fsAttribute: 'ULONG',
  fsStateOld: 'ULONG',
  fsAttributeOld: 'ULONG',
  rclItem: RECTL,
  idItem: 'LONG',
  hItem: 'MPARAM',
}) {}

export class MENUITEM extends struct('MENUITEM', {
  iPosition: 'SHORT',
  afStyle: 'USHORT',
  afAttribute: 'USHORT',
  id: 'USHORT',
  hwndSubMenu: 'HWND',
  hItem: 'MPARAM',
}) {}

export class ACCEL extends struct('ACCEL', { fs: 'USHORT', key: 'USHORT', cmd: 'USHORT' }) {}

export class ACCELTABLE extends struct('ACCELTABLE', {
  cAccel: 'USHORT',
  codepage: 'USHORT',
  aaccel: arrayOf(ACCEL),
}) {}

export class POINTERINFO extends struct('POINTERINFO', {
  fPointer: 'ULONG',
  xHotspot: 'LONG',
  yHotspot: 'LONG',
  hbmPointer: 'LHANDLE',
  hbmColor: 'LHANDLE',
  hbmMiniPointer: 'LHANDLE',
  hbmMiniColor: 'LHANDLE',
}) {}

export class ERRINFO extends struct('ERRINFO', {
  cbFixedErrInfo: 'ULONG',
  idError: 'ULONG',
  cDetailLevel: 'ULONG',
  offaoffszMsg: 'ULONG',
  offBinaryData: 'ULONG',
}) {}

export class HELPINIT extends struct('HELPINIT', {
  cb: sizeField('ULONG'),
  ulReturnCode: 'ULONG',
  pszTutorialName: 'PSZ',
  phtHelpTable: 'MPARAM',
  hmodHelpTableModule: 'LHANDLE',
  hmodAccelActionBarModule: 'LHANDLE',
  idAccelTable: 'ULONG',
  idActionBar: 'ULONG',
  pszHelpWindowTitle: 'PSZ',
  fShowPanelId: 'ULONG',
  pszHelpLibraryName: 'PSZ',
}) {}
