id: familia
title: La familia
place: La casa de la abuela Carmen
objective: I can talk about my family, say how old people are and what they are like.

words:
  - text: tener
    gloss: to have
    type: verb
    example: Tengo una foto.
  - text: el hermano
    gloss: the brother
    type: noun
    example: Pablo es el hermano de Marta.
  - text: la hermana
    gloss: the sister
    type: noun
    example: Tengo dos hermanas.
  - text: la familia
    gloss: the family
    type: noun
    example: Mi familia es de Canadá.
  - text: quién
    gloss: who
    type: pronoun
    forms: [quiénes]
    example: ¿Quién es Carmen?
  - text: este
    gloss: this (masculine)
    type: determiner
    example: Este es Pablo y esta es Marta.
  - text: la madre
    gloss: the mother
    type: noun
    accept: ["la mamá"]
    example: Mi madre se llama Elena.
  - text: el padre
    gloss: the father
    type: noun
    accept: ["el papá"]
    example: Mi padre habla inglés.
  - text: la abuela
    gloss: the grandmother
    type: noun
    forms: [abuelo, abuelos]
    example: Carmen es la abuela de Marta.
  - text: el gato
    gloss: the cat
    type: noun
    example: Churro es un gato.
  - text: el perro
    gloss: the dog
    type: noun
    example: Mi perro se llama Toby.
  - text: el año
    gloss: the year
    type: noun
    example: Churro tiene cinco años.
  - text: mayor
    gloss: older, elder
    type: adjective
    example: Marta es la hermana mayor.
  - text: vivir
    gloss: to live
    type: verb
    example: Vivo en Valdeluna.
  - text: la casa
    gloss: the house, the home
    type: noun
    example: La abuela está en casa.
  - text: pequeño
    gloss: small, little
    type: adjective
    accept: ["chico"]
    example: Mi casa es pequeña.
  - text: trabajar
    gloss: to work (at a job)
    type: verb
    example: Marta trabaja en el Café Luna.
  - text: el médico
    gloss: the doctor
    type: noun
    accept: ["la médica", "el doctor", "la doctora"]
    example: Mi madre es médica.
  - text: también
    gloss: also, too
    type: adverb
    example: Yo también soy de México.
  - text: pero
    gloss: but
    type: conjunction
    example: Soy de Japón, pero vivo en Madrid.
  - text: el hijo
    gloss: the son
    type: noun
    example: Tienen un hijo y una hija.
  - text: alto
    gloss: tall
    type: adjective
    example: Pablo es muy alto.
  - text: simpático
    gloss: nice, friendly
    type: adjective
    accept: ["amable", "majo", "agradable"]
    example: Tu abuela es muy simpática.
  - text: el amigo
    gloss: the friend
    type: noun
    accept: ["la amiga"]
    example: Sam es mi amigo.
  - text: mucho
    gloss: a lot
    type: adverb
    example: Churro come mucho.
  - text: porque
    gloss: because
    type: conjunction
    example: Hablo español porque vivo en México.

activities:
  - kind: phrase
    id: frase-tengo-un-hermano
    text: Tengo un hermano y una hermana.
    gloss: I have a brother and a sister.
    accept:
      - "yo tengo un hermano y una hermana"
      - "[yo] tengo una hermana y un hermano"

  - kind: dialog
    id: dialogo-la-foto
    title: Una foto de familia
    learner: Tú
    lines:
      - speaker: Marta
        text: Tengo una foto de mi familia.
        gloss: I have a photo of my family.
      - speaker: Tú
        text: ¿Quién es este?
        gloss: Who is this?
        task: Point at a man and ask who this is.
        accept:
          - "[y] quién es [este [hombre|señor]|él|ese]"
          - "[y] (este|él) quién es"
      - speaker: Marta
        text: Es mi padre, Antonio.
        gloss: That is my father, Antonio.
      - speaker: Tú
        text: ¿Y esta es tu madre?
        gloss: And is this your mother?
        task: Point at a woman and ask if this is her mother ("tu" is "your").
        accept:
          - "[y] [esta [mujer|señora]|ella] es tu (madre|mamá)"
          - "[y] es (esta|ella) tu (madre|mamá)"
      - speaker: Marta
        text: Sí, se llama Elena. Y esta es mi abuela Carmen, en su moto.
        gloss: Yes, her name is Elena. And this is my grandmother Carmen, on her motorbike.
      - speaker: Tú
        text: ¿Tienes hermanos?
        gloss: Do you have brothers or sisters?
        task: Ask if she has brothers or sisters ("hermanos" covers both).
        accept:
          - "[y] ([tú] tienes|tienes tú|tenés) (hermanas (o|y) hermanos|hermanos [(o|y) hermanas]|un hermano [o una hermana])"
          - "[y] cuántos hermanos tienes"
      - speaker: Marta
        text: "Tengo un hermano: Pablo. No está en la foto. ¡Está en un taxi!"
        gloss: "I have one brother: Pablo. He is not in the photo. He is in a taxi!"

  - kind: grammar
    id: gramatica-posesivos
    title: Mi, tu, su
    explanation: >-
      Mi is "my", tu (no accent) is "your", and su is "his", "her", "their" or the polite "your". They add -s when the
      things owned are plural: mi gato, mis gatos. Spanish has no apostrophe for owners: Marta's brother is el hermano
      de Marta. A masculine plural covers a mixed group, so mis padres are my parents.
    examples:
      - text: Mi hermana tiene un perro.
        gloss: My sister has a dog.
      - text: ¿Dónde están tus padres?
        gloss: Where are your parents?
      - text: Churro es el gato de Marta. Es su gato.
        gloss: Churro is Marta's cat. He is her cat.
    exercises:
      - type: blank
        sentence: ___ padres son de Perú.
        gloss: My parents are from Peru.
        answer: Mis
        feedback:
          wrong: Padres is plural, so mi adds -s.
      - type: blank
        sentence: ¿Cómo se llama ___ perro?
        gloss: What is your dog's name? (to a friend)
        answer: tu
        feedback:
          wrong: '"Your", to a friend, is tu, with no accent.'
      - type: choice
        question: Marta tiene un hermano. ___ hermano se llama Pablo.
        options: [Su, Sus, Mis, Tú]
        answer: Su
        feedback:
          wrong: "One brother of hers: su hermano."
      - type: order
        sentence: Carmen es la abuela de Marta.
        gloss: Carmen is Marta's grandmother.
        accept:
          - "La abuela de Marta es Carmen."

  - kind: grammar
    id: gramatica-edad
    title: Tengo veinte años
    explanation: >-
      In Spanish you have your years: tengo, tienes, tiene … años. Count on with 11 once, 12 doce, 13 trece, 14 catorce,
      15 quince, 16 dieciséis, 17 diecisiete, 18 dieciocho, 19 diecinueve, 20 veinte, 21 veintiuno, 22 veintidós and so
      on. Then 30 treinta, 40 cuarenta, 50 cincuenta, 60 sesenta, 70 setenta, 80 ochenta, 90 noventa, 100 cien. From 31
      on, join with y: treinta y uno (but treinta y un años).
    examples:
      - text: Pablo tiene veinticinco años.
        gloss: Pablo is twenty-five.
      - text: "Marta es mayor: tiene treinta y dos."
        gloss: "Marta is older: she is thirty-two."
    exercises:
      - type: table
        title: tener
        rows:
          - label: yo
            answer: tengo
          - label: tú
            answer: tienes
          - label: él, ella
            answer: tiene
            accept:
              - "(él|ella) tiene"
      - type: matching
        pairs:
          - left: "12"
            right: doce
          - left: "15"
            right: quince
          - left: "20"
            right: veinte
          - left: "50"
            right: cincuenta
          - left: "80"
            right: ochenta
      - type: choice
        question: Mi padre ___ sesenta años.
        options: [tiene, es, está]
        answer: tiene
        feedback:
          wrong: Age takes tener.
      - type: listening
        text: Mi madre tiene cincuenta y ocho años.
        questions:
          - type: choice
            question: ¿Cuántos años tiene?
            options: ["58", "48", "68", "85"]
            answer: "58"
      - type: dialog
        lines:
          - speaker: Marta
            text: ¿Cuántos años tiene tu gato?
            gloss: How old is your cat?
          - speaker: Tú
            text: Tiene once años.
            gloss: He is eleven.
            task: Say that he is eleven.
            accept:
              - "[[mi gato|él] tiene] (once|11) [años]"

  - kind: phrase
    id: frase-cuantos-anos
    text: ¿Cuántos años tienes?
    gloss: How old are you? (to a friend)
    accept:
      - "[y] tú cuántos años tienes"
      - "cuántos años (tienes tú|tenés)"
      - "qué edad tienes"

  - kind: phrase
    id: frase-casa-pequena
    text: Vivo en una casa pequeña.
    gloss: I live in a small house.
    accept:
      - "[yo] vivo en una (casa (pequeña|chica)|pequeña casa|casita)"

  - kind: audio
    id: audio-familia-de-sam
    title: La familia de Sam
    text: >-
      Hola, soy Sam. Vivo en Valdeluna, pero mi familia vive en Toronto. Mi madre es médica y trabaja en un hospital. Mi
      hermana mayor también es médica. Mi padre trabaja en casa, con el perro.
    gloss: >-
      Hello, I am Sam. I live in Valdeluna, but my family lives in Toronto. My mother is a doctor and works in a
      hospital. My older sister is a doctor too. My father works at home, with the dog.
    exercises:
      - type: choice
        question: ¿Quién trabaja en casa?
        options: [El padre de Sam, La madre de Sam, La hermana de Sam]
        answer: El padre de Sam
      - type: true-false
        statement: La hermana de Sam es profesora.
        answer: false
        feedback:
          wrong: She is a doctor, like their mother.

  - kind: text
    id: texto-abuela-carmen
    title: La abuela Carmen
    text: >-
      Carmen tiene ochenta años y vive en Valdeluna. Tiene un hijo, Antonio, el padre de Marta y Pablo. Carmen no es
      alta, pero su moto sí. Es muy simpática y tiene muchos amigos. Churro es el gato de Marta, pero come en casa de
      Carmen porque la abuela tiene mucho queso. Pablo también come en casa de Carmen. ¿Y quién come mucho? ¡Los dos!
    gloss: >-
      Carmen is eighty and lives in Valdeluna. She has one son, Antonio, the father of Marta and Pablo. Carmen is not
      tall, but her motorbike is. She is very nice and has a lot of friends. Churro is Marta's cat, but he eats at
      Carmen's because Grandma has a lot of cheese. Pablo eats at Carmen's too. And who eats a lot? Both of them!
    exercises:
      - type: short-answer
        question: ¿Cuántos años tiene Carmen?
        answer: Tiene ochenta años.
        accept:
          - "[[Carmen|ella] tiene] (ochenta|80) [años]"
      - type: choice
        question: ¿Quién es Antonio?
        options: [El hijo de Carmen, El hermano de Marta, El padre de Carmen]
        answer: El hijo de Carmen
      - type: true-false
        statement: Churro es el gato de Carmen.
        answer: false
        feedback:
          wrong: He eats at Carmen's, but he is Marta's cat.

  - kind: phrase
    id: frase-esta-es-mi-amiga
    text: Esta es mi amiga Yuki.
    gloss: This is my friend Yuki. (Yuki is a woman)
    accept:
      - "(ella es|es|te presento a) mi amiga Yuki"
      - "(esta|ella) es Yuki mi amiga"

  - kind: scenario
    id: escena-cafe-con-carmen
    title: Un café con Carmen
    objective: Tell Carmen about yourself and your family.
    instructions: >-
      Marta's grandmother has invited you for coffee, and she wants to know everything. Invent a family if you like.
    roles:
      - name: Visita
        description: A friend of Marta's.
      - name: Carmen
        description: "Marta's grandmother: eighty, curious and proud of her motorbike. She insists on tú."
    goals:
      - id: casa
        text: say where you live
      - id: hermanos
        text: say if you have brothers or sisters
      - id: edad
        text: say your age
      - id: pregunta
        text: ask about her family
    script:
      - speaker: Carmen
        text: ¡Hola! Soy Carmen, la abuela de Marta. ¿Dónde vives?
        gloss: Hello! I am Carmen, Marta's grandmother. Where do you live?
      - speaker: Visita
        text: Vivo en Valdeluna.
        gloss: I live in Valdeluna.
        task: Say where you live.
        accept:
          - "[hola [Carmen]] [mucho gusto] [[yo] vivo] en *"
          - "[hola [Carmen]] [mucho gusto] [yo] vivo aquí [en *]"
        goal: casa
      - speaker: Carmen
        text: ¡Qué bien! ¿Y tienes hermanos?
        gloss: How nice! And do you have brothers or sisters?
      - speaker: Visita
        text: Sí, tengo una hermana.
        gloss: Yes, I have a sister.
        task: Say how many brothers or sisters you have, or that you have none.
        accept:
          - "[sí] [[yo] tengo] (un hermano|una hermana) [mayor|menor]"
          - "[sí] [[yo] tengo] (un hermano pequeño|una hermana pequeña)"
          - "[sí] [[yo] tengo] (dos|tres|cuatro|cinco|seis|muchos) hermanos [y (una hermana|(dos|tres|cuatro) hermanas)]"
          - "[sí] [[yo] tengo] (dos|tres|cuatro|cinco|seis|muchas) hermanas [y (un hermano|(dos|tres|cuatro) hermanos)]"
          - "[sí] [[yo] tengo] un hermano y (una hermana|(dos|tres|cuatro) hermanas)"
          - "[sí] [[yo] tengo] una hermana y (un hermano|(dos|tres|cuatro) hermanos)"
          - "[sí] [tengo] (1 (hermano|hermana)|(2|3|4|5) (hermanos|hermanas)|(dos|tres) (hermanos|hermanas) (mayores|menores))"
          - "[no] [yo] no tengo [hermanos [ni hermanas]]"
          - "[no] soy (hijo único|hija única)"
          - "(no|[sí] [tengo] (uno|una|dos|tres|cuatro|cinco))"
        goal: hermanos
      - speaker: Carmen
        text: Ah, muy bien. Yo tengo ochenta años. ¿Y tú?
        gloss: Ah, very good. I am eighty. And you?
      - speaker: Visita
        text: Tengo treinta años.
        gloss: I am thirty.
        task: Say how old you are.
        accept:
          - "[yo] [también] tengo * años"
          - "[[yo] tengo] (dieciséis|diecisiete|dieciocho|diecinueve|veinte|veintidós|veintitrés|veinticuatro|veinticinco|veintiséis|veintisiete|veintiocho|veintinueve) [años]"
          - "[[yo] tengo] (treinta|cuarenta|cincuenta|sesenta|setenta) [y (dos|tres|cuatro|cinco|seis|siete|ocho|nueve)] [años]"
          - "[[yo] tengo] (veintiuno|veintiún años|(treinta|cuarenta|cincuenta|sesenta|setenta) y (uno|un años))"
          - "[[yo] tengo] (1|2|3|4|5|6|7|8)(0|1|2|3|4|5|6|7|8|9) [años]"
        goal: edad
      - speaker: Carmen
        text: ¡Qué bien! Yo hablo mucho, ¿no? ¡Ahora tú!
        gloss: How nice! I talk a lot, don't I? Your turn!
      - speaker: Visita
        text: ¿Tienes hijos?
        gloss: Do you have children?
        task: Ask if she has children.
        accept:
          - "[sí] [Carmen] [y] ([tú] tienes|tenés|[usted] tiene|tiene usted) hijos [o hijas]"
          - "[sí] [Carmen] cuántos hijos (tienes|tiene [usted])"
          - "[y] ([tú] tienes|tiene) hijos Carmen"
        goal: pregunta
      - speaker: Carmen
        text: Tengo un hijo, Antonio. Es muy simpático, pero no quiere una moto.
        gloss: I have one son, Antonio. He is very nice, but he does not want a motorbike.

  - kind: scenario
    id: grupo-mi-hermana
    title: Esta es mi hermana
    objective: Introduce your sister to a friend.
    instructions: Your sister Emma is visiting. You take her to meet Marta.
    participants: 3
    roles:
      - name: Estudiante
        description: Emma's brother or sister, and a friend of Marta's.
      - name: Marta
        description: Your friend from the café. She asks a lot of questions.
      - name: Emma
        description: A doctor who lives in London.
    goals:
      - id: presentar
        text: introduce your sister
      - id: trabajo
        text: say what she does
      - id: abuela
        text: ask after Marta's grandmother
    script:
      - speaker: Marta
        text: ¡Hola! ¿Quién es ella?
        gloss: Hello! Who is she?
        task: Say hello and ask who the visitor is.
        accept:
          - "[hola|buenos días|buenas tardes] [y] quién es [ella|esta [chica]|tu amiga]"
          - "[hola|buenos días|buenas tardes] [y] ella quién es"
      - speaker: Estudiante
        text: Esta es mi hermana Emma.
        gloss: This is my sister Emma.
        task: Introduce your sister Emma.
        accept:
          - "[hola] [Marta] ([esta|ella] es|te presento a) mi hermana [mayor|pequeña] [[se llama] Emma]"
          - "[hola] [Marta] [esta|ella] es Emma [es] mi hermana"
        goal: presentar
      - speaker: Marta
        text: Mucho gusto. ¿Dónde vives, Emma?
        gloss: Nice to meet you. Where do you live, Emma?
        task: Ask Emma where she lives.
        accept:
          - "[hola] [mucho gusto|encantada] [Emma] [y] dónde vives [tú]"
          - "[hola] [mucho gusto|encantada] dónde vives Emma"
      - speaker: Emma
        text: Vivo en Londres.
        gloss: I live in London.
        task: Say that you live in London ("Londres").
        accept:
          - "[mucho gusto|encantada] [[yo] vivo] en Londres"
      - speaker: Estudiante
        text: Emma es médica.
        gloss: Emma is a doctor.
        task: Tell Marta that Emma is a doctor.
        accept:
          - "[Emma|ella|mi hermana [Emma]] (es (médica|médico|doctora) [y trabaja (mucho|en un hospital)]|trabaja (de|como) (médica|doctora))"
        goal: trabajo
      - speaker: Emma
        text: Sí, trabajo mucho.
        gloss: Yes, I work a lot.
        task: Say that you work a lot.
        accept:
          - "[sí] [y] [yo] trabajo (mucho|muchísimo) [en (un|el) hospital]"
      - speaker: Estudiante
        text: ¿Cómo está tu abuela, Marta?
        gloss: How is your grandmother, Marta?
        task: Ask Marta how her grandmother is.
        accept:
          - "[Marta] [y] (cómo|qué tal) está (tu abuela [Carmen]|Carmen)"
          - "[y] (cómo está|qué tal) tu abuela [Marta]"
          - "[y] tu abuela cómo está"
        goal: abuela
      - speaker: Marta
        text: Está muy bien, gracias.
        gloss: She is very well, thank you.
        task: Say that she is very well.
        accept:
          - "[[ella|mi abuela] está] [muy] bien [gracias]"

lessons:
  - title: ¿Quién es quién?
    activities:
      - frase-tengo-un-hermano
      - dialogo-la-foto
      - gramatica-posesivos
  - title: ¿Cuántos años tienes?
    activities:
      - gramatica-edad
      - frase-cuantos-anos
      - frase-casa-pequena
      - audio-familia-de-sam
  - title: En casa de Carmen
    activities:
      - texto-abuela-carmen
      - frase-esta-es-mi-amiga
      - escena-cafe-con-carmen
      - grupo-mi-hermana

mistakes:
  - wrong: teno
    right: tengo
    why: The yo form of tener is tengo.
  - wrong: tieno
    right: tengo
    why: The yo form of tener is tengo.
  - wrong: mi padres
    right: mis padres
    why: Padres is plural, so mi adds -s.
  - wrong: mi hermanos
    right: mis hermanos
    why: Hermanos is plural, so mi adds -s.
  - wrong: un hermana
    right: una hermana
    why: Hermana is feminine, so it takes una.
  - wrong: una hermano
    right: un hermano
    why: Hermano is masculine, so it takes un.
  - wrong: tengo uno hermano
    right: tengo un hermano
    why: Before a masculine noun, uno shortens to un.
  - wrong: este es mi hermana
    right: esta es mi hermana
    why: For a woman, "this" is esta.
  - wrong: este es tu madre
    right: esta es tu madre
    why: For a woman, "this" is esta.
  - wrong: un casa
    right: una casa
    why: Casa is feminine, so it takes una.
  - wrong: cuánto años
    right: cuántos años
    why: Años is plural, so cuánto adds -s.
  - wrong: muchos amigas
    right: muchas amigas
    why: Amigas is feminine, so it takes muchas.
