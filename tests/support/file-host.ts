// The kernel's way to files, for a test's thread, which cannot wait.

import { closeSync, fstatSync, openSync } from 'node:fs';
import { os2CodeOf } from '../../host/files/errors';
import { openFlagsFor } from '../../host/files/file-host';
import { identityOf } from '../../host/files/node-files';

export class InstantFileHost {
  /** Those that are open. */
  descriptors = new Set();

  open(path, access, done) {
    let descriptor;
    try {
      descriptor = openSync(path, openFlagsFor(access));
    } catch (error) {
      return done({ error: os2CodeOf(error) });
    }
    this.descriptors.add(descriptor);
    done({ descriptor, identity: identityOf(fstatSync(descriptor, { bigint: true })) });
  }

  close(descriptor, done) {
    if (!this.descriptors.delete(descriptor)) throw new Error('A descriptor is closed twice.');
    closeSync(descriptor);
    done();
  }
}
