import { type Command, Option } from 'commander';
import { LIMITS } from '../../engine/limits.js';
import { nameKey } from '../../engine/names.js';
import type { Game, GameOptions, Outcome } from '../../protocol/generated/lobby.js';
import { UsageError } from '../terminal/errors.js';
import { wholeNumber } from '../terminal/options.js';
import type { Player } from './player.js';

export interface PageWish {
  pageSize: number;
  pageToken?: string;
}

export const TURN_NUMBER = wholeNumber(0, 2 ** 31 - 1);

export async function allPages<Item>(
  fetchPage: (page: PageWish) => Promise<{ items: Item[]; nextPageToken?: string }>,
): Promise<Item[]> {
  const items: Item[] = [];
  let pageToken: string | undefined;
  do {
    const page = await fetchPage({ pageSize: LIMITS.pageSize, pageToken });
    items.push(...page.items);
    pageToken = page.nextPageToken;
  } while (pageToken);
  return items;
}

export function myGames({ client }: Player): Promise<Game[]> {
  return allPages((page) => client.call('lobby.my.games.list', page));
}

export function gameOption(): Option {
  const help = "the game's id, the start of it, or its name; not needed if only one fits";
  return new Option('--game <game>', help).env('GALAXY_GAME');
}

export function isCalled(game: Pick<Game, 'gameId' | 'gameName'>, wanted: string): boolean {
  const key = (name: string): string => nameKey(name.replace(/\s+/g, '_'));
  return game.gameId.startsWith(wanted) || key(game.gameName) === key(wanted);
}

export const isUnderWay = ({ status }: Game): boolean =>
  status === 'running' || status === 'paused';
export const isOver = ({ status }: Game): boolean =>
  status === 'finished' || status === 'cancelled';

export function onlyOne<Found extends Pick<Game, 'gameId' | 'gameName'>>(
  games: Found[],
): Found | undefined {
  if (games.length <= 1) return games[0];
  const listed = games.slice(0, 5).map(({ gameId, gameName }) => `${gameId} (${gameName})`);
  const more = games.length > listed.length ? ', …' : '';
  throw new UsageError(
    `several games fit: ${listed.join(', ')}${more}. Give one's id; most commands take --game`,
  );
}

/**
 * A game of the player's by its name or id, or any game that they may see by its whole id. Among
 * namesakes it takes the one that `isPreferred`.
 */
export async function findGame(
  player: Player,
  wanted: string,
  isPreferred = (game: Game): boolean => !isOver(game),
): Promise<Game> {
  const fitting = (await myGames(player)).filter((game) => isCalled(game, wanted));
  const preferred = fitting.filter(isPreferred);
  const found = onlyOne(preferred.length > 0 ? preferred : fitting);
  if (found) return found;
  if (!wanted.startsWith('game-'))
    throw new Error(`you have no game "${wanted}". See: galaxy games`);
  return (await player.client.call('lobby.game.get', { gameId: wanted })).game;
}

/** The game named by --game, or else the only one being played. `hint` may settle a tie. */
export async function playedGame(player: Player, hint?: string | null): Promise<Game> {
  if (player.options.game) return findGame(player, player.options.game);
  const seated = (await myGames(player)).filter(({ myRace }) => myRace);
  const underWay = seated.filter(isUnderWay);
  const hinted = underWay.filter((game) => hint && isCalled(game, hint));
  const finished = seated.filter(({ status }) => status === 'finished');
  const game = onlyOne(hinted) ?? onlyOne(underWay) ?? onlyOne(finished);
  if (game) return game;
  throw new Error('none of your games has started. Play against bots: galaxy play');
}

export function describeOutcome({ reason, winners }: Outcome): string {
  if (winners.length > 0) return `won by ${winners.join(', ')}`;
  return reason === 'last_turn' ? 'its last turn has run' : 'ended with no winner';
}

export interface GalaxyFlags {
  size?: number;
  planets?: number;
  lastTurn?: number;
}

export function addGalaxyFlags(command: Command): Command {
  return command
    .option('--size <n>', 'the side of the map', wholeNumber(1, LIMITS.galaxySize))
    .option(
      '--planets <n>',
      'planets in the galaxy (default: ten a race)',
      wholeNumber(1, LIMITS.planetsPerGame),
    )
    .option('--last-turn <n>', 'end the game after this turn', TURN_NUMBER);
}

export function galaxyOptions({ size, planets, lastTurn }: GalaxyFlags): GameOptions {
  return { galaxySize: size, planets, lastTurn };
}
