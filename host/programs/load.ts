import { readFile } from 'node:fs/promises';
import type { Compiled } from '../../runtime/kernel/host';
import { findResourceFile, loadResourceFile } from '../resource-files';
import { compileProgram, type Script } from './compile';
import { isExecutable, type ProgramFile } from './locate';
import { unknownExportsIn } from './unknown-exports';

type OnRead = (path: string) => void;

async function loadScript({ path, isBundled }: ProgramFile, onRead?: OnRead): Promise<Script> {
  if (isBundled) return { code: await readFile(path, 'utf8'), warnings: [] };
  const { code, warnings } = await compileProgram(path, onRead);
  return { code, warnings: [...unknownExportsIn(code, path), ...warnings] };
}

/** An executable is read on its own thread, where a hostile file can harm nothing else. */
export async function loadProgram(file: ProgramFile, onRead?: OnRead): Promise<Compiled> {
  if (isExecutable(file)) return { code: '', resources: [], warnings: [] };
  const script = await loadScript(file, onRead);
  const resourceFile = findResourceFile(file.path);
  if (resourceFile) onRead?.(resourceFile);
  return { ...script, resources: resourceFile ? loadResourceFile(resourceFile, { onRead }) : [] };
}
