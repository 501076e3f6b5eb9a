// How fast the checker is. The aims are 100,000 lines a second, and 7,500 lines within 100 ms.
// Run it with `node test/bench/checker.bench.mjs [FILE...]`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../resources/build/aliases.mjs';
import { loadWorkloads } from './load.mjs';

const FILE_LINES = 300;
const ROUNDS = 5;

const { runWorkloads, procedure } = await loadWorkloads('checker');
console.table(runWorkloads(new Map(process.argv.slice(2).map((path) => [path, readFileSync(path, 'latin1')]))));

/** The whole process, with Node's start and the time that V8 takes to warm up. */
function checkFolder(files) {
  const folder = mkdtempSync(join(tmpdir(), 'dcl-bench-'));
  for (let file = 0; file < files; file++) writeFileSync(join(folder, `${file}.COM`), procedure(FILE_LINES));
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    const { status } = spawnSync(process.execPath, [`${root}dist/dcl.cjs`, 'check', folder], { stdio: 'ignore' });
    if (status !== 0) throw new Error(`dcl check ended with ${status}`);
    return performance.now() - start;
  });
  rmSync(folder, { recursive: true });
  const median = times.sort((a, b) => a - b)[ROUNDS >> 1];
  const lines = files * FILE_LINES;
  return { files, lines, 'median ms': Math.round(median), 'lines a second': Math.round((lines / median) * 1000) };
}

console.log('dcl check, as a whole process:');
console.table([1, 100, 1000].map(checkFolder));
