// The C types of the API as TypeScript sees them.

export type HAB = number;
export type HACCEL = number;
export type HAPP = number;
export type HATOMTBL = number;
export type HBITMAP = number;
export type HDC = number;
export type HENUM = number;
export type HLIB = number;
export type HMODULE = number;
export type HMQ = number;
export type HPOINTER = number;
export type HPS = number;
export type HRGN = number;
export type HWND = number;
export type APIRET = number;
export type ATOM = number;
export type ERRORID = number;
export type PID = number;
export type TID = number;

/** A 16.16 fixed-point number, as made by MAKEFIXED. */
export type FIXED = number;

/** A truth value going in. Functions return plain booleans. */
export type BOOL = boolean | number;

/** A pointer that may be NULL, which is written `0` or `null`. */
export type Nullable<T> = T | null | 0;

/** A number, or the string, struct, array or ref that a pointer stands for. */
export type MPARAM = number | boolean | string | object | null;
export type MRESULT = MPARAM;

/** A window or dialog procedure. */
export type PFNWP = (hwnd: HWND, msg: number, mp1: MPARAM, mp2: MPARAM) => MRESULT;

/** A pointer to a scalar or to a text buffer. */
export interface Ref<T> {
  value: T;
}

/** Makes a pointer to a scalar, `ref(0)`, or to a text buffer, `ref('')`. Read it as `.value`. */
export function ref(value: number): Ref<number>;
export function ref(value: string): Ref<string>;
export function ref(value: boolean): Ref<boolean>;
export function ref<T>(value: T): Ref<T>;
export function ref<T>(value: T): Ref<T> {
  return { value };
}

export type HMF = number;
export type HPAL = number;
export type HINI = number;
export type HSTR = number;
export type HSWITCH = number;
export type HFILE = number;
