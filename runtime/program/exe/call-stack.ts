// The C functions that a thread is in. Code that pmdesk builds keeps a chain of frames in EBP.

import { FormatError } from '../../common/base/format-error';
import {
  functionAt,
  lineAt,
  readSourceMap,
  type SourceMap,
} from '../../common/formats/lx/source-map';
import { Reg } from './cpu/core/state';
import { TRAP_BASE } from './cpu/cpu';
import type { LoadedModule } from './loader';
import type { Machine } from './machine';

const MAX_FRAMES = 40;

const sourceMaps = new WeakMap<LoadedModule, SourceMap | undefined>();

function sourceMapOf(module: LoadedModule): SourceMap | undefined {
  try {
    if (!sourceMaps.has(module)) sourceMaps.set(module, readSourceMap(module.file));
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
  }
  return sourceMaps.get(module);
}

/** Within the instructions that the thread is at, from the innermost. */
function* addressesOf(machine: Machine): Iterable<number> {
  const { cpu, addresses, memory, loader } = machine;
  const read = (at: number) =>
    addresses.isReadable(at) && addresses.isReadable(at + 3) ? memory.view.getUint32(at, true) : 0;
  // In the system, or after a call of nowhere, the caller's address is still on top of the stack.
  const placeAt = (eip: number, esp: number) =>
    eip < TRAP_BASE && loader.locate(eip) ? eip : read(esp) - 1;
  yield placeAt(cpu.eip, machine.esp);
  for (let frame = cpu.regs[Reg.EBP] >>> 0; frame; frame = read(frame) > frame ? read(frame) : 0) {
    const caller = machine.callerOf(frame + 8);
    yield caller ? placeAt(caller.eip, caller.esp) : read(frame + 4) - 1;
  }
}

/** A line for each call. Code from other compilers has none. */
export function callStack(machine: Machine): string[] {
  const lines: string[] = [];
  for (const address of addressesOf(machine)) {
    const found = machine.loader.locate(address);
    const map = found && sourceMapOf(found.module);
    if (!map) continue;
    const { module, object, offset } = found;
    const linked = module.file.objects[object - 1].base + offset;
    const [name, row] = [functionAt(map, linked), lineAt(map, linked)];
    if (lines.length === MAX_FRAMES) return [...lines, '    ...'];
    if (name) lines.push(`    at ${name} (${row ? `${row.file}:${row.line}` : 'C library'})`);
    if (name === 'main') break;
  }
  return lines;
}
