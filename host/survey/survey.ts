// Tries every program in a folder, and writes a table and pictures of what happened.

import { readdirSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { printable } from '../../runtime/common/base/printable';
import { BuildError } from '../c/builder';
import type { BuildListener } from '../c/builder/protocol';
import { runJob } from '../c/builder/thread';
import { Fonts } from '../fonts';
import { UserError } from '../report';
import { savePicture, writeOutput } from '../screenshot';
import { contactSheet } from './contact-sheet';
import { type Examination, examineExecutable, examineSources, type Finding } from './examine';
import { describeComparison, NOT_BUILT, Table } from './table';
import type { Shot } from './visit';

/** Rows of pictures that one contact sheet holds, times its columns. */
const SHOTS_ON_A_SHEET = 64;

export interface SurveyOptions extends Examination {
  output: string;
  /** If this is given, the programs are those in C and C++, and it hears their builds. */
  builds?: BuildListener;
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

function saveSheets(shots: Shot[], fonts: Fonts, stem: string): void {
  for (let first = 0; first < shots.length; first += SHOTS_ON_A_SHEET) {
    const path = `${stem}${first ? `-${first / SHOTS_ON_A_SHEET + 1}` : ''}.png`;
    savePicture(contactSheet(shots.slice(first, first + SHOTS_ON_A_SHEET), fonts), path);
  }
}

/** Saves a program's pictures, and returns those that go on the contact sheet. */
function savePictures(name: string, finding: Finding, fonts: Fonts, stem: string): Shot[] {
  const { program, picture, choices, original } = finding;
  const shots = [{ caption: `${name}: ${program.state}`, picture }];
  savePicture(picture, `${stem}.png`);
  saveSheets(
    choices.filter(({ effect }) => /^(opened|changed)/.test(effect)),
    fonts,
    `${stem}-menus`,
  );
  if (!original?.difference) return shots;
  savePicture(original.picture, `${stem}-original.png`);
  return [
    ...shots,
    { caption: `${original.name}: ${original.program.state}`, picture: original.picture },
  ];
}

function summaryOf(finding: Finding | BuildError): string {
  if (finding instanceof BuildError) return `${NOT_BUILT}: ${finding.reason.split('\n')[0]}`;
  return [finding.program.state, ...describeComparison(finding)].join('; ');
}

export async function survey(
  folder: string,
  options: SurveyOptions,
  report: (line: string) => void,
): Promise<void> {
  const { output, builds } = options;
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`${folder}: there is no such folder.`);
  const paths = builds
    ? await runJob({ kind: 'list', folder: resolve(folder) })
    : executablesIn(folder);
  if (!paths.length)
    throw new UserError(`${folder} holds no ${builds ? 'PM program in C or C++' : '.EXE file'}.`);
  const fonts = new Fonts();
  const table = new Table(builds !== undefined);
  const shots: Shot[] = [];
  for (const path of paths) {
    const name = relative(folder, path);
    const finding = builds
      ? await examineSources(path, options, builds)
      : await examineExecutable(path, options);
    if (!(finding instanceof BuildError))
      shots.push(...savePictures(name, finding, fonts, join(output, 'programs', name)));
    table.add(name, finding);
    writeOutput(join(output, 'survey.md'), table.toString());
    report(printable(`${name}: ${summaryOf(finding)}`));
  }
  saveSheets(shots, fonts, join(output, 'contact-sheet'));
}
