import { formTable, setOf } from '../../../language/inflection/grammar.ts';
import { isCapitalised, isWord, type Sentence } from '../../../language/sentences.ts';
import { type Gap, runsOn } from './gap.ts';

interface Articles {
  /** Each article with those that differ in gender, number or case. "The" and "a" are never set against each other. */
  rivals: ReadonlyMap<string, string[]>;
  /** After one of these an article cannot be the pronoun that looks like it, and in German its case is settled. */
  after: ReadonlySet<string>;
  /** Words that do not show which article they take: "el turista", "la turista". */
  undecided: RegExp;
}

const ARTICLES: Record<string, Articles> = {
  es: {
    rivals: formTable('el la los las, la el los las, los el la las, las el la los, un una unos unas, una un unos unas'),
    after: setOf('en con por para sobre entre desde hasta sin es y durante según'),
    undecided:
      /(?:istas?|ntes?|is|les|ores)$|^(?:que|cual|de|más|menos|mar|capital|polic[ií]as?|orden|jóvenes|joven|mejor|mayor|gran|líder|guía|modelo)$/,
  },
  fr: {
    rivals: formTable('le la les, la le les, un une des, une un des'),
    after: setOf('dans sur avec par sous chez vers est'),
    undecided: /(?:istes?|aires?|[sx])$|^(?:plus|moins|même|autre|ministre|enfant|élève|tour|livre|poste|mode|de)$/,
  },
  it: {
    rivals: formTable('il la le gli, la il le gli, le il la gli, gli il la le, una un uno'),
    after: setOf('con per tra fra è dopo durante'),
    undecided: /(?:ist[aei]|nt[ei]|à)$|^(?:più|meno|cui|quale|fine|capitale)$/,
  },
  pt: {
    rivals: formTable('um uma uns umas, uma um uns umas, os o as, as o os'),
    after: setOf('com para por sobre entre é de em'),
    undecided: /(?:istas?|ntes?)$|^(?:que|quais|d[eoa]s?|mais|capital|jovem|jovens)$/,
  },
  de: {
    rivals: formTable('dem der die das, der dem die das, einem einer eine einen, einer einem eine einen'),
    after: setOf('mit aus bei nach seit von zu'),
    undecided: /^\p{Ll}|en$/u,
  },
};

/** "a" and "an" are told apart by sound, and "the" is certain only where there can be just one. */
function englishRivals(article: string, next: string): string[] | undefined {
  if (article === 'the')
    return /^(?:same|best|worst|(?:bigg|larg|high|low|old|great|small|lat)est)$/.test(next) ? ['a', 'an'] : undefined;
  if (article === 'an') return ['a'];
  return article === 'a' && !/^(?:h|lot|few|little|bit)/.test(next) ? ['an'] : undefined;
}

export function articleGaps(sentence: Sentence, language: string): Gap[] {
  const { tokens } = sentence;
  const articles = ARTICLES[language];
  return tokens.flatMap(({ text, key, start, end }, at): Gap[] => {
    const next = tokens[at + 1];
    if (!next || !isWord(next) || !runsOn(sentence, at) || (at > 0 && text !== key)) return [];
    if (language !== 'de' && isCapitalised(next)) return [];
    const isSettled =
      articles?.after.has(tokens[at - 1]?.key ?? '') || (at === 0 && /^(?:el|il|un[ae]?|uma?)$/.test(key));
    const wrong =
      language === 'en'
        ? englishRivals(key, next.key)
        : isSettled && !articles?.undecided.test(next.text) && articles?.rivals.get(key);
    return wrong ? [{ focus: 'articles', sentence, start, end, point: language === 'en' ? key : next.key, wrong }] : [];
  });
}
