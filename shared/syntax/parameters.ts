import type { Item } from './values';

interface Given {
  name: string;
  items: readonly Item[];
  earlier: Given | undefined;
}

/** A command's parameters by name. It has two or three, for which a Map takes four times the room and is no quicker. */
export class GivenParameters {
  private latest: Given | undefined = undefined;

  get(name: string): readonly Item[] | undefined {
    for (let given = this.latest; given; given = given.earlier) if (given.name === name) return given.items;
    return undefined;
  }

  /** Parameters are read in order, so only the latest can be set again. */
  set(name: string, items: readonly Item[]): void {
    if (this.latest?.name === name) this.latest.items = items;
    else this.latest = { name, items, earlier: this.latest };
  }

  /** In the order of the line. */
  all(): { name: string; items: readonly Item[] }[] {
    const all: Given[] = [];
    for (let given = this.latest; given; given = given.earlier) all.unshift(given);
    return all;
  }
}
