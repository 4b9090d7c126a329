#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { UsageError } from './terminal/errors.js';
import { printable } from './terminal/output.js';
import { packageVersion } from './version.js';

interface Subcommand {
  summary: string;
  /** Loaded on use, so that no command pays for another's imports. */
  load(): Promise<{ define(command: Command, args: string[]): void | Promise<void> }>;
}

const SUBCOMMANDS: Record<string, Subcommand> = {
  game: {
    summary: 'Create and run games, as an operator.',
    load: () => import('./commands/game.js'),
  },
  node: { summary: 'Run a node.', load: () => import('./commands/node.js') },
  replay: {
    summary: "Export, verify, show and import a game's journal.",
    load: () => import('./commands/replay.js'),
  },
  journal: {
    summary: "Read and check actors' journals.",
    load: () => import('./commands/journal.js'),
  },
  simulate: {
    summary: 'Let bots play a game offline.',
    load: () => import('./commands/simulate.js'),
  },
  user: {
    summary: 'Look after users, as an operator.',
    load: () => import('./commands/user.js'),
  },
  cluster: {
    summary: 'Look at a cluster, drain a node, or run a trial cluster.',
    load: () => import('./commands/cluster.js'),
  },
  data: {
    summary: "Back up a node's data, or copy it into PostgreSQL.",
    load: () => import('./commands/data.js'),
  },
  'legacy-report': {
    summary: 'Turn a text report into JSON.',
    load: () => import('./commands/legacy-report.js'),
  },
  login: {
    summary: 'Sign in with a code sent by e-mail.',
    load: () => import('./commands/login.js'),
  },
  logout: { summary: 'Sign this device out.', load: () => import('./commands/logout.js') },
  play: { summary: 'Start a game against bots.', load: () => import('./commands/play.js') },
  games: {
    summary: 'List your games, or the public ones.',
    load: () => import('./commands/games.js'),
  },
  join: {
    summary: 'Apply to a game, or accept an invitation.',
    load: () => import('./commands/join.js'),
  },
  report: { summary: 'Show your report of a turn.', load: () => import('./commands/report.js') },
  watch: {
    summary: 'Follow your games as things happen.',
    load: () => import('./commands/watch.js'),
  },
  mail: { summary: 'Read and write diplomatic mail.', load: () => import('./commands/mail.js') },
  host: { summary: 'Make and run a private game.', load: () => import('./commands/host.js') },
  account: { summary: 'Show or change your account.', load: () => import('./commands/account.js') },
  devices: {
    summary: 'List the devices that are signed in, or revoke one.',
    load: () => import('./commands/devices.js'),
  },
  orders: { summary: 'Check, send and show orders.', load: () => import('./commands/orders.js') },
  bench: {
    summary: 'Measure how fast this machine runs games.',
    load: () => import('./commands/bench.js'),
  },
};

async function run(args: string[]): Promise<void> {
  const program = new Command('galaxy')
    .description('Host, play and verify games of Galaxy Plus.')
    .version(packageVersion())
    .exitOverride()
    .addHelpText('after', '\nExample:\n  galaxy node --data ./galaxy-data');
  const [chosen, ...rest] = args[0] === 'help' ? args.slice(1) : args;
  for (const [name, { summary, load }] of Object.entries(SUBCOMMANDS)) {
    const command = program.command(name).description(summary);
    if (name === chosen) await (await load()).define(command, rest);
  }
  await program.parseAsync(args, { from: 'user' });
}

function report(error: unknown): number {
  // Commander has already printed its own errors.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  console.error(`galaxy: ${printable(error instanceof Error ? error.message : String(error))}`);
  if (process.env.GALAXY_DEBUG) console.error(error);
  return error instanceof UsageError ? 2 : 1;
}

// A reader such as `head` may leave early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  process.exit(error.code === 'EPIPE' ? 0 : report(error));
});

try {
  await run(process.argv.slice(2));
} catch (error) {
  process.exitCode = report(error);
}
