// Small executables, written as calls of the system.
//
//   executable((a) => a.call('DosBeep', 440, 100).report(EAX))
//
// An operand is a number, a string, EAX, `a.address(label)`, `a.valueOf(label)` or `argument(n)`.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MODULES } from '../../runtime/common/abi/signatures';
import { assembleLx, READ_EXECUTE, READ_WRITE } from './lx';

export const EAX = { register: 'eax' };
/** An argument of the function that is being written, from 0. */
export const argument = (index) => ({ argument: index });

const DATA_SIZE = 0x1_0000;
const longOf = (value) => [0, 8, 16, 24].map((shift) => (value >>> shift) & 0xff);

function importOf(name) {
  const [module, exports] = Object.entries(MODULES).find(([, all]) => name in all);
  return { module, name: exports[name][0] };
}

export class Assembler {
  code = [];
  data = [];
  fixups = [];
  labels = new Map();

  /** Instructions, as hexadecimal bytes. */
  bytes(hex) {
    this.code.push(...Buffer.from(hex.replace(/\s/g, ''), 'hex'));
    return this;
  }

  reference(target, source = 7, added = 0) {
    this.fixups.push({ object: 1, at: this.code.length, source, target, added });
    return this.bytes('00000000');
  }

  /** Names bytes among the data. A label that is not defined gets 256 zeroed ones. */
  define(label, bytes = new Uint8Array(256)) {
    this.labels.set(label, { object: 2, offset: this.data.length });
    this.data.push(...bytes);
    return this;
  }

  label(label) {
    this.labels.set(label, { object: 1, offset: this.code.length });
    return this;
  }

  address = (label, offset = 0) => ({ label, offset });
  valueOf = (label, offset = 0) => ({ label, offset, isRead: true });

  push(operand) {
    if (typeof operand === 'string')
      return this.define(`"${operand}`, Buffer.from(`${operand}\0`, 'latin1')).push(
        this.address(`"${operand}`),
      );
    if (operand === EAX) return this.bytes('50');
    if (operand.label)
      return this.bytes(operand.isRead ? 'ff35' : '68').reference(operand.label, 7, operand.offset);
    this.code.push(
      ...(operand.argument === undefined
        ? [0x68, ...longOf(operand)]
        : [0xff, 0x75, 8 + 4 * operand.argument]),
    );
    return this;
  }

  load = (operand) => this.push(operand).bytes('58');
  store = (label, operand = EAX, offset = 0) =>
    this.push(operand).bytes('8f05').reference(label, 7, offset);
  jump = (label) => this.bytes('e9').reference(label, 8);

  /** Jumps unless the operand has that value. */
  unless(operand, value, label) {
    this.load(operand).code.push(0x3d, ...longOf(value));
    return this.bytes('0f85').reference(label, 8);
  }

  /** A function of the system by its name, an import `{ module, name }`, or an operand that holds an address. */
  call(callee, ...operands) {
    for (const operand of operands.toReversed()) this.push(operand);
    if (typeof callee === 'string' || callee.module)
      this.bytes('e8').reference(callee.module ? callee : importOf(callee), 8);
    else this.load(callee).bytes('ffd0');
    this.code.push(0x83, 0xc4, 4 * operands.length);
    return this;
  }

  begin = (label) => this.label(label).bytes('55 89e5');
  return = (operand = EAX) => this.load(operand).bytes('c9 c3');

  /** Adds numbers to what `runExecutable` gives as `reported`. EAX is kept. */
  report(...operands) {
    for (const operand of operands) {
      this.bytes('50').store('reported', operand);
      this.call(
        'DosOpen',
        'C:\\REPORT',
        this.address('report'),
        this.address('count'),
        0,
        0,
        0x11,
        0x42,
        0,
      );
      this.call('DosSetFilePtr', this.valueOf('report'), 0, 2, this.address('count'));
      this.call(
        'DosWrite',
        this.valueOf('report'),
        this.address('reported'),
        4,
        this.address('count'),
      );
      this.call('DosClose', this.valueOf('report')).bytes('58');
    }
    return this;
  }

  /** Opens a titled window whose procedure is at a label, and dispatches its messages until WM_QUIT. */
  window(title, procedure) {
    this.call('WinInitialize', 0).call('WinCreateMsgQueue', EAX, 0);
    this.call('WinRegisterClass', 0, title, this.address(procedure), 4, 4).store('flags', 0x40b);
    this.call(
      'WinCreateStdWindow',
      1,
      0x8000_0000,
      this.address('flags'),
      title,
      title,
      0,
      0,
      0,
      this.address('client'),
    );
    this.label(`${title} loop`)
      .call('WinGetMsg', 0, this.address('qmsg'), 0, 0, 0)
      .unless(EAX, 1, `${title} quit`);
    return this.call('WinDispatchMsg', 0, this.address('qmsg'))
      .jump(`${title} loop`)
      .label(`${title} quit`);
  }

  /** Ends a window procedure. */
  passOn = (procedure = 'WinDefWindowProc') =>
    this.call(procedure, ...[0, 1, 2, 3].map(argument)).return();
}

/** The code begins as a function, whose end returns EAX. With `exports`, labels, the file is a library. */
export function executable(write, { exports = undefined, name = 'TEST', resources = [] } = {}) {
  const a = new Assembler().begin('start');
  write(a);
  a.return();
  const placeOf = (label) => (a.labels.has(label) ? a : a.define(label)).labels.get(label);
  const fixups = a.fixups.map((each) => ({
    ...each,
    target: each.target.module ? each.target : placeOf(each.target),
  }));
  const rows = resources.map(({ type, id, data }) => ({
    type,
    id,
    size: data.length,
    ...a.define('resource', data).labels.get('resource'),
  }));
  return assembleLx({
    name,
    fixups,
    resources: rows,
    isLibrary: exports !== undefined,
    exports: Object.fromEntries((exports ?? []).map((label) => [label, placeOf(label)])),
    start: placeOf('start'),
    stack: { object: 2, offset: 4 * DATA_SIZE },
    objects: [
      { base: 0x1_0000, flags: READ_EXECUTE, bytes: a.code },
      { base: 0x8_0000, flags: READ_WRITE, bytes: a.data, size: 4 * DATA_SIZE },
    ],
  });
}

export function reportedIn(folder) {
  const bytes = readFileSync(join(folder, 'home/drive_c/REPORT'));
  return Array.from({ length: bytes.length / 4 }, (_, index) => bytes.readUInt32LE(4 * index));
}
