id: travel
title: Travel and hotels
place: A trip to Edinburgh
objective:
  es: Puedo comprar un billete, registrarme en un hotel y pedir ayuda con cortesía.
  it: So comprare un biglietto, registrarmi in albergo e chiedere aiuto con cortesia.

words:
  - text: ticket
    gloss:
      es: billete, boleto, pasaje
      it: biglietto
    type: noun
    example: I bought my ticket online.
  - text: return
    gloss: { es: de ida y vuelta, it: di andata e ritorno }
    type: adjective
    accept: ["round trip", "round-trip"]
    example: A return ticket to York, please.
  - text: to leave
    gloss:
      es: partir, salir (un tren, un avión)
      it: partire
    type: verb
    accept: ["[to] depart"]
    example: The bus left five minutes ago.
  - text: platform
    gloss: { es: andén, it: binario (in stazione) }
    type: noun
    accept: ["track"]
    example: The train is at platform two.
  - text: seat
    gloss: { es: asiento, it: posto a sedere }
    type: noun
    example: Excuse me, this is my seat.
  - text: to book
    gloss: { es: reservar, it: prenotare }
    type: verb
    accept: ["[to] reserve"]
    example: We booked a table for two.
  - text: double room
    gloss: { es: habitación doble, it: camera matrimoniale }
    type: noun
    example: A double room is ninety pounds a night.
  - text: luggage
    gloss: { es: equipaje, it: bagagli }
    type: noun
    accept: ["baggage"]
    example: My luggage is in the car.
  - text: towel
    gloss: { es: toalla, it: asciugamano }
    type: noun
    example: There is a clean towel on the bed.
  - text: bill
    gloss: { es: cuenta (lo que hay que pagar), it: conto (da pagare) }
    type: noun
    accept: ["check"]
    example: Could we have the bill, please?
  - text: flight
    gloss: { es: vuelo, it: volo }
    type: noun
    example: The flight to Rome takes two hours.
  - text: delayed
    gloss:
      es: retrasado, demorado
      it: in ritardo (treno, aereo)
    type: adjective
    accept: ["late"]
    example: Our train is delayed again.
  - text: gate
    gloss: { es: puerta de embarque, it: uscita d'imbarco }
    type: noun
    accept: ["(boarding|departure) gate"]
    example: Please go to gate twelve.
  - text: to miss
    gloss:
      es: perder (el tren, el avión)
      it: perdere (il treno, l'aereo)
    type: verb
    example: I woke up late and missed the bus.
  - text: trip
    gloss: { es: viaje, it: viaggio }
    type: noun
    accept: ["journey"]
    example: How was your trip to Scotland?
  - text: suitcase
    gloss:
      es: maleta, valija
      it: valigia
    type: noun
    accept: ["case"]
    example: My suitcase is big and red.
  - text: view
    gloss: { es: vista (desde una ventana), it: vista (da una finestra) }
    type: noun
    example: The room has a view of the sea.
  - text: castle
    gloss: { es: castillo, it: castello }
    type: noun
    example: The castle is nine hundred years old.
  - text: floor
    gloss:
      es: piso, planta (de un edificio)
      it: piano (di un edificio)
    type: noun
    accept: ["storey", "story"]
    example: Our room is on the third floor.
  - text: lift
    gloss: { es: ascensor, it: ascensore }
    type: noun
    forms: [elevator]
    accept: ["elevator"]
    example: Take the lift to the fifth floor.
  - text: broken
    gloss:
      es: roto, averiado
      it: rotto, guasto
    type: adjective
    accept: ["out of order"]
    example: The TV in my room is broken.
  - text: shower
    gloss: { es: ducha, it: doccia }
    type: noun
    example: There is no hot water in the shower.
  - text: noisy
    gloss: { es: ruidoso, it: rumoroso }
    type: adjective
    accept: ["loud"]
    example: The street is noisy at night.
  - text: breakfast
    gloss: { es: desayuno, it: colazione }
    type: noun
    example: Breakfast is from seven to ten.
  - text: to check out
    gloss:
      es: dejar el hotel (al final de la estancia)
      it: lasciare l'albergo (a fine soggiorno)
    type: verb
    example: We checked out at eleven.

activities:
  - kind: dialog
    id: at-the-station
    title: At the station
    lines:
      - speaker: Clerk
        text: Good morning. How can I help?
        gloss:
          es: Buenos días. ¿En qué puedo ayudarle?
          it: Buongiorno. Come posso aiutarla?
      - speaker: Lucía
        text: I'd like a ticket to Edinburgh, please.
        gloss:
          es: Quisiera un billete a Edimburgo, por favor.
          it: Vorrei un biglietto per Edimburgo, per favore.
        task:
          es: Pide un billete a Edimburgo (Edinburgh).
          it: Chiedi un biglietto per Edimburgo (Edinburgh).
        accept:
          - "[hello|hi|good morning] [I (would like|want|need) [to buy]] (a|one) [train] ticket (to|for) Edinburgh
            [please]"
          - "[hello|hi|good morning] ((can|could|may) I (have|get|buy)|(can|could) you give me) (a|one) ticket (to|for)
            Edinburgh [please]"
          - "[hello|hi|good morning] (can|could|may) I please (have|get|buy) a ticket to Edinburgh"
      - speaker: Clerk
        text: One way or return?
        gloss:
          es: ¿Solo ida o ida y vuelta?
          it: Solo andata o andata e ritorno?
      - speaker: Lucía
        text: Return, please.
        gloss:
          es: Ida y vuelta, por favor.
          it: Andata e ritorno, per favore.
        task:
          es: Di que lo quieres de ida y vuelta.
          it: Di' che lo vuoi di andata e ritorno.
        accept:
          - "(return|round trip) [ticket] [please|thanks|thank you]"
          - "[I'd like|I (want|need)] a (return|round trip) [ticket] [please|thanks|thank you]"
      - speaker: Clerk
        text: Here you are. You have a window seat.
        gloss:
          es: Aquí tiene. Su asiento es de ventanilla.
          it: Ecco a lei. Ha un posto vicino al finestrino.
      - speaker: Lucía
        text: What time does the train leave?
        gloss:
          es: ¿A qué hora sale el tren?
          it: A che ora parte il treno?
        task:
          es: Pregunta a qué hora sale el tren.
          it: Chiedi a che ora parte il treno.
        accept:
          - "[(thanks|thank you) [and]] ([at] what time|when) (does (it|(the|my|the next) train) (leave|depart|go)|is
            (the|my|the next) train) [please]"
          - "[thanks|thank you] ([at] what time|when) does the train (to|for) Edinburgh (leave|depart|go) [please]"
      - speaker: Clerk
        text: In two minutes, from platform nine. Run!
        gloss:
          es: En dos minutos, del andén nueve. ¡Corra!
          it: Tra due minuti, dal binario nove. Corra!

  - kind: phrase
    id: book-a-double-room
    text: I'd like to book a double room.
    gloss:
      es: Quisiera reservar una habitación doble.
      it: Vorrei prenotare una camera matrimoniale.
    accept:
      - "(I'd like to|I want to|(can|could) I) (book|reserve) a double [room] [please]"

  - kind: grammar
    id: polite-requests
    title: Asking politely
    explanation:
      es: >-
        I want puede sonar brusco. Para pedir algo, usa I'd like + sustantivo, o I'd like to + verbo. Could I…? pide una
        cosa o un permiso; Could you…? pide a otra persona que haga algo. Después de can y could, el verbo va sin to. Y
        añade please: en inglés se usa muchísimo.
      it: >-
        I want può suonare brusco. Per chiedere qualcosa usa I'd like + nome, oppure I'd like to + verbo. Con Could I…?
        chiedi una cosa o un permesso; con Could you…? chiedi a qualcuno di fare qualcosa. Dopo can e could il verbo va
        senza to. E aggiungi please: in inglese si usa moltissimo.
    examples:
      - text: I'd like a clean towel, please.
        gloss:
          es: Quisiera una toalla limpia, por favor.
          it: Vorrei un asciugamano pulito, per favore.
      - text: Could I have the bill, please?
        gloss:
          es: ¿Me da la cuenta, por favor?
          it: Potrei avere il conto, per favore?
      - text: Could you help me with my luggage?
        gloss:
          es: ¿Podría ayudarme con el equipaje?
          it: Potrebbe aiutarmi con i bagagli?
    exercises:
      - type: choice
        question: Could you ___ a taxi for me, please?
        options: [call, to call, calling]
        answer: call
        feedback:
          wrong:
            es: Después de could, el verbo va sin to y sin -ing.
            it: Dopo could il verbo va senza to e senza -ing.
      - type: blank
        sentence: I'd like ___ book a seat.
        gloss:
          es: Quisiera reservar un asiento.
          it: Vorrei prenotare un posto.
        answer: to
        feedback:
          wrong:
            es: Delante de un verbo se dice I'd like to.
            it: Davanti a un verbo si dice I'd like to.
      - type: order
        sentence: Could I have another towel?
        gloss:
          es: ¿Me podría dar otra toalla?
          it: Potrei avere un altro asciugamano?
        accept:
          - "((can|could|may) I (have|get)|(can|could) you (give|bring) me) (another|one more) towel [please]"
      - type: choice
        question: Which two are correct and polite?
        options:
          - Give me the bill.
          - I'd like the bill, please.
          - I like the bill, please.
          - Could I have the bill?
        answer:
          allOf:
            - Could I have the bill?
            - I'd like the bill, please.

  - kind: audio
    id: airport-announcement
    title: Marco is at the airport
    text: >-
      Good afternoon. Flight two one four to Edinburgh is delayed. It will now leave at half past four, from gate
      twelve, not gate ten. Please keep your luggage with you at all times. Thank you.
    gloss:
      es: >-
        Buenas tardes. El vuelo 214 a Edimburgo está retrasado. Saldrá a las cuatro y media por la puerta doce, no por
        la diez. Por favor, no se separen de su equipaje en ningún momento. Gracias.
      it: >-
        Buon pomeriggio. Il volo 214 per Edimburgo è in ritardo. Partirà alle quattro e mezza dall'uscita dodici, non
        dalla dieci. Si prega di tenere sempre con sé i propri bagagli. Grazie.
    exercises:
      - type: choice
        question: What time will the flight leave?
        options:
          - At 2:14
          - At 4:30
          - At 4:15
        answer: At 4:30
      - type: short-answer
        question: Which gate does Marco need?
        answer: Gate twelve
        accept: ["[he needs|Marco needs|it is] [gate] [number] (twelve|12)"]

  - kind: phrase
    id: missed-my-flight
    text: I missed my flight.
    gloss:
      es: Perdí mi vuelo.
      it: Ho perso il mio volo.
    accept: ["I [have] missed (my|the) (flight|plane)"]

  - kind: phrase
    id: have-a-good-trip
    text: Have a good trip!
    gloss:
      es: ¡Buen viaje!
      it: Buon viaggio!
    accept:
      - "have a (good|nice|great|safe) (trip|journey)"
      - "enjoy (your|the) (trip|journey)"
      - "safe (travels|journey|trip)"

  - kind: image
    id: hotel-room
    title: Room 52
    file: media/hotel-room.png
    text: >-
      This is a hotel room in Edinburgh. There is a big bed with two towels on it. There is a red suitcase next to the
      bed, and a lamp on a small table. The window has a view of the castle.
    exercises:
      - type: describe
        example: There is a bed with two towels, a lamp and a red suitcase. You can see a castle from the window.
        keywords: [bed, towel, suitcase, window, castle, lamp]
      - type: true-false
        statement: The suitcase is on the bed.
        answer: false

  - kind: text
    id: hotel-review
    title: "Marco's review: three stars"
    text: >-
      We stayed at the Thistle Hotel for two nights. My room was on the fifth floor and the lift was broken, so I
      carried my suitcase up ninety stairs. The shower was cold, and the street was noisy: a man played Scottish music
      under my window until midnight. But the view of the castle was beautiful and the breakfast was great. I didn't
      want to check out! Just don't ask for a cappuccino.
    gloss:
      es: >-
        Nos alojamos dos noches en el hotel Thistle. Mi habitación estaba en el quinto piso y el ascensor estaba
        averiado, así que subí noventa escalones con la maleta. La ducha estaba fría y la calle era ruidosa: un hombre
        tocó música escocesa bajo mi ventana hasta medianoche. Pero la vista del castillo era preciosa y el desayuno,
        estupendo. ¡No quería irme del hotel! Eso sí, no pidas un capuchino.
      it: >-
        Abbiamo passato due notti all'hotel Thistle. La mia camera era al quinto piano e l'ascensore era guasto, così ho
        portato la valigia su per novanta gradini. La doccia era fredda e la strada rumorosa: un uomo ha suonato musica
        scozzese sotto la mia finestra fino a mezzanotte. Ma la vista sul castello era bellissima e la colazione ottima.
        Non volevo lasciare l'albergo! Basta non chiedere un cappuccino.
    exercises:
      - type: choice
        question: Why did Marco use the stairs?
        options: [The lift was broken, His room was on the first floor, He likes exercise]
        answer: The lift was broken
      - type: choice
        question: Which two things did Marco like?
        options: [The view, The shower, The breakfast, The cappuccino]
        answer:
          allOf: [The view, The breakfast]
      - type: short-answer
        question: How many nights did he stay?
        answer: Two nights
        accept:
          - "[(he|they|Marco) stayed [there|at the hotel]] [for] (two|2) [nights]"

  - kind: phrase
    id: what-time-is-breakfast
    text: What time is breakfast?
    gloss:
      es: ¿A qué hora es el desayuno?
      it: A che ora è la colazione?
    accept:
      - "([at] what time|when) (is breakfast [served]|does breakfast start|do you serve breakfast)"

  - kind: dialog
    id: calling-reception
    title: A call to reception
    lines:
      - speaker: Receptionist
        text: Reception, good evening.
        gloss:
          es: Recepción, buenas noches.
          it: Reception, buonasera.
      - speaker: Marco
        text: Hello. The shower is broken.
        gloss:
          es: Hola. La ducha está averiada.
          it: Buonasera. La doccia è guasta.
        task:
          es: Di que la ducha está averiada.
          it: Di' che la doccia è guasta.
        accept:
          - "[hello|hi|good evening] [sorry [but]|excuse me|I'm afraid] (the shower [in my room]|my shower) (is
            broken|doesn't work|isn't working|is out of order)"
          - "[hello|hi|good evening] (the shower's (broken|not working)|(there is|I have) a problem with (the|my)
            shower)"
      - speaker: Receptionist
        text: I'm so sorry. We'll look at it now. Anything else?
        gloss:
          es: Lo siento mucho. Ahora mismo la revisamos. ¿Algo más?
          it: Mi dispiace molto. La controlliamo subito. Serve altro?
      - speaker: Marco
        text: Could I have another towel, please?
        gloss:
          es: ¿Me podrían dar otra toalla, por favor?
          it: Potrei avere un altro asciugamano, per favore?
        task:
          es: Pide otra toalla.
          it: Chiedi un altro asciugamano.
        accept:
          - "[yes] (can|could) you [please] (bring [me]|give me|send [me]) (another|one more|an extra|a clean|a) towel
            [please]"
          - "[yes] [(can|could|may) I [please] (have|get)|I'd [also] like|I (need|want)] (another|one more|an extra|a
            clean|a) towel [please]"
          - "yes please ((can|could) I (have|get)|I'd like|I need) (another|one more|an extra|a clean) towel"
      - speaker: Receptionist
        text: Of course. Which floor are you on?
        gloss:
          es: Por supuesto. ¿En qué piso está?
          it: Certo. A che piano si trova?
      - speaker: Marco
        text: I'm on the fifth floor.
        gloss:
          es: Estoy en el quinto piso.
          it: Sono al quinto piano.
        task:
          es: Di que estás en el quinto piso.
          it: Di' che sei al quinto piano.
        accept:
          - "[[I'm|we're|my room is] on] the (fifth|5th) [floor]"
          - "(fifth|5th) [floor]"
          - "[[I'm] on] floor (five|5)"
      - speaker: Receptionist
        text: Ah. And the lift is broken. Give me twenty minutes!
        gloss:
          es: Ah. Y el ascensor está averiado. ¡Deme veinte minutos!
          it: Ah. E l'ascensore è guasto. Mi dia venti minuti!

  - kind: scenario
    id: checking-in
    title: Checking in
    objective:
      es: Regístrate en un hotel y pide la información que necesitas.
      it: Registrati in albergo e chiedi le informazioni che ti servono.
    instructions:
      es: Llegas al hotel Thistle, en Edimburgo. Reservaste una habitación doble para dos noches.
      it: Arrivi all'hotel Thistle, a Edimburgo. Hai prenotato una camera matrimoniale per due notti.
    roles:
      - name: Guest
        description:
          es: Tienes una reserva y mucho equipaje.
          it: Hai una prenotazione e molti bagagli.
      - name: Receptionist
        description:
          es: Atiende con mucha cortesía. El desayuno es de siete a diez y el ascensor está averiado.
          it: È molto cortese. La colazione è dalle sette alle dieci e l'ascensore è guasto.
    goals:
      - id: give-booking
        text: { es: di qué reservaste, it: di' che cosa hai prenotato }
      - id: ask-breakfast
        text: { es: pregunta la hora del desayuno, it: chiedi l'orario della colazione }
      - id: ask-help
        text: { es: pide ayuda con el equipaje, it: chiedi aiuto con i bagagli }
    script:
      - speaker: Receptionist
        text: Good evening, and welcome to the Thistle Hotel. How can I help?
        gloss:
          es: Buenas noches, le damos la bienvenida al hotel Thistle. ¿En qué puedo ayudarle?
          it: Buonasera, le diamo il benvenuto all'hotel Thistle. Come posso aiutarla?
      - speaker: Guest
        text: I booked a double room for two nights.
        gloss:
          es: Reservé una habitación doble para dos noches.
          it: Ho prenotato una camera matrimoniale per due notti.
        task:
          es: Di que reservaste una habitación doble.
          it: Di' che hai prenotato una camera matrimoniale.
        accept:
          - "[hello|hi|good evening] (I|we) ([have] (booked|reserved)|(have|made) a (booking|reservation) for) a
            [double] room [for (two|2) nights]"
          - "[hello|hi|good evening] (I|we) have a (booking|reservation) [for (two|2) nights]"
          - "[hello|hi|good evening] I'd like to check in [please] I [have] (booked|reserved) a [double] room [for
            (two|2) nights]"
        goal: give-booking
      - speaker: Receptionist
        text: Could I have your name, please?
        gloss:
          es: ¿Me dice su nombre, por favor?
          it: Mi dice il suo nome, per favore?
      - speaker: Guest
        text: My name is Lucía Romero.
        gloss:
          es: Me llamo Lucía Romero.
          it: Mi chiamo Lucía Romero.
        task:
          es: Di cómo te llamas, con una frase completa.
          it: Di' come ti chiami, con una frase intera.
        accept: ["[yes|sure|of course] (my name is|my name's|I'm|it's) *"]
      - speaker: Receptionist
        text: "Thank you. Here's your key: room 52, with breakfast."
        gloss:
          es: "Gracias. Aquí tiene la llave: habitación 52, con desayuno."
          it: "Grazie. Ecco la chiave: camera 52, con colazione."
      - speaker: Guest
        text: What time is breakfast?
        gloss:
          es: ¿A qué hora es el desayuno?
          it: A che ora è la colazione?
        task:
          es: Pregunta a qué hora es el desayuno.
          it: Chiedi a che ora è la colazione.
        accept:
          - "[thanks|thank you] [and] ([at] what time|when) (is [the] breakfast [served]|does breakfast start|do you
            serve breakfast|can I have breakfast) [please]"
          - "[thanks|thank you] (can|could) you tell me (what time|when) breakfast (is|starts) [please]"
        goal: ask-breakfast
      - speaker: Receptionist
        text: From seven to ten. Your room is on the fifth floor. I'm afraid the lift is broken.
        gloss:
          es: De siete a diez. Su habitación está en el quinto piso. Me temo que el ascensor está averiado.
          it: Dalle sette alle dieci. La sua camera è al quinto piano. Purtroppo l'ascensore è guasto.
      - speaker: Guest
        text: Could you help me with my luggage, please?
        gloss:
          es: ¿Podría ayudarme con el equipaje, por favor?
          it: Potrebbe aiutarmi con i bagagli, per favore?
        task:
          es: Pide ayuda con el equipaje.
          it: Chiedi aiuto con i bagagli.
        accept:
          - "(can|could) (someone|somebody) help me with (my|the) (luggage|baggage|suitcase|suitcases|bags) [please]"
          - "[oh no] (I need|I'd like|(can|could) I (have|get)) [some] help with (my|the)
            (luggage|baggage|suitcase|suitcases|bags) [please]"
          - "please help me with (my|the) (luggage|baggage|suitcase|suitcases|bags)"
          - "(can|could|would) you please (help [me] (with|carry)|carry|take) (my|the)
            (luggage|baggage|suitcase|suitcases|bag|bags)"
          - "(can|could|would) you (help [me] (with|carry)|carry|take) (my|the)
            (luggage|baggage|suitcase|suitcases|bag|bags) [please]"
          - "oh no (can|could) you help me with (my|the) (luggage|suitcase|bags) [please]"
          - "please (can|could) you help me with (my|the) (luggage|baggage|suitcase|suitcases|bags)"
        goal: ask-help
      - speaker: Receptionist
        text: Of course. Oh! What's in this suitcase, a piano?
        gloss:
          es: Por supuesto. ¡Uf! ¿Qué lleva en esta maleta, un piano?
          it: Certo. Oh! Che cosa c'è in questa valigia, un pianoforte?

  - kind: scenario
    id: missed-train
    title: We missed the train!
    objective:
      es: Explica un problema de viaje y consigue otros billetes.
      it: Spiega un problema di viaggio e procurati altri biglietti.
    instructions:
      es: Marco repitió tres veces en el desayuno y el tren a Londres ya salió. Toca hablar con la taquilla.
      it: Marco ha fatto tre volte colazione e il treno per Londra è già partito. Bisogna andare in biglietteria.
    participants: 3
    roles:
      - name: Lucía
        description:
          es: Quieres volver a casa hoy y te encargas de los billetes.
          it: Vuoi tornare a casa oggi e ti occupi dei biglietti.
      - name: Marco
        description:
          es: Quieres un asiento de ventanilla y ya vuelves a tener hambre.
          it: Vuoi un posto vicino al finestrino e hai di nuovo fame.
      - name: Clerk
        description:
          es: Vendes billetes. El próximo tren sale a las once, del andén cuatro.
          it: Vendi i biglietti. Il prossimo treno parte alle undici dal binario quattro.
    goals:
      - id: explain
        text: { es: explica el problema, it: spiega il problema }
      - id: get-tickets
        text: { es: pide dos billetes, it: chiedi due biglietti }
      - id: ask-platform
        text: { es: pregunta por el andén, it: chiedi il binario }
    script:
      - speaker: Clerk
        text: Good morning. Can I help you?
        gloss:
          es: Buenos días. ¿Puedo ayudarles?
          it: Buongiorno. Posso aiutarvi?
        task:
          es: Saluda y ofrece ayuda.
          it: Saluta e offri aiuto.
        accept:
          - "[good morning|hello|hi] [how] (can|may) I help [you]"
          - "[good morning|hello|hi] what can I do for you"
      - speaker: Lucía
        text: We missed the train to London.
        gloss:
          es: Perdimos el tren a Londres.
          it: Abbiamo perso il treno per Londra.
        task:
          es: "Di: perdimos el tren a Londres."
          it: "Di': abbiamo perso il treno per Londra."
        accept:
          - "[hello|hi|good morning] [yes [please]] we [have] [just] missed (the|our) train [(to|for) London]"
          - "yes (hello|hi|good morning) we [have] [just] missed (the|our) train [(to|for) London]"
        goal: explain
      - speaker: Marco
        text: When does the next train leave?
        gloss:
          es: ¿Cuándo sale el próximo tren?
          it: Quando parte il prossimo treno?
        task:
          es: Pregunta cuándo sale el próximo tren.
          it: Chiedi quando parte il prossimo treno.
        accept:
          - "(when|[at] what time) (does the next (train|one) [to London] (leave|depart|go)|is the next (train|one) [to
            London]) [please]"
      - speaker: Clerk
        text: It leaves at eleven.
        gloss:
          es: Sale a las once.
          it: Parte alle undici.
        task:
          es: Di que sale a las once.
          it: Di' che parte alle undici.
        accept:
          - "[(it|the [next] train|the next one) (leaves|departs|is)] at (eleven|11) [o'clock]"
      - speaker: Lucía
        text: We'd like two tickets, please.
        gloss:
          es: Quisiéramos dos billetes, por favor.
          it: Vorremmo due biglietti, per favore.
        task:
          es: Pide dos billetes.
          it: Chiedi due biglietti.
        accept:
          - "[OK|okay] [(we|I) (would like|need|want)|(can|could) (we|I) (have|get|buy)] (two|2) tickets [to London]
            [please]"
          - "[OK] [(we|I) (would like|need|want) [to buy]] (two|2) tickets [to London|for the next train] [please]"
        goal: get-tickets
      - speaker: Marco
        text: Could I have a window seat?
        gloss:
          es: ¿Me podría dar un asiento de ventanilla?
          it: Potrei avere un posto vicino al finestrino?
        task:
          es: Pide un asiento de ventanilla.
          it: Chiedi un posto vicino al finestrino.
        accept:
          - "[and] [(can|could|may) I (have|get|book)|I'd like] a (window seat|seat (by|next to|near) the window)
            [please]"
      - speaker: Clerk
        text: Of course. Here are your tickets.
        gloss:
          es: Por supuesto. Aquí tienen sus billetes.
          it: Certo. Ecco i vostri biglietti.
        task:
          es: Di que sí y entrega los billetes.
          it: Di' di sì e consegna i biglietti.
        accept:
          - "[yes] [of course|sure|certainly|no problem] (here are (your|the) tickets|here you (are|go))"
      - speaker: Lucía
        text: Which platform does it leave from?
        gloss:
          es: ¿De qué andén sale?
          it: Da quale binario parte?
        task:
          es: Pregunta de qué andén sale.
          it: Chiedi da quale binario parte.
        accept:
          - "[thanks|thank you] (which|what) (platform|track) [is it|does (it|the train) (leave|go|depart) from]
            [please]"
          - "[thanks|thank you] from (which|what) (platform|track) does (it|the train) (leave|go|depart) [please]"
          - "[thanks|thank you] (what|which) is the (platform|track) [please]"
        goal: ask-platform
      - speaker: Clerk
        text: Platform four. Have a good trip!
        gloss:
          es: Del andén cuatro. ¡Buen viaje!
          it: Dal binario quattro. Buon viaggio!
        task:
          es: Di que sale del andén cuatro y desea buen viaje.
          it: Di' che parte dal binario quattro e augura buon viaggio.
        accept:
          - "[[it leaves] from|it's] (platform|track) (four|4) (have a (good|nice|great|safe)|enjoy your) (trip|journey)"

lessons:
  - title: Getting there
    activities:
      - at-the-station
      - book-a-double-room
      - polite-requests
      - airport-announcement
      - missed-my-flight
      - have-a-good-trip
  - title: At the hotel
    activities: [hotel-room, hotel-review, what-time-is-breakfast, calling-reception]
  - title: Your turn to travel
    activities: [checking-in, missed-train]

mistakes:
  - wrong: lost the train to
    right: missed the train to
    why:
      es: Un tren o un avión se pierde con miss; lose es para objetos.
      it: Per un treno o un aereo si usa miss; lose è per gli oggetti.
  - wrong: I'm in the fifth floor
    right: I'm on the fifth floor
    why:
      es: Los pisos de un edificio van con on.
      it: I piani di un edificio vogliono on.
  - wrong: informations
    right: information
    why:
      es: "Information es incontable: no tiene plural."
      it: "Information non è numerabile: non ha plurale."
  - wrong: luggages
    right: luggage
    why:
      es: Luggage es incontable; para contar, usa bags o suitcases.
      it: Luggage non è numerabile; per contare usa bags o suitcases.
  - wrong: I'd like book a
    right: I'd like to book a
    why:
      es: Entre I'd like y un verbo hace falta to.
      it: Tra I'd like e un verbo ci vuole to.
  - wrong: could you to help
    right: could you help
    why:
      es: Después de could, el verbo va sin to.
      it: Dopo could il verbo va senza to.
  - wrong: can I to have
    right: can I have
    why:
      es: Después de can, el verbo va sin to.
      it: Dopo can il verbo va senza to.
  - wrong: what time leaves the train
    right: what time does the train leave
    why:
      es: La pregunta necesita does, y el sujeto va antes del verbo.
      it: La domanda vuole does, e il soggetto va prima del verbo.
  - wrong: arrived to the hotel
    right: arrived at the hotel
    why:
      es: Se llega a un edificio con arrive at, no con to.
      it: Per un edificio si dice arrive at, non to.
  - wrong: arrived to London
    right: arrived in London
    why:
      es: Con ciudades y países se dice arrive in.
      it: Con città e paesi si dice arrive in.
  - wrong: an other towel
    right: another towel
    why:
      es: Another se escribe en una sola palabra.
      it: Another si scrive tutto attaccato.
  - wrong: it doesn't works
    right: it doesn't work
    why:
      es: "La -s ya está en doesn't: el verbo no la repite."
      it: "La -s è già in doesn't: il verbo non la ripete."
  - wrong: how much costs the
    right: how much is the
    why:
      es: Para preguntar un precio, di How much is…? o How much does it cost?
      it: Per chiedere un prezzo di' How much is…? oppure How much does it cost?
