import { type Command, Option } from 'commander';
import { exportText } from '../../../actors/replay/export.js';
import { readGame } from '../../../persistence/games/games.js';
import { findSigner } from '../../node/secrets.js';
import { adminClient, withAdminOptions } from '../../operator/admin-client.js';
import { databaseUrlOption, wasTyped, withDatabase } from '../../operator/store-access.js';
import { findGame, isOver } from '../../player/games.js';
import { type Player, withPlayer } from '../../player/player.js';
import { writeOutput } from '../../terminal/files.js';
import { examples } from '../../terminal/options.js';
import { tell } from '../../terminal/output.js';
import { Progress } from '../../terminal/progress.js';

interface Options {
  out: string;
  databaseUrl?: string;
  signingKey?: string;
  player?: boolean;
  profile: string;
}

type Pieces = AsyncIterable<string | Uint8Array>;

async function save(pieces: Pieces, out: string): Promise<void> {
  const progress = new Progress();
  let bytes = 0;
  const size = (): string => `${(bytes / 1e6).toFixed(2)} MB`;
  async function* counted(): Pieces {
    for await (const piece of pieces) {
      bytes += Buffer.byteLength(piece);
      progress.show(`Exporting: ${size()}`);
      yield piece;
    }
  }
  // While its game runs, an export holds the seed and every order.
  await writeOutput(out, counted(), 0o600).finally(() => progress.clear());
  if (out !== '-') tell(`Wrote ${size()}. Check it with: galaxy replay verify ${out}`);
}

async function* askAsPlayer(player: Player, wanted: string): Pieces {
  const { gameId } = await findGame(player, wanted, isOver);
  let cursor: string | undefined;
  do {
    const chunk = await player.client.call('user.games.export', { gameId, cursor });
    yield chunk.text;
    cursor = chunk.nextCursor;
  } while (cursor);
}

async function run(gameId: string, options: Options, command: Command): Promise<void> {
  if (options.player)
    return withPlayer(options, (player) => save(askAsPlayer(player, gameId), options.out));
  const namesStore = options.databaseUrl !== undefined || wasTyped(command, 'data');
  if (wasTyped(command, 'admin') || !namesStore) {
    const path = `/api/v1/lobby/games/${encodeURIComponent(gameId)}/export`;
    return save(adminClient(command).stream(path), options.out);
  }
  return withDatabase(command, async (db) => {
    if (!(await readGame(db, gameId))) throw new Error(`there is no game ${gameId}`);
    await save(exportText(db, await findSigner(db, options.signingKey), gameId), options.out);
  });
}

export function defineExport(command: Command): void {
  const signingKey = new Option(
    '--signing-key <file>',
    "the node's key, if it is not in the database",
  );
  const profile = new Option('--profile <name>', 'which sign-in --player uses');
  withAdminOptions(command)
    .description(
      "Write a game's journal as JSON Lines, from a node, a database or a data directory.",
    )
    .argument('<game-id>', "whole; with --player, also its start or the game's name")
    .option('--out <file>', 'where to write it', '-')
    .addOption(databaseUrlOption())
    .addOption(signingKey.env('GALAXY_SIGNING_KEY'))
    .option('--player', 'ask as the signed-in player of a finished game')
    .addOption(profile.env('GALAXY_PROFILE').default('default'))
    .addHelpText(
      'after',
      examples(
        'galaxy replay export game-7f3a --out game.jsonl --admin 127.0.0.1:8095',
        'galaxy replay export game-7f3a --out game.jsonl --data ./galaxy-data',
        'galaxy replay export game-7f3a --out game.jsonl --player',
      ),
    )
    .action(run);
}
