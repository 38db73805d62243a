// The thread that builds. It does one job and ends.

import { lstatSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { cacheFolder } from '../../electron-binary/environment';
import { describeError } from '../../report';
import { buildProject } from '../build';
import { getCompiler } from '../compiler';
import { stopping } from '../compiler/run';
import type { OnProgress } from '../progress';
import { describeProject, findPrograms, findProject } from '../project';
import type { Project } from '../project/project';
import { SourceTree } from '../source-tree';
import type { CompileOptions } from '../sources/compile';
import { isOfFile } from '../stamps';
import { ownStamps, withoutNeighbours } from './own-stamps';
import type { BuildRequest, BuildResult, BuiltProgram, FromBuilder, Job } from './protocol';
import { prune } from './prune';
import { record, recordsFolder, type Success } from './records';

/** A warning of what will go wrong as the program runs is repeated at every start. */
const LASTING = /\bwill fail\b/;
const HELP_NOTE = 'Help is not compiled yet, so the .ipf files are left out.';
const KEPT_BUILDS = { entries: 200, bytes: 512 << 20 };
const KEPT_RECORDS = { entries: 500, bytes: 32 << 20 };

const send = (message: FromBuilder) => parentPort?.postMessage(message);
const onProgress: OnProgress = (progress) => send({ progress });
const notice = (text: string) => send({ notice: text });

async function buildProgram(
  project: Project,
  tree: SourceTree,
  options: CompileOptions,
): Promise<BuiltProgram> {
  const ofHelp = project.helpSources.length ? [HELP_NOTE] : [];
  send({ chosen: describeProject({ ...project, notes: [...project.notes, ...ofHelp] }) });
  await getCompiler(onProgress, notice);
  const { files, warnings } = await buildProject(project, tree, onProgress, options);
  for (const warning of warnings) if (!LASTING.test(warning)) send({ warning });
  const path = join(project.folder, project.program.fileName);
  return { path, files, warnings: warnings.filter((each) => LASTING.test(each)) };
}

/** The program runs even if this fails, as it may when two commands do it at once. */
function remember(request: BuildRequest, success: Success): void {
  try {
    record(request, success);
    prune(recordsFolder(), KEPT_RECORDS);
    prune(join(cacheFolder(), 'c-builds'), KEPT_BUILDS);
  } catch (error) {
    notice(`The cache of builds could not be kept up: ${describeError(error)}`);
  }
}

async function build(request: BuildRequest): Promise<BuildResult> {
  const { optimizes, warns, ...parts } = request;
  const tree = new SourceTree();
  for (const input of parts.inputs) tree.note(input);
  const [first] = parts.inputs;
  let folder = isOfFile(tree.stamps[first]) ? dirname(first) : first;
  try {
    const project = findProject(parts, tree);
    folder = project.folder;
    const program = await buildProgram(project, tree, { optimizes, warns });
    const success = { program, stamps: withoutNeighbours(ownStamps(tree.stamps, folder), folder) };
    remember(request, success);
    return success;
  } catch (error) {
    return { failure: describeError(error), stamps: ownStamps(tree.stamps, folder) };
  }
}

/** A folder that cannot be read holds none. Links to folders are not followed. */
function programsBelow(folder: string): string[] {
  const tree = new SourceTree();
  const below = tree
    .list(folder)
    .filter((name) => !name.startsWith('.'))
    .map((name) => join(folder, name))
    .filter((path) => lstatSync(path, { throwIfNoEntry: false })?.isDirectory());
  return [...findPrograms(folder, tree), ...below.flatMap(programsBelow)];
}

async function perform(job: Job): Promise<void> {
  if (job.kind === 'list') send({ result: programsBelow(job.folder) });
  else send({ result: await build(job.request) });
}

parentPort?.on('message', () => stopping.abort()).unref();
void perform(workerData as Job);
