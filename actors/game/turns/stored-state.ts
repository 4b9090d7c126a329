import { gunzipSync, gzipSync } from 'node:zlib';
import { decodeGalaxy } from '../../../engine/codec/decode.js';
import type { Galaxy } from '../../../engine/galaxy/state.js';
import { standingsOf } from '../../../engine/report/standings.js';
import type { TurnRecord } from '../calls.js';
import type { GalaxyStep } from './advance.js';

export function recordOf({ galaxy, encoded }: Pick<GalaxyStep, 'galaxy' | 'encoded'>): TurnRecord {
  return {
    state: packState(encoded).toString('base64'),
    standings: JSON.stringify(standingsOf(galaxy)),
  };
}

export function packState(encoded: Uint8Array): Buffer {
  return gzipSync(encoded, { level: 3 });
}

export function unpackState(stored: Uint8Array): Galaxy {
  return decodeGalaxy(gunzipSync(stored));
}
