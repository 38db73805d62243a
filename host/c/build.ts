// Builds a project's program and its libraries into the cache.

import { createHash } from 'node:crypto';
import { mkdir, mkdtemp, readdir, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { basename, extname, join, parse } from 'node:path';
import { FormatError } from '../../runtime/common/base/format-error';
import { readLx } from '../../runtime/common/formats/lx/header';
import type { Resource } from '../../runtime/common/formats/res';
import { cacheFolder } from '../electron-binary/environment';
import { UserError } from '../report';
import { compileResourceFile, loadResourceFile } from '../resource-files';
import { getCompiler } from './compiler';
import { inParallel } from './compiler/run';
import { getLibrary } from './library';
import { linkModule } from './link';
import { BuildFailure, describeProblem } from './problems';
import type { OnProgress } from './progress';
import { stemOf } from './project/names';
import type { Import, Module, Project } from './project/project';
import type { SourceTree } from './source-tree';
import { type CompileOptions, compileUnit } from './sources/compile';
import { explainSixteenBits } from './sources/sixteen-bit';

/** What a build has not used is removed once it is this old, in ms: another build may be using it. */
const UNUSED_FOR = 60 * 60 * 1000;

export interface Built {
  /** The program and then its libraries, all in one folder. */
  files: string[];
  warnings: string[];
}

function exportsOf(fileName: string, bytes: Uint8Array): Import[] {
  const module = parse(fileName).name;
  const names = [...readLx(bytes).names].filter(([, ordinal]) => ordinal);
  return names.map(([symbol, entry]) => ({ symbol, module, entry }));
}

class Build {
  private readonly warnings: string[] = [];
  /** What the libraries export that are there so far. */
  private readonly offered: Import[] = [];
  private readonly used = new Set<string>();
  private compiled = 0;

  constructor(
    private readonly project: Project,
    private readonly tree: SourceTree,
    private readonly onProgress: OnProgress,
    private readonly options: CompileOptions,
    private readonly cache: string,
    private readonly scratch: string,
  ) {}

  async perform(): Promise<Built> {
    const { program, libraries, readyLibraries } = this.project;
    const files: string[] = [];
    const imported = new Set<string>();
    for (const path of readyLibraries) this.offerReady(path);
    for (const module of [...libraries, program]) {
      const bytes = await this.buildModule(module);
      if (module !== program) this.offered.unshift(...exportsOf(module.fileName, bytes));
      files.unshift(await this.save(module.fileName, bytes));
      for (const name of readLx(bytes).modules) imported.add(name);
    }
    // The loader looks only beside the program, and `cc` may write that anywhere.
    for (const path of readyLibraries.filter((each) => imported.has(stemOf(each))))
      files.push(await this.save(basename(path), this.tree.readBytes(path)));
    await this.removeUnused();
    return { files, warnings: [...new Set(this.warnings)] };
  }

  /** A 16-bit library offers nothing, and the link names what was wanted of it. */
  private offerReady(path: string): void {
    try {
      this.offered.push(...exportsOf(basename(path), this.tree.readBytes(path)));
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
    }
  }

  private async buildModule(module: Module): Promise<Uint8Array> {
    const { project, tree, onProgress, scratch } = this;
    const isCpp = module.sources.some(({ language }) => language === 'c++');
    const compiler = await getCompiler(onProgress);
    const library = await getLibrary(compiler, isCpp ? 'c++' : 'c', onProgress);
    const forC = isCpp ? await getLibrary(compiler, 'c', onProgress) : library;
    const job = { ...this.options, compiler, tree, scratch, folder: project.folder };

    const total = [project.program, ...project.libraries].flatMap(({ sources }) => sources).length;
    const objects = await inParallel(module.sources, async (unit) => {
      onProgress({ step: 'Compiling', done: this.compiled++, total });
      const own = unit.language === 'c' ? forC : library;
      return compileUnit(unit, { ...job, library: own, objects: this.cache });
    });
    for (const { path } of objects) this.used.add(basename(path));
    const errors = objects.flatMap((each) => each.errors);
    if (errors.length) throw new BuildFailure(errors);

    onProgress({ step: `Linking ${module.fileName}` });
    const resources = this.resourcesOf(module);
    const { offered } = this;
    const linked = await linkModule({ ...job, library, module, objects, resources, offered });
    const warnings = objects.flatMap((each) => each.warnings).map((each) => describeProblem(each));
    this.warnings.push(...warnings, ...linked.warnings);
    return linked.bytes;
  }

  private resourcesOf({ resources }: Module): Resource[] {
    const onRead = (path: string) => this.tree.note(path);
    return resources.flatMap(({ path, defines, codepage, includeFolders: includeDirs }) => {
      onRead(path);
      if (extname(path).toLowerCase() === '.res') return loadResourceFile(path);
      const script = compileResourceFile(path, { includeDirs, defines, codepage, onRead });
      this.warnings.push(...script.warnings);
      return script.resources;
    });
  }

  /** A program that is starting meanwhile sees the old file or the new one. */
  private async save(fileName: string, bytes: Uint8Array): Promise<string> {
    const [draft, path] = [this.scratch, this.cache].map((folder) => join(folder, fileName));
    await writeFile(draft, bytes);
    await rename(draft, path);
    this.used.add(fileName);
    return path;
  }

  private async removeUnused(): Promise<void> {
    for (const name of await readdir(this.cache)) {
      if (this.used.has(name)) continue;
      const path = join(this.cache, name);
      const status = await stat(path).catch(() => undefined);
      // A library that is no longer built would hide one in the program's folder.
      const isOld = /\.dll$/i.test(name) || (status && Date.now() - status.mtimeMs > UNUSED_FOR);
      if (isOld && /\.(o|pch|dll)$|^scratch-/i.test(name))
        await rm(path, { recursive: true, force: true });
    }
  }
}

/** Each choice of parts and options has a folder of its own. */
function cacheFor({ program, libraries, folder }: Project, { optimizes = false }: CompileOptions) {
  const parts = JSON.stringify([folder, program, libraries, optimizes]);
  return join(
    cacheFolder(),
    'c-builds',
    createHash('sha256').update(parts).digest('hex').slice(0, 16),
  );
}

/** What is wrong with the sources is a UserError that has files and lines. */
export async function buildProject(
  project: Project,
  tree: SourceTree,
  onProgress: OnProgress,
  options: CompileOptions = {},
): Promise<Built> {
  const cache = cacheFor(project, options);
  await mkdir(cache, { recursive: true });
  await utimes(cache, new Date(), new Date());
  const scratch = await mkdtemp(join(cache, 'scratch-'));
  try {
    return await new Build(project, tree, onProgress, options, cache, scratch).perform();
  } catch (error) {
    const sources = project.program.sources.map(({ path }) => path);
    const cause = error instanceof BuildFailure && explainSixteenBits(sources, tree);
    throw cause ? new UserError(`${error.message}\n${cause}`) : error;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
