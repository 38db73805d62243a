// Shows a build on standard error.

import { describeProgress } from '../progress';
import type { BuildListener } from './protocol';

const CLEAR_LINE = '\r\x1b[K';
/** Away from a terminal, a step gets a line only once it has taken this many ms. */
const WORTH_A_LINE = 1000;

/** On a terminal, which has `columns`, one line is kept up to date. */
export function progressPrinter(write: (text: string) => unknown, columns?: number): BuildListener {
  let [shown, step] = ['', ''];
  let pending: NodeJS.Timeout | undefined;
  const show = (line: string) => {
    if (line !== shown) write(`${CLEAR_LINE}${line}`);
    shown = line;
  };
  const say = (text: string) => {
    show('');
    write(`pmdesk: ${text}\n`);
  };
  return {
    progress(progress) {
      if (columns) return show(`pmdesk: ${describeProgress(progress)}`.slice(0, columns - 1));
      if (progress.step === step) return;
      step = progress.step;
      clearTimeout(pending);
      pending = setTimeout(() => say(`${step}...`), WORTH_A_LINE);
    },
    chosen: (description) => say(`building ${description}`),
    warning: say,
    notice: say,
    finish() {
      clearTimeout(pending);
      step = '';
      show('');
    },
  };
}

/** The width of the terminal on this process's standard error, if there is one. */
export const terminalColumns = (): number | undefined =>
  process.stderr.isTTY && process.env.TERM !== 'dumb' ? process.stderr.columns || 80 : undefined;
