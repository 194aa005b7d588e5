import type { Protocol } from '#shared/cohort/protocol.ts';
import { flag, NoFlags, settingFlags, shapeFlags } from '#shared/commands/flags.ts';
import { shellLine } from '#shared/commands/shell.ts';
import { estimators } from '#shared/estimation/registry.ts';
import type { Contents } from './contents.ts';
import { commandBox, html, section, type Part } from './markup.ts';

function reportLine({ project, choice, shell }: Contents): string {
  const { quantity, pair } = choice;
  const words = (name: string, groups: string[]): string[] => [
    ...['hurst', 'report', ...flag('project', name), ...flag('quantity', quantity)],
    ...groups.flatMap((group) => flag('group', group)),
    ...flag('out', 'report.html'),
  ];
  const plain = words('NAME', pair ? ['FIRST', 'SECOND'] : []).join(' ');
  return shellLine(words(project.name, pair ?? []), shell) ?? plain;
}

function regionFlags({ region }: Protocol, hasGivenRegions: boolean): string[] {
  if (region.kind === 'tissue') return ['--tissue'];
  if (region.kind === 'template' && region.placing === 'pixels') return shapeFlags(region.shape);
  // With no flag, an image is measured in the regions that come with it, or else whole.
  if (region.kind === (hasGivenRegions ? 'given' : 'whole')) return [];
  throw new NoFlags('no flag gives its regions');
}

/** Null if there is no protocol, or flags cannot express it. */
function protocolLine({ protocol, hasGivenRegions, shell }: Contents): string | null {
  if (!protocol) return null;
  const { frame, method, scalesMm } = protocol;
  const { volume, ...own } = protocol.settings;
  const settings = scalesMm ? { ...own, lags: null, band: null } : own;
  try {
    const words = [
      ...['hurst', 'estimate', 'FOLDER', ...regionFlags(protocol, hasGivenRegions)],
      ...[...flag('frame', frame > 0 ? frame : null), ...(volume ? ['--volume'] : [])],
      ...[...flag('method', method), ...flag('scalesMm', scalesMm?.join())],
      ...[...settingFlags(settings, estimators[method]?.parameters ?? {}), '--csv'],
    ];
    return shellLine(words, shell);
  } catch (error) {
    if (error instanceof NoFlags) return null;
    throw error;
  }
}

export function repeatingSection(contents: Contents): Part {
  const measuring = protocolLine(contents);
  return section(
    'Repeating this',
    html`<p>This command writes the report again from the project’s stored results.</p>`,
    commandBox([reportLine(contents)]),
    measuring !== null && [
      html`<p>
        This one applies the protocol to the images in FOLDER, or to those of
        <code>--manifest FILE</code> in its place. It does not know of rows that were adjusted or
        excluded.
      </p>`,
      commandBox([measuring]),
    ],
    html`<p>
      For a number in the Run column, <code>hurst runs rerun RUN</code> computes the result again
      and says whether it is the same, and <code>hurst runs show RUN</code> gives its whole record.
      On another machine, first import the project’s archive.
    </p>`,
  );
}
