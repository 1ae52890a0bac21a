import { main } from '../project.js';
import { installTestTools } from '../test-tools.js';

await main(installTestTools);
