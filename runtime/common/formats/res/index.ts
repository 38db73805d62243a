export * from './accelerators';
export * from './associations';
export * from './describe';
export * from './dialog';
export * from './help';
export * from './menu';
export * from './resource';
export * from './strings';
export type { PresParam } from './template';
