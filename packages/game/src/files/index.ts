export * from './limits';
export * from './scene-file';
export * from './trace';
