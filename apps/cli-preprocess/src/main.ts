#!/usr/bin/env node
import { GraphError } from '@starway/core';
import { RoutingError } from '@starway/core/roads';
import { printableLines } from './output/print.ts';
import { createProgram } from './program.ts';
import { UserError } from './user-error.ts';

const EXPLAINED = [UserError, GraphError, RoutingError];

// A reader such as `head` that has seen enough is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit(0);
});

try {
  await createProgram().parseAsync();
} catch (error) {
  const explained = EXPLAINED.some((kind) => error instanceof kind) || (error as NodeJS.ErrnoException).syscall;
  if (!explained) throw error;
  console.error(`starway: ${printableLines((error as Error).message)}`);
  process.exitCode = 1;
}
