// The subcommands that need the parser. They are a bundle of their own; see bundles.ts.
export { buildFile } from './build-file';
export { checkFiles } from './check-files';
export { convertFile, formatFiles, renumberFile } from './rewrite-files';
