import { isDeepStrictEqual } from 'node:util';
import { EMPTY_JOURNAL, follows, type Head } from '../../persistence/journal/entry.js';
import { readEntries, readSnapshot } from '../../persistence/journal/read.js';
import type { Database } from '../../persistence/tables/all.js';
import { GAME } from '../game/calls.js';
import { GAME_EVOLUTION } from '../game/journal/evolve.js';
import { parseAddress } from '../runtime/address.js';
import type { ActorEvent, Evolution } from '../runtime/kind.js';
import { eventOf } from '../runtime/stored-event.js';
import { SESSION } from '../session/calls.js';
import { SESSION_EVOLUTION } from '../session/kind.js';
import { USER } from '../user/calls.js';
import { USER_EVOLUTION } from '../user/state.js';
import { demand } from './moves.js';

const EVOLUTIONS = new Map<string, Evolution<unknown, ActorEvent>>([
  [GAME.name, GAME_EVOLUTION],
  [USER.name, USER_EVOLUTION],
  [SESSION.name, SESSION_EVOLUTION],
]);

export interface JournalCheck {
  entries: number;
  /** False when it has none, or only one of an older version, which no node reads. */
  snapshotChecked: boolean;
}

/** Replays a journal from its first entry. It throws if the chain or the snapshot is wrong. */
export async function checkJournal(db: Database, address: string): Promise<JournalCheck> {
  const kind = EVOLUTIONS.get(parseAddress(address).kind);
  demand(kind, 'no kind of actor has this address');
  const stored = await readSnapshot(db, address);
  const snapshot = stored?.version === kind.snapshotVersion ? stored : undefined;
  let state = kind.initial;
  let head: Head = EMPTY_JOURNAL;
  for await (const entry of readEntries(db, address, 0)) {
    demand(
      follows(address, head, entry),
      `entry ${head.seq + 1} is missing or does not match its hash`,
    );
    state = kind.evolve(state, eventOf(kind, entry), entry);
    head = entry;
    if (entry.seq !== snapshot?.seq) continue;
    const isSame = isDeepStrictEqual(JSON.parse(snapshot.state), JSON.parse(JSON.stringify(state)));
    demand(
      isSame && snapshot.hash === entry.hash,
      `the snapshot at entry ${entry.seq} differs from the events`,
    );
  }
  demand(
    head.seq >= (stored?.seq ?? 0),
    `the journal ends at entry ${head.seq}, before its snapshot`,
  );
  demand(head.seq > 0, 'it has no journal');
  return { entries: head.seq, snapshotChecked: snapshot !== undefined };
}
