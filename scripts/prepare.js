// npm runs this to build a clone, before it packs or installs it.
import { installBuildTools } from './build-tools.js';

installBuildTools();
await import('./build.js');
