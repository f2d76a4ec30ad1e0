/** The worker that builds solids. */
import { expose } from 'comlink';
import { Service } from './service.js';

// Progress goes the way of the replies, so that the two stay in order.
expose(new Service((progress) => postMessage({ progress })));
