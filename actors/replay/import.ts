import { LIMITS } from '../../engine/limits.js';
import {
  ConflictError,
  StaleCommitError,
  type Write,
  writeCommits,
} from '../../persistence/journal/commit.js';
import { chain, type Entry, type Head } from '../../persistence/journal/entry.js';
import { readEntries } from '../../persistence/journal/read.js';
import type { Database } from '../../persistence/tables/all.js';
import type { Chunks } from '../../protocol/replay/lines.js';
import type { TurnRecord } from '../game/calls.js';
import { GAME } from '../game/calls.js';
import type { GameEvent } from '../game/journal/events.js';
import { evolve, GAME_EVOLUTION } from '../game/journal/evolve.js';
import type { Game, GameState, GameStatus } from '../game/state.js';
import { rowsOf } from '../game/tables/rows.js';
import { recordOf } from '../game/turns/stored-state.js';
import { turnRow } from '../game/turns/turn-row.js';
import { isActorId, makeAddress, shardOf } from '../runtime/address.js';
import { demand } from './moves.js';
import { type VerifiedExport, type VerifyOptions, verifyExport } from './verify.js';

interface StagedEntry {
  entry: Entry;
  event: GameEvent;
  record?: TurnRecord;
}

/** A verified export with every turn's state, ready to be stored at once. */
export interface StagedGame extends VerifiedExport {
  entries: StagedEntry[];
}

export interface Imported {
  outcome: 'imported' | 'already_present';
  status: GameStatus;
}

type UserIds = Readonly<Record<string, string>>;

export async function stageGame(chunks: Chunks, options: VerifyOptions): Promise<StagedGame> {
  const entries: StagedEntry[] = [];
  let bytes = 0;
  const verified = await verifyExport(chunks, {
    ...options,
    onEntry: (passed) => {
      const { entry, event, frame } = passed;
      bytes += entry.data.length;
      demand(
        bytes <= LIMITS.exportFileBytes,
        `an import holds at most ${LIMITS.exportFileBytes} bytes`,
      );
      entries.push({ entry, event, record: frame && recordOf(frame) });
      options.onEntry?.(passed);
    },
  });
  demand(isActorId(verified.header.gameId), "the export's game id is not a valid one");
  demand(verified.game.play, 'the game had not started, so there is nothing to restore');
  return { ...verified, entries };
}

/** From each user of the first installation to the account that plays on after every import. */
function lastHeirs(entries: readonly StagedEntry[]): UserIds {
  let heirs: UserIds = {};
  for (const { event } of entries) {
    if (event.type !== 'imported') continue;
    const passedOn = Object.entries(heirs).map(([first, heir]) => [
      first,
      event.users[heir] ?? heir,
    ]);
    heirs = { ...event.users, ...Object.fromEntries(passedOn) };
  }
  return heirs;
}

/** The event as it would read had these accounts played from the start. */
function withUsers(event: GameEvent, users: UserIds): GameEvent {
  if (event.type === 'imported') return { ...event, users: {} };
  if ('signed' in event || event.type === 'turn-run') return event;
  return JSON.parse(JSON.stringify(event), (key, value) =>
    /^(user|ownerUser)Id$/.test(key) ? (users[value] ?? value) : value,
  );
}

function tableRows(db: Database, id: string, entries: readonly StagedEntry[]): Write[] {
  const users = lastHeirs(entries);
  let before: GameState = null;
  return entries.flatMap(({ entry, record, event: original }) => {
    const event = withUsers(original, users);
    const after: Game = evolve(before, event, entry);
    const rows = rowsOf({ before, after, event, entry }, { db, id });
    if (record && before) rows.push(turnRow(before, record, { db, id, nowMs: entry.atMs }));
    before = after;
    return rows;
  });
}

/** The entries that this installation adds: where the game came from, and its pause. */
function arrival({ header, head, game }: StagedGame, users: UserIds, atMs: number): StagedEntry[] {
  const events: GameEvent[] = [{ type: 'imported', serverKey: header.serverKey, users }];
  if (game.status === 'running') events.push({ type: 'paused', failure: null });
  let last: Head = head;
  return events.map((event) => {
    const { type, ...fields } = event;
    const content = {
      type,
      version: GAME_EVOLUTION.eventVersion,
      atMs,
      data: JSON.stringify(fields),
    };
    const entry = chain(makeAddress(GAME.name, header.gameId), last, content);
    last = entry;
    return { entry, event };
  });
}

async function holdsEntry(db: Database, address: string, { seq, hash }: Head): Promise<boolean> {
  for await (const entry of readEntries(db, address, seq - 1, 1)) return entry.hash === hash;
  return false;
}

/**
 * Stores the game in one transaction, and tells no player. `users` gives the accounts here that
 * take over from those of the export. A node may be running: it has no actor yet for this game.
 */
export async function storeGame(
  db: Database,
  staged: StagedGame,
  users: UserIds,
  nowMs: number,
): Promise<Imported> {
  const { gameId } = staged.header;
  const address = makeAddress(GAME.name, gameId);
  const added = arrival(staged, users, nowMs);
  const all = [...staged.entries, ...added];
  const game = added.reduce((state, { event, entry }) => evolve(state, event, entry), staged.game);
  const { seq, hash } = added.at(-1)?.entry ?? staged.head;
  const commit = {
    address,
    shard: shardOf(address),
    epoch: 0,
    entries: all.map(({ entry }) => entry),
    writes: tableRows(db, gameId, all),
    messages: [],
    consumed: [],
    snapshot: { seq, hash, version: GAME_EVOLUTION.snapshotVersion, state: JSON.stringify(game) },
  };
  try {
    // Unfenced: the journal's key lets only one writer make a first entry.
    await writeCommits(db, [commit], false);
    return { outcome: 'imported', status: game.status };
  } catch (error) {
    if (!(error instanceof StaleCommitError || error instanceof ConflictError)) throw error;
    demand(
      await holdsEntry(db, address, staged.head),
      `${gameId} is here already, and its journal does not hold all of this export`,
    );
    return { outcome: 'already_present', status: game.status };
  }
}
