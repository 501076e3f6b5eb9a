import { LIMITS } from '../../../limits';
import { type SymbolDefinition, type SymbolUse, isSubstituted } from '../../document';
import { type Context, computedNames, isCertain, isParameter } from '../context';

const RESERVED =
  /^(\$STATUS|\$SEVERITY|\$RESTART|BATCH\$RESTART|(CHECKSUM|SEARCH)\$.*|\$ENTRY|\$FACILITY|\$IDENT|F\$.*)$/;

export function checkSymbols(context: Context): void {
  const { definitions } = context.document;
  const mayBeComputed = computedNames(definitions);
  const abbreviable = definitions.filter(({ shortest }) => shortest > 0).slice(0, LIMITS.suggestionsPerFile);
  for (const [name, uses] of context.uses) {
    if (context.definitions.has(name) || isParameter(name) || isSubstituted(name) || RESERVED.test(name)) continue;
    if (mayBeComputed(name) || uses.some(({ kind }) => kind === 'name' || kind === 'verb')) continue;
    if (!/^P\d+$/.test(name) && context.isMentioned(name)) continue;
    if (abbreviable.some((known) => name.length >= known.shortest && known.name.startsWith(name))) continue;
    const plain = uses.filter(({ line, step }) => !context.explained.has(line) && (!step || isCertain(step)));
    if (plain[0]) reportUndefined(context, plain[0], plain);
  }
  for (const all of context.definitions.values()) if (all.length === 1 && all[0]) checkCounter(context, all[0]);
}

/** Names such as CC1 and CC2 belong to a family; a slip of the finger is rarer there. */
const differsInDigits = (a: string, b: string): boolean => a.replace(/\d/g, '') === b.replace(/\d/g, '');

const knownNames = (context: Context): string[] => [...context.definitions.keys(), '$STATUS', '$SEVERITY'];

/** Finds `cuont = count + 1`: a counter that nothing else sets or reads, one slip from another symbol. */
function checkCounter(context: Context, definition: SymbolDefinition): void {
  const { name, line, step, global } = definition;
  const value = step.command.kind === 'assign' && !global ? step.command.value : undefined;
  if (value?.kind !== 'binary' || value.left.kind !== 'symbol' || value.right.kind !== 'integer') return;
  const uses = context.uses.get(name) ?? [];
  if (name.length < 4 || isSubstituted(name) || uses.some((use) => use.line !== line)) return;
  const others = (): string[] => knownNames(context).filter((known) => !differsInDigits(known, name));
  const near = context.suggest(`counter ${name}`, name, others, 1);
  if (near.length === 0 || (uses.length === 0 && !near.includes(value.left.name))) return;
  for (const { range } of [definition, ...uses]) {
    const { advice, fix } = context.offer(range, name, near);
    context.report('misspelt-symbol', range, `No other line sets or reads ${name}${advice}`, { fix });
  }
}

function reportUndefined(context: Context, first: SymbolUse, uses: readonly SymbolUse[]): void {
  const { name } = first;
  if (/^P(9|1\d)$/.test(name)) {
    return context.report(
      'ninth-parameter',
      first.range,
      `There is no ${name}: a procedure has P1 to P${LIMITS.parameters}`,
    );
  }
  const candidates = name.length < 4 ? [] : context.suggest('symbol', name, () => knownNames(context), 1);
  const near = candidates.filter((known) => !differsInDigits(known, name));
  if (near.length === 0) return context.report('undefined-symbol', first.range, `This file never sets ${name}`);
  for (const { range } of uses) {
    const { advice, fix } = context.offer(range, name, near);
    context.report('misspelt-symbol', range, `This file never sets ${name}${advice}`, { fix });
  }
}
