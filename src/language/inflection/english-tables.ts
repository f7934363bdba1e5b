import { formTable, setOf } from './grammar.ts';

/** Past forms. A verb that also has a regular past lists that too. */
export const IRREGULAR_VERBS = formTable(`be am is are was were been being, have has had, do does did done,
  go goes went gone, arise arose arisen, awake awoke awoken, bear bore borne, beat beaten, become became,
  begin began begun, bend bent, bet, bind bound, bite bit bitten, bleed bled, blow blew blown, break broke broken,
  breed bred, bring brought, broadcast, build built, burn burnt burned, burst, buy bought, catch caught,
  choose chose chosen, cling clung, come came, cost, creep crept, cut, deal dealt, dig dug, draw drew drawn,
  dream dreamt dreamed, drink drank drunk, drive drove driven, eat ate eaten, fall fell fallen, feed fed, feel felt,
  fight fought, find found, flee fled, fly flew flown, forbid forbade forbidden, forget forgot forgotten,
  freeze froze frozen, get got gotten, give gave given, grow grew grown, hang hung hanged, hear heard, hide hid hidden,
  hit, hold held, hurt, keep kept, kneel knelt, know knew known, lay laid, lead led, lean leant leaned,
  leap leapt leaped, learn learnt learned, leave left, lend lent, let, lie lay lain lied, light lit lighted, lose lost,
  make made, mean meant, meet met, pay paid, prove proved proven, put, quit, read, ride rode ridden, ring rang rung,
  rise rose risen, run ran, say said, see saw seen, seek sought, sell sold, send sent, set, sew sewed sewn,
  shake shook shaken, shine shone, shoot shot, show showed shown, shrink shrank shrunk, shut, sing sang sung,
  sink sank sunk, sit sat, sleep slept, slide slid, smell smelt smelled, speak spoke spoken, speed sped,
  spell spelt spelled, spend spent, spill spilt spilled, spin spun, spit spat, split, spoil spoilt spoiled, spread,
  spring sprang sprung, stand stood, steal stole stolen, stick stuck, sting stung, stink stank stunk, strike struck,
  swear swore sworn, sweep swept, swim swam swum, swing swung, take took taken, teach taught, tear tore torn, tell told,
  think thought, throw threw thrown, wake woke woken, wear wore worn, weep wept, win won, write wrote written`);

export const IRREGULAR_PLURALS =
  formTable(`child children, person people, foot feet, tooth teeth, goose geese, mouse mice,
  ox oxen, penny pence, quiz quizzes, criterion criteria, phenomenon phenomena, cactus cacti, this these, that those`);

export const IRREGULAR_COMPARISONS = formTable(
  'good better best, bad worse worst, far farther farthest further furthest',
);

/** An entry that does not say it is an adjective is compared only if it is here: "teacher" is not "more teach". */
export const GRADABLE =
  setOf(`angry big bright brave busy calm cheap clean clear clever close cloudy cold cool crazy dark
  deep dirty dry early easy empty fair fast fat fine fit fresh friendly full funny gentle great happy hard healthy heavy
  high hot hungry kind large late lazy light long loud lovely low lucky messy mild narrow near new nice noisy old polite
  poor pretty quick quiet rainy rare rich rude sad safe salty scary sharp short shy sick silly simple slim slow small
  smart smooth soft soon spicy steep strange strict strong sunny sweet tall tasty thick thin thirsty tidy tight tiny
  tough ugly warm weak wet wide wild windy wise young`);

export const INVARIABLE =
  setOf(`a an the i he she it we you they me her his us our your their my hi to of in on at by for
  as so no not or and but if up out off how who why what when where there here yes can will may must all`);

/** Words of their own, though they look like another's form. */
export const LOOKALIKES =
  setOf(`news goods evening morning thing earring ceiling wedding during pudding herring feed seed
  need weed bed red shed wing king ring sing spring string clothes its united economics`);

export const DETERMINERS = setOf('a an the my your his her its our their this that these those some any no another');
export const OBJECT_PRONOUNS = setOf('me you him her it us them this that these those everything something everyone');

/** Particles that an object may precede. The second kind are prepositions too, as in "put the book on the table". */
export const ADVERB_PARTICLES = setOf('up down out back away apart together');
export const PREPOSITION_PARTICLES = setOf('on off in over around round through');
export const AFTER_PARTICLE =
  setOf(`and or but because so when if before after at for to in on with please now first again
  today tomorrow tonight later too`);

export const ADVERBS = setOf(`not very really so too quite always never also still just a bit little more much lot of
  lots i you he she it we they`);
