// The `pmdesk` command.

import { Command, CommanderError } from 'commander';
import { ignoreClosedOutput } from '../host/output';
import { reportError } from '../host/report';
import { version } from '../package.json';
import { ccCommand } from './cc';
import { inspectCommand } from './inspect';
import { newCommand } from './new';
import { rcCommand } from './rc';
import { runCommand } from './run';
import { surveyCommand } from './survey';
import { typesCommand } from './types';

const WRONG_USAGE = 2;

const pmdesk = new Command('pmdesk')
  .description(
    'Runs OS/2 Presentation Manager programs. With no command, opens the desktop; --seamless and --home apply to it too.',
  )
  .version(version)
  .exitOverride()
  .allowExcessArguments(false)
  .showHelpAfterError('Try `pmdesk --help`.');

for (const command of [
  runCommand(),
  ccCommand(),
  rcCommand(),
  inspectCommand(),
  surveyCommand(),
  newCommand(),
  typesCommand(),
]) {
  pmdesk.addCommand(command.copyInheritedSettings(pmdesk));
}

ignoreClosedOutput();

const given = process.argv.slice(2);
const isForDesktop = !given.length || /^--((no-)?seamless|home)\b/.test(given[0]);

pmdesk
  .parseAsync(isForDesktop ? ['run', 'launcher', ...given] : given, { from: 'user' })
  .catch((error: unknown) => {
    if (error instanceof CommanderError) process.exitCode = error.exitCode && WRONG_USAGE;
    else process.exitCode = reportError(error);
  });
