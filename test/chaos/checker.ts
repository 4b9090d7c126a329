// Judges a history against the database. Each check yields one line for each fault that it finds.
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { GAME_EVOLUTION } from '../../actors/game/journal/evolve.js';
import { shardOf } from '../../actors/runtime/address.js';
import { eventOf } from '../../actors/runtime/stored-event.js';
import { EMPTY_JOURNAL, follows } from '../../persistence/journal/entry.js';
import { raceOf } from '../support/private-game.js';
import { readEvidence } from './evidence.js';

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.get(keyOf(item))?.push(item) ?? groups.set(keyOf(item), [item]);
  return groups;
}

const isCounting = (numbers, from) => numbers.every((number, index) => number === from + index);

function eventsOf({ entries }, type) {
  return entries
    .filter((entry) => entry.type === type && entry.address.startsWith('game/'))
    .map((entry) => ({ ...entry, ...JSON.parse(entry.data), gameId: entry.address.slice(5) }));
}

function storedCommands(evidence) {
  const commands = eventsOf(evidence, 'order-stored').flatMap((entry) =>
    entry.commands.map(({ id }) => ({ ...entry, id })),
  );
  return groupBy(commands, ({ id }) => id);
}

function* journalsAreWhole(_, { entries, snapshots }) {
  for (const [address, journal] of groupBy(entries, (entry) => entry.address)) {
    const broken = journal.find(
      (entry, index) => !follows(address, journal[index - 1] ?? EMPTY_JOURNAL, entry),
    );
    if (broken) yield `broken journal: ${address} at entry ${broken.seq}`;
    const snapshot = snapshots.find((each) => each.address === address);
    if (broken || !snapshot || !address.startsWith('game/')) continue;
    const replayed = journal
      .slice(0, snapshot.seq)
      .reduce(
        (state, entry) => GAME_EVOLUTION.evolve(state, eventOf(GAME_EVOLUTION, entry), entry),
        null,
      );
    if (!isDeepStrictEqual(JSON.parse(snapshot.state), JSON.parse(JSON.stringify(replayed)))) {
      yield `broken journal: the snapshot of ${address} differs from its entries`;
    }
  }
}

function* ordersAreKept({ orders }, evidence) {
  const stored = storedCommands(evidence);
  const turns = groupBy(evidence.turns, ({ gameId, turn }) => `${gameId} ${turn}`);
  for (const { id, gameId, turn, seat, acknowledgedAt, entryHash } of orders) {
    const copies = stored.get(id) ?? [];
    if (copies.length > 1) yield `doubled order: ${id} is in ${copies.length} entries`;
    if (acknowledgedAt === undefined) continue;
    const [copy] = copies;
    if (copy?.gameId !== gameId || copy.turn !== turn || copy.race !== raceOf(seat)) {
      yield `lost order: ${id} was acknowledged for turn ${turn} of ${gameId}`;
      continue;
    }
    if (!evidence.entries.some(({ hash }) => hash === entryHash)) {
      yield `lost order: the receipt of ${id} names no entry`;
    }
    const [next] = turns.get(`${gameId} ${turn + 1}`) ?? [];
    const played = next && new Map(JSON.parse(next.orders)).get(copy.race)?.entries;
    if (next && !played?.includes(copy.seq)) yield `lost order: ${id} was left out of its turn`;
  }
}

function* turnsRunOnce({ turns: forced }, evidence) {
  const runs = groupBy(eventsOf(evidence, 'turn-run'), ({ gameId }) => gameId);
  for (const [gameId, states] of groupBy(evidence.turns, (row) => row.gameId)) {
    const run = (runs.get(gameId) ?? []).map(({ turn }) => turn);
    if (!isCounting(run, 1) || run.length !== states.length - 1) {
      yield `turn not once: ${gameId} ran ${run}, and has ${states.length} states`;
    }
  }
  for (const { gameId, turn } of forced) {
    if ((runs.get(gameId)?.length ?? 0) < turn) yield `lost turn: ${turn} of ${gameId}`;
  }
}

function* eventsAreInOrder({ events }) {
  for (const { userId, heard } of events) {
    const wrong = heard.findIndex(
      ({ id, type }, index) => id !== index + 1 || type === 'gateway.resync',
    );
    if (wrong >= 0)
      yield `events out of order: ${userId} got ${heard[wrong].type} ${heard[wrong].id} in place ${wrong + 1}`;
    const announced = heard.filter(({ type }) => type === 'game.turn.ready');
    for (const [gameId, ofGame] of groupBy(announced, (event) => event.gameId)) {
      const turns = ofGame.map(({ turn }) => turn);
      if (!isCounting(turns, 1))
        yield `events out of order: ${userId} heard turns ${turns} of ${gameId}`;
    }
  }
}

/** A read must show all that was acknowledged before it began, and nothing that is not stored. */
function* readsAreCurrent({ orders, reads, turns }, evidence) {
  const stored = storedCommands(evidence);
  const ordersOf = groupBy(orders, ({ gameId, seat, turn }) => `${gameId} ${seat} ${turn}`);
  const turnsOf = groupBy(turns, ({ gameId }) => gameId);
  for (const { gameId, seat, turn, ids, startedAt } of reads) {
    const before = ({ acknowledgedAt }) => acknowledgedAt < startedAt;
    const missed = ordersOf
      .get(`${gameId} ${seat} ${turn}`)
      ?.find((order) => before(order) && !ids.includes(order.id));
    if (missed) yield `stale answer: a read of ${gameId} lacks ${missed.id}`;
    if (turnsOf.get(gameId)?.some((forced) => before(forced) && forced.turn > turn)) {
      yield `stale answer: a read of ${gameId} shows turn ${turn}, which was over`;
    }
    const unstored = ids.find((id) => !stored.has(id));
    if (unstored) yield `early answer: a read of ${gameId} shows ${unstored}, which is not stored`;
  }
}

function* onlyOwnersWrite(_, { witness }) {
  const owners = new Map();
  for (const { shard, address, seq, session } of witness) {
    if (address === null) owners.set(shard, session);
    else if (owners.get(shardOf(address)) !== session) {
      yield `write by a former owner: entry ${seq} of ${address}`;
    }
  }
}

export function findViolations(history, evidence) {
  const checks = [
    journalsAreWhole,
    ordersAreKept,
    turnsRunOnce,
    eventsAreInOrder,
    readsAreCurrent,
    onlyOwnersWrite,
  ];
  const surprises = history.surprises.map((surprise) => `surprise: ${surprise}`);
  return [...checks.flatMap((check) => [...check(history, evidence)]), ...surprises];
}

/** What is still owed. Once the faults are over, it must come to nothing. */
export function findDebts({ events }, evidence) {
  const debts = evidence.letters > 0 ? [`undelivered: ${evidence.letters} letters`] : [];
  const runs = eventsOf(evidence, 'turn-run');
  const starts = eventsOf(evidence, 'started');
  const open = eventsOf(evidence, 'turn-closed').length - runs.length;
  if (open !== 0) debts.push(`turn not once: ${open} more turns were closed than run`);
  for (const { userId, heard } of events) {
    const last = evidence.inboxes.find((inbox) => inbox.userId === userId)?.last ?? 0;
    const own = starts.filter(({ races }) => races.some((race) => race.userId === userId));
    const turnsRun = runs.filter((run) => own.some(({ gameId }) => gameId === run.gameId)).length;
    const turnsHeard = heard.filter(({ type }) => type === 'game.turn.ready').length;
    if (heard.length !== last || turnsHeard !== turnsRun) {
      debts.push(
        `undelivered: ${userId} heard ${heard.length} of ${last} events, and ${turnsHeard} of ${turnsRun} turns`,
      );
    }
  }
  return debts;
}

/** What is wrong by now. The clients may still be playing. */
export async function checkNow(history, db) {
  const earlier = structuredClone(history);
  return findViolations(earlier, await readEvidence(db));
}

/** What is wrong once the cluster has had time to deliver all that it owes. */
export async function checkAtRest(history, db, timeoutMs = 60_000) {
  for (const deadline = Date.now() + timeoutMs; ; await sleep(200)) {
    const debts = findDebts(history, await readEvidence(db));
    if (debts.length === 0 || Date.now() > deadline)
      return [...(await checkNow(history, db)), ...debts];
  }
}
