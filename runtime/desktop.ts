// `pmdesk/desktop`: what pmdesk offers beyond OS/2, mostly for tools that look at the desktop itself.

export * from './dde/monitor';
export { decodeText, encodeText } from './formats/codepage';
export * from './shell/tools';
export * from './spy/monitor';
