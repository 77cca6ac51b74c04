// The worker's entry point. It loads worker-main.js with V8's code cache, which saves parsing it at every start.
// A cache from another version of V8 is refused and does no harm.
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';

const filename = path.join(__dirname, 'worker-main.js');
const cacheFile = path.join(__dirname, 'worker-main.cache');

const script = new Script(`(function (require, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`, {
  filename,
  cachedData: existsSync(cacheFile) ? readFileSync(cacheFile) : undefined,
});

// The build runs a small program this way. By its end the cache also holds the functions that it called.
if (process.env.FULLBASIC_WRITE_CODE_CACHE) {
  process.on('exit', () => {
    writeFileSync(`${cacheFile}.${process.pid}.tmp`, script.createCachedData());
    renameSync(`${cacheFile}.${process.pid}.tmp`, cacheFile);
  });
}

script.runInThisContext()(require, filename, __dirname);
