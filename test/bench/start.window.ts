// Start-up against a window with only Monaco, idle CPU, and memory over many runs: `npm run bench:window -- start`.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { test } from '../e2e/support/fixture';
import { ROOT, ROOT_USER } from '../e2e/support/launch';
import { cpuTime } from './start/cpu-time.cjs';
import { median } from './stopwatch';
import { WORK } from './work';

const HERE = join(__dirname, 'start');
const STARTS = Number(process.env.STARTS ?? 9);
/** Chromium has cached a script's compiled form by its third load. */
const WARM_UPS = 3;
const RUNS = 1000;
/** As long again is left first for the collections with which V8 ends a busy time. */
const IDLE_SECONDS = Number(process.env.IDLE_SECONDS ?? 30);

const EDITOR_DRAWN = `document.querySelector('.view-line span span')`;
const PROMPT_DRAWN = `/\\$\\s*$/.test(document.querySelector('.xterm-rows')?.textContent ?? '')`;

async function buildBaseline(outDir: string, monaco: string) {
  const { build } = await import('vite');
  const options = { outDir, emptyOutDir: true, target: 'chrome114', reportCompressedSize: false };
  await build({
    root: HERE,
    base: './',
    configFile: false,
    logLevel: 'error',
    resolve: { alias: { monaco } },
    build: options,
  });
  return [join(HERE, 'main.cjs'), outDir];
}

test('start to a usable prompt', async ({ workbench: { data } }) => {
  test.setTimeout(0);
  const electron = (await import('../../resources/build/start.mjs')).findElectron(ROOT);
  const programs = [
    { name: 'Workbench', args: [ROOT], ready: `${EDITOR_DRAWN} && ${PROMPT_DRAWN}` },
    { name: 'Monaco as shipped', args: await buildBaseline(join(data, 'stock'), join(HERE, 'stock-monaco.ts')) },
    {
      name: 'Monaco, only our features',
      args: await buildBaseline(join(data, 'lean'), join(ROOT, 'renderer/editor/monaco.ts')),
    },
  ].map((program) => ({ ready: EDITOR_DRAWN, ...program, times: [] as number[], cpu: [] as number[] }));

  // In turns, so that other load falls on all alike; and without Playwright, whose inspector slows a start.
  for (let round = -WARM_UPS; round < STARTS; round++) {
    for (const { args, ready, times, cpu } of programs) {
      const env = { ...process.env, READY: ready, DCL_WORKBENCH_DATA: data };
      const began = Date.now();
      const all = [...ROOT_USER, '-r', join(HERE, 'probe.cjs'), ...args];
      const { stdout } = await promisify(execFile)(electron, all, { env, timeout: 40_000 });
      const result = JSON.parse(/READY (.*)/.exec(stdout)![1]);
      if (round < 0) continue;
      times.push(result.at - began);
      cpu.push(result.cpu);
    }
  }
  const [ours] = programs;
  for (const { name, times, cpu } of programs) {
    const ratio = (own: number[], other: number[]) => (median(own) / median(other)).toFixed(2);
    const ratios =
      times === ours.times
        ? ''
        : `; the workbench takes ${ratio(ours.times, times)} and ${ratio(ours.cpu, cpu)} times that`;
    console.log(`${name}: ${median(times)} ms, ${median(cpu)} ms of CPU (medians of ${STARTS})${ratios}`);
  }
});

test('idle CPU, and memory over many runs', async ({ workbench }) => {
  test.setTimeout(0);
  await workbench.start();
  const { page, app } = workbench;
  const metrics = () => app.evaluate(({ app }) => app.getAppMetrics());

  async function reportIdle(where: string) {
    await page.waitForTimeout(IDLE_SECONDS * 1000);
    const before = cpuTime(await metrics());
    await page.waitForTimeout(IDLE_SECONDS * 1000);
    const share = (cpuTime(await metrics()) - before) / (IDLE_SECONDS * 10);
    console.log(`Idle with the focus in the ${where}: ${share.toFixed(2)}% of one core`);
  }
  await workbench.enter('runs == 0');
  await reportIdle('terminal');
  await workbench.newFile('WORK.COM', WORK);
  await reportIdle('editor');
  // In an old Chromium a hidden caret cannot be kept from blinking. This shows what is left without it.
  await workbench.rows('Disk').first().click();
  await reportIdle('disk tree');

  const devTools = await page.context().newCDPSession(page);
  const mib = (bytes: number) => `${(bytes / 2 ** 20).toFixed(1)} MiB`;
  for (let run = 1; run <= RUNS; run++) {
    await page.keyboard.press('F5');
    await page.evaluate(async (run) => {
      const done = new RegExp(`Run ${run} done\\s*\\$\\s*$`);
      while (!done.test(document.querySelector('.xterm-rows')!.textContent!)) await new Promise(requestAnimationFrame);
    }, run);
    if (run % (RUNS / 5) !== 0) continue;
    await devTools.send('HeapProfiler.collectGarbage');
    const heap = (await devTools.send('Runtime.getHeapUsage')).usedSize;
    const { nodes, jsEventListeners } = await devTools.send('Memory.getDOMCounters');
    const resident = (await metrics()).map(({ type, memory }) => `${type} ${mib(memory.workingSetSize * 1024)}`);
    console.log(
      `After ${run} runs: page heap ${mib(heap)}, ${nodes} nodes, ${jsEventListeners} listeners; ${resident.join(', ')}`,
    );
  }
});
