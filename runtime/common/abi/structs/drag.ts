// The structs of direct manipulation.

import { pointer, sizeField, struct } from '../struct';
import { SIZEL } from './gpi';

export class DRAGITEM extends struct('DRAGITEM', {
  hwndItem: 'HWND',
  ulItemID: 'ULONG',
  hstrType: 'LHANDLE',
  hstrRMF: 'LHANDLE',
  hstrContainerName: 'LHANDLE',
  hstrSourceName: 'LHANDLE',
  hstrTargetName: 'LHANDLE',
  cxOffset: 'SHORT',
  cyOffset: 'SHORT',
  fsControl: 'USHORT',
  fsSupportedOps: 'USHORT',
}) {}

export class DRAGINFO extends struct('DRAGINFO', {
  cbDraginfo: 'ULONG',
  cbDragitem: 'USHORT',
  usOperation: 'USHORT',
  hwndSource: 'HWND',
  xDrop: 'SHORT',
  yDrop: 'SHORT',
  cditem: 'USHORT',
  usReserved: 'USHORT',
}) {}

export class DRAGIMAGE extends struct('DRAGIMAGE', {
  cb: sizeField('USHORT'),
  cptl: 'USHORT',
  hImage: 'LHANDLE',
  sizlStretch: SIZEL,
  fl: 'ULONG',
  cxOffset: 'SHORT',
  cyOffset: 'SHORT',
}) {}

export class DRAGTRANSFER extends struct('DRAGTRANSFER', {
  cb: sizeField('ULONG'),
  hwndClient: 'HWND',
  pditem: pointer<DRAGITEM>('DRAGITEM'),
  hstrSelectedRMF: 'LHANDLE',
  hstrRenderToName: 'LHANDLE',
  ulTargetInfo: 'ULONG',
  usOperation: 'USHORT',
  fsReply: 'USHORT',
}) {}

export class RENDERFILE extends struct('RENDERFILE', {
  hwndDragFiles: 'HWND',
  hstrSource: 'LHANDLE',
  hstrTarget: 'LHANDLE',
  fMove: 'USHORT',
  usRsvd: 'USHORT',
}) {}
