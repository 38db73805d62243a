// `pmdesk/os2`: the public API. Programs get it behind the checks of program/core/guard.ts.

export * from './common/abi/constants';
export * from './program/functions';
