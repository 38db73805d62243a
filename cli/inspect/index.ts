import { readFileSync, statSync } from 'node:fs';
import { Command } from 'commander';
import { FormatError } from '../../runtime/common/base/format-error';
import { printable } from '../../runtime/common/base/printable';
import {
  decodeImages,
  describeImages,
  type ImageDescription,
  isImageFile,
} from '../../runtime/common/formats/bitmap';
import { isIniFile } from '../../runtime/common/formats/ini';
import { readRes } from '../../runtime/common/formats/res';
import { executableLines, type ExecutableReport, reportExecutable } from './executables';
import { profileLines, type ProfileReport, reportProfile } from './profiles';
import { imageLine, reportResource, resourceLines, type ResourceReport } from './resources';

const MAX_FILE_MEGABYTES = 256;
/** Files that we know by their first bytes, as Latin-1, and do not read. */
const REFUSALS: [RegExp, string][] = [
  [/^$/, 'the file is empty'],
  [/^\0{4} \0{3}/, 'Windows .RES files are not supported'],
  [/^(\x89PNG|GIF8|\xff\xd8\xff)/, 'PNG, GIF and JPEG files are not supported'],
];

/** A .RES file begins with a numbered type, or with a named one and a numbered id. */
const RES_START = /^([!-~]+\0)?\xff/;

type Report =
  | { format: 'image'; images: ImageDescription[] }
  | { format: 'resources'; resources: ResourceReport[] }
  | ExecutableReport
  | ProfileReport;

function reportOn(bytes: Buffer): Report {
  const start = bytes.toString('latin1', 0, 256);
  const refusal = REFUSALS.find(([signature]) => signature.test(start));
  if (refusal) throw new FormatError(refusal[1]);
  if (/^(MZ|LX|NE)/.test(start)) return reportExecutable(bytes);
  if (isIniFile(bytes)) return reportProfile(bytes);
  if (isImageFile(bytes)) return { format: 'image', images: describeImages(decodeImages(bytes)) };
  if (!RES_START.test(start))
    throw new FormatError('not an .EXE, .DLL, .RES, .ICO, .PTR, .BMP or binary .INI file');
  return { format: 'resources', resources: readRes(bytes).map(reportResource) };
}

function readFile(file: string): Buffer {
  const status = statSync(file, { throwIfNoEntry: false });
  if (!status) throw new FormatError('no such file');
  if (!status.isFile()) throw new FormatError('not a file');
  if (status.size > MAX_FILE_MEGABYTES * 2 ** 20) {
    throw new FormatError(`larger than the limit of ${MAX_FILE_MEGABYTES} MB`);
  }
  return readFileSync(file);
}

function inspect(file: string): Report {
  try {
    return reportOn(readFile(file));
  } catch (error) {
    const isExplained =
      error instanceof Error && (error instanceof FormatError || 'errno' in error);
    throw isExplained ? new FormatError(`${file}: ${error.message}`) : error;
  }
}

function linesOf(report: Report): string[] {
  if (report.format === 'image') return report.images.map(imageLine);
  if (report.format === 'resources') return report.resources.flatMap(resourceLines);
  return report.format === 'profile' ? profileLines(report) : executableLines(report);
}

export function inspectCommand(): Command {
  return new Command('inspect')
    .description('show what an .EXE, .DLL, .RES, .ICO, .PTR, .BMP or .INI file holds')
    .argument('<file>')
    .option('--json', 'print JSON, with the contents of templates and tables')
    .action((file: string, { json }: { json?: boolean }) => {
      const report = inspect(file);
      console.log(
        json ? JSON.stringify({ file, ...report }, null, 2) : printable(linesOf(report).join('\n')),
      );
    });
}
