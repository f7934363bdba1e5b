import { perLanguage } from '../codes.ts';
import { rounded } from '../detect.ts';
import { list } from '../inflection/grammar.ts';
import { grammarOf } from '../inflection/grammars.ts';
import { type Sentence, sentencesOf } from '../sentences.ts';
import { type Tags, TOPICS, type TopicName } from './schema.ts';
import { TOPIC_WORDS } from './topic-words.ts';

const TITLE_WEIGHT = 3;
/** A word scores the square root of its count, so this takes two different words, or one four times. */
const MIN_SCORE = 2;

const topicByWord = perLanguage((language) => {
  const clues = new Map<string, TopicName>();
  for (const topic of TOPICS) {
    const words = topic === 'other' ? [] : list(TOPIC_WORDS[language]?.[topic] ?? '');
    for (const word of words) {
      for (const form of [word, ...grammarOf(language).formsOf(word, 'noun')]) clues.set(form, topic);
    }
  }
  return clues;
});

export function topicOf(sentences: Sentence[], language: string, title = ''): Tags['topic'] {
  const counts = new Map<string, number>();
  const clues = topicByWord(language);
  const count = (part: Sentence[], weight: number): void => {
    for (const { tokens } of part) {
      for (const { key } of tokens) if (clues.has(key)) counts.set(key, (counts.get(key) ?? 0) + weight);
    }
  };
  count(sentences, 1);
  count(sentencesOf(title, language), TITLE_WEIGHT);

  const [best, second] = TOPICS.map((topic) => ({
    topic,
    score: [...counts].reduce((sum, [word, times]) => sum + (clues.get(word) === topic ? Math.sqrt(times) : 0), 0),
  })).sort((a, b) => b.score - a.score);
  if (!best || best.score < MIN_SCORE) return { value: 'other', confidence: clues.size > 0 ? 0.3 : 0 };
  return { value: best.topic, confidence: rounded(best.score / (best.score + (second?.score ?? 0) + MIN_SCORE)) };
}
