// A model's settings differ from space to space, and its command has one flag for each of them.
import { flagOf } from '#shared/commands/flags.ts';
import { HurstError } from '#shared/errors.ts';
import { catalogue, offerOf, type Offer, type Space } from '#shared/models/catalogue.ts';
import type { Control, Parameter, Parameters } from '#shared/parameters.ts';
import { SPACE_FACTS, spaceParameters } from '#shared/spaces/curved.ts';
import { isCurved } from '#shared/spaces/point-set.ts';
import type { Source } from '#shared/spaces/source.ts';

export const sourcesOn = (space: Space): Source['kind'][] =>
  isCurved(space) ? SPACE_FACTS[space].sources : [];

const ofMethods = ({ methods }: Offer): Parameters =>
  Object.fromEntries(
    Object.entries(methods).flatMap(([method, { parameters = {} }]) =>
      Object.entries(parameters).map(([name, one]) => [
        name,
        { ...one, help: `For the ${method} method. ${one.help}` },
      ]),
    ),
  );

/** All that can be set on the space, with a file or without. */
function parametersOn(space: Space, offer: Offer): Parameters {
  const withFiles = isCurved(space)
    ? sourcesOn(space).flatMap((kind) => Object.entries(spaceParameters(space, kind)))
    : [];
  return {
    ...offer.parameters,
    ...offer.spaceParameters,
    ...Object.fromEntries(withFiles),
    ...ofMethods(offer),
  };
}

function widest(controls: Control[]): Control {
  const [first] = controls;
  if (first.kind !== 'choice') return first;
  const all = controls.flatMap((control) => (control.kind === 'choice' ? control.choices : []));
  return { ...first, choices: [...new Map(all.map((choice) => [choice.value, choice])).values()] };
}

export class ModelFlags {
  private readonly spaces: Space[];
  private readonly offers: Offer[];
  private readonly settings: Parameters[];

  constructor(model: string) {
    this.spaces = catalogue[model].spaces;
    this.offers = this.spaces.map((space) => offerOf({ model, space }));
    this.settings = this.spaces.map((space, i) => parametersOn(space, this.offers[i]));
  }

  /** Each with a help that says where it applies. */
  get parameters(): Parameters {
    const names = new Set(this.settings.flatMap((parameters) => Object.keys(parameters)));
    return Object.fromEntries([...names].map((name) => [name, this.merged(name)]));
  }

  names(kind: 'methods' | 'presets'): string[] {
    return [...new Set(this.offers.flatMap((offer) => Object.keys(offer[kind])))];
  }

  /** Such as ": series only on sphere, circle". */
  limits(kind: 'methods' | 'presets'): string {
    const groups = Map.groupBy(this.names(kind), (name) => this.offering(kind, name).join(', '));
    groups.delete(this.spaces.join(', '));
    return [...groups].map(([spaces, names]) => `; ${names.join(', ')} on ${spaces}`).join('');
  }

  /** Refuses a flag that the chosen space does not take, and says which spaces do. */
  check(
    space: Space,
    offer: Offer,
    given: string[],
    chosen: { preset?: string; method?: string },
  ): void {
    const refuse = (flag: string, spaces: Space[]): never => {
      const message = spaces.includes(space)
        ? `${flag} does not apply to a space that is read from a file.`
        : `${flag} does not apply to the space "${space}". It needs --space ${spaces.join(' or ')}.`;
      throw new HurstError('invalid-parameter', message);
    };
    const taken = { ...offer.parameters, ...offer.spaceParameters, ...ofMethods(offer) };
    const stray = given.find((name) => !(name in taken));
    if (stray)
      refuse(
        flagOf(stray),
        this.spaces.filter((_, i) => stray in this.settings[i]),
      );
    for (const kind of ['preset', 'method'] as const) {
      const name = chosen[kind];
      if (name && !(name in offer[`${kind}s`]))
        refuse(`--${kind} ${name}`, this.offering(`${kind}s`, name));
    }
  }

  private offering(kind: 'methods' | 'presets', name: string): Space[] {
    return this.spaces.filter((_, i) => name in this.offers[i][kind]);
  }

  private merged(name: string): Parameter {
    const uses = this.spaces.flatMap((space, i) =>
      name in this.settings[i] ? [{ space, ...this.settings[i][name] }] : [],
    );
    const agree = new Set(uses.map(({ initial }) => String(initial))).size === 1;
    const helps = Map.groupBy(uses, ({ help, initial }) =>
      agree || initial === null ? help : `${help} (default: ${String(initial)})`,
    );
    const lines = [...helps].map(([help, group]) =>
      group.length === this.spaces.length
        ? help
        : `[${group.map(({ space }) => space).join(', ')}] ${help}`,
    );
    return {
      ...uses[0],
      help: lines.join('\n'),
      control: widest(uses.map(({ control }) => control)),
      initial: agree ? uses[0].initial : null,
      replaces: uses.find(({ replaces }) => replaces)?.replaces,
    };
  }
}
