import { InvalidArgumentError, type Command } from 'commander';
import { nameSchema } from '#shared/contract/records.ts';
import { HurstError } from '#shared/errors.ts';
import { parseNumbers } from '#shared/parameters.ts';
import type { Box } from '#shared/regions/shape.ts';
import { planName } from '#shared/study/facts.ts';
import type { Plan } from '#shared/study/plan.ts';
import { studyPresets } from '#shared/study/presets.ts';
import { FIRST_SPOT, type Spot } from '#shared/study/spots/disc-and-ring.ts';
import { designStudy } from '#shared/study/study.ts';
import { Tally } from '#shared/study/tally.ts';
import { checkWritable } from '../../imaging/write-field.ts';
import type { Context } from '../../services/context.ts';
import type { Sitting } from '../../services/study-running.ts';
import { findOrCreateProject } from '../../store/projects.ts';
import { createStudy } from '../../store/studies.ts';
import { readSpace } from '../../spaces/read-space.ts';
import { checkCall, inputFile, projectOption, wholeNumber } from '../arguments.ts';
import { withContext } from '../batch.ts';
import { shapeOptions } from '../shape-options.ts';
import { readBackground, withPictures, writePictures } from '../study-files.ts';
import { addPlanOptions, readPlan, type PlanOptions } from '../study-plan.ts';
import {
  addOutputOptions,
  runAndShow,
  threadsOption,
  type OutputOptions,
} from '../study-output.ts';
import { addStoredStudies } from './stored-studies.ts';

interface Options extends PlanOptions, OutputOptions {
  project?: string;
  from?: string;
  name?: string;
  image?: string;
  frame?: number;
  roi?: Box;
  spot?: Spot;
  pictures?: string;
}

const EXAMPLES = `
Examples ("hurst study run --help" has every option):
  hurst study fbm --size 128 --sweep hurst=0.1:0.9:0.2 --noise 1 --estimator variations --estimator whittle:noise=white
  hurst study --preset ${Object.keys(studyPresets).join('|')}`;

function parseSpot(text: string): Spot {
  const [radius, contrast, ...rest] = parseNumbers(text) ?? [];
  if (radius > 0 && Number.isFinite(radius + contrast) && rest.length === 0)
    return { radius, contrast };
  throw new InvalidArgumentError('Give a radius above 0 and a contrast, such as 10,1.');
}

function parseName(text: string): string {
  const name = nameSchema.safeParse(text);
  if (name.success) return name.data;
  throw new InvalidArgumentError('Give a name of 1 to 255 characters.');
}

/** Refuses flags that would have no effect. */
function checkExtras({ kind }: Plan, options: Options): void {
  const { image, pictures } = options;
  const needs: [keyof Options, boolean, string][] = [
    ['image', kind === 'spots', '--preset spots'],
    ['roi', image !== undefined, '--image'],
    ['frame', image !== undefined, '--image'],
    ['spot', kind === 'spots' && pictures !== undefined, '--preset spots and --pictures'],
    ['pictures', kind !== 'accuracy', '--preset spots or gaussian-limit'],
  ];
  const unmet = needs.find(([flag, met]) => options[flag] !== undefined && !met);
  if (unmet) throw new HurstError('invalid-call', `--${unmet[0]} needs ${unmet[2]}.`);
  if (pictures !== undefined) checkWritable(pictures);
}

async function begin(context: Context, given: Plan, options: Options): Promise<Sitting> {
  const { project, preset = '', image: path, frame = 0, roi, pictures } = options;
  const projectId =
    project === undefined ? undefined : () => findOrCreateProject(context.db, project).id;
  const checked = designStudy(await withPictures(context, given));
  const box = roi ? { x: roi.x, y: roi.y, width: roi.width, height: roi.height } : null;
  const { plan, image } =
    checked.plan.kind === 'spots' && path !== undefined
      ? await readBackground(context, checked.plan, { path, frame, box }, projectId)
      : { plan: checked.plan, image: undefined };
  const design = image ? designStudy(plan) : checked;
  const spot = plan.kind === 'spots' ? (options.spot ?? FIRST_SPOT) : undefined;
  if (pictures !== undefined) await writePictures(context, { plan, image }, pictures, spot);
  const own = plan.kind === 'accuracy' && preset === '';
  const name = options.name ?? (own ? planName(plan) : studyPresets[preset].title);
  const id = projectId && createStudy(context.db, projectId(), name, design);
  return { id, name, image, tally: new Tally(design) };
}

export function addStudy(program: Command): void {
  const study = program.command('study').description('measure estimators on many simulated fields');
  study.addHelpText('after', EXAMPLES);
  const run = study
    .command('run', { isDefault: true })
    .description('run a study of a model, or a preset; the word "run" may be left out')
    .argument('[MODEL]', 'a model of hurst simulate');
  addPlanOptions(run);
  addOutputOptions(run)
    .addOption(threadsOption())
    .addOption(projectOption('keep the study in this project, so that it can be resumed'))
    .option('--name <NAME>', 'what to call it', parseName)
    .option('--image <FILE>', 'for the spots preset: one more background')
    .addOption(shapeOptions()[0])
    .option('--frame <K>', 'the image’s frame, counted from 0', wholeNumber)
    .option('--pictures <F>', 'write the preset’s fields as F-1, F-2 and so on')
    .option('--spot <RADIUS,CONTRAST>', 'the spot in those pictures (default: 10,1)', parseSpot)
    .action(async (model: string | undefined, options: Options) => {
      const { from, space } = options;
      const file = from === undefined ? null : await readSpace(inputFile(from), { space });
      const place = file && { space: file.space, source: file.source };
      const plan = checkCall(run, () => readPlan(model, { ...options, ...place }));
      checkCall(run, () => checkExtras(plan, options));
      return withContext(async (context) =>
        runAndShow(context, await begin(context, plan, options), options),
      );
    });
  addStoredStudies(study);
}
