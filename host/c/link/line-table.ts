// Reads the line numbers of DWARF 4.

import { Reader } from '../../../runtime/common/base/bytes';
import type { LineRow } from '../../../runtime/common/formats/lx/source-map';

const VERSION = 4;

enum Op {
  Extended,
  Copy,
  AdvanceAddress,
  AdvanceLine,
  SetFile,
  AddConstant = 8,
}

enum ExtendedOp {
  EndSequence = 1,
  SetAddress,
}

function readNumber(reader: Reader, isSigned = false): number {
  let [value, scale, byte] = [0, 1, 0x80];
  for (; byte & 0x80; scale *= 0x80) {
    byte = reader.byte();
    value += (byte & 0x7f) * scale;
  }
  return isSigned && byte & 0x40 ? value - scale : value;
}

/** They count from 1. */
function readFileNames(reader: Reader): string[] {
  const text = () => Buffer.from(reader.terminated()).toString();
  const [folders, files] = [[''], ['']];
  for (let folder; (folder = text());) folders.push(`${folder}/`);
  for (let name; (name = text());) {
    const [folder] = [readNumber(reader), readNumber(reader), readNumber(reader)];
    files.push(folders[folder] + name);
  }
  return files;
}

/** The runs of rows of one source file. `reader` is past its version. */
function readSequences(reader: Reader): LineRow[][] {
  const program = reader.at(reader.long() + reader.offset);
  reader.skip(3);
  const [lineBase, lineRange, firstSpecial] = [
    (reader.byte() << 24) >> 24,
    reader.byte(),
    reader.byte(),
  ];
  const operandCounts = reader.bytes(firstSpecial - 1);
  const files = readFileNames(reader);

  const sequences: LineRow[][] = [];
  let rows: LineRow[] = [];
  let row = { address: 0, file: files[1], line: 1 };
  const stepOf = (op: number) => Math.floor((op - firstSpecial) / lineRange);
  while (!program.atEnd) {
    const op: Op = program.byte();
    if (op >= firstSpecial) {
      row.address += stepOf(op);
      row.line += lineBase + ((op - firstSpecial) % lineRange);
      rows.push({ ...row });
    } else if (op === Op.Copy) rows.push({ ...row });
    else if (op === Op.AdvanceAddress) row.address += readNumber(program);
    else if (op === Op.AdvanceLine) row.line += readNumber(program, true);
    else if (op === Op.SetFile) row.file = files[readNumber(program)];
    else if (op === Op.AddConstant) row.address += stepOf(0xff);
    else if (op === Op.Extended) {
      const operands = program.at(program.skip(readNumber(program)));
      const extended: ExtendedOp = operands.byte();
      if (extended === ExtendedOp.SetAddress) row.address = operands.long();
      if (extended !== ExtendedOp.EndSequence) continue;
      sequences.push([...rows, { ...row, line: 0 }]);
      [rows, row] = [[], { address: 0, file: files[1], line: 1 }];
    } else for (let left = operandCounts[op - 1]; left > 0; left--) readNumber(program);
  }
  return sequences;
}

/** The rows of a `.debug_line` section, by address. */
export function readLineTable(section: Uint8Array = new Uint8Array()): LineRow[] {
  const sequences: LineRow[][] = [];
  for (const reader = new Reader(section, 'line table'); !reader.atEnd;) {
    const unit = new Reader(reader.bytes(reader.long()), 'line table');
    if (unit.word() === VERSION) sequences.push(...readSequences(unit));
  }
  // The linker leaves the functions that it has dropped at address 0.
  return sequences
    .filter(([first]) => first.address)
    .sort(([a], [b]) => a.address - b.address)
    .flatMap((rows) => rows.filter(changesLine));
}

/** Code that the compiler made up within a function stays with the line before it. */
function changesLine({ file, line }: LineRow, index: number, rows: LineRow[]): boolean {
  if (index === 0 || index === rows.length - 1) return true;
  return line !== 0 && (line !== rows[index - 1].line || file !== rows[index - 1].file);
}
