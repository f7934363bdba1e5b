import { deleteUnusedPieces } from '../../../store/dictionaries.ts';
import { run } from '../../core/action.ts';
import type { Feature } from '../../core/feature.ts';
import { dictionaryAdded, dictionaryFailed, getDictionary, importJob, resumeImports } from './getting.ts';
import { dictionaryWanted, offerBesideModel, offerMissingDictionaries } from './offer.ts';

export const dictionariesFeature: Feature = {
  commands: [getDictionary, dictionaryWanted, offerBesideModel, dictionaryAdded, dictionaryFailed],
  jobs: [importJob],
  beforeCommand(turn, { name }, action) {
    const isLookUp = ['word', 'translate'].includes(name) && 'args' in action && action.args !== '';
    if (isLookUp && !turn.guided) turn.follow(run(offerBesideModel.name));
    return false;
  },
  enqueueDue: resumeImports,
  async tidy(jobContext) {
    await deleteUnusedPieces(jobContext.store.db);
    await jobContext.services.dictionaries.tidy();
    await offerMissingDictionaries(jobContext);
  },
};
