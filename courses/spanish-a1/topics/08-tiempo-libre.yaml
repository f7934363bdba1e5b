id: tiempo-libre
title: El fin de semana
place: La playa y la fiesta de Carmen
objective: I can say what I like doing, make plans, and accept or turn down an invitation.

words:
  - text: gustar
    gloss: to like (literally "to please")
    type: verb
    example: Me gusta el café.
  - text: leer
    gloss: to read
    type: verb
    example: Leo en el autobús.
  - text: el libro
    gloss: the book
    type: noun
    example: Este libro es muy caro.
  - text: bailar
    gloss: to dance
    type: verb
    example: Carmen baila muy bien.
  - text: escuchar
    gloss: to listen to
    type: verb
    accept: ["oír"]
    example: Escucho música en casa.
  - text: la playa
    gloss: the beach
    type: noun
    example: Vamos a la playa.
  - text: nadar
    gloss: to swim
    type: verb
    forms: [nada]
    example: A Churro no le gusta nadar.
  - text: jugar
    gloss: to play (a game)
    type: verb
    example: Juego al fútbol.
  - text: hace sol
    gloss: it is sunny
    type: expression
    accept: ["hay sol", "está soleado"]
    example: Hoy hace sol.
  - text: el fin de semana
    gloss: the weekend
    type: noun
    accept: ["el finde"]
    example: No trabajo el fin de semana.
  - text: el sábado
    gloss: Saturday
    type: noun
    accept: ["sábado"]
    example: El sábado voy al mercado.
  - text: el domingo
    gloss: Sunday
    type: noun
    accept: ["domingo"]
    example: El domingo me levanto tarde.
  - text: ver
    gloss: to see, to watch
    type: verb
    accept: ["mirar"]
    example: Veo la televisión.
  - text: la película
    gloss: the film
    type: noun
    accept: ["la peli", "el filme"]
    example: La película empieza a las ocho.
  - text: el cine
    gloss: the cinema
    type: noun
    example: El cine está en la plaza.
  - text: preferir
    gloss: to prefer
    type: verb
    example: Prefiero el té.
  - text: quedar
    gloss: to arrange to meet
    type: verb
    accept: ["encontrarse", "verse"]
    example: ¿Quedamos en la plaza?
  - text: de acuerdo
    gloss: agreed, all right
    type: expression
    accept: ["vale", "está bien", "dale"]
    example: ¿A las seis? De acuerdo.
  - text: lo siento
    gloss: I am sorry
    type: expression
    accept: ["lo lamento", "perdón"]
    example: Lo siento, no puedo.
  - text: mañana
    gloss: tomorrow
    type: adverb
    example: Hoy trabajo, pero mañana no.
  - text: llover
    gloss: to rain
    type: verb
    example: Hoy llueve mucho.
  - text: el viernes
    gloss: Friday
    type: noun
    accept: ["viernes"]
    example: El viernes ceno con Marta.
  - text: la fiesta
    gloss: the party
    type: noun
    example: Hay una fiesta en mi casa.
  - text: el cumpleaños
    gloss: the birthday
    type: noun
    accept: ["el cumple"]
    example: Hoy es mi cumpleaños.
  - text: venir
    gloss: to come
    type: verb
    example: ¿Vienes a mi casa?
  - text: cantar
    gloss: to sing
    type: verb
    example: Pablo canta en el baño.

activities:
  - kind: grammar
    id: gramatica-gustar
    title: Me gusta, me gustan
    explanation: >-
      Gustar works backwards: the thing pleases you. Use gusta with one thing or a verb, and gustan with several things.
      Put me, te, le, nos or les in front to show who likes it. Before a name, add "a": a Sam le gusta. Keep the article
      before a noun: me gusta el café.
    examples:
      - text: Me gusta bailar.
        gloss: I like dancing.
      - text: ¿Te gustan los libros?
        gloss: Do you like books?
      - text: A Yuki le gusta leer.
        gloss: Yuki likes reading.
    exercises:
      - type: choice
        question: Me ___ los gatos.
        options: [gustan, gusta, gusto]
        answer: gustan
        feedback:
          wrong: Several things take gustan.
      - type: blank
        sentence: ¿___ gusta bailar?
        gloss: Do you like dancing? (to a friend)
        answer: Te
        feedback:
          wrong: For a friend, use te.
      - type: order
        sentence: A Marta le gusta el café.
        gloss: Marta likes coffee.
        accept:
          - "El café le gusta a Marta."
          - "Le gusta el café a Marta."
          - "A Marta el café le gusta."
          - "Le gusta a Marta el café."
      - type: flashcard
        front: I don't like reading.
        back: No me gusta leer.
        accept:
          - "[a mí] no me gusta (leer|la lectura)"
      - type: roulette
        prompts:
          - question: ¿Qué te gusta comer?
            example: Me gusta comer queso.
          - question: ¿Qué te gusta hacer por la tarde?
            example: Me gusta leer.
          - question: ¿Qué no te gusta hacer?
            example: No me gusta limpiar.

  - kind: phrase
    id: frase-me-gusta-escuchar
    text: Me gusta escuchar música.
    gloss: I like listening to music.
    accept:
      - "[a mí] me gusta (escuchar|oír) música"

  - kind: image
    id: imagen-la-playa
    title: En la playa
    file: media/playa.png
    text: Hace sol y los amigos están en la playa. Yuki lee un libro, Sam nada y Pablo juega al fútbol.
    exercises:
      - type: describe
        instruction: Where are the friends, and what is each one doing?
        example: Hace sol en la playa. Yuki lee un libro, Sam nada y Pablo juega al fútbol.
        keywords: [playa, leer, nadar, jugar]
      - type: choice
        question: ¿Quién nada?
        options: [Sam, Yuki, Pablo]
        answer: Sam

  - kind: grammar
    id: gramatica-ir-a
    title: Voy a bailar
    explanation: >-
      For plans, use voy, vas, va, vamos or van, then "a", then the plain verb. The days are lunes, martes,
      miércoles, jueves, viernes, sábado and domingo, with no capital letter. "On Saturday" is el sábado, with no word
      for "on"; "on Saturdays" is los sábados.
    examples:
      - text: El sábado voy a ver una película.
        gloss: On Saturday I am going to see a film.
      - text: El domingo vamos a nadar.
        gloss: On Sunday we are going to swim.
    exercises:
      - type: blank
        sentence: Sam va ___ ver una película.
        gloss: Sam is going to see a film.
        answer: a
        feedback:
          wrong: Ir needs "a" before the next verb.
      - type: choice
        question: Nosotros ___ a bailar.
        options: [vamos, van, voy, vais]
        answer: vamos
      - type: blank
        sentence: Voy a jugar al tenis ___ domingo.
        gloss: I am going to play tennis on Sunday.
        answer: el
        accept:
          - "este"
        feedback:
          wrong: '"On" with a day is el.'
      - type: matching
        pairs:
          - left: Monday
            right: lunes
          - left: Tuesday
            right: martes
          - left: Wednesday
            right: miércoles
          - left: Thursday
            right: jueves

  - kind: phrase
    id: frase-que-vas-a-hacer
    text: ¿Qué vas a hacer el fin de semana?
    gloss: What are you going to do at the weekend? (to a friend)
    accept:
      - "[tú] qué vas a hacer (el|este) (fin de semana|finde)"
      - "qué vas a hacer tú (el|este) fin de semana"
      - "(el|este) fin de semana [tú] qué vas a hacer"

  - kind: dialog
    id: dialogo-al-cine
    title: ¿Vamos al cine?
    learner: Tú
    lines:
      - speaker: Yuki
        text: ¿Vamos al cine el sábado?
        gloss: Shall we go to the cinema on Saturday?
      - speaker: Tú
        text: Lo siento, el sábado no puedo.
        gloss: I am sorry, I cannot on Saturday.
        task: "Say sorry: you cannot on Saturday."
        accept:
          - "[no] (lo siento [mucho]|perdón) [Yuki] [pero] (el sábado [yo] no puedo [ir]|[yo] no puedo [ir] [el sábado])"
          - "[no] (el sábado no puedo|no puedo [el sábado]) lo siento"
      - speaker: Yuki
        text: ¿Y el domingo? ¿Prefieres una comedia o una película de terror?
        gloss: And on Sunday? Do you prefer a comedy or a horror film?
      - speaker: Tú
        text: Prefiero una comedia.
        gloss: I prefer a comedy.
        task: Say which you prefer.
        accept:
          - "[sí|de acuerdo|vale|el domingo sí] [[yo] prefiero [ver]] (una|la) (comedia|[película] de terror)"
          - "([yo] prefiero [las]|me gustan [más] las) (comedias|películas de terror)"
          - "(comedia|terror) [por favor]"
      - speaker: Yuki
        text: De acuerdo. Empieza a las siete.
        gloss: All right. It starts at seven.
      - speaker: Tú
        text: ¿Dónde quedamos?
        gloss: Where shall we meet?
        task: Ask where you will meet.
        accept:
          - "[vale|de acuerdo|muy bien|perfecto] [y] dónde (quedamos|nos vemos|nos encontramos)"
      - speaker: Yuki
        text: "En la puerta del cine. Con Pablo quedamos a las cinco: siempre llega dos horas tarde."
        gloss: "At the cinema door. We will arrange to meet Pablo at five: he always arrives two hours late."

  - kind: phrase
    id: frase-manana-no-puedo
    text: Lo siento, mañana no puedo.
    gloss: I am sorry, I cannot tomorrow.
    accept:
      - "(lo siento|perdón) [pero] (mañana [yo] no puedo|[yo] no puedo mañana)"
      - "(mañana [yo] no puedo|[yo] no puedo mañana) lo siento"

  - kind: audio
    id: audio-el-tiempo
    title: El tiempo en Radio Valdeluna
    text: >-
      Buenos días, Valdeluna. Hoy, viernes, hace sol. Mañana, sábado, va a llover mucho: es un día perfecto para ir al
      cine. El domingo no va a llover y podemos ir a la playa. ¡Buen fin de semana!
    gloss: >-
      Good morning, Valdeluna. Today, Friday, it is sunny. Tomorrow, Saturday, it is going to rain a lot: a perfect day
      for the cinema. On Sunday it is not going to rain and we can go to the beach. Have a good weekend!
    exercises:
      - type: choice
        question: ¿Qué día va a llover?
        options: [El sábado, El viernes, El domingo]
        answer: El sábado
      - type: true-false
        statement: Hoy hace sol.
        answer: true
        feedback:
          wrong: 'You heard: "Hoy, viernes, hace sol."'

  - kind: phrase
    id: frase-quieres-venir
    text: ¿Quieres venir a mi fiesta?
    gloss: Do you want to come to my party? (to a friend)
    accept:
      - "([tú] quieres|querés|te gustaría) venir a mi fiesta"

  - kind: text
    id: texto-la-fiesta
    title: El cumpleaños de Carmen
    text: >-
      Hoy es el cumpleaños de Carmen y hay una fiesta en el Café Luna. Vienen su familia y sus amigos. Lucía canta, Yuki
      baila con Hugo y Sam tiene una chaqueta nueva. A Churro no le gusta la música: prefiere el queso. ¿Y Pablo? ¡Pablo
      está aquí, y temprano! Marta no entiende. «Es mi teléfono», explica Pablo. «No funciona muy bien después de una
      noche en la nevera».
    gloss: >-
      Today is Carmen's birthday and there is a party at the Café Luna. Her family and friends come. Lucía sings, Yuki
      dances with Hugo and Sam has a new jacket. Churro does not like the music: he prefers the cheese. And Pablo? Pablo
      is here, and early! Marta does not understand. "It is my phone," Pablo explains. "It does not work very well after
      a night in the fridge."
    exercises:
      - type: short-answer
        question: ¿Quién canta?
        answer: Lucía.
        accept:
          - "(Lucía canta|canta Lucía)"
      - type: choice
        question: ¿Qué le gusta a Churro?
        options: [El queso, La música, Bailar]
        answer: El queso
      - type: true-false
        statement: Pablo llega tarde a la fiesta.
        answer: false
        feedback:
          wrong: For once, he is early.

  - kind: scenario
    id: escena-un-plan
    title: Un plan con Marta
    objective: Make a plan for the weekend.
    instructions: Marta has a free weekend at last, and she phones you. Agree on something to do.
    roles:
      - name: Estudiante
        description: Marta's friend.
      - name: Marta
        description: She is free on Saturday and Sunday, and happy to try anything.
    goals:
      - id: gustos
        text: say what you like doing
      - id: plan
        text: suggest a plan
      - id: dia
        text: choose a day
      - id: hora
        text: ask when or where to meet
    script:
      - speaker: Marta
        text: ¡Hola! Este fin de semana no trabajo. ¿Qué te gusta hacer?
        gloss: Hello! I am not working this weekend. What do you like doing?
      - speaker: Estudiante
        text: Me gusta nadar y ver películas.
        gloss: I like swimming and watching films.
        task: Say what you like doing.
        accept:
          - "[hola [Marta]] [a mí] me (gusta [mucho]|encanta) (leer [libros]|bailar|nadar|cantar|escuchar música|ver películas|ir al cine|ir a la playa|jugar al (fútbol|tenis))"
          - "[hola] [a mí] me gusta [mucho] (cocinar|correr|viajar|dormir|comer|caminar|estudiar español|ver la (televisión|tele)|hacer deporte|salir [con [mis] amigos]|el (cine|fútbol)|la (música|playa))"
          - "[a mí] me gustan [mucho] (los libros|las películas|las fiestas)"
          - "[a mí] me gusta (leer [libros]|bailar|nadar|cantar|cocinar|escuchar música|ver películas|ir (al cine|a la playa)|jugar al (fútbol|tenis)) (y (leer [libros]|bailar|nadar|cantar|cocinar|viajar|escuchar música|ver películas|jugar al (fútbol|tenis))|e ir (al cine|a la playa))"
          - "me gusta (comer y dormir|dormir y comer|leer (nadar|cantar) y bailar|bailar (nadar|cantar) y leer|nadar (leer|bailar) y cantar)"
        goal: gustos
      - speaker: Marta
        text: ¡A mí también! ¿Qué hacemos?
        gloss: Me too! What shall we do?
      - speaker: Estudiante
        text: ¿Vamos a la playa?
        gloss: Shall we go to the beach?
        task: Suggest the beach, the cinema or another plan.
        accept:
          - "(vamos|(podemos|quieres|quiero|te gustaría) ir|quieres venir|por qué no vamos) (a la playa|al (cine|parque|museo)|a un restaurante|a (bailar|nadar|cenar|tomar un café|ver una película))"
          - "(podemos|quieres|vamos a) (bailar|nadar|cantar|leer|cenar|ver una película|escuchar música|jugar al (fútbol|tenis))"
          - "(vamos|(podemos|quieres) ir) (a la playa|al (cine|parque|museo)) este fin de semana"
          - "(vamos|(podemos|quieres) ir) (al cine a ver una película|a la playa a nadar)"
        goal: plan
      - speaker: Marta
        text: ¡Buena idea! ¿Prefieres el sábado o el domingo?
        gloss: Good idea! Do you prefer Saturday or Sunday?
      - speaker: Estudiante
        text: Prefiero el domingo.
        gloss: I prefer Sunday.
        task: Choose a day.
        accept:
          - "[[yo] prefiero [ir]|mejor|vamos] el (sábado|domingo) [(por|en) la tarde] [por favor]"
          - "(sábado|domingo)"
          - "(el (sábado|domingo) está bien|me gusta [más] el (sábado|domingo))"
        goal: dia
      - speaker: Marta
        text: De acuerdo.
        gloss: All right.
      - speaker: Estudiante
        text: ¿A qué hora quedamos?
        gloss: What time shall we meet?
        task: Ask what time or where you will meet.
        accept:
          - "[muy bien|perfecto] [y] (a qué hora [y dónde]|dónde [y a qué hora]|cuándo) (quedamos|nos vemos|nos encontramos)"
          - "[y] (a qué hora|dónde)"
        goal: hora
      - speaker: Marta
        text: Quedamos a las seis, en la plaza. ¡Hasta luego!
        gloss: We will meet at six, in the square. See you later!

  - kind: scenario
    id: grupo-fiesta-sorpresa
    title: Una fiesta sorpresa
    objective: Plan a surprise party.
    instructions: Lucía's birthday is on Friday. Four friends meet in secret to plan her party.
    participants: 4
    roles:
      - name: Estudiante
        description: The party is your idea.
      - name: Marta
        description: She has a café to offer.
      - name: Sam
        description: He likes singing.
      - name: Pablo
        description: He has a trumpet, unfortunately.
    goals:
      - id: fiesta
        text: suggest a party
      - id: tarea
        text: ask what someone is going to do
      - id: hora
        text: suggest a time to meet
    script:
      - speaker: Sam
        text: El viernes es el cumpleaños de Lucía.
        gloss: Friday is Lucía's birthday.
        task: Say that Friday is Lucía's birthday.
        accept:
          - "(el|este) viernes es el (cumpleaños|cumple) de Lucía"
          - "el (cumpleaños|cumple) de Lucía es (el|este) viernes"
      - speaker: Estudiante
        text: ¿Hacemos una fiesta?
        gloss: Shall we have a party?
        task: Suggest having a party ("hacer una fiesta").
        accept:
          - "([por qué no] (hacemos|organizamos)|(podemos|vamos a|quiero|quieren|queréis|tenemos que) (hacer|organizar)) una fiesta [sorpresa] [para (Lucía|ella)]"
        goal: fiesta
      - speaker: Marta
        text: ¡Sí! Pueden venir a mi café.
        gloss: Yes! You can come to my café.
        task: Say that they can come to your café.
        accept:
          - "[sí|de acuerdo|buena idea] ((pueden|podéis) venir|podemos ir) (a mi (café|cafetería)|al café [Luna])"
          - "[sí] [podemos hacer la fiesta] en (mi (café|cafetería)|el café [Luna])"
      - speaker: Estudiante
        text: Sam, ¿qué vas a hacer?
        gloss: Sam, what are you going to do?
        task: Ask Sam what he is going to do.
        accept:
          - "[y] [tú] [Sam] qué (vas a|quieres|puedes) hacer [tú] [en la fiesta]"
          - "[y] qué (vas a|quieres) hacer [tú] Sam"
        goal: tarea
      - speaker: Sam
        text: Voy a cantar.
        gloss: I am going to sing.
        task: Say that you are going to sing.
        accept:
          - "[yo] (voy a|quiero|puedo) cantar [una canción]"
          - "yo canto"
      - speaker: Pablo
        text: ¡Y yo voy a ir con mi trompeta!
        gloss: And I am going to go with my trumpet!
        task: Say that you are going to go with your trumpet ("trompeta").
        accept:
          - "[y] [yo] (voy a (ir|venir)|voy|vengo) con (mi|la) trompeta"
          - "[y] [yo] voy a (tocar|traer|llevar) (mi|la) trompeta"
      - speaker: Estudiante
        text: ¿Quedamos a las ocho?
        gloss: Shall we meet at eight?
        task: Suggest a time to meet.
        accept:
          - "[de acuerdo|muy bien] (quedamos|nos vemos|podemos quedar) [el viernes] a las (cinco|seis|siete|ocho|nueve|diez|6|7|8|9) [y media]"
          - "[quedamos|nos vemos] a las (cinco|seis|siete|ocho|nueve|diez|6|7|8|9) [y media] [el viernes]"
        goal: hora
      - speaker: Marta
        text: De acuerdo, pero sin trompeta.
        gloss: All right, but no trumpet.
        task: Agree, but without the trumpet.
        accept:
          - "(de acuerdo|vale|sí|muy bien|perfecto) [pero] sin [la] trompeta [por favor]"

lessons:
  - title: ¿Qué te gusta?
    activities:
      - gramatica-gustar
      - frase-me-gusta-escuchar
      - imagen-la-playa
  - title: Planes
    activities:
      - gramatica-ir-a
      - frase-que-vas-a-hacer
      - dialogo-al-cine
      - frase-manana-no-puedo
      - audio-el-tiempo
  - title: La fiesta de Carmen
    activities:
      - frase-quieres-venir
      - texto-la-fiesta
      - escena-un-plan
      - grupo-fiesta-sorpresa

mistakes:
  - wrong: yo me gusta
    right: a mí me gusta
    why: The thing pleases you, so the sentence has no yo. For emphasis, say a mí.
  - wrong: a mí gusta
    right: a mí me gusta
    why: A mí only adds emphasis; me is always there.
  - wrong: mi gusta
    right: me gusta
    why: The word before gusta is me; mi means "my".
  - wrong: me gusta los libros
    right: me gustan los libros
    why: Several things take gustan.
  - wrong: me gusta las películas
    right: me gustan las películas
    why: Several things take gustan.
  - wrong: voy bailar
    right: voy a bailar
    why: Ir needs "a" before the next verb.
  - wrong: voy ver
    right: voy a ver
    why: Ir needs "a" before the next verb.
  - wrong: vamos a el cine
    right: vamos al cine
    why: A and el merge into al.
  - wrong: un película
    right: una película
    why: Película is feminine, so it takes una.
  - wrong: un fiesta
    right: una fiesta
    why: Fiesta is feminine, so it takes una.
  - wrong: prefero
    right: prefiero
    why: "Preferir changes its second e to ie: prefiero."
  - wrong: yo jugo al
    right: yo juego al
    why: "Jugar changes its u to ue: juego."
