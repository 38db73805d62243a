// The file formats that mmio knows.

import * as os2 from '../../../common/abi/constants';
import { placeOf, structView } from '../../../common/abi/struct-view';
import { type FOURCC, MMFORMATINFO, type MMIOINFO } from '../../../common/abi/structs';
import type { Nullable, Ref } from '../../../common/abi/types';
import { formOf } from '../../../common/formats/media/riff';
import { codeOf, demand } from '../core/errors';
import { openAsMovie, openAsWave } from './headers';
import { mmioStringToFOURCC } from './names';
import type { OpenFile } from './open-file';
import { readSource } from './source';

const READS = os2.MMIO_CANREADUNTRANSLATED | os2.MMIO_CANSEEKUNTRANSLATED;

export interface Format {
  form: string;
  extension: string;
  name: string;
  mediaType: number;
  abilities: number;
  open(file: OpenFile): void;
}

const FORMATS: Format[] = [
  {
    form: 'WAVE',
    extension: 'WAV',
    name: 'WAVE sound',
    mediaType: os2.MMIO_MEDIATYPE_AUDIO,
    abilities: READS | os2.MMIO_CANWRITEUNTRANSLATED | os2.MMIO_CANREADWRITEUNTRANSLATED,
    open: openAsWave,
  },
  {
    form: 'AVI ',
    extension: 'AVI',
    name: 'AVI movie',
    mediaType: os2.MMIO_MEDIATYPE_MOVIE,
    abilities: READS,
    open: openAsMovie,
  },
];

export const formatFor = (code: FOURCC): Format | undefined =>
  FORMATS.find(({ form }) => mmioStringToFOURCC(form) === code);

export const formatOf = (bytes: Uint8Array): Format | undefined =>
  FORMATS.find(({ form }) => form === formOf(bytes));

const describe = ({ form, extension, name, mediaType, abilities }: Format) =>
  new MMFORMATINFO({
    fccIOProc: mmioStringToFOURCC(form),
    ulIOProcType: os2.MMIO_IOPROC_FILEFORMAT,
    ulMediaType: mediaType,
    ulFlags: abilities,
    szDefaultFormatExt: extension,
    lNameLength: name.length,
  });

const matching = ({ fccIOProc, ulMediaType }: MMFORMATINFO) =>
  FORMATS.filter(
    (format) =>
      (!fccIOProc || format === formatFor(fccIOProc)) &&
      (!ulMediaType || ulMediaType & format.mediaType),
  );

/**
 * Counts the formats that have the `fccIOProc` and `ulMediaType`, where those are not 0.
 * @partial It knows WAV and AVI, and does not ask installed I/O procedures.
 */
export function mmioQueryFormatCount(
  pmmformatinfo: MMFORMATINFO,
  plNumFormats: Ref<number>,
  _ulReserved: number,
  _ulFlags: number,
): number {
  plNumFormats.value = matching(pmmformatinfo).length;
  return os2.MMIO_SUCCESS;
}

/**
 * Puts the formats that mmioQueryFormatCount counts into an array.
 * @partial It knows WAV and AVI, and does not ask installed I/O procedures.
 */
export function mmioGetFormats(
  pmmformatinfo: MMFORMATINFO,
  lNumFormats: number,
  pFormatInfoList: MMFORMATINFO[],
  plFormatsRead: Ref<number>,
  _ulReserved: number,
  _ulFlags: number,
): number {
  const found = matching(pmmformatinfo).slice(0, Math.max(lNumFormats, 0)).map(describe);
  const place = placeOf(pFormatInfoList);
  if (!place && !Array.isArray(pFormatInfoList)) return os2.MMIOERR_INVALID_PARAMETER;
  found.forEach((info, index) => {
    if (place)
      Object.assign(
        structView(MMFORMATINFO, place.space, place.address + index * MMFORMATINFO.layout.size),
        info,
      );
    else pFormatInfoList[index] = info;
  });
  plFormatsRead.value = found.length;
  return os2.MMIO_SUCCESS;
}

/**
 * The name of the format `fccIOProc`.
 * @partial It knows WAV and AVI, and does not ask installed I/O procedures.
 */
export function mmioGetFormatName(
  pmmformatinfo: MMFORMATINFO,
  pszFormatName: Ref<string>,
  plBytesRead: Ref<number>,
  _ulReserved: number,
  _ulFlags: number,
): number {
  const name = formatFor(pmmformatinfo.fccIOProc)?.name.slice(0, pmmformatinfo.lNameLength);
  if (name === undefined) return os2.MMIOERR_INVALID_PARAMETER;
  [pszFormatName.value, plBytesRead.value] = [name, name.length];
  return os2.MMIO_SUCCESS;
}

/**
 * Tells a file's format from its contents.
 * @partial It knows WAV and AVI, does not ask installed I/O procedures, and ignores its flags.
 */
export function mmioIdentifyFile(
  pszFileName: Nullable<string>,
  pmmioinfo: Nullable<MMIOINFO>,
  pmmformatinfo: MMFORMATINFO,
  pfccStorageSystem: Nullable<Ref<FOURCC>>,
  _ulReserved: number,
  _ulFlags: number,
): number {
  return codeOf(() => {
    const { storage, stream } = readSource(
      pszFileName || '',
      pmmioinfo || undefined,
      os2.MMIO_READ,
    );
    const format = formatOf(stream.contents());
    if (pfccStorageSystem) pfccStorageSystem.value = storage;
    demand(format, os2.MMIOERR_MEDIA_NOT_FOUND);
    Object.assign(pmmformatinfo, describe(format));
  }, os2.MMIOERR_INVALID_PARAMETER);
}
