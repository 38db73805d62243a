// What the user has set up, and the rules that it keeps to whoever supplies it.

import { isAbsolute } from 'node:path';
import * as os2 from '../abi/constants';
import { FormatError } from '../base/format-error';
import type { HostPathLike } from '../base/paths';
import { DEFAULT_COLORS } from './system-defaults';

/** A program that the user has added to the launcher. Its paths are the host's. */
export interface UserProgram {
  title: string;
  path: HostPathLike;
  arguments: string;
  /** Where it works. Empty for its own folder. */
  folder: HostPathLike;
  /** The file that gives its icon. Empty for the program's own. */
  icon: HostPathLike;
}

export interface Settings {
  /** Folders of the host, by drive letter. */
  drives: Record<string, HostPathLike>;
  /** Like `#2f7f86`. */
  desktopColor: string;
  titleColor: string;
  /** How many of the screen's pixels make one of the desktop's, each way. 0 follows the screen. */
  scale: number;
  /** From the next start, each frame is a window of the host. */
  seamless: boolean;
  programs: UserProgram[];
}

/** C: is the home's, D: a program's own folder, and W: its working folder. */
export const MAPPABLE_DRIVES: readonly string[] = [...'EFGHIJKLMNOPQRSTUVXYZ'];
export const MAX_SCALE = 4;
export const MAX_USER_PROGRAMS = 1000;
const MAX_TEXT = 4096;

export const colorText = (rgb: number): string => `#${rgb.toString(16).padStart(6, '0')}`;

export const DEFAULT_SETTINGS: Settings = {
  drives: {},
  desktopColor: colorText(DEFAULT_COLORS[os2.SYSCLR_BACKGROUND]),
  titleColor: colorText(DEFAULT_COLORS[os2.SYSCLR_ACTIVETITLE]),
  scale: 0,
  seamless: false,
  programs: [],
};

type Rule = (value: unknown) => boolean;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isText = (value: unknown): value is string =>
  typeof value === 'string' && value.length <= MAX_TEXT && !value.includes('\0');
const isPath: Rule = (value) => isText(value) && isAbsolute(value);
const isColor: Rule = (value) => isText(value) && /^#[\da-f]{6}$/i.test(value);
const isProgram: Rule = (value) =>
  isRecord(value) &&
  isPath(value.path) &&
  [value.title, value.arguments].every(isText) &&
  [value.folder, value.icon].every((path) => path === '' || isPath(path));

const RULES: Record<keyof Settings, [isValid: Rule, expected: string]> = {
  drives: [
    (value) =>
      isRecord(value) &&
      Object.entries(value).every(([drive, to]) => MAPPABLE_DRIVES.includes(drive) && isPath(to)),
    'full paths by the letters E to Z, without W',
  ],
  desktopColor: [isColor, 'a colour such as #2f7f86'],
  titleColor: [isColor, 'a colour such as #0000aa'],
  scale: [
    (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= MAX_SCALE,
    `a whole number from 0 to ${MAX_SCALE}`,
  ],
  seamless: [(value) => typeof value === 'boolean', 'true or false'],
  programs: [
    (value) => Array.isArray(value) && value.length <= MAX_USER_PROGRAMS && value.every(isProgram),
    `up to ${MAX_USER_PROGRAMS} programs, each with a title, a full path, arguments, a folder and an icon`,
  ],
};

/** What is left out has its default. Throws a FormatError that names the first wrong setting. */
export function checkedSettings(given: Record<string, unknown>): Settings {
  const all: Record<string, unknown> = { ...DEFAULT_SETTINGS, ...given };
  const checked = Object.entries(RULES).map(([name, [isValid, expected]]) => {
    if (!isValid(all[name])) throw new FormatError(`"${name}" must be ${expected}`);
    return [name, all[name]];
  });
  return Object.fromEntries(checked) as Settings;
}

/** RGB by SYSCLR_ index. */
export function systemColorsOf(settings: Settings): Record<number, number> {
  const [desktop, title] = [settings.desktopColor, settings.titleColor].map((text) =>
    parseInt(text.slice(1), 16),
  );
  return {
    [os2.SYSCLR_BACKGROUND]: desktop,
    [os2.SYSCLR_ACTIVETITLE]: title,
    [os2.SYSCLR_ACTIVETITLETEXTBGND]: title,
    [os2.SYSCLR_MENUHILITEBGND]: title,
  };
}
