import * as constants from './constants';

/**
 * Every constant by its name. The build puts the values in place of this file: a namespace that is
 * used as an object costs a function for each name, in every program's start and memory.
 */
export const CONSTANTS: Readonly<Record<string, number | string | null>> = { ...constants };
