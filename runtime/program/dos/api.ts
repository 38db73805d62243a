export * from './copy';
export { DosScanEnv, DosSearchPath } from './environment';
export * from './error-classes';
export {
  DosEnumAttribute,
  DosQueryFileInfo,
  DosQueryPathInfo,
  DosSetFileInfo,
  DosSetPathInfo,
} from './file-info';
export * from './files';
export * from './folders';
export * from './modules';
export * from './pipes';
export * from './process';
export * from './queues';
export * from './resources';
export * from './searches';
export {
  DosAsyncTimer,
  DosCloseEventSem,
  DosCloseMutexSem,
  DosCloseMuxWaitSem,
  DosCreateEventSem,
  DosCreateMutexSem,
  DosCreateMuxWaitSem,
  DosOpenEventSem,
  DosOpenMutexSem,
  DosOpenMuxWaitSem,
  DosPostEventSem,
  DosQueryEventSem,
  DosQueryMutexSem,
  DosReleaseMutexSem,
  DosRequestMutexSem,
  DosResetEventSem,
  DosStartTimer,
  DosStopTimer,
  DosWaitEventSem,
  DosWaitMuxWaitSem,
} from './semaphores';
export * from './system';
export * from './threads';
export { DosGetDateTime, DosSetDateTime } from './time';
