import { insertTurn } from '../../../persistence/games/turns.js';
import type { Write } from '../../../persistence/journal/commit.js';
import type { Context } from '../../runtime/kind.js';
import type { TurnRecord } from '../calls.js';
import type { Game, OrderIndex } from '../state.js';

/** The `orders` column of a turn's row. Races that sent nothing are left out. */
export type OrderIndexes = readonly (readonly [race: string, order: OrderIndex])[];

/** The row of the turn that follows `before`, which is turn 0 for a game that has not started. */
export function turnRow(
  before: Game,
  record: TurnRecord,
  { db, id, nowMs }: Pick<Context, 'db' | 'id' | 'nowMs'>,
): Write {
  const orders: OrderIndexes = (before.play?.races ?? [])
    .filter(({ order }) => order.revision > 0 || order.ready)
    .map(({ name, order }) => [name, order]);
  return insertTurn(db, {
    game_id: id,
    turn: before.play ? before.play.turn + 1 : 0,
    stored_at: nowMs,
    standings: record.standings,
    orders: JSON.stringify(orders),
    state: Buffer.from(record.state, 'base64'),
  });
}
