// Tries every executable in a folder, and writes a table and pictures of what happened.

import { cpSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative } from 'node:path';
import { printable } from '../../runtime/common/base/printable';
import type { Pixmap } from '../../runtime/common/raster/pixmap';
import type { DumpedProgram } from '../../runtime/kernel/dump';
import { Fonts } from '../fonts';
import { UserError } from '../report';
import { savePicture, writeOutput } from '../screenshot';
import { contactSheet } from './contact-sheet';
import { type Choice, tryMenus } from './menus';
import { type Shot, Visit } from './visit';

/** Rows of pictures that one contact sheet holds, times its columns. */
const SHOTS_ON_A_SHEET = 64;

export interface SurveyOptions {
  output: string;
  /** How long each program runs before its picture is taken. */
  seconds: number;
  menus: boolean;
}

interface Finding {
  name: string;
  program: DumpedProgram;
  titles: string[];
  choices: Choice[];
}

function executablesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory()
        ? executablesIn(path)
        : entry.isFile() && /\.exe$/i.test(path)
          ? path
          : [];
    });
}

/** What a program wrote stays text in the table. */
const cell = (text: string) => text.split('\n')[0].replace(/[\\`*_[\]<>|&!~]/g, '\\$&');

function tableRow({ name, program, titles, choices }: Finding): string {
  const all = [program, ...choices.map((choice) => choice.program)];
  const effects = [...new Set(choices.map(({ effect }) => effect))].map(
    (effect) => `${choices.filter((each) => each.effect === effect).length} ${effect}`,
  );
  const crashes = choices
    .filter(({ program }) => program.error)
    .map(({ caption, program }) => `${caption}: ${program.error}`);
  const cells = [
    [name],
    [program.state === 'exited' ? `exited with ${program.exitCode}` : program.state],
    titles,
    effects,
    [...new Set(all.flatMap(({ unimplemented }) => unimplemented))],
    program.error ? [program.error] : crashes,
  ];
  return `| ${cells.map((texts) => texts.map(cell).join('; ')).join(' | ')} |`;
}

function saveSheets(shots: Shot[], fonts: Fonts, stem: string): void {
  for (let first = 0; first < shots.length; first += SHOTS_ON_A_SHEET) {
    const path = `${stem}${first ? `-${first / SHOTS_ON_A_SHEET + 1}` : ''}.png`;
    savePicture(contactSheet(shots.slice(first, first + SHOTS_ON_A_SHEET), fonts), path);
  }
}

/** Each program gets an empty drive C:. One whose menus are tried runs in a copy of its folder. */
async function examine(
  path: string,
  { seconds, menus }: SurveyOptions,
): Promise<Omit<Finding, 'name'> & { picture: Pixmap }> {
  const scratch = mkdtempSync(join(tmpdir(), 'pmdesk-survey-'));
  const [home, copy] = [join(scratch, 'home'), join(scratch, 'program')];
  try {
    const visit = await Visit.start(path, home, seconds);
    const { program } = visit;
    const titles = visit.windows().map((hwnd) => visit.titleOf(hwnd) || '(untitled)');
    const picture = await visit.picture();
    await visit.desktop.close();
    if (!menus || !titles.length) return { program, titles, picture, choices: [] };
    cpSync(dirname(path), copy, { recursive: true });
    const choices = await tryMenus(() =>
      Visit.start(join(copy, basename(path)), home, seconds / 4),
    );
    return { program, titles, picture, choices };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

export async function survey(
  folder: string,
  options: SurveyOptions,
  report: (line: string) => void,
): Promise<void> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`${folder}: there is no such folder.`);
  const paths = executablesIn(folder);
  if (!paths.length) throw new UserError(`${folder} holds no .EXE file.`);
  const fonts = new Fonts();
  const rows = [
    '| Program | State | Windows | Menu items | Called but missing | Errors |',
    `${'| --- '.repeat(6)}|`,
  ];
  const shots: Shot[] = [];
  for (const path of paths) {
    const name = relative(folder, path);
    const { picture, ...finding } = await examine(path, options);
    const stem = join(options.output, 'programs', name);
    savePicture(picture, `${stem}.png`);
    saveSheets(
      finding.choices.filter(({ effect }) => /^(opened|changed)/.test(effect)),
      fonts,
      `${stem}-menus`,
    );
    shots.push({ caption: `${name}: ${finding.program.state}`, picture });
    rows.push(tableRow({ name, ...finding }));
    writeOutput(join(options.output, 'survey.md'), `${rows.join('\n')}\n`);
    report(printable(`${name}: ${finding.program.state}`));
  }
  saveSheets(shots, fonts, join(options.output, 'contact-sheet'));
}
