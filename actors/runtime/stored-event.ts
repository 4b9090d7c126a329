import type { Entry } from '../../persistence/journal/entry.js';
import type { ActorEvent, Evolution } from './kind.js';

/** The event that an entry holds, in the shape that this release gives it. */
export function eventOf<Event extends ActorEvent>(
  kind: Omit<Evolution<unknown, Event>, 'evolve'>,
  entry: Entry,
): Event {
  const event = { type: entry.type, ...JSON.parse(entry.data) };
  if (entry.version === kind.eventVersion) return event;
  if (entry.version < kind.eventVersion && kind.upgrade) return kind.upgrade(event, entry.version);
  throw new Error(
    `entry ${entry.seq} has version ${entry.version}, which this release cannot read`,
  );
}
