// Bundler plugins that shorten the start of a bundle.
import { basename } from 'node:path';

const STUB = '\0lazy:';

/** A `*.lazy.ts` module exports one function. It becomes a file of its own, which is read at that function's call. */
export function lazyModules(bundleName) {
  const fileNames = new Set();
  return {
    name: 'lazy-modules',
    enforce: 'pre',
    async resolveId(source, importer) {
      if (fileNames.has(source)) return { id: source, external: true };
      if (!importer || !source.endsWith('.lazy')) return undefined;
      return `${STUB}${(await this.resolve(source, importer)).id}.stub`;
    },
    load(id) {
      if (!id.startsWith(STUB)) return undefined;
      const path = id.slice(STUB.length, -'.stub'.length);
      const fileName = `${bundleName}-lazy-${basename(path, '.lazy.ts')}.cjs`;
      fileNames.add(`./${fileName}`);
      this.emitFile({ type: 'chunk', id: path, fileName, preserveSignature: 'strict' });
      return `export default () => require('./${fileName}').default();`;
    },
  };
}

/** ASCII can be read without decoding, and V8 keeps it at one byte a character. */
export function asciiOnly() {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return {
    name: 'ascii-only',
    generateBundle(_, files) {
      for (const file of Object.values(files)) if (file.code) file.code = file.code.replace(/[^\0-\x7f]/g, escape);
    },
  };
}
