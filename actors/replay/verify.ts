import { EMPTY_JOURNAL, type Entry, follows, type Head } from '../../persistence/journal/entry.js';
import {
  ExportFault,
  type ExportHeader,
  type ExportSeal,
  headerSignedBytes,
  sealSignedBytes,
} from '../../protocol/replay/format.js';
import type { Chunks } from '../../protocol/replay/lines.js';
import type { Frame } from '../../protocol/replay/playback.js';
import { atLine, readExport } from '../../protocol/replay/reader.js';
import { GAME } from '../game/calls.js';
import type { GameEvent } from '../game/journal/events.js';
import { GAME_EVOLUTION } from '../game/journal/evolve.js';
import type { Game, GameState } from '../game/state.js';
import { makeAddress } from '../runtime/address.js';
import { eventOf } from '../runtime/stored-event.js';
import { Audit } from './audit.js';
import { demand } from './moves.js';
import { isSigned } from './signatures.js';

/** One entry that has passed every check. */
export interface VerifiedEntry {
  header: ExportHeader;
  entry: Entry;
  event: GameEvent;
  before: GameState;
  /** Set when the entry begins a turn. */
  frame: Frame | undefined;
}

export interface VerifiedExport {
  header: ExportHeader;
  head: Head;
  game: Game;
  playback: Audit['playback'];
}

export interface VerifyOptions {
  /** In base64. Without it, the key in the export's header is trusted. */
  serverKey?: string;
  /** What it hears is proved only once the whole export has passed. */
  onEntry?(verified: VerifiedEntry): void;
}

function checkHeader({ gameId, serverKey, signature }: ExportHeader, pinned = serverKey): void {
  demand(serverKey === pinned, `the export is signed by the key ${serverKey}, not by ${pinned}`);
  demand(
    isSigned(headerSignedBytes(gameId), signature, serverKey),
    "the header's signature does not hold",
  );
}

function checkSeal(
  { entries, hash, signature }: ExportSeal,
  header: ExportHeader,
  head: Head,
): void {
  demand(
    entries === head.seq,
    `the seal is for ${entries} entries, but ${head.seq} come before it`,
  );
  demand(hash === head.hash, 'the seal is for another journal');
  const bytes = sealSignedBytes(header.gameId, entries, hash);
  demand(isSigned(bytes, signature, header.serverKey), "the seal's signature does not hold");
}

/** Checks a whole export as it streams by. It throws an `ExportFault` for the first line at fault. */
export async function verifyExport(
  chunks: Chunks,
  options: VerifyOptions = {},
): Promise<VerifiedExport> {
  let opened: { header: ExportHeader; audit: Audit } | undefined;
  let head: Head = EMPTY_JOURNAL;
  for await (const record of readExport(chunks)) {
    if (record.kind === 'header') {
      atLine(record.line, () => checkHeader(record.header, options.serverKey));
      opened = { header: record.header, audit: new Audit(record.header.gameId) };
    } else if (opened && record.kind === 'seal') {
      const { header } = opened;
      atLine(record.line, () => checkSeal(record.seal, header, head));
    } else if (opened && record.kind === 'entry') {
      const { header, audit } = opened;
      const { entry, line } = record;
      if (!follows(makeAddress(GAME.name, header.gameId), head, entry)) {
        throw new ExportFault(line, `entry ${entry.seq} does not match its hash`);
      }
      const before = audit.game;
      const event = atLine(line, () => eventOf<GameEvent>(GAME_EVOLUTION, entry));
      const frame = atLine(line, () => audit.accept(event, entry));
      options.onEntry?.({ header, entry, event, before, frame });
      head = { seq: entry.seq, hash: entry.hash };
    }
  }
  if (!opened?.audit.game) throw new ExportFault(2, 'the export has no entries');
  return { header: opened.header, head, game: opened.audit.game, playback: opened.audit.playback };
}
