import type { Logger } from 'pino';
import { LIMITS } from '../../engine/limits.js';
import type { Database } from '../../persistence/tables/all.js';
import { type Decision, recordThen } from '../runtime/decision.js';
import { type Context, defineKind, type OpaqueKind } from '../runtime/kind.js';
import { ok } from '../runtime/result.js';
import { NO_SUCH_GAME } from './access.js';
import { type Failure, GAME, type GameCalls, type TurnRecord } from './calls.js';
import type { GameEvent } from './journal/events.js';
import { GAME_EVOLUTION } from './journal/evolve.js';
import { lettersOf } from './letters.js';
import { lobbyHandlers } from './lobby/handlers.js';
import { handleLink } from './lobby/link.js';
import { markMailRead, sendMail } from './play/diplomacy.js';
import { playHandlers } from './play/handlers.js';
import type { Game, GameState } from './state.js';
import { type GameSummary, summarize } from './summary.js';
import { rowsOf } from './tables/rows.js';
import { onTime, storeStart, storeTurn, wakeAt } from './turns/closing.js';
import { TurnRunner, type TurnTimes } from './turns/runner.js';
import { turnRow } from './turns/turn-row.js';
import { GameViews } from './views/views.js';
import type { WorkerLimits } from './worker-pool.js';

export interface GamesOptions {
  readonly db: Database;
  readonly log: Logger;
  /** Default: those of LIMITS. */
  readonly turnLimits?: Partial<WorkerLimits>;
  onTurn?(times: TurnTimes): void;
}

/** All that one node needs to run games. */
export interface Games {
  readonly kind: OpaqueKind;
  readonly views: GameViews;
  /** Ends the worker threads. Call it once the actors have stopped. */
  close(): Promise<void>;
}

/** Stores a worker's result: its events, and in the same commit the state that they name. */
function storeWork<Work extends Failure | { record: TurnRecord }>(
  decide: (game: Game, work: Work, nowMs: number) => GameEvent[],
): (state: GameState, work: Work, context: Context) => Decision<GameState, GameEvent, GameSummary> {
  return (game, work, context) => {
    if (!game) return NO_SUCH_GAME;
    const events = decide(game, work, context.nowMs);
    const writes =
      events.length > 0 && 'record' in work ? [turnRow(game, work.record, context)] : [];
    return {
      ok: true,
      events,
      writes,
      finish: ({ state }) => ok(summarize(context.id, state ?? game)),
    };
  };
}

export function createGames({ db, log, turnLimits, onTurn }: GamesOptions): Games {
  const views = new GameViews(db);
  const limits = { timeMs: LIMITS.turnMs, memoryMb: LIMITS.workerMemoryMb, ...turnLimits };
  const runner = new TurnRunner({ orders: views.orders, limits, log, onTurn });
  const kind = defineKind<GameState, GameEvent, GameCalls, never>({
    ...GAME_EVOLUTION,
    type: GAME,
    calls: {
      ...lobbyHandlers(runner),
      ...playHandlers(views),
      link: handleLink,
      sendMail,
      markMailRead,
      storeStart: storeWork(storeStart),
      storeTurn: storeWork(storeTurn),
    },
    wakeAt,
    wake: (game, context) => {
      if (!game) return NO_SUCH_GAME;
      const events = onTime(game, context.nowMs);
      return recordThen(events, ({ state }) => runner.runDueWork(state ?? game, context));
    },
    project: ({ before, after, event, entry }, context) => {
      if (!after) return {};
      const change = { before, after, event, entry };
      return { writes: rowsOf(change, context), letters: lettersOf(change, context.id) };
    },
  });
  const close = async (): Promise<void> => {
    await Promise.all([runner.close(), views.close()]);
  };
  return { kind, views, close };
}
