import { setOf } from '../../inflection/grammar.ts';

export const MODALS = setOf(
  "can could will would shall should may might must cannot can't couldn't won't wouldn't shouldn't",
);
export const DO = setOf("do does did don't doesn't didn't");
export const BE = setOf("am is are was were isn't aren't wasn't weren't");
export const SUBJECTS = setOf('i you he she it we they');
export const POSSESSIVES = setOf('my your his her its our their');
export const DETERMINERS = new Set([...POSSESSIVES, ...setOf('a an the this these those some any every each many')]);
export const PREPOSITIONS = setOf(`of in on at to for from with by about into without between among through during
  against around over under than like as per near`);
/** A subject follows these, and never an object. */
export const CLAUSE_OPENERS = setOf('because if when although though while but so however unless whereas whenever');
export const ADVERBS = setOf(
  'not also always never often usually sometimes really just only still even already actually',
);

/** Words that are neither nouns nor main verbs here, whatever a dictionary says of them. */
export const CLOSED_WORDS: ReadonlySet<string> = new Set([
  ...[MODALS, DO, BE, SUBJECTS, DETERMINERS, PREPOSITIONS, CLAUSE_OPENERS, ADVERBS].flatMap((words) => [...words]),
  ...setOf(`me him us them that which who whom whose what where why how and or nor no yes all both other another more most
    much less least few little one two three four five six seven eight nine ten hundred thousand million billion dozen
    there here then now today tomorrow yesterday tonight up down out off back well very too such same own first second
    third last next be been being have has had before after since until once else enough either neither someone
    something anyone anything everyone everything nothing nobody somebody everybody please thus ago away inside outside
    mine yours ours theirs hers`),
]);

/** A dictionary has them as nouns too, which a learner hardly ever means. */
export const PLAIN_VERBS =
  setOf(`go make take give get say know think want come see tell find buy eat feel keep bring teach
  speak meet pay sell try live enjoy learn become affect spend choose`);

/** Verbs that are adjectives too, or follow "is" as they stand. */
export const ADJECTIVE_VERBS =
  setOf(`welcome ready dizzy busy empty dirty calm slow thin tidy live long separate complete correct direct elaborate appropriate moderate
  articulate exempt mature obscure secure frequent perfect idle averse awake near further lower utter wed shut`);

export const UNCOUNTABLE = setOf(`information advice knowledge furniture equipment homework housework luggage baggage
  evidence research music money traffic weather progress pollution stuff software vocabulary transportation feedback
  fun news water bread rice milk time work help health education technology nature life food energy space paper`);
/** Everyday nouns that are never used as a mass, and so never stand bare in the singular. */
export const ALWAYS_COUNTED = setOf(`person student teacher doctor nurse engineer lawyer waiter waitress driver manager
  programmer designer writer singer tourist beginner professor lecturer author speaker scientist expert customer consumer
  friend brother sister child kid boy girl neighbour neighbor thing car job house dog cat problem idea computer book
  product company country city restaurant hotel ticket apartment mistake advertisement movie newspaper topic method
  situation concept museum bicycle umbrella`);
/** With an adjective before them, these need an article too: "at school", but "at a good school". */
export const COUNTED_WHEN_DESCRIBED = setOf(`university way place subject result reason example question answer chance
  decision goal role group family field day trip score test exam plan story man woman guide town room building choice`);
export const SAME_IN_PLURAL = setOf('fish sheep deer aircraft people police staff percent youth data media personnel');

/** Nouns for a group, which take either form of a verb in Britain, and those that only count what follows. */
export const COLLECTIVES =
  setOf(`family team government company class group staff public crowd audience band club committee
  couple majority minority rest number lot half generation population community council party army crew elderly young
  old rich poor following`);
