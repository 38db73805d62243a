import { defaultHome } from './paths';

/** What `pmdesk run` was asked to do. */
export interface RunOptions {
  programs: string[];
  seconds?: number;
  script?: string;
  screenshot?: string;
  dump?: string;
  watch?: boolean;
  /** Undefined leaves it to the setting. */
  seamless?: boolean;
  trace: boolean;
  home: string;
  /** The width of the terminal that standard error goes to, if it goes to one. */
  columns?: number;
}

/** Carries the options from the command to Electron, whose own arguments are Chromium's. */
export const OPTIONS_VARIABLE = 'PMDESK_RUN';

/** Without any, the desktop opens with the launcher. */
export function optionsFromEnvironment(): RunOptions {
  const given = JSON.parse(process.env[OPTIONS_VARIABLE] ?? '{}') as Partial<RunOptions>;
  return { programs: ['launcher'], trace: false, home: defaultHome(), ...given };
}
