// Upgrades a database, with the further step that it is given, and says how far it is.
import { writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { openDatabase } from '#main/store/database.ts';
import { MIGRATIONS } from '#main/store/migrations/index.ts';

const say = (word) => writeSync(1, `${word} ${performance.now()}\n`);

const { prototype } = createRequire(import.meta.url)('better-sqlite3');
for (const [method, start, word] of [
  ['prepare', 'VACUUM', 'backup'],
  ['pragma', 'foreign_keys = OFF', 'upgrade'],
]) {
  const original = prototype[method];
  prototype[method] = function (sql, ...rest) {
    if (sql.startsWith(start)) say(word);
    return original.call(this, sql, ...rest);
  };
}
openDatabase(process.argv[2], [...MIGRATIONS, process.argv[3]]).close();
say('done');
