// Checks of values that come from a program, whose types nothing holds to at run time.

export type Shape<T> = (value: unknown) => value is T;

export type Shapes<T> = { [Key in keyof T]-?: Shape<T[Key]> };

export const between =
  (least: number, most: number): Shape<number> =>
  (value): value is number =>
    typeof value === 'number' && value >= least && value <= most;

export const wholeBetween =
  (least: number, most: number): Shape<number> =>
  (value): value is number =>
    Number.isInteger(value) && (value as number) >= least && (value as number) <= most;

export const number = between(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
export const count = wholeBetween(0, 0xffffffff);
/** In ms. Infinity stands for no limit. */
export const time = between(-Number.MAX_SAFE_INTEGER, Infinity);

/** As in C, a number will do. */
export const flag = (value: unknown): value is boolean =>
  typeof value === 'boolean' || typeof value === 'number';

export const textUpTo =
  (length: number): Shape<string> =>
  (value): value is string =>
    typeof value === 'string' && value.length <= length;

export const text = textUpTo(Infinity);

export const instanceOf =
  <T>(type: abstract new (...args: never[]) => T): Shape<T> =>
  (value): value is T =>
    value instanceof type;

export const anything = <T>(_value: unknown): _value is T => true;

/** An object whose fields are checked by whoever uses them. */
export const object = <T>(value: unknown): value is T =>
  typeof value === 'object' && value !== null;

export const oneOf =
  <const T>(...choices: T[]): Shape<T> =>
  (value): value is T =>
    choices.includes(value as T);

export const either =
  <T extends unknown[]>(...shapes: Shapes<T>): Shape<T[number]> =>
  (value): value is T[number] =>
    shapes.some((shape) => shape(value));

export const optional =
  <T>(shape: Shape<T>): Shape<T | undefined> =>
  (value): value is T | undefined =>
    value === undefined || shape(value);

export const nullable =
  <T>(shape: Shape<T>): Shape<T | null> =>
  (value): value is T | null =>
    value === null || shape(value);

export const listOf =
  <T>(shape: Shape<T>, length = Infinity): Shape<T[]> =>
  (value): value is T[] => {
    if (!Array.isArray(value) || value.length > length) return false;
    // Unlike `every`, this visits the holes of a sparse array.
    for (const each of value) if (!shape(each)) return false;
    return true;
  };

export const pairOf =
  <T>(shape: Shape<T>): Shape<[T, T]> =>
  (value): value is [T, T] =>
    Array.isArray(value) && value.length === 2 && shape(value[0]) && shape(value[1]);

type Fields = Record<string, Shape<unknown> | undefined>;

export function record<T>(fields: Shapes<T>): Shape<T> {
  const entries = Object.entries<Shape<unknown>>(fields);
  return (value): value is T => {
    if (!object<Record<string, unknown>>(value)) return false;
    for (const [name, shape] of entries) if (!shape(value[name])) return false;
    return true;
  };
}

/** What is to be assigned to an object: some of these fields, and no others. */
export const someOf =
  <T>(fields: Shapes<T>): Shape<Partial<T>> =>
  (value): value is Partial<T> =>
    object<object>(value) &&
    Object.entries(value).every(
      ([name, field]) => Object.hasOwn(fields, name) && (fields as Fields)[name]?.(field),
    );
