// Prints the body at a URL, once the test-only packages have been found.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
for (const name of Object.keys(require('./package.json').devDependencies)) {
  require('node:fs').accessSync(`node_modules/${name}/package.json`);
}
process.stdout.write(await (await fetch(process.argv[2])).text());
