import { testAdapterContract } from '../support/adapter-contract.ts';
import { startMatrixRig } from '../support/matrix/rig.ts';

testAdapterContract(startMatrixRig);
