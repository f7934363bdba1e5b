id: plans
title: Plans and invitations
place: A surprise party next door
objective:
  es: Puedo hablar de mis planes, invitar a alguien y aceptar o rechazar una invitación.
  it: So parlare dei miei programmi, invitare qualcuno e accettare o rifiutare un invito.

words:
  - text: free
    gloss: { es: libre (sin planes), it: libero (senza impegni) }
    type: adjective
    accept: ["available"]
    example: Are you free on Friday?
  - text: birthday
    gloss: { es: cumpleaños, it: compleanno }
    type: noun
    example: My birthday is in June.
  - text: party
    gloss: { es: fiesta, it: festa }
    type: noun
    example: We danced all night at the party.
  - text: to come
    gloss: { es: venir, it: venire }
    type: verb
    example: Ten people came to dinner.
  - text: to bring
    gloss: { es: traer, it: portare (qui) }
    type: verb
    example: Marco brought some wine.
  - text: tonight
    gloss: { es: esta noche, it: stasera }
    type: adverb
    accept: ["this evening"]
    example: What are you doing tonight?
  - text: tomorrow
    gloss: { es: mañana (el día después de hoy), it: domani }
    type: adverb
    example: See you tomorrow!
  - text: to bake
    gloss: { es: hornear, it: cuocere al forno }
    type: verb
    example: I baked some bread this morning.
  - text: cake
    gloss:
      es: pastel, tarta
      it: torta
    type: noun
    example: Would you like some chocolate cake?
  - text: gift
    gloss: { es: regalo, it: regalo }
    type: noun
    accept: ["present"]
    example: This scarf was a gift from Sam.
  - text: maybe
    gloss: { es: quizás, it: forse }
    type: adverb
    accept: ["perhaps"]
    example: Maybe I'll stay at home.
  - text: to make it
    gloss:
      es: poder ir (a una cita o una fiesta)
      it: farcela a venire (a un appuntamento, a una festa)
    type: verb
    example: Sorry, I can't make it on Monday.
  - text: to borrow
    gloss:
      es: pedir prestado, tomar prestado
      it: prendere in prestito
    type: verb
    example: Can I borrow your pen?
  - text: to lend
    gloss: { es: prestar, it: prestare }
    type: verb
    accept: ["[to] loan"]
    example: Sam lent me ten pounds.
  - text: to pick up
    gloss:
      es: pasar a buscar, recoger (a alguien)
      it: passare a prendere
    type: verb
    accept:
      - "[to] collect"
      - "[to] pick (someone|somebody) up"
    example: I'll pick up my sister at the station.
  - text: early
    gloss:
      es: temprano
      it: presto, in anticipo
    type: adverb
    example: I woke up early, at five.
  - text: guest
    gloss:
      es: invitado
      it: ospite, invitato
    type: noun
    example: There were twenty guests at the party.
  - text: to hide
    gloss:
      es: esconder, esconderse
      it: nascondere, nascondersi
    type: verb
    example: The cat hid under the bed.
  - text: weather
    gloss:
      es: tiempo (sol, lluvia…)
      it: tempo (sole, pioggia…)
    type: noun
    example: The weather is great today.
  - text: outside
    gloss:
      es: fuera, al aire libre
      it: fuori, all'aperto
    type: adverb
    accept: ["outdoors", "out"]
    example: It's sunny. Let's eat outside.
  - text: to look forward to
    gloss: { es: esperar con ilusión, it: non vedere l'ora di }
    type: verb
    example: I'm looking forward to the weekend.
  - text: balloon
    gloss: { es: globo (de fiesta), it: palloncino }
    type: noun
    example: The little girl has a red balloon.
  - text: candle
    gloss: { es: vela (de cera), it: candela }
    type: noun
    example: There are ten candles on the cake.
  - text: to join
    gloss:
      es: unirse a, sumarse a
      it: unirsi a
    type: verb
    example: We're having lunch. Would you like to join us?

activities:
  - kind: dialog
    id: a-secret-plan
    title: A secret plan
    lines:
      - speaker: Sam
        text: Marco, are you free on Saturday?
        gloss:
          es: Marco, ¿estás libre el sábado?
          it: Marco, sei libero sabato?
      - speaker: Marco
        text: Yes, I'm free. Why?
        gloss:
          es: Sí, estoy libre. ¿Por qué?
          it: Sì, sono libero. Perché?
        task:
          es: Di que sí y pregunta por qué.
          it: Di' di sì e chiedi perché.
        accept:
          - "(yes [I am|I think so]|[yes] I'm free [on Saturday]) why [do you ask]"
      - speaker: Sam
        text: It's Mrs Patel's birthday, and we're having a surprise party. Would you like to come?
        gloss:
          es: Es el cumpleaños de la señora Patel y vamos a hacer una fiesta sorpresa. ¿Te gustaría venir?
          it: È il compleanno della signora Patel e facciamo una festa a sorpresa. Ti va di venire?
      - speaker: Marco
        text: Yes, I'd love to!
        gloss:
          es: ¡Sí, me encantaría!
          it: Sì, molto volentieri!
        task:
          es: Acepta la invitación.
          it: Accetta l'invito.
        accept:
          - "[yes] [of course|sure|great|thanks] (I'd (love|like) to [come]|I'll (come|be there)|[that] sounds
            (great|good|fun)) [thanks|thank you]"
          - "(yes [please|I would]|[yes] of course|sure|OK|okay) [thanks|thank you]"
      - speaker: Sam
        text: Great! It's at our house, at seven.
        gloss:
          es: ¡Genial! Es en nuestra casa, a las siete.
          it: Ottimo! È a casa nostra, alle sette.
      - speaker: Marco
        text: What should I bring?
        gloss:
          es: ¿Qué llevo?
          it: Che cosa porto?
        task:
          es: Pregunta qué deberías llevar.
          it: Chiedi che cosa dovresti portare.
        accept:
          - "[OK|okay|great|perfect] (what ((should|can|shall|do) I|do I (need|have) to|(do you want|would you like) me
            to) bring|((should|can|shall) I|do I (need|have) to) bring (anything|something)) [to the party]"
      - speaker: Sam
        text: Just some food. You live here, Marco.
        gloss:
          es: Solo algo de comer. Vives aquí, Marco.
          it: Solo qualcosa da mangiare. Tu abiti qui, Marco.

  - kind: phrase
    id: free-tonight
    text: Are you free tonight?
    gloss:
      es: ¿Estás libre esta noche?
      it: Sei libero stasera?
    accept: ["are you (free|available) (tonight|this evening)"]

  - kind: grammar
    id: going-to
    title: Plans with going to
    explanation:
      es: >-
        Para un plan o una intención, usa am/is/are + going to + verbo: I'm going to bake a cake (voy a hacer un
        pastel). No olvides el verbo be. Si ya está acordado con alguien, también vale el presente continuo: We're
        meeting at seven. Para lo que decides u ofreces en el momento, usa will: I'll help you!
      it: >-
        Per un programma o un'intenzione usa am/is/are + going to + verbo: I'm going to bake a cake (ho intenzione di
        fare una torta). Non dimenticare il verbo be. Se è già fissato con qualcuno, va bene anche il present
        continuous: We're meeting at seven. Per ciò che decidi o offri sul momento usa will: I'll help you!
    examples:
      - text: I'm going to bake a cake tomorrow.
        gloss:
          es: Mañana voy a hacer un pastel.
          it: Domani ho intenzione di fare una torta.
      - text: Are you going to buy a gift?
        gloss:
          es: ¿Vas a comprar un regalo?
          it: Hai intenzione di comprare un regalo?
      - text: Is that heavy? I'll help you.
        gloss:
          es: ¿Pesa mucho? Te ayudo.
          it: È pesante? Ti aiuto io.
    exercises:
      - type: choice
        question: Lucía ___ going to bake a cake.
        options: [is, does, will]
        answer: is
        feedback:
          wrong:
            es: "Going to siempre va con el verbo be: am, is o are."
            it: "Going to vuole sempre il verbo be: am, is o are."
      - type: blank
        sentence: We are going ___ buy a gift.
        gloss:
          es: Vamos a comprar un regalo.
          it: Abbiamo intenzione di comprare un regalo.
        answer: to
      - type: order
        sentence: What are you going to bring?
        gloss:
          es: ¿Qué vas a traer?
          it: Che cosa hai intenzione di portare?
        accept:
          - "What (will you bring|are you bringing|are you going to take)?"
      - type: dialog
        lines:
          - speaker: Sam
            text: What are you going to do tomorrow?
            gloss:
              es: ¿Qué vas a hacer mañana?
              it: Che cosa hai intenzione di fare domani?
          - speaker: Lucía
            text: I'm going to buy a gift.
            gloss:
              es: Voy a comprar un regalo.
              it: Ho intenzione di comprare un regalo.
            task:
              es: Di que vas a comprar un regalo.
              it: Di' che hai intenzione di comprare un regalo.
            accept:
              - "[tomorrow] I'm (going to (buy|get)|buying) a [birthday] (gift|present) [for Mrs Patel]"
              - "I'm (going to (buy|get)|buying) a [birthday] (gift|present) tomorrow"
      - type: roulette
        prompts:
          - question: What are you going to do tonight?
            example: I'm going to watch a film.
          - question: What are you going to eat tomorrow?
            example: I'm going to eat pasta.
          - question: What are you going to do on your birthday?
            example: I'm going to have a party.

  - kind: phrase
    id: like-to-join-us
    text: Would you like to join us?
    gloss:
      es: ¿Te gustaría unirte a nosotros?
      it: Ti andrebbe di unirti a noi?
    accept: ["(would you like|do you want) to (join us|come with us)"]

  - kind: phrase
    id: cant-make-it
    text: Sorry, I can't make it. Maybe next time.
    gloss:
      es: Lo siento, no puedo ir. Quizás la próxima vez.
      it: Mi dispiace, non ce la faccio a venire. Forse la prossima volta.
    accept:
      - "[I'm] sorry [but] I can't (make it|come|go) (maybe|perhaps) (next|another) time"
      - "I can't (make it|come|go) [I'm] sorry (maybe|perhaps) (next|another) time"

  - kind: audio
    id: message-from-rosa
    title: A message from Rosa
    text: >-
      Hi Marco, it's Rosa. Thanks for the invitation! I can't make it at seven, but I'll come at eight. You asked to
      borrow some chairs. I can lend you six. Can you pick them up early tomorrow, before the restaurant opens?
    gloss:
      es: >-
        Hola, Marco, soy Rosa. ¡Gracias por la invitación! No puedo ir a las siete, pero iré a las ocho. Me pediste
        prestadas unas sillas. Te puedo prestar seis. ¿Puedes pasar a buscarlas mañana temprano, antes de que abra el
        restaurante?
      it: >-
        Ciao Marco, sono Rosa. Grazie dell'invito! Alle sette non ce la faccio, ma verrò alle otto. Mi hai chiesto in
        prestito delle sedie. Posso prestartene sei. Puoi passare a prenderle domattina presto, prima che apra il
        ristorante?
    exercises:
      - type: choice
        question: What time is Rosa going to come to the party?
        options: [At seven, At six, At eight]
        answer: At eight
      - type: short-answer
        question: What is Marco going to borrow?
        answer: Some chairs
        accept:
          - "[(he|Marco) is going to borrow] [some|six|6] chairs [from Rosa]"

  - kind: phrase
    id: pick-you-up
    text: I'll pick you up at seven.
    gloss:
      es: Pasaré a buscarte a las siete.
      it: Passerò a prenderti alle sette.
    accept:
      - "(I'll|I'm going to) (pick you up|come and (get you|pick you up)|collect you) at (seven|7) [o'clock]"
      - "at (seven|7) [o'clock] (I'll|I'm going to) pick you up"

  - kind: text
    id: the-invitation
    title: Top secret!
    text: >-
      Dear friends, Mrs Patel is going to be seventy on Saturday, and we're having a party! Please come early, at half
      past six. All the guests are going to hide in our kitchen. At seven, Sam is going to ask her to bring us some
      sugar, and then… surprise! If the weather is good, we'll eat outside. Please don't bring expensive gifts. And
      don't leave any food on the floor: Biscuit is coming too. We're looking forward to seeing you! Lucía
    gloss:
      es: >-
        Queridos amigos: la señora Patel cumple setenta años el sábado y ¡vamos a hacer una fiesta! Por favor, vengan
        temprano, a las seis y media. Todos los invitados se van a esconder en nuestra cocina. A las siete, Sam va a
        pedirle que nos traiga un poco de azúcar y entonces… ¡sorpresa! Si hace buen tiempo, comeremos fuera. No traigan
        regalos caros, por favor. Y no dejen comida en el suelo: Biscuit también viene. ¡Tenemos muchas ganas de verlos!
        Lucía
      it: >-
        Cari amici, sabato la signora Patel compie settant'anni e facciamo una festa! Per favore, venite in anticipo,
        alle sei e mezza. Tutti gli ospiti si nasconderanno nella nostra cucina. Alle sette Sam le chiederà di portarci
        un po' di zucchero e poi… sorpresa! Se il tempo è bello, mangeremo all'aperto. Per favore, non portate regali
        costosi. E non lasciate cibo per terra: viene anche Biscuit. Non vediamo l'ora di vedervi! Lucía
    exercises:
      - type: choice
        question: What time should the guests come?
        options:
          - At 7:30
          - At 6:30
          - At 7:00
        answer: At 6:30
      - type: short-answer
        question: Where are the guests going to hide?
        answer: In the kitchen
        accept:
          - "[[(they|the guests) are going to hide|(they|the guests) will hide] in] (the|their|Lucía's|Sam's|Lucía and
            Sam's) kitchen"
          - "[in our] kitchen"
      - type: true-false
        statement: They will eat outside if the weather is good.
        answer: true

  - kind: phrase
    id: looking-forward-to-it
    text: I'm looking forward to the party.
    gloss:
      es: Espero la fiesta con ilusión.
      it: Non vedo l'ora che arrivi la festa.
    accept:
      - "(I'm [really] looking|I look) forward to the party"
      - "I can't wait for the party"

  - kind: image
    id: garden-party
    title: Everything is ready
    file: media/garden-party.png
    text: >-
      The weather is good, so the party is outside. There are five balloons. On the table there is a big cake with three
      candles, and two gifts. Biscuit is hiding under the table. What is he going to do?
    exercises:
      - type: describe
        example: >-
          There is a cake with candles and two gifts on the table. There are balloons, and a dog is hiding under the
          table.
        keywords: [cake, candle, balloon, gift, table, dog]
      - type: choice
        question: Where is Biscuit hiding?
        options: [Under the table, Behind the tree, In a box]
        answer: Under the table

  - kind: scenario
    id: invite-a-friend
    title: Would you like to come?
    objective:
      es: Invita a alguien a una fiesta y concreta los detalles.
      it: Invita qualcuno a una festa e accordati sui dettagli.
    instructions:
      es: Llamas a tu amiga Jo para invitarla a la fiesta del sábado, a las siete. Tienes un coche prestado.
      it: Telefoni alla tua amica Jo per invitarla alla festa di sabato, alle sette. Hai una macchina in prestito.
    roles:
      - name: Marco
        description:
          es: Organizas la fiesta y todavía no tienes música.
          it: Organizzi la festa e ti manca ancora la musica.
      - name: Jo
        description:
          es: Tu compañera de trabajo. Está libre el sábado y toca la guitarra, pero no tiene coche.
          it: La tua collega. Sabato è libera e suona la chitarra, ma non ha la macchina.
    goals:
      - id: invite
        text: { es: invítala a la fiesta, it: invitala alla festa }
      - id: offer-lift
        text: { es: ofrécete a pasar a buscarla, it: offriti di passare a prenderla }
      - id: ask-to-bring
        text: { es: pídele que traiga algo, it: chiedile di portare qualcosa }
    script:
      - speaker: Jo
        text: Hi, Marco! What's new?
        gloss:
          es: ¡Hola, Marco! ¿Qué hay de nuevo?
          it: Ciao, Marco! Che novità ci sono?
      - speaker: Marco
        text: Would you like to come to a party on Saturday?
        gloss:
          es: ¿Te gustaría venir a una fiesta el sábado?
          it: Ti va di venire a una festa sabato?
        task:
          es: Invítala a una fiesta el sábado.
          it: Invitala a una festa sabato.
        accept:
          - "[(hi|hello) [Jo]] ((would you like|do you want) to|can you) come to (a|our|my|the) party [[on|this]
            Saturday]"
          - "((would you like|do you want) to|can you) come to (a|our|Mrs Patel's) [birthday|surprise] party [[on|this]
            Saturday]"
          - "[(hi|hello) [Jo]] (we're having|I'm having|there is) a [birthday] party (on|this) Saturday ((would you
            like|do you want) to|can you) (come|join us)"
          - "[(hi|hello) [Jo]] (I'd like to invite you to|(would you like|do you want) to go to) (a|our|my) [birthday]
            party [[on|this] Saturday]"
          - "(hi|hello) [Jo] (would you like|do you want) to come to (a|our) (birthday|surprise) party [[on|this]
            Saturday]"
          - "[(hi|hello) [Jo]] are you free (on|this) Saturday (we're having|I'm having|there is) a party [(would you
            like|do you want) to come]"
          - "[(hi|hello) [Jo]] (on|this) Saturday (we're having|I'm having|there is) a party (would you like|do you
            want) to come"
        goal: invite
      - speaker: Jo
        text: I'd love to! What time does it start?
        gloss:
          es: ¡Me encantaría! ¿A qué hora empieza?
          it: Volentieri! A che ora comincia?
      - speaker: Marco
        text: It starts at seven.
        gloss:
          es: Empieza a las siete.
          it: Comincia alle sette.
        task:
          es: Di que empieza a las siete.
          it: Di' che comincia alle sette.
        accept:
          - "[(it|the party) (starts|begins|is|is going to start|will start)] at (seven|7) [o'clock|pm|in the evening]"
          - "(seven|7) [o'clock|pm]"
          - "[(it|the party) (starts|begins|is)] at (7:00 [pm]|7pm)"
      - speaker: Jo
        text: Hmm. I don't have a car, and the bus is very slow.
        gloss:
          es: Mmm. No tengo coche y el autobús es muy lento.
          it: Mmm. Non ho la macchina e l'autobus è lentissimo.
      - speaker: Marco
        text: I'll pick you up.
        gloss:
          es: Paso a buscarte.
          it: Passo a prenderti io.
        task:
          es: Ofrécete a pasar a buscarla.
          it: Offriti di passare a prenderla.
        accept:
          - "[no problem|don't worry] (I'll|I can|I could|shall I) ([come and] pick you up|come and get you|give you a
            (lift|ride)|collect you) [at (six|6)|early|if you (like|want)]"
          - "[no problem|don't worry] [I have a car] (I'll|I'm going to|I can) pick you up [at half past six|in my car]"
          - "if you (like|want) (I'll|I can|I could) pick you up"
        goal: offer-lift
      - speaker: Jo
        text: Oh, thanks! Do you need anything?
        gloss:
          es: ¡Ay, gracias! ¿Necesitas algo?
          it: Oh, grazie! Ti serve qualcosa?
      - speaker: Marco
        text: Could you bring your guitar?
        gloss:
          es: ¿Podrías traer tu guitarra?
          it: Potresti portare la tua chitarra?
        task:
          es: Pídele que traiga su guitarra.
          it: Chiedile di portare la chitarra.
        accept:
          - "[yes] [(can|could|would|will) you] [please] bring (your|a|the) guitar [to the party] [please]"
          - "yes please (can|could|would|will) you bring (your|a|the) guitar [to the party]"
        goal: ask-to-bring
      - speaker: Jo
        text: Sure! I only know one song, but it's "Happy Birthday". See you on Saturday!
        gloss:
          es: ¡Claro! Solo me sé una canción, pero es «Cumpleaños feliz». ¡Hasta el sábado!
          it: Certo! So una sola canzone, ma è «Tanti auguri». A sabato!

  - kind: scenario
    id: cake-emergency
    title: The cake emergency
    objective:
      es: Reparte tareas y di qué vas a hacer tú.
      it: Dividi i compiti e di' che cosa farai tu.
    instructions:
      es: Faltan dos horas para la fiesta y Biscuit se ha comido el pastel. Hace falta un plan, y rápido.
      it: Mancano due ore alla festa e Biscuit ha mangiato la torta. Serve un piano, e in fretta.
    participants: 3
    roles:
      - name: Lucía
        description:
          es: Mantienes la calma y organizas a los demás.
          it: Mantieni la calma e organizzi gli altri.
      - name: Sam
        description:
          es: Traes la mala noticia. Puedes ir a comprar, pero no tienes dinero.
          it: Porti la brutta notizia. Puoi andare a fare la spesa, ma non hai soldi.
      - name: Marco
        description:
          es: Tienes dinero y sabes dónde esconder un pastel.
          it: Hai dei soldi e sai dove nascondere una torta.
    goals:
      - id: say-plan
        text: { es: di qué vas a hacer, it: di' che cosa farai }
      - id: give-task
        text: { es: pide a alguien que compre algo, it: chiedi a qualcuno di comprare qualcosa }
      - id: ask-hide
        text: { es: pregunta dónde esconder el pastel, it: chiedi dove nascondere la torta }
    script:
      - speaker: Sam
        text: Biscuit ate the cake! What are we going to do?
        gloss:
          es: ¡Biscuit se comió el pastel! ¿Qué vamos a hacer?
          it: Biscuit ha mangiato la torta! Che cosa facciamo?
        task:
          es: "Di que Biscuit se comió el pastel y pregunta: ¿qué vamos a hacer?"
          it: "Di' che Biscuit ha mangiato la torta e chiedi: che cosa facciamo?"
        accept:
          - "[oh no] (Biscuit|the dog) (ate|has eaten) (the|our) cake what (are we going to|(should|can|shall|do|will)
            we) do [now]"
      - speaker: Lucía
        text: I'm going to bake another cake.
        gloss:
          es: Voy a hacer otro pastel.
          it: Farò un'altra torta.
        task:
          es: Di que vas a hacer otro pastel.
          it: Di' che farai un'altra torta.
        accept:
          - "[don't worry|no problem|OK|okay] (I'm going to|I'll|I can|we're going to|we'll|let's) (bake|make) (another
            [cake|one]|a new (cake|one))"
        goal: say-plan
      - speaker: Marco
        text: We don't have any candles.
        gloss:
          es: No tenemos velas.
          it: Non abbiamo candeline.
        task:
          es: "Di: no tenemos velas."
          it: "Di': non abbiamo candeline."
        accept:
          - "[but] (we (don't have [any]|haven't got any|have no)|there (are no|aren't any)) [more] candles"
      - speaker: Lucía
        text: Sam, could you buy some candles?
        gloss:
          es: Sam, ¿podrías comprar velas?
          it: Sam, potresti comprare delle candeline?
        task:
          es: Pide a Sam que compre velas.
          it: Chiedi a Sam di comprare delle candeline.
        accept:
          - "[Sam] [(can|could|will|would) you] [please] [go and] (buy|get) [some|the] candles [please]"
          - "(can|could|will|would) you [go and] (buy|get) [some|the] candles [please] Sam"
        goal: give-task
      - speaker: Sam
        text: Sure. Can I borrow ten pounds?
        gloss:
          es: Claro. ¿Me prestan diez libras?
          it: Certo. Posso prendere in prestito dieci sterline?
        task:
          es: Acepta y pide prestadas diez libras.
          it: Accetta e chiedi in prestito dieci sterline.
        accept:
          - "[sure|OK|okay|yes|of course] [but] ((can|could|may) I borrow|(can|could) (you|someone) lend me) (ten|10)
            pounds [please]"
      - speaker: Marco
        text: I'll lend you the money.
        gloss:
          es: Yo te presto el dinero.
          it: Te li presto io i soldi.
        task:
          es: Di que tú le prestas el dinero.
          it: Di' che i soldi glieli presti tu.
        accept:
          - "[yes|sure|OK|okay|no problem] (I'll|I can) lend (you (the money|some money|(ten|10) pounds)|(it|the money)
            to you)"
      - speaker: Lucía
        text: Where are we going to hide the cake?
        gloss:
          es: ¿Dónde vamos a esconder el pastel?
          it: Dove nasconderemo la torta?
        task:
          es: "Pregunta: ¿dónde vamos a esconder el pastel?"
          it: "Chiedi: dove nasconderemo la torta?"
        accept:
          - "[and|but] where (are we going to|(can|should|shall|will|do) we) (hide|put) (the [new] cake|it) [this time]"
        goal: ask-hide
      - speaker: Marco
        text: In the shower. Biscuit hates water!
        gloss:
          es: En la ducha. ¡Biscuit odia el agua!
          it: Nella doccia. Biscuit odia l'acqua!
        task:
          es: "Propón la ducha: Biscuit odia (hates) el agua."
          it: "Proponi la doccia: Biscuit odia (hates) l'acqua."
        accept:
          - "[(let's|we can|we'll|we're going to) (hide|put) it] in the shower [[because] (Biscuit|he|the dog)
            (hates|doesn't like) [the] water]"

lessons:
  - title: Are you free?
    activities: [a-secret-plan, free-tonight, going-to, like-to-join-us, cant-make-it]
  - title: Getting ready
    activities:
      - message-from-rosa
      - pick-you-up
      - the-invitation
      - looking-forward-to-it
      - garden-party
  - title: The big day
    activities: [invite-a-friend, cake-emergency]

mistakes:
  - wrong: I will to bring
    right: I will bring
    why:
      es: Después de will, el verbo va sin to.
      it: Dopo will il verbo va senza to.
  - wrong: I will to come
    right: I will come
    why:
      es: Después de will, el verbo va sin to.
      it: Dopo will il verbo va senza to.
  - wrong: I can't to come
    right: I can't come
    why:
      es: Después de can't, el verbo va sin to.
      it: Dopo can't il verbo va senza to.
  - wrong: would you like come to
    right: would you like to come to
    why:
      es: Entre would you like y el verbo hace falta to.
      it: Tra would you like e il verbo ci vuole to.
  - wrong: I am going to buying
    right: I am going to buy
    why:
      es: Después de going to va el verbo sin -ing.
      it: Dopo going to il verbo va senza -ing.
  - wrong: looking forward to see you
    right: looking forward to seeing you
    why:
      es: Después de look forward to, el verbo termina en -ing.
      it: Dopo look forward to il verbo finisce in -ing.
  - wrong: can you borrow me
    right: can you lend me
    why:
      es: Quien presta usa lend; quien recibe, borrow.
      it: Chi presta usa lend; chi riceve usa borrow.
  - wrong: pick up you at
    right: pick you up at
    why:
      es: El pronombre va entre pick y up.
      it: Il pronome va tra pick e up.
  - wrong: see you the Saturday at
    right: see you on Saturday at
    why:
      es: Los días de la semana van con on, sin the.
      it: I giorni della settimana vogliono on, senza the.
  - wrong: depends of the weather
    right: depends on the weather
    why:
      es: Depend va con on, no con of.
      it: Depend vuole on, non of.
  - wrong: depends from the
    right: depends on the
    why:
      es: Depend va con on, no con from.
      it: Depend vuole on, non from.
  - wrong: I want that you come
    right: I want you to come
    why:
      es: Se dice want + persona + to + verbo.
      it: Si dice want + persona + to + verbo.
