import { markRaw } from 'vue';
import { simulationSchema, type Simulation } from '#shared/contract/records.ts';
import { seal } from '#shared/errors.ts';
import { settingsSchema, type Settings } from '#shared/parameters.ts';
import { sourceSchema, type Source } from '#shared/spaces/source.ts';
import { call } from '../host/connection.ts';
import { edited } from './form/choices.ts';

const isPicture = (value: Settings[string]): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const those = (settings: Settings, pictures: boolean): Settings =>
  Object.fromEntries(Object.entries(settings).filter(([, one]) => isPicture(one) === pictures));

/** Keeps the form between sessions. Pictures and files are large, so are written only as they change. */
export class FormMemory {
  private pictures: Settings = {};
  private source: Source | undefined;
  private writing: Promise<unknown> = Promise.resolve();

  /** Null if there is none, or if this version does not know its model or method. */
  async recall(): Promise<Simulation | null> {
    const [form, pictures, source] = await Promise.all(
      ['simulation', 'simulation-pictures', 'simulation-source'].map((key) =>
        call('preferences.get', { key }),
      ),
    );
    this.pictures = settingsSchema.safeParse(pictures).data ?? {};
    this.source = sourceSchema.safeParse(source).data;
    const outcome = await seal(() => {
      const saved = simulationSchema.parse(form);
      return edited(saved, {
        settings: { ...saved.settings, ...this.pictures },
        source: this.source && markRaw(this.source),
      });
    });
    return outcome.ok ? outcome.value : null;
  }

  remember(simulation: Simulation): Promise<unknown> {
    const write = (): Promise<void> => this.write(simulation);
    return (this.writing = this.writing.then(write, write));
  }

  private async write({ source, ...simulation }: Simulation): Promise<void> {
    if (source !== this.source) {
      await call('preferences.set', { key: 'simulation-source', value: source ?? null });
      this.source = source;
    }
    const pictures = those(simulation.settings, true);
    const names = Object.keys({ ...pictures, ...this.pictures });
    if (names.some((name) => pictures[name] !== this.pictures[name])) {
      await call('preferences.set', { key: 'simulation-pictures', value: pictures });
      this.pictures = pictures;
    }
    const value = { ...simulation, settings: those(simulation.settings, false) };
    await call('preferences.set', { key: 'simulation', value });
  }
}
