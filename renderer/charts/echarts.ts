import {
  LineChart,
  ScatterChart,
  type LineSeriesOption,
  type ScatterSeriesOption,
} from 'echarts/charts';
import {
  GridComponent,
  LegendPlainComponent,
  TooltipComponent,
  type GridComponentOption,
  type TooltipComponentOption,
} from 'echarts/components';
import { use, type ComposeOption } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';

// Only what is named here goes into the bundle.
use([LineChart, ScatterChart, GridComponent, LegendPlainComponent, TooltipComponent, SVGRenderer]);

export type Series = LineSeriesOption | ScatterSeriesOption;
export type ChartOption = ComposeOption<Series | GridComponentOption | TooltipComponentOption>;
export { default as EChart } from 'vue-echarts';
