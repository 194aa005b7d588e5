// Opens each database that it is sent, as a starting app does, and answers with the outcome.
import { openDatabase } from '#main/store/database.ts';
import { findOrCreateProject } from '#main/store/projects.ts';
import { seal } from '#shared/errors.ts';

function start(path) {
  const db = openDatabase(path);
  const { id } = findOrCreateProject(db, 'Shared');
  db.close();
  return id;
}

process.on('message', async (path) => process.send(await seal(() => start(path))));
