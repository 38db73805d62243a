// All of `pmdesk/desktop`.

export * from './dde/monitor';
export { decodeText, encodeText } from '../common/base/codepage';
export * from './shell/tools';
export * from './spy/monitor';
