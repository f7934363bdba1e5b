import { deleteUnusedPieces } from '../../../store/dictionaries.ts';
import type { Feature } from '../../core/feature.ts';
import { dictionaryAdded, dictionaryFailed, getDictionary, importJob, resumeImports } from './getting.ts';
import { dictionaryWanted, offerMissingDictionaries } from './offer.ts';

export const dictionariesFeature: Feature = {
  commands: [getDictionary, dictionaryWanted, dictionaryAdded, dictionaryFailed],
  jobs: [importJob],
  enqueueDue: resumeImports,
  async tidy(jobContext) {
    await deleteUnusedPieces(jobContext.store.db);
    await jobContext.services.dictionaries.tidy();
    await offerMissingDictionaries(jobContext);
  },
};
