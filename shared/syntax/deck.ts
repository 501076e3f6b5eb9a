import { normalizeText, skipBlanks, withoutComment } from './characters';

/** A DECK's own terminator, or undefined where `$ EOD` ends it. */
export interface Deck {
  marker: string | undefined;
}

export const isEod = (record: string): boolean => /^\$[ \t]*EOD[ \t]*(!|$)/i.test(record);

/** The deck that this record opens, if it is a DECK command. */
export function deckOpenedBy(record: string): Deck | undefined {
  const initial = record[skipBlanks(record, 1)];
  if ((initial !== 'D' && initial !== 'd') || !/^\$[ \t]*DEC/i.test(record)) return undefined;
  const match = /^\$[ \t]*DECK?[ \t]*(?:\/[ \t]*D[A-Z]*[ \t]*(?:[=:](.*))?)?$/is.exec(withoutComment(record));
  if (!match) return undefined;
  return { marker: normalizeText(match[1] ?? '') || undefined };
}

export function endsDeck(deck: Deck, record: string): boolean {
  return deck.marker === undefined ? isEod(record) : record.startsWith(deck.marker);
}

/** The index of the record that ends a deck, or the number of records if none does. */
export function findDeckEnd(deck: Deck, records: readonly string[], from: number): number {
  let line = from;
  while (line < records.length && !endsDeck(deck, records[line] ?? '')) line++;
  return line;
}
