import type { Chart, ChartColours, Option } from '#shared/charts/chart-frame.ts';
import { html, Markup } from './markup.ts';

export const PAPER: ChartColours = {
  text: '#1a2029',
  muted: '#505a67',
  line: '#d5dae1',
  panel: '#ffffff',
  font: 'Arial, Helvetica, sans-serif',
  dark: false,
};

const SIZE = { width: 350, height: 250 };

export type DrawChart = (chart: Chart) => Markup;

/** ECharts draws with no page, and escapes the text that it writes. */
export async function loadCharts(): Promise<DrawChart> {
  const { init, use } = await import('echarts/core');
  use((await import('echarts/renderers')).SVGRenderer);
  // Each of these installs itself, and has no types. `echarts/charts` would bundle every chart.
  await import('echarts/lib/chart/line' as string);
  await import('echarts/lib/chart/scatter' as string);
  await import('echarts/lib/component/gridSimple' as string);
  await import('echarts/lib/component/legendPlain' as string);

  return ({ title, description, option }) => {
    const chart = init(null, null, { renderer: 'svg', ssr: true, ...SIZE });
    try {
      // A silent series leaves out the styles and attributes that serve a pointer.
      const series = (option.series as object[]).map((one) => ({ ...one, silent: true }));
      const still: Option = { ...option, series };
      delete still.tooltip;
      chart.setOption(still);
      const svg = new Markup(chart.renderToSVGString());
      return html`<figure class="chart">
        <h3>${title}</h3>
        <div role="img" aria-label="${title}">${svg}</div>
        <figcaption>${description}</figcaption>
      </figure>`;
    } finally {
      chart.dispose();
    }
  };
}
