id: shopping
title: Shopping and comparing
place: The shops and the Saturday market
objective:
  es: Puedo comprar ropa, comparar productos y devolver una compra.
  it: So comprare vestiti, confrontare prodotti e restituire un acquisto.

words:
  - text: jacket
    gloss: { es: chaqueta, it: giacca }
    type: noun
    example: Take a jacket. It's cold today.
  - text: size
    gloss: { es: talla, it: taglia }
    type: noun
    example: What size are you?
  - text: to try on
    gloss: { es: probarse (ropa), it: provarsi (un vestito) }
    type: verb
    example: She tried on three jackets.
  - text: fitting room
    gloss: { es: probador, it: camerino }
    type: noun
    forms: [changing room, dressing room]
    accept: ["(changing|dressing) room"]
    example: The fitting room is on the first floor.
  - text: to fit
    gloss: { es: quedar bien (de talla), it: andare bene (di misura) }
    type: verb
    example: This jacket fits me perfectly.
  - text: too
    gloss:
      es: demasiado (grande, caro…)
      it: troppo (grande, caro…)
    type: adverb
    example: This suitcase is too big.
  - text: tight
    gloss:
      es: ajustado, apretado
      it: stretto, attillato
    type: adjective
    example: These jeans are very tight.
  - text: cheap
    gloss:
      es: barato
      it: economico, a buon mercato
    type: adjective
    accept: ["inexpensive"]
    example: "The bus is cheap: only two pounds."
  - text: expensive
    gloss: { es: caro, it: costoso }
    type: adjective
    accept: ["costly", "pricey", "dear"]
    example: Hotels in London are expensive.
  - text: better
    gloss: { es: mejor (que otro), it: migliore (di un altro) }
    type: adjective
    forms: [best]
    example: My new job is better than my old one.
  - text: worse
    gloss: { es: peor (que otro), it: peggiore (di un altro) }
    type: adjective
    forms: [worst]
    example: My cough is worse today.
  - text: heavy
    gloss: { es: pesado (que pesa mucho), it: pesante }
    type: adjective
    example: Your luggage is very heavy.
  - text: to pay
    gloss: { es: pagar, it: pagare }
    type: verb
    example: I paid the bill.
  - text: cash
    gloss: { es: dinero en efectivo, it: contanti }
    type: noun
    example: Sorry, we only take cash.
  - text: dress
    gloss: { es: vestido (de mujer), it: vestito (da donna) }
    type: noun
    example: She bought a long red dress.
  - text: scarf
    gloss: { es: bufanda, it: sciarpa }
    type: noun
    example: I wear a scarf in winter.
  - text: price
    gloss: { es: precio, it: prezzo }
    type: noun
    example: The price is on the box.
  - text: shoe
    gloss: { es: zapato, it: scarpa }
    type: noun
    example: Biscuit stole my left shoe.
  - text: to spend
    gloss: { es: gastar (dinero), it: spendere }
    type: verb
    example: I spent fifty pounds at the market.
  - text: comfortable
    gloss: { es: cómodo, it: comodo }
    type: adjective
    accept: ["comfy"]
    example: This sofa is very comfortable.
  - text: trousers
    gloss: { es: pantalones, it: pantaloni }
    type: noun
    forms: [pants]
    accept: ["pants"]
    example: Waiters often wear black trousers.
  - text: sweater
    gloss:
      es: jersey, suéter
      it: maglione
    type: noun
    forms: [jumper]
    accept: ["jumper", "pullover"]
    example: My grandmother made this sweater.
  - text: half price
    gloss: { es: a mitad de precio, it: a metà prezzo }
    type: adjective
    accept: ["at half price", "half off", "half-price"]
    example: Everything is half price today.
  - text: receipt
    gloss:
      es: recibo, tique de compra
      it: scontrino
    type: noun
    example: Here is your receipt.
  - text: refund
    gloss: { es: reembolso, it: rimborso }
    type: noun
    example: The TV was broken, so I asked for a refund.

activities:
  - kind: dialog
    id: a-new-jacket
    title: A new jacket
    lines:
      - speaker: Assistant
        text: Hello! Can I help you?
        gloss:
          es: ¡Hola! ¿Puedo ayudarle?
          it: Buongiorno! Posso aiutarla?
      - speaker: Marco
        text: Yes, I'm looking for a jacket.
        gloss:
          es: Sí, busco una chaqueta.
          it: Sì, cerco una giacca.
        task:
          es: Di que buscas una chaqueta.
          it: Di' che cerchi una giacca.
        accept:
          - "[hello|hi] [yes [please|thanks]] (I'm looking for|I (need|want|would like) [to buy]) a [new] jacket
            [please]"
      - speaker: Assistant
        text: Of course. What size are you?
        gloss:
          es: Claro. ¿Qué talla usa?
          it: Certo. Che taglia porta?
      - speaker: Marco
        text: I'm a medium.
        gloss:
          es: Uso la mediana.
          it: Porto la media.
        task:
          es: Di que usas la talla mediana (medium).
          it: Di' che porti la taglia media (medium).
        accept:
          - "[I'm [usually]|I (wear|take|need)] ([a] [size] medium|[an|[a] size] M) [please|I think]"
          - "my size is (medium|M)"
      - speaker: Assistant
        text: How about this green one?
        gloss:
          es: ¿Qué le parece esta verde?
          it: Che ne dice di questa verde?
      - speaker: Marco
        text: Can I try it on?
        gloss:
          es: ¿Puedo probármela?
          it: Posso provarla?
        task:
          es: Pregunta si puedes probártela.
          it: Chiedi se puoi provarla.
        accept:
          - "((can|could|may) I|I'd like to) try (it [on]|(this|that) [one] on|on (the|this|that) jacket|(the|this|that)
            jacket on) [please]"
          - "(yes|great|I like it|[it's] nice|OK|okay) ((can|could|may) I|I'd like to) try (it [on]|(this|that) [one]
            on|on (the|this) jacket) [please]"
      - speaker: Assistant
        text: Sure, the fitting room is over there. No, sir, that's the lift.
        gloss:
          es: Claro, el probador está ahí. No, señor, eso es el ascensor.
          it: Certo, il camerino è lì. No, signore, quello è l'ascensore.

  - kind: phrase
    id: too-tight
    text: It doesn't fit. It's too tight.
    gloss:
      es: No me queda bien. Es demasiado ajustada.
      it: Non mi va bene. È troppo stretta.
    accept:
      - "it doesn't fit [me] [well] it's too (tight|small)"
      - "it's too (tight|small) it doesn't fit [me] [well]"

  - kind: grammar
    id: comparatives
    title: Comparing things
    explanation:
      es: >-
        Los adjetivos cortos añaden -er: cheap → cheaper, big → bigger, heavy → heavier. Los largos llevan more: more
        expensive. Nunca las dos cosas a la vez. El «que» de la comparación es than. Para «el más…», usa the + -est o
        the most: the cheapest, the most expensive. Son irregulares good → better → the best y bad → worse → the worst.
      it: >-
        Gli aggettivi corti aggiungono -er: cheap → cheaper, big → bigger, heavy → heavier. Quelli lunghi vogliono more:
        more expensive. Mai le due cose insieme. Il «di» o «che» del paragone è than. Per «il più…» usa the + -est o the
        most: the cheapest, the most expensive. Sono irregolari good → better → the best e bad → worse → the worst.
    examples:
      - text: The blue jacket is cheaper than the green one.
        gloss:
          es: La chaqueta azul es más barata que la verde.
          it: La giacca blu è più economica di quella verde.
      - text: This one is more expensive, but it's better.
        gloss:
          es: Esta es más cara, pero es mejor.
          it: Questa è più costosa, ma è migliore.
      - text: That is the heaviest suitcase.
        gloss:
          es: Esa es la maleta más pesada.
          it: Quella è la valigia più pesante.
    exercises:
      - type: table
        title: Comparatives
        instruction:
          es: "Escribe el comparativo: old → older."
          it: "Scrivi il comparativo: old → older."
        rows:
          - label: cheap
            answer: cheaper
          - label: heavy
            answer: heavier
          - label: expensive
            answer: more expensive
          - label: good
            answer: better
          - label: bad
            answer: worse
      - type: blank
        sentence: The train is faster ___ the bus.
        gloss:
          es: El tren es más rápido que el autobús.
          it: Il treno è più veloce dell'autobus.
        answer: than
        feedback:
          wrong:
            es: Después de un comparativo se usa than, no that ni of.
            it: Dopo un comparativo si usa than, non that né of.
      - type: choice
        question: This is the ___ jacket in the shop.
        options: [most expensive, more expensive than, expensivest]
        answer: most expensive
        feedback:
          wrong:
            es: Con adjetivos largos, «el más…» es the most.
            it: Con gli aggettivi lunghi «il più…» è the most.
      - type: flashcard
        front: { es: el mejor, it: il migliore }
        back: the best
        accept: ["best"]
      - type: listening
        text: The black jacket is eighty pounds, the green one is sixty and the blue one is forty-five.
        questions:
          - type: choice
            question: Which jacket is the cheapest?
            options: [The green one, The black one, The blue one]
            answer: The blue one

  - kind: phrase
    id: a-bigger-size
    text: Do you have a bigger size?
    gloss:
      es: ¿Tiene una talla más grande?
      it: Ha una taglia più grande?
    accept:
      - "(do you have|have you got) [(it|this|this one|them|these) in] a (bigger|larger) size"

  - kind: phrase
    id: pay-in-cash
    text: Can I pay in cash?
    gloss:
      es: ¿Puedo pagar en efectivo?
      it: Posso pagare in contanti?
    accept:
      - "(can|could|may) I pay [in|with|by] cash [please]"
      - "do you (take|accept) cash"

  - kind: image
    id: shop-window
    title: The shop window
    file: media/shop-window.png
    text: >-
      There is a red dress, a green jacket, a yellow scarf and some blue shoes in the window. Look at the prices. The
      jacket is more expensive than the dress. The scarf is the cheapest thing.
    exercises:
      - type: describe
        example: There is a red dress, a green jacket, a yellow scarf and blue shoes. The jacket is the most expensive.
        keywords: [dress, jacket, scarf, shoe, expensive, cheap]
      - type: true-false
        statement: The shoes are cheaper than the dress.
        answer: true

  - kind: audio
    id: store-announcement
    title: Today only
    text: >-
      Good afternoon, customers! Today only, all sweaters are half price. You can find them on the second floor, next to
      the trousers. And if you spend more than fifty pounds, we'll give you a scarf. Be quick: we close at six.
    gloss:
      es: >-
        ¡Buenas tardes, estimados clientes! Solo hoy, todos los suéteres están a mitad de precio. Los encontrarán en la
        segunda planta, junto a los pantalones. Y si gastan más de cincuenta libras, les regalamos una bufanda. Dense
        prisa: cerramos a las seis.
      it: >-
        Buon pomeriggio, gentili clienti! Solo per oggi tutti i maglioni sono a metà prezzo. Li trovate al secondo
        piano, accanto ai pantaloni. E se spendete più di cinquanta sterline vi regaliamo una sciarpa. Affrettatevi:
        chiudiamo alle sei.
    exercises:
      - type: choice
        question: What is half price today?
        options: [Shoes, Sweaters, Trousers]
        answer: Sweaters
      - type: short-answer
        question: What do you get if you spend more than fifty pounds?
        answer: A scarf
        accept:
          - "[(you|I) [will] get|they [will] give (you|me)] a [free] scarf"
          - "scarf"

  - kind: text
    id: two-pairs-of-shoes
    title: Two pairs of shoes
    text: >-
      Last month Sam and Lucía both bought new shoes. Sam spent a hundred and twenty pounds in an expensive shop. Lucía
      paid twenty pounds at the market. Sam's shoes are nicer, but they are heavier and they hurt his feet. Lucía's are
      much more comfortable. Yesterday Sam decided to ask for a refund. He found the receipt, but he found only one
      shoe. Biscuit also prefers expensive things.
    gloss:
      es: >-
        El mes pasado, Sam y Lucía se compraron zapatos nuevos. Sam gastó ciento veinte libras en una tienda cara. Lucía
        pagó veinte libras en el mercado. Los zapatos de Sam son más bonitos, pero pesan más y le hacen daño en los
        pies. Los de Lucía son mucho más cómodos. Ayer Sam decidió pedir un reembolso. Encontró el recibo, pero solo
        encontró un zapato. Biscuit también prefiere las cosas caras.
      it: >-
        Il mese scorso Sam e Lucía hanno comprato tutti e due delle scarpe nuove. Sam ha speso centoventi sterline in un
        negozio costoso. Lucía ha pagato venti sterline al mercato. Le scarpe di Sam sono più belle, ma sono più pesanti
        e gli fanno male ai piedi. Quelle di Lucía sono molto più comode. Ieri Sam ha deciso di chiedere un rimborso. Ha
        trovato lo scontrino, ma ha trovato una sola scarpa. Anche Biscuit preferisce le cose costose.
    exercises:
      - type: choice
        question: Which two things are true of Lucía's shoes?
        options:
          - They hurt her feet
          - They were cheaper
          - They are heavier
          - They are more comfortable
        answer:
          allOf: [They were cheaper, They are more comfortable]
      - type: true-false
        statement: Sam couldn't find the receipt.
        answer: false
      - type: choice
        question: Who probably has Sam's other shoe?
        options: [Lucía, The shop assistant, The neighbour's dog]
        answer: The neighbour's dog

  - kind: phrase
    id: like-a-refund
    text: I'd like a refund, please.
    gloss:
      es: Quisiera un reembolso, por favor.
      it: Vorrei un rimborso, per favore.
    accept:
      - "(I'd like [to (get|have)]|(can|could) I (have|get)) (a refund|my money back) [please]"

  - kind: scenario
    id: returning-a-sweater
    title: Taking it back
    objective:
      es: Devuelve una prenda y explica por qué.
      it: Restituisci un capo e spiega perché.
    instructions:
      es: Ayer compraste un suéter, pero te queda pequeño. Vuelves a la tienda con el recibo.
      it: Ieri hai comprato un maglione, ma ti va piccolo. Torni al negozio con lo scontrino.
    roles:
      - name: Customer
        description:
          es: Quieres otra talla o tu dinero.
          it: Vuoi un'altra taglia o i tuoi soldi.
      - name: Assistant
        description:
          es: Atiende en la tienda. Solo tiene la talla grande en naranja, con un pato.
          it: Lavora nel negozio. La taglia grande è rimasta solo in arancione, con una papera.
    goals:
      - id: explain
        text: { es: explica el problema, it: spiega il problema }
      - id: ask-size
        text: { es: pide otra talla, it: chiedi un'altra taglia }
      - id: ask-refund
        text: { es: pide un reembolso, it: chiedi un rimborso }
    script:
      - speaker: Assistant
        text: Hello again! Is there a problem with the sweater?
        gloss:
          es: ¡Hola de nuevo! ¿Hay algún problema con el suéter?
          it: Buongiorno di nuovo! C'è un problema con il maglione?
      - speaker: Customer
        text: Yes, it's too small.
        gloss:
          es: Sí, es demasiado pequeño.
          it: Sì, è troppo piccolo.
        task:
          es: Di que es demasiado pequeño o ajustado.
          it: Di' che è troppo piccolo o stretto.
        accept:
          - "[hello|hi] [yes] [it doesn't fit [me]] (it|(the|this) (sweater|jumper)) is too (small|tight) [for me]"
          - "[hello|hi] [yes] (it|(the|this) (sweater|jumper)) doesn't fit [me]"
          - "[yes] it's too (small and [too] tight|tight and [too] small)"
          - "[yes [there is]] it's too (small|tight) [[and] it doesn't fit [me]]"
        goal: explain
      - speaker: Assistant
        text: I'm sorry about that. Do you have the receipt?
        gloss:
          es: Lo siento. ¿Tiene el recibo?
          it: Mi dispiace. Ha lo scontrino?
      - speaker: Customer
        text: Yes, here it is.
        gloss:
          es: Sí, aquí está.
          it: Sì, eccolo.
        task:
          es: Di que sí y entrégalo.
          it: Di' di sì e consegnalo.
        accept:
          - "[yes [I do|I have [it|the receipt]]|sure|of course] (here it is|here you (are|go)|(here is|here's) (the|my)
            receipt|it's here)"
          - "yes [I do|I have [it|the receipt]]"
          - "yes I have (it|the receipt) here"
      - speaker: Assistant
        text: Thank you. What would you like to do?
        gloss:
          es: Gracias. ¿Qué desea hacer?
          it: Grazie. Che cosa desidera fare?
      - speaker: Customer
        text: Do you have a bigger size?
        gloss:
          es: ¿Tiene una talla más grande?
          it: Ha una taglia più grande?
        task:
          es: Pregunta si hay una talla más grande.
          it: Chiedi se c'è una taglia più grande.
        accept:
          - "((do you have|have you got) [(it|this|this one) in]|is there|(can|could) I (have|get|try [on])|I'd like [to
            try [on]]) a (bigger|larger) (size|one|sweater|jumper) [please]"
          - "(can|could) I (change|exchange) it for a (bigger|larger) (size|one|sweater|jumper) [please]"
          - "I'd like to (change|exchange) it (do you have|have you got) a (bigger|larger) (size|one)"
        goal: ask-size
      - speaker: Assistant
        text: Only in orange, with a big duck on it.
        gloss:
          es: Solo en naranja, con un pato enorme.
          it: Solo in arancione, con una grande papera.
      - speaker: Customer
        text: No, thanks. I'd like a refund, please.
        gloss:
          es: No, gracias. Quisiera un reembolso, por favor.
          it: No, grazie. Vorrei un rimborso, per favore.
        task:
          es: Di que no y pide un reembolso.
          it: Di' di no e chiedi un rimborso.
        accept:
          - "[[no] (thanks|thank you)|[oh] no] (I'd (like|prefer) [to have]|I (want|prefer)|(can|could|may) I
            (have|get)) (a refund|my money back) [please]"
          - "[no] [thanks|thank you] then (I'd (like|prefer)|I want|(can|could|may) I (have|get)) (a refund|my money
            back) [please]"
        goal: ask-refund
      - speaker: Assistant
        text: Of course, here's your money. Nobody wants the duck.
        gloss:
          es: Por supuesto, aquí tiene su dinero. Nadie quiere el pato.
          it: Certo, ecco i suoi soldi. La papera non la vuole nessuno.

  - kind: scenario
    id: at-the-market
    title: At the market
    objective:
      es: Compara dos productos, decide y paga.
      it: Confronta due prodotti, decidi e paga.
    instructions:
      es: En el mercado hay dos bufandas bonitas, una roja y una azul. Hay que elegir una para la señora Patel.
      it: Al mercato ci sono due belle sciarpe, una rossa e una blu. Bisogna sceglierne una per la signora Patel.
    participants: 3
    roles:
      - name: Lucía
        description:
          es: No quieres gastar mucho y solo llevas tarjeta.
          it: Non vuoi spendere molto e hai solo la carta.
      - name: Sam
        description:
          es: Siempre te gusta lo más caro. Llevas efectivo.
          it: Ti piace sempre la cosa più costosa. Hai dei contanti.
      - name: Seller
        description:
          es: La bufanda roja cuesta treinta libras y la azul, quince. Solo aceptas efectivo.
          it: La sciarpa rossa costa trenta sterline, la blu quindici. Accetti solo contanti.
    goals:
      - id: ask-price
        text: { es: pregunta el precio, it: chiedi il prezzo }
      - id: compare
        text: { es: compara las bufandas, it: confronta le sciarpe }
      - id: ask-card
        text: { es: pregunta si puedes pagar con tarjeta, it: chiedi se puoi pagare con la carta }
    script:
      - speaker: Sam
        text: I like the red scarf.
        gloss:
          es: Me gusta la bufanda roja.
          it: Mi piace la sciarpa rossa.
        task:
          es: Di que te gusta la bufanda roja.
          it: Di' che ti piace la sciarpa rossa.
        accept:
          - "[look] I [really] (like|love|prefer) (the|this|that) red (scarf|one)"
      - speaker: Lucía
        text: How much is it?
        gloss:
          es: ¿Cuánto cuesta?
          it: Quanto costa?
        task:
          es: Pregunta cuánto cuesta.
          it: Chiedi quanto costa.
        accept:
          - "[excuse me|hello|hi] (how much is (it|this|that|(the|this|that) [red] scarf|the red one)|how much does
            (it|this|that|(the|this|that) [red] scarf|the red one) cost|what is the price) [please]"
        goal: ask-price
      - speaker: Seller
        text: It's thirty pounds. The blue one is fifteen.
        gloss:
          es: Cuesta treinta libras. La azul, quince.
          it: Costa trenta sterline. Quella blu quindici.
        task:
          es: Di que cuesta treinta libras y la azul, quince.
          it: Di' che costa trenta sterline e quella blu quindici.
        accept:
          - "[(it|the red (one|scarf)) (is|costs)] (thirty|30) [pounds] [and] the blue (one|scarf) [is|costs]
            (fifteen|15) [pounds]"
      - speaker: Sam
        text: The red one is better.
        gloss:
          es: La roja es mejor.
          it: Quella rossa è migliore.
        task:
          es: Di que la roja es mejor.
          it: Di' che quella rossa è migliore.
        accept:
          - "[but] [I think] the red (one|scarf) is [much] (better|nicer) [than the blue (one|scarf)]"
      - speaker: Lucía
        text: But the blue one is cheaper.
        gloss:
          es: Pero la azul es más barata.
          it: Ma quella blu è più economica.
        task:
          es: Di que la azul es más barata.
          it: Di' che quella blu è più economica.
        accept:
          - "[yes] [but] the blue [one|scarf] (is [much] (cheaper|less expensive)|costs less) [than the red
            (one|scarf)]"
          - "[yes] [but] (it|the red (one|scarf)) is [much] more expensive [than the blue (one|scarf)]"
        goal: compare
      - speaker: Sam
        text: OK, we'll take the blue one.
        gloss:
          es: De acuerdo, nos llevamos la azul.
          it: Va bene, prendiamo quella blu.
        task:
          es: Cede y elige la azul.
          it: Arrenditi e scegli quella blu.
        accept:
          - "[OK|okay|all right|fine] [(we'll|I'll|let's) (take|buy|get|have)|we'd like] the blue (one|scarf)
            [please|then]"
      - speaker: Lucía
        text: Can I pay by card?
        gloss:
          es: ¿Puedo pagar con tarjeta?
          it: Posso pagare con la carta?
        task:
          es: Pregunta si puedes pagar con tarjeta.
          it: Chiedi se puoi pagare con la carta.
        accept:
          - "(can|could|may) (I|we) (pay (by|with (a|my))|use (a|my)) [credit|debit] card [please]"
          - "do you (take|accept) [credit|debit] cards"
        goal: ask-card
      - speaker: Seller
        text: Sorry, I only take cash.
        gloss:
          es: Lo siento, solo acepto efectivo.
          it: Mi dispiace, accetto solo contanti.
        task:
          es: Di que solo aceptas efectivo.
          it: Di' che accetti solo contanti.
        accept:
          - "[no] [[I'm] sorry|I'm afraid] ((I|we) (only (take|accept)|(take|accept) only) cash|[it's] cash only|only
            cash|you can only pay [in|with] cash)"
      - speaker: Sam
        text: No problem, I have cash.
        gloss:
          es: No hay problema, yo tengo efectivo.
          it: Nessun problema, io ho dei contanti.
        task:
          es: Di que tú tienes efectivo.
          it: Di' che tu hai dei contanti.
        accept:
          - "[no problem|don't worry|[it's] (OK|okay)] (I have [got] [some] cash|(I can|I'll) pay [[in|with] cash])"

lessons:
  - title: In the clothes shop
    activities: [a-new-jacket, too-tight, comparatives, a-bigger-size, pay-in-cash]
  - title: Good prices
    activities: [shop-window, store-announcement, two-pairs-of-shoes, like-a-refund]
  - title: Decisions, decisions
    activities: [returning-a-sweater, at-the-market]

mistakes:
  - wrong: it is more better
    right: it is better
    why:
      es: "Better ya es comparativo: no lleva more."
      it: "Better è già un comparativo: non vuole more."
  - wrong: is more cheaper
    right: is cheaper
    why:
      es: Usa -er o more, nunca los dos.
      it: Usa -er oppure more, mai tutti e due.
  - wrong: more cheap than the
    right: cheaper than the
    why:
      es: Los adjetivos cortos forman el comparativo con -er.
      it: Gli aggettivi corti fanno il comparativo con -er.
  - wrong: one is more cheap
    right: one is cheaper
    why:
      es: Los adjetivos cortos forman el comparativo con -er.
      it: Gli aggettivi corti fanno il comparativo con -er.
  - wrong: a more big size
    right: a bigger size
    why:
      es: "Big es corto: su comparativo es bigger."
      it: "Big è corto: il comparativo è bigger."
  - wrong: more big than
    right: bigger than
    why:
      es: "Big es corto: su comparativo es bigger."
      it: "Big è corto: il comparativo è bigger."
  - wrong: expensiver
    right: more expensive
    why:
      es: Los adjetivos largos forman el comparativo con more.
      it: Gli aggettivi lunghi fanno il comparativo con more.
  - wrong: gooder than
    right: better than
    why:
      es: "Good es irregular: su comparativo es better."
      it: "Good è irregolare: il comparativo è better."
  - wrong: the most cheapest
    right: the cheapest
    why:
      es: "Cheapest ya significa «más barato»: no lleva most."
      it: "Cheapest significa già «più economico»: non vuole most."
  - wrong: are too much expensive
    right: are too expensive
    why:
      es: Delante de un adjetivo basta con too.
      it: Davanti a un aggettivo basta too.
  - wrong: can I try on it
    right: can I try it on
    why:
      es: El pronombre va entre try y on.
      it: Il pronome va tra try e on.
  - wrong: this shoes are
    right: these shoes are
    why:
      es: Con un plural se usa these.
      it: Con un plurale si usa these.
  - wrong: how much it costs this
    right: how much is this
    why:
      es: Para preguntar un precio, di How much is this?
      it: Per chiedere un prezzo di' How much is this?
  - wrong: I spended
    right: I spent
    why:
      es: "Spend es irregular: su pasado es spent."
      it: "Spend è irregolare: il passato è spent."
