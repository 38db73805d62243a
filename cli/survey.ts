import { Command } from 'commander';
import { survey } from '../host/survey/survey';
import { terminalPrinter } from './build';
import { parseSeconds } from './run';

interface Flags {
  output: string;
  for: number;
  menus: boolean;
  sources: boolean;
}

const ignore = () => undefined;

export function surveyCommand(): Command {
  return new Command('survey')
    .description('run each executable in a folder, and write a table and a contact sheet')
    .argument('<folder>')
    .option('-o, --output <dir>', 'where to write', 'survey')
    .option('--for <seconds>', 'how long each program runs before its picture', parseSeconds, 1)
    .option('--menus', 'also choose each menu item, in a copy of the folder', false)
    .option(
      '--sources',
      'build and run each program in C or C++, and compare it with its .EXE',
      false,
    )
    .action(async (folder: string, flags: Flags) => {
      const builds = flags.sources
        ? { ...terminalPrinter(), chosen: ignore, warning: ignore }
        : undefined;
      await survey(folder, { ...flags, seconds: flags.for, builds }, console.log);
      console.log(`The table and the pictures are in ${flags.output}.`);
    });
}
