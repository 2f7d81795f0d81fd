#!/usr/bin/env node
import { messageOf } from '../core/base/problem.js';
import { UsageError } from './arguments.js';
import { drawCommand, inTermsOfFlags } from './draw.js';
import { rollupCommand } from './rollup.js';

// The reader of a pipe may leave early, as `head` does.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  console.error(`tagchart: ${error.message}`);
  process.exitCode = 1;
});

try {
  const args = process.argv.slice(2);
  if (args[0] === 'rollup') process.stdout.write(rollupCommand(args.slice(1)));
  else await drawCommand(args);
} catch (error) {
  const isUsage = error instanceof UsageError;
  console.error(`tagchart: ${inTermsOfFlags(messageOf(error))}${isUsage ? '\nSee tagchart --help.' : ''}`);
  process.exitCode = isUsage ? 2 : 1;
}
