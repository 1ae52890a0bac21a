export const THEME = {
  table: '#12213f',
  grid: 'rgb(150 180 255 / 7%)',
  shadow: 'rgb(3 8 22 / 35%)',
  ink: '#0b1226',
  chalk: '#eef1fb',
  wall: '#34476f',
  motor: '#7186b4',
  spring: '#b4c3e0',
  rod: '#8fa1c7',
  pin: '#dfe6f5',
} as const;
