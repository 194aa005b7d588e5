interface DirectionStyle {
  colour: string;
  symbol: string;
  /** Directions that coincide on an isotropic image differ in size, so that both show. */
  size: number;
}

/** Okabe and Ito's colours, which colour-blind readers can tell apart. The symbols differ too. */
const STYLES: Partial<Record<number, DirectionStyle>> = {
  0: { colour: '#2b8ccb', symbol: 'circle', size: 8.5 },
  45: { colour: '#e69f00', symbol: 'triangle', size: 9.5 },
  90: { colour: '#009e73', symbol: 'rect', size: 5 },
  135: { colour: '#cc79a7', symbol: 'diamond', size: 6 },
};

export const directionStyle = (angle: number): DirectionStyle =>
  STYLES[angle] ?? { colour: '#8a94a3', symbol: 'circle', size: 8.5 };
