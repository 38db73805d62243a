// The structs of the container.

import { type FieldType, pointer, sizeField, struct, typeOf } from '../struct';
import type { BOOL, MPARAM, Ref } from '../types';
import { POINTL, RECTL } from './base';
import type { DRAGINFO } from './drag';
import { SIZEL } from './gpi';

/** A record of either kind. A program adds its own fields to it. */
export type ContainerRecord = RECORDCORE | MINIRECORDCORE;

const flag = typeOf('ULONG') as FieldType<BOOL>;

/** Where a column's value is in a record: a byte offset, or for a port the property's name. */
const fieldPlace = typeOf('ULONG') as FieldType<number | string>;

export class TREEITEMDESC extends struct('TREEITEMDESC', {
  hbmExpanded: 'LHANDLE',
  hbmCollapsed: 'LHANDLE',
  hptrExpanded: 'LHANDLE',
  hptrCollapsed: 'LHANDLE',
}) {}

export class FIELDINFO extends struct('FIELDINFO', {
  cb: sizeField('ULONG'),
  flData: 'ULONG',
  flTitle: 'ULONG',
  pTitleData: 'MPARAM',
  offStruct: fieldPlace,
  pUserData: 'MPARAM',
  pNextFieldInfo: pointer<object>('FIELDINFO'),
  cxWidth: 'ULONG',
}) {
  declare pNextFieldInfo: FIELDINFO | null;
}

export class RECORDCORE extends struct('RECORDCORE', {
  cb: sizeField('ULONG'),
  flRecordAttr: 'ULONG',
  ptlIcon: POINTL,
  preccNextRecord: pointer<object>('RECORDCORE'),
  pszIcon: 'PSZ',
  hptrIcon: 'LHANDLE',
  hptrMiniIcon: 'LHANDLE',
  hbmBitmap: 'LHANDLE',
  hbmMiniBitmap: 'LHANDLE',
  pTreeItemDesc: pointer<TREEITEMDESC>('TREEITEMDESC'),
  pszText: 'PSZ',
  pszName: 'PSZ',
  pszTree: 'PSZ',
}) {
  declare preccNextRecord: this | null;
}

export class MINIRECORDCORE extends struct('MINIRECORDCORE', {
  cb: sizeField('ULONG'),
  flRecordAttr: 'ULONG',
  ptlIcon: POINTL,
  preccNextRecord: pointer<object>('RECORDCORE'),
  pszIcon: 'PSZ',
  hptrIcon: 'LHANDLE',
}) {
  declare preccNextRecord: this | null;
}

export class CNRINFO extends struct('CNRINFO', {
  cb: sizeField('ULONG'),
  pSortRecord: pointer<RecordComparison>('FNSORT'),
  pFieldInfoLast: pointer<FIELDINFO>('FIELDINFO'),
  pFieldInfoObject: pointer<FIELDINFO>('FIELDINFO'),
  pszCnrTitle: 'PSZ',
  flWindowAttr: 'ULONG',
  ptlOrigin: POINTL,
  cDelta: 'ULONG',
  cRecords: 'ULONG',
  slBitmapOrIcon: SIZEL,
  slTreeBitmapOrIcon: SIZEL,
  hbmExpanded: 'LHANDLE',
  hbmCollapsed: 'LHANDLE',
  hptrExpanded: 'LHANDLE',
  hptrCollapsed: 'LHANDLE',
  cyLineSpacing: 'LONG',
  cxTreeIndent: 'LONG',
  cxTreeLine: 'LONG',
  cFields: 'ULONG',
  xVertSplitbar: 'LONG',
}) {}

export class CDATE extends struct('CDATE', { day: 'UCHAR', month: 'UCHAR', year: 'USHORT' }) {}

export class CTIME extends struct('CTIME', {
  hours: 'UCHAR',
  minutes: 'UCHAR',
  seconds: 'UCHAR',
  ucReserved: 'UCHAR',
}) {}

export class CNRDRAGINIT extends struct('CNRDRAGINIT', {
  hwndCnr: 'HWND',
  pRecord: pointer<ContainerRecord>('RECORDCORE'),
  x: 'LONG',
  y: 'LONG',
  cx: 'LONG',
  cy: 'LONG',
}) {}

export class FIELDINFOINSERT extends struct('FIELDINFOINSERT', {
  cb: sizeField('ULONG'),
  pFieldInfoOrder: pointer<FIELDINFO | number>('FIELDINFO'),
  fInvalidateFieldInfo: flag,
  cFieldInfoInsert: 'ULONG',
}) {}

export class RECORDINSERT extends struct('RECORDINSERT', {
  cb: sizeField('ULONG'),
  pRecordOrder: pointer<ContainerRecord | number>('RECORDCORE'),
  pRecordParent: pointer<ContainerRecord>('RECORDCORE'),
  fInvalidateRecord: flag,
  zOrder: 'ULONG',
  cRecordsInsert: 'ULONG',
}) {}

export class QUERYRECFROMRECT extends struct('QUERYRECFROMRECT', {
  cb: sizeField('ULONG'),
  rect: RECTL,
  fsSearch: 'ULONG',
}) {}

export class QUERYRECORDRECT extends struct('QUERYRECORDRECT', {
  cb: sizeField('ULONG'),
  pRecord: pointer<ContainerRecord>('RECORDCORE'),
  fRightSplitWindow: flag,
  fsExtent: 'ULONG',
}) {}

export class SEARCHSTRING extends struct('SEARCHSTRING', {
  cb: sizeField('ULONG'),
  pszSearch: 'PSZ',
  fsPrefix: flag,
  fsCaseSensitive: flag,
  usView: 'ULONG',
}) {}

export class CNRDRAGINFO extends struct('CNRDRAGINFO', {
  pDragInfo: pointer<DRAGINFO>('DRAGINFO'),
  pRecord: pointer<ContainerRecord | number>('RECORDCORE'),
}) {}

export class CNRLAZYDRAGINFO extends struct('CNRLAZYDRAGINFO', {
  pDragInfo: pointer<DRAGINFO>('DRAGINFO'),
  pRecord: pointer<ContainerRecord>('RECORDCORE'),
  hwndTarget: 'HWND',
}) {}

export class NOTIFYRECORDEMPHASIS extends struct('NOTIFYRECORDEMPHASIS', {
  hwndCnr: 'HWND',
  pRecord: pointer<ContainerRecord>('RECORDCORE'),
  fEmphasisMask: 'ULONG',
}) {}

export class NOTIFYRECORDENTER extends struct('NOTIFYRECORDENTER', {
  hwndCnr: 'HWND',
  fKey: 'ULONG',
  pRecord: pointer<ContainerRecord>('RECORDCORE'),
}) {}

export class NOTIFYDELTA extends struct('NOTIFYDELTA', { hwndCnr: 'HWND', fDelta: 'ULONG' }) {}

export class NOTIFYSCROLL extends struct('NOTIFYSCROLL', {
  hwndCnr: 'HWND',
  lScrollInc: 'LONG',
  fScroll: 'ULONG',
}) {}

export class CNREDITDATA extends struct('CNREDITDATA', {
  cb: sizeField('ULONG'),
  hwndCnr: 'HWND',
  pRecord: pointer<ContainerRecord>('RECORDCORE'),
  pFieldInfo: pointer<FIELDINFO>('FIELDINFO'),
  ppszText: pointer<Ref<string>>('PSZ'),
  cbText: 'ULONG',
  id: 'ULONG',
}) {}

export class OWNERBACKGROUND extends struct('OWNERBACKGROUND', {
  hwnd: 'HWND',
  hps: 'LHANDLE',
  rclBackground: RECTL,
  idWindow: 'LONG',
}) {}

export class CNRDRAWITEMINFO extends struct('CNRDRAWITEMINFO', {
  pRecord: pointer<ContainerRecord>('RECORDCORE'),
  pFieldInfo: pointer<FIELDINFO>('FIELDINFO'),
}) {}

export class TREEMOVE extends struct('TREEMOVE', {
  preccMove: pointer<ContainerRecord>('RECORDCORE'),
  preccNewParent: pointer<ContainerRecord | number>('RECORDCORE'),
  pRecordOrder: pointer<ContainerRecord | number>('RECORDCORE'),
  flMoveSiblings: 'BOOL',
}) {}

/** Negative if the first record comes first. */
export type RecordComparison = (first: never, second: never, storage: MPARAM) => number;
