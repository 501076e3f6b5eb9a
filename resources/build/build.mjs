// Builds dist/. Name targets to build only those: `npm run build -- dcl`.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { alias, root } from './aliases.mjs';
import { STAMP, sourceDigest } from './freshness.mjs';
import { asciiOnly, lazyModules } from './start-up.mjs';

/** `UNMINIFIED=1 npm run build` keeps the names that a profile shows. */
const minify = !process.env.UNMINIFIED;

/** CommonJS for Node 18, the oldest runtime that the window tests use. */
function forNode(name, entry) {
  return {
    plugins: [lazyModules(name), asciiOnly()],
    ssr: { noExternal: true, external: ['@photostructure/sqlite', 'electron'] },
    build: {
      ssr: entry,
      target: 'node18',
      // Smaller bundles start sooner.
      minify,
      outDir: 'dist',
      emptyOutDir: false,
      rolldownOptions: {
        // A module that the main process loads late may be one that the worker has anyway.
        onLog: (level, log, show) => log.code !== 'INEFFECTIVE_DYNAMIC_IMPORT' && show(level, log),
        output: {
          format: 'cjs',
          exports: 'named',
          entryFileNames: `${name}.cjs`,
          chunkFileNames: `${name}-[name].cjs`,
          dynamicImportInCjs: false,
        },
      },
    },
  };
}

/** For Chromium 114. Paths are relative, because `dcl serve` puts its token in front of them. */
function forWindow() {
  return {
    root: `${root}renderer`,
    base: './',
    plugins: [asciiOnly()],
    worker: { plugins: () => [asciiOnly()] },
    build: {
      target: 'chrome114',
      minify,
      outDir: `${root}dist/renderer`,
      emptyOutDir: true,
      assetsInlineLimit: 0,
      modulePreload: { polyfill: false },
      reportCompressedSize: false,
      // Monaco alone is larger than the default, and all of it is needed at once.
      chunkSizeWarningLimit: 8000,
      // "use client" in React libraries means nothing to us.
      rolldownOptions: {
        onLog: (level, log, show) => log.code !== 'MODULE_LEVEL_DIRECTIVE' && show(level, log),
        // Over HTTP, Chromium compiles separate files on separate threads. Electron 25 does not for our own scheme.
        output: { codeSplitting: { groups: [{ name: 'monaco', test: /monaco-editor.*\.js$/ }] } },
      },
    },
  };
}

const bundle = (config) => build({ root, configFile: false, logLevel: 'warn', resolve: { alias }, ...config });

/** Old chunks go first, and above all their compiled forms, which V8 checks only by length. */
async function bundleForNode(name, entry) {
  const files = existsSync(`${root}dist`) ? readdirSync(`${root}dist`) : [];
  for (const file of files) if (new RegExp(`^${name}[.-]`).test(file)) rmSync(`${root}dist/${file}`);
  await bundle(forNode(name, entry));
}

const targets = {
  async dcl() {
    await bundleForNode('cli', 'electron/cli/dcl.ts');
    await bundleForNode('dcl', 'electron/cli/launcher.ts');
    const here = `${root}resources/build`;
    const warmUp = (...words) => execFileSync(process.execPath, [`${here}/save-compiled.cjs`, ...words]);
    warmUp('run', `${here}/warm-up.com`);
    warmUp('check', `${root}resources/starter`);
  },
  session: () => bundleForNode('session', 'electron/session/worker.ts'),
  async main() {
    await bundleForNode('main', 'electron/main/main.ts');
    copyFileSync(`${root}resources/icons/png/128x128.png`, `${root}dist/icon.png`);
  },
  preload: () => bundleForNode('preload', 'electron/main/preload.ts'),
  renderer: () => bundle(forWindow()),
};

const named = process.argv.slice(2);
const digest = named.length === 0 ? sourceDigest() : undefined;
rmSync(STAMP, { force: true });
for (const name of digest ? Object.keys(targets) : named) await targets[name]();
if (digest) writeFileSync(STAMP, digest);
