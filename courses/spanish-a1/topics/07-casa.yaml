id: casa
title: Un piso nuevo
place: Calle del Sol, 7
objective: I can describe a home, say where things are and ask about a flat to rent.

words:
  - text: el piso
    gloss: the flat, the apartment
    type: noun
    accept: ["el apartamento", "el departamento"]
    example: Vivo en un piso pequeño.
  - text: alquilar
    gloss: to rent
    type: verb
    accept: ["rentar", "arrendar"]
    example: Sam quiere alquilar un piso.
  - text: nuevo
    gloss: new
    type: adjective
    example: Tengo una chaqueta nueva.
  - text: la habitación
    gloss: the room, the bedroom
    type: noun
    accept: ["el dormitorio", "el cuarto", "la recámara", "la pieza"]
    example: Duermo en mi habitación.
  - text: la cocina
    gloss: the kitchen
    type: noun
    example: Desayuno en la cocina.
  - text: el baño
    gloss: the bathroom
    type: noun
    accept: ["el cuarto de baño"]
    example: El baño está a la derecha.
  - text: el salón
    gloss: the living room
    type: noun
    accept: ["la sala [de estar]", "el living", "el cuarto de estar"]
    example: El sofá está en el salón.
  - text: bonito
    gloss: pretty, lovely
    type: adjective
    accept: ["lindo", "precioso", "hermoso"]
    example: Tu casa es muy bonita.
  - text: la mesa
    gloss: the table
    type: noun
    example: El pan está en la mesa.
  - text: la cama
    gloss: the bed
    type: noun
    example: Mi cama es grande.
  - text: encima de
    gloss: on top of
    type: preposition
    accept: ["sobre", "arriba de", "encima"]
    example: El café está encima de la mesa.
  - text: debajo de
    gloss: under
    type: preposition
    accept: ["bajo", "abajo de", "debajo"]
    example: El perro duerme debajo de la mesa.
  - text: detrás de
    gloss: behind
    type: preposition
    accept: ["atrás de", "tras", "detrás"]
    example: El parque está detrás de mi casa.
  - text: dentro de
    gloss: inside
    type: preposition
    accept: ["adentro de", "dentro"]
    example: El gato está dentro de la casa.
  - text: la llave
    gloss: the key
    type: noun
    example: ¿Tienes la llave?
  - text: la silla
    gloss: the chair
    type: noun
    example: Hay cuatro sillas en la cocina.
  - text: el armario
    gloss: the wardrobe, the cupboard
    type: noun
    accept: ["el clóset", "el ropero", "el placar"]
    example: La chaqueta está en el armario.
  - text: la ventana
    gloss: the window
    type: noun
    example: El salón tiene dos ventanas.
  - text: la puerta
    gloss: the door
    type: noun
    example: La puerta es verde.
  - text: abrir
    gloss: to open
    type: verb
    example: Abro la ventana.
  - text: la nevera
    gloss: the fridge
    type: noun
    accept: ["el frigorífico", "el refrigerador", "la refrigeradora", "la heladera"]
    example: La leche está en la nevera.
  - text: funcionar
    gloss: to work (of a machine)
    type: verb
    example: Mi teléfono no funciona.
  - text: el mes
    gloss: the month
    type: noun
    example: Un año tiene doce meses.
  - text: sucio
    gloss: dirty
    type: adjective
    example: Mis zapatos están sucios.
  - text: limpiar
    gloss: to clean
    type: verb
    example: Hoy limpio el baño.
  - text: tener que
    gloss: to have to
    type: verb
    accept: ["deber"]
    example: Tengo que estudiar.

activities:
  - kind: phrase
    id: frase-alquilar-un-piso
    text: Quiero alquilar un piso.
    gloss: I want to rent a flat.
    accept:
      - "[yo] (quiero|quisiera) (alquilar|rentar|arrendar) un (piso|apartamento|departamento)"

  - kind: dialog
    id: dialogo-piso-nuevo
    title: ¿Cómo es tu piso?
    learner: Tú
    lines:
      - speaker: Sam
        text: ¡Tengo un piso nuevo! Es muy bonito.
        gloss: I have a new flat! It is lovely.
      - speaker: Tú
        text: ¿Cuántas habitaciones tiene?
        gloss: How many bedrooms does it have?
        task: Ask how many bedrooms it has.
        accept:
          - "[qué bien] [y] (cuántas (habitaciones|recámaras)|cuántos (dormitorios|cuartos)) (tiene [(el|tu) (piso|apartamento)]|hay|tienes)"
      - speaker: Sam
        text: Una. También tiene un salón, una cocina y un baño.
        gloss: One. It also has a living room, a kitchen and a bathroom.
      - speaker: Tú
        text: ¿La cocina es grande?
        gloss: Is the kitchen big?
        task: Ask if the kitchen is big.
        accept:
          - "[y] (la cocina es [muy] grande|es [muy] grande la cocina|es la cocina grande|tiene una cocina grande)"
      - speaker: Sam
        text: No, es perfecta para una persona… muy pequeña. Y tú, ¿dónde vives?
        gloss: No, it is perfect for one person… a very small one. And you, where do you live?
      - speaker: Tú
        text: Vivo en un piso pequeño.
        gloss: I live in a small flat.
        task: Say if you live in a flat or a house, and if it is big or small.
        accept:
          - "[[yo] [también] vivo] en un (piso|apartamento|departamento) [[muy] (pequeño|grande|bonito|nuevo)]"
          - "[[yo] vivo] en una casa [[muy] (pequeña|grande|bonita|nueva)]"
          - "[[yo] vivo] en (un (piso|apartamento) (pequeño|grande) (y|pero) bonito|una casa (pequeña|grande) (y|pero) bonita)"
          - "[yo] vivo en (un (pequeño (piso|apartamento)|(piso|apartamento) [y] es [muy] (pequeño|grande))|una (pequeña casa|casa [y] es [muy] (pequeña|grande)))"
      - speaker: Sam
        text: ¡Qué bien! ¿Puedo cenar en tu cocina?
        gloss: How nice! Can I have dinner in your kitchen?

  - kind: phrase
    id: frase-donde-esta-el-bano
    text: ¿Dónde está el baño?
    gloss: Where is the bathroom?
    accept:
      - "[perdón] dónde (está|queda) el [cuarto de] baño [por favor]"
      - "el baño dónde está"
      - "[perdón] dónde (está el (servicio|aseo)|están los (baños|servicios|aseos)) [por favor]"

  - kind: grammar
    id: gramatica-lugar
    title: Encima, debajo, detrás
    explanation: >-
      To say where something is, use está (or están for several things) and a place word: encima de, debajo de, detrás
      de, dentro de. Keep the de before a noun, and merge de + el into del. Plain en often does for both "in" and "on".
      Ser is for what a thing is like; estar is for where it is.
    examples:
      - text: El gato está encima de la mesa.
        gloss: The cat is on top of the table.
      - text: Los zapatos están debajo de la cama.
        gloss: The shoes are under the bed.
      - text: La mesa es nueva y está detrás del sofá.
        gloss: The table is new and it is behind the sofa.
    exercises:
      - type: matching
        pairs:
          - left: on top of
            right: encima de
          - left: under
            right: debajo de
          - left: behind
            right: detrás de
          - left: inside
            right: dentro de
      - type: choice
        question: Mis zapatos ___ debajo de la mesa.
        options: [están, son, está, hay]
        answer: están
        feedback:
          wrong: "Where several things are: están."
      - type: blank
        sentence: El gato está detrás ___ sofá.
        gloss: The cat is behind the sofa.
        answer: del
        feedback:
          wrong: De and el merge into del.
      - type: order
        sentence: Churro duerme encima de mi cama.
        gloss: Churro sleeps on top of my bed.
        accept:
          - "Encima de mi cama duerme Churro."
          - "Churro duerme (sobre|en|arriba de) mi cama."

  - kind: image
    id: imagen-la-habitacion
    title: La habitación de Sam
    file: media/habitacion.png
    text: >-
      En la habitación hay una cama, un armario, una mesa, una silla y una ventana. La llave está encima de la mesa y el
      gato está debajo de la cama.
    exercises:
      - type: describe
        instruction: Describe the room. What is there, and where?
        example: Hay una cama, un armario, una ventana y una silla. La llave está encima de la mesa.
        keywords: [cama, armario, mesa, silla, ventana, llave]
      - type: choice
        question: ¿Dónde está el gato?
        options: [Debajo de la cama, Encima de la mesa, Dentro del armario]
        answer: Debajo de la cama

  - kind: text
    id: texto-las-llaves
    title: Las llaves de Pablo
    text: >-
      Pablo quiere salir, pero no tiene sus llaves. Busca debajo de la cama y detrás del sofá. Abre el armario: hay
      camisetas, zapatos y un bocadillo. Busca en el baño. Abre la nevera: ¡su teléfono está dentro! Pero las llaves no.
      Después de dos horas llega Marta y abre la puerta. «Hola, Pablo. Tus llaves están aquí, en la puerta».
    gloss: >-
      Pablo wants to go out, but he does not have his keys. He looks under the bed and behind the sofa. He opens the
      wardrobe: there are T-shirts, shoes and a sandwich. He looks in the bathroom. He opens the fridge: his phone is
      inside! But the keys are not. After two hours Marta arrives and opens the door. "Hello, Pablo. Your keys are here,
      in the door."
    exercises:
      - type: choice
        question: ¿Qué hay dentro de la nevera?
        options: [El teléfono, Las llaves, Los zapatos]
        answer: El teléfono
      - type: true-false
        statement: Hay un bocadillo en el armario.
        answer: true
        feedback:
          wrong: It is in there with the T-shirts and shoes.
      - type: short-answer
        question: ¿Dónde están las llaves?
        answer: En la puerta.
        accept:
          - "[[las llaves [de Pablo]|sus llaves] están] en la puerta"

  - kind: phrase
    id: frase-no-funciona
    text: La nevera no funciona.
    gloss: The fridge does not work.
    accept:
      - "(la (nevera|heladera|refrigeradora)|el (frigorífico|refrigerador)) no funciona"
      - "no funciona (la (nevera|heladera|refrigeradora)|el (frigorífico|refrigerador))"

  - kind: phrase
    id: frase-tengo-que-limpiar
    text: Tengo que limpiar la cocina.
    gloss: I have to clean the kitchen.
    accept:
      - "[yo] (tengo que|debo|necesito) limpiar la cocina"

  - kind: audio
    id: audio-mensaje-de-carmen
    title: Un mensaje de Carmen
    text: >-
      Hola, Sam, soy Carmen. Este mes no tienes que pagar el piso, porque la nevera no funciona. Hoy a las cinco llega
      una nueva. Ah, y las ventanas están muy sucias. Tienes que limpiar un poco, ¿eh? ¡Hasta luego!
    gloss: >-
      Hello, Sam, it is Carmen. This month you do not have to pay for the flat, because the fridge does not work. A new
      one arrives today at five. Oh, and the windows are very dirty. You have to do a bit of cleaning, eh? See you
      later!
    exercises:
      - type: choice
        question: ¿Qué llega a las cinco?
        options: [Una nevera, Una cama, Una ventana]
        answer: Una nevera
      - type: true-false
        statement: Sam tiene que pagar este mes.
        answer: false
        feedback:
          wrong: 'Carmen says: "No tienes que pagar."'

  - kind: scenario
    id: escena-se-alquila
    title: Se alquila
    objective: View a flat and decide.
    instructions: Carmen has another flat to let, and she is showing you round. Find out what you need to know.
    roles:
      - name: Cliente
        description: Someone who is looking for a flat.
      - name: Carmen
        description: >-
          The owner. The flat has two bedrooms and a new fridge, and costs a hundred euros a month because Pablo plays
          the trumpet next door.
    goals:
      - id: habitaciones
        text: ask about the rooms
      - id: nevera
        text: ask if there is a fridge
      - id: precio
        text: ask about the rent
      - id: decidir
        text: say if you want it
    script:
      - speaker: Carmen
        text: Este es el piso, y este es el salón. Es bonito, ¿no?
        gloss: This is the flat, and this is the living room. Lovely, isn't it?
      - speaker: Cliente
        text: Sí. ¿Cuántas habitaciones tiene?
        gloss: Yes. How many bedrooms does it have?
        task: Ask how many bedrooms it has.
        accept:
          - "[sí] [[es] [muy] bonito|me gusta] (cuántas (habitaciones|recámaras)|cuántos (dormitorios|cuartos)) (tiene [el (piso|apartamento)]|hay [en el piso])"
        goal: habitaciones
      - speaker: Carmen
        text: Dos, con camas y armarios. Y aquí está la cocina.
        gloss: Two, with beds and wardrobes. And here is the kitchen.
      - speaker: Cliente
        text: ¿Hay nevera?
        gloss: Is there a fridge?
        task: Ask if there is a fridge.
        accept:
          - "[muy bien] [y] (hay|[la cocina|el piso] tiene) ([una] (nevera|heladera)|[un] (frigorífico|refrigerador))"
          - "[y] hay ([una] (nevera|heladera)|[un] (frigorífico|refrigerador)) en la cocina"
          - "[y] tiene (nevera|heladera|frigorífico|refrigerador) (la cocina|el piso)"
        goal: nevera
      - speaker: Carmen
        text: Sí, detrás de la puerta. Es nueva y funciona muy bien.
        gloss: Yes, behind the door. It is new and it works very well.
      - speaker: Cliente
        text: ¿Cuánto cuesta al mes?
        gloss: How much does it cost a month?
        task: Ask how much the flat costs a month.
        accept:
          - "[muy bien|perfecto] [y] cuánto (cuesta|es|vale) [el (piso|apartamento|departamento|alquiler)] [(al|por|cada) mes]"
          - "[y] cuánto tengo que pagar [(al|por|cada) mes]"
          - "[y] cuánto cuesta (un mes|(al|por) mes el (piso|apartamento)|alquilar (el|este) (piso|apartamento) [(al|por) mes])"
        goal: precio
      - speaker: Carmen
        text: Cien euros. Es muy barato porque Pablo vive al lado y tiene una trompeta. ¿Quieres el piso?
        gloss: >-
          A hundred euros. It is very cheap because Pablo lives next door and has a trumpet. Do you want the flat?
      - speaker: Cliente
        text: Sí, quiero alquilar el piso.
        gloss: Yes, I want to rent the flat.
        task: Say if you want to rent it or not.
        accept:
          - "(sí [quiero]|[sí] [yo] quiero [alquilar|rentar] (el|este) (piso|apartamento|departamento)|[sí] (lo quiero [alquilar]|quiero alquilarlo)) [gracias|por favor]"
          - "(no|[no] no quiero [alquilar|rentar] (el|este) (piso|apartamento|departamento)|[no] no lo quiero) [[muchas] gracias]"
          - "no (lo siento|gracias no (lo quiero|quiero [alquilar] el piso))"
        goal: decidir
      - speaker: Carmen
        text: Muy bien. ¡Vamos a tomar un café!
        gloss: Very well. Let's go and have a coffee!

  - kind: scenario
    id: grupo-limpiar-el-piso
    title: ¡A limpiar!
    objective: Share out the cleaning.
    instructions: Carmen is coming in an hour and the flat is a mess. Three friends have to clean it fast.
    participants: 3
    roles:
      - name: Estudiante
        description: You take charge.
      - name: Sam
        description: It is his flat, and he is worried.
      - name: Pablo
        description: He would rather do the easiest job.
    goals:
      - id: problema
        text: say what is dirty
      - id: oferta
        text: offer to clean a room
      - id: tarea
        text: give Pablo a job
    script:
      - speaker: Sam
        text: ¡Carmen llega en una hora!
        gloss: Carmen is arriving in an hour!
        task: Warn them that Carmen arrives in an hour.
        accept:
          - "[oh no] (Carmen|la abuela) (llega|viene|va a llegar) (en|dentro de) una hora"
          - "(en|dentro de) una hora (llega Carmen|Carmen llega)"
      - speaker: Estudiante
        text: La cocina está muy sucia.
        gloss: The kitchen is very dirty.
        task: Say that the kitchen or the flat is dirty.
        accept:
          - "[oh no] [y|pero] (la (cocina|casa) está [muy] sucia|el (piso|apartamento|baño|salón) está [muy] sucio)"
        goal: problema
      - speaker: Sam
        text: Tenemos que limpiar.
        gloss: We have to clean.
        task: Say that you all have to clean.
        accept:
          - "[sí] (tenemos que|hay que|necesitamos|vamos a) limpiar [el (piso|apartamento)|la (cocina|casa)|todo]"
      - speaker: Estudiante
        text: Yo limpio el salón.
        gloss: I will clean the living room.
        task: Offer to clean the living room or the kitchen.
        accept:
          - "[vale|muy bien] [yo] (limpio|puedo limpiar|voy a limpiar) (el salón|la (sala|cocina))"
        goal: oferta
      - speaker: Pablo
        text: Yo puedo abrir las ventanas.
        gloss: I can open the windows.
        task: Offer to open the windows.
        accept:
          - "[y] [yo] (puedo abrir|abro|voy a abrir) (las ventanas|(la|una) ventana)"
      - speaker: Estudiante
        text: Pablo, tienes que limpiar el baño.
        gloss: Pablo, you have to clean the bathroom.
        task: Tell Pablo that he has to clean the bathroom.
        accept:
          - "[no] [Pablo] [tú] [también] (tienes que limpiar|limpias) el baño"
          - "[no] [tú] (tienes que limpiar|limpias) el baño Pablo"
          - "[Pablo] (limpia|puedes limpiar) el baño [por favor]"
        goal: tarea
      - speaker: Pablo
        text: Perdón, no entiendo.
        gloss: Sorry, I don't understand.
        task: Pretend that you do not understand.
        accept:
          - "[perdón|lo siento|qué|cómo] [yo] no [te] (entiendo|comprendo) [más despacio [por favor]]"
          - "[perdón] [yo] no (entiendo|hablo) español"

lessons:
  - title: El piso de Sam
    activities:
      - frase-alquilar-un-piso
      - dialogo-piso-nuevo
      - frase-donde-esta-el-bano
  - title: ¿Dónde están las llaves?
    activities:
      - gramatica-lugar
      - imagen-la-habitacion
      - texto-las-llaves
  - title: Cosas de casa
    activities:
      - frase-no-funciona
      - frase-tengo-que-limpiar
      - audio-mensaje-de-carmen
      - escena-se-alquila
      - grupo-limpiar-el-piso

mistakes:
  - wrong: un habitación
    right: una habitación
    why: Habitación is feminine, like most nouns in -ción.
  - wrong: cuántos habitaciones
    right: cuántas habitaciones
    why: Habitación is feminine, so it takes cuántas.
  - wrong: una sofá
    right: un sofá
    why: Sofá ends in -a but is masculine.
  - wrong: una problema
    right: un problema
    why: Problema ends in -a but is masculine.
  - wrong: un llave
    right: una llave
    why: Llave is feminine, so it takes una.
  - wrong: los llaves
    right: las llaves
    why: Llave is feminine, so it takes las.
  - wrong: una salón
    right: un salón
    why: Salón is masculine, so it takes un.
  - wrong: dentro de el armario
    right: dentro del armario
    why: De and el merge into del.
  - wrong: detrás de el sofá
    right: detrás del sofá
    why: De and el merge into del.
  - wrong: tengo limpiar
    right: tengo que limpiar
    why: '"Have to" is tener que: the que is always there.'
  - wrong: tienes limpiar
    right: tienes que limpiar
    why: '"Have to" is tener que: the que is always there.'
