import { EMPTY_JOURNAL, follows, type Head } from '../../persistence/journal/entry.js';
import { readHistory } from '../../persistence/journal/read.js';
import type { Database } from '../../persistence/tables/all.js';
import type { ActorEvent, Evolution } from './kind.js';
import { eventOf } from './stored-event.js';

export interface Recovered<State> {
  state: State;
  head: Head;
  snapshotSeq: number;
}

/** Rebuilds an actor's state from its snapshot and the entries after it. */
export async function recover<State, Event extends ActorEvent>(
  db: Database,
  kind: Evolution<State, Event>,
  address: string,
): Promise<Recovered<State>> {
  const { snapshot, entries } = await readHistory(db, address, kind.snapshotVersion);
  let state: State = snapshot ? JSON.parse(snapshot.state) : kind.initial;
  let head: Head = snapshot ?? EMPTY_JOURNAL;
  for await (const entry of entries) {
    if (!follows(address, head, entry)) {
      throw new Error(`the journal of ${address} is damaged at entry ${head.seq + 1}`);
    }
    state = kind.evolve(state, eventOf(kind, entry), entry);
    head = entry;
  }
  return { state, head: { seq: head.seq, hash: head.hash }, snapshotSeq: snapshot?.seq ?? 0 };
}
