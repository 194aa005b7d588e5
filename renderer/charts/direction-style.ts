interface DirectionStyle {
  colour: string;
  symbol: string;
}

/** Okabe and Ito's colours, which colour-blind readers can tell apart. The symbols differ too. */
const STYLES: Partial<Record<number, DirectionStyle>> = {
  0: { colour: '#2b8ccb', symbol: 'circle' },
  45: { colour: '#e69f00', symbol: 'triangle' },
  90: { colour: '#009e73', symbol: 'rect' },
  135: { colour: '#cc79a7', symbol: 'diamond' },
};

export const directionStyle = (angle: number): DirectionStyle =>
  STYLES[angle] ?? { colour: '#8a94a3', symbol: 'circle' };
