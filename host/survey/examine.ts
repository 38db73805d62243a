// Looks at one program of a survey.

import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { asHostPath } from '../../runtime/common/base/paths';
import type { Pixmap } from '../../runtime/common/raster/pixmap';
import type { DumpedProgram } from '../../runtime/kernel/dump';
import { type Loaded, loadedOf } from '../builds';
import { BuildError, buildSources, requestFor } from '../c/builder';
import type { BuildListener } from '../c/builder/protocol';
import { differenceFrom } from './compare';
import { type Choice, tryMenus } from './menus';
import { Visit } from './visit';

export interface Examination {
  /** How long each program runs before its picture is taken. */
  seconds: number;
  menus: boolean;
}

export interface Sight {
  program: DumpedProgram;
  titles: string[];
  picture: Pixmap;
}

export interface Finding extends Sight {
  choices: Choice[];
  /** The executable that came with the sources, and how many pixels of the two screens differ. */
  original?: Sight & { name: string; difference: number };
}

/** Visits a program with an empty drive C:, and gives what it shows and what `look` makes of it. */
async function glance<T>(
  path: string,
  { seconds }: Examination,
  look: (visit: Visit) => Promise<T>,
  loaded?: Loaded,
): Promise<[Sight, T]> {
  const home = mkdtempSync(join(tmpdir(), 'pmdesk-survey-'));
  const visit = await Visit.start(path, home, seconds, loaded);
  try {
    const { program } = visit;
    const titles = visit.windows().map((hwnd) => visit.titleOf(hwnd) || '(untitled)');
    return [{ program, titles, picture: await visit.picture() }, await look(visit)];
  } finally {
    await visit.desktop.close();
    rmSync(home, { recursive: true, force: true });
  }
}

/** Menus are tried in a copy of the program's folder. */
async function choicesOf(
  path: string,
  { titles }: Sight,
  { seconds, menus }: Examination,
  loaded?: Loaded,
): Promise<Choice[]> {
  if (!menus || !titles.length) return [];
  const scratch = mkdtempSync(join(tmpdir(), 'pmdesk-survey-'));
  const [home, copy] = [join(scratch, 'home'), join(scratch, 'program')];
  const executable = loaded?.built?.path ?? path;
  const inCopy = asHostPath(join(copy, basename(executable)));
  const moved = loaded?.built && { ...loaded, built: { ...loaded.built, path: inCopy } };
  try {
    cpSync(dirname(executable), copy, { recursive: true });
    return await tryMenus(() => Visit.start(moved ? path : inCopy, home, seconds / 4, moved));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

export async function examineExecutable(path: string, how: Examination): Promise<Finding> {
  const [sight] = await glance(path, how, async () => undefined);
  return { ...sight, choices: await choicesOf(path, sight, how) };
}

/** The file of that name in any letter case. */
function fileNamed(path: string): string | undefined {
  const wanted = basename(path).toLowerCase();
  const found = readdirSync(dirname(path), { withFileTypes: true }).find(
    (entry) => entry.isFile() && entry.name.toLowerCase() === wanted,
  );
  return found && join(dirname(path), found.name);
}

/** `path` is the file that has `main`. */
export async function examineSources(
  path: string,
  how: Examination,
  listener: BuildListener,
): Promise<Finding | BuildError> {
  const built = await buildSources(basename(path), requestFor(path), listener).catch(
    (error: unknown) => {
      if (error instanceof BuildError) return error;
      throw error;
    },
  );
  if (built instanceof BuildError) return built;
  const executable = fileNamed(built.program.path);
  const [theirs, screen] = executable
    ? await glance(executable, how, (visit) => visit.screen())
    : [];
  const loaded = loadedOf(built.program);
  const compare = async (visit: Visit) => (screen ? differenceFrom(screen, visit) : 0);
  const [sight, difference] = await glance(path, how, compare, loaded);
  const original = theirs && { ...theirs, name: basename(executable ?? ''), difference };
  return { ...sight, original, choices: await choicesOf(path, sight, how, loaded) };
}
