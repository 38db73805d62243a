import { CONSTANTS } from '../../../common/abi/constant-table';
import * as os2 from '../../../common/abi/constants';
import { PmError } from '../../../common/abi/pm-error';
import type { Nullable, Ref } from '../../../common/abi/types';
import { perThread } from '../../core/program';

const MAX_TEXT = 127;

/** A failure that a multimedia function returns as its MCIERR_ or MMIOERR_ code. */
export class MmError extends Error {
  /** `detail` says more than the code's usual text. */
  constructor(
    readonly code: number,
    readonly detail?: string,
  ) {
    super(detail ?? `Multimedia error ${code}`);
  }
}

export function refuse(code: number, detail?: string): never {
  throw new MmError(code, detail);
}

export function demand(condition: unknown, code: number): asserts condition {
  if (!condition) refuse(code);
}

const state = perThread((): { last?: MmError } => ({}));

/** 0, or the code with which `work` fails. A bad pointer or handle gives `otherwise`. */
export function codeOf(work: () => unknown, otherwise = os2.MCIERR_INVALID_BUFFER): number {
  try {
    work();
    return 0;
  } catch (error) {
    if (error instanceof PmError) return otherwise;
    if (!(error instanceof MmError)) throw error;
    state().last = error;
    return error.code;
  }
}

const TEXTS: Record<number, string | undefined> = {
  [os2.MCIERR_SUCCESS]: 'The command was carried out.',
  [os2.MCIERR_INVALID_DEVICE_ID]: 'No open device has that id.',
  [os2.MCIERR_INVALID_DEVICE_NAME]:
    'No device has that name. There are waveaudio, sequencer and digitalvideo.',
  [os2.MCIERR_UNRECOGNIZED_COMMAND]: 'There is no such command.',
  [os2.MCIERR_INVALID_FLAG]: 'The command has a flag or a word that does not belong to it.',
  [os2.MCIERR_UNSUPPORTED_FLAG]: 'The device does not take one of the flags.',
  [os2.MCIERR_UNSUPPORTED_FUNCTION]: 'The device cannot do that.',
  [os2.MCIERR_FLAGS_NOT_COMPATIBLE]: 'Those flags cannot be given together.',
  [os2.MCIERR_MISSING_PARAMETER]: 'The command lacks a parameter that it needs.',
  [os2.MCIERR_FILE_NOT_FOUND]: 'The file was not found, or none is loaded.',
  [os2.MCIERR_FILE_ATTRIBUTE]: 'The file cannot be read.',
  [os2.MCIERR_INVALID_MEDIA_TYPE]: 'The file is damaged, or not of a kind that the device plays.',
  [os2.MCIERR_CANNOT_LOAD_DRIVER]: 'The file needs ffmpeg, which is not on the PATH.',
  [os2.MCIERR_OUTOFRANGE]: 'A value is out of range.',
  [os2.MCIERR_OUT_OF_MEMORY]: 'The media is too large, or too many devices are open.',
  [os2.MCIERR_DEVICE_LOCKED]: 'Another program has the device to itself.',
  [os2.MCIERR_INSTANCE_INACTIVE]: 'The device has been lost to another program.',
  [os2.MCIERR_DUPLICATE_ALIAS]: 'That alias is in use.',
  [os2.MCIERR_INVALID_CALLBACK_HANDLE]: 'The window does not exist.',
  [os2.MCIERR_INVALID_BUFFER]: 'The buffer is missing or too small.',
  [os2.MCIERR_NOT_IN_PM_SESSION]: 'The thread has no message queue.',
  [os2.MCIERR_NO_ASYNC_PLAY_ACTIVE]: 'The window has no asynchronous play to wait for.',
  [os2.MCIERR_UNSUPP_FORMAT_MODE]: 'The device plays, and cannot record.',
};

/** A code with no text of its own is spelled out from its name. */
function textOf(code: number): string | undefined {
  if (TEXTS[code]) return TEXTS[code];
  const isIt = ([name, value]: [string, unknown]) =>
    value === code && /^(MCI|MMIO)ERR_(?!.*BASE$)/.test(name);
  const [name] = Object.entries(CONSTANTS).find(isIt) ?? [];
  return (
    name &&
    `Multimedia error: ${name
      .replace(/^[A-Z]+_/, '')
      .replaceAll('_', ' ')
      .toLowerCase()}.`
  );
}

/** Describes a code. For the one with which a file was last refused, it names the file's fault. */
export function mciGetErrorString(
  ulError: number,
  pszBuffer: Nullable<Ref<string>>,
  usLength: number,
): number {
  const code = ulError & 0xffff;
  const { last } = state();
  const text = (last?.code === code && last.detail) || textOf(code);
  if (!pszBuffer || !usLength) return os2.MCIERR_INVALID_BUFFER;
  pszBuffer.value = text?.slice(0, Math.min(usLength - 1, MAX_TEXT)) ?? '';
  return text ? os2.MCIERR_SUCCESS : os2.MCIERR_OUTOFRANGE;
}
