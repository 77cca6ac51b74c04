// Regenerates the parser and its .wasm. TREE_SITTER, CLANG and WASI_SYSROOT say where the tools are.
import { spawnSync } from 'node:child_process';
import { chmodSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { grammarFolder, grammarHash, hashFile } from './grammar-hash';

const wasm = 'tree-sitter-fullbasic.wasm';

function run(command: string, args: string[], howToGet: string): void {
  const { status, error } = spawnSync(command, args, { cwd: grammarFolder, stdio: 'inherit' });
  if (error) console.error(`${command} could not be run. ${howToGet}`);
  if (status !== 0) process.exit(1);
}

const { TREE_SITTER = 'tree-sitter', CLANG = 'clang-19', WASI_SYSROOT } = process.env;
const sysroot = WASI_SYSROOT ? [`--sysroot=${WASI_SYSROOT}`] : ['--sysroot=/usr', '-isystem', '/usr/include/wasm32-wasi'];

run(TREE_SITTER, ['generate', '--no-bindings'], 'Install the tree-sitter CLI 0.22, or set TREE_SITTER to its path.');
run(CLANG, [
  '--target=wasm32-wasi', ...sysroot, '-Os', '-fPIC', '-shared', '-nostdlib', '-fvisibility=hidden', '-Isrc',
  'src/parser.c', 'src/scanner.c', '-Wl,--no-entry,--export=tree_sitter_fullbasic,--allow-undefined,--strip-all', '-o', wasm,
], "Install Debian's clang-19, lld-19 and wasi-libc, or set CLANG and WASI_SYSROOT.");
chmodSync(path.join(grammarFolder, wasm), 0o644);
writeFileSync(hashFile, grammarHash());
