import { main } from '../project.js';
import { build } from '../steps.js';

await main(() => build());
