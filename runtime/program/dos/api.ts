export * from './error-classes';
export {
  DosEnumAttribute,
  DosFindClose,
  DosFindFirst,
  DosFindNext,
  DosQueryFileInfo,
  DosQueryPathInfo,
  DosSetFileInfo,
  DosSetPathInfo,
} from './file-info';
export * from './files';
export {
  DosCopy,
  DosCreateDir,
  DosDelete,
  DosDeleteDir,
  DosForceDelete,
  DosMove,
  DosQueryCurrentDir,
  DosQueryCurrentDisk,
  DosScanEnv,
  DosSearchPath,
  DosSetCurrentDir,
  DosSetDefaultDisk,
} from './folders';
export * from './modules';
export * from './pipes';
export * from './process';
export * from './queues';
export * from './resources';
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
