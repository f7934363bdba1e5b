id: dia-a-dia
title: Un día normal
place: Valdeluna, de la mañana a la noche
objective: I can tell the time and describe my day.

words:
  - text: la hora
    gloss: the hour, the time on the clock
    type: noun
    example: ¿Qué hora es?
  - text: y media
    gloss: half past
    type: expression
    example: Son las dos y media.
  - text: y cuarto
    gloss: quarter past
    type: expression
    example: Es la una y cuarto.
  - text: menos cuarto
    gloss: quarter to
    type: expression
    accept: ["[un] cuarto para"]
    example: Son las diez menos cuarto.
  - text: empezar
    gloss: to start
    type: verb
    accept: ["comenzar"]
    example: La clase empieza a las nueve.
  - text: hoy
    gloss: today
    type: adverb
    example: Hoy no trabajo.
  - text: llegar
    gloss: to arrive
    type: verb
    example: El autobús llega a las tres.
  - text: tarde
    gloss: late
    type: adverb
    example: Pablo llega tarde.
  - text: siempre
    gloss: always
    type: adverb
    example: Siempre bebo café.
  - text: levantarse
    gloss: to get up
    type: verb
    example: Me levanto a las siete.
  - text: ducharse
    gloss: to have a shower
    type: verb
    accept: ["bañarse"]
    example: Me ducho a las ocho.
  - text: acostarse
    gloss: to go to bed
    type: verb
    accept: ["irse a la cama"]
    example: Me acuesto a las once.
  - text: temprano
    gloss: early
    type: adverb
    accept: ["pronto"]
    example: Marta se levanta temprano.
  - text: desayunar
    gloss: to have breakfast
    type: verb
    example: Desayuno café y tostadas.
  - text: por la mañana
    gloss: in the morning
    type: expression
    accept: ["en la mañana", "a la mañana"]
    example: Trabajo por la mañana.
  - text: salir
    gloss: to go out, to leave
    type: verb
    example: Salgo de casa a las ocho.
  - text: estudiar
    gloss: to study
    type: verb
    example: Estudio español.
  - text: almorzar
    gloss: to have lunch
    type: verb
    accept: ["comer"]
    example: Almuerzo a las dos.
  - text: volver
    gloss: to come back
    type: verb
    accept: ["regresar"]
    example: Vuelvo a casa a las seis.
  - text: cenar
    gloss: to have dinner
    type: verb
    example: Cenamos a las nueve.
  - text: hacer
    gloss: to do, to make
    type: verb
    example: ¿Qué haces hoy?
  - text: por la tarde
    gloss: in the afternoon
    type: expression
    accept: ["en la tarde", "a la tarde"]
    example: Estudio por la tarde.
  - text: dormir
    gloss: to sleep
    type: verb
    example: Churro duerme mucho.
  - text: después
    gloss: afterwards
    type: adverb
    accept: ["luego"]
    example: Ceno y después me acuesto.
  - text: nunca
    gloss: never
    type: adverb
    accept: ["jamás"]
    example: Nunca bebo té.
  - text: por la noche
    gloss: at night
    type: expression
    accept: ["en la noche", "de noche", "a la noche"]
    example: No trabajo por la noche.

activities:
  - kind: phrase
    id: frase-que-hora-es
    text: ¿Qué hora es?
    gloss: What time is it?
    accept:
      - "qué horas son"
      - "(tienes|tiene) hora"

  - kind: grammar
    id: gramatica-la-hora
    title: Son las tres
    explanation: >-
      Say es la una for one o'clock and son las … for every other hour. Add y cuarto, y media or menos cuarto after the
      hour. To say when something happens, use a la una or a las …, and ask with ¿A qué hora?
    examples:
      - text: Es la una y media.
        gloss: It is half past one.
      - text: Son las ocho menos cuarto.
        gloss: It is a quarter to eight.
      - text: Voy al mercado a las diez y cuarto.
        gloss: I go to the market at a quarter past ten.
    exercises:
      - type: matching
        pairs:
          - left: "3:15"
            right: las tres y cuarto
          - left: "3:30"
            right: las tres y media
          - left: "2:45"
            right: las tres menos cuarto
          - left: "1:00"
            right: la una
      - type: blank
        sentence: ___ las cinco.
        gloss: It is five o'clock.
        answer: Son
        feedback:
          wrong: Every hour except one o'clock takes son.
      - type: choice
        question: La clase es ___ las nueve.
        options: [a, en, por]
        answer: a
        feedback:
          wrong: '"At" with a time is "a": a las nueve.'
      - type: listening
        text: Son las siete menos cuarto.
        questions:
          - type: choice
            question: ¿Qué hora es?
            options: ["6:45", "7:15", "7:45", "7:30"]
            answer: "6:45"
            feedback:
              wrong: Menos cuarto is a quarter before the hour.

  - kind: dialog
    id: dialogo-pablo-llega-tarde
    title: Pablo llega tarde
    learner: Tú
    lines:
      - speaker: Pablo
        text: ¡Hola! ¿Qué hora es?
        gloss: Hello! What time is it?
      - speaker: Tú
        text: Son las nueve y media.
        gloss: It is half past nine.
        task: Tell him that it is half past nine.
        accept:
          - "[hola [Pablo]] [[son] las] ((nueve|9) y (media|treinta)|9:30) [de la mañana]"
      - speaker: Pablo
        text: ¡Oh, no! Hoy empiezo a trabajar en el museo.
        gloss: Oh no! I start work at the museum today.
      - speaker: Tú
        text: ¿A qué hora empiezas?
        gloss: What time do you start?
        task: Ask what time he starts.
        accept:
          - "[y] a qué hora (empiezas|comienzas) [tú] [a trabajar|el trabajo] [hoy]"
          - "[y] cuándo (empiezas|comienzas)"
      - speaker: Pablo
        text: A las nueve.
        gloss: At nine.
      - speaker: Tú
        text: ¡Siempre llegas tarde!
        gloss: You are always late!
        task: Tell him that he always arrives late.
        accept:
          - "[Pablo] [tú] (siempre llegas tarde|llegas siempre tarde|llegas tarde siempre)"
          - "siempre llegas tarde Pablo"
      - speaker: Pablo
        text: "No hay problema. El museo tiene cien años: ¿qué es media hora?"
        gloss: "No problem. The museum is a hundred years old: what is half an hour?"

  - kind: grammar
    id: gramatica-rutina
    title: Me levanto, te levantas
    explanation: >-
      Regular -ar verbs end in -o (I), -as (you), -a (he, she), -amos (we) and -an (they). Verbs in -er and -ir have -o,
      -es, -e, -emos or -imos, and -en. Verbs listed with -se also need me, te, se, nos or se in front: me levanto, te
      levantas. Some change a vowel, except in the "we" form: acostarse gives me acuesto.
    examples:
      - text: Me levanto temprano y me ducho.
        gloss: I get up early and have a shower.
      - text: ¿A qué hora te acuestas?
        gloss: What time do you go to bed?
    exercises:
      - type: table
        title: levantarse
        rows:
          - label: yo
            answer: me levanto
          - label: tú
            answer: te levantas
          - label: él, ella
            answer: se levanta
            accept:
              - "(él|ella) se levanta"
          - label: nosotros
            answer: nos levantamos
      - type: blank
        sentence: Sam ___ ducha a las ocho.
        gloss: Sam has a shower at eight.
        answer: se
        feedback:
          wrong: For he or she, use se.
      - type: choice
        question: Yo ___ a las once.
        options: [me acuesto, se acuesta, te acuestas, acostarse]
        answer: me acuesto
        feedback:
          wrong: Yo goes with me and the ending -o.
      - type: order
        sentence: Marta se levanta muy temprano.
        gloss: Marta gets up very early.
        accept:
          - "Se levanta muy temprano Marta."
          - "Muy temprano (se levanta Marta|Marta se levanta)."
          - "Marta se levanta muy pronto."

  - kind: phrase
    id: frase-me-levanto
    text: Me levanto a las siete y media.
    gloss: I get up at half past seven.
    accept:
      - "[yo] me levanto a las (siete|7) y (media|treinta)"
      - "a las siete y media me levanto"

  - kind: phrase
    id: frase-por-la-manana
    text: Por la mañana desayuno en casa.
    gloss: In the morning I have breakfast at home.
    accept:
      - "(por|en|a) la mañana [yo] desayuno en [mi] casa"
      - "[yo] desayuno en [mi] casa (por|en|a) la mañana"
      - "[yo] desayuno (por|en|a) la mañana en [mi] casa"
      - "(por|en) las mañanas [yo] desayuno en [mi] casa"

  - kind: audio
    id: audio-dia-de-yuki
    title: El día de Yuki
    text: >-
      Soy Yuki. Salgo de casa a las ocho y media. Por la mañana estudio español. Almuerzo con Sam a las dos y vuelvo a
      casa a las cinco. En Japón ceno a las siete, pero aquí ceno a las diez. ¡Es muy tarde!
    gloss: >-
      I am Yuki. I leave home at half past eight. In the morning I study Spanish. I have lunch with Sam at two and come
      back home at five. In Japan I have dinner at seven, but here I have dinner at ten. It is very late!
    exercises:
      - type: choice
        question: ¿A qué hora sale Yuki de casa?
        options: ["8:30", "8:15", "7:30", "5:00"]
        answer: "8:30"
      - type: true-false
        statement: En Valdeluna, Yuki cena a las siete.
        answer: false
        feedback:
          wrong: That is in Japan. Here she has dinner at ten.

  - kind: phrase
    id: frase-que-haces
    text: ¿Qué haces por la tarde?
    gloss: What do you do in the afternoon? (to a friend)
    accept:
      - "[tú] qué (haces|hacés) (por|en|a) la tarde"
      - "qué haces tú (por|en) la tarde"
      - "qué haces (por|en) las tardes"
      - "(por|en) la tarde [tú] qué haces"

  - kind: text
    id: texto-dia-de-churro
    title: El día de Churro
    text: >-
      Churro se levanta muy temprano, a las cinco. Marta también, porque Churro quiere desayunar. Después, el gato
      duerme. A las dos sale y almuerza en casa de Carmen. Por la tarde duerme en la clase de Lucía, pero nunca estudia.
      Vuelve a casa a las nueve y cena. ¿Y qué hace por la noche? No duerme. ¡Marta no puede dormir!
    gloss: >-
      Churro gets up very early, at five. So does Marta, because Churro wants breakfast. Afterwards, the cat sleeps. At
      two he goes out and has lunch at Carmen's. In the afternoon he sleeps in Lucía's class, but he never studies. He
      comes home at nine and has dinner. And what does he do at night? He does not sleep. Marta cannot sleep!
    exercises:
      - type: short-answer
        question: ¿A qué hora se levanta Churro?
        answer: A las cinco.
        accept:
          - "[[Churro|él] se levanta] a las (cinco|5) [de la mañana]"
      - type: choice
        question: ¿Qué hace Churro por la tarde?
        options: [Duerme, Estudia, Desayuna]
        answer: Duerme
      - type: true-false
        statement: Churro almuerza en casa de Marta.
        answer: false
        feedback:
          wrong: He has lunch at Carmen's.

  - kind: scenario
    id: escena-radio
    title: Radio Valdeluna
    objective: Describe your day in an interview.
    instructions: >-
      Nuria, from the local radio, is stopping people in the square to ask about their day. It is your turn.
    roles:
      - name: Estudiante
        description: A passer-by.
      - name: Nuria
        description: A radio reporter who finds every answer fascinating.
    goals:
      - id: levantarse
        text: say when you get up
      - id: desayuno
        text: say what you have for breakfast
      - id: tarde
        text: say what you do in the afternoon
      - id: acostarse
        text: say when you go to bed
    script:
      - speaker: Nuria
        text: ¡Hola! Soy Nuria, de Radio Valdeluna. ¿A qué hora te levantas?
        gloss: Hello! I am Nuria, from Radio Valdeluna. What time do you get up?
      - speaker: Estudiante
        text: Me levanto a las siete.
        gloss: I get up at seven.
        task: Say what time you get up.
        accept:
          - "[[yo|siempre|normalmente] me levanto] a las (cinco|seis|siete|ocho|nueve|diez|once|doce|5|6|7|8|9|10|11|12) [y media|y cuarto|menos cuarto]"
          - "[[yo] me levanto] a las (cinco|seis|siete|ocho|nueve|diez|once|doce|5|6|7|8|9|10|11|12) [y media|y cuarto|menos cuarto] de la mañana"
          - "[hola [Nuria]] [yo] [siempre|normalmente] me levanto ([muy] (temprano|tarde)|[temprano|tarde] a las *)"
          - "[me levanto] a las (5|6|7|8|9|10):(00|15|30|45)"
        goal: levantarse
      - speaker: Nuria
        text: ¡Qué interesante! ¿Y qué desayunas?
        gloss: How interesting! And what do you have for breakfast?
      - speaker: Estudiante
        text: Desayuno café y una tostada.
        gloss: I have coffee and a slice of toast.
        task: Say what you have for breakfast.
        accept:
          - "[yo] (no|nunca) desayuno [nada]"
          - "[[yo] desayuno|tomo] [un] ((café|té) [con leche]|(zumo|jugo) [de naranja]) [y (una tostada|tostadas|pan [con queso]|huevos|fruta)]"
          - "[[yo] desayuno|tomo] (una tostada|tostadas|pan [con queso]|huevos|fruta|cereales) [y [un] ((café|té) [con leche]|(zumo|jugo) [de naranja])]"
          - "[[yo] desayuno|como] (una (manzana|naranja)|un (bocadillo|yogur)|(una tostada|tostadas|pan) con (tomate|queso|mantequilla)|cereales [con leche])"
          - "[[yo] desayuno|como] (huevos [y (tostadas|pan)]|(tostadas|pan) [y huevos]|yogur [(y|con) fruta]|fruta [y yogur]|una tostada)"
          - "[siempre|normalmente|solo] [desayuno|tomo] [un] (café|té) [con leche] [y (una tostada|tostadas|un bocadillo)]"
          - "[yo] bebo [un] (café|té|zumo|jugo) [y como (pan|una tostada|tostadas|huevos|fruta)]"
          - "[yo] (desayuno [un] (café|té|zumo|jugo) y una (manzana|naranja)|como (pan|una tostada|tostadas|huevos|fruta) y bebo (café|té|zumo|jugo))"
        goal: desayuno
      - speaker: Nuria
        text: ¡Fascinante! ¿Qué haces por la tarde?
        gloss: Fascinating! What do you do in the afternoon?
      - speaker: Estudiante
        text: Por la tarde estudio español.
        gloss: In the afternoon I study Spanish.
        task: Say that you study, work, sleep or go out.
        accept:
          - "[(por|en) (la tarde|las tardes)] [yo|siempre|normalmente] (estudio [español|inglés]|trabajo [en casa]|duermo [la siesta]|salgo [con [mis] amigos|con (el|mi) perro]|vuelvo a casa|voy al (parque|mercado|gimnasio))"
          - "[yo|siempre|normalmente] (estudio [español]|trabajo [en casa]|duermo|salgo [con [mis] amigos]) (por|en) (la tarde|las tardes)"
          - "[(por|en) la tarde] (trabajo y [después] estudio [español]|estudio [español] y [después] (trabajo|salgo|duermo))"
        goal: tarde
      - speaker: Nuria
        text: ¡Increíble! ¿Y a qué hora te acuestas?
        gloss: Incredible! And what time do you go to bed?
      - speaker: Estudiante
        text: Me acuesto a las once.
        gloss: I go to bed at eleven.
        task: Say what time you go to bed.
        accept:
          - "[[yo|siempre|normalmente] me acuesto] a (la una|las (dos|ocho|nueve|diez|once|doce|9|10|11|12)) [y media|y cuarto|menos cuarto]"
          - "[[yo] me acuesto] a las (ocho|nueve|diez|once|doce) [y media|y cuarto|menos cuarto] de la noche"
          - "[yo] [siempre|normalmente] me (acuesto|voy a (la cama|dormir)) ([muy] (temprano|tarde)|a medianoche|[temprano|tarde] a las *)"
          - "[me acuesto] a (medianoche|las (9|10|11|12|21|22|23):(00|15|30|45))"
        goal: acostarse
      - speaker: Nuria
        text: ¡Qué día! Muchas gracias. Esto es Radio Valdeluna.
        gloss: What a day! Thank you very much. This is Radio Valdeluna.

  - kind: scenario
    id: grupo-a-que-hora
    title: ¿A qué hora cenamos?
    objective: Find a time for dinner that suits three people.
    instructions: You, Marta and Sam want to have dinner together today. Marta works late and Sam goes to bed early.
    participants: 3
    roles:
      - name: Estudiante
        description: You are organising the dinner.
      - name: Marta
        description: She leaves work at eight.
      - name: Sam
        description: He goes to bed at half past ten.
    goals:
      - id: trabajo
        text: ask when Marta leaves work
      - id: dormir
        text: ask when Sam goes to bed
      - id: hora
        text: suggest a time
    script:
      - speaker: Sam
        text: ¿Cenamos hoy?
        gloss: Shall we have dinner today?
        task: Suggest having dinner today ("cenamos" also means "shall we have dinner").
        accept:
          - "[hola] (cenamos|(quieren|queréis) cenar|vamos a cenar) [juntos] (hoy|esta noche)"
          - "[hola] hoy cenamos [juntos]"
      - speaker: Estudiante
        text: Sí. Marta, ¿a qué hora sales del café?
        gloss: Yes. Marta, what time do you leave the café?
        task: Ask Marta what time she leaves the café.
        accept:
          - "[sí] [Marta] (a qué hora|cuándo) sales [hoy] [del (café|trabajo)|de la cafetería|de trabajar]"
          - "[sí] a qué hora sales [del (café|trabajo)|de trabajar] Marta"
          - "[sí] [Marta] a qué hora terminas [de trabajar]"
        goal: trabajo
      - speaker: Marta
        text: Salgo a las ocho.
        gloss: I leave at eight.
        task: Say that you leave at eight.
        accept:
          - "[[hoy] [yo] salgo [del (café|trabajo)]] a las (ocho|8) [de la (tarde|noche)]"
      - speaker: Estudiante
        text: Sam, ¿a qué hora te acuestas?
        gloss: Sam, what time do you go to bed?
        task: Ask Sam what time he goes to bed.
        accept:
          - "[y] [tú] [Sam] a qué hora te (acuestas|vas a la cama)"
          - "[y] a qué hora te acuestas [tú] [Sam]"
        goal: dormir
      - speaker: Sam
        text: Me acuesto a las diez y media.
        gloss: I go to bed at half past ten.
        task: Say that you go to bed at half past ten.
        accept:
          - "[[yo|siempre] me acuesto] [temprano] a las (diez|10) y (media|treinta) [de la noche]"
      - speaker: Estudiante
        text: ¿Cenamos a las ocho y media?
        gloss: Shall we have dinner at half past eight?
        task: Suggest dinner at half past eight or at nine.
        accept:
          - "[entonces|muy bien] [cenamos|(podemos|vamos a|quieren|queréis) cenar|qué tal] a las ((ocho|8) y (media|treinta)|nueve|9)"
        goal: hora
      - speaker: Marta
        text: Es temprano, pero está bien.
        gloss: That is early, but it is fine.
        task: Say that it is early, but fine.
        accept:
          - "[sí] [es] [muy|un poco] (temprano|pronto) pero ([está] bien|vale|sí|de acuerdo|perfecto)"

lessons:
  - title: ¿Qué hora es?
    activities:
      - frase-que-hora-es
      - gramatica-la-hora
      - dialogo-pablo-llega-tarde
  - title: De la mañana a la noche
    activities:
      - gramatica-rutina
      - frase-me-levanto
      - frase-por-la-manana
      - audio-dia-de-yuki
      - frase-que-haces
      - texto-dia-de-churro
  - title: ¿Y tu día?
    activities:
      - escena-radio
      - grupo-a-que-hora

mistakes:
  - wrong: son la una y media
    right: es la una y media
    why: "One o'clock is singular: es la una."
  - wrong: a las una
    right: a la una
    why: "One o'clock is singular: a la una."
  - wrong: las siete y medio
    right: las siete y media
    why: '"Half past" is y media, because hora is feminine.'
  - wrong: las ocho y medio
    right: las ocho y media
    why: '"Half past" is y media, because hora is feminine.'
  - wrong: las nueve y medio
    right: las nueve y media
    why: '"Half past" is y media, because hora is feminine.'
  - wrong: mi levanto
    right: me levanto
    why: The word before the verb is me; mi means "my".
  - wrong: yo empezo
    right: yo empiezo
    why: "Empezar changes its second e to ie: empiezo."
  - wrong: dormo
    right: duermo
    why: "Dormir changes its o to ue: duermo."
  - wrong: volvo a casa
    right: vuelvo a casa
    why: "Volver changes its o to ue: vuelvo."
  - wrong: salo de casa
    right: salgo de casa
    why: The yo form of salir is salgo.
  - wrong: haco
    right: hago
    why: The yo form of hacer is hago.
  - wrong: yo me acosto
    right: yo me acuesto
    why: "Acostarse changes its o to ue: me acuesto."
