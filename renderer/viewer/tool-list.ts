import { Circle, Contrast, Hand, MousePointer2, Pentagon, Square } from '@lucide/vue';
import type { Component } from 'vue';
import type { Tool } from './tools-store.ts';

interface ToolEntry {
  label: string;
  key: string;
  icon: Component;
  hint: string;
}

export const TOOLS: Record<Tool, ToolEntry> = {
  select: {
    label: 'Select and move',
    key: 'V',
    icon: MousePointer2,
    hint: 'Drag a region or its handles. Arrow keys move it.',
  },
  pan: { label: 'Pan', key: 'H', icon: Hand, hint: 'Drag, or use the arrow keys. Scroll to zoom.' },
  levels: {
    label: 'Window and level',
    key: 'W',
    icon: Contrast,
    hint: 'Drag across for the window, down for the level.',
  },
  rectangle: {
    label: 'Rectangle',
    key: 'R',
    icon: Square,
    hint: 'Drag to draw a rectangle, or press Enter.',
  },
  ellipse: {
    label: 'Ellipse',
    key: 'E',
    icon: Circle,
    hint: 'Drag to draw an ellipse, or press Enter.',
  },
  polygon: {
    label: 'Polygon',
    key: 'P',
    icon: Pentagon,
    hint: 'Click each corner, then press Enter.',
  },
};

export const TOOL_NAMES = Object.keys(TOOLS) as Tool[];
