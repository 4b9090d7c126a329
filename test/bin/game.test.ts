import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { galaxy } from '../support/cli.js';
import { startTestNode } from '../support/node.js';

let node;
const run = (...args) => galaxy(['game', ...args], { env: node.operatorEnv });

async function output(...args) {
  const { code, stdout, stderr } = await run(...args);
  assert.is(code, 0, stderr);
  return stdout;
}

test.before(async () => {
  node = await startTestNode();
});
test.after(() => node.stop());

test('an operator runs a game by its name', async () => {
  const { game_id: gameId, status } = JSON.parse(await output('create', 'Andromeda', '--json'));
  assert.is(status, 'enrollment_open');
  for (const raceName of ['Ada', 'Bob', 'Eve']) {
    await (await node.signIn()).client.call('lobby.application.submit', { gameId, raceName });
  }
  assert.is(await output('reject', 'andromeda', 'eve'), 'Rejected Eve\n');
  assert.match(await output('applications', gameId), /^RACE .*\nAda .*\nBob .*\n$/);
  assert.is(await output('approve', gameId, '--all'), 'Approved Ada\nApproved Bob\n');
  assert.is(await output('bots', gameId, '2'), '4 of 20 seats are taken\n');
  assert.is(await output('block', gameId, 'Bob'), 'Bob is blocked\n');
  assert.match(await output('start', 'Andromeda'), /is running at turn 0; next turn \d{4}-/);
  assert.match(await output('force-turn', 'Andromeda'), /is running at turn 1/);
  assert.match(await output('members', gameId), /Bob +blocked.*\(bot\)/s);
  assert.match(await output('show', gameId), /Waiting for +Ada\n/);
  assert.match(
    await output('list', '--status', 'running'),
    /Andromeda +public +running +3\/20 +1 /,
  );
});

test('a private draft is edited, opened and joined by invitation and by link', async () => {
  const [guest, friend] = [await node.signIn(), await node.signIn()];
  const { game_id: gameId } = JSON.parse(
    await output('create', 'Ours', '--private', '--draft', '--json'),
  );
  assert.match(
    await output('edit', gameId, '--last-turn', '40', '--stand-in'),
    /last turn 40, stand-ins/,
  );
  await output('open', gameId);
  await output('invite', gameId, guest.email);
  await guest.client.call('lobby.invitation.accept', { gameId, raceName: 'Guests' });
  const [, invitationCode] = /\?code=(\w+)/.exec(await output('link', gameId));
  const { game } = await friend.client.call('lobby.game.get', { gameId, invitationCode });
  assert.is(game.players, 1);
});

test('a mistake is one line that names its cause', async () => {
  const never = await run('create', 'Never', '--schedule', '0 0 30 2 *');
  assert.equal([never.code, never.stdout], [1, '']);
  assert.match(never.stderr, /^galaxy: .*never fires.*\n$/);
  assert.match((await run('pause', 'Nowhere')).stderr, /no public game is called Nowhere/);
  assert.is((await run('approve', 'Andromeda')).code, 2);
  const env = { ...node.operatorEnv, GALAXY_ADMIN_TOKEN: 'of-another-node' };
  const stranger = await galaxy(['game', 'list'], { env });
  assert.match(stranger.stderr, /^galaxy: .*set GALAXY_ADMIN_TOKEN.*\(unauthenticated\)\n$/);
});

test.run();
