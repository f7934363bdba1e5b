import { folded, splitWords } from '../words.ts';
import { type Comparison, isEssential, meansSame, type Step } from './align.ts';
import { type AnswerGraph, FREE_WORDS } from './graph.ts';
import { LineReader } from './reader.ts';
import { is, isIn, isKind, NO_WORD, share, type Word } from './usage.ts';
import { WORD_SETS } from './word-sets.ts';

const MIN_GLOSS_LETTERS = 3;
const STEM_LETTERS = 4;
const MIN_MAIN_WORDS = 3;
/** With this many more words of a set accepted than the task names, those that it names are examples. */
const MORE_THAN_NAMED = 2;

const stemsOf = (text: string): string[] =>
  splitWords(folded(text)).flatMap((word) =>
    word.length >= MIN_GLOSS_LETTERS && word !== 'the' ? [word.slice(0, STEM_LETTERS)] : [],
  );

/**
 * Which words of the script are only an example. "Order a drink" leaves the drink to her, and "Order a coffee" does
 * not. `tasks` has the task in each language that it is written in; with none, she is to say the line as it is.
 */
export function openWords(
  tasks: Record<string, string>,
  graph: AnswerGraph,
  reader: LineReader,
): (word: Word) => boolean {
  const stems = Object.values(tasks).flatMap(stemsOf);
  const [language = '', task] = Object.entries(tasks).find(([code]) => code in WORD_SETS) ?? [];
  const named = task === undefined ? [] : new LineReader(language).read(task);
  const countIn = (words: Word[], set: string): number =>
    new Set(words.filter((word) => isIn(word, set)).map((word) => word.meanings[0] ?? word.key)).size;
  return (word) => {
    if (stems.length === 0) return false;
    if (word.kind === 'name') return !share(stemsOf(word.key), stems);
    const isEveryday = (set: string): boolean =>
      task !== undefined && (set === 'number' || set in (WORD_SETS[reader.language] ?? {}));
    return word.sets.some((set) => {
      if (!isEveryday(set))
        return reader.glossesOf(word).length > 0 && !share(reader.glossesOf(word).flatMap(stemsOf), stems);
      const count = countIn(named, set);
      return count === 0 ? set !== 'period' : set !== 'number' && countIn(graph.words, set) >= count + MORE_THAN_NAMED;
    });
  };
}

/** Her words that bring in something of which neither the script nor her partner has spoken. */
function strangers(words: Word[], steps: Step[], familiar: Word[]): Word[] {
  const typeOf = (word: Word | undefined): Step['type'] | undefined => steps.find(({ hers }) => hers === word)?.type;
  return steps.flatMap(({ type, hers, at }) => {
    if (
      type !== 'extra' ||
      !isEssential(hers) ||
      isKind(hers, 'name', 'number', 'negation') ||
      isIn(hers, 'day', 'colour')
    )
      return [];
    // "Anyone who" asks nothing, and "muy fría" only describes.
    if (is(hers, 'who') && words[at - 1]?.clause === hers.clause) return [];
    if (is(words[at - 1] ?? NO_WORD, 'muy bien') && words[at - 2]?.kind === 'content') return [];
    if (isIn(hers, 'period') && typeOf(words[at - 1]) !== 'alike') return [];
    // "Can you tell me" only leads up to her question.
    if (
      hers.kind === 'content' &&
      steps.some(
        (step) =>
          step.at > at && step.type === 'same' && step.hers.kind === 'question' && step.hers.clause === hers.clause,
      )
    )
      return [];
    if (familiar.some((word) => meansSame(word, hers))) return [];
    // A phrase that starts with a preposition or "and" only adds to what she has said, and so does an adjective.
    let start = at;
    while (typeOf(words[start - 1]) === 'extra' && words[start - 1]?.clause === hers.clause) start--;
    if (words.slice(start, at).some((word) => isKind(word, 'preposition', 'conjunction'))) return [];
    if (is(words[at + 1] ?? NO_WORD, 'of de') && [2, 3].some((step) => typeOf(words[at + step]) === 'same')) return [];
    if (words[at + 1]?.kind === 'content' && is(words[at + 2] ?? NO_WORD, 'of de')) return [];
    const describes = [words[at - 1], words[at + 1]].some(
      (word = NO_WORD) =>
        word.clause === hers.clause &&
        word.kind === 'content' &&
        typeOf(word) !== 'extra' &&
        isKind(words[Math.min(at, words.indexOf(word)) - 1] ?? NO_WORD, 'article', 'determiner', 'number'),
    );
    return describes ? [] : [hers];
  });
}

/** Whether she has made the script's words part of a statement about something else: "Pizza is from Italy". */
function hasOwnStatement(steps: Step[], { reader: { usage } }: Comparison): boolean {
  const lacksVerb = steps.some(({ type, expected }) => type === 'missing' && usage.isFinite(expected));
  const hasVerb = steps.some(({ type, hers }) => type !== 'extra' && type !== 'aside' && usage.isFinite(hers));
  return steps.some(({ type, hers }, index) => {
    if (type === 'same' || type === 'aside' || !usage.isFinite(hers)) return false;
    const subject = steps
      .slice(0, index)
      .findLast((step) => step.hers.clause === hers.clause && !isKind(step.hers, 'object', 'filler', 'negation'));
    if (
      !subject ||
      !(isKind(subject.hers, 'content', 'name') || is(subject.hers, 'one')) ||
      usage.isFinite(subject.hers)
    )
      return false;
    const isInPhrase = steps
      .slice(0, index)
      .some((step) => step.hers.clause === hers.clause && isKind(step.hers, 'preposition', 'question'));
    if (type === 'extra')
      return (
        !isInPhrase &&
        !hasVerb &&
        (hers.kind === 'auxiliary' || !lacksVerb) &&
        !steps.some(
          (step) => step.type === 'missing' && meansSame(step.expected, hers) && step.expected.key === hers.key,
        )
      );
    return subject.type === 'extra' && !isInPhrase && type !== 'accent';
  });
}

/** A word that the script's own line adds of itself: "con leche" where she is to order a drink. */
function isDetail(word: Word, { graph: { model }, isOpen }: Comparison): boolean {
  const before = model
    .slice(0, Math.max(0, model.indexOf(word)))
    .findLast((each) => !isKind(each, 'article', 'determiner'));
  const describes = before?.kind === 'preposition' && model[model.indexOf(before) - 1]?.kind === 'content';
  return model.includes(word) && isOpen(word) && (isIn(word, 'colour') || (describes && isIn(word, 'drink', 'food')));
}

/** A name by which the script's own line calls someone, or a word or two that lead up to it: "Not me! I went out." */
function isInterjected(word: Word, model: Word[]): boolean {
  const { length } = model.filter(({ clause }) => clause === word.clause);
  if (!model.includes(word) || model.length - length < MIN_MAIN_WORDS) return false;
  return word.kind === 'name' ? length === 1 : word.clause === 0 && length <= 2 && word.kind !== 'number';
}

/** Free words count only after the very words that lead to them: "de Londres", but not "soy de Londres" for a name. */
const fillsFreely = (steps: Step[]): boolean =>
  steps.every(({ expected }, index) => {
    const previous = steps[index - 1];
    return (
      expected !== FREE_WORDS ||
      !previous ||
      previous.expected === FREE_WORDS ||
      (previous.type !== 'extra' && previous.type !== 'missing' && previous.type !== 'swap')
    );
  });

/** The steps of an alignment, sorted by what became of each word. */
interface Tally {
  steps: Step[];
  /** Those in which a word of hers stands for one of the script's. */
  kept: Step[];
  /** Her other words. */
  spare: Word[];
  /** The accepted answer, and those of its words that she has nowhere. */
  path: Word[];
  lacking: Word[];
}

function tallyOf(steps: Step[]): Tally {
  const isSpare = ({ type }: Step): boolean => type === 'extra' || type === 'aside';
  const spare = steps.filter(isSpare).map(({ hers }) => hers);
  const missing = steps.filter(({ type }) => type === 'missing').map(({ expected }) => expected);
  return {
    steps,
    kept: steps.filter((step) => !isSpare(step) && step.type !== 'missing'),
    spare,
    path: steps.filter((step) => !isSpare(step)).map(({ expected }) => expected),
    lacking: missing.filter((word) => !spare.some((other) => meansSame(word, other))),
  };
}

const hasSubstance = (word: Word): boolean => isKind(word, 'content', 'number', 'name');
const isHelpingVerb = (word: Word): boolean => isKind(word, 'light', 'auxiliary');
const extrasIn = ({ steps }: Tally): Word[] => steps.flatMap(({ type, hers }) => (type === 'extra' ? [hers] : []));

/** An answer need not repeat the verb of its question, nor a detail that the task does not ask for. */
function lacksEssentials({ kept, spare, lacking }: Tally, comparison: Comparison, heard: Word[]): boolean {
  const { isFinite: isVerb } = comparison.reader.usage;
  const isAnswer =
    !comparison.graph.model.some((word) => word.isAsked) && kept.some(({ expected }) => hasSubstance(expected));
  const isUnderstood = (word: Word): boolean =>
    isIn(word, 'money') ||
    isInterjected(word, comparison.graph.model) ||
    (isAnswer &&
      isVerb(word) &&
      !spare.some(isVerb) &&
      heard.some((other) => other.isAsked && meansSame(word, other))) ||
    (kept.some(({ expected }) => expected.kind === 'content') && isDetail(word, comparison));
  return kept.length === 0 || lacking.some((word) => isEssential(word) && !isUnderstood(word));
}

/** Whether the script's words are there, and yet say something else in her line. */
function turnsMeaning(tally: Tally, comparison: Comparison): boolean {
  const { steps, kept, path, lacking } = tally;
  const { usage } = comparison.reader;
  const extras = extrasIn(tally);
  const isNegated =
    !steps.some(({ type, expected }) => type === 'missing' && expected.kind === 'negation') &&
    extras.some(
      (word) =>
        word.kind === 'negation' && kept.some(({ hers }) => hers.start >= word.start && hers.clause === word.clause),
    );
  // "Son las diez" has a verb of its own where "a las diez" has a preposition.
  const isReframed =
    lacking.some((word) => word.kind === 'preposition') &&
    !path.some(usage.isFinite) &&
    extras.some((word) => word.kind === 'auxiliary');
  // Without its "no", or with "sin" for "con", it says the opposite.
  const isOpposed =
    (steps.some(
      ({ type, expected }, index) =>
        type === 'missing' && is(expected, 'no') && steps[index + 1]?.hers.kind === 'content',
    ) &&
      !tally.spare.some((word) => word.kind === 'negation' || is(word, 'no'))) ||
    (lacking.some((word) => is(word, 'con with')) && extras.some((word) => is(word, 'sin without')));
  // "Son las diez" has the number of a price, but an article makes it a time.
  const isOtherNumber =
    lacking.some((word) => isIn(word, 'money')) &&
    steps.some(
      ({ type, hers }, index) =>
        type === 'extra' && hers.kind === 'article' && steps[index + 1]?.hers.kind === 'number',
    );
  // "¿Qué hora…?" and "¿cuántos años…?" ask for something else than the script's "qué" and "cuánto".
  const asksOtherwise = steps.some(
    ({ type, hers }, index) =>
      type === 'extra' &&
      hers.kind === 'content' &&
      !usage.isFinite(hers) &&
      kept.some(
        (step) =>
          step === steps.slice(0, index).findLast((each) => each.type !== 'missing') && step.hers.kind === 'question',
      ) &&
      !comparison.graph.words.some((word) => meansSame(word, hers)),
  );
  const core = steps.flatMap(({ type, hers }) =>
    type === 'aside' || type === 'missing' || (type === 'extra' && hers.kind === 'filler') ? [] : [hers],
  );
  return (
    isNegated ||
    isOpposed ||
    asksOtherwise ||
    isOtherNumber ||
    isReframed ||
    !fillsFreely(steps) ||
    hasOwnStatement(steps, comparison) ||
    usage.saysOtherwise(core, path)
  );
}

/** The more of the script's own words she has, the more of her own she may put among them. */
function strays(tally: Tally, words: Word[], { reader: { usage }, isOpen }: Comparison, familiar: Word[]): boolean {
  const { steps, kept, spare, lacking } = tally;
  // Where a language has no rules, an added word may as well be a fault or a "not".
  if (usage.rules.length === 0) return extrasIn(tally).some((word) => !isKind(word, 'filler', 'name', 'subject'));
  const foreign = strangers(words, steps, familiar);
  const { length: shared } = kept.filter(
    ({ type, expected }) =>
      hasSubstance(expected) && expected !== FREE_WORDS && (type !== 'alike' || !isOpen(expected)),
  );
  if (foreign.length > Math.max(0, shared - 1) || foreign.some((word) => word.kind === 'question')) return true;
  const ownVerbs = extrasIn(tally).filter((word) => word.kind === 'content' && usage.isFinite(word));
  const unfamiliar = spare.filter(
    (word) => word.kind === 'content' && !familiar.some((other) => meansSame(word, other)),
  );
  if (
    shared <= 1 &&
    lacking.some(isHelpingVerb) &&
    (ownVerbs.length > 0 || (kept.length <= 2 && unfamiliar.length > 1))
  )
    return true;
  // With no word of substance in common, a noun of her own in place of one of the script's words is another subject.
  if (
    shared === 0 &&
    lacking.length > 0 &&
    unfamiliar.some((word) => extrasIn(tally).includes(word)) &&
    !kept.some(({ expected }) => hasSubstance(expected))
  )
    return true;
  // "Desayuno a las ocho" has the time of a dinner, and nothing else of it.
  const isOnlyTime = kept.every(
    ({ type, hers }) => hers.kind !== 'content' || type === 'alike' || is(hers, 'media cuarto half quarter'),
  );
  return (
    isOnlyTime &&
    foreign.some(
      (topic) =>
        (ownVerbs.includes(topic) ||
          extrasIn(tally).some((word) => word.kind === 'auxiliary' && word.clause === topic.clause)) &&
        !kept.some(({ hers }) => hers.start < topic.start && hers.clause === topic.clause && hers.kind !== 'subject'),
    )
  );
}

/** "Sí", "de nada" or "how much is it" has no word to show what it is about, so that little of it may be missing. */
function holdsWithoutSubstance(
  { kept, spare, path, lacking }: Tally,
  { graph }: Comparison,
  familiar: Word[],
): boolean {
  const isFormula = path.every((word) => isKind(word, 'filler', 'negation'));
  if (
    isFormula
      ? lacking.length >= kept.length
      : lacking.filter((word) => word.kind !== 'filler' && !is(word, 'do does did')).length > (kept.length - 1) / 2
  )
    return false;
  const [only, ...more] = kept;
  if (!only || more.length > 0 || (!graph.model.some(hasSubstance) && only.hers.kind !== 'negation')) return true;
  const topics = spare.filter((word) => word.kind === 'content');
  const comesFirst = topics.every((word) => word.start > only.hers.start);
  return comesFirst && (topics.length === 0 || topics.some((word) => familiar.some((other) => meansSame(word, other))));
}

/** Whether her line says what the accepted answer says, and does not turn it into something else. */
export function doesTask(words: Word[], steps: Step[], comparison: Comparison, heard: Word[]): boolean {
  const tally = tallyOf(steps);
  const familiar = [...comparison.graph.words, ...heard];
  if (
    lacksEssentials(tally, comparison, heard) ||
    turnsMeaning(tally, comparison) ||
    strays(tally, words, comparison, familiar)
  )
    return false;
  return tally.path.some(hasSubstance) || holdsWithoutSubstance(tally, comparison, familiar);
}
