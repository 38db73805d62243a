// Profiles on disk. Each change is written at once, under a lock that the kernel holds for the writer.

import { readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import * as os2 from '../../common/abi/constants';
import { check, refuse } from '../../common/abi/pm-error';
import { FormatError } from '../../common/base/format-error';
import {
  decodeIni,
  encodeIni,
  isIniFile,
  MAX_INI_FILE,
  type Profile,
} from '../../common/formats/ini';
import { call } from '../core/link';
import { perProgram, program, thread } from '../core/program';
import { onHost } from '../files/drives';
import { setAside, writeAtomically } from '../files/safe-files';

const cache = perProgram(() => new Map<string, { stamp: string; profile: Profile }>());
const LOCK = '\\SEM32\\PMDESK\\PROFILES';
const PATIENCE = 10_000;

const lock = perProgram(() => call('openOrCreateMutex', LOCK));

function locked<T>(work: () => T): T {
  call('awaitSemaphore', lock(), thread.tid, PATIENCE);
  try {
    return work();
  } finally {
    call('releaseMutex', lock(), thread.tid);
  }
}

/** Only a file that was meant as a profile is set aside. Any other is left alone. */
function parse(path: string): Profile {
  const bytes =
    statSync(path).size <= MAX_INI_FILE ? readFileSync(path) : refuse(os2.ERROR_NOT_ENOUGH_MEMORY);
  try {
    return bytes.length ? decodeIni(bytes) : new Map();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    check(isIniFile(bytes) || dirname(path) === program.home, os2.PMERR_OPENING_INI_FILE);
    call(
      'notice',
      locked(() => setAside(path, error.message)),
    );
    return new Map();
  }
}

export function readProfile(path: string): Profile {
  return onHost(() => {
    const stats = statSync(path, { throwIfNoEntry: false, bigint: true });
    const stamp = stats ? `${stats.ino} ${stats.mtimeNs} ${stats.ctimeNs} ${stats.size}` : '';
    const known = cache().get(path);
    const profile = known?.stamp === stamp ? known.profile : stats ? parse(path) : new Map();
    cache().set(path, { stamp, profile });
    return profile;
  });
}

export function changeProfile(path: string, change: (profile: Profile) => void): void {
  locked(() => {
    cache().delete(path);
    const profile = readProfile(path);
    cache().delete(path);
    change(profile);
    const bytes = encodeIni(profile);
    check(bytes.length <= MAX_INI_FILE, os2.PMERR_INI_WRITE_FAIL);
    onHost(() => writeAtomically(path, bytes));
  });
}
