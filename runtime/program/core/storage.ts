// Structs that PM allocates for a program, such as a container's records. A port gets plain objects.
// An executable gets views of its own memory, since it writes them in place.

import type { FieldType, StructClass } from '../../common/abi/struct';
import { blockSpace, structView } from '../../common/abi/struct-view';
import type { MPARAM } from '../../common/abi/types';
import { perProgram } from './program';

export interface Storage {
  /** A zeroed struct, followed by `extraBytes` that are the program's own. */
  allocate<T extends object>(type: StructClass<T>, extraBytes?: number): T;
  free(struct: object): void;
  /** What lies `offset` bytes into a struct. Undefined unless the struct is in a program's memory. */
  fieldAt<T>(struct: object, offset: number, type: FieldType<T>): { value: T } | undefined;

  /** The text that a number points to. Undefined unless it is an address in a program's memory. */
  stringAt(pointer: MPARAM): string | undefined;
  /** A shared block with these bytes, seen as the struct at its start. The program frees it. */
  share<T extends object>(type: StructClass<T>, bytes: Uint8Array): T;
  /** Whether the struct starts a shared block that has not been freed. */
  isShared(struct: object): boolean;
  unshare(struct: object): void;
}

function plainObjects(): Storage {
  const shared = new WeakSet<object>();
  return {
    allocate: (type) => new type(),
    free: () => undefined,
    fieldAt: () => undefined,
    stringAt: () => undefined,
    share(type, bytes) {
      const struct = structView(type, blockSpace(bytes), 0);
      shared.add(struct);
      return struct;
    },
    isShared: (struct) => shared.has(struct),
    unshare: (struct) => void shared.delete(struct),
  };
}

const state = perProgram(() => ({ storage: plainObjects() }));

export const storage = (): Storage => state().storage;

export function useStorage(replacement: Storage): void {
  state().storage = replacement;
}
