// Loading the database libraries doubles the time that a worker thread or a command takes to start.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ROOT } from '../support/paths.js';

const DATABASE_LIBRARIES = ['better-sqlite3', 'kysely', 'pg'];

/** Those that a built module imports, itself or through others of ours. */
function databaseLibrariesOf(module) {
  const [files, packages] = [new Set([join(ROOT, 'dist', module)]), new Set()];
  for (const file of files) {
    for (const [, name] of readFileSync(file, 'utf8').matchAll(/ from '([^']+)';$/gm)) {
      if (name.startsWith('.')) files.add(join(dirname(file), name));
      else packages.add(name);
    }
  }
  return DATABASE_LIBRARIES.filter((name) => packages.has(name));
}

test('what opens a store loads a database library', () => {
  assert.ok(databaseLibrariesOf('bin/commands/replay/import.js').includes('kysely'));
});

for (const module of [
  'actors/game/turns/worker.js',
  'actors/game/views/worker.js',
  'bin/commands/replay.js',
  'bin/commands/replay/show.js',
  'bin/commands/replay/verify.js',
]) {
  test(`${module} loads none`, () => assert.equal(databaseLibrariesOf(module), []));
}

test.run();
