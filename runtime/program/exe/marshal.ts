// Between an executable's addresses and the values that the API takes and gives.

import {
  chars,
  type FieldType,
  type Layout,
  pointer,
  type StructClass,
  typeOf,
} from '../../common/abi/struct';
import {
  arrayView,
  placed,
  placeOf,
  readField,
  type Space,
  stringIn,
  structView,
  textRef,
  writeField,
  writeFields,
  writeString,
} from '../../common/abi/struct-view';
import * as structs from '../../common/abi/structs';
import { PARAM, PRESPARAMS } from '../../common/abi/structs';
import type { MPARAM, MRESULT, Ref } from '../../common/abi/types';
import { Reader } from '../../common/base/bytes';
import { encodeText } from '../../common/base/codepage';
import { readPresParams } from '../../common/formats/res/template';
import { SHARED_START } from '../../common/state/limits';
import { thread } from '../core/program';
import type { Storage } from '../core/storage';
import { decodeResource } from '../modules/resources';
import { paramsFrom } from '../win/painting/presentation';
import { TRAP_BASE } from './cpu/cpu';
import type { Machine } from './machine';
import { wholePages } from './memory/address-space';
import { Access } from './memory/memory';
import { callWindowProcedure, windowProcedureTrap } from './messages';

type Procedure = (...args: MPARAM[]) => MRESULT;

const STRUCTS: Record<string, StructClass<object> | undefined> = structs;
/** What `PX` points to, where that is not four unsigned bytes. */
const SCALARS: Record<string, Parameters<typeof typeOf>[0] | undefined> = {
  LONG: 'LONG',
  FIXED: 'LONG',
  SHORT: 'SHORT',
  USHORT: 'USHORT',
  UCHAR: 'UCHAR',
  PSZ: 'PSZ',
  DEVOPENDATA: 'PSZ',
  STR8: chars(8),
};
/** Room for text of which no parameter gives the size. It is the most that a control holds. */
const UNKNOWN_TEXT_SIZE = 0x10000;

/** The struct or scalar that a pointer leads to. Any other name is taken for a handle or a pointer. */
export function elementType(name: string, isArray: boolean): FieldType {
  const other = isArray && name.startsWith('P') ? pointer(name.slice(1)) : 'ULONG';
  return typeOf(STRUCTS[name] ?? SCALARS[name] ?? other);
}

/** Copies that last for one call into the program. */
type Scope = (() => void)[];

export class Marshal implements Space, Storage {
  readonly view: DataView;
  /** Views that must keep their identity, such as a container's records, by address. */
  private readonly objects = new Map<number, object>();
  private readonly procedures = new Map<string, Procedure>();
  private readonly entryPoints = new Map<object, number>();
  private readonly strings = new Map<string, number>();
  private scope?: Scope;

  constructor(private readonly machine: Machine) {
    this.view = machine.memory.view;
  }

  isReadable(address: number): boolean {
    return this.machine.addresses.isReadable(address) || this.machine.shared.mapAt(address);
  }

  check(address: number, size: number, isWrite: boolean): void {
    if (address >= SHARED_START) this.isReadable(address);
    this.machine.memory.check(address, size, isWrite);
  }

  bytesFrom(address: number): Uint8Array {
    this.check(address, 1, false);
    return this.machine.memory.bytes.subarray(address, this.machine.addresses.runEnd(address));
  }

  /**
   * How many of `size` bytes allow the access, which is checked for those. Programs often state a
   * larger size than their buffer has, and PM touches only what it needs.
   */
  clip(address: number, size: number, isWrite: boolean): number {
    if (!this.isReadable(address)) return 0;
    const needed = isWrite ? Access.Write : Access.ReadWrite;
    let end = address;
    while (end < address + size && this.machine.memory.accessAt(end) & needed)
      end = wholePages(end + 1);
    const length = Math.min(end - address, size);
    this.check(address, length, isWrite);
    return length;
  }

  /** A live view of `size` bytes, or of as many as allow the access. Using it checks nothing more. */
  bytesAt(address: number, size: number, isWrite: boolean): Uint8Array {
    const length = this.clip(address, size, isWrite);
    if (isWrite && length) this.machine.lend(address, length);
    return placed(this.machine.memory.bytes.subarray(address, address + length), this, address);
  }

  /** For a pointer whose length nothing states: all the bytes from there on that allow the access. */
  bytesOfUnknownLength(address: number, isWrite: boolean): Uint8Array {
    return this.bytesAt(address, this.bytesFrom(address).length, isWrite);
  }

  /** A text buffer of `size` bytes, or of as many as can be written. */
  bufferAt(address: number, size: number): Ref<string> {
    return textRef(this, address, this.clip(address, size, true));
  }

  /** A live view of exactly `count` elements of the C type `to`. */
  arrayAt(address: number, to: string, count: number): unknown[] {
    return count
      ? arrayView(elementType(to, true), count, this, address)
      : placed([], this, address);
  }

  readPointer(address: number, to: string): unknown {
    return this.valueAt(this.view.getUint32(address, true), to);
  }

  writePointer(address: number, _to: string, value: unknown): void {
    this.view.setUint32(address, this.addressOf(value), true);
  }

  /**
   * What an address stands for, as a pointer to the C type `to`, which may end in `[]` or `[2]`. One
   * that leads nowhere, such as CMA_END, stays a number.
   */
  valueAt(address: number, to: string): unknown {
    if (to === 'MPARAM') return address;
    if (!address) return null;
    if (to.startsWith('FN')) return this.procedureAt(address, to);
    if (!this.isReadable(address)) return address;
    if (to === 'CHAR' || to === 'SZ') return stringIn(this.bytesFrom(address));
    if (to === 'BUFFER') return textRef(this, address);
    if (to === 'VOID' || to === 'BYTE') {
      // A field or a message does not say whether PM writes there.
      const bytes = this.bytesOfUnknownLength(address, false);
      this.machine.lend(address, bytes.length);
      return bytes;
    }
    if (to === 'PRESPARAMS')
      return paramsFrom(
        decodeResource(this.bytesFrom(address), (bytes) =>
          readPresParams(new Reader(bytes, 'parameters'), thread.codepage),
        ),
      );
    const [, name, length] = /^(\w+)(?:\[(\d*)\])?$/.exec(to) ?? [];
    const type = STRUCTS[name];
    if (type && length === undefined)
      return this.objects.get(address) ?? structView(type, this, address);
    return arrayView(elementType(name, length !== undefined), Number(length ?? 0), this, address);
  }

  /** The same address always gives the same function. PM's own procedures come back as themselves. */
  private procedureAt(address: number, type: string): Procedure {
    const own =
      address >= TRAP_BASE
        ? [...this.entryPoints].find(([, at]) => at === address)?.[0]
        : undefined;
    const key = `${type} ${address}`;
    const procedure =
      (own as Procedure | undefined) ??
      this.procedures.get(key) ??
      ((...args) =>
        type === 'FNWP'
          ? callWindowProcedure(this.machine, address, args)
          : this.callWith(address, args) | 0);
    this.procedures.set(key, procedure);
    this.entryPoints.set(procedure, address);
    return procedure;
  }

  /** The address of a function that is the program's own, or undefined. */
  codeOf(procedure: object): number | undefined {
    const address = this.entryPoints.get(procedure);
    return address !== undefined && address < TRAP_BASE ? address : undefined;
  }

  /** Calls the program with copies of these values, and copies back what it changes. */
  callWith(address: number, args: unknown[] | (() => unknown[])): number {
    const [outer, scope] = [this.scope, [] as Scope];
    let numbers: number[];
    this.scope = scope;
    try {
      numbers = (typeof args === 'function' ? args() : args).map((value) => this.addressOf(value));
    } finally {
      this.scope = outer;
    }
    const result = this.machine.call(address, numbers);
    for (const finish of scope.reverse()) finish();
    return result;
  }

  /** Memory that lasts for the call that is being prepared, or else for good. */
  room(size: number, copyBack?: (address: number) => void): number {
    const { addresses } = this.machine;
    const address = addresses.claim(size);
    this.scope?.push(() => {
      copyBack?.(address);
      addresses.unclaim(address);
    });
    return address;
  }

  copyOf(bytes: Uint8Array): number {
    const address = this.room(bytes.length + 1);
    this.machine.memory.bytes.set(bytes, address);
    return address;
  }

  addressOf(value: unknown): number {
    if (typeof value === 'string') return this.addressOfText(value);
    if (typeof value === 'function') return this.entryPointOf(value as Procedure);
    if (typeof value !== 'object' || !value) return Number(value ?? 0) >>> 0;
    const place = placeOf(value);
    if (place?.space === this) return place.address;
    if (value instanceof Uint8Array) return this.copyOf(value);
    if (place) return this.copyOf(place.space.bytesFrom(place.address));
    if (value instanceof PRESPARAMS || (Array.isArray(value) && value[0] instanceof PARAM))
      return 0;
    return 'value' in value
      ? this.addressOfRef(value)
      : this.addressOfStructs(Array.isArray(value) ? value : [value]);
  }

  private addressOfText(text: string): number {
    const address =
      (!this.scope && this.strings.get(text)) || this.copyOf(encodeText(text, thread.codepage));
    if (!this.scope) this.strings.set(text, address);
    return address;
  }

  /** A copy of a text buffer in `size` bytes, whose text is taken back after the call. */
  copyOfBuffer(buffer: Ref<unknown>, size: number): number {
    const address = this.room(size + 1, (at) => (buffer.value = stringIn(this.bytesFrom(at))));
    writeString(this, address, String(buffer.value), size + 1);
    return address;
  }

  private addressOfRef(target: Ref<unknown>): number {
    if (typeof target.value === 'string') return this.copyOfBuffer(target, UNKNOWN_TEXT_SIZE - 1);
    const address = this.room(4, (at) => (target.value = this.view.getInt32(at, true)));
    this.writePointer(address, 'MPARAM', target.value);
    return address;
  }

  /** An array of anything else becomes an array of pointers, with a NULL after it. */
  private addressOfStructs(all: unknown[]): number {
    const { layout } = (all[0]?.constructor ?? {}) as { layout?: Layout };
    if (!layout)
      return this.copyOf(
        new Uint8Array(Uint32Array.from([...all, 0], (each) => this.addressOf(each)).buffer),
      );
    let before = new Uint8Array();
    const address = this.room(layout.size * all.length, (at) =>
      all.forEach((each, i) =>
        this.takeChanges(
          each as Record<string, unknown>,
          layout,
          at + i * layout.size,
          before.subarray(i * layout.size),
        ),
      ),
    );
    all.forEach((each, i) => writeFields(layout, this, address + i * layout.size, each));
    before = this.machine.memory.bytes.slice(address, address + layout.size * all.length);
    return address;
  }

  private takeChanges(
    target: Record<string, unknown>,
    layout: Layout,
    address: number,
    before: Uint8Array,
  ): void {
    const { bytes } = this.machine.memory;
    for (const { name, offset, type } of layout.fields) {
      if (
        before
          .subarray(offset, offset + type.size)
          .every((byte, i) => byte === bytes[address + offset + i])
      )
        continue;
      if (type.kind === 'struct')
        this.takeChanges(
          target[name] as Record<string, unknown>,
          type.layout,
          address + offset,
          before.subarray(offset),
        );
      else target[name] = readField(type, this, address + offset);
    }
  }

  /** PM's own functions that a program gets to see are all window procedures. */
  private entryPointOf(procedure: Procedure): number {
    const address =
      this.entryPoints.get(procedure) ??
      this.machine.addTrap(windowProcedureTrap(this.machine, procedure));
    this.entryPoints.set(procedure, address);
    return address;
  }

  allocate<T extends object>(type: StructClass<T>, extraBytes = 0): T {
    const address = this.machine.addresses.claim(type.layout.size + extraBytes);
    const struct = Object.assign(structView(type, this, address), new type());
    this.objects.set(address, struct);
    return struct;
  }

  free(struct: object): void {
    const { address = 0 } = placeOf(struct) ?? {};
    if (this.objects.delete(address)) this.machine.addresses.unclaim(address);
  }

  fieldAt<T>(struct: object, offset: number, type: FieldType<T>): Ref<T> | undefined {
    const place = placeOf(struct);
    if (!place) return undefined;
    const [space, address] = [place.space, place.address + offset];
    return placed(
      {
        get value() {
          return readField(type, space, address) as T;
        },
        set value(value: T) {
          writeField(type, space, address, value);
        },
      },
      space,
      address,
    );
  }

  stringAt(mp: MPARAM): string | undefined {
    return typeof mp === 'number' && this.isReadable(mp) ? stringIn(this.bytesFrom(mp)) : undefined;
  }

  share<T extends object>(type: StructClass<T>, bytes: Uint8Array): T {
    const { base } = this.machine.addresses.allocate(bytes.length);
    const struct = structView(type, this, base);
    this.machine.memory.bytes.set(bytes, base);
    this.objects.set(base, struct);
    return struct;
  }

  isShared(struct: object): boolean {
    const { address = 0 } = placeOf(struct) ?? {};
    return this.machine.addresses.allocationAt(address)?.base === address;
  }

  unshare(struct: object): void {
    const { addresses, shared } = this.machine;
    const allocation = addresses.allocationAt(placeOf(struct)?.address ?? 0);
    if (!allocation || !shared.release(allocation)) return;
    this.objects.delete(allocation.base);
    addresses.release(allocation);
  }
}
