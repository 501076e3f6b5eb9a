import { upcase } from '../../../syntax/characters';
import type { Expression } from '../../../syntax/expression';
import {
  type ExpressionSite,
  type Line,
  type SymbolDefinition,
  isConditional,
  isLeaf,
  rangeOf,
  walk,
} from '../../document';
import { type Context, isParameter } from '../context';
import { replacing } from '../rule';
import { type Binary, comparesStrings } from './expressions';

/** Mistakes that depend on where a symbol's value came from. */
export function checkValues(context: Context): void {
  const { definitions, expressions, labels } = context.document;
  const latest = new Map<string, SymbolDefinition>();
  let [nextDefinition, nextLabel] = [0, 0];
  const isBefore = (other: { line: Line } | undefined, line: Line): boolean =>
    other !== undefined && other.line.statement.first < line.statement.first;

  /** The verb that last set a symbol, `P` for a parameter as it was passed, or nothing. */
  const originOf = (node: Expression): string | undefined => {
    if (node.kind !== 'symbol') return undefined;
    const all = context.definitions.get(node.name);
    if (!all) return isParameter(node.name) ? 'P' : undefined;
    const last = latest.get(node.name);
    const label = labels[nextLabel - 1];
    const isOnlyPath = last && !isConditional(last.step) && !last.line.block && !(label && isBefore(last, label.line));
    const source = all.length === 1 ? all[0] : isOnlyPath ? last : undefined;
    const command = source?.step.command;
    const isCopy = command?.kind === 'assign' && command.value.kind === 'symbol' && isParameter(command.value.name);
    return isCopy ? 'P' : source?.step.name;
  };

  for (const site of expressions) {
    for (let next; isBefore((next = definitions[nextDefinition]), site.line) && next; nextDefinition++)
      latest.set(next.name, next);
    while (labels[nextLabel]?.line === site.line || isBefore(labels[nextLabel], site.line)) nextLabel++;
    if (isLeaf(site.expression) || context.explained.has(site.line)) continue;
    walk(site.expression, (node, parent) => {
      if (node.kind !== 'binary') return;
      if (node.operator === '+') checkSum(context, site, node, parent, originOf);
      else if (comparesStrings(node)) checkCase(context, site, node, originOf);
    });
  }
}

type Origin = (node: Expression) => string | undefined;

function checkSum(
  context: Context,
  site: ExpressionSite,
  sum: Binary,
  parent: Expression | undefined,
  originOf: Origin,
): void {
  const isInput = (node: Expression): boolean => /^(P|INQUIRE|READ)$/.test(originOf(node) ?? '');
  if (!isInput(sum.left) || !isInput(sum.right) || isTextContext(sum, parent)) return;
  const command = site.step?.command;
  const target = command?.kind === 'assign' ? command.target.name : '';
  // A symbol with such a name is meant to hold text.
  if (/FILE|SPEC|NAME|PATH|DIR|TEXT|STR|LINE|CMD|COMMAND|MSG|QUAL|ARG/.test(target)) return;
  // So is the rest of a command line, gathered up to P8.
  if (/\+\s*P8\b/i.test(site.line.text)) return;
  const edits = [sum.left, sum.right].map((side) => ({
    range: rangeOf(site, side),
    text: `F$INTEGER(${context.textOf(rangeOf(site, side))})`,
  }));
  const fix = edits.every(({ range }) => context.textOf(range) !== '')
    ? { title: 'Add them as integers', edits }
    : undefined;
  context.report('string-sum', rangeOf(site, sum), 'Both values are strings, so + joins them: "2" + "3" is "23"', {
    fix,
  });
}

function isTextContext(sum: Binary, parent: Expression | undefined): boolean {
  if (parent?.kind === 'call') return parent.lexical.parameters[parent.args.indexOf(sum)]?.type === 'string';
  if (parent?.kind !== 'binary') return false;
  return comparesStrings(parent) || [parent.left, parent.right].some((side) => side.kind === 'string');
}

function isUpcased(node: Expression, originOf: Origin): boolean {
  if (node.kind !== 'call') return originOf(node) === 'INQUIRE';
  const { lexical, args } = node;
  if (lexical.name === 'F$EXTRACT') return args[2] !== undefined && isUpcased(args[2], originOf);
  return lexical.name === 'F$EDIT' && args[1]?.kind === 'string' && /UPCASE/i.test(args[1].value);
}

function checkCase(context: Context, site: ExpressionSite, { left, right }: Binary, originOf: Origin): void {
  const [literal, other] = left.kind === 'string' ? [left, right] : [right, left];
  if (literal.kind !== 'string' || !/[a-z]/.test(literal.value) || !isUpcased(other, originOf)) return;
  const range = rangeOf(site, literal);
  const written = context.textOf(range);
  // Testing for both cases is needless, but right.
  if (written !== '' && site.line.text.includes(upcase(written))) return;
  const message = `The other value is in upper case, so it never equals "${literal.value}"`;
  context.report('lower-case-reply', range, message, {
    fix: written === '' ? undefined : replacing(range, upcase(written)),
  });
}
