import { serve } from '../../content/sandbox/serve.ts';
import { findFaults } from './engines.ts';

serve({ findFaults: async () => findFaults });
