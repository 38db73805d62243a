// The strings of a drag, and the types and rendering mechanisms that they list.

import type { DRAGITEM } from '../../common/abi/structs';
import type { HSTR, Nullable, Ref } from '../../common/abi/types';
import type { HostPath } from '../../common/base/paths';
import { fillBuffer } from '../core/convert';
import { call } from '../core/link';
import { attemptOnDrives, hostPathOf } from '../files/drives';

export const dragText = (hstr: HSTR): string => call('dragString', hstr) ?? '';

export const DrgAddStrHandle = (psz: Nullable<string>): HSTR =>
  psz ? call('addDragString', psz) : 0;
export const DrgDeleteStrHandle = (hstr: HSTR): boolean => !hstr || call('deleteDragString', hstr);
export const DrgQueryStrName = (hstr: HSTR, cbBuffer: number, pBuffer: Ref<string>): number =>
  fillBuffer(pBuffer, cbBuffer, dragText(hstr));
export const DrgQueryStrNameLen = (hstr: HSTR): number => dragText(hstr).length;

/** The host's path for a name on D: or W:, which are different folders for each program. */
export function privatePathOf(hstr: HSTR): HostPath | undefined {
  const name = dragText(hstr);
  return /^[dw]:/i.test(name) ? attemptOnDrives(() => hostPathOf(name)) : undefined;
}

const listed = (text: string) =>
  text
    .split(',')
    .map((each) => each.trim())
    .filter(Boolean);
const typesOf = (item: DRAGITEM) => listed(dragText(item.hstrType));

/** Pairs of a mechanism and a format, from `<a,b>` and from products such as `(a,b)x(c,d)`. */
function pairsIn(text: string): string[][] {
  return [...text.matchAll(/<([^<>]*)>|\(([^()]*)\)\s*x\s*\(([^()]*)\)/gi)].flatMap(
    ([, pair, mechanisms, formats]) =>
      pair === undefined
        ? listed(mechanisms).flatMap((mechanism) =>
            listed(formats).map((format) => [mechanism, format]),
          )
        : [listed(pair)],
  );
}

const pairsOf = (item: DRAGITEM) => pairsIn(dragText(item.hstrRMF));
const nativePair = (item: DRAGITEM) =>
  pairsOf(item)
    .slice(0, 1)
    .map((pair) => `<${pair.join(',')}>`)
    .join('');

export const DrgVerifyType = (pditem: DRAGITEM, pszType: string): boolean =>
  typesOf(pditem).some((type) => listed(pszType).includes(type));
export const DrgVerifyTrueType = (pditem: DRAGITEM, pszType: string): boolean =>
  listed(pszType).includes(typesOf(pditem)[0]);

/** Gives those of the types that the item has. */
export function DrgVerifyTypeSet(
  pditem: DRAGITEM,
  pszType: string,
  cbMatch: number,
  pszMatch: Ref<string>,
): boolean {
  return (
    fillBuffer(
      pszMatch,
      cbMatch,
      typesOf(pditem)
        .filter((type) => listed(pszType).includes(type))
        .join(','),
    ) > 0
  );
}

export const DrgQueryTrueType = (
  pditem: DRAGITEM,
  cbBuffer: number,
  pBuffer: Ref<string>,
): boolean => fillBuffer(pBuffer, cbBuffer, typesOf(pditem)[0] ?? '') > 0;
export const DrgQueryTrueTypeLen = (pditem: DRAGITEM): number => typesOf(pditem)[0]?.length ?? 0;

/** NULL stands for any mechanism or format. */
export function DrgVerifyRMF(
  pditem: DRAGITEM,
  pszMech: Nullable<string>,
  pszFmt: Nullable<string>,
): boolean {
  return pairsOf(pditem).some(
    ([mechanism, format]) => (!pszMech || mechanism === pszMech) && (!pszFmt || format === pszFmt),
  );
}

export const DrgVerifyNativeRMF = (pditem: DRAGITEM, pszRMF: string): boolean =>
  pairsIn(pszRMF).some((pair) => `<${pair.join(',')}>` === nativePair(pditem));
export const DrgQueryNativeRMF = (
  pditem: DRAGITEM,
  cbBuffer: number,
  pBuffer: Ref<string>,
): boolean => fillBuffer(pBuffer, cbBuffer, nativePair(pditem)) > 0;
export const DrgQueryNativeRMFLen = (pditem: DRAGITEM): number => nativePair(pditem).length;
