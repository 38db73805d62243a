// Opens and closes files for the kernel, on Node's pool of threads, so that a slow disk holds up
// only the program that uses it.

import { close, constants, fstat, open } from 'node:fs';
import type { FileHost } from '../../runtime/kernel/files/host';
import { os2CodeOf } from './errors';
import { identityOf } from './node-files';

/** By OPEN_ACCESS_ value. */
const ACCESS = [constants.O_RDONLY, constants.O_WRONLY, constants.O_RDWR];

/** A FIFO would otherwise keep one of the pool's few threads until its other end is opened. */
export const openFlagsFor = (access: number): number => ACCESS[access] | constants.O_NONBLOCK;

export const fileHost: FileHost = {
  open(path, access, done) {
    open(path, openFlagsFor(access), (error, descriptor) => {
      if (error) return done({ error: os2CodeOf(error) });
      fstat(descriptor, { bigint: true }, (failure, stats) => {
        if (failure) close(descriptor, () => done({ error: os2CodeOf(failure) }));
        else done({ descriptor, identity: identityOf(stats) });
      });
    });
  },
  close: (descriptor, done) => close(descriptor, () => done()),
};
