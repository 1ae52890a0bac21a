/** Gravity along y, in m/s². */
export const WORLDS = [
  { value: 0, label: 'None' },
  { value: -1.6, label: 'Moon' },
  { value: -3.7, label: 'Mars' },
  { value: -9.8, label: 'Earth' },
  { value: -24.8, label: 'Jupiter' },
];
