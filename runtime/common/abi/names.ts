// From values back to the names of their constants.

import { CONSTANTS } from './constant-table';
import { WM_USER } from './constants';

/** Looks values up among the constants whose names match. The first name for a value wins. */
export function namesLike(pattern: RegExp): (value: number) => string | undefined {
  let names: Map<unknown, string> | undefined;
  return (value) => {
    names ??= new Map(
      Object.keys(CONSTANTS)
        .filter((name) => pattern.test(name))
        .map((name) => [CONSTANTS[name], name] as const)
        .reverse(),
    );
    return names.get(value);
  };
}

const NOT_A_BOUND = '(?!.*_(FIRST|LAST)$|WM_\\w*(FIRST|LAST|BASE|TOP)$)';
const BUTTON_MESSAGES = 'BM_(CLICK|QUERY|SET|AUTOSIZE)';
const FAMILIES = 'WM|SM|EM|LM|CBM|MM|SBM|TBM|MLM|SPBM|CM|SLM|CSM|VM|BKM|DM|HM';
const NOT_A_MESSAGE =
  '(?!CBM_INIT|CM_(ERROR|DEFAULT|MODE)|DM_(ERROR|DRAW|RETAIN)|HM_(RES|PANEL|MSG_BASE))';

const knownMessage = namesLike(
  new RegExp(`^${NOT_A_BOUND}${NOT_A_MESSAGE}(${BUTTON_MESSAGES}|(${FAMILIES})_)`),
);
const knownClass = namesLike(new RegExp(`^WC_(?!.*(FIRST|LAST)$)`));

export const errorName = namesLike(/^PMERR_/);

export function messageName(msg: number): string {
  if (msg > WM_USER) return `WM_USER+${msg - WM_USER}`;
  return knownMessage(msg) ?? `0x${msg.toString(16)}`;
}

/** A class as PM names it: a WC_ constant becomes `#` and its number. */
export function className(nameOrConstant: string | number): string {
  return typeof nameOrConstant === 'string' ? nameOrConstant : `#${nameOrConstant & 0xffff}`;
}

/** The other way: `#3` is WC_BUTTON. */
export function publicClassName(name: string): string {
  return (/^#\d+$/.test(name) && knownClass(0xffff0000 + Number(name.slice(1)))) || name;
}

export const systemBitmapName = namesLike(/^SBMP_/);
