// The structs of os2def.h.

import { chars, sizeField, struct } from '../struct';

export class POINTL extends struct('POINTL', { x: 'LONG', y: 'LONG' }) {}

export class POINTS extends struct('POINTS', { x: 'SHORT', y: 'SHORT' }) {}

export class RECTL extends struct('RECTL', {
  xLeft: 'LONG',
  yBottom: 'LONG',
  xRight: 'LONG',
  yTop: 'LONG',
}) {}

export class FATTRS extends struct('FATTRS', {
  usRecordLength: sizeField('USHORT'),
  fsSelection: 'USHORT',
  lMatch: 'LONG',
  szFacename: chars(32),
  idRegistry: 'USHORT',
  usCodePage: 'USHORT',
  lMaxBaselineExt: 'LONG',
  lAveCharWidth: 'LONG',
  fsType: 'USHORT',
  fsFontUse: 'USHORT',
}) {}

export class PANOSE extends struct('PANOSE', {
  bFamilyType: 'UCHAR',
  bSerifStyle: 'UCHAR',
  bWeight: 'UCHAR',
  bProportion: 'UCHAR',
  bContrast: 'UCHAR',
  bStrokeVariation: 'UCHAR',
  bArmStyle: 'UCHAR',
  bLetterform: 'UCHAR',
  bMidline: 'UCHAR',
  bXHeight: 'UCHAR',
  fbPassedISO: 'UCHAR',
  fbFailedISO: 'UCHAR',
}) {}

export class FONTMETRICS extends struct('FONTMETRICS', {
  szFamilyname: chars(32),
  szFacename: chars(32),
  idRegistry: 'USHORT',
  usCodePage: 'USHORT',
  lEmHeight: 'LONG',
  lXHeight: 'LONG',
  lMaxAscender: 'LONG',
  lMaxDescender: 'LONG',
  lLowerCaseAscent: 'LONG',
  lLowerCaseDescent: 'LONG',
  lInternalLeading: 'LONG',
  lExternalLeading: 'LONG',
  lAveCharWidth: 'LONG',
  lMaxCharInc: 'LONG',
  lEmInc: 'LONG',
  lMaxBaselineExt: 'LONG',
  sCharSlope: 'SHORT',
  sInlineDir: 'SHORT',
  sCharRot: 'SHORT',
  usWeightClass: 'USHORT',
  usWidthClass: 'USHORT',
  sXDeviceRes: 'SHORT',
  sYDeviceRes: 'SHORT',
  sFirstChar: 'SHORT',
  sLastChar: 'SHORT',
  sDefaultChar: 'SHORT',
  sBreakChar: 'SHORT',
  sNominalPointSize: 'SHORT',
  sMinimumPointSize: 'SHORT',
  sMaximumPointSize: 'SHORT',
  fsType: 'USHORT',
  fsDefn: 'USHORT',
  fsSelection: 'USHORT',
  fsCapabilities: 'USHORT',
  lSubscriptXSize: 'LONG',
  lSubscriptYSize: 'LONG',
  lSubscriptXOffset: 'LONG',
  lSubscriptYOffset: 'LONG',
  lSuperscriptXSize: 'LONG',
  lSuperscriptYSize: 'LONG',
  lSuperscriptXOffset: 'LONG',
  lSuperscriptYOffset: 'LONG',
  lUnderscoreSize: 'LONG',
  lUnderscorePosition: 'LONG',
  lStrikeoutSize: 'LONG',
  lStrikeoutPosition: 'LONG',
  sKerningPairs: 'SHORT',
  sFamilyClass: 'SHORT',
  lMatch: 'LONG',
  FamilyNameAtom: 'LONG',
  FaceNameAtom: 'LONG',
  panose: PANOSE,
}) {}
