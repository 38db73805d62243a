// Profiles on disk. Each change is written at once, under a lock that the kernel holds for the writer.

import { dirname } from 'node:path';
import * as os2 from '../../common/abi/constants';
import { check } from '../../common/abi/pm-error';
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

const cache = perProgram(() => new Map<string, { version: string; profile: Profile }>());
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
  const bytes = program.files.readFile(path, MAX_INI_FILE);
  try {
    return bytes.length ? decodeIni(bytes) : new Map();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    check(isIniFile(bytes) || dirname(path) === program.home, os2.PMERR_OPENING_INI_FILE);
    call(
      'notice',
      locked(() => program.files.setAside(path, error.message)),
    );
    return new Map();
  }
}

export function readProfile(path: string): Profile {
  const version = program.files.status(path)?.version;
  if (!version) return new Map();
  const known = cache().get(path);
  const profile = known?.version === version ? known.profile : parse(path);
  cache().set(path, { version, profile });
  return profile;
}

export function changeProfile(path: string, change: (profile: Profile) => void): void {
  locked(() => {
    cache().delete(path);
    const profile = readProfile(path);
    cache().delete(path);
    change(profile);
    const bytes = encodeIni(profile);
    check(bytes.length <= MAX_INI_FILE, os2.PMERR_INI_WRITE_FAIL);
    program.files.writeFile(path, bytes, 'atomic');
  });
}
