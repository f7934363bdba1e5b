id: work
title: Work and interviews
place: An office and a restaurant in Brighton
objective:
  es: Puedo hablar de mi trabajo y de mi experiencia en una entrevista sencilla.
  it: So parlare del mio lavoro e della mia esperienza in un semplice colloquio.

words:
  - text: job
    gloss:
      es: empleo, puesto de trabajo
      it: impiego, posto di lavoro
    type: noun
    accept: ["position", "employment"]
    example: She has a new job in a bank.
  - text: to look for
    gloss: { es: buscar, it: cercare }
    type: verb
    accept:
      - "[to] search for"
      - "[to] seek"
    example: I'm looking for my keys.
  - text: waiter
    gloss:
      es: camarero, mesero
      it: cameriere
    type: noun
    accept: ["server"]
    example: The waiter gave us the bill.
  - text: to apply
    gloss:
      es: presentarse, postularse (a un puesto)
      it: candidarsi, fare domanda
    type: verb
    accept: ["[to] apply for"]
    example: I applied for three jobs.
  - text: interview
    gloss: { es: entrevista, it: colloquio (di lavoro) }
    type: noun
    accept: ["job interview"]
    example: My interview is on Monday at ten.
  - text: company
    gloss: { es: empresa, it: azienda }
    type: noun
    accept: ["firm", "business"]
    example: He works for a small company.
  - text: ever
    gloss:
      es: alguna vez (en preguntas)
      it: mai, qualche volta (nelle domande)
    type: adverb
    example: Have you ever been to Scotland?
  - text: since
    gloss: { es: desde (un momento del pasado), it: da (un momento del passato) }
    type: preposition
    example: I have lived here since May.
  - text: to learn
    gloss: { es: aprender, it: imparare }
    type: verb
    example: I learned a lot in my first job.
  - text: team
    gloss: { es: equipo (de personas), it: squadra }
    type: noun
    example: There are six people in my team.
  - text: to hire
    gloss: { es: contratar, it: assumere }
    type: verb
    accept:
      - "[to] employ"
      - "[to] take on"
    example: The hotel hired two new waiters.
  - text: friendly
    gloss:
      es: simpático, amable
      it: cordiale, amichevole
    type: adjective
    accept: ["nice", "kind"]
    example: Our neighbours are very friendly.
  - text: hard-working
    gloss:
      es: trabajador (que se esfuerza)
      it: laborioso, che lavora sodo
    type: adjective
    accept: ["hardworking", "hard working"]
    example: She is a hard-working student.
  - text: customer
    gloss: { es: cliente, it: cliente }
    type: noun
    accept: ["client"]
    example: The customer asked for a coffee.
  - text: part-time
    gloss: { es: a tiempo parcial, it: a tempo parziale }
    type: adjective
    accept: ["part time"]
    example: He has a part-time job in a café.
  - text: shift
    gloss: { es: turno (de trabajo), it: turno (di lavoro) }
    type: noun
    example: The nurse works the night shift.
  - text: to earn
    gloss: { es: ganar (dinero), it: guadagnare }
    type: verb
    accept:
      - "[to] make [money]"
      - "[to] earn money"
    example: She earns fifteen pounds an hour.
  - text: day off
    gloss: { es: día libre, it: giorno libero }
    type: noun
    example: Monday is my day off.
  - text: boss
    gloss:
      es: jefe, jefa
      it: capo (al lavoro)
    type: noun
    accept: ["manager"]
    example: My boss is never late.
  - text: meeting
    gloss: { es: reunión, it: riunione }
    type: noun
    example: The meeting was long and boring.
  - text: busy
    gloss:
      es: ocupado, atareado
      it: impegnato, indaffarato
    type: adjective
    example: Sorry, I'm busy now. Can you call later?
  - text: desk
    gloss: { es: escritorio, it: scrivania }
    type: noun
    example: Your phone is on my desk.
  - text: laptop
    gloss:
      es: ordenador portátil, computadora portátil
      it: computer portatile
    type: noun
    accept:
      - "(laptop|notebook) computer"
      - "notebook"
    example: I work on my laptop on the train.
  - text: degree
    gloss: { es: título universitario, it: laurea }
    type: noun
    accept: ["(university|college) degree"]
    example: She has a degree in design.

activities:
  - kind: dialog
    id: marco-needs-a-job
    title: Marco needs a job
    lines:
      - speaker: Mrs Patel
        text: Hello, Marco. What are you doing with that newspaper?
        gloss:
          es: Hola, Marco. ¿Qué haces con ese periódico?
          it: Ciao, Marco. Che cosa fai con quel giornale?
      - speaker: Marco
        text: I'm looking for a job.
        gloss:
          es: Estoy buscando trabajo.
          it: Sto cercando lavoro.
        task:
          es: Di que estás buscando trabajo.
          it: Di' che stai cercando lavoro.
        accept:
          - "[(hello|hi) [Mrs Patel]] I'm (looking for|searching for|trying to find) (a [new] job|work)"
      - speaker: Mrs Patel
        text: Oh! What did you do in Italy?
        gloss:
          es: ¡Ah! ¿A qué te dedicabas en Italia?
          it: Oh! Che lavoro facevi in Italia?
      - speaker: Marco
        text: I was a waiter.
        gloss:
          es: Era camarero.
          it: Facevo il cameriere.
        task:
          es: Di que eras camarero.
          it: Di' che facevi il cameriere.
        accept:
          - "[in Italy] I (was|worked as|used to be) a (waiter|server) [in a restaurant]"
          - "I (was|worked as|used to be) a (waiter|server) in Italy"
          - "I worked in a restaurant as a (waiter|server)"
      - speaker: Mrs Patel
        text: My friend Rosa needs a waiter. You should apply!
        gloss:
          es: Mi amiga Rosa necesita un camarero. ¡Deberías presentarte!
          it: La mia amica Rosa cerca un cameriere. Dovresti candidarti!
      - speaker: Marco
        text: Thank you! How can I apply?
        gloss:
          es: ¡Gracias! ¿Cómo puedo presentarme?
          it: Grazie! Come posso candidarmi?
        task:
          es: Pregunta cómo puedes presentarte al puesto.
          it: Chiedi come puoi candidarti.
        accept:
          - "[great|good idea] [(thanks|thank you) [Mrs Patel]] how (can|could|do|should) I apply [for (the|this|that)
            job|for it]"
      - speaker: Mrs Patel
        text: Call her and ask for an interview. Say that Biscuit sent you.
        gloss:
          es: Llámala y pídele una entrevista. Dile que vas de parte de Biscuit.
          it: Chiamala e chiedile un colloquio. Dille che ti manda Biscuit.

  - kind: phrase
    id: what-do-you-do
    text: What do you do for a living?
    gloss:
      es: ¿A qué te dedicas?
      it: Che lavoro fai?
    accept:
      - "what do you do [for work]"
      - "what is your (job|occupation|profession)"
      - "what (job|work|kind of work) do you do"

  - kind: phrase
    id: work-for-a-company
    text: I work for a small company.
    gloss:
      es: Trabajo para una empresa pequeña.
      it: Lavoro per una piccola azienda.
    accept:
      - "(I work|I'm working) (for|at|in) a small (company|firm|business)"

  - kind: grammar
    id: present-perfect
    title: "Experience: the present perfect"
    explanation:
      es: >-
        Have/has + participio (worked, been, seen) cuenta experiencias sin decir cuándo: Have you ever worked in a team?
        También sirve para lo que empezó antes y aún dura, con for + duración o since + inicio: I have lived here for
        two years (vivo aquí desde hace dos años). Con un momento terminado (yesterday, in 2020, ago), usa el pasado
        simple.
      it: >-
        Have/has + participio (worked, been, seen) racconta esperienze senza dire quando: Have you ever worked in a
        team? Serve anche per ciò che è iniziato prima e dura ancora, con for + durata o since + inizio: I have lived
        here for two years (vivo qui da due anni). Con un momento concluso (yesterday, in 2020, ago) usa il past simple.
    examples:
      - text: Have you ever worked in a team?
        gloss:
          es: ¿Has trabajado alguna vez en equipo?
          it: Hai mai lavorato in squadra?
      - text: She has been at this company since March.
        gloss:
          es: Está en esta empresa desde marzo.
          it: È in questa azienda da marzo.
      - text: I have learned a lot.
        gloss:
          es: He aprendido mucho.
          it: Ho imparato molto.
    exercises:
      - type: choice
        question: Lucía has lived in Brighton ___ six months.
        options: [for, since, ago]
        answer: for
        feedback:
          wrong:
            es: Six months es una duración, así que va con for.
            it: Six months è una durata, quindi ci vuole for.
      - type: blank
        sentence: He has been a waiter ___ 2021.
        gloss:
          es: Es camarero desde 2021.
          it: Fa il cameriere dal 2021.
        answer: since
      - type: choice
        question: I ___ for the job yesterday.
        options: [have applied, apply, applied]
        answer: applied
        feedback:
          wrong:
            es: Con yesterday se usa el pasado simple.
            it: Con yesterday si usa il past simple.
      - type: order
        sentence: Have you ever had an interview?
        gloss:
          es: ¿Has tenido alguna vez una entrevista?
          it: Hai mai fatto un colloquio?
        accept:
          - "Have you ever (had|done|been to) (an|a job) interview?"
      - type: table
        title: Past participles
        instruction:
          es: "Escribe el participio: work → worked."
          it: "Scrivi il participio: work → worked."
        rows:
          - label: be
            answer: been
          - label: see
            answer: seen
          - label: eat
            answer: eaten
          - label: learn
            answer: learned
            accept: ["learnt"]

  - kind: phrase
    id: worked-here-since
    text: I have worked here since May.
    gloss:
      es: Trabajo aquí desde mayo.
      it: Lavoro qui da maggio.
    accept:
      - "I have (worked|been working) here since May"
      - "since May I have (worked|been working) here"

  - kind: text
    id: waiter-wanted
    title: Waiter wanted
    text: >-
      Rosa's Kitchen is hiring! We are looking for a friendly, hard-working waiter. Have you ever worked in a
      restaurant? Do you like talking to customers? Then we want you in our team. The job is part-time: four evening
      shifts a week, from six to eleven. You earn fourteen pounds an hour, and you eat dinner with us. To apply, call
      Rosa before Friday. Please don't call at lunchtime: she has a knife in each hand.
    gloss:
      es: >-
        ¡Rosa's Kitchen busca personal! Buscamos un camarero simpático y trabajador. ¿Has trabajado alguna vez en un
        restaurante? ¿Te gusta hablar con los clientes? Entonces te queremos en nuestro equipo. El puesto es a tiempo
        parcial: cuatro turnos de noche por semana, de seis a once. Ganas catorce libras por hora y cenas con nosotros.
        Para presentarte, llama a Rosa antes del viernes. No llames a la hora del almuerzo, por favor: tiene un cuchillo
        en cada mano.
      it: >-
        Rosa's Kitchen assume! Cerchiamo un cameriere cordiale e laborioso. Hai mai lavorato in un ristorante? Ti piace
        parlare con i clienti? Allora ti vogliamo nella nostra squadra. Il lavoro è a tempo parziale: quattro turni
        serali alla settimana, dalle sei alle undici. Guadagni quattordici sterline l'ora e ceni con noi. Per candidarti
        chiama Rosa prima di venerdì. Per favore, non chiamare all'ora di pranzo: ha un coltello in ogni
        mano.
    exercises:
      - type: true-false
        statement: The new waiter will work in the morning.
        answer: false
      - type: short-answer
        question: How many shifts are there each week?
        answer: Four
        accept:
          - "[there are] (four|4) [[evening] shifts] [(a|each|per|every) week]"
      - type: choice
        question: What should you do to apply?
        options: [Go there at lunchtime, Phone Rosa, Send an email]
        answer: Phone Rosa

  - kind: audio
    id: message-from-the-boss
    title: A message from Lucía's boss
    text: >-
      Hi Lucía, it's Helen, your boss. I'm very busy this morning, so our meeting is now at three, not at eleven. Don't
      forget your laptop, because the customer wants to see your designs. Oh, and yes, you can have a day off on Friday.
    gloss:
      es: >-
        Hola, Lucía, soy Helen, tu jefa. Esta mañana estoy muy ocupada, así que nuestra reunión es ahora a las tres, no
        a las once. No olvides tu portátil, porque el cliente quiere ver tus diseños. Ah, y sí, puedes tomarte el
        viernes libre.
      it: >-
        Ciao Lucía, sono Helen, la tua responsabile. Stamattina sono molto impegnata, quindi la nostra riunione è alle
        tre, non alle undici. Non dimenticare il portatile, perché il cliente vuole vedere i tuoi progetti. Ah, e sì,
        venerdì puoi prenderti un giorno libero.
    exercises:
      - type: choice
        question: What time is the meeting now?
        options: [At three, At eleven, At one]
        answer: At three
      - type: true-false
        statement: Lucía has to work on Friday.
        answer: false

  - kind: image
    id: lucias-office
    title: Lucía's office
    file: media/lucias-office.png
    text: >-
      Lucía is at her desk, working on her laptop. There is a cup of coffee on the desk and a plant next to it. Her
      degree is on the wall. In the next room, her boss is in a meeting with two customers.
    exercises:
      - type: describe
        example: >-
          A woman is working at a desk with a laptop and a coffee. There is a plant, and three people are in a meeting.
        keywords: [desk, laptop, coffee, plant, meeting, woman]
      - type: choice
        question: How many people are in the meeting?
        options: [Two, Five, Three]
        answer: Three

  - kind: phrase
    id: have-a-day-off
    text: Could I have a day off?
    gloss:
      es: ¿Podría tomarme un día libre?
      it: Potrei prendermi un giorno libero?
    accept:
      - "(could|can|may) I [please] (have|take|get) (a|one) day off [please]"

  - kind: scenario
    id: job-interview
    title: The job interview
    objective:
      es: Habla de tu experiencia y de tus cualidades, y pregunta por el puesto.
      it: Parla della tua esperienza e delle tue qualità e fai domande sul lavoro.
    instructions:
      es: Tienes una entrevista en Rosa's Kitchen. Trabajaste tres años de camarero en Italia.
      it: Hai un colloquio da Rosa's Kitchen. Hai fatto il cameriere in Italia per tre anni.
    roles:
      - name: Marco
        description:
          es: Quieres el puesto de camarero.
          it: Vuoi il posto di cameriere.
      - name: Rosa
        description:
          es: >-
            La dueña del restaurante, directa y simpática. Ofrece cuatro turnos por semana, a catorce libras la hora.
          it: >-
            La proprietaria del ristorante, diretta e cordiale. Offre quattro turni alla settimana, a quattordici
            sterline l'ora.
    goals:
      - id: experience
        text: { es: cuenta tu experiencia, it: racconta la tua esperienza }
      - id: qualities
        text: { es: di cómo eres, it: di' come sei }
      - id: ask-pay
        text: { es: pregunta por el sueldo, it: chiedi della paga }
    script:
      - speaker: Rosa
        text: Nice to meet you, Marco. Have you ever worked in a restaurant?
        gloss:
          es: Mucho gusto, Marco. ¿Has trabajado alguna vez en un restaurante?
          it: Piacere, Marco. Hai mai lavorato in un ristorante?
      - speaker: Marco
        text: Yes, I was a waiter for three years.
        gloss:
          es: Sí, fui camarero durante tres años.
          it: Sì, ho fatto il cameriere per tre anni.
        task:
          es: "Di que sí: fuiste camarero durante tres años."
          it: "Di' di sì: hai fatto il cameriere per tre anni."
        accept:
          - "[nice to meet you [too]] [yes [I have]] I (was|worked as|have worked as) a (waiter|server) ([in Italy] for
            (three|3) years|for (three|3) years in Italy)"
          - "[yes [I have]] I [have] worked in a restaurant [in Italy] for (three|3) years"
          - "yes [I have] for (three|3) years"
          - "[yes [I have]] I (worked for (three|3) years as a (waiter|server)|worked in a restaurant as a
            (waiter|server) for (three|3) years)"
        goal: experience
      - speaker: Rosa
        text: Good. And how long have you lived in Brighton?
        gloss:
          es: Bien. ¿Y desde cuándo vives en Brighton?
          it: Bene. E da quanto tempo vivi a Brighton?
      - speaker: Marco
        text: I have lived here since January.
        gloss:
          es: Vivo aquí desde enero.
          it: Vivo qui da gennaio.
        task:
          es: Di que vives aquí desde enero.
          it: Di' che vivi qui da gennaio.
        accept:
          - "[I have (lived|been living|been) (here|in Brighton)] since [last] January"
      - speaker: Rosa
        text: Why should I hire you?
        gloss:
          es: ¿Por qué debería contratarte?
          it: Perché dovrei assumerti?
      - speaker: Marco
        text: Because I'm friendly and hard-working.
        gloss:
          es: Porque soy simpático y trabajador.
          it: Perché sono cordiale e laborioso.
        task:
          es: Di que eres simpático y trabajador.
          it: Di' che sei cordiale e laborioso.
        accept:
          - "[[you should hire me] because] I'm [very] ((friendly|nice|kind) and [very] (hard-working|hard
            working|hardworking)|(hard-working|hard working|hardworking) and [very] (friendly|nice|kind))"
          - "[because] I'm (friendly and I work hard|a (friendly [and] hard-working|hard-working [and] friendly)
            (person|waiter))"
          - "[because] I work hard and I'm [very] (friendly|nice|kind)"
        goal: qualities
      - speaker: Rosa
        text: That's what my customers want. Do you have any questions?
        gloss:
          es: Eso es lo que quieren mis clientes. ¿Tienes alguna pregunta?
          it: È quello che vogliono i miei clienti. Hai qualche domanda?
      - speaker: Marco
        text: How much will I earn?
        gloss:
          es: ¿Cuánto ganaré?
          it: Quanto guadagnerò?
        task:
          es: Pregunta cuánto ganarás.
          it: Chiedi quanto guadagnerai.
        accept:
          - "[yes [I do]] how much ([money] ((will|would|can|do) I|am I going to) (earn|make|get)|(will|would) you pay
            me|(do you|does (it|the job)) pay) [(an|per) hour]"
          - "[yes [I do]] (what|how much) is the (salary|pay|hourly rate)"
          - "yes I have (a|one) question how much (will|would) I earn"
        goal: ask-pay
      - speaker: Rosa
        text: Fourteen pounds an hour. Your first shift starts in ten minutes. Welcome to the team!
        gloss:
          es: Catorce libras por hora. Tu primer turno empieza dentro de diez minutos. ¡Bienvenido al equipo!
          it: Quattordici sterline l'ora. Il tuo primo turno comincia tra dieci minuti. Benvenuto in squadra!

  - kind: scenario
    id: swapping-shifts
    title: Who can work on Saturday?
    objective:
      es: Pide un día libre y cambia un turno con alguien del equipo.
      it: Chiedi un giorno libero e scambia un turno con qualcuno della squadra.
    instructions:
      es: Reunión de equipo en Rosa's Kitchen. Hay que repartir los turnos del fin de semana.
      it: Riunione di squadra da Rosa's Kitchen. Bisogna dividersi i turni del fine settimana.
    participants: 3
    roles:
      - name: Marco
        description:
          es: Quieres el sábado libre porque te visita tu madre.
          it: Vuoi il sabato libero perché viene a trovarti tua madre.
      - name: Rosa
        description:
          es: Eres la jefa y necesitas a alguien para el sábado.
          it: Sei la titolare e ti serve qualcuno per sabato.
      - name: Jo
        description:
          es: Eres camarera. Puedes trabajar el sábado, pero el domingo estás ocupada.
          it: Sei una cameriera. Puoi lavorare sabato, ma domenica sei impegnata.
    goals:
      - id: ask-day-off
        text: { es: pide un día libre, it: chiedi un giorno libero }
      - id: ask-jo
        text: { es: pide ayuda a tu compañera, it: chiedi aiuto alla tua collega }
      - id: offer-shift
        text: { es: ofrécete para otro turno, it: offriti per un altro turno }
    script:
      - speaker: Rosa
        text: Who can work on Saturday?
        gloss:
          es: ¿Quién puede trabajar el sábado?
          it: Chi può lavorare sabato?
        task:
          es: Pregunta quién puede trabajar el sábado.
          it: Chiedi chi può lavorare sabato.
        accept:
          - "[OK|okay|so|hello] [team] (who can|can (anyone|anybody|someone|somebody)) (work [on|this]
            Saturday|(do|work|take) the Saturday shift)"
      - speaker: Marco
        text: Sorry, could I have a day off on Saturday?
        gloss:
          es: Perdón, ¿podría tener el sábado libre?
          it: Scusa, potrei avere sabato libero?
        task:
          es: Pide el sábado libre.
          it: Chiedi il sabato libero.
        accept:
          - "[[I'm] sorry] ((can|could|may) I (have|take|get)|I'd like [to (have|take)]|I need) ((a|the) day off [on
            Saturday]|[this] Saturday off) [please]"
          - "[[I'm] sorry] [I can't] (can|could|may) I [please] (have|take) (Saturday off|(a|the) day off [on
            Saturday])"
        goal: ask-day-off
      - speaker: Rosa
        text: OK, but I need a waiter.
        gloss:
          es: De acuerdo, pero necesito un camarero.
          it: Va bene, ma mi serve un cameriere.
        task:
          es: Acepta, pero di que necesitas un camarero.
          it: Accetta, ma di' che ti serve un cameriere.
        accept:
          - "(yes [you can]|OK|okay|sure|all right) but (I|we) [still] need (a waiter|a server|another
            waiter|someone|somebody) [(on|for) Saturday]"
      - speaker: Marco
        text: Jo, could you do my shift?
        gloss:
          es: Jo, ¿podrías hacer mi turno?
          it: Jo, potresti fare il mio turno?
        task:
          es: Pide a Jo que haga tu turno.
          it: Chiedi a Jo di fare il tuo turno.
        accept:
          - "[Jo] (can|could|would) you [please] ((do|take|work|cover) my shift [on Saturday]|work [on] Saturday) [for
            me] [please]"
          - "(can|could|would) you ((do|take|work|cover) my shift [on Saturday]|work [on] Saturday) [please] Jo"
        goal: ask-jo
      - speaker: Jo
        text: OK, but I'm busy on Sunday.
        gloss:
          es: De acuerdo, pero el domingo estoy ocupada.
          it: Va bene, ma domenica sono impegnata.
        task:
          es: Acepta, pero di que el domingo estás ocupada.
          it: Accetta, ma di' che domenica sei impegnata.
        accept:
          - "(OK|okay|yes [I can]|sure|all right|of course|no problem) but (I'm busy [on] Sunday|on Sunday I'm busy|I
            can't work [on] Sunday)"
      - speaker: Marco
        text: I can work on Sunday.
        gloss:
          es: Yo puedo trabajar el domingo.
          it: Io posso lavorare domenica.
        task:
          es: Di que tú puedes trabajar el domingo.
          it: Di' che tu puoi lavorare domenica.
        accept:
          - "[thanks|thank you|no problem|don't worry|OK|okay] (I can|I'll) (work [on] Sunday|(do|take|cover) (your
            shift [on Sunday]|the shift on Sunday|(your|the) Sunday shift)) [for you]"
        goal: offer-shift
      - speaker: Rosa
        text: Thank you. You're a great team!
        gloss:
          es: Gracias. ¡Qué gran equipo!
          it: Grazie. Siete un'ottima squadra!
        task:
          es: Da las gracias y diles que son un gran equipo.
          it: Ringrazia e di' che sono un'ottima squadra.
        accept:
          - "[thanks|thank you [both]] (you're|what|we're) a (great|good|fantastic|wonderful) team"

lessons:
  - title: Looking for a job
    activities:
      - marco-needs-a-job
      - what-do-you-do
      - work-for-a-company
      - present-perfect
      - worked-here-since
      - waiter-wanted
  - title: A day at work
    activities: [message-from-the-boss, lucias-office, have-a-day-off]
  - title: The interview
    activities: [job-interview, swapping-shifts]

mistakes:
  - wrong: I am waiter
    right: I am a waiter
    why:
      es: En inglés, las profesiones llevan a o an.
      it: In inglese le professioni vogliono a o an.
  - wrong: I am engineer
    right: I am an engineer
    why:
      es: "Las profesiones llevan artículo: an ante sonido de vocal."
      it: "Le professioni vogliono l'articolo: an davanti a un suono vocalico."
  - wrong: I want find a job
    right: I want to find a job
    why:
      es: Entre want y otro verbo hace falta to.
      it: Tra want e un altro verbo ci vuole to.
  - wrong: looking a job
    right: looking for a job
    why:
      es: Para significar «buscar», look necesita for.
      it: Per significare «cercare», look ha bisogno di for.
  - wrong: I live here since January
    right: I have lived here since January
    why:
      es: Lo que empezó antes y aún dura va en present perfect.
      it: Ciò che è iniziato prima e dura ancora va al present perfect.
  - wrong: I work here since May
    right: I have worked here since May
    why:
      es: Lo que empezó antes y aún dura va en present perfect.
      it: Ciò che è iniziato prima e dura ancora va al present perfect.
  - wrong: have you ever went
    right: have you ever been
    why:
      es: Después de have va el participio; para experiencias se usa been.
      it: Dopo have ci va il participio; per le esperienze si usa been.
  - wrong: I have never saw
    right: I have never seen
    why:
      es: "Después de have va el participio: seen."
      it: "Dopo have ci va il participio: seen."
  - wrong: I was waiter
    right: I was a waiter
    why:
      es: También en pasado, las profesiones llevan a o an.
      it: Anche al passato le professioni vogliono a o an.
  - wrong: I am responsable
    right: I am responsible
    why:
      es: "En inglés se escribe con i: responsible."
      it: "In inglese finisce in -ible: responsible."
  - wrong: I am very hard-worker
    right: I am very hard-working
    why:
      es: El adjetivo es hard-working; a hard worker es la persona.
      it: L'aggettivo è hard-working; a hard worker è la persona.
