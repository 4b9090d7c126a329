import { LRUCache } from 'lru-cache';
import { LIMITS } from '../../../engine/limits.js';
import { readChosenEntries, readTurnColumn } from '../../../persistence/games/turns.js';
import type { Database } from '../../../persistence/tables/all.js';
import { makeAddress } from '../../runtime/address.js';
import { eventOf } from '../../runtime/stored-event.js';
import { GAME, type Viewpoint } from '../calls.js';
import type { GameEvent, OrderStored, StoredCommand } from '../journal/events.js';
import { GAME_EVOLUTION } from '../journal/evolve.js';
import { NO_ORDER, type OrderIndex } from '../state.js';
import type { OrderIndexes } from '../turns/turn-row.js';

const BYTES_PER_COMMAND = 200;

/** Reads stored orders out of the journal. An order is cached under its last entry's hash. */
export class OrderBook {
  readonly #db: Database;
  readonly #cache = new LRUCache<string, readonly StoredCommand[]>({
    maxSize: LIMITS.gameCacheBytes,
    sizeCalculation: (commands) => (commands.length + 2) * BYTES_PER_COMMAND,
  });

  constructor(db: Database) {
    this.#db = db;
  }

  async indexAt({ gameId, race, turn, order }: Viewpoint): Promise<OrderIndex> {
    if (order) return order;
    const all: OrderIndexes = JSON.parse(
      await readTurnColumn(this.#db, gameId, turn + 1, 'orders'),
    );
    return all.find(([name]) => name === race)?.[1] ?? NO_ORDER;
  }

  async read(gameId: string, order: OrderIndex): Promise<readonly StoredCommand[]> {
    if (order.commandCount === 0) return [];
    const cached = this.#cache.get(order.entryHash);
    if (cached) return cached;
    const commands = (await this.parts(gameId, order.entries)).flatMap((part) => part.commands);
    this.#cache.set(order.entryHash, commands);
    return commands;
  }

  async parts(gameId: string, entries: readonly number[]): Promise<OrderStored[]> {
    const parts: OrderStored[] = [];
    for await (const entry of readChosenEntries(
      this.#db,
      makeAddress(GAME.name, gameId),
      entries,
    )) {
      const event = eventOf<GameEvent>(GAME_EVOLUTION, entry);
      if (event.type === 'order-stored') parts.push(event);
    }
    if (parts.length < entries.length) throw new Error(`the journal of ${gameId} lacks an order`);
    return parts;
  }

  /** Notes an order that has just been stored in place of another. */
  replace(old: OrderIndex, entryHash: string, commands: readonly StoredCommand[]): void {
    this.#cache.delete(old.entryHash);
    this.#cache.set(entryHash, commands);
  }
}
