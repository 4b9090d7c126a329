import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { GAME_EVOLUTION } from '../../../actors/game/journal/evolve.js';
import { advanceGalaxy, beginGalaxy, movesOf } from '../../../actors/game/turns/advance.js';
import { eventOf } from '../../../actors/runtime/stored-event.js';
import { stateHash } from '../../../engine/codec/hash.js';
import { readEntries } from '../../../persistence/journal/read.js';
import { design } from '../../support/games.js';
import { SIGNED } from './given.js';
import { World } from './world.js';

let world;
const order = (gameId, turn, content, mode = 'replace') =>
  world.must(gameId, 'order', { userId: 'ada', turn, mode, content, signed: SIGNED });
const mails = (type) =>
  world.letters.filter(({ mail }) => mail?.type === type).map(({ mail }) => mail);

test.after.each(() => world.stop());

test('after downtime one turn runs, and the next is due on schedule', async () => {
  world = await new World('2030-01-01T12:00Z').start();
  assert.is((await world.createGame('g')).deadline, Date.parse('2030-01-01T18:00Z'));
  await world.travel('2030-01-01T17:59:59Z');
  assert.is((await world.summary('g')).turn, 0);
  await world.restart();
  await world.travel('2030-01-09T07:00Z');
  const { turn, deadline } = await world.summary('g');
  assert.equal([turn, deadline], [1, Date.parse('2030-01-09T18:00Z')]);
  assert.equal(
    mails('turn').map((mail) => mail.turn),
    [0, 1],
  );
});

test('a restart changes no deadline, in mid-turn or after a pause', async () => {
  world = await new World('2030-01-01T12:00Z').start();
  const { deadline } = await world.createGame('g');
  await world.must('g', 'pause');
  await world.restart();
  await world.travel('2030-01-01T15:00Z');
  assert.is((await world.must('g', 'resume')).deadline, deadline);
  await world.restart();
  await world.travel(deadline);
  assert.is((await world.summary('g')).turn, 1);
});

test('only those with no order are reminded, once', async () => {
  world = await new World('2030-01-01T18:00Z').start();
  for (const id of ['idle', 'busy']) await world.createGame(id);
  await order('busy', 0, [design('One')]);
  await world.travel('2030-01-02T11:59Z');
  assert.equal(mails('reminder'), []);
  await world.travel('2030-01-02T12:00Z');
  await world.restart();
  await world.travel('2030-01-02T17:00Z');
  assert.equal(
    mails('reminder').map(({ gameId }) => gameId),
    ['idle'],
  );
});

test('a turn that throws pauses that game alone, and says why', async () => {
  world = await new World('2030-01-01T12:00Z').start();
  for (const id of ['sound', 'damaged']) await world.createGame(id);
  const damage = world.store.db.updateTable('game_turns').set({ state: Buffer.from('rubbish') });
  await damage.where('game_id', '=', 'damaged').execute();
  await world.travel('2030-01-01T18:00Z');
  assert.is((await world.summary('sound')).turn, 1);
  const { status, turn, failure } = await world.summary('damaged');
  assert.equal([status, turn, failure], ['paused', 0, 'turn 1 failed: incorrect header check']);
  assert.is(world.letters.filter(({ push }) => push?.type === 'game.paused').length, 1);
});

test('past its time, a turn pauses and a start fails; both can be tried again', async () => {
  world = await new World('2030-01-01T12:00Z').start();
  await world.createGame('g');
  await order('g', 0, [design('Kept')]);
  await world.restart({ timeMs: 1 });
  assert.is((await world.ask('g', 'forceTurn')).code, 'conflict');
  assert.match((await world.summary('g')).failure, /took more than 0.001 s/);
  const { status, failure } = await world.createGame('h');
  assert.equal(
    [status, failure],
    ['start_failed', 'the galaxy could not be made: it took more than 0.001 s'],
  );

  await world.restart();
  assert.is((await world.must('h', 'retryStart')).status, 'ready_to_start');
  assert.is((await world.must('h', 'start')).status, 'running');
  assert.is((await world.must('g', 'resume')).failure, null);
  assert.is((await order('g', 0, [design('More')], 'append')).revision, 2);
  assert.is((await world.must('g', 'forceTurn')).turn, 1);
});

test('the journal alone leads to every stored state', async () => {
  world = await new World('2030-01-01T12:00Z').start();
  await world.createGame('g', { standIn: true });
  for (let turn = 0; turn < 6; turn++) {
    if (turn % 2) await order('g', turn, [design(`A${turn}`, 'id')]);
    if (turn % 2) await order('g', turn, `d B${turn} 1 0 0 0 0`, 'append');
    await world.must('g', 'forceTurn');
  }
  const orders = new Map();
  let [game, step] = [null, null];
  for await (const entry of readEntries(world.store.db, 'game/g', 0)) {
    const event = eventOf(GAME_EVOLUTION, entry);
    if (event.type === 'order-stored') orders.set(entry.seq, event.commands);
    if (event.type === 'started') step = beginGalaxy(event);
    if (event.type === 'turn-run') {
      const moves = movesOf(game, (race) => race.order.entries.flatMap((seq) => orders.get(seq)));
      step = advanceGalaxy(step.galaxy, moves, game.play.seed);
      assert.equal(JSON.parse(JSON.stringify(step.botOrders)), event.botOrders);
      assert.is(stateHash(step.encoded), event.stateHash);
    }
    game = GAME_EVOLUTION.evolve(game, event, entry);
  }
  assert.is(step.galaxy.turn, 6);
});

test.run();
