/** npm runs this before it packs the checkout, as it does to install from a git URL. */
import { ensureBuilt } from './bundles.js';

ensureBuilt();
