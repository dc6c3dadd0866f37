import { chmodSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));

/** Bundles the command, split so that each subcommand loads only what it uses. */
export async function buildBin(outdir) {
  rmSync(outdir, { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: { rasterscope: 'src/cli/main.ts' },
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    minify: true,
    mainFields: ['module', 'main'],
    // Draco looks for its WebAssembly beside its own script.
    external: ['react-devtools-core', 'draco3dgltf'],
    // React's development build is slower and keeps far more memory.
    define: { 'process.env.NODE_ENV': '"production"', 'process.env.DEV': '"false"' },
    // Bundled CommonJS packages call `require` for Node's own modules.
    banner: {
      js: "import{createRequire as __requireFrom}from'node:module';const require=__requireFrom(import.meta.url);",
    },
    logLevel: 'warning',
  });
  chmodSync(`${outdir}/rasterscope.js`, 0o755);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildBin(resolve(root, process.argv[2] ?? 'dist/bin'));
