// The structs of the simpler controls.

import { pointer, sizeField, struct } from '../struct';
import type { PFNWP, Ref } from '../types';
import type { DRAGINFO } from './drag';

export class ENTRYFDATA extends struct(
  'ENTRYFDATA',
  {
    cb: sizeField('USHORT'),
    cchEditLimit: 'USHORT',
    ichMinSel: 'USHORT',
    ichMaxSel: 'USHORT',
    pHWXCtlData: 'MPARAM',
  },
  2,
) {}

export class SBCDATA extends struct(
  'SBCDATA',
  {
    cb: sizeField('USHORT'),
    sHilite: 'USHORT',
    posFirst: 'SHORT',
    posLast: 'SHORT',
    posThumb: 'SHORT',
    cVisible: 'SHORT',
    cTotal: 'SHORT',
  },
  2,
) {}

export class COMBOCDATA extends struct(
  'COMBOCDATA',
  { cbSize: sizeField('ULONG'), reserved: 'ULONG', pHWXCtlData: 'MPARAM' },
  2,
) {}

export class LBOXINFO extends struct('LBOXINFO', {
  lItemIndex: 'LONG',
  ulItemCount: 'ULONG',
  reserved: 'ULONG',
  reserved2: 'ULONG',
}) {}

export class MLECTLDATA extends struct('MLECTLDATA', {
  cbCtlData: sizeField('USHORT'),
  afIEFormat: 'USHORT',
  cchText: 'ULONG',
  iptAnchor: 'LONG',
  iptCursor: 'LONG',
  cxFormat: 'LONG',
  cyFormat: 'LONG',
  afFormatFlags: 'ULONG',
  pHWXCtlData: 'MPARAM',
}) {}

export class MLE_SEARCHDATA extends struct('MLE_SEARCHDATA', {
  cb: sizeField('USHORT'),
  pchFind: 'PSZ',
  pchReplace: 'PSZ',
  cchFind: 'SHORT',
  cchReplace: 'SHORT',
  iptStart: 'LONG',
  iptStop: 'LONG',
  cchFound: 'USHORT',
}) {}

export class MLEOVERFLOW extends struct('MLEOVERFLOW', {
  afErrInd: 'ULONG',
  nBytesOver: 'LONG',
  pixHorzOver: 'LONG',
  pixVertOver: 'LONG',
}) {}

export class MLEMARGSTRUCT extends struct('MLEMARGSTRUCT', {
  afMargins: 'USHORT',
  usMouMsg: 'USHORT',
  iptNear: 'LONG',
}) {}

export class MLEFORMATRECT extends struct('MLEFORMATRECT', {
  cxFormat: 'LONG',
  cyFormat: 'LONG',
}) {}

export class SPBCDATA extends struct('SPBCDATA', {
  cbSize: sizeField('ULONG'),
  ulTextLimit: 'ULONG',
  lLowerLimit: 'LONG',
  lUpperLimit: 'LONG',
  idMasterSpb: 'ULONG',
  pHWXCtlData: 'MPARAM',
}) {}

export class SLDCDATA extends struct('SLDCDATA', {
  cbSize: sizeField('ULONG'),
  usScale1Increments: 'USHORT',
  usScale1Spacing: 'USHORT',
  usScale2Increments: 'USHORT',
  usScale2Spacing: 'USHORT',
}) {}

export class VSCDATA extends struct('VSCDATA', {
  cbSize: sizeField('ULONG'),
  usRowCount: 'USHORT',
  usColumnCount: 'USHORT',
}) {}

export class VSTEXT extends struct('VSTEXT', {
  pszItemText: pointer<Ref<string>>('BUFFER'),
  ulBufLen: 'ULONG',
}) {}

export class VSDRAGINIT extends struct('VSDRAGINIT', {
  hwnd: 'HWND',
  x: 'LONG',
  y: 'LONG',
  cx: 'LONG',
  cy: 'LONG',
  usRow: 'USHORT',
  usColumn: 'USHORT',
}) {}

export class VSDRAGINFO extends struct('VSDRAGINFO', {
  pDragInfo: pointer<DRAGINFO>('DRAGINFO'),
  usRow: 'USHORT',
  usColumn: 'USHORT',
}) {}

export class CSBITMAPDATA extends struct('CSBITMAPDATA', {
  hbmLeftUp: 'LHANDLE',
  hbmLeftDown: 'LHANDLE',
  hbmRightUp: 'LHANDLE',
  hbmRightDown: 'LHANDLE',
}) {}

export class BOOKTEXT extends struct('BOOKTEXT', {
  pString: pointer<Ref<string>>('BUFFER'),
  textLen: 'ULONG',
}) {}

export class DELETENOTIFY extends struct('DELETENOTIFY', {
  hwndBook: 'HWND',
  hwndPage: 'HWND',
  ulAppPageData: 'ULONG',
  hbmTab: 'LHANDLE',
}) {}

export class PAGESELECTNOTIFY extends struct('PAGESELECTNOTIFY', {
  hwndBook: 'HWND',
  ulPageIdCur: 'ULONG',
  ulPageIdNew: 'ULONG',
}) {}

export class BOOKPAGEINFO extends struct('BOOKPAGEINFO', {
  cb: sizeField('ULONG'),
  fl: 'ULONG',
  bLoadDlg: 'BOOL',
  ulPageData: 'ULONG',
  hwndPage: 'HWND',
  pfnPageDlgProc: pointer<PFNWP>('FNWP'),
  idPageDlg: 'ULONG',
  hmodPageDlg: 'LHANDLE',
  pPageDlgCreateParams: 'MPARAM',
  pdlgtPage: pointer<Uint8Array>('BYTE'),
  cbStatusLine: 'ULONG',
  pszStatusLine: 'PSZ',
  hbmMajorTab: 'LHANDLE',
  hbmMinorTab: 'LHANDLE',
  cbMajorTab: 'ULONG',
  pszMajorTab: 'PSZ',
  cbMinorTab: 'ULONG',
  pszMinorTab: 'PSZ',
  pBidiInfo: 'MPARAM',
}) {}

export class NOTEBOOKBUTTON extends struct('NOTEBOOKBUTTON', {
  pszText: 'PSZ',
  idButton: 'ULONG',
  hImage: 'LHANDLE',
  flStyle: 'LONG',
}) {}
