import type { Commit, OutgoingMessage, Write } from '../../persistence/journal/commit.js';
import { chain } from '../../persistence/journal/entry.js';
import { shardOf } from './address.js';
import type { ActorEvent, Change, Context, Effects, OpaqueKind } from './kind.js';
import type { Recovered } from './recover.js';
import { eventOf } from './stored-event.js';

/** The format of an outbox row's body. */
export const LETTER_VERSION = 1;

type Place = Pick<Commit, 'shard' | 'epoch'>;

/** Works out what events would change and store. The actor adopts it only once it is committed. */
export class Step {
  readonly changes: Change<unknown, ActorEvent>[] = [];
  readonly #kind: OpaqueKind;
  readonly #address: string;
  readonly #context: Context;
  readonly #start: Recovered<unknown>;
  readonly #writes: Write[] = [];
  readonly #messages: OutgoingMessage[] = [];
  #end: Recovered<unknown>;

  constructor(kind: OpaqueKind, address: string, start: Recovered<unknown>, context: Context) {
    this.#kind = kind;
    this.#address = address;
    this.#context = context;
    this.#start = start;
    this.#end = start;
  }

  get end(): Recovered<unknown> {
    return this.#end;
  }

  add(decision: Effects & { events: readonly ActorEvent[] }): void {
    for (const event of decision.events) this.#apply(event);
    this.#include(decision);
  }

  seal(place: Place, consumed: readonly number[], snapshotEvery: number): Commit {
    const { state, head, snapshotSeq } = this.#end;
    const snapshot =
      head.seq - snapshotSeq >= snapshotEvery
        ? { version: this.#kind.snapshotVersion, state: JSON.stringify(state), ...head }
        : undefined;
    if (snapshot) this.#end = { state, head, snapshotSeq: head.seq };
    const wakeAtMs = this.#kind.wakeAt?.(state);
    const wakeMoved = wakeAtMs !== this.#kind.wakeAt?.(this.#start.state);
    return {
      address: this.#address,
      shard: place.shard,
      epoch: place.epoch,
      consumed,
      entries: this.changes.map(({ entry }) => entry),
      writes: this.#writes,
      messages: this.#messages,
      snapshot,
      wakeAtMs: wakeMoved ? (wakeAtMs ?? null) : undefined,
    };
  }

  #include({ writes = [], letters = [] }: Effects): void {
    this.#writes.push(...writes);
    for (const { target, message } of letters) {
      const body = JSON.stringify(message);
      this.#messages.push({ shard: shardOf(target), target, version: LETTER_VERSION, body });
    }
  }

  #apply({ type, ...fields }: ActorEvent): void {
    const { state: before, head, snapshotSeq } = this.#end;
    const entry = chain(this.#address, head, {
      type,
      version: this.#kind.eventVersion,
      atMs: this.#context.nowMs,
      data: JSON.stringify(fields),
    });
    // Read back from its entry, so that the live state cannot differ from a recovered one.
    const event = eventOf(this.#kind, entry);
    const change = { before, after: this.#kind.evolve(before, event, entry), event, entry };
    this.#include(this.#kind.project?.(change, this.#context) ?? {});
    this.changes.push(change);
    this.#end = { state: change.after, head: { seq: entry.seq, hash: entry.hash }, snapshotSeq };
  }
}
