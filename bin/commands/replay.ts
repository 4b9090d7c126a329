import type { Command } from 'commander';
import { examples } from '../terminal/options.js';

/** Loaded on use, so that those which only read a file load no database driver. */
const SUBCOMMANDS = new Map<string, () => Promise<(command: Command) => void>>([
  ['export', async () => (await import('./replay/export.js')).defineExport],
  ['verify', async () => (await import('./replay/verify.js')).defineVerify],
  ['show', async () => (await import('./replay/show.js')).defineShow],
  ['import', async () => (await import('./replay/import.js')).defineImport],
]);

export async function define(command: Command, [chosen = '']: string[]): Promise<void> {
  const usage = [
    'galaxy replay export game-7f3a --out game.jsonl',
    'galaxy replay verify game.jsonl',
  ];
  command.addHelpText('after', examples(...usage));
  for (const [name, load] of SUBCOMMANDS) {
    if (name === chosen || !SUBCOMMANDS.has(chosen)) (await load())(command.command(name));
  }
}
