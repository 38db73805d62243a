// `pmdesk new`: a working program to start from.

import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, extname, join, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { DIST } from '../host/paths';
import { UserError } from '../host/report';
import { writeTypes } from './types';

const TEMPLATE = join(DIST, 'template');
/** Of the template's two programs, a new folder gets one. */
const ENDINGS = ['.ts', '.c'];
/** Stands for the program's name, in the template's file names and texts. */
const PLACEHOLDER = /\bNAME\b/g;

/** The name goes into file names and into string literals of two languages. */
function parsePath(path: string): string {
  const name = basename(path);
  if (/^os2$/i.test(name)) throw new InvalidArgumentError('Its header would hide <os2.h>.');
  if (
    /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_ .+-]{0,63}$/u.test(name) &&
    !/[ .]$|\.(d|[cm]?[jt]s)$/i.test(name)
  )
    return path;
  throw new InvalidArgumentError(
    'Give up to 64 letters, digits, blanks and "_.+-", with a letter or digit first and no file ending.',
  );
}

async function create(folder: string, { c: isInC }: { c?: boolean }): Promise<void> {
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0))
    throw new UserError(`${folder} exists already, and is not an empty folder.`);
  const name = basename(folder);
  mkdirSync(folder, { recursive: true });
  const ending = isInC ? '.c' : '.ts';
  for (const file of readdirSync(TEMPLATE)) {
    if (ENDINGS.includes(extname(file)) && extname(file) !== ending) continue;
    const bytes = readFileSync(join(TEMPLATE, file));
    const contents = extname(file) === '.ico' ? bytes : bytes.toString().replace(PLACEHOLDER, name);
    writeFileSync(join(folder, file.replace(PLACEHOLDER, name)), contents);
  }
  const program = join(folder, `${name}${ending}`);
  if (!isInC) await writeTypes(resolve(program));
  const quoted = program.includes(' ') ? `"${program}"` : program;
  console.log(`Made ${program}. Run it with:\n  pmdesk run --watch ${quoted}`);
}

export function newCommand(): Command {
  return new Command('new')
    .description('make a working program to start from, with its resources and types')
    .argument('<name>', 'the folder to make; the program is named after it', parsePath)
    .option('--c', 'write it in C instead of TypeScript')
    .action(create);
}
