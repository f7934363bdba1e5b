import { formTable, list, setOf } from './grammar.ts';

/** Verbs that follow no pattern. Their future and conditional are made by rule. */
export const LISTED_VERBS = formTable(`
  ser soy eres sos es somos sois son era eras éramos erais eran fui fuiste fue fuimos fuisteis fueron sea seas seamos
    seáis sean fuera fueras fuéramos fuerais fueran fuese fueses fuésemos fuesen siendo sido,
  ir voy vas va vamos vais van iba ibas íbamos ibais iban fui fuiste fue fuimos fuisteis fueron vaya vayas vayamos
    vayáis vayan fuera fueras fuéramos fuerais fueran fuese fueses fuésemos fuesen yendo ido id,
  estar estoy estás está estamos estáis están estaba estabas estábamos estabais estaban estuve estuviste estuvo
    estuvimos estuvisteis estuvieron esté estés estemos estéis estén estuviera estuvieras estuviéramos estuvieran
    estuviese estuviesen estando estado estad,
  haber he has ha hay hemos habéis han había habías habíamos habíais habían hube hubo hubieron haya hayas hayamos hayáis
    hayan hubiera hubieras hubiéramos hubieran hubiese hubieses hubiésemos hubiesen habiendo habido,
  dar doy das da damos dais dan daba dabas dábamos dabais daban di diste dio dimos disteis dieron dé des demos deis den
    diera dieras diéramos dieran diese diesen dando dado dada dados dadas dad,
  ver veo ves ve vemos veis ven veía veías veíamos veíais veían vi viste vio vimos visteis vieron vea veas veamos veáis
    vean viera vieras viéramos vieran viese viesen viendo visto vistos ved,
  oír oigo oyes oye oímos oís oyen oía oías oíamos oíais oían oí oíste oyó oísteis oyeron oiga oigas oigamos oigáis oigan
    oyera oyeras oyéramos oyeran oyese oyendo oído oíd`);

export interface Irregularities {
  /** The stem of the present's first person, and so of the subjunctive. */
  first?: string;
  /** The stem where it is stressed. */
  stressed?: string;
  /** The stem before "ie", "ió" and "amos". */
  weak?: string;
  preterite?: string;
  future?: string;
  participle?: string;
  others?: string;
}

/** These pass their forms on to their compounds: "mantener", "suponer". */
export const IRREGULAR_ROOTS: Record<string, Irregularities> = {
  tener: { first: 'teng', stressed: 'tien', preterite: 'tuv', future: 'tendr', others: 'ten tén' },
  venir: { first: 'veng', stressed: 'vien', weak: 'vin', preterite: 'vin', future: 'vendr', others: 'ven' },
  poner: { first: 'pong', preterite: 'pus', future: 'pondr', participle: 'puest', others: 'pon pón' },
  hacer: { first: 'hag', preterite: 'hic', future: 'har', participle: 'hech', others: 'haz' },
  decir: {
    first: 'dig',
    stressed: 'dic',
    weak: 'dic',
    preterite: 'dij',
    future: 'dir',
    participle: 'dich',
    others: 'di',
  },
  poder: { stressed: 'pued', weak: 'pud', preterite: 'pud', future: 'podr', others: 'podamos podáis' },
  querer: { stressed: 'quier', preterite: 'quis', future: 'querr' },
  saber: { first: 'sep', preterite: 'sup', future: 'sabr', others: 'sé' },
  caber: { first: 'quep', preterite: 'cup', future: 'cabr' },
  salir: { first: 'salg', future: 'saldr', others: 'sal' },
  valer: { first: 'valg', future: 'valdr' },
  traer: { first: 'traig', preterite: 'traj' },
  caer: { first: 'caig' },
  ducir: { preterite: 'duj' },
  andar: { preterite: 'anduv' },
  jugar: { stressed: 'jueg' },
  oler: { stressed: 'huel' },
  quirir: { stressed: 'quier' },
  reír: { stressed: 'rí', weak: 'r', others: 'riamos rio' },
  freír: { stressed: 'frí', weak: 'fr', participle: 'frit' },
  morir: { stressed: 'muer', weak: 'mur', participle: 'muert' },
  volver: { stressed: 'vuelv', participle: 'vuelt' },
  solver: { stressed: 'suelv', participle: 'suelt' },
  abrir: { participle: 'abiert' },
  cubrir: { participle: 'cubiert' },
  scribir: { participle: 'scrit' },
  romper: { participle: 'rot' },
  imprimir: { participle: 'impres', others: 'imprimido' },
  reunir: { stressed: 'reún' },
  prohibir: { stressed: 'prohíb' },
};

/** Roots whose last vowel changes under stress, by what it becomes. */
export const CHANGING_ROOTS = {
  ie: list(`pensar empezar comenzar cerrar sentar despertar calentar recomendar merendar negar nevar regar fregar helar
    confesar atravesar acertar apretar gobernar manifestar tropezar temblar sembrar enterrar quebrar alentar arrendar
    tender perder encender defender scender verter sentir mentir ferir vertir gerir herir hervir pentir`),
  ue: list(`contar encontrar costar cordar mostrar probar almorzar volar sonar soñar colgar rogar soltar forzar renovar
    rodar consolar tostar apostar volcar poblar avergonzar mover llover doler soler morder torcer cocer moler dormir`),
  i: list('pedir servir seguir vestir petir medir elegir regir rendir derretir concebir teñir reñir gemir'),
  í: list(
    `enviar esquiar guiar confiar enfriar resfriar variar vaciar criar ampliar fotografiar espiar desviar desafiar`,
  ),
  ú: list('tuar nuar duar luar'),
};

/** They end like one of the roots above, and are regular. */
export const REGULAR_LOOKALIKES = setOf(`mandar demandar agrandar ablandar conjugar corromper presentar representar
  ausentar compensar recompensar dispensar pretender entregar agregar navegar anhelar prorrogar
  interrogar`);
