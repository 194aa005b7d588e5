import {
  Circle,
  Disc,
  Globe,
  Map,
  Network,
  Orbit,
  ScatterChart,
  Cone,
  Waypoints,
} from '@lucide/vue';
import type { Component } from 'vue';
import type { Geometry } from '#shared/contract/fields.ts';
import { globe, hammer, hyperboloid, poincare, ring } from '#shared/layout/projections.ts';
import type { Size } from '#shared/raster/frame.ts';
import { significant } from '#shared/text/numbers.ts';
import { graphScene } from './graph-scene.ts';
import {
  discGraticule,
  hyperbolicGraticule,
  ringGraticule,
  sphereGraticule,
} from './graticules.ts';
import type { Surface } from './names.ts';
import type { Camera, Scene } from './scene.ts';
import { reachOf, surfaceScene } from './surface-scene.ts';
import { radialScene, rowScene } from './tree-scenes.ts';

/** One way to draw a space. */
export interface Picture {
  name: string;
  icon: Component;
  /** Dragging turns it, and does not pan. */
  turns?: boolean;
  /** It suits a thumbnail better than the first does. */
  compact?: boolean;
  /** What the picture must not be mistaken for. */
  caption?: string;
  scene(camera: Camera, screen: Size): Scene;
}

function surfacePictures(geometry: Surface): Picture[] {
  if (geometry.space === 'circle') {
    return [
      {
        name: 'Ring',
        icon: Circle,
        scene: (...view) => surfaceScene(geometry, ring, ringGraticule, ...view),
      },
    ];
  }
  if (geometry.space === 'sphere') {
    return [
      {
        name: 'Globe',
        icon: Globe,
        turns: true,
        scene: (...view) => surfaceScene(geometry, globe(view[0]), sphereGraticule, ...view),
      },
      {
        name: 'Map',
        icon: Map,
        caption: 'Hammer’s equal-area projection',
        scene: (...view) => surfaceScene(geometry, hammer, sphereGraticule, ...view),
      },
    ];
  }
  const reach = reachOf(geometry);
  return [
    {
      name: 'Poincaré disc',
      icon: Disc,
      scene: (...view) => surfaceScene(geometry, poincare(reach), discGraticule, ...view),
    },
    {
      name: 'Hyperboloid',
      icon: Cone,
      turns: true,
      scene: (...view) =>
        surfaceScene(geometry, hyperboloid(reach, view[0]), hyperbolicGraticule, ...view),
    },
  ];
}

/** The first is the default. */
export function picturesOf(geometry: Geometry): Picture[] {
  if ('space' in geometry) return surfacePictures(geometry);
  if (geometry.kind === 'tree') {
    return [
      { name: 'Tree', icon: Network, scene: (...view) => rowScene(geometry, ...view) },
      {
        name: 'Radial',
        icon: Orbit,
        compact: true,
        scene: (...view) => radialScene(geometry, ...view),
      },
    ];
  }
  const error = significant(Math.max(100 * geometry.stress, 1), 2);
  return [
    {
      ...(geometry.kind === 'graph'
        ? { name: 'Graph', icon: Waypoints }
        : { name: 'Embedding', icon: ScatterChart }),
      caption: `A 2D embedding: distances on screen are out by about ${error}%`,
      scene: (...view) => graphScene(geometry, ...view),
    },
  ];
}
