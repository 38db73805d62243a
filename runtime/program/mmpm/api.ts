export { mciGetErrorString } from './core/errors';
export { mciDeleteGroup, mciMakeGroup } from './mci/groups';
export { mciGetDeviceID, mciSendCommand } from './mci/send-command';
export * from './mci/send-string';
export { mciQuerySysValue, mciSetSysValue } from './mci/system';
export * from './mmio/chunks';
export * from './mmio/files';
export {
  mmioGetFormatName,
  mmioGetFormats,
  mmioIdentifyFile,
  mmioQueryFormatCount,
} from './mmio/formats';
export * from './mmio/names';
export { mmioInstallIOProc } from './mmio/procedures';
export * from './play-file';
