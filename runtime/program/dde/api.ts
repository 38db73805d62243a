export { allocDdeStruct, DDES_PABDATA, DDES_PSZDATA, DDES_PSZITEMNAME } from './blocks';
export { DDEI_PCONVCONTEXT, WinDdeInitiate, WinDdeRespond } from './initiate';
export { WinDdePostMsg } from './post';
export * from './memory';
