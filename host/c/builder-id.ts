import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST } from '../paths';

/** It differs whenever the builder, the headers or the libraries' sources do. */
export const builderId = (): string => readFileSync(join(DIST, 'c-builder.id'), 'utf8');
