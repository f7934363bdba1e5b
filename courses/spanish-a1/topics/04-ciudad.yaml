id: ciudad
title: Por la ciudad
place: La plaza Mayor
objective: I can ask the way, follow simple directions and ask someone to speak more slowly.

words:
  - text: perdón
    gloss: excuse me, sorry
    type: interjection
    accept: ["perdone", "perdona", "disculpe", "disculpa", "lo siento", "[con] permiso"]
    example: Perdón, ¿es usted Carmen?
  - text: la estación
    gloss: the station
    type: noun
    example: ¿Dónde está la estación?
  - text: hay
    gloss: there is, there are
    type: verb
    example: Hay un gato en la casa.
  - text: la plaza
    gloss: the town square
    type: noun
    example: El Café Luna está en la plaza.
  - text: el banco
    gloss: the bank
    type: noun
    example: Mi padre trabaja en un banco.
  - text: la farmacia
    gloss: the chemist's, the drugstore
    type: noun
    example: Hay una farmacia en la plaza.
  - text: el museo
    gloss: the museum
    type: noun
    example: El museo es pequeño.
  - text: el parque
    gloss: the park
    type: noun
    example: El perro está en el parque.
  - text: el autobús
    gloss: the bus
    type: noun
    accept: ["el bus", "el colectivo", "la guagua", "el ómnibus", "el camión"]
    example: El autobús cuesta dos euros.
  - text: al lado de
    gloss: next to
    type: preposition
    accept: ["junto a", "al lado"]
    example: Vivo al lado de la plaza.
  - text: la ciudad
    gloss: the city, the town
    type: noun
    example: Valdeluna es una ciudad pequeña.
  - text: cerca
    gloss: near, nearby
    type: adverb
    accept: ["cerca de"]
    example: El parque está cerca.
  - text: aquí
    gloss: here
    type: adverb
    accept: ["acá"]
    example: Vivo aquí.
  - text: ir
    gloss: to go
    type: verb
    example: Voy a la plaza.
  - text: el mercado
    gloss: the market
    type: noun
    example: La abuela va al mercado.
  - text: lejos
    gloss: far
    type: adverb
    accept: ["lejos de"]
    example: La estación está lejos.
  - text: a pie
    gloss: on foot
    type: expression
    accept: ["andando", "caminando"]
    example: Voy al parque a pie.
  - text: la calle
    gloss: the street
    type: noun
    example: Vivo en la calle Colón.
  - text: seguir
    gloss: to carry on, to follow
    type: verb
    accept: ["continuar"]
    example: Siga por esta calle.
  - text: todo recto
    gloss: straight ahead
    type: expression
    accept: ["recto", "derecho", "todo derecho"]
    example: Siga todo recto.
  - text: girar
    gloss: to turn
    type: verb
    accept: ["doblar", "torcer"]
    example: Gire en la plaza.
  - text: a la derecha
    gloss: on the right, to the right
    type: expression
    example: Gire a la derecha.
  - text: a la izquierda
    gloss: on the left, to the left
    type: expression
    example: El banco está a la izquierda.
  - text: entender
    gloss: to understand
    type: verb
    accept: ["comprender"]
    example: Perdón, no entiendo.
  - text: más despacio
    gloss: more slowly
    type: expression
    accept: ["más lento", "más lentamente"]
    example: Más despacio, por favor.
  - text: de nada
    gloss: you're welcome
    type: expression
    accept: ["no hay de qué"]
    example: —Gracias. —De nada.

activities:
  - kind: phrase
    id: frase-donde-esta-la-estacion
    text: Perdón, ¿dónde está la estación?
    gloss: Excuse me, where is the station?
    accept:
      - "(perdón|perdone|perdona|disculpe|disculpa) dónde (está|queda) la estación [por favor]"
      - "(perdón|perdone|disculpe) la estación dónde está"

  - kind: phrase
    id: frase-hay-un-banco
    text: ¿Hay un banco cerca de aquí?
    gloss: Is there a bank near here?
    accept:
      - "hay (un|algún) banco (cerca [de (aquí|acá)]|por (aquí|acá) [cerca]|aquí cerca)"
      - "(cerca de aquí hay|hay cerca de aquí) un banco"

  - kind: image
    id: imagen-la-plaza
    title: La plaza Mayor
    file: media/plaza.png
    text: >-
      En la plaza hay un banco, una farmacia, un museo y un parque. También hay un autobús. La farmacia está al lado del
      banco.
    exercises:
      - type: describe
        instruction: What is there in the square? Start with "Hay…".
        example: Hay un banco, una farmacia, un museo, un parque y un autobús.
        keywords: [banco, farmacia, museo, parque, autobús]
      - type: choice
        question: ¿Qué hay al lado del parque?
        options: [Un museo, Un banco, Una estación]
        answer: Un museo

  - kind: grammar
    id: gramatica-hay-esta
    title: ¿Hay o está?
    explanation: >-
      Hay says that something exists. It never changes, and goes with un, una, a number or mucho. Está and están say
      where a known thing is, and go with el, la, mi or a name. Two pairs of words always merge: de + el is del, and a +
      el is al.
    examples:
      - text: Hay dos bancos en la ciudad.
        gloss: There are two banks in town.
      - text: Mi banco está cerca del museo.
        gloss: My bank is near the museum.
    exercises:
      - type: choice
        question: En la ciudad ___ tres parques.
        options: [hay, está, es]
        answer: hay
        feedback:
          wrong: To say that there are some, use hay.
      - type: choice
        question: ¿Dónde ___ el museo?
        options: [está, hay, están]
        answer: está
        feedback:
          wrong: One known place, with el, takes está.
      - type: blank
        sentence: Vivo cerca ___ parque.
        gloss: I live near the park.
        answer: del
        feedback:
          wrong: De and el merge into del.
      - type: order
        sentence: La farmacia está en la plaza.
        gloss: The chemist's is in the square.
        accept:
          - "En la plaza está la farmacia."
          - "La farmacia queda en la plaza."

  - kind: dialog
    id: dialogo-adonde-vas
    title: ¿Vas a pie?
    learner: Tú
    lines:
      - speaker: Carmen
        text: ¡Hola! ¿Vas al parque?
        gloss: Hello! Are you going to the park?
      - speaker: Tú
        text: No, voy al mercado.
        gloss: No, I am going to the market.
        task: Say that you are going to the market.
        accept:
          - "[hola [Carmen]] [no] [[no voy al parque] [yo] voy] al mercado"
      - speaker: Carmen
        text: ¿Y vas en autobús?
        gloss: And are you going by bus?
      - speaker: Tú
        text: No, voy a pie.
        gloss: No, I am going on foot.
        task: Say that you are going on foot.
        accept:
          - "[no] [[yo] voy [al mercado]] (a pie|andando|caminando)"
      - speaker: Carmen
        text: ¿A pie? ¿Al mercado?
        gloss: On foot? To the market?
      - speaker: Tú
        text: Sí. ¿Está lejos?
        gloss: Yes. Is it far?
        task: Ask if it is far.
        accept:
          - "[sí] [por qué] [el mercado] (está|queda) [muy] lejos [de aquí]"
          - "[sí] (está|queda) [muy] lejos [de aquí] el mercado"
      - speaker: Carmen
        text: A seis kilómetros. ¡Vamos en mi moto!
        gloss: Six kilometres away. Let's go on my motorbike!
    exercises:
      - type: table
        title: ir
        rows:
          - label: yo
            answer: voy
          - label: tú
            answer: vas
          - label: él, ella
            answer: va
            accept:
              - "(él|ella) va"
          - label: nosotros
            answer: vamos

  - kind: audio
    id: audio-al-museo
    title: ¿Cómo voy al museo?
    text: >-
      ¿El museo? Está muy cerca. Siga todo recto por esta calle. En la farmacia, gire a la derecha. El museo está a la
      izquierda, al lado del parque.
    gloss: >-
      The museum? It is very near. Carry straight on along this street. At the chemist's, turn right. The museum is on
      the left, next to the park.
    exercises:
      - type: choice
        question: En la farmacia, usted…
        options: [gira a la derecha, gira a la izquierda, sigue todo recto]
        answer: gira a la derecha
      - type: true-false
        statement: El museo está lejos.
        answer: false
        feedback:
          wrong: 'You heard: "Está muy cerca."'

  - kind: phrase
    id: frase-siga-todo-recto
    text: Siga todo recto y gire a la izquierda.
    gloss: Carry straight on and turn left. (polite)
    accept:
      - "(siga|vaya|continúe) [todo] (recto|derecho) y (gire|doble|tuerza) a la izquierda"

  - kind: phrase
    id: frase-mas-despacio
    text: No entiendo. Más despacio, por favor.
    gloss: I don't understand. More slowly, please.
    accept:
      - "[yo] no (entiendo|comprendo) [hable] más (despacio|lento|lentamente) por favor"
      - "[yo] no entiendo por favor más despacio"
      - "(más despacio por favor|por favor más despacio) no entiendo"

  - kind: text
    id: texto-pablo-guia
    title: Pablo y la turista
    text: >-
      Una turista está en la plaza y quiere ir a la estación. Habla con Pablo. «Siga todo recto, gire a la derecha, a la
      derecha, a la derecha y a la derecha». «¡Muchas gracias!». «De nada». La turista va a pie por muchas calles. En
      cuarenta minutos está en… ¡la plaza! No entiende. Pablo vive aquí, pero él va a la estación en taxi.
    gloss: >-
      A tourist is in the square and wants to go to the station. She talks to Pablo. "Carry straight on, turn right,
      right, right and right." "Thank you very much!" "You're welcome." The tourist walks along a lot of streets. In
      forty minutes she is in… the square! She does not understand. Pablo lives here, but he goes to the station by
      taxi.
    exercises:
      - type: choice
        question: La turista quiere ir…
        options: [a la estación, al museo, al mercado]
        answer: a la estación
      - type: true-false
        statement: La turista va en autobús.
        answer: false
        feedback:
          wrong: She goes a pie, on foot.
      - type: short-answer
        question: ¿Cómo va Pablo a la estación?
        answer: En taxi.
        accept:
          - "[[Pablo|él] va [a la estación]] en taxi"

  - kind: scenario
    id: escena-a-la-estacion
    title: ¿Dónde está la estación?
    objective: Find your way to the station.
    instructions: Your train leaves soon and your phone is flat. You stop a police officer in the square.
    roles:
      - name: Turista
        description: A visitor who needs the station.
      - name: Policía
        description: >-
          A helpful officer who gives directions too fast at first. The station is straight on and then left at the
          bank, five minutes on foot.
    goals:
      - id: camino
        text: ask the way
      - id: despacio
        text: ask for slower speech
      - id: distancia
        text: ask if it is far
      - id: gracias
        text: say thank you
    script:
      - speaker: Policía
        text: Buenos días. ¿Algún problema?
        gloss: Good morning. Is there a problem?
      - speaker: Turista
        text: Perdón, ¿dónde está la estación?
        gloss: Excuse me, where is the station?
        task: Ask where the station is.
        accept:
          - "[sí|hola] [buenos días] [perdón|perdone|disculpe] dónde (está|queda) la estación [de (tren|trenes)] [por favor]"
          - "[sí|hola] [buenos días] [perdón] (cómo (voy|llego|se va)|quiero ir|para ir) a la estación [por favor]"
          - "[perdón] la estación por favor"
          - "[buenos días [sí]|sí] [perdón|por favor] ([sabe] dónde está|busco|estoy buscando) la estación [de (tren|trenes)]"
        goal: camino
      - speaker: Policía
        text: >-
          Siga todo recto por la calle Colón, gire a la izquierda en el banco y la estación está al lado del parque, a
          la derecha.
        gloss: >-
          Carry straight on along Colón Street, turn left at the bank and the station is next to the park, on the right.
      - speaker: Turista
        text: No entiendo. Más despacio, por favor.
        gloss: I don't understand. More slowly, please.
        task: That was fast. Ask the officer to speak more slowly.
        accept:
          - "[perdón] [no entiendo] por favor [hable] más (despacio|lento)"
          - "[perdón|perdone|disculpe|lo siento] [no entiendo] [hable|puede (hablar|repetir)] [un poco] más (despacio|lento|lentamente) [por favor]"
          - "[perdón] más despacio [por favor] no (entiendo|comprendo)"
          - "[perdón|perdone|lo siento] (yo no entiendo|[yo] no comprendo) [hable|puede hablar] [un poco] más (despacio|lento) [por favor]"
        goal: despacio
      - speaker: Policía
        text: Sí, perdón. Todo recto. En el banco, a la izquierda.
        gloss: Yes, sorry. Straight on. At the bank, left.
      - speaker: Turista
        text: ¿Está lejos?
        gloss: Is it far?
        task: Ask if it is far.
        accept:
          - "[gracias|vale|muy bien] [y] [la estación] (está|queda) [muy] (lejos|cerca) [de aquí]"
          - "[gracias] [y] está [muy] (lejos|cerca) la estación"
          - "[gracias] está (cerca o lejos|lejos o cerca)"
        goal: distancia
      - speaker: Policía
        text: Está muy cerca, a cinco minutos a pie.
        gloss: It is very near, five minutes on foot.
      - speaker: Turista
        text: Muchas gracias.
        gloss: Thank you very much.
        task: Thank the officer.
        accept:
          - "[ah|vale|de acuerdo|muy bien|perfecto] [muchas|muchísimas|mil] gracias [muy amable|señor|señora|agente|por su ayuda] [adiós|hasta luego]"
        goal: gracias
      - speaker: Policía
        text: De nada. ¡Adiós!
        gloss: You're welcome. Goodbye!

  - kind: scenario
    id: grupo-dos-opiniones
    title: ¿Derecha o izquierda?
    objective: Find a chemist's with the help of two locals.
    instructions: You need a chemist's. You ask Pablo and Carmen, and only one of them knows the way.
    participants: 3
    roles:
      - name: Turista
        description: A visitor who is looking for a chemist's.
      - name: Pablo
        description: Sure of himself, and wrong.
      - name: Carmen
        description: She knows every street in town.
    goals:
      - id: farmacia
        text: ask if there is a chemist's nearby
      - id: duda
        text: say that you do not understand
      - id: gracias
        text: say thank you
    script:
      - speaker: Carmen
        text: ¡Buenas tardes!
        gloss: Good afternoon!
        task: Greet the visitor. It is afternoon.
        accept:
          - "hola"
          - "[hola] buenas [tardes]"
      - speaker: Turista
        text: Perdón, ¿hay una farmacia cerca de aquí?
        gloss: Excuse me, is there a chemist's near here?
        task: Ask if there is a chemist's nearby.
        accept:
          - "[hola] [buenas tardes] [perdón|perdone|disculpe] hay (una|alguna) farmacia [cerca [de aquí]|por aquí [cerca]|aquí cerca] [por favor]"
          - "[hola] [perdón|perdone|perdona|disculpe] dónde (hay una|está la) farmacia [por favor]"
        goal: farmacia
      - speaker: Pablo
        text: Gire a la derecha.
        gloss: Turn right.
        task: Tell the visitor to turn right.
        accept:
          - "[sí] [gire|gira|doble|dobla|está|hay una] a la derecha"
      - speaker: Carmen
        text: No, está a la izquierda.
        gloss: No, it is on the left.
        task: "Correct him: it is on the left."
        accept:
          - "[no] [Pablo] [[la farmacia] está|gire|gira|doble] a la izquierda"
      - speaker: Turista
        text: Perdón, no entiendo.
        gloss: Sorry, I don't understand.
        task: Say that you do not understand.
        accept:
          - "[perdón|lo siento] [yo] no [lo] (entiendo|comprendo) [a la derecha o a la izquierda|derecha o izquierda|más despacio [por favor]]"
          - "[(perdón|lo siento) [pero]] [yo] no entiendo [nada]"
        goal: duda
      - speaker: Carmen
        text: La farmacia está al lado del banco.
        gloss: The chemist's is next to the bank.
        task: Say that it is next to the bank.
        accept:
          - "[[la farmacia] (está|queda)] [a la izquierda] (al lado del|junto al) banco"
      - speaker: Turista
        text: ¡Muchas gracias!
        gloss: Thank you very much!
        task: Thank them.
        accept:
          - "[vale|de acuerdo|muy bien|perfecto] [muchas|muchísimas|mil] gracias [a los dos|señora|Carmen] [adiós|hasta luego]"
        goal: gracias
      - speaker: Pablo
        text: ¡De nada!
        gloss: You're welcome!
        task: 'Take the credit: say "you''re welcome".'
        accept:
          - "(de nada|no hay de qué|con gusto) [adiós|hasta luego]"

lessons:
  - title: ¿Dónde está?
    activities:
      - frase-donde-esta-la-estacion
      - frase-hay-un-banco
      - imagen-la-plaza
      - gramatica-hay-esta
      - dialogo-adonde-vas
  - title: Todo recto
    activities:
      - audio-al-museo
      - frase-siga-todo-recto
      - frase-mas-despacio
      - texto-pablo-guia
  - title: En la calle
    activities:
      - escena-a-la-estacion
      - grupo-dos-opiniones

mistakes:
  - wrong: a el mercado
    right: al mercado
    why: A and el merge into al.
  - wrong: a el parque
    right: al parque
    why: A and el merge into al.
  - wrong: a el museo
    right: al museo
    why: A and el merge into al.
  - wrong: cerca de el banco
    right: cerca del banco
    why: De and el merge into del.
  - wrong: lado de el banco
    right: lado del banco
    why: De and el merge into del.
  - wrong: un estación
    right: una estación
    why: Estación is feminine, like most nouns in -ción.
  - wrong: un ciudad
    right: una ciudad
    why: Ciudad is feminine, like all nouns in -dad.
  - wrong: un calle
    right: una calle
    why: Calle is feminine, so it takes una.
  - wrong: una parque
    right: un parque
    why: Parque is masculine, so it takes un.
  - wrong: entendo
    right: entiendo
    why: "Entender changes its second e to ie: entiendo."
  - wrong: al izquierda
    right: a la izquierda
    why: "Izquierda is feminine: a la izquierda."
  - wrong: al derecha
    right: a la derecha
    why: "Derecha is feminine: a la derecha."
