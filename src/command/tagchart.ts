#!/usr/bin/env node
import { messageOf } from '../core/base/problem.js';
import { UsageError } from './arguments.js';
import { drawCommand, inTermsOfFlags } from './draw.js';

// The reader of a pipe may leave early, as `head` does.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  console.error(`tagchart: ${error.message}`);
  process.exitCode = 1;
});

try {
  await drawCommand(process.argv.slice(2));
} catch (error) {
  const isUsage = error instanceof UsageError;
  console.error(`tagchart: ${inTermsOfFlags(messageOf(error))}${isUsage ? '\nSee tagchart --help.' : ''}`);
  process.exitCode = isUsage ? 2 : 1;
}
