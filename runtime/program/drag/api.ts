export * from './accept-files';
export { DrgPushDraginfo } from './copies';
export * from './drag-files';
export * from './drag';
export { DrgSetDragImage, DrgSetDragPointer } from './images';
export {
  DrgAccessDraginfo,
  DrgAllocDraginfo,
  DrgDeleteDraginfoStrHandles,
  DrgFreeDraginfo,
  DrgQueryDraginfoPtrFromDragitem,
  DrgQueryDragitem,
  DrgQueryDragitemCount,
  DrgQueryDragitemPtr,
  DrgReallocDraginfo,
  DrgSetDragitem,
} from './info';
export * from './lazy';
export {
  DrgAddStrHandle,
  DrgDeleteStrHandle,
  DrgQueryNativeRMF,
  DrgQueryNativeRMFLen,
  DrgQueryStrName,
  DrgQueryStrNameLen,
  DrgQueryTrueType,
  DrgQueryTrueTypeLen,
  DrgVerifyNativeRMF,
  DrgVerifyRMF,
  DrgVerifyTrueType,
  DrgVerifyType,
  DrgVerifyTypeSet,
} from './strings';
export * from './transfer';
