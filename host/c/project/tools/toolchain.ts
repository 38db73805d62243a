// What the compilers, linkers and librarians would make of their command lines.

import { merged } from '../definition';
import { folderPartOf } from '../make/words';
import {
  endingOf,
  fileNameOf,
  isSource,
  languageOf,
  stemOf,
  withDefaultEnding,
  withoutEnding,
} from '../names';
import { addMembers } from '../needed-sources';
import type { SourceUnit } from '../project';
import { argumentsOf } from './command-line';
import { applyOptions, type CompilerCall, compilerNamed } from './compilers';
import { Inputs } from './inputs';
import { applyLinkerOption, emptyLink, type LinkerCall, readLinkerCall } from './linkers';
import { isResourceCompiler, readResourceCall, type ResourceCall } from './resource-compilers';
import { applyDirectives } from './wlink';
import type { Target, Workspace } from './workspace';

/** The start-up code and the switches that came with the compilers. */
const COMPILERS_OBJECT =
  /^(C02D?|C0[TSMCLHWDX]\w*|CPPOPA3|DDE4\w+|SETARGV|WILDARG[SV]|[DG]?(CRT|DLL)0|BINMODE)$/;

export const isObject = (name: string): boolean => /^\.(obj|o|ob\w)$/.test(endingOf(name));

export class Toolchain {
  readonly targets: Target[] = [];
  readonly helpSources: string[] = [];
  /** The sources of each static library, by its name. */
  readonly archives = new Map<string, SourceUnit[]>();
  private readonly inputs: Inputs;

  constructor(private readonly space: Workspace) {
    this.inputs = new Inputs(space);
  }

  /** Any other tool is passed over. */
  run(tool: string, rest: string): void {
    const text = (ending?: string) => this.space.withResponseFiles(rest, ending);
    const compiler = compilerNamed(tool);
    if (compiler) this.compile(compiler, text());
    else if (/^(link|link386|ilink|[it]link32|tlink)$/.test(tool))
      this.link(readLinkerCall(tool, text()));
    else if (tool === 'wlink') {
      const call = emptyLink('os2');
      applyDirectives(call, text('.lnk'));
      this.link(call);
    } else if (isResourceCompiler(tool))
      this.compileResources(readResourceCall(tool, argumentsOf(text())));
    else if (/^([itwg]?lib|ar|emxomfar)$/.test(tool)) this.archive(tool, text());
    else if (tool === 'implib' || tool === 'emximp') this.makeImports(argumentsOf(rest));
    else if (tool === 'emxbind') this.bindEmx(rest);
    else if (/^w?ipfc$/.test(tool)) this.compileHelp(argumentsOf(rest));
  }

  /** The options that a compiler takes from the environment or from a file of its own. */
  private withSettings(call: CompilerCall, text: string): string {
    const { space } = this;
    if (call.family === 'ibm') return `${space.environment.get('ICC') ?? ''} ${text}`;
    if (call.family !== 'borland') return text;
    const [named, name = 'turboc.cfg'] = /(?<=^|\s)\+(\S+)/.exec(text) ?? [''];
    return `${space.read(name) ?? ''} ${text.replace(named, '').replace(/[{}]/g, ' ')}`;
  }

  private compile(call: CompilerCall, text: string): void {
    const { space } = this;
    applyOptions(call, argumentsOf(this.withSettings(call, text)));
    if (call.makesNothing) return;
    const { family, system, defines, hasSignedChar, packing } = call;
    const includeFolders = space.includeFolders(call.includeFolders);
    const link = emptyLink(system);
    const names = call.files.flatMap((name) =>
      name.includes('*') ? space.locator.glob(name) : name,
    );
    for (const name of names) {
      const path = isSource(name) ? space.find(name) : !endingOf(name) && this.inputs.source(name);
      const object = `${withoutEnding(fileNameOf(name))}${family === 'gnu' ? '.o' : '.obj'}`;
      link.files.push(path || isSource(name) ? object : name);
      if (!path) continue;
      const language = call.language ?? languageOf(path);
      const unit = { path, language, defines, includeFolders, hasSignedChar, packing };
      this.inputs.lastCompiled = { unit, family, system };
      const product = { kind: 'object' as const, compiled: this.inputs.lastCompiled };
      space.put(object, product);
      if (call.objectName && !call.links)
        space.put(withDefaultEnding(call.objectName, '.obj'), product);
    }
    if (!call.links) return;
    link.outputName = call.outputName;
    link.definition.isLibrary = !!call.makesLibrary;
    link.definition.stackSize = call.stackSize;
    const forLinker = call.forLinker.join(' ');
    if (family === 'watcom') applyDirectives(link, forLinker);
    else
      for (const option of forLinker.match(/[-/][^\s/]+/g) ?? []) applyLinkerOption(link, option);
    this.link(link);
  }

  link(call: LinkerCall): void {
    const { space } = this;
    const objects = call.files
      .filter(isObject)
      .filter((name) => !COMPILERS_OBJECT.test(stemOf(name)));
    if (objects.length === 0 && !call.outputName) return;
    const compiled = objects.map((name) => this.inputs.object(name));
    const units = compiled.flatMap((each) => each ?? []);
    const named = (...endings: string[]) =>
      call.files.filter((name) => endings.includes(endingOf(name)));
    const [fromFile] = named('.def').flatMap((name) => this.inputs.definition(name) ?? []);
    const output = call.outputName ?? withoutEnding(fileNameOf(objects[0]));
    const definition = merged(call.definition, fromFile);
    definition.isLibrary ||= endingOf(output) === '.dll';
    const ending = definition.isLibrary ? '.dll' : '.exe';
    const isRenamed = definition.isLibrary && endingOf(output) !== '.dll';
    const name = (isRenamed && definition.name) || output.replace(/\.$/, '');
    const system = call.system === 'unknown' && fromFile ? 'os2' : call.system;
    const target: Target = {
      fileName: (stemOf(name) + ending).toUpperCase(),
      folder: space.locator.subfolder(folderPartOf(output)) ?? space.locator.folder,
      sources: [...new Map(units.map(({ unit }) => [unit.path, unit])).values()],
      resources: [],
      definition,
      importLibraries: [],
      missing: objects.filter((_, index) => !compiled[index]).map(fileNameOf),
      helpSources: [],
      notes: [],
      family: units[0]?.family,
      system: units.find((unit) => /other|16/.test(unit.system))?.system ?? system,
      isDefault: false,
    };
    for (const library of named('.lib', '.a')) this.addLibrary(target, library);
    for (const resources of named('.res')) this.bind(target, resources);
    space.put(output, { kind: 'linked', target });
    space.put(withDefaultEnding(output, ending), { kind: 'linked', target });
    this.targets.push(target);
  }

  private addLibrary(target: Target, name: string): void {
    const product = this.space.get(name);
    const stem = stemOf(name);
    const members = this.archives.get(stem) ?? this.archives.get(`LIB${stem}`);
    if (product?.kind === 'imports') target.importLibraries.push(product.library);
    else if (members) addMembers(this.space.locator.files, target, members);
    else target.importLibraries.push(stem);
  }

  bind(target: Target, name: string): void {
    const script = this.inputs.resources(name);
    if (!script) target.missing.push(fileNameOf(name));
    else if (!target.resources.some(({ path }) => path === script.path))
      target.resources.push(script);
  }

  private linkedAs(name: string): Target | undefined {
    const product = this.space.get(name);
    return product?.kind === 'linked' ? product.target : undefined;
  }

  private compileResources(call: ResourceCall): void {
    const { files, defines, includeFolders, codepage, binds } = call;
    const { space } = this;
    const [input, output] = files;
    if (!input) return;
    const stem = withoutEnding(input);
    const path = endingOf(input) !== '.res' && space.find(withDefaultEnding(input, '.rc'));
    if (path) {
      const script = {
        path,
        defines,
        codepage,
        includeFolders: space.includeFolders(includeFolders),
      };
      space.put(`${stem}.res`, { kind: 'resources', script });
      if (output && endingOf(output) === '.res') space.put(output, { kind: 'resources', script });
    }
    if (!binds || (output && endingOf(output) === '.res')) return;
    const target = this.linkedAs(output ?? `${stem}.exe`) ?? (output && this.targets.at(-1));
    // A later binding is for another edition, such as one in another language.
    if (target && target.resources.length === 0) this.bind(target, `${stem}.res`);
  }

  private bindEmx(rest: string): void {
    const target = this.targets.at(-1);
    const resources = /\s-[bfpqsvw]*r\s?(\S+)/.exec(rest)?.[1];
    const definition = /\s-[bfpqsvw]*d(\S+)/.exec(rest)?.[1];
    if (!target) return;
    if (target.system === 'unknown') target.system = 'os2';
    if (resources) this.bind(target, resources);
    if (definition)
      target.definition = merged(target.definition, this.inputs.definition(definition));
  }

  private archive(tool: string, text: string): void {
    const words = argumentsOf(text.replace(/[,;&]|(?<=\w)(?=-?\+)/g, ' ').replace(/[-/]out:/i, ''));
    const names = words
      .slice(tool.endsWith('ar') ? 1 : 0)
      .filter((word) => !/^\/|^-\w+(=.*)?$/.test(word))
      .map((word) => word.replace(/^[-+]+/, ''));
    const [library, ...objects] = names.filter(Boolean);
    if (!library) return;
    const dll = objects.find((name) => endingOf(name) === '.dll');
    if (dll) return this.makeImports([withDefaultEnding(library, '.lib'), dll]);
    const units = objects
      .map((name) => withDefaultEnding(name, '.obj'))
      .flatMap((name) => (isObject(name) && this.inputs.object(name)?.unit) || []);
    this.archives.set(stemOf(library), [...(this.archives.get(stemOf(library)) ?? []), ...units]);
  }

  private makeImports(words: string[]): void {
    const library = words.find((word) => /\.(lib|a)$/i.test(word));
    const source = words.find((word) => /\.(dll|def)$/i.test(word));
    if (!library || !source) return;
    const name = endingOf(source) === '.def' && this.inputs.definition(source)?.name;
    this.space.put(library, { kind: 'imports', library: stemOf(name || source) });
  }

  private compileHelp(words: string[]): void {
    const name = words.find((word) => !/^[-/]/.test(word));
    const path = name && this.space.find(withDefaultEnding(name, '.ipf'));
    if (path && !this.helpSources.includes(path)) this.helpSources.push(path);
  }
}
