export * from './file-icons';
export * from './switch-list';
export * from './window-positions';
