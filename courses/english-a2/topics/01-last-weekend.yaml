id: last-weekend
title: Last weekend
place: A shared house in Brighton
objective:
  es: Puedo contar lo que hice el fin de semana y preguntárselo a otros.
  it: So raccontare che cosa ho fatto nel fine settimana e chiederlo agli altri.

words:
  - text: weekend
    gloss: { es: fin de semana, it: fine settimana }
    type: noun
    example: Have a good weekend!
  - text: great
    gloss:
      es: genial, estupendo
      it: ottimo, magnifico
    type: adjective
    accept:
      - "fantastic"
      - "wonderful"
      - "brilliant"
      - "awesome"
      - "excellent"
      - "amazing"
    example: The concert was great.
  - text: to go
    gloss: { es: ir, it: andare }
    type: verb
    example: I went to London on Saturday.
  - text: beach
    gloss: { es: playa, it: spiaggia }
    type: noun
    example: We had lunch on the beach.
  - text: to stay
    gloss:
      es: quedarse
      it: restare, rimanere
    type: verb
    accept: ["[to] remain"]
    example: I stayed at home on Sunday.
  - text: last night
    gloss: { es: anoche, it: ieri sera }
    type: adverb
    accept: ["yesterday evening"]
    example: Sam called me last night.
  - text: yesterday
    gloss: { es: ayer, it: ieri }
    type: adverb
    example: Yesterday was Sunday.
  - text: to see
    gloss: { es: ver, it: vedere }
    type: verb
    example: I saw Marco in the park.
  - text: film
    gloss:
      es: película
      it: pellicola, opera cinematografica
    type: noun
    accept: ["movie"]
    example: We watched a film on TV.
  - text: to buy
    gloss: { es: comprar, it: comprare }
    type: verb
    example: She bought some bread.
  - text: to eat
    gloss: { es: comer, it: mangiare }
    type: verb
    example: We ate fish and chips.
  - text: ago
    gloss:
      es: hace (dos días, un año…)
      it: fa (due giorni, un anno…)
    type: adverb
    example: I was in Rome two years ago.
  - text: to rain
    gloss: { es: llover, it: piovere }
    type: verb
    example: It rained all day.
  - text: boring
    gloss: { es: aburrido (que aburre), it: noioso }
    type: adjective
    accept: ["dull"]
    example: The book was long and boring.
  - text: tired
    gloss: { es: cansado, it: stanco }
    type: adjective
    example: I was tired after the game.
  - text: to swim
    gloss: { es: nadar, it: nuotare }
    type: verb
    example: We swam in the sea.
  - text: kite
    gloss:
      es: cometa, papalote, barrilete
      it: aquilone
    type: noun
    example: The boy has a red kite.
  - text: to steal
    gloss: { es: robar (una cosa), it: rubare }
    type: verb
    example: The dog stole my sandwich!
  - text: to wake up
    gloss: { es: despertarse, it: svegliarsi }
    type: verb
    accept: ["[to] wake"]
    example: I woke up at seven.
  - text: to lose
    gloss:
      es: perder (un objeto)
      it: perdere, smarrire (un oggetto)
    type: verb
    example: I lost my phone on the bus.
  - text: key
    gloss: { es: llave, it: chiave }
    type: noun
    example: This is the key to the front door.
  - text: to find
    gloss: { es: encontrar (algo que buscas), it: trovare }
    type: verb
    example: She found ten pounds in the street.
  - text: neighbour
    gloss: { es: vecino, it: vicino di casa }
    type: noun
    forms: [neighbor, neighbors]
    accept: ["neighbor"]
    example: Our neighbour has a small dog.
  - text: to forget
    gloss: { es: olvidar, it: dimenticare }
    type: verb
    example: Sorry, I forgot your name.
  - text: to meet
    gloss:
      es: encontrarse con, conocer (a alguien)
      it: incontrare, conoscere (qualcuno)
    type: verb
    accept:
      - "[to] meet up [with]"
      - "[to] meet with"
    example: I met my friends in town.

activities:
  - kind: dialog
    id: monday-morning
    title: Monday morning
    lines:
      - speaker: Sam
        text: Hi, Lucía! How was your weekend?
        gloss:
          es: ¡Hola, Lucía! ¿Qué tal tu fin de semana?
          it: Ciao, Lucía! Com'è andato il fine settimana?
      - speaker: Lucía
        text: It was great, thanks.
        gloss:
          es: Fue genial, gracias.
          it: È stato magnifico, grazie.
        task:
          es: Di que fue genial.
          it: Di' che è stato magnifico.
        accept:
          - "[(hi|hello) [Sam]] [(it|my weekend|the weekend) was] [really] (great|good|nice) [thanks|thank you]"
          - "[(hi|hello) [Sam]] [(it|my weekend) was] (fantastic|excellent|wonderful|amazing|brilliant|awesome)
            [thanks|thank you]"
          - "[(hi|hello) [Sam]] [it was] very (good|nice) [thanks|thank you]"
          - "[(hi|hello) [Sam]] I had a (great|good|nice|fantastic) (weekend|time) [thanks|thank you]"
          - "[hi [Sam]] [it was] (great|[very] good) [thanks|thank you] (and (you|yours)|(how|what) about you|[and] how
            was (yours|your weekend))"
          - "[it was] [really] (great|good|nice) (thanks|thank you) Sam"
      - speaker: Sam
        text: Nice! I went to London. Where did you go?
        gloss:
          es: ¡Qué bien! Yo fui a Londres. ¿Adónde fuiste tú?
          it: Che bello! Io sono andato a Londra. Tu dove sei andata?
      - speaker: Lucía
        text: I went to the beach.
        gloss:
          es: Fui a la playa.
          it: Sono andata in spiaggia.
        task:
          es: Di que fuiste a la playa.
          it: Di' che sei andata in spiaggia.
        accept:
          - "(I|we) went to the (beach|seaside|sea) [with (Marco|friends|some friends|my (friends|family|dog)|a friend)]
            [on Saturday|on Sunday]"
          - "[to] the beach"

  - kind: phrase
    id: how-was-your-weekend
    text: How was your weekend?
    gloss:
      es: ¿Qué tal tu fin de semana?
      it: Com'è andato il tuo fine settimana?
    accept:
      - "how was the weekend"
      - "how did (your|the) weekend go"
      - "did you have a (good|nice) weekend"

  - kind: phrase
    id: stayed-at-home
    text: I stayed at home last night.
    gloss:
      es: Anoche me quedé en casa.
      it: Ieri sera sono rimasto a casa.
    accept:
      - "I stayed (at home|home|in) (last night|yesterday evening)"
      - "(last night|yesterday evening) I stayed (at home|home|in)"

  - kind: grammar
    id: past-simple
    title: The past simple
    explanation:
      es: >-
        Para acciones terminadas, añade -ed al verbo: stay → stayed. Es igual para todas las personas. Muchos verbos
        comunes son irregulares: go → went, see → saw, buy → bought, eat → ate. En preguntas y negaciones, el pasado lo
        marca did y el verbo no cambia: Did you go? I didn't go. El verbo be no usa did: I/he/she/it was, you/we/they
        were.
      it: >-
        Per le azioni concluse aggiungi -ed al verbo: stay → stayed. È uguale per tutte le persone. Molti verbi comuni
        sono irregolari: go → went, see → saw, buy → bought, eat → ate. Nelle domande e nelle negazioni il passato lo
        indica did e il verbo non cambia: Did you go? I didn't go. Il verbo be non usa did: I/he/she/it was, you/we/they
        were.
    examples:
      - text: I saw a film yesterday.
        gloss:
          es: Ayer vi una película.
          it: Ieri ho visto un film.
      - text: We didn't buy any milk.
        gloss:
          es: No compramos leche.
          it: Non abbiamo comprato il latte.
      - text: What did you eat?
        gloss:
          es: ¿Qué comiste?
          it: Che cosa hai mangiato?
    exercises:
      - type: table
        title: The past simple
        instruction:
          es: Escribe el pasado de cada verbo.
          it: Scrivi il passato di ogni verbo.
        rows:
          - label: stay
            answer: stayed
          - label: go
            answer: went
          - label: see
            answer: saw
          - label: buy
            answer: bought
          - label: eat
            answer: ate
      - type: choice
        question: Marco didn't ___ to the beach yesterday.
        options: [go, went, goes]
        answer: go
        feedback:
          wrong:
            es: "Después de didn't, el verbo no cambia: didn't go."
            it: "Dopo didn't il verbo non cambia: didn't go."
      - type: blank
        sentence: We ___ at home last night.
        gloss:
          es: Anoche estábamos en casa.
          it: Ieri sera eravamo a casa.
        answer: were
        feedback:
          wrong:
            es: Con we, you y they, el pasado de be es were.
            it: Con we, you e they il passato di be è were.
      - type: order
        sentence: What did you buy yesterday?
        gloss:
          es: ¿Qué compraste ayer?
          it: Che cosa hai comprato ieri?
        accept:
          - "Yesterday, what did you buy?"
          - "What did you get yesterday?"

  - kind: phrase
    id: two-days-ago
    text: I saw Sam two days ago.
    gloss:
      es: Vi a Sam hace dos días.
      it: Ho visto Sam due giorni fa.
    accept:
      - "I saw Sam (two|2) days ago"
      - "(two|2) days ago I saw Sam"

  - kind: image
    id: beach-day
    title: Saturday at the beach
    file: media/beach-day.png
    text: >-
      On Saturday it was sunny, and Lucía went to the beach. A man swam in the sea. A boy played with a red kite. Then a
      small brown dog stole Lucía's sandwich!
    exercises:
      - type: describe
        example: It was sunny at the beach. A man swam in the sea, a boy had a kite and a dog stole a sandwich.
        keywords: [beach, sea, kite, dog, sandwich, boy]
      - type: choice
        question: What did the dog steal?
        options: [A kite, A ball, A sandwich]
        answer: A sandwich

  - kind: audio
    id: sams-sunday
    title: A message from Sam
    text: >-
      Hi, it's Sam. London wasn't great yesterday. It rained all day, so I went to the cinema. The film was three hours
      long and very boring. I was so tired that I didn't see the end!
    gloss:
      es: >-
        Hola, soy Sam. Ayer lo de Londres no fue gran cosa. Llovió todo el día, así que fui al cine. La película duraba
        tres horas y era muy aburrida. ¡Estaba tan cansado que no vi el final!
      it: >-
        Ciao, sono Sam. Ieri a Londra non è stato un granché. Ha piovuto tutto il giorno, così sono andato al cinema. Il
        film durava tre ore ed era molto noioso. Ero così stanco che non ho visto la fine!
    exercises:
      - type: choice
        question: Why did Sam go to the cinema?
        options: [Because Marco called him, Because it rained, Because it was hot]
        answer: Because it rained
      - type: true-false
        statement: Sam liked the film.
        answer: false

  - kind: text
    id: marcos-keys
    title: Marco's keys
    text: >-
      On Sunday Marco woke up late. He wanted to buy some bread, but his keys weren't on the table. "Oh no, I lost them
      last night!" he said. He looked in the kitchen, in the bathroom and under the sofa. Two hours later his neighbour,
      Mrs Patel, was at the door. "I found these in Biscuit's bed," she said. "And is this your sock?" Biscuit is her
      dog. He steals everything.
    gloss:
      es: >-
        El domingo Marco se despertó tarde. Quería comprar pan, pero sus llaves no estaban en la mesa. «¡Ay, no, las
        perdí anoche!», dijo. Miró en la cocina, en el baño y debajo del sofá. Dos horas después, su vecina, la señora
        Patel, estaba en la puerta. «Encontré esto en la cama de Biscuit», dijo. «¿Y este calcetín es tuyo?». Biscuit es
        su perro. Lo roba todo.
      it: >-
        Domenica Marco si è svegliato tardi. Voleva comprare del pane, ma le sue chiavi non erano sul tavolo. «Oh no, le
        ho perse ieri sera!», ha detto. Ha guardato in cucina, in bagno e sotto il divano. Due ore dopo la sua vicina,
        la signora Patel, era alla porta. «Ho trovato queste nella cuccia di Biscuit», ha detto. «E questo calzino è
        tuo?». Biscuit è il suo cane. Ruba tutto.
    exercises:
      - type: choice
        question: Where were the keys?
        options: [In the dog's bed, Under the sofa, In the kitchen]
        answer: In the dog's bed
      - type: short-answer
        question: Who found the keys?
        answer: Mrs Patel
        accept:
          - "(Mrs Patel|(his|the|Marco's|a) (neighbour|neighbor) [Mrs Patel]) [did|found them|found the keys]"
          - "(neighbour|neighbor|Patel)"
          - "[it was] (Mrs|Ms) Patel [(his|Marco's|the) (neighbour|neighbor)]"
      - type: true-false
        statement: Marco wanted to buy some bread.
        answer: true

  - kind: phrase
    id: forgot-my-keys
    text: I forgot my keys.
    gloss:
      es: Olvidé mis llaves.
      it: Ho dimenticato le mie chiavi.
    accept: ["I (forgot|have forgotten) (my|the) keys"]

  - kind: phrase
    id: met-some-friends
    text: I met some friends yesterday.
    gloss:
      es: Ayer me encontré con unos amigos.
      it: Ieri ho incontrato degli amici.
    accept:
      - "I (met|met up with|met with|saw) [some|a few] friends yesterday"
      - "yesterday I (met|met up with|met with|saw) [some|a few] friends"

  - kind: scenario
    id: tea-with-mrs-patel
    title: Tea with Mrs Patel
    objective:
      es: Cuenta tu fin de semana y pregunta por el de otra persona.
      it: Racconta il tuo fine settimana e chiedi a qualcuno del suo.
    instructions:
      es: Es lunes. Tu vecina te invita a un té y quiere saberlo todo sobre tu fin de semana.
      it: È lunedì. La tua vicina ti offre un tè e vuole sapere tutto del tuo fine settimana.
    roles:
      - name: Lucía
        description:
          es: Vives en Brighton desde hace poco y tuviste un buen fin de semana.
          it: Vivi a Brighton da poco e hai passato un bel fine settimana.
      - name: Mrs Patel
        description:
          es: Una vecina amable y curiosa. El sábado perdió a su perro, Biscuit, y lo encontró en la playa.
          it: Una vicina gentile e curiosa. Sabato ha perso il suo cane, Biscuit, e l'ha ritrovato in spiaggia.
    goals:
      - id: say-what-you-did
        text: { es: di qué hiciste, it: di' che cosa hai fatto }
      - id: say-what-you-ate
        text: { es: di qué comiste, it: di' che cosa hai mangiato }
      - id: ask-back
        text: { es: pregunta por su fin de semana, it: chiedi del suo fine settimana }
    script:
      - speaker: Mrs Patel
        text: Here's your tea, dear. So, what did you do on Sunday?
        gloss:
          es: Aquí tienes tu té, querida. Bueno, ¿qué hiciste el domingo?
          it: Ecco il tuo tè, cara. Allora, che cosa hai fatto domenica?
      - speaker: Lucía
        text: I met some friends.
        gloss:
          es: Me encontré con unos amigos.
          it: Ho incontrato degli amici.
        task:
          es: Di que te encontraste con unos amigos o que viste una película.
          it: Di' che hai incontrato degli amici o che hai visto un film.
        accept:
          - "[on Sunday|yesterday] I (met|met up with|met with|saw|went out with) (friends|some friends|my friends|a few
            friends|a friend)"
          - "I (met|met up with|met with|saw|went out with) (friends|some friends|my friends|a few friends|a friend) (on
            Sunday|yesterday|in town)"
          - "[on Sunday|yesterday] I (saw|watched|went to see) a [great|good] (film|movie) [with ([some|my] friends|a
            friend)]"
          - "I (saw|watched|went to see) a [great|good] (film|movie) (on Sunday|yesterday|at home|on TV|at the cinema)"
          - "I (met|met with|met up with) [some|my] friends and [we] (saw|watched) a (film|movie)"
          - "[on Sunday|yesterday] I went to the (cinema|movies) [with ([some|my] friends|a friend)]"
          - "(thanks|thank you) [on Sunday] I (met [some|my] friends|(saw|watched) a (film|movie))"
        goal: say-what-you-did
      - speaker: Mrs Patel
        text: How nice! And what did you eat?
        gloss:
          es: ¡Qué bien! ¿Y qué comiste?
          it: Che bello! E che cosa hai mangiato?
      - speaker: Lucía
        text: I ate fish and chips.
        gloss:
          es: Comí pescado con patatas fritas.
          it: Ho mangiato pesce e patatine.
        task:
          es: Di que comiste pizza, pasta o fish and chips.
          it: Di' che hai mangiato pizza, pasta o fish and chips.
        accept:
          - "[(I|we) (ate|had)] ([a|some] pizza|[some] pasta|[some] fish and chips) [for lunch|for dinner|with [my]
            friends]"
          - "[(I|we) (ate|had)] (pizza and pasta|pasta and pizza)"
        goal: say-what-you-ate
      - speaker: Mrs Patel
        text: Mmm! Biscuit loves that too.
        gloss:
          es: ¡Mmm! A Biscuit también le encanta.
          it: Mmm! Ne va matto anche Biscuit.
      - speaker: Lucía
        text: How was your weekend?
        gloss:
          es: ¿Qué tal su fin de semana?
          it: Com'è andato il suo fine settimana?
        task:
          es: Pregúntale qué tal su fin de semana.
          it: Chiedile com'è andato il fine settimana.
        accept:
          - "[and] [(what|how) about you|you] (how was your weekend|how did your weekend go|did you have a
            (good|nice|great) weekend) [Mrs Patel]"
          - "[and] what did you do [(at|on|over) the weekend|last weekend|this weekend] [Mrs Patel]"
          - "[and] (what|how) about (you|your weekend) [Mrs Patel]"
          - "(and (you|your weekend)|[and] how was yours) [Mrs Patel]"
        goal: ask-back
      - speaker: Mrs Patel
        text: Oh, my weekend wasn't boring! I lost Biscuit on Saturday.
        gloss:
          es: ¡Uy, mi fin de semana no fue aburrido! El sábado perdí a Biscuit.
          it: Oh, il mio fine settimana non è stato noioso! Sabato ho perso Biscuit.
      - speaker: Lucía
        text: Where did you find him?
        gloss:
          es: ¿Dónde lo encontró?
          it: Dove l'ha trovato?
        task:
          es: Pregunta dónde lo encontró.
          it: Chiedi dove l'ha trovato.
        accept:
          - "[oh|oh no|oh dear|really] [and] where (did you find (him|Biscuit|your dog|the dog|it)|was (he|Biscuit))"
      - speaker: Mrs Patel
        text: On the beach, with a sandwich. I don't know where he got it!
        gloss:
          es: En la playa, con un sándwich. ¡No sé de dónde lo sacó!
          it: In spiaggia, con un panino. Non so dove l'abbia preso!

  - kind: scenario
    id: who-ate-the-pizza
    title: Who ate the pizza?
    objective:
      es: Di dónde estuviste y pregunta a los demás qué hicieron.
      it: Di' dov'eri e chiedi agli altri che cosa hanno fatto.
    instructions:
      es: Anoche había una pizza en la cocina. Hoy solo queda la caja. Hay que descubrir qué pasó.
      it: Ieri sera in cucina c'era una pizza. Oggi resta solo il cartone. Bisogna scoprire che cosa è successo.
    participants: 3
    roles:
      - name: Lucía
        description:
          es: Anoche fuiste al cine. Quieres resolver el misterio.
          it: Ieri sera sei andata al cinema. Vuoi risolvere il mistero.
      - name: Marco
        description:
          es: La pizza era tuya y quieres respuestas.
          it: La pizza era tua e vuoi delle risposte.
      - name: Sam
        description:
          es: Te quedaste en casa y olvidaste cerrar la puerta. El perro de la vecina andaba cerca.
          it: Sei rimasto a casa e hai dimenticato di chiudere la porta. Il cane della vicina era nei paraggi.
    goals:
      - id: say-where
        text: { es: di adónde fuiste, it: di' dove sei andata }
      - id: ask-sam
        text: { es: pregunta a Sam qué hizo, it: chiedi a Sam che cosa ha fatto }
      - id: name-the-thief
        text: { es: di quién robó la pizza, it: di' chi ha rubato la pizza }
    script:
      - speaker: Marco
        text: Who ate my pizza last night?
        gloss:
          es: ¿Quién se comió mi pizza anoche?
          it: Chi ha mangiato la mia pizza ieri sera?
        task:
          es: Pregunta quién se comió tu pizza anoche.
          it: Chiedi chi ha mangiato la tua pizza ieri sera.
        accept:
          - "[hey] who (ate|stole|took) (my|the) pizza [last night|yesterday [evening]]"
      - speaker: Lucía
        text: Not me! I went to see a film.
        gloss:
          es: ¡Yo no! Fui a ver una película.
          it: Io no! Sono andata a vedere un film.
        task:
          es: Di que fuiste a ver una película.
          it: Di' che sei andata a vedere un film.
        accept:
          - "[not me|it wasn't me|I didn't [eat it]] I (went to (see|watch) a (film|movie)|went to the
            (cinema|movies)|was at the (cinema|movies)|saw a (film|movie)) [last night|yesterday]"
        goal: say-where
      - speaker: Sam
        text: I didn't eat it.
        gloss:
          es: Yo no me la comí.
          it: Io non l'ho mangiata.
        task:
          es: Di que tú no te la comiste.
          it: Di' che tu non l'hai mangiata.
        accept:
          - "[not me|it wasn't me] I didn't (eat|steal|take) (it|(your|the) pizza) [either]"
          - "(it wasn't me|not me|I didn't) [either]"
      - speaker: Lucía
        text: What did you do last night, Sam?
        gloss:
          es: ¿Qué hiciste anoche, Sam?
          it: Che cosa hai fatto ieri sera, Sam?
        task:
          es: Pregunta a Sam qué hizo anoche.
          it: Chiedi a Sam che cosa ha fatto ieri sera.
        accept:
          - "[and] [you] [Sam] (what did you do|where were you) [last night|yesterday [evening]]"
          - "[and] (what did you do|where were you) [last night|yesterday [evening]] Sam"
        goal: ask-sam
      - speaker: Sam
        text: I stayed at home, but I forgot to close the door.
        gloss:
          es: Me quedé en casa, pero olvidé cerrar la puerta.
          it: Sono rimasto a casa, ma ho dimenticato di chiudere la porta.
        task:
          es: Di que te quedaste en casa, pero olvidaste cerrar la puerta.
          it: Di' che sei rimasto a casa, ma hai dimenticato di chiudere la porta.
        accept:
          - "[last night] I (stayed (at home|home|in)|was [at] home) (but|and) [I] ((forgot to|didn't) (close|shut) the
            door|left the door open)"
      - speaker: Marco
        text: I saw Biscuit in the garden.
        gloss:
          es: Yo vi a Biscuit en el jardín.
          it: Io ho visto Biscuit in giardino.
        task:
          es: Di que viste a Biscuit en el jardín.
          it: Di' che hai visto Biscuit in giardino.
        accept:
          - "[wait|oh] I saw (Biscuit|the dog|Mrs Patel's dog) in (the|our) (garden|yard|backyard) [last
            night|yesterday]"
      - speaker: Lucía
        text: Biscuit stole the pizza!
        gloss:
          es: ¡Biscuit robó la pizza!
          it: Biscuit ha rubato la pizza!
        task:
          es: Di que Biscuit robó la pizza.
          it: Di' che Biscuit ha rubato la pizza.
        accept:
          - "[so|then|I think [that]] (Biscuit|the dog|he|Mrs Patel's dog) (stole|ate|took) (it|(the|your|Marco's)
            pizza)"
          - "[I think] it was (Biscuit|the dog)"
        goal: name-the-thief
      - speaker: Marco
        text: I bought it two days ago!
        gloss:
          es: ¡La compré hace dos días!
          it: L'ho comprata due giorni fa!
        task:
          es: "Laméntate: la compraste hace dos días."
          it: "Lamentati: l'hai comprata due giorni fa."
        accept:
          - "[oh no|but] I [only] bought (it|(the|that) pizza) (two|2) days ago"

lessons:
  - title: Monday morning
    activities:
      - monday-morning
      - how-was-your-weekend
      - stayed-at-home
      - past-simple
      - two-days-ago
  - title: Sun, rain and a dog
    activities: [beach-day, sams-sunday, marcos-keys, forgot-my-keys]
  - title: Tell me about it
    activities: [met-some-friends, tea-with-mrs-patel, who-ate-the-pizza]

mistakes:
  - wrong: I didn't went
    right: I didn't go
    why:
      es: Didn't ya indica el pasado, así que el verbo no cambia.
      it: Didn't indica già il passato, quindi il verbo non cambia.
  - wrong: I didn't ate
    right: I didn't eat
    why:
      es: "Después de didn't va el verbo sin conjugar: eat."
      it: "Dopo didn't ci va la forma base: eat."
  - wrong: I didn't bought
    right: I didn't buy
    why:
      es: "Después de didn't va el verbo sin conjugar: buy."
      it: "Dopo didn't ci va la forma base: buy."
  - wrong: where did you went
    right: where did you go
    why:
      es: En la pregunta, did ya indica el pasado.
      it: Nella domanda did indica già il passato.
  - wrong: where did you found him
    right: where did you find him
    why:
      es: En la pregunta, did ya indica el pasado.
      it: Nella domanda did indica già il passato.
  - wrong: what did you did
    right: what did you do
    why:
      es: El primer did marca el pasado; el verbo se queda en do.
      it: Il primo did indica il passato; il verbo resta do.
  - wrong: goed
    right: went
    why:
      es: "Go es irregular: su pasado es went."
      it: "Go è irregolare: il passato è went."
  - wrong: buyed
    right: bought
    why:
      es: "Buy es irregular: su pasado es bought."
      it: "Buy è irregolare: il passato è bought."
  - wrong: I eated
    right: I ate
    why:
      es: "Eat es irregular: su pasado es ate."
      it: "Eat è irregolare: il passato è ate."
  - wrong: swimmed
    right: swam
    why:
      es: "Swim es irregular: su pasado es swam."
      it: "Swim è irregolare: il passato è swam."
  - wrong: I losed
    right: I lost
    why:
      es: "Lose es irregular: su pasado es lost."
      it: "Lose è irregolare: il passato è lost."
  - wrong: we was
    right: we were
    why:
      es: Con we, el pasado de be es were.
      it: Con we il passato di be è were.
  - wrong: I am went
    right: I went
    why:
      es: El pasado de go es solo went, sin am.
      it: «Sono andato» si dice solo I went, senza am.
  - wrong: I am agree
    right: I agree
    why:
      es: "Agree ya significa «estar de acuerdo»: no lleva am."
      it: "Agree significa già «essere d'accordo»: non vuole am."
