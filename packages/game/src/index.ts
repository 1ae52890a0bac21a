export * from './game-ids';
