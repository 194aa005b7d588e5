import type { Study, studyCalls } from '#shared/contract/studies.ts';
import { seal } from '#shared/errors.ts';
import type { Design, Plan } from '#shared/study/plan.ts';
import { fieldCount } from '#shared/study/study.ts';
import type { Tally } from '#shared/study/tally.ts';
import { findOrCreateProject } from '../store/projects.ts';
import { createStudy, dropDeletedStudies, getDesign, getStudy } from '../store/studies.ts';
import { listStudies, loadTally, renameStudy, setStudyDeleted } from '../store/studies.ts';
import type { StoredStudy } from '../store/studies.ts';
import type { Context } from './context.ts';
import type { Handlers } from './handler.ts';
import { exportStudy } from './study-export.ts';
import { imageOf, reopenStudy, runStudy } from './study-running.ts';

interface Running {
  tally: Tally;
  controller: AbortController;
  ended: Promise<void>;
}

export function studyHandlers(context: Context): Handlers<keyof typeof studyCalls> {
  const { db, pool } = context;
  const running = new Map<number, Running>();
  const failures = new Map<number, string>();

  const withState = (study: StoredStudy): Study => ({
    ...study,
    running: running.has(study.id),
    failure: failures.get(study.id) ?? null,
  });
  const studyOf = (id: number): Study => withState(getStudy(db, id));
  const tallyOf = async (id: number): Promise<Tally> => running.get(id)?.tally ?? loadTally(db, id);

  async function check(plan: Plan): Promise<Design> {
    const design = await pool.run('designStudy', plan);
    await imageOf(context, plan);
    return design;
  }

  async function stop(id: number): Promise<void> {
    // Another call may start it again while this one waits.
    for (let run; (run = running.get(id)); await run.ended) run.controller.abort();
  }

  /** Returns once the study is under way. It goes on with no call waiting for it. */
  async function resume(id: number, repeats?: number): Promise<Study> {
    let sitting = await reopenStudy(context, id, repeats);
    while (running.has(id)) {
      await stop(id);
      sitting = await reopenStudy(context, id);
    }
    const controller = new AbortController();
    const run = (): Promise<void> => runStudy(context, { ...sitting, signal: controller.signal });
    const ended = seal(() => context.perform(run)).then((outcome) => {
      running.delete(id);
      if (!outcome.ok && outcome.error.code !== 'cancelled')
        failures.set(id, outcome.error.message);
    });
    failures.delete(id);
    running.set(id, { tally: sitting.tally, controller, ended });
    return studyOf(id);
  }

  return {
    'studies.check': async ({ plan }) => {
      const design = await check(plan);
      return { cells: design.cells.length, fields: fieldCount(design) };
    },
    'studies.pictures': async ({ plan }) =>
      pool.run('studyPictures', { plan, image: await imageOf(context, plan) }),
    'studies.start': async ({ projectId, name, plan }) => {
      const design = await check(plan);
      const home = projectId ?? findOrCreateProject(db, 'Studies').id;
      return resume(createStudy(db, home, name, design));
    },
    'studies.resume': ({ id, repeats }) => resume(id, repeats),
    'studies.stop': ({ id }) => stop(id).then(() => studyOf(id)),
    'studies.list': ({ deleted }) => listStudies(db, deleted).map(withState),
    'studies.plan': ({ id }) => getDesign(db, id).plan,
    'studies.report': async ({ id }) => {
      const study = studyOf(id);
      const tally = await tallyOf(id);
      return { study: { ...study, done: tally.done }, report: tally.report() };
    },
    'studies.export': async ({ id, format }) => {
      const bytes = exportStudy({ ...getStudy(db, id), tally: await tallyOf(id) }, format);
      return { name: `hurst-study-${id}.${format}`, bytes };
    },
    'studies.rename': ({ id, name }) => renameStudy(db, id, name),
    'studies.delete': ({ id }) => stop(id).then(() => setStudyDeleted(db, id, true)),
    'studies.restore': ({ id }) => setStudyDeleted(db, id, false),
    'studies.empty': () => dropDeletedStudies(db),
  };
}
