export * from './messages';
export * from './scene';
export * from './scene-parts';
export * from './scene-view';
