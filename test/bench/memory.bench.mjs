// What a session keeps over many runs. History holds the last 1,000,000 commands, which is about 6,000 of these runs.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { loadWorkloads } from './load.mjs';

setFlagsFromString('--expose-gc');
const { runWorkloads } = await loadWorkloads('memory');
console.table(await runWorkloads(runInNewContext('gc'), [200, 1000, 4000, 8000, 16_000, 32_000]));
