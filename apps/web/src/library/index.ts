export { LibraryScenes } from './library-scenes';
