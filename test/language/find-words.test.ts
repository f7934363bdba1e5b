import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findWords, headword } from '../../src/language/find-words/find-words.ts';

const entry = (text, forms = []) => ({ text, forms });
const found = (language, text, ...entries) =>
  findWords(
    text,
    entries.map((word) => (typeof word === 'string' ? entry(word) : word)),
    language,
  ).map((word) => word.text);

/** A line is "entry = texts that use it ≠ texts that do not", with "|" between texts. */
const CASES = {
  es: `
    el café = Dos CAFÉS, por favor | un cafe\u0301 ≠ la cafetería
    el pan = panes ≠ el pantalón | la pana
    la casa = mis casas ≠ el caso | se casa hoy
    caso = dos casos ≠ la casa
    el puerto ≠ la puerta
    el té = dos tés ≠ te quiero
    sí ≠ si quieres
    cómo ≠ como pan
    no ≠ nos vemos
    pero ≠ una pera
    el lápiz = lápices
    la canción = canciones
    joven = jóvenes
    inglés = inglesa | ingleses
    el amigo = mis amigas
    el trabajo = mi trabajo ≠ yo trabajo | trabaja mucho
    los zapatos = un zapato
    bueno/a = buenas | un buen día
    profesor(a) = las profesoras
    cansado, -a = cansadas
    el/la estudiante = los estudiantes ≠ la mesa
    el / la turista = turistas ≠ el tren
    el actor / la actriz = actrices | un actor
    el rey/la reina = la reina | los reyes
    él/ella = ella come ≠ el pan
    hablar = hablé | hablábamos | hablarían | hablando | háblame | hablás ≠ hablador
    querer = quiero | quisiera | querrá | la quiero
    pedir = pidió | pidiendo | pídelo | para pedírselo
    seguir = sigo | siguió | siga
    dormir = duermo | durmió
    jugar = juegue | jugué ≠ el juego | jugo
    empezar = empiece
    conocer = conozco
    elegir = elijo
    leer = leyó | leído
    construir = construyo
    sonreír = sonríe | sonriendo
    mantener = mantuvo
    traducir = tradujeron
    hacer = hizo | hazlo | hecho
    decir = dime | dígame
    dar = dámelo ≠ de | dios | dime
    ir = vamos | fui ≠ la vela
    ser = somos ≠ se va
    estar = está ≠ esta casa | este
    tomar = tómate un té ≠ tomate
    contar = cuenta conmigo ≠ la cuenta | un cuento
    costar = cuestan ≠ costa
    venir = vino ayer ≠ el vino | con vino
    parar = se para ≠ para ti
    nadar = ella nada | nadamos ≠ no quiero nada
    comer = como pan | al comer ≠ cómo | la comida
    llamarse = me llamo Ana | ¿Cómo te llamas? | llamarme ≠ llamo a Ana
    sentarse = siéntese | nos sentamos | me voy a sentar
    irse = vámonos | vete | se ha ido ≠ voy a casa
    darse cuenta = me di cuenta
    tener hambre = tengo mucha hambre ≠ tengo pan y hambre
    estar cansado = estoy muy cansada
    me llamo… = Me llamo Luis ≠ me llama
    me gusta = me gustan
    cerca de = cerca del parque
    por favor = ¡Por favor! ≠ por un favor | por. Favor
    ¿cuánto cuesta? = Cuánto cuesta el pan | ¿cuánto cuestan? ≠ cuesta poco
    sí, claro = Sí, claro. ≠ sí | claro
    un poco ≠ come poco
    la tarjeta de crédito = tarjetas de crédito`,
  en: `
    car = cars | the car's door ≠ care | cared | caring | card
    care = cared | caring ≠ car
    hop = hopped ≠ hoped
    new = newer ≠ news
    teach = taught ≠ teacher
    even ≠ evening
    hi ≠ his
    the ≠ thing
    big = biggest
    good = better
    a child = children's
    knife = knives
    woman = women
    city = cities
    to study = studied | studying
    to travel = travelled | traveled
    to lie = lying
    understand = understood
    to be = I’m here | it isn't | it's late ≠ Ana's book | bed
    do = doesn't
    see = saw ≠ seed
    leave = she left ≠ on the left | turn left
    run (verb) = she ran | running ≠ a run | a verb
    (to) book = booked ≠ the book
    go, went, gone = going
    to check in = we checked in | check us in, please ≠ check the price in euros | check
    look for = looking for | looked everywhere for it ≠ look at this for me
    pick up = pick you up at six | picked the kids up
    put on = put your coat on ≠ put the book on the table
    take a photo = took some nice photos | taking photos
    brush one's teeth = brushes her teeth
    be late = I was not very late | are you late?
    have got = she's got
    would like = I'd like
    ask sb out = asked the new girl out
    of course ≠ of the course
    a lot ≠ the parking lot
    bus stop = bus stops
    e-mail = emails
    o'clock = six o’clock ≠ a clock`,
  it: `
    l'acqua = dell’acqua | acque
    la casa = case ≠ il caso
    l'amico = gli amici
    mangiare = mangi | mangerò
    pagare = paghiamo
    capire = capisco
    chiamarsi = mi chiamo
    volere = vorrei
    e ≠ è`,
  fr: `
    l'eau = de l'eau | eaux
    le cheval = chevaux
    petit = petites
    étudiant(e) = étudiantes
    s'appeler = je m'appelle
    manger = mangeons
    savoir = ils savent ≠ ils sont
    mai ≠ mais
    comprendre = compris
    avoir faim = je n'ai pas faim
    ne … pas = je ne sais pas
    s'il vous plaît = S’il vous plaît ≠ il vous plaît
    ou ≠ où`,
  pt: `
    o pão = pães
    a casa ≠ o caso
    ficar = fiquei
    chamar-se = chamo-me
    a avó ≠ o avô`,
  de: `
    der Hund = Hunde | den Hunden ≠ hundert
    das Haus, -er = Häuser
    der Apfel = Äpfel
    schon ≠ schön
    sprechen = spricht | gesprochen
    verstehen = verstanden
    aufstehen = ich stehe um sieben Uhr auf | aufgestanden ≠ ich stehe auf dem Tisch
    sich freuen = ich freue mich
    Hunger haben = ich habe Hunger`,
  tr: `
    ılık = ILIK ≠ İLİK
    İstanbul = istanbul'da
    kitap = kitabı | kitaplarımız
    ev = evde ≠ evet
    istemek = istiyorum
    gitmek = gidiyoruz | gittim`,
  ru: `
    кни́га = книги | книгу
    читать = читаю
    любить = люблю
    учиться = учусь
    ещё = еще
    стол ≠ столица`,
  nl: 'het boek = boeken\nwonen = woont | gewoond\nde man = mannen ≠ maan\nopstaan = ik sta vroeg op ≠ ik sta op straat',
  fi: 'talo = talossa ≠ talvi',
  sv: 'att tala = talade\nett hus = huset',
  pl: 'kawa = kawę ≠ kawałek',
  zh: `
    咖啡 = 我喜欢喝咖啡。
    是 = 我是学生
    好 = 我很好 ≠ 你好
    学生 = 他是学生 ≠ 他是大学生
    太…了 = 太贵了 ≠ 太贵。好了
    东 ≠ 买东西`,
  ja: `
    食べる = 寿司を食べました | 食べない ≠ 食べ物
    飲む = お茶を飲んでいます
    飲みます = 水を飲んだ
    行く = 東京に行った ≠ 銀行
    勉強する = 勉強しています
    高い = 高かったです
    本 = 本を読む ≠ 日本
    パン = ﾊﾟﾝを買う ≠ パンダ
    猫（ねこ） = ねこがいます`,
  th: 'กิน = ฉันชอบกินข้าว\nน้ำ = ดื่มน้ำ ≠ น้ำตาล',
  ko: `
    학교 = 학교에서는
    물 = 물을 주세요 ≠ 선물
    사 ≠ 사과
    먹다 = 먹었어요 | 먹습니다
    마시다 = 마셔요
    가다 = 갑니다 | 갔어요 ≠ 가방
    공부하다 = 공부해요
    덥다 = 더워요`,
  ar: `
    كِتَاب = الكتاب | وبالكتاب | كتابي ≠ مكتب
    المدرسة = مدرسة | للمدرسة | مدرستي
    كتب = يكتبون`,
  he: `
    בַּיִת = בבית | והבית
    ספר = הספרים
    לכתוב = כותבת | כתבתי
    לב ≠ כלב`,
};

describe.each(Object.entries(CASES))('in %s', (language, lines) => {
  const rows = lines
    .trim()
    .split('\n')
    .map((line) => /^\s*(.+?)(?: = (.+?))?(?: ≠ (.+))?$/.exec(line));
  const texts = (column) => rows.flatMap((row) => (row[column]?.split(' | ') ?? []).map((text) => [row[1], text]));

  it.each(texts(2))('"%s" is used by "%s"', (word, text) => {
    expect(found(language, text, word)).toEqual([word]);
  });

  it.each(texts(3))('"%s" is not used by "%s"', (word, text) => {
    expect(found(language, text, word)).toEqual([]);
  });
});

describe('among several entries', () => {
  it('gives each once, in order of first appearance', () => {
    expect(found('es-MX', 'Quiero un café, otro café y la cuenta', 'la cuenta', 'el té', 'el café', 'querer')).toEqual([
      'querer',
      'el café',
      'la cuenta',
    ]);
  });

  it('does not count a word inside a longer entry, unless it also stands alone', () => {
    expect(found('es', 'Buenos días', 'el día', 'bueno', 'buenos días')).toEqual(['buenos días']);
    expect(found('es', 'Buenos días. Dos días.', 'el día', 'buenos días')).toEqual(['buenos días', 'el día']);
    expect(found('zh', '我喜欢中国菜', '中国', '中国菜')).toEqual(['中国菜']);
  });

  it('counts the words that interrupt a phrase', () => {
    expect(found('en', 'Turn the light off.', 'turn', 'the light', 'turn off')).toEqual(['turn off', 'the light']);
  });

  it('tells a noun from the verb that looks like it', () => {
    expect(found('es', 'Cocina grande', 'cocinar', 'la cocina')).toEqual(['la cocina']);
    expect(found('es', 'Ella cocina', 'cocinar', 'la cocina')).toEqual(['cocinar']);
    expect(found('es', 'Me voy', 'ir', 'irse')).toEqual(['irse']);
  });

  it('takes listed forms and the stated type', () => {
    expect(found('cy', 'Es i adref', entry('mynd', ['es']))).toEqual(['mynd']);
    expect(found('en', 'my left shoe', entry('to leave', ['left']))).toEqual([]);
    expect(found('es', 'Bajo aquí', entry('bajar', ['bajo']))).toEqual(['bajar']);
    expect(found('cy', 'Es i adref', 'mynd')).toEqual([]);
    expect(found('en', 'I booked it', { ...entry('book'), type: 'noun' })).toEqual([]);
    expect(found('en', 'a vaguer idea', { ...entry('vague'), type: 'adjective' })).toEqual(['vague']);
  });

  it('copes with any text, entry and language', () => {
    const anyText = fc.oneof(fc.string({ unit: 'grapheme' }), fc.stringMatching(/^[aelr /(),.'-]{0,12}$/));
    fc.assert(
      fc.property(
        anyText,
        fc.uniqueArray(anyText),
        fc.constantFrom(...Object.keys(CASES), 'xx', ''),
        (text, entries, language) => {
          const used = found(language, text, ...entries);
          expect(entries).toEqual(expect.arrayContaining(used));
          expect(found(language, text.normalize('NFD'), ...entries)).toEqual(used);
          expect(found(language, '', ...entries)).toEqual([]);
        },
      ),
      { seed: 1, numRuns: 300 },
    );
  });

  it('finds any plain entry in itself', () => {
    fc.assert(
      fc.property(
        fc.stringMatching(/^[a-zé]{1,8}( [a-zé]{1,8}){0,2}$/),
        fc.constantFrom(...Object.keys(CASES)),
        (text, language) => {
          expect(found(language, text, text)).toEqual([text]);
        },
      ),
      { seed: 1, numRuns: 500 },
    );
  });
});

it.each([
  ['el café', 'es', 'café'],
  ['el/la estudiante', 'es', 'estudiante'],
  ['el', 'es', 'el'],
  ['¿cuánto cuesta?', 'es', '¿cuánto cuesta?'],
  ['un poco', 'es', 'un poco'],
  ['To check in', 'en-GB', 'check in'],
  ['run (verb)', 'en', 'run'],
  ['to the left', 'en', 'to the left'],
  ['die young', 'en', 'die young'],
  ['l’acqua', 'it', 'acqua'],
  ['der Hund', 'de', 'Hund'],
  ['a se spăla', 'ro', 'spăla'],
])('the headword of "%s" in %s is "%s"', (text, language, expected) => {
  expect(headword(text, language)).toBe(expected);
});
