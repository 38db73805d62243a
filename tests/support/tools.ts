// Tools of the system that some tests need.

import { spawnSync } from 'node:child_process';

/** CI sets this. A test whose tool is missing then fails, and is not skipped. */
export const ALL_CHECKS = Boolean(process.env.PMDESK_ALL_CHECKS);

export const has = (command, args = ['--version']) =>
  ALL_CHECKS || spawnSync(command, args, { input: '' }).status === 0;
