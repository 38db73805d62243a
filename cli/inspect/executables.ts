import { importsOf } from '../../runtime/common/formats/lx/fixups';
import { ObjectFlag, readLx } from '../../runtime/common/formats/lx/header';
import { readLxResources } from '../../runtime/common/formats/lx/pages';
import { importName, isSystemModule } from '../../runtime/program/exe/imports';
import { isImplemented } from '../../runtime/program/exe/thunks';
import { reportResource, resourceLines, type ResourceReport } from './resources';

export interface ExecutableReport {
  format: 'program' | 'library';
  name: string;
  objects: { base: number; size: number; access: string; is32Bit: boolean }[];
  /** A library of the program's own has no `implemented`. */
  imports: { module: string; name: string; implemented?: boolean }[];
  unimplemented: string[];
  exports: { ordinal: number; name?: string }[];
  resources: ResourceReport[];
}

const ACCESS = { r: ObjectFlag.readable, w: ObjectFlag.writable, x: ObjectFlag.executable };

export function reportExecutable(bytes: Uint8Array): ExecutableReport {
  const file = readLx(bytes);
  const imports = importsOf(file).map((each) => {
    const name = importName(each);
    return {
      module: each.module,
      name,
      implemented: isSystemModule(each.module) ? isImplemented(name) : undefined,
    };
  });
  const names = new Map([...file.names].map(([name, ordinal]) => [ordinal, name]));
  return {
    format: file.isLibrary ? 'library' : 'program',
    name: file.name,
    objects: file.objects.map(({ base, size, flags }) => ({
      base,
      size,
      access: Object.entries(ACCESS)
        .map(([letter, flag]) => (flags & flag ? letter : '-'))
        .join(''),
      is32Bit: Boolean(flags & ObjectFlag.big),
    })),
    imports,
    unimplemented: imports
      .filter(({ implemented }) => implemented === false)
      .map(({ name }) => name),
    exports: [...file.entries.keys()].map((ordinal) => ({ ordinal, name: names.get(ordinal) })),
    resources: readLxResources(file).map(reportResource),
  };
}

export function executableLines(report: ExecutableReport): string[] {
  const section = (title: string, lines: string[]) =>
    lines.length ? ['', `${title}:`, ...lines.map((line) => `  ${line}`)] : [];
  const importsFrom = (module: string) =>
    report.imports
      .filter((each) => each.module === module)
      .map(({ name }) => name)
      .sort();
  const modules = [...new Set(report.imports.map(({ module }) => module))];
  return [
    `${report.name}, a 32-bit OS/2 ${report.format}`,
    ...section(
      'Objects',
      report.objects.map(
        ({ base, size, access, is32Bit }) =>
          `0x${base.toString(16)} ${access} ${size} bytes${is32Bit ? '' : ', 16-bit'}`,
      ),
    ),
    ...section(
      'Imports',
      modules.map((module) => `${module}: ${importsFrom(module).join(', ')}`),
    ),
    ...section(
      'Exports',
      report.exports.map(({ ordinal, name = '' }) => `${ordinal} ${name}`.trim()),
    ),
    ...section('Resources', report.resources.flatMap(resourceLines)),
    ...section('Not implemented', report.unimplemented.length ? report.unimplemented : ['nothing']),
  ];
}
