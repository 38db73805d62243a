// Puts an executable and its libraries into memory, and links them.

import { basename, dirname, extname, join } from 'node:path';
import * as os2 from '../../common/abi/constants';
import { MAKEULONG } from '../../common/abi/macros';
import { PmError, refuse } from '../../common/abi/pm-error';
import type { HMODULE } from '../../common/abi/types';
import { FormatError } from '../../common/base/format-error';
import { asHostPath, type HostPath } from '../../common/base/paths';
import { printable } from '../../common/base/printable';
import { type Fixup, fixupsOf, Source } from '../../common/formats/lx/fixups';
import {
  LX_PAGE,
  type LxFile,
  type LxImport,
  type LxPlace,
  MAX_LX_FILE,
  ObjectFlag,
  readLx,
} from '../../common/formats/lx/header';
import { readLxResources, readObject } from '../../common/formats/lx/pages';
import { PAGE_SIZE, SHARED_START } from '../../common/state/limits';
import { program } from '../core/program';
import { attemptOnDrives, hostPathOf } from '../files/drives';
import { addModule, reuseModule } from '../modules/modules';
import { CODE_SELECTOR } from './cpu/core/state';
import { importName, isSystemModule } from './imports';
import type { Machine } from './machine';
import { selectorOf, wholePages } from './memory/address-space';
import { Access } from './memory/memory';
import { isImplemented, thunkFor } from './thunks';

const MAX_LIBRARY_DEPTH = 32;
const CHAIN_END = 0xfff;

export interface LoadedModule {
  name: string;
  file: LxFile;
  bases: number[];
  handle: HMODULE;
}

/** A library that was built with the program stands in for any file of its name. */
function builtLibrary(file: string): HostPath | undefined {
  if (!program.image) return undefined;
  const folder = dirname(program.image);
  const wanted = file.toUpperCase().replace(/^.*[\\/:]/, '');
  const name = program.files.list(asHostPath(folder)).find((each) => each.toUpperCase() === wanted);
  return name && /\.dll$/i.test(name) ? asHostPath(join(folder, name)) : undefined;
}

export class Loader {
  private readonly modules: LoadedModule[] = [];
  private readonly thunks = new Map<string, number>();
  /** Libraries whose initialisation has yet to run, those that others need first. */
  private readonly uninitialised: LoadedModule[] = [];
  private depth = 0;

  constructor(private readonly machine: Machine) {}

  locate(address: number): (LxPlace & { module: LoadedModule }) | undefined {
    for (const module of this.modules) {
      const { file, bases } = module;
      const index = bases.findIndex(
        (base, i) => address >= base && address < base + file.objects[i].size,
      );
      if (index >= 0) return { module, object: index + 1, offset: address - bases[index] };
    }
    return undefined;
  }

  describe(address: number): string {
    const found = this.locate(address);
    if (!found) return `0x${address.toString(16)}, which is in no module`;
    const { module, object, offset } = found;
    return `0x${address.toString(16)} in ${module.name}, object ${object}, offset 0x${offset.toString(16)}`;
  }

  private loaded(name: string): LoadedModule | undefined {
    const wanted = name.toUpperCase().replace(/^.*[\\/:]/, '');
    return this.modules.find((module) => module.name === wanted || module.name === `${wanted}.DLL`);
  }

  handleOf(name: string): HMODULE {
    return this.loaded(name)?.handle ?? 0;
  }

  addressIn({ bases, file }: LoadedModule, { object, offset }: LxPlace): number {
    return ((bases[object - 1] ?? file.reader.fail(`there is no object ${object}`)) + offset) >>> 0;
  }

  private thunk(wanted: LxImport): number {
    const key = `${wanted.module}.${wanted.name}`;
    const address =
      this.thunks.get(key) ?? this.machine.addTrap(thunkFor(this.machine, importName(wanted)));
    this.thunks.set(key, address);
    return address;
  }

  private exportOf(module: LoadedModule, name: string | number, hops = 0): number | undefined {
    const { entries, names } = module.file;
    const entry = entries.get(
      typeof name === 'number' ? name : (names.get(name) ?? names.get(name.toUpperCase()) ?? 0),
    );
    return (
      entry && ('module' in entry ? this.resolve(entry, hops + 1) : this.addressIn(module, entry))
    );
  }

  /** What a library lacks is treated like what the system lacks: calling it fails. */
  private resolve(wanted: LxImport, hops = 0): number {
    const isOwn = !isSystemModule(wanted.module) && hops < MAX_LIBRARY_DEPTH;
    return (
      (isOwn ? this.exportOf(this.library(wanted.module), wanted.name, hops) : undefined) ??
      this.thunk(wanted)
    );
  }

  /** A library without a path is looked for beside the program, and then in the current folder. */
  private library(name: string): LoadedModule {
    const known = this.loaded(name);
    if (known) return known;
    const file = extname(name) ? name : `${name}.DLL`;
    const path =
      builtLibrary(file) ??
      [`D:\\${file}`, file]
        .map((each) => attemptOnDrives(() => hostPathOf(each)))
        .find((each) => each && program.files.exists(each));
    if (!path) throw new FormatError(`it needs ${printable(file)}, which is not in its folder`);
    const module = this.load(path);
    if (!module.file.isLibrary) throw new FormatError(`${module.name} is not a library`);
    return module;
  }

  private applyFixup(
    module: LoadedModule,
    { source, target, added, offsets, isChained }: Fixup,
    page: number,
    limits: [start: number, end: number],
  ): void {
    const { view } = this.machine.memory;
    const { reader } = module.file;
    const found =
      'module' in target
        ? this.resolve(target)
        : 'entry' in target
          ? this.exportOf(module, target.entry)
          : this.addressIn(module, target);
    const address = (found ?? reader.fail('a fix-up names an entry that is missing')) + added;
    const inside = (offset: number, size: number) =>
      page + offset >= limits[0] && page + offset + size <= limits[1]
        ? page + offset
        : reader.fail('a fix-up lies outside its object');
    for (const offset of offsets) {
      if (isChained) {
        const base = address - (view.getUint32(inside(offset, 4), true) & 0xfffff);
        for (let at = offset, left = LX_PAGE; at !== CHAIN_END && left--;) {
          const link = view.getUint32(inside(at, 4), true);
          view.setUint32(page + at, base + (link & 0xfffff), true);
          at = link >>> 20;
        }
      } else if (source === Source.Byte) view.setUint8(inside(offset, 1), address);
      else if (source === Source.Offset16) view.setUint16(inside(offset, 2), address, true);
      else if (source === Source.Selector)
        view.setUint16(inside(offset, 2), selectorOf(address), true);
      else if (source === Source.Pointer16)
        view.setUint32(inside(offset, 4), MAKEULONG(address, selectorOf(address)), true);
      else
        view.setUint32(
          inside(offset, 4),
          source === Source.Relative32 ? address - (page + offset + 4) : address,
          true,
        );
      if (source === Source.Pointer32) view.setUint16(inside(offset + 4, 2), CODE_SELECTOR, true);
    }
  }

  /** A program's objects go where it was linked for. A library's go anywhere. */
  private place(file: LxFile): number[] {
    const { addresses, memory } = this.machine;
    return file.objects.map((object) => {
      const { base: wanted, flags } = object;
      const size = wholePages(object.size || 1);
      const isFixed = !file.isLibrary && !(flags & ObjectFlag.resource);
      if (
        isFixed &&
        (wanted % PAGE_SIZE || wanted + size > SHARED_START || !addresses.isFree(wanted, size))
      )
        file.reader.fail(`an object cannot be loaded at 0x${wanted.toString(16)}`);
      const { base } = addresses.allocate(
        size,
        flags & ObjectFlag.writable ? Access.ReadWrite : Access.Read,
        isFixed ? wanted : undefined,
      );
      readObject(file, object, memory.bytes.subarray(base, base + size));
      return base;
    });
  }

  load(path: HostPath): LoadedModule {
    const name = basename(path).toUpperCase();
    try {
      if (++this.depth > MAX_LIBRARY_DEPTH)
        throw new FormatError(`libraries need each other more than ${MAX_LIBRARY_DEPTH} deep`);
      if ((program.files.status(path)?.size ?? 0) > MAX_LX_FILE)
        throw new FormatError(`it is larger than the limit of ${MAX_LX_FILE >> 20} MB`);
      const bytes = attemptOnDrives(() => program.files.readFile(path, MAX_LX_FILE));
      if (!bytes) throw new FormatError('it cannot be read');
      const file = readLx(bytes);
      const module: LoadedModule = { name, file, bases: this.place(file), handle: 0 };
      // A library stays in memory, so its count of uses never reaches 0.
      module.handle = addModule({
        path,
        resources: readLxResources(file),
        uses: Infinity,
        find: (key) => this.exportOf(module, key),
      });
      this.modules.push(module);
      for (const needed of file.modules) if (!isSystemModule(needed)) this.library(needed);
      for (const [fixup, object, offset] of fixupsOf(file))
        this.applyFixup(module, fixup, module.bases[object] + offset, [
          module.bases[object],
          module.bases[object] + wholePages(file.objects[object].size),
        ]);
      if (file.isLibrary && file.start.object) this.uninitialised.push(module);
      return module;
    } catch (error) {
      if (error instanceof PmError)
        throw new FormatError(`${name}: there is not enough memory to load it`);
      throw error instanceof FormatError ? new FormatError(`${name}: ${error.message}`) : error;
    } finally {
      this.depth--;
    }
  }

  initialiseLibraries(): void {
    for (let module; (module = this.uninitialised.shift());) {
      if (!this.machine.call(this.addressIn(module, module.file.start), [module.handle, 0]))
        throw new FormatError(`${module.name} failed to initialise`);
    }
  }

  /** For DosLoadModule. */
  open(name: string): HMODULE {
    const module = name.toUpperCase().replace(/\.DLL$/, '');
    const path = asHostPath(module);
    const find = (key: string | number) =>
      isImplemented(importName({ module, name: key }))
        ? this.thunk({ module, name: key })
        : undefined;
    if (isSystemModule(module))
      return reuseModule(path) || addModule({ path, resources: [], uses: 1, find });
    try {
      const { handle } = this.library(name);
      this.initialiseLibraries();
      return handle;
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      refuse(
        error.message.startsWith('it needs') ? os2.ERROR_FILE_NOT_FOUND : os2.ERROR_BAD_EXE_FORMAT,
      );
    }
  }
}
