// Exports from one installation, and imports into another.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { galaxy } from '../support/cli.js';
import { assertRefused, design, GAMES, startGame } from '../support/games.js';
import { startTestNode } from '../support/node.js';
import { tempFolder } from '../support/paths.js';
import { onBothDatabases } from '../support/services.js';
import { until } from '../support/wait.js';
import { jsonLines, MAIL_TEXT, playGame, saved } from './played-game.js';

const flagsOf = ({ databaseUrl, dataDirectory }) =>
  databaseUrl ? ['--database-url', databaseUrl] : ['--data', dataDirectory];

async function output(args, options = {}) {
  const { code, stdout, stderr } = await galaxy(['replay', ...args], options);
  assert.is(code, 0, stderr);
  return stdout;
}

onBothDatabases('moving a game', (test, newLocation) => {
  let here, there, node, other, game, text;

  test.before(async () => {
    [here, there] = [await newLocation(), await newLocation()];
    [node, other] = [await startTestNode(here), await startTestNode(there)];
    game = await playGame(node);
    text = await game.exported();
  });

  test('a node and its store give the same export, with no address or mail in it', async () => {
    const out = join(tempFolder(), 'game.jsonl');
    await output(['export', game.gameId, '--out', out], { env: node.operatorEnv });
    assert.is(readFileSync(out, 'utf8'), text);
    assert.is(statSync(out).mode & 0o777, 0o600);
    assert.is(await output(['export', game.gameId, ...flagsOf(here)]), text);
    for (const secret of [game.ada.email, game.bob.email, MAIL_TEXT])
      assert.not.match(text, secret);
  });

  test('an export that fails leaves no file', async () => {
    const out = join(tempFolder(), 'game.jsonl');
    for (const source of [[], flagsOf(here)]) {
      const args = ['replay', 'export', 'game-none', '--out', out, ...source];
      const { code, stderr } = await galaxy(args, { env: node.operatorEnv });
      assert.equal([code, existsSync(out)], [1, false]);
      assert.match(stderr, /no (such )?game/);
    }
  });

  test('an import that fails leaves nothing behind', async () => {
    const cut = saved(text.slice(0, text.lastIndexOf('{"type":"seal"')));
    const fresh = join(tempFolder(), 'data');
    const attempts = [
      [[cut, ...flagsOf(there)], /cut short/],
      [[cut, '--data', fresh], /cut short/],
      [[saved(text), ...flagsOf(there), '--seat', 'Ada=Nobody'], /no account here is named Nobody/],
    ];
    for (const [args, cause] of attempts) {
      const { code, stderr } = await galaxy(['replay', 'import', ...args]);
      assert.is(code, 1);
      assert.match(stderr, cause);
    }
    assert.not.ok(existsSync(fresh));
    assert.is((await other.admin('GET', game.path)).status, 404);
  });

  test('an import, done twice, makes one paused game that plays on and verifies', async () => {
    const { gameId } = game;
    const heir = await other.signIn();
    const { raceName } = await heir.client.call('user.account.get');
    const args = ['import', saved(text), ...flagsOf(there), '--seat', `ada=${raceName}`];
    assert.match(await output(args), `Imported ${gameId} at turn 4, paused.`);
    assert.match(await output(args), 'is here already');
    const { items } = await other.operate('GET', GAMES);
    assert.equal(
      items.map((each) => [each.game_id, each.status]),
      [[gameId, 'paused']],
    );
    assert.is((await heir.client.call('lobby.my.games.list')).items[0].myRace, 'Ada');
    for (const type of ['user.games.report', 'user.games.order.get']) {
      for (const turn of [0, 3, 4]) {
        const ask = ({ client }) => client.call(type, { gameId, turn });
        assert.equal(await ask(heir), await ask(game.ada), `${type} of turn ${turn}`);
      }
    }

    await other.operate('POST', `${game.path}/resume`);
    await heir.client.call('user.games.command', { gameId, turn: 4, commands: [design('Heir')] });
    await other.operate('POST', `${game.path}/force-next-turn`);
    const report = await until('turn 5', async () => {
      const latest = await heir.client.call('user.games.report', { gameId });
      return latest.turn === 5 && latest;
    });
    const designs = report.localShipClass.map(({ name }) => name);
    assert.ok(designs.includes('Last') && designs.includes('Heir'), designs.join());
    const again = saved(await other.operate('GET', `${game.path}/export`));
    const receipts = saved(jsonLines(game.receipts));
    assert.match(
      await output(['verify', again, '--receipts', receipts]),
      /Turns +5 .*all honoured/s,
    );
    assert.is((await galaxy(['journal', 'check', ...flagsOf(there)])).code, 0);
  });

  test('a later export never overwrites the game that is here', async () => {
    await game.post('pause');
    const later = saved(await game.exported());
    const { code, stderr } = await galaxy(['replay', 'import', later, ...flagsOf(there)]);
    assert.is(code, 1);
    assert.match(stderr, 'is here already, and its journal does not hold all of this export');
  });

  test('its players get the export once the game is over, and nobody else does', async () => {
    const { gameId } = game;
    const ask = ({ client }, cursor = undefined) =>
      client.call('user.games.export', { gameId, cursor });
    await assertRefused(ask(game.ada), 'forbidden', /once the game is over/);
    await game.post('resume');
    const long = `A Bob\n${`; ${'so be it '.repeat(20)}\n`.repeat(3000)}`;
    await game.ada.client.call('user.games.order.text', { gameId, turn: 4, text: long });
    await game.post('finish');
    assert.ok((await ask(game.ada)).nextCursor, 'the export takes several chunks');
    await assertRefused(ask(await node.signIn()), 'forbidden');
    await assertRefused(ask(game.bob, 'x'), 'invalid_request', /cursor/);
    const { email, session } = game.ada;
    const profile = saved(JSON.stringify({ version: 1, email, session }), 'default.json');
    const env = { GALAXY_CONFIG_DIR: join(profile, '..') };
    // A running game of the same name is not the one that is meant.
    await startGame(node, { Ada: game.ada });
    for (const wanted of ['Andromeda', gameId.slice(0, 10)])
      assert.is(await output(['export', wanted, '--player'], { env }), await game.exported());
  });

  test('every journal is whole once the nodes have stopped', async () => {
    await Promise.all([node.stop(), other.stop()]);
    assert.is((await galaxy(['journal', 'check', ...flagsOf(here)])).code, 0);
  });
});
