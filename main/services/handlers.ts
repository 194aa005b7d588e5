import { VERSION } from '../installation.ts';
import { firstImages } from '../store/first-images.ts';
import { getImage, listImages } from '../store/images.ts';
import { getPreference, setPreference } from '../store/preferences.ts';
import { createProject, freeProjectName, listProjects, renameProject } from '../store/projects.ts';
import { getRegion, listRegions } from '../store/regions.ts';
import { annotateRun, getRun, listRuns } from '../store/runs.ts';
import { emptyTrash, listTrash, putInTrash, restoreFromTrash } from '../store/trash.ts';
import type { Context } from './context.ts';
import { Easel } from './easel.ts';
import type { Handlers } from './handler.ts';
import { frameForWindow, importImage } from './images.ts';
import type { Inbox } from './inbox.ts';
import { mapHandlers } from './maps.ts';
import { measure, measureRegion } from './measuring.ts';
import { addRegion, editRegion, readMask } from './regions.ts';
import { rerun } from './rerun.ts';
import { openSampleProject } from './sample-project.ts';
import { signalHandlers } from './signals.ts';
import { spaceHandlers } from './spaces.ts';
import { curvedEstimateHandlers } from './curved-estimates.ts';
import { cohortHandlers } from './cohorts.ts';
import { reportHandlers } from './reports.ts';
import { archiveHandlers } from './archives.ts';
import { studyHandlers } from './studies.ts';
import { exportRuns } from './tables.ts';

export function createHandlers(context: Context, inbox: Inbox): Handlers {
  const { db, jobs, pool } = context;
  const easel = new Easel(context);
  return {
    'app.info': () => ({ version: VERSION, dataFolder: context.folder }),

    'preferences.get': ({ key }) => getPreference(db, key),
    'preferences.set': ({ key, value }) => setPreference(db, key, value),

    'projects.list': () => listProjects(db),
    'projects.create': ({ name }) =>
      createProject(db, name ?? freeProjectName(db, 'Untitled project')),
    'projects.rename': ({ id, name }) => renameProject(db, id, name),
    'projects.sample': () => openSampleProject(context),

    'images.list': ({ projectId, limit }) =>
      limit ? firstImages(db, projectId, limit) : listImages(db, projectId),
    'images.import': ({ projectId, file }) => importImage(context, projectId, inbox.redeem(file)),
    'images.frame': ({ id, frame }) => frameForWindow(context, id, frame),

    'regions.list': ({ imageId }) => listRegions(db, imageId),
    'regions.create': (region) => addRegion(context, region),
    'regions.importMask': async ({ file, ...region }) => {
      const image = getImage(db, region.imageId);
      const shape = await readMask(context, image, region.frame, inbox.redeem(file));
      return addRegion(context, { ...region, name: file.name, shape });
    },
    'regions.update': (changes) => editRegion(context, changes),

    'measure.preview': ({ imageId, measurement }) =>
      measure(context, 'estimate', getImage(db, imageId), measurement),
    'measure.curves': ({ imageId, measurement }) =>
      measure(context, 'survey', getImage(db, imageId), measurement),
    'measure.region': ({ regionId }) => measureRegion(context, getRegion(db, regionId)),

    'simulate.preview': ({ simulation }) => pool.run('preview', simulation),
    'simulate.draw': ({ simulation }) => easel.draw(simulation),
    'simulate.keep': (input) => easel.keep(input),
    'simulate.export': (input) => easel.export(input),
    'simulate.readPicture': ({ file }) => pool.run('readPicture', inbox.redeem(file)),

    ...mapHandlers(context),
    ...signalHandlers(context, inbox),
    ...spaceHandlers(context, inbox),
    ...curvedEstimateHandlers(context, inbox),
    ...studyHandlers(context),
    ...cohortHandlers(context, inbox),
    ...reportHandlers(context),
    ...archiveHandlers(context, inbox),

    'runs.list': (query) => listRuns(db, query),
    'runs.get': ({ id }) => getRun(db, id),
    'runs.annotate': (annotation) => annotateRun(db, annotation),
    'runs.rerun': ({ id }) => rerun(context, id),
    'runs.export': ({ ids, format }) => {
      const runs = ids.map((id) => getRun(db, id));
      return { name: `hurst-runs.${format}`, bytes: exportRuns(runs, format) };
    },

    'trash.put': ({ items }) => putInTrash(db, items),
    'trash.restore': ({ items }) => restoreFromTrash(db, items),
    'trash.list': () => listTrash(db),
    'trash.empty': () => {
      emptyTrash(db);
      context.frames.clear();
    },

    'jobs.list': () => jobs.list(),
    'jobs.cancel': ({ id }) => jobs.cancel(id),
  };
}
