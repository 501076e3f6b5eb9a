import type { Span } from '../../syntax/span';
import { type Range, rangeInStatement } from '../range';
import type { Line, Reference, Step, SymbolDefinition } from './model';

/** A name at a span of its statement's text. Few ranges are ever asked for, and one that is not stored cannot go stale. */
export class Mention implements Reference {
  readonly start: number;
  readonly end: number;

  constructor(
    readonly name: string,
    readonly line: Line,
    span: Span,
  ) {
    this.start = span.start;
    this.end = span.end;
  }

  get range(): Range {
    return rangeInStatement(this.line.statement, this);
  }
}

export class StepMention<Within extends Step | undefined, Kind> extends Mention {
  constructor(
    name: string,
    line: Line,
    span: Span,
    readonly step: Within,
    readonly kind: Kind,
  ) {
    super(name, line, span);
  }
}

export class Definition extends Mention implements SymbolDefinition {
  constructor(
    name: string,
    span: Span,
    readonly step: Step,
    readonly global: boolean,
    readonly shortest: number,
  ) {
    super(name, step.line, span);
  }
}
