import { usePreferredDark } from '@vueuse/core';
import { darkTheme, type GlobalThemeOverrides } from 'naive-ui';
import { computed, nextTick, ref } from 'vue';

const LIGHT = {
  page: '#f4f6f8',
  panel: '#ffffff',
  raised: '#ffffff',
  hover: '#ebeef2',
  line: '#dfe3e9',
  text: '#1a2029',
  muted: '#5a6573',
  accent: '#0b7285',
  accentHover: '#095f6f',
  tint: '#e1f1f4',
  warning: '#8a5a00',
  warningTint: '#fdf5e1',
  danger: '#b3261e',
  dangerTint: '#fdeceb',
};

export type Palette = typeof LIGHT;

const DARK: Palette = {
  page: '#12151a',
  panel: '#181c22',
  raised: '#222831',
  hover: '#242a33',
  line: '#333b47',
  text: '#e4e8ee',
  muted: '#9aa5b3',
  accent: '#56c2d6',
  accentHover: '#7bd3e3',
  tint: '#17333b',
  warning: '#edc05f',
  warningTint: '#2c2616',
  danger: '#f5958e',
  dangerTint: '#341d1d',
};

export const FONT = "'Inter Variable', system-ui, sans-serif";

const preferredDark = usePreferredDark();
const onPaper = ref(false);
export const dark = computed(() => preferredDark.value && !onPaper.value);

/** Reads the page as it looks in the light theme. No frame is painted meanwhile, so nothing flashes. */
export async function inLightTheme<T>(read: () => T): Promise<T> {
  onPaper.value = true;
  try {
    await nextTick();
    return read();
  } finally {
    onPaper.value = false;
  }
}

/** The one source of colours for the style sheets, the component library and the charts. */
export const palette = computed(() => (dark.value ? DARK : LIGHT));

export const libraryTheme = computed(() => (dark.value ? darkTheme : null));

export const libraryOverrides = computed((): GlobalThemeOverrides => {
  const { accent, accentHover, text, muted, line, panel, raised, danger } = palette.value;
  return {
    common: {
      fontFamily: FONT,
      fontSize: '13px',
      fontSizeSmall: '13px',
      fontSizeMedium: '13px',
      borderRadius: '6px',
      primaryColor: accent,
      primaryColorHover: accentHover,
      primaryColorPressed: accent,
      primaryColorSuppl: accent,
      errorColor: danger,
      textColor1: text,
      textColor2: text,
      placeholderColor: muted,
      borderColor: line,
      modalColor: panel,
      popoverColor: raised,
      inputColor: raised,
    },
    Input: { border: `1px solid ${line}` },
  };
});

/** Offers each colour to the style sheets: `warningTint` becomes `--warning-tint`. */
export function publishPalette(): void {
  for (const [name, colour] of Object.entries(palette.value)) {
    const property = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    document.documentElement.style.setProperty(`--${property}`, colour);
  }
}
