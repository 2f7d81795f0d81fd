// A real WordPress in a temporary folder: MariaDB on a socket, and PHP's own server on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findProgram, freePort } from '../../scripts/browser.mjs';
import { run, tempFolder } from '../package/support.js';

// apt waits if another install has its lock.
const PACKAGES = [
  '-o DPkg::Lock::Timeout=300 wordpress wordpress-theme-twentytwentythree',
  'mariadb-server-core php-cli php-mysql php-xml php-mbstring php-codesniffer',
].join(' ');
const SERVICE_POLICY = '/usr/sbin/policy-rc.d';

export const PASSWORD = 'only-for-this-test';

/** Debian's WordPress brings Apache. While that is installed, a policy keeps it from starting. */
function find(variable, name, ...places) {
  const wanted = { variable, names: [name], places };
  const folders = (process.env.PATH ?? '').split(delimiter);
  const isHere =
    process.env[variable] || [...folders.map((at) => join(at, name)), ...places].some(existsSync);
  const mayInstall = !isHere && process.getuid?.() === 0 && existsSync('/etc/debian_version');
  const setsPolicy = mayInstall && !existsSync(SERVICE_POLICY);
  if (setsPolicy) writeFileSync(SERVICE_POLICY, '#!/bin/sh\nexit 101\n', { mode: 0o755 });
  try {
    return findProgram({ ...wanted, packages: PACKAGES });
  } finally {
    if (setsPolicy) rmSync(SERVICE_POLICY);
  }
}

export const findPhp = () => find('PHP_PATH', 'php');
export const findSniffer = () => find('PHPCS_PATH', 'phpcs');

const config = (folder, url) => `<?php
define('DB_NAME', 'wordpress');
define('DB_USER', 'root');
define('DB_PASSWORD', '');
define('DB_HOST', 'localhost:${folder}/db.sock');
define('DB_CHARSET', 'utf8mb4');
define('WP_HOME', '${url}');
define('WP_SITEURL', '${url}');
define('WP_HTTP_BLOCK_EXTERNAL', true);
define('DISABLE_WP_CRON', true);
define('FS_METHOD', 'direct');
define('WP_DEBUG', true);
define('WP_DEBUG_DISPLAY', false);
define('WP_DEBUG_LOG', '${folder}/php.log');
$table_prefix = 'wp_';
defined('ABSPATH') || define('ABSPATH', __DIR__ . '/');
require_once ABSPATH . 'wp-settings.php';
`;

const INSTALL = `
require ABSPATH . 'wp-admin/includes/upgrade.php';
wp_install('Charts', 'admin', 'admin@example.com', false, '', '${PASSWORD}');
update_option('show_avatars', 0);
update_option('permalink_structure', '');
$author = wp_insert_user(['user_login' => 'author', 'user_pass' => '${PASSWORD}', 'role' => 'author']);
update_user_meta($author, 'wp_persisted_preferences', ['core/edit-post' => ['welcomeGuide' => false, 'isPublishSidebarEnabled' => false], '_modified' => date('c')]);`;

// Installing would send mail, and probe the site for permalinks.
const QUIET = `<?php
add_filter('pre_wp_mail', '__return_false');
add_filter('pre_http_request', fn () => new WP_Error('offline', 'This site makes no requests.'));
`;

async function until(isReady, child) {
  for (let tries = 0; !(await isReady()); tries++) {
    if (child.exitCode !== null || tries > 600) throw new Error(`${child.spawnfile} did not start.`);
    await sleep(100);
  }
}

export async function startWordPress() {
  const source = dirname(find('WORDPRESS_LOAD_PATH', 'wp-load.php', '/usr/share/wordpress/wp-load.php'));
  const mariadb = find('MARIADB_PATH', 'mariadbd', '/usr/sbin/mariadbd');
  const phpPath = findPhp();
  const folder = tempFolder();
  const site = join(folder, 'site');
  const host = `127.0.0.1:${await freePort()}`;
  const url = `http://${host}`;

  const children = [];
  const start = (program, ...args) => children[children.push(spawn(program, args, { stdio: 'ignore' })) - 1];
  const kill = () => children.forEach((child) => child.kill('SIGKILL'));
  process.prependListener('exit', kill);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
  async function stop() {
    const running = children.filter((child) => child.exitCode === null && !child.signalCode);
    kill();
    await Promise.all(running.map((child) => once(child, 'exit')));
  }

  /** Runs PHP inside the site, with `$input` set, and gives what it returns. */
  async function php(code, input = null, before = '') {
    const script = `<?php ${before} $_SERVER['HTTP_HOST'] = '${host}'; require '${site}/wp-load.php';
      echo json_encode((function ($input) { ${code} })(json_decode(file_get_contents('${folder}/input.json'), true)));`;
    writeFileSync(join(folder, 'input.json'), JSON.stringify(input));
    writeFileSync(join(folder, 'script.php'), script);
    return JSON.parse(await run(folder, phpPath, 'script.php'));
  }

  try {
    // With no grant tables, an empty folder is all that MariaDB needs.
    mkdirSync(join(folder, 'db/wordpress'), { recursive: true });
    const database = start(
      mariadb,
      ...['--no-defaults', '--skip-networking', '--skip-grant-tables', '--innodb-flush-log-at-trx-commit=0'],
      ...[`--datadir=${folder}/db`, `--socket=${folder}/db.sock`, `--user=${userInfo().username}`],
      '--innodb-log-file-size=8M',
    );
    // Debian links some of WordPress's files to other packages.
    await run(folder, 'cp', '-RL', source, site);
    writeFileSync(join(site, 'wp-config.php'), config(folder, url));
    writeFileSync(join(site, 'favicon.ico'), '');
    mkdirSync(join(site, 'wp-content/mu-plugins'));
    writeFileSync(join(site, 'wp-content/mu-plugins/quiet.php'), QUIET);
    await until(() => existsSync(join(folder, 'db.sock')), database);
    await php(INSTALL, null, "define('WP_INSTALLING', true);");
    const server = start(phpPath, '-d', 'opcache.enable_cli=1', '-S', host, '-t', site);
    await until(() => fetch(`${url}/readme.html`).catch(() => false), server);
  } catch (error) {
    await stop();
    throw error;
  }

  const log = join(folder, 'php.log');
  return { url, folder: site, php, stop, log: () => (existsSync(log) ? readFileSync(log, 'utf8') : '') };
}
