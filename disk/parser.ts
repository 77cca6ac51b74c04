import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Language, Parser } from 'web-tree-sitter';
import { LineParser } from '../language/syntax/line-parser';

/** A bundle has the .wasm files beside it; the sources find them in the checkout. */
function readWasm(name: string, folderInCheckout: string): Buffer {
  const bundled = path.join(__dirname, name);
  return readFileSync(existsSync(bundled) ? bundled : path.join(__dirname, '..', folderInCheckout, name));
}

let loading: Promise<Language> | undefined;

async function loadLanguage(): Promise<Language> {
  await Parser.init({ wasmBinary: readWasm('web-tree-sitter.wasm', 'node_modules/web-tree-sitter') });
  return Language.load(readWasm('tree-sitter-fullbasic.wasm', 'grammar'));
}

export async function loadTreeSitter(): Promise<Parser> {
  const language = await (loading ??= loadLanguage());
  return new Parser().setLanguage(language);
}

export async function loadParser(): Promise<LineParser> {
  return new LineParser(await loadTreeSitter());
}
