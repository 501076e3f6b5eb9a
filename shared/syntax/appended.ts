/** The empty list that parsed lines share. */
export const NONE: readonly never[] = [];

/** For lists that mostly hold one item: a first `push` reserves room for 17, which is most of a parsed line's memory. */
export function appended<T>(list: readonly T[], item: T): T[] {
  if (list.length === 0) return [item];
  (list as T[]).push(item);
  return list as T[];
}
