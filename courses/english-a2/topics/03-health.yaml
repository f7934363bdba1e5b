id: health
title: Health
place: The doctor's and the pharmacy
objective:
  es: Puedo explicar qué me duele, pedir una cita y dar consejos sencillos.
  it: So spiegare che cosa mi fa male, prendere un appuntamento e dare semplici consigli.

words:
  - text: to feel
    gloss: { es: sentirse, it: sentirsi }
    type: verb
    example: I felt tired after the trip.
  - text: ill
    gloss: { es: enfermo, it: malato }
    type: adjective
    forms: [sick]
    accept: ["sick", "unwell"]
    example: Sam is ill, so he is in bed.
  - text: headache
    gloss: { es: dolor de cabeza, it: mal di testa }
    type: noun
    example: This music gives me a headache.
  - text: sore throat
    gloss: { es: dolor de garganta, it: mal di gola }
    type: noun
    example: I have a sore throat and I can't sing.
  - text: fever
    gloss: { es: fiebre, it: febbre }
    type: noun
    accept: ["[high] temperature"]
    example: The baby is hot. I think she has a fever.
  - text: appointment
    gloss:
      es: cita, turno (con el médico)
      it: appuntamento (dal medico)
    type: noun
    example: I have an appointment at ten.
  - text: to hurt
    gloss: { es: doler, it: fare male }
    type: verb
    accept: ["[to] ache"]
    example: My feet hurt.
  - text: back
    gloss: { es: espalda, it: schiena }
    type: noun
    example: I carried two suitcases and now my back hurts.
  - text: should
    gloss: { es: deberías (para dar un consejo), it: dovresti (per dare un consiglio) }
    type: verb
    accept:
      - "you should"
      - "[you] ought to"
    example: You should see a doctor.
  - text: to rest
    gloss: { es: descansar, it: riposare }
    type: verb
    accept:
      - "[to] (have|take) a rest"
      - "[to] relax"
    example: Go home and rest.
  - text: cough
    gloss: { es: tos, it: tosse }
    type: noun
    example: He has a bad cough.
  - text: tooth
    gloss: { es: diente, it: dente }
    type: noun
    example: One tooth hurts when I eat.
  - text: healthy
    gloss:
      es: sano, saludable
      it: sano, salutare
    type: adjective
    example: Fruit is a healthy snack.
  - text: to fall
    gloss: { es: caerse, it: cadere }
    type: verb
    accept: ["[to] fall (down|over)"]
    example: She fell on the stairs.
  - text: ankle
    gloss: { es: tobillo, it: caviglia }
    type: noun
    example: I can't walk because my ankle hurts.
  - text: knee
    gloss: { es: rodilla, it: ginocchio }
    type: noun
    example: He hurt his knee in the park.
  - text: nurse
    gloss:
      es: enfermero, enfermera
      it: infermiere, infermiera
    type: noun
    example: The nurse took my temperature.
  - text: bandage
    gloss:
      es: venda, vendaje
      it: benda, fasciatura
    type: noun
    example: She has a bandage on her hand.
  - text: arm
    gloss: { es: brazo, it: braccio }
    type: noun
    example: He can't write because his arm is broken.
  - text: prescription
    gloss: { es: receta médica, it: ricetta medica }
    type: noun
    example: The doctor gave me a prescription.
  - text: pill
    gloss:
      es: pastilla
      it: pastiglia, compressa
    type: noun
    accept: ["tablet"]
    example: Take this pill with water.
  - text: twice
    gloss: { es: dos veces, it: due volte }
    type: adverb
    accept: ["(two|2) times"]
    example: I brush my teeth twice a day.
  - text: meal
    gloss:
      es: comida (desayuno, almuerzo o cena)
      it: pasto
    type: noun
    example: Breakfast is my favourite meal.
  - text: to get well
    gloss:
      es: recuperarse, curarse
      it: guarire
    type: verb
    accept:
      - "[to] get better"
      - "[to] recover"
    example: Rest a lot and get well soon.

activities:
  - kind: dialog
    id: marco-is-ill
    title: Marco is ill
    lines:
      - speaker: Sam
        text: Marco, you look terrible! Are you ill?
        gloss:
          es: ¡Marco, qué mala cara tienes! ¿Estás enfermo?
          it: Marco, che brutta cera! Sei malato?
      - speaker: Marco
        text: I don't feel well.
        gloss:
          es: No me siento bien.
          it: Non mi sento bene.
        task:
          es: Di que no te sientes bien.
          it: Di' che non ti senti bene.
        accept:
          - "[yes [I am]|I think so] (I don't feel|I'm not feeling) [very|too|so] (well|good)"
          - "[yes|I think so] (I feel|I'm feeling) ([very|really] (ill|sick|unwell|bad)|terrible|awful)"
          - "[yes] I'm (ill|sick|not [very] well)"
      - speaker: Sam
        text: What's the matter? Is it your head?
        gloss:
          es: ¿Qué te pasa? ¿Es la cabeza?
          it: Che cos'hai? È la testa?
      - speaker: Marco
        text: I have a headache and a sore throat.
        gloss:
          es: Me duelen la cabeza y la garganta.
          it: Ho mal di testa e mal di gola.
        task:
          es: Di que tienes dolor de cabeza y de garganta.
          it: Di' che hai mal di testa e mal di gola.
        accept:
          - "[yes] I have [got] (a [bad|terrible] headache and [I have] a sore throat|a sore throat and [I have] a
            [bad|terrible] headache)"
          - "[yes] my (head and [my] throat|throat and [my] head) hurt"
          - "[yes] I have [got] a headache and my throat (hurts|is sore)"
          - "[yes] (I have [got] a headache and sore throat|my head hurts and (I have [got] a sore throat|my throat
            (hurts|is sore) [too]))"
      - speaker: Sam
        text: Oh dear. Do you have a fever?
        gloss:
          es: Vaya. ¿Tienes fiebre?
          it: Oh, no. Hai la febbre?
      - speaker: Marco
        text: Yes, I have a fever.
        gloss:
          es: Sí, tengo fiebre.
          it: Sì, ho la febbre.
        task:
          es: Di que sí, que tienes fiebre.
          it: Di' di sì, che hai la febbre.
        accept:
          - "[yes [I do]] [I think] I have [got] a [high] (fever|temperature)"
          - "yes [I do|I have|I think so]"
      - speaker: Sam
        text: Let's see… 37.1. I think you'll live.
        gloss:
          es: A ver… 37,1. Creo que sobrevivirás.
          it: Vediamo… 37,1. Credo che sopravvivrai.

  - kind: phrase
    id: make-an-appointment
    text: I'd like to make an appointment.
    gloss:
      es: Quisiera pedir una cita.
      it: Vorrei prendere un appuntamento.
    accept:
      - "(I'd like to|I want to|(can|could) I) (make|book|schedule|get|have) an appointment [please]"
      - "I'd like an appointment [please]"

  - kind: phrase
    id: my-back-hurts
    text: My back hurts.
    gloss:
      es: Me duele la espalda.
      it: Mi fa male la schiena.
    accept:
      - "my back (aches|is hurting|is aching|is sore)"
      - "I have [got] ([a] backache|back pain|a sore back|a pain in my back)"

  - kind: grammar
    id: should-for-advice
    title: Advice with should
    explanation:
      es: >-
        Para dar un consejo, usa should + verbo sin to: You should rest (deberías descansar). Es igual para todas las
        personas: he should, nunca «he shoulds». La negación es shouldn't. En las preguntas, should va antes del sujeto,
        sin do: Should I see a doctor?
      it: >-
        Per dare un consiglio usa should + verbo senza to: You should rest (dovresti riposare). È uguale per tutte le
        persone: he should, mai «he shoulds». La negazione è shouldn't. Nelle domande should va prima del soggetto,
        senza do: Should I see a doctor?
    examples:
      - text: You have a bad cough. You should rest.
        gloss:
          es: Tienes mucha tos. Deberías descansar.
          it: Hai una brutta tosse. Dovresti riposare.
      - text: You shouldn't eat so much sugar. It isn't healthy.
        gloss:
          es: No deberías comer tanto azúcar. No es sano.
          it: Non dovresti mangiare tanto zucchero. Non è sano.
      - text: My tooth hurts. What should I do?
        gloss:
          es: Me duele un diente. ¿Qué debería hacer?
          it: Mi fa male un dente. Che cosa dovrei fare?
    exercises:
      - type: choice
        question: Marco has a fever. He should ___ in bed.
        options: [stay, to stay, stays]
        answer: stay
        feedback:
          wrong:
            es: Después de should, el verbo va sin to y sin -s.
            it: Dopo should il verbo va senza to e senza -s.
      - type: blank
        sentence: You ___ swim with that cough.
        gloss:
          es: No deberías nadar con esa tos.
          it: Non dovresti nuotare con quella tosse.
        answer: shouldn't
        accept: ["ought not to"]
      - type: order
        sentence: Should I see a doctor?
        gloss:
          es: ¿Debería ir al médico?
          it: Dovrei andare dal medico?
        accept:
          - "Should I (go to|go to see|go and see|visit|see) (a|the) doctor?"
          - "Should I go to the doctor's?"
      - type: matching
        pairs:
          - left: { es: dolor de cabeza, it: mal di testa }
            right: headache
          - left: { es: tos, it: tosse }
            right: cough
          - left: { es: fiebre, it: febbre }
            right: fever
          - left: { es: dolor de garganta, it: mal di gola }
            right: sore throat
      - type: roulette
        prompts:
          - question: My tooth hurts. What should I do?
            example: You should go to the dentist.
          - question: I'm always tired. What should I do?
            example: You should rest more.
          - question: I want to be healthy. What should I eat?
            example: You should eat fruit and vegetables.

  - kind: phrase
    id: you-should-rest
    text: You should rest.
    gloss:
      es: Deberías descansar.
      it: Dovresti riposare.
    accept:
      - "you (should|ought to) (rest|relax|get some rest|(have|take) a rest)"

  - kind: text
    id: sams-healthy-life
    title: Sam's healthy new life
    text: >-
      On Monday Sam decided to be healthy. He woke up at six and went running in the park. After four minutes Biscuit
      ran between his legs, and Sam fell. He hurt his knee and his ankle. At the hospital, a nurse put a bandage on his
      ankle. "It isn't broken," she said, "but you should rest for a week." Now Sam is on the sofa with a box of
      chocolates. He says that sport is great.
    gloss:
      es: >-
        El lunes Sam decidió llevar una vida sana. Se despertó a las seis y salió a correr por el parque. A los cuatro
        minutos, Biscuit se le metió entre las piernas y Sam se cayó. Se lastimó la rodilla y el tobillo. En el
        hospital, una enfermera le vendó el tobillo. «No está roto», dijo, «pero debería descansar una semana». Ahora
        Sam está en el sofá con una caja de bombones. Dice que el deporte es genial.
      it: >-
        Lunedì Sam ha deciso di fare una vita sana. Si è svegliato alle sei ed è andato a correre al parco. Dopo quattro
        minuti Biscuit gli è passato tra le gambe e Sam è caduto. Si è fatto male al ginocchio e alla caviglia. In
        ospedale un'infermiera gli ha fasciato la caviglia. «Non è rotta», ha detto, «ma dovrebbe riposare per una
        settimana». Ora Sam è sul divano con una scatola di cioccolatini. Dice che lo sport è magnifico.
    exercises:
      - type: choice
        question: Why did Sam fall?
        options: [It was dark, He felt ill, A dog ran between his legs]
        answer: A dog ran between his legs
      - type: true-false
        statement: Sam's ankle is broken.
        answer: false
      - type: short-answer
        question: Who put the bandage on his ankle?
        answer: A nurse
        accept:
          - "(a|the) nurse [at the hospital] [did]"
          - "nurse"
          - "(a|the) nurse put (it|the bandage|a bandage) on [his ankle]"

  - kind: image
    id: waiting-room
    title: In the waiting room
    file: media/waiting-room.png
    text: >-
      Two people are waiting for the doctor. The man has a bandage on his arm. The woman has her hands on her head
      because she has a headache. A nurse is standing near the door. There is a clock on the wall.
    exercises:
      - type: describe
        example: A man has a bandage on his arm and a woman has a headache. A nurse is near the door.
        keywords: [man, woman, nurse, bandage, arm, headache]
      - type: choice
        question: Where is the man's bandage?
        options: [On his ankle, On his arm, On his knee]
        answer: On his arm

  - kind: audio
    id: at-the-pharmacy
    title: At the pharmacy
    text: >-
      Here is your prescription. Take one pill twice a day, after a meal, for five days. You shouldn't drive, because
      these pills can make you tired. If you still feel ill next week, call your doctor.
    gloss:
      es: >-
        Aquí tiene lo que le han recetado. Tome una pastilla dos veces al día, después de una comida, durante cinco
        días. No debería conducir, porque estas pastillas pueden dar cansancio. Si la semana que viene sigue sintiéndose
        mal, llame a su médico.
      it: >-
        Ecco le medicine della sua ricetta. Prenda una compressa due volte al giorno, dopo un pasto, per cinque giorni.
        Non dovrebbe guidare, perché queste compresse possono dare stanchezza. Se la settimana prossima si sente ancora
        male, chiami il suo medico.
    exercises:
      - type: choice
        question: How many pills should you take each day?
        options: [Two, One, Five]
        answer: Two
      - type: true-false
        statement: You should take the pills before you eat.
        answer: false

  - kind: phrase
    id: get-well-soon
    text: Get well soon!
    gloss:
      es: ¡Que te mejores pronto!
      it: Guarisci presto!
    accept: ["[I hope [that] you] (get well|get better|feel better) soon"]

  - kind: scenario
    id: at-the-doctors
    title: At the doctor's
    objective:
      es: Explica tus síntomas y entiende el tratamiento.
      it: Spiega i tuoi sintomi e capisci la cura.
    instructions:
      es: Tienes tos y fiebre desde hace tres días. Hoy tienes cita con la médica.
      it: Hai tosse e febbre da tre giorni. Oggi hai appuntamento con la dottoressa.
    roles:
      - name: Patient
        description:
          es: Te sientes mal y quieres saber qué hacer.
          it: Ti senti male e vuoi sapere che cosa fare.
      - name: Doctor
        description:
          es: Una médica tranquila que hace preguntas cortas y receta pastillas y descanso.
          it: Una dottoressa calma che fa domande brevi e prescrive compresse e riposo.
    goals:
      - id: describe
        text: { es: describe tus síntomas, it: descrivi i tuoi sintomi }
      - id: say-when
        text: { es: di cuándo empezó, it: di' quando è cominciato }
      - id: ask-advice
        text: { es: pide consejo, it: chiedi un consiglio }
    script:
      - speaker: Doctor
        text: Good morning. Please sit down. What's the problem?
        gloss:
          es: Buenos días. Siéntese, por favor. ¿Qué le pasa?
          it: Buongiorno. Si accomodi. Qual è il problema?
      - speaker: Patient
        text: I have a cough and a fever.
        gloss:
          es: Tengo tos y fiebre.
          it: Ho la tosse e la febbre.
        task:
          es: Di que tienes tos y fiebre.
          it: Di' che hai la tosse e la febbre.
        accept:
          - "[(good morning|hello) [doctor]] [I don't feel well] I have [got] (a [bad] cough and [a] (fever|high
            temperature)|a [bad] cough and a temperature|a (fever|[high] temperature) and a [bad] cough)"
          - "[(good morning|hello) [doctor]] ((I have [got] a cough|I'm coughing) and I have [got] a
            (fever|temperature)|I have [got] a (fever|temperature) and (I have a cough|I'm coughing))"
        goal: describe
      - speaker: Doctor
        text: I see. When did it start?
        gloss:
          es: Entiendo. ¿Cuándo empezó?
          it: Capisco. Quando è cominciato?
      - speaker: Patient
        text: It started three days ago.
        gloss:
          es: Empezó hace tres días.
          it: È cominciato tre giorni fa.
        task:
          es: Di que empezó hace tres días.
          it: Di' che è cominciato tre giorni fa.
        accept: ["[it [all] (started|began)] [about] (three|3) days ago"]
        goal: say-when
      - speaker: Doctor
        text: Open your mouth, please… It's nothing serious.
        gloss:
          es: Abra la boca, por favor… No es nada grave.
          it: Apra la bocca, per favore… Niente di grave.
      - speaker: Patient
        text: What should I do?
        gloss:
          es: ¿Qué debería hacer?
          it: Che cosa dovrei fare?
        task:
          es: Pregunta qué deberías hacer.
          it: Chiedi che cosa dovresti fare.
        accept:
          - "doctor what (should|can) I do"
          - "[good|OK|okay|thanks|thank you] what ((should|can|must) I (do|take)|do I (have|need) to (do|take)|do you
            recommend) [now] [doctor]"
          - "[good|OK|okay|thanks|thank you] so what ((should|can|must) I (do|take)|do I (have|need) to do|do you
            recommend) [now] [doctor]"
        goal: ask-advice
      - speaker: Doctor
        text: You should rest and drink a lot of water. And here's a prescription for some pills.
        gloss:
          es: Debería descansar y beber mucha agua. Y aquí tiene una receta para unas pastillas.
          it: Dovrebbe riposare e bere molta acqua. Ed ecco una ricetta per delle compresse.
      - speaker: Patient
        text: How many times a day should I take them?
        gloss:
          es: ¿Cuántas veces al día debería tomarlas?
          it: Quante volte al giorno dovrei prenderle?
        task:
          es: Pregunta cuántas veces al día debes tomarlas.
          it: Chiedi quante volte al giorno devi prenderle.
        accept:
          - "[thanks|thank you] (how many times (a|per|each) day|how often|when) [(should I|do I [have to|need to]|must
            I) take (them|(the|these) (pills|tablets))]"
          - "how many times (should|do) I take (them|(the|these) pills) (a|per|each) day"
      - speaker: Doctor
        text: Twice a day, after meals. Get well soon!
        gloss:
          es: Dos veces al día, después de las comidas. ¡Que se mejore!
          it: Due volte al giorno, dopo i pasti. Guarisca presto!

  - kind: scenario
    id: too-many-nurses
    title: Too many nurses
    objective:
      es: Pregunta a un amigo cómo está y dale consejos.
      it: Chiedi a un amico come sta e dagli dei consigli.
    instructions:
      es: Sam lleva diez días en el sofá y dice que todavía le duele el tobillo. Sus amigos quieren ayudar.
      it: >-
        Sam è sul divano da dieci giorni e dice che la caviglia gli fa ancora male. I suoi amici vogliono aiutarlo.
    participants: 3
    roles:
      - name: Lucía
        description:
          es: "Eres práctica: crees que Sam debería ir al médico."
          it: "Sei pratica: pensi che Sam dovrebbe andare dal medico."
      - name: Sam
        description:
          es: Te duele un poco el tobillo y te encanta el sofá.
          it: La caviglia ti fa un po' male e adori il divano.
      - name: Marco
        description:
          es: Crees que la sopa de tu abuela lo cura todo.
          it: Credi che la minestra di tua nonna curi tutto.
    goals:
      - id: ask-how
        text: { es: pregunta cómo se siente, it: chiedi come si sente }
      - id: give-advice
        text: { es: da un consejo, it: dai un consiglio }
      - id: offer-help
        text: { es: ofrécete a pedir una cita, it: offriti di prendere un appuntamento }
    script:
      - speaker: Marco
        text: Sam doesn't feel well.
        gloss:
          es: Sam no se siente bien.
          it: Sam non si sente bene.
        task:
          es: Di que Sam no se siente bien.
          it: Di' che Sam non si sente bene.
        accept:
          - "[Lucía] Sam [still] ((doesn't feel|isn't feeling) [very] (well|good)|isn't [very] well)"
          - "[Lucía] Sam (([still] feels|is [still] feeling) (ill|sick|unwell|bad)|is [still] (ill|sick|unwell))"
      - speaker: Lucía
        text: How do you feel, Sam?
        gloss:
          es: ¿Cómo te sientes, Sam?
          it: Come ti senti, Sam?
        task:
          es: Pregunta a Sam cómo se siente.
          it: Chiedi a Sam come si sente.
        accept:
          - "[hi|hello] [Sam] how (do you feel|are you [feeling]) [today|now]"
          - "how (do you feel|are you [feeling]) [today|now] Sam"
        goal: ask-how
      - speaker: Sam
        text: Terrible. My ankle hurts.
        gloss:
          es: Muy mal. Me duele el tobillo.
          it: Malissimo. Mi fa male la caviglia.
        task:
          es: Di que te duele el tobillo.
          it: Di' che ti fa male la caviglia.
        accept:
          - "[[I feel] (terrible|awful|bad)|not [very|so] (good|well)] my ankle ([still] hurts|is [still]
            (hurting|sore)) [a lot]"
      - speaker: Marco
        text: You should eat some soup.
        gloss:
          es: Deberías tomar sopa.
          it: Dovresti mangiare un po' di minestra.
        task:
          es: Aconséjale tomar sopa (soup).
          it: Consigliagli di mangiare della minestra (soup).
        accept:
          - "[I think] you should (eat|have|try) [some|my|my (grandmother's|grandma's)] soup"
          - "why don't you (eat|have|try) some soup"
      - speaker: Lucía
        text: You should see a doctor.
        gloss:
          es: Deberías ir al médico.
          it: Dovresti andare dal medico.
        task:
          es: Aconséjale ir al médico.
          it: Consigliagli di andare dal medico.
        accept:
          - "[no] [I think] you (should|need to) ((see|call|visit|go to|go and see|go to see|go see) (a|the|your)
            doctor|go to the doctor's) [Sam]"
          - "[no] Sam you (should|need to) (see|go to) (a|the) doctor"
        goal: give-advice
      - speaker: Sam
        text: But I don't have an appointment.
        gloss:
          es: Pero no tengo cita.
          it: Ma non ho un appuntamento.
        task:
          es: Di que no tienes cita.
          it: Di' che non hai un appuntamento.
        accept:
          - "[but|I can't] I (don't have an|haven't got an|have no) appointment"
      - speaker: Lucía
        text: I can make an appointment for you.
        gloss:
          es: Puedo pedir una cita para ti.
          it: Posso prenderti un appuntamento.
        task:
          es: Di que puedes pedir una cita para él.
          it: Di' che puoi prendergli un appuntamento.
        accept:
          - "[no problem|don't worry] (I can|I'll|I could|shall I|let me) (make|book|get|schedule) ((an|the) appointment
            [for you]|you an appointment|one [for you])"
        goal: offer-help
      - speaker: Sam
        text: No, thanks. I feel great now!
        gloss:
          es: No, gracias. ¡Ya me siento genial!
          it: No, grazie. Ora mi sento benissimo!
        task:
          es: "Rechaza la oferta: de pronto te sientes genial."
          it: "Rifiuta: all'improvviso ti senti benissimo."
        accept:
          - "[no] [thanks|thank you] (I feel|I'm [feeling]) (great|fine|[much] better|good|fantastic) [now]"
          - "no [thanks|thank you] now I feel (great|fine|better)"

lessons:
  - title: I don't feel well
    activities:
      - marco-is-ill
      - make-an-appointment
      - my-back-hurts
      - should-for-advice
      - you-should-rest
  - title: A small accident
    activities: [sams-healthy-life, waiting-room, at-the-pharmacy, get-well-soon]
  - title: What's the matter?
    activities: [at-the-doctors, too-many-nurses]

mistakes:
  - wrong: you should to rest
    right: you should rest
    why:
      es: Después de should, el verbo va sin to.
      it: Dopo should il verbo va senza to.
  - wrong: you should to go
    right: you should go
    why:
      es: Después de should, el verbo va sin to.
      it: Dopo should il verbo va senza to.
  - wrong: you don't should
    right: you shouldn't
    why:
      es: "Should forma la negación sin do: shouldn't."
      it: "Should fa la negazione senza do: shouldn't."
  - wrong: he shoulds
    right: he should
    why:
      es: Should nunca lleva -s.
      it: Should non prende mai la -s.
  - wrong: me hurts the head
    right: my head hurts
    why:
      es: La parte del cuerpo es el sujeto y lleva posesivo.
      it: La parte del corpo è il soggetto e vuole il possessivo.
  - wrong: I have much fever
    right: I have a high fever
    why:
      es: La fiebre es alta (high), no «mucha».
      it: La febbre è alta (high), non «molta».
  - wrong: I feel myself bad
    right: I feel bad
    why:
      es: "Aquí feel no es reflexivo: no lleva myself."
      it: "Qui feel non è riflessivo: non vuole myself."
  - wrong: I don't feel me well
    right: I don't feel well
    why:
      es: "Aquí feel no es reflexivo: no lleva me."
      it: "Qui feel non è riflessivo: non vuole me."
  - wrong: I have headache and sore throat
    right: I have a headache and a sore throat
    why:
      es: Headache y sore throat llevan el artículo «a».
      it: Headache e sore throat vogliono l'articolo «a».
  - wrong: I have cough and fever
    right: I have a cough and a fever
    why:
      es: Cough y fever llevan el artículo «a».
      it: Cough e fever vogliono l'articolo «a».
  - wrong: some advices
    right: some advice
    why:
      es: "Advice es incontable: no lleva -s."
      it: "Advice non è numerabile: non prende la -s."
  - wrong: teeths
    right: teeth
    why:
      es: Teeth ya es el plural de tooth.
      it: Teeth è già il plurale di tooth.
  - wrong: I falled
    right: I fell
    why:
      es: "Fall es irregular: su pasado es fell."
      it: "Fall è irregolare: il passato è fell."
  - wrong: hurted
    right: hurt
    why:
      es: Hurt no cambia en pasado.
      it: Hurt non cambia al passato.
