// All of `pmdesk/os2` but its constants.

export * from '../common/abi/macros';
export { sizeof } from '../common/abi/struct';
export * from '../common/abi/structs';
export * from '../common/abi/types';
export * from './controls/api';
export * from './dde/api';
export * from './dos/api';
export * from './drag/api';
export * from './gpi/api';
export * from './prf/api';
export * from './shell/api';
export * from './mmpm/api';
export * from './win/api';
