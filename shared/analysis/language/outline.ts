import type { Scope } from '../../syntax/structure';
import { type Document, type LabelDefinition, subroutineAt } from '../document';
import type { Range } from '../range';
import { writtenName } from './names';

export interface OutlineEntry {
  name: string;
  kind: 'label' | 'subroutine';
  /** How many subroutines it is in. */
  depth: number;
  range: Range;
  /** The last record of a subroutine, or the last command before the next label. */
  last: number;
}

export interface Fold {
  first: number;
  last: number;
  isComment?: boolean;
}

const isComment = (record: string): boolean => /^\s*\$\s*!/.test(record);

function depthOf(scope: Scope): number {
  let depth = 0;
  for (let at = scope.parent; at; at = at.parent) depth++;
  return depth;
}

/** A label's commands end at the next label, or with the branch or subroutine that it is in. */
function sectionEnd({ records }: Document, { line }: LabelDefinition, next: LabelDefinition | undefined): number {
  const { block, scope, statement } = line;
  const ends = [next?.line.statement.first, block?.else, block?.endif, scope.end, records.length];
  let last = Math.min(...ends.filter((end): end is number => end !== undefined && end > statement.first)) - 1;
  // The comments before a label are that label's.
  while (last > statement.first && /^\s*(\$\s*(!|$)|$)/.test(records[last] ?? '')) last--;
  return last;
}

export function outline(document: Document): OutlineEntry[] {
  const { labels, records } = document;
  return labels.map((label, index) => {
    const { scope, statement } = label.line;
    const subroutine = subroutineAt(document, statement.first);
    return {
      name: writtenName(document, label),
      kind: subroutine ? 'subroutine' : 'label',
      depth: depthOf(scope),
      range: label.range,
      last: subroutine ? (subroutine.end ?? records.length - 1) : sectionEnd(document, label, labels[index + 1]),
    };
  });
}

/** Labels, subroutines, IF branches, data, continued commands and runs of comments. */
export function folds(document: Document): Fold[] {
  const { structure, kinds, records } = document;
  const found: Fold[] = outline(document).map(({ range, last, kind }) => ({
    first: range.start.line,
    last: kind === 'subroutine' ? last - 1 : last,
  }));
  for (const { then, else: otherwise, endif } of new Set(structure.blocks.values())) {
    if (endif === undefined) continue;
    found.push({ first: then, last: (otherwise ?? endif) - 1 });
    if (otherwise !== undefined) found.push({ first: otherwise, last: endif - 1 });
  }
  for (let first = 0; first < records.length; first++) {
    const startsComments = kinds[first] === 'command' && isComment(records[first] ?? '');
    const belongs = (at: number): boolean =>
      startsComments
        ? kinds[at] === 'command' && isComment(records[at] ?? '')
        : /^(continuation|data|deck)$/.test(kinds[at] ?? '');
    let last = first;
    while (belongs(last + 1)) last++;
    found.push({ first, last, isComment: startsComments });
    first = last;
  }
  return found.filter(({ first, last }) => last > first).sort((a, b) => a.first - b.first || b.last - a.last);
}
