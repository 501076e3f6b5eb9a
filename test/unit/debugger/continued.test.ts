import { expect, test } from 'vitest';
import { commandAt } from '../../../renderer/debugger/continued';

const LINES = ['data', '$ x = a + - ! why', '! between', '  b', '$ TYPE SYS$INPUT', 'data -', 'more', '$ y = -'];
const model = { getLineCount: () => LINES.length, getLineContent: (line: number) => LINES[line - 1] };

test('a line belongs to the command that it begins or continues, and a data line to none', () => {
  const found = LINES.map((_, index) => commandAt(model, index + 1));
  expect(found.map((command) => (command ? `${command.first}-${command.last}` : '')).join()).toBe(
    ',2-4,2-4,2-4,5-5,,,8-8',
  );
  expect(found[3]!.statement.text).toBe(' x = a +   b');
});
