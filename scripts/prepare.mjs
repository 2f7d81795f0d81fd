// npm runs `prepare` when the kit is installed from git, which needs a build, and also after every install
// in a checkout, which does not. Only the first is started from outside this folder.
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = (path) => realpathSync(path) + sep;
const checkout = folder(fileURLToPath(new URL('..', import.meta.url)));
const { INIT_CWD: start, npm_config_local_prefix: project = start } = process.env;
if (![start, project].some((path) => path && folder(path).startsWith(checkout))) await import('./build.mjs');
