import { bundle } from './bundle';

// esbuild has reported its errors itself.
bundle().catch((error: Error) => {
  if (!('errors' in error)) console.error(error.message);
  process.exitCode = 1;
});
