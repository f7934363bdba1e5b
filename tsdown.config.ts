import { readdirSync, readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { defineConfig, type Rolldown } from 'tsdown';

/**
 * matrix-bot-sdk is bundled, because installing it downloads a native library, and only a root project can override
 * that. Its own dependencies serve what Tertulia replaces (HTTP, encryption) or does not use (application services,
 * file stores, HTML helpers). Each becomes a module that loads, and throws if it is used.
 */
function leaveOutSdkDependencies(): Rolldown.Plugin {
  const prefix = '\0left-out:';
  return {
    name: 'leave-out-sdk-dependencies',
    resolveId: {
      order: 'pre',
      handler(source, importer) {
        const isPackage = !source.startsWith('.') && !isBuiltin(source);
        return isPackage && /node_modules.matrix-bot-sdk/.test(importer ?? '') ? prefix + source : null;
      },
    },
    load(id) {
      if (!id.startsWith(prefix)) return null;
      const message = JSON.stringify(`${id.slice(prefix.length)} is left out of the bundle: see tsdown.config.ts`);
      return `const fail = () => { throw new Error(${message}); }; module.exports = new Proxy(fail, { get: fail });`;
    },
  };
}

/** Prisma ships its query compiler as Base64 in a script, which would keep 14 MB in memory for good. */
function unpackQueryCompiler(): Rolldown.Plugin {
  const script = /^(?:@|\/|\w:).*query_compiler_\w+\.postgresql\.wasm-base64\.mjs$/;
  return {
    name: 'unpack-query-compiler',
    resolveId: {
      order: 'pre',
      handler: (source) => (script.test(source) ? createRequire(import.meta.url).resolve(source) : null),
    },
    async load(id) {
      if (!script.test(id)) return null;
      const { wasm } = await import(pathToFileURL(id).href);
      this.emitFile({ type: 'asset', fileName: 'query-compiler.wasm', source: Buffer.from(wasm, 'base64') });
      // Prisma passes it to `Buffer.from`, which takes bytes as well as text.
      return `import { readFileSync } from 'node:fs';
        export const wasm = readFileSync(new URL('query-compiler.wasm', import.meta.url));`;
    },
  };
}

function licenceOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled but has no licence file`);
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

function carryLicences(): Rolldown.Plugin {
  return {
    name: 'carry-licences',
    generateBundle(_options, bundle) {
      const modules = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
      const folders = modules.flatMap((id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? []);
      const source = [...new Set(folders)].sort().map(licenceOf).join('\n\n---\n\n');
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source: `${source}\n` });
    },
  };
}

export default defineConfig({
  entry: {
    tertulia: 'src/cli/main.ts',
    sandbox: 'src/content/sandbox-main.ts',
    checker: 'src/language/checker/main.ts',
  },
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  dts: false,
  // Anything else from node_modules belongs in `dependencies`, and fails the build if it is not.
  deps: { onlyBundle: ['matrix-bot-sdk', '@prisma/client'] },
  outputOptions: { banner: (chunk) => (chunk.isEntry ? '#!/usr/bin/env node' : '') },
  plugins: [leaveOutSdkDependencies(), unpackQueryCompiler(), carryLicences()],
});
