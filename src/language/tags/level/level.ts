import { rounded } from '../../detect.ts';
import { LEVELS } from '../../levels.ts';
import { ranksOf } from '../../lexicon/word-lists.ts';
import { isWord, type Sentence } from '../../sentences.ts';
import { isUnspaced } from '../../words.ts';
import type { Tags } from '../schema.ts';
import { englishFeatures, generalFeatures } from './features.ts';
import { SCALES } from './fitted.ts';
import { levelOnScale } from './scale.ts';

const MIN_WORDS = 20;
/** With fewer words than this, the confidence is less. */
const AMPLE_WORDS = 80;
/** Other languages borrow a scale that was fitted on English. */
const MAX_BORROWED_CONFIDENCE = 0.3;

export function levelOf(sentences: Sentence[], language: string): Pick<Tags, 'level' | 'difficulty'> {
  const words = sentences.flatMap(({ tokens }) => tokens).filter(isWord);
  const { index, chance, difficulty } =
    language === 'en'
      ? levelOnScale(englishFeatures(sentences), SCALES.english)
      : levelOnScale(generalFeatures(sentences, language), SCALES.general);
  // The scale does not apply to Korean or to scripts without spaces, whose words are too unlike English ones.
  const isComparable = language !== 'ko' && words.filter(({ key }) => isUnspaced(key)).length * 2 < words.length;
  const canTell = words.length >= MIN_WORDS && isComparable && ranksOf(language).size > 0;
  const ceiling = language === 'en' ? 1 : MAX_BORROWED_CONFIDENCE;
  const confidence = canTell ? rounded(Math.min(ceiling, chance) * Math.min(1, words.length / AMPLE_WORDS)) : 0;
  // Long compounds and many endings would put any newspaper at C2 on the borrowed scale.
  const level = LEVELS[language === 'en' ? index : Math.min(index, LEVELS.indexOf('C1'))];
  return {
    level: { value: canTell ? (level ?? null) : null, confidence },
    difficulty: { value: rounded(Math.max(0, difficulty)), confidence },
  };
}
