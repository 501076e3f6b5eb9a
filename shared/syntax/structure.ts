import { skipBlanks, skipDollar, skipName, upcase } from './characters';
import { deckOpenedBy, findDeckEnd } from './deck';
import { type Statement, labelAt, readStatement } from './statement';

/** THEN … ELSE … ENDIF, by the indexes of their first records. */
export interface Block {
  then: number;
  else?: number;
  endif?: number;
  parent: Block | undefined;
  /** 1 for a block that is in no other. */
  depth: number;
}

export interface LabelSite {
  name: string;
  line: number;
  block: Block | undefined;
  /** Set if the label names a subroutine. */
  subroutine?: Scope;
}

/** The procedure itself, or one subroutine: each has its own labels. */
export interface Scope {
  parent: Scope | undefined;
  /** The SUBROUTINE and ENDSUBROUTINE records. */
  start: number;
  end?: number;
  /** Each name's sites in file order. */
  labels: Map<string, LabelSite[]>;
  /** The sites whose name stands more than once; each name's are in file order. */
  repeated: LabelSite[];
  /** The lines of each ENDIF that closes nothing. */
  strayEndifs: number[];
}

export type BlockWord = 'THEN' | 'ELSE' | 'ENDIF' | 'SUBROUTINE' | 'ENDSUBROUTINE';

const BLOCK_WORDS: readonly BlockWord[] = ['THEN', 'ELSE', 'ENDIF', 'SUBROUTINE', 'ENDSUBROUTINE'];
const BLOCK_INITIALS = 'TtEeSs';
const SHORTEST: Record<BlockWord, number> = { THEN: 2, ELSE: 2, ENDIF: 4, SUBROUTINE: 4, ENDSUBROUTINE: 4 };

/** The block keyword that a command starts with, as DCL sees it while it skips lines. */
export function blockWordOf(text: string, from: number): BlockWord | undefined {
  const start = skipDollar(text, from);
  if (!BLOCK_INITIALS.includes(text.charAt(start))) return undefined;
  const end = skipName(text, start);
  const word = upcase(text.slice(start, Math.min(end, start + 4)));
  const found = BLOCK_WORDS.find((name) => name.startsWith(word) && word.length >= SHORTEST[name]);
  return found && text[end] !== "'" && !/^(:?=|\[)/.test(text.slice(skipBlanks(text, end))) ? found : undefined;
}

const newScope = (parent: Scope | undefined, start: number): Scope => ({
  parent,
  start,
  labels: new Map(),
  repeated: [],
  strayEndifs: [],
});

/** The labels, blocks and subroutines of a procedure, found in one pass without running it. */
export class Structure {
  readonly root = newScope(undefined, -1);
  /** By the line of the block's THEN, ELSE or ENDIF. */
  readonly blocks = new Map<number, Block>();
  /** By the line of SUBROUTINE or ENDSUBROUTINE. */
  readonly subroutines = new Map<number, Scope>();
  /** Every block keyword by its line, misplaced ones too. */
  readonly words = new Map<number, BlockWord>();
  /** The labels that stand more than once in some scope. */
  readonly repeatedNames = new Set<string>();
  private scope = this.root;
  private block: Block | undefined;
  /** The last label since the last command: SUBROUTINE may stand on a later line than its name. */
  private waitingLabel: LabelSite | undefined;
  private readonly outerBlocks: (Block | undefined)[] = [];

  /** `statementAt` is for a caller that needs the statements too. */
  constructor(records: readonly string[], statementAt = (first: number): Statement => readStatement(records, first)) {
    for (let line = 0; line < records.length;) {
      const record = records[line] ?? '';
      const deck = deckOpenedBy(record);
      if (deck) line = findDeckEnd(deck, records, line + 1) + 1;
      else if (record[skipBlanks(record, 0)] !== '$') line++;
      else {
        const statement = statementAt(line);
        this.add(statement);
        line = statement.next;
      }
    }
  }

  private add({ text, first: line }: Statement): void {
    if (text === '') return;
    const label = labelAt(text);
    if (label) this.waitingLabel = this.addLabel({ name: label.name, line, block: this.block });
    if (skipDollar(text, label?.rest ?? 0) === text.length) return;
    const site = this.waitingLabel;
    this.waitingLabel = undefined;
    const word = blockWordOf(text, label?.rest ?? 0);
    if (!word) return;
    this.words.set(line, word);
    if (word === 'SUBROUTINE') this.openSubroutine(line, site);
    else if (word === 'ENDSUBROUTINE') this.closeSubroutine(line);
    else this.addBlockWord(word, line);
  }

  private addLabel(site: LabelSite): LabelSite {
    const { labels, repeated } = this.scope;
    const sites = labels.get(site.name);
    if (!sites) {
      labels.set(site.name, [site]);
      return site;
    }
    if (sites.length === 1) repeated.push(...sites);
    repeated.push(site);
    this.repeatedNames.add(site.name);
    sites.push(site);
    return site;
  }

  private openSubroutine(line: number, site: LabelSite | undefined): void {
    this.scope = newScope(this.scope, line);
    this.subroutines.set(line, this.scope);
    if (site) site.subroutine = this.scope;
    this.outerBlocks.push(this.block);
    this.block = undefined;
  }

  private closeSubroutine(line: number): void {
    if (!this.scope.parent) return;
    this.scope.end = line;
    this.subroutines.set(line, this.scope);
    this.scope = this.scope.parent;
    this.block = this.outerBlocks.pop();
  }

  private addBlockWord(word: BlockWord, line: number): void {
    if (word === 'THEN') this.block = { then: line, parent: this.block, depth: (this.block?.depth ?? 0) + 1 };
    const block = this.block;
    if (!block && word === 'ENDIF') this.scope.strayEndifs.push(line);
    if (!block) return;
    this.blocks.set(line, block);
    if (word === 'ELSE') block.else ??= line;
    if (word === 'ENDIF') {
      block.endif = line;
      this.block = block.parent;
    }
  }
}
