// The structs of dynamic data exchange.

import { sizeField, struct } from '../struct';

export class CONVCONTEXT extends struct('CONVCONTEXT', {
  cb: sizeField('ULONG'),
  fsContext: 'ULONG',
  idCountry: 'ULONG',
  usCodepage: 'ULONG',
  usLangID: 'ULONG',
  usSubLangID: 'ULONG',
}) {}

/** `DDEI_PCONVCONTEXT` gives the context that follows it. */
export class DDEINIT extends struct('DDEINIT', {
  cb: sizeField('ULONG'),
  pszAppName: 'PSZ',
  pszTopic: 'PSZ',
  offConvContext: 'ULONG',
}) {}

/** The head of a block from `allocDdeStruct`. `cbData` counts only the data. */
export class DDESTRUCT extends struct('DDESTRUCT', {
  cbData: 'ULONG',
  fsStatus: 'USHORT',
  usFormat: 'USHORT',
  offszItemName: 'USHORT',
  offabData: 'USHORT',
}) {}
