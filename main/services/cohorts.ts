import { compareGroups } from '#shared/cohort/compare.ts';
import { checkProtocol } from '#shared/cohort/scales.ts';
import type { cohortCalls } from '#shared/contract/cohorts.ts';
import { gatherEntries } from '../cohort/gather.ts';
import { deleteProtocol, listProtocols, saveProtocol } from '../store/protocols.ts';
import { adjustRow, shapeOfRow, updateRows } from './cohort-editing.ts';
import { exportCohort } from './cohort-export.ts';
import { asImport, importAll } from './cohort-importing.ts';
import { measureCohort } from './cohort-measuring.ts';
import { casesOf, firstRowsOf, getCohort } from './cohort-reading.ts';
import { removeRows } from './cohort-removing.ts';
import { Uploads } from './cohort-uploads.ts';
import type { Context } from './context.ts';
import type { Handlers } from './handler.ts';
import type { Inbox } from './inbox.ts';

export function cohortHandlers(context: Context, inbox: Inbox): Handlers<keyof typeof cohortCalls> {
  const { db } = context;
  const uploads = new Uploads(context, inbox);
  uploads.sweep();
  return {
    'cohort.hold': ({ file }) => uploads.hold(file),
    'cohort.import': ({ projectId, files }) =>
      uploads.use(files, (inputs) =>
        asImport(context, projectId, async (watch) => {
          const { entries, notes } = await gatherEntries(context, inputs);
          return { ...(await importAll(context, projectId, entries, watch)), notes };
        }),
      ),
    'cohort.get': ({ projectId }) => getCohort(context, projectId),
    'cohort.firstRows': ({ projectId, ...part }) => firstRowsOf(context, projectId, part),
    'cohort.measure': ({ projectId, protocol }) => measureCohort(context, projectId, protocol),
    'cohort.shape': ({ rowId, protocol }) => shapeOfRow(context, rowId, protocol),
    'cohort.adjust': ({ rowId, shape }) => adjustRow(context, rowId, shape),
    'cohort.update': (changes) => updateRows(db, changes),
    'cohort.remove': ({ rowIds }) => removeRows(db, rowIds),
    'cohort.compare': ({ projectId, ...choice }) =>
      compareGroups(casesOf(context, projectId), choice),
    'cohort.export': ({ projectId }) => exportCohort(context, projectId),

    'protocols.list': () => listProtocols(db),
    'protocols.save': ({ name, protocol }) => saveProtocol(db, name, checkProtocol(protocol)),
    'protocols.delete': ({ id }) => deleteProtocol(db, id),
  };
}
