// The structs of pmgpi.h.

import { arrayOf, chars, pointer, sizeField, struct } from '../struct';
import { POINTL } from './base';

export class SIZEL extends struct('SIZEL', { cx: 'LONG', cy: 'LONG' }) {}

export class SIZEF extends struct('SIZEF', { cx: 'FIXED', cy: 'FIXED' }) {}

export class ARCPARAMS extends struct('ARCPARAMS', {
  lP: 'LONG',
  lQ: 'LONG',
  lR: 'LONG',
  lS: 'LONG',
}) {}

export class RGNRECT extends struct('RGNRECT', {
  ircStart: 'ULONG',
  crc: 'ULONG',
  crcReturned: 'ULONG',
  ulDirection: 'ULONG',
}) {}

export class RGB extends struct('RGB', { bBlue: 'UCHAR', bGreen: 'UCHAR', bRed: 'UCHAR' }, 1) {}

export class RGB2 extends struct(
  'RGB2',
  { bBlue: 'UCHAR', bGreen: 'UCHAR', bRed: 'UCHAR', fcOptions: 'UCHAR' },
  1,
) {}

export class BITMAPINFOHEADER2 extends struct(
  'BITMAPINFOHEADER2',
  {
    cbFix: sizeField('ULONG'),
    cx: 'ULONG',
    cy: 'ULONG',
    cPlanes: 'USHORT',
    cBitCount: 'USHORT',
    ulCompression: 'ULONG',
    cbImage: 'ULONG',
    cxResolution: 'ULONG',
    cyResolution: 'ULONG',
    cclrUsed: 'ULONG',
    cclrImportant: 'ULONG',
    usUnits: 'USHORT',
    usReserved: 'USHORT',
    usRecording: 'USHORT',
    usRendering: 'USHORT',
    cSize1: 'ULONG',
    cSize2: 'ULONG',
    ulColorEncoding: 'ULONG',
    ulIdentifier: 'ULONG',
  },
  1,
) {}

export class MATRIXLF extends struct('MATRIXLF', {
  fxM11: 'FIXED',
  fxM12: 'FIXED',
  lM13: 'LONG',
  fxM21: 'FIXED',
  fxM22: 'FIXED',
  lM23: 'LONG',
  lM31: 'LONG',
  lM32: 'LONG',
  lM33: 'LONG',
}) {}

export class GRADIENTL extends struct('GRADIENTL', { x: 'LONG', y: 'LONG' }) {}

export class LINEBUNDLE extends struct('LINEBUNDLE', {
  lColor: 'LONG',
  lBackColor: 'LONG',
  usMixMode: 'USHORT',
  usBackMixMode: 'USHORT',
  fxWidth: 'FIXED',
  lGeomWidth: 'LONG',
  usType: 'USHORT',
  usEnd: 'USHORT',
  usJoin: 'USHORT',
  usReserved: 'USHORT',
}) {}

export class CHARBUNDLE extends struct('CHARBUNDLE', {
  lColor: 'LONG',
  lBackColor: 'LONG',
  usMixMode: 'USHORT',
  usBackMixMode: 'USHORT',
  usSet: 'USHORT',
  usPrecision: 'USHORT',
  sizfxCell: SIZEF,
  ptlAngle: POINTL,
  ptlShear: POINTL,
  usDirection: 'USHORT',
  usTextAlign: 'USHORT',
  fxExtra: 'FIXED',
  fxBreakExtra: 'FIXED',
}) {}

export class MARKERBUNDLE extends struct('MARKERBUNDLE', {
  lColor: 'LONG',
  lBackColor: 'LONG',
  usMixMode: 'USHORT',
  usBackMixMode: 'USHORT',
  usSet: 'USHORT',
  usSymbol: 'USHORT',
  sizfxCell: SIZEF,
}) {}

export class AREABUNDLE extends struct('AREABUNDLE', {
  lColor: 'LONG',
  lBackColor: 'LONG',
  usMixMode: 'USHORT',
  usBackMixMode: 'USHORT',
  usSet: 'USHORT',
  usSymbol: 'USHORT',
  ptlRefPoint: POINTL,
}) {}

export class IMAGEBUNDLE extends struct('IMAGEBUNDLE', {
  lColor: 'LONG',
  lBackColor: 'LONG',
  usMixMode: 'USHORT',
  usBackMixMode: 'USHORT',
}) {}

export class FACENAMEDESC extends struct('FACENAMEDESC', {
  usSize: 'USHORT',
  usWeightClass: 'USHORT',
  usWidthClass: 'USHORT',
  usReserved: 'USHORT',
  flOptions: 'ULONG',
}) {}

export class POLYGON extends struct('POLYGON', {
  ulPoints: 'ULONG',
  aPointl: pointer<POINTL[]>('POINTL[]'),
}) {}

export class DRIVDATA extends struct('DRIVDATA', {
  cb: 'LONG',
  lVersion: 'LONG',
  szDeviceName: chars(32),
  abGeneralData: arrayOf('UCHAR'),
}) {}

export class DEVOPENSTRUC extends struct('DEVOPENSTRUC', {
  pszLogAddress: 'PSZ',
  pszDriverName: 'PSZ',
  pdriv: pointer<DRIVDATA>('DRIVDATA'),
  pszDataType: 'PSZ',
  pszComment: 'PSZ',
  pszQueueProcName: 'PSZ',
  pszQueueProcParams: 'PSZ',
  pszSpoolerParams: 'PSZ',
  pszNetworkParams: 'PSZ',
}) {}

export class HCINFO extends struct('HCINFO', {
  szFormname: chars(32),
  cx: 'LONG',
  cy: 'LONG',
  xLeftClip: 'LONG',
  yBottomClip: 'LONG',
  xRightClip: 'LONG',
  yTopClip: 'LONG',
  xPels: 'LONG',
  yPels: 'LONG',
  flAttributes: 'LONG',
}) {}

const OLD_BITMAP = { cx: 'USHORT', cy: 'USHORT', cPlanes: 'USHORT', cBitCount: 'USHORT' } as const;

export class BITMAPINFOHEADER extends struct('BITMAPINFOHEADER', {
  cbFix: sizeField('ULONG'),
  ...OLD_BITMAP,
}) {}

/** A header with its colour table. `cbFix` counts the header alone. */
export class BITMAPINFO extends BITMAPINFOHEADER {
  argbColor: RGB[] = [];
  constructor(values?: Partial<BITMAPINFO>) {
    super();
    Object.assign(this, values);
  }
}

export class BITMAPINFO2 extends BITMAPINFOHEADER2 {
  argbColor: RGB2[] = [];
  constructor(values?: Partial<BITMAPINFO2>) {
    super();
    Object.assign(this, values);
  }
}

export class PRQINFO3 extends struct('PRQINFO3', {
  pszName: 'PSZ',
  uPriority: 'USHORT',
  uStartTime: 'USHORT',
  uUntilTime: 'USHORT',
  fsType: 'USHORT',
  pszSepFile: 'PSZ',
  pszPrProc: 'PSZ',
  pszParms: 'PSZ',
  pszComment: 'PSZ',
  fsStatus: 'USHORT',
  cJobs: 'USHORT',
  pszPrinters: 'PSZ',
  pszDriverName: 'PSZ',
  pDriverData: pointer<DRIVDATA>('DRIVDATA'),
}) {}
