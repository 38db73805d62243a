import { PMERR_NO_HANDLE_ALLOC } from '../../common/abi/constants';
import { check, fail } from '../../common/abi/pm-error';
import { perProgram, program } from './program';

/** How many objects of one kind a program may hold. */
export const MAX_HANDLES = 16_384;

/** Handles differ between kinds and, as far as their bits go, between programs. */
const counter = perProgram(() => ({ last: 0x1000_0000 + (program.pid % 0x100) * 0x10_0000 }));

/** A program's objects of one kind, by handle. */
export class Handles<T> {
  private readonly objects = perProgram(() => new Map<number, T>());

  /** Handles are even. This says what an odd one stands for, given the even one below it. */
  behindOdd?: (even: number) => T | undefined;

  /** `invalidHandle` is the PMERR_ code for a handle that is not in the table. */
  constructor(private readonly invalidHandle: number) {}

  add(object: T): number {
    check(this.objects().size < MAX_HANDLES, PMERR_NO_HANDLE_ALLOC);
    const handle = (counter().last += 2);
    this.objects().set(handle, object);
    return handle;
  }

  find(handle: number | null): T | undefined {
    return handle && handle & 1 ? this.behindOdd?.(handle - 1) : this.objects().get(handle ?? 0);
  }

  require(handle: number | null): T {
    return this.find(handle) ?? fail(this.invalidHandle);
  }

  /** Fails if there is no such object. */
  remove(handle: number): T {
    const object = this.require(handle);
    this.objects().delete(handle);
    return object;
  }

  entries(): [number, T][] {
    return [...this.objects()];
  }
}
