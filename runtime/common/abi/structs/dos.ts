// The structs of the control program. Dates and times of files are packed into 16 bits, as in C.

import { arrayOf, chars, struct } from '../struct';

export class FILESTATUS3 extends struct('FILESTATUS3', {
  fdateCreation: 'USHORT',
  ftimeCreation: 'USHORT',
  fdateLastAccess: 'USHORT',
  ftimeLastAccess: 'USHORT',
  fdateLastWrite: 'USHORT',
  ftimeLastWrite: 'USHORT',
  cbFile: 'ULONG',
  cbFileAlloc: 'ULONG',
  attrFile: 'ULONG',
}) {}

export class FILESTATUS4 extends struct('FILESTATUS4', {
  fdateCreation: 'USHORT',
  ftimeCreation: 'USHORT',
  fdateLastAccess: 'USHORT',
  ftimeLastAccess: 'USHORT',
  fdateLastWrite: 'USHORT',
  ftimeLastWrite: 'USHORT',
  cbFile: 'ULONG',
  cbFileAlloc: 'ULONG',
  attrFile: 'ULONG',
  cbList: 'ULONG',
}) {}

export class FILEFINDBUF3 extends struct(
  'FILEFINDBUF3',
  {
    oNextEntryOffset: 'ULONG',
    fdateCreation: 'USHORT',
    ftimeCreation: 'USHORT',
    fdateLastAccess: 'USHORT',
    ftimeLastAccess: 'USHORT',
    fdateLastWrite: 'USHORT',
    ftimeLastWrite: 'USHORT',
    cbFile: 'ULONG',
    cbFileAlloc: 'ULONG',
    attrFile: 'ULONG',
    cchName: 'UCHAR',
    achName: chars(256),
  },
  2,
) {}

export class FILEFINDBUF4 extends struct(
  'FILEFINDBUF4',
  {
    oNextEntryOffset: 'ULONG',
    fdateCreation: 'USHORT',
    ftimeCreation: 'USHORT',
    fdateLastAccess: 'USHORT',
    ftimeLastAccess: 'USHORT',
    fdateLastWrite: 'USHORT',
    ftimeLastWrite: 'USHORT',
    cbFile: 'ULONG',
    cbFileAlloc: 'ULONG',
    attrFile: 'ULONG',
    cbList: 'ULONG',
    cchName: 'UCHAR',
    achName: chars(256),
  },
  2,
) {}

export class DATETIME extends struct('DATETIME', {
  hours: 'UCHAR',
  minutes: 'UCHAR',
  seconds: 'UCHAR',
  hundredths: 'UCHAR',
  day: 'UCHAR',
  month: 'UCHAR',
  year: 'USHORT',
  timezone: 'SHORT',
  weekday: 'UCHAR',
}) {}

export class SEMRECORD extends struct('SEMRECORD', { hsemCur: 'LHANDLE', ulUser: 'ULONG' }) {}

export class REQUESTDATA extends struct('REQUESTDATA', { pid: 'LHANDLE', ulData: 'ULONG' }) {}

export class COUNTRYCODE extends struct('COUNTRYCODE', { country: 'ULONG', codepage: 'ULONG' }) {}

export class COUNTRYINFO extends struct('COUNTRYINFO', {
  country: 'ULONG',
  codepage: 'ULONG',
  fsDateFmt: 'ULONG',
  szCurrency: chars(5),
  szThousandsSeparator: chars(2),
  szDecimal: chars(2),
  szDateSeparator: chars(2),
  szTimeSeparator: chars(2),
  fsCurrencyFmt: 'UCHAR',
  cDecimalPlace: 'UCHAR',
  fsTimeFmt: 'UCHAR',
  abReserved1: arrayOf('USHORT', 2),
  szDataSeparator: chars(2),
  abReserved2: arrayOf('USHORT', 5),
}) {}

export class RESULTCODES extends struct('RESULTCODES', {
  codeTerminate: 'ULONG',
  codeResult: 'ULONG',
}) {}
