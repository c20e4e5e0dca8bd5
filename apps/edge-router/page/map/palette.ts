/** A pair of colours is for low zoom and for high zoom. */
const LIGHT = {
  ground: '#f1efea',
  path: '#c3bdb0',
  street: ['#bdb8ac', '#ffffff'],
  mainRoad: ['#d9a94e', '#fde9b4'],
  motorway: ['#e08a3c', '#f7bd7b'],
  casing: '#d3cec2',
  ferry: '#8fb4d6',
  label: '#5d5a52',
  route: '#2b4bdb',
  routeEdge: '#ffffff',
  otherRoute: '#93a2dc',
  step: '#f0461e',
  near: '#079c86',
  far: '#7a5cf0',
};

const DARK: Palette = {
  ground: '#0b1020',
  path: '#2b3556',
  street: ['#3d4a75', '#2f3a5e'],
  mainRoad: ['#6879a8', '#4b5a83'],
  motorway: ['#93a1cb', '#6f7ea8'],
  casing: '#0b1020',
  ferry: '#2f5580',
  label: '#a5b1d3',
  route: '#ffd166',
  routeEdge: '#0b1020',
  otherRoute: '#b99a58',
  step: '#ff6b57',
  near: '#2ee6c5',
  far: '#7c6cff',
};

export type Palette = typeof LIGHT;

export const darkScheme: MediaQueryList = matchMedia('(prefers-color-scheme: dark)');

export function currentPalette(): Palette {
  return darkScheme.matches ? DARK : LIGHT;
}
