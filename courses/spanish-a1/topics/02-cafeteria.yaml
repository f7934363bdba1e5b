id: cafeteria
title: En la cafetería
place: El Café Luna
objective: I can order something to eat and drink, ask the price and pay.

words:
  - text: el café
    gloss: the coffee
    type: noun
    example: Un café para Pablo.
  - text: la leche
    gloss: the milk
    type: noun
    example: Un poco de leche, gracias.
  - text: con
    gloss: with
    type: preposition
    example: Un café con leche.
  - text: por favor
    gloss: please
    type: expression
    example: Un café, por favor.
  - text: querer
    gloss: to want
    type: verb
    example: Quiero un café. Quisiera un té.
  - text: qué
    gloss: what
    type: pronoun
    example: ¿Qué quieres?
  - text: beber
    gloss: to drink
    type: verb
    accept: ["tomar"]
    example: ¿Qué quieres beber?
  - text: el té
    gloss: the tea
    type: noun
    example: Quiero un té con leche.
  - text: o
    gloss: or
    type: conjunction
    example: ¿Café o té?
  - text: el azúcar
    gloss: the sugar
    type: noun
    accept: ["la azúcar"]
    example: Un té con azúcar.
  - text: sin
    gloss: without
    type: preposition
    example: Un café sin leche.
  - text: el agua
    gloss: the water
    type: noun
    example: Agua, por favor.
  - text: la tostada
    gloss: the slice of toast
    type: noun
    accept: ["el pan tostado"]
    example: Una tostada con tomate.
  - text: el zumo
    gloss: the juice
    type: noun
    forms: [jugo]
    accept: ["el jugo"]
    example: Quiero un zumo.
  - text: la naranja
    gloss: the orange (fruit)
    type: noun
    example: Un zumo de naranja.
  - text: el bocadillo
    gloss: the baguette sandwich
    type: noun
    accept: ["el sándwich", "el bocata"]
    example: Un bocadillo, por favor.
  - text: el queso
    gloss: the cheese
    type: noun
    example: Un bocadillo de queso.
  - text: algo
    gloss: something
    type: pronoun
    example: ¿Quieres beber algo?
  - text: para
    gloss: for, in order to
    type: preposition
    example: El té es para Yuki.
  - text: comer
    gloss: to eat
    type: verb
    example: Quiero comer algo.
  - text: cuánto
    gloss: how much
    type: pronoun
    example: ¿Cuánto es?
  - text: costar
    gloss: to cost
    type: verb
    accept: ["valer"]
    example: El café cuesta dos euros.
  - text: la cuenta
    gloss: the bill, the check
    type: noun
    example: La cuenta, por favor.
  - text: usted
    gloss: you (polite, to one person)
    type: pronoun
    example: ¿Qué quiere usted?
  - text: poner
    gloss: to put, to serve (an order)
    type: verb
    accept: ["servir"]
    example: ¿Qué le pongo? ¿Me pone un té?
  - text: aquí tiene
    gloss: here you are (polite, handing something over)
    type: expression
    accept: ["tenga", "aquí está"]
    example: Aquí tiene el café.

activities:
  - kind: phrase
    id: frase-cafe-con-leche
    text: Un café con leche, por favor.
    gloss: A coffee with milk, please.
    accept:
      - "por favor un café con leche"

  - kind: dialog
    id: dialogo-cafe-o-te
    title: ¿Café o té?
    learner: Tú
    lines:
      - speaker: Pablo
        text: ¿Qué quieres beber? ¿Café o té?
        gloss: What do you want to drink? Coffee or tea?
      - speaker: Tú
        text: Quiero un té, por favor.
        gloss: I want a tea, please.
        task: Choose coffee or tea.
        accept:
          - "[[yo] ((quiero|quisiera) [beber|tomar]|prefiero)|me gustaría|para mí] [un] (café|té) [con leche] [por favor|gracias]"
      - speaker: Pablo
        text: Con leche, ¿no?
        gloss: With milk, right?
      - speaker: Tú
        text: Sí, con leche.
        gloss: Yes, with milk.
        task: Say yes, with milk.
        accept:
          - "[sí [por favor|gracias]] [lo quiero] con [un poco de] leche [por favor|gracias]"
          - "sí [por favor|gracias|un poco]"
          - "sí [quiero] [un poco de] leche [por favor|gracias]"
      - speaker: Pablo
        text: ¿Y con azúcar?
        gloss: And with sugar?
      - speaker: Tú
        text: No, sin azúcar.
        gloss: No, without sugar.
        task: Say that you want it without sugar.
        accept:
          - "[no [gracias]] [lo quiero|quiero el (café|té)] sin azúcar [por favor|gracias]"
          - "no [gracias]"
          - "[no] no quiero azúcar [gracias]"
      - speaker: Pablo
        text: Muy bien. Yo quiero un café con azúcar, azúcar y un poco de azúcar.
        gloss: Very good. I want a coffee with sugar, sugar and a little sugar.

  - kind: grammar
    id: gramatica-un-una
    title: Un café, una tostada
    explanation: >-
      Every noun is masculine or feminine. Masculine nouns take un (a) and el (the); feminine ones take una and la. Most
      nouns in -o are masculine and most in -a are feminine; learn the rest with their article. In the plural, add -s
      (-es after a consonant) and use los or las. Agua is feminine but takes el, because it starts with a stressed a.
    examples:
      - text: un zumo, el zumo, los zumos
        gloss: a juice, the juice, the juices
      - text: una tostada, la tostada, las tostadas
        gloss: a slice of toast, the slice of toast, the slices of toast
      - text: el café, la leche, el agua
        gloss: the coffee, the milk, the water
    exercises:
      - type: blank
        sentence: Quiero ___ café.
        gloss: I want a coffee.
        answer: un
        feedback:
          wrong: Café is masculine, so it takes un.
      - type: blank
        sentence: Quiero ___ naranja.
        gloss: I want an orange.
        answer: una
        feedback:
          wrong: Naranja is feminine, so it takes una.
      - type: choice
        question: ¿Dónde está ___ leche?
        options: [la, el, los, las]
        answer: la
        feedback:
          wrong: "Leche is feminine and singular: la leche."
      - type: table
        title: El plural
        instruction: Write the plural, with its article.
        rows:
          - label: el zumo
            answer: los zumos
            accept:
              - "zumos"
          - label: la tostada
            answer: las tostadas
            accept:
              - "tostadas"
          - label: el café
            answer: los cafés
            accept:
              - "cafés"

  - kind: phrase
    id: frase-quisiera-un-zumo
    text: Quisiera un zumo de naranja.
    gloss: I would like an orange juice.
    accept:
      - "[yo] (quisiera|quiero|querría) un (zumo|jugo) de naranja [por favor]"
      - "me gustaría [tomar|beber] un (zumo|jugo) de naranja [por favor]"

  - kind: image
    id: imagen-mesa-de-pablo
    title: Para Pablo
    file: media/cafeteria.png
    text: Un café, un zumo de naranja, un bocadillo de queso y una naranja. Pablo quiere comer bien.
    exercises:
      - type: describe
        instruction: What has Pablo ordered? Start with "Pablo quiere…".
        example: Pablo quiere un café, un zumo, un bocadillo de queso y una naranja.
        keywords: [café, zumo, bocadillo, naranja]
      - type: choice
        question: ¿De qué es el bocadillo?
        options: [De queso, De chocolate, De naranja]
        answer: De queso

  - kind: phrase
    id: frase-algo-para-comer
    text: ¿Quieres algo para comer?
    gloss: Do you want something to eat? (to a friend)
    accept:
      - "([tú] quieres|quieres tú|querés) (algo (para|de) comer|comer algo)"

  - kind: text
    id: texto-cafe-luna
    title: El Café Luna
    text: >-
      Marta está en el Café Luna con Sam, Yuki y Pablo. Sam quiere un té sin azúcar. Yuki bebe agua y come una tostada
      con tomate. Pablo quiere un café y un bocadillo de queso. Pablo habla y habla por teléfono. ¿Y el queso? ¿Dónde
      está el queso? Churro está muy, muy bien.
    gloss: >-
      Marta is at the Café Luna with Sam, Yuki and Pablo. Sam wants a tea without sugar. Yuki drinks water and eats
      toast with tomato. Pablo wants a coffee and a cheese sandwich. Pablo talks and talks on the phone. And the cheese?
      Where is the cheese? Churro is feeling very, very well.
    exercises:
      - type: true-false
        statement: Sam quiere azúcar en el té.
        answer: false
        feedback:
          wrong: He wants it sin azúcar, without sugar.
      - type: short-answer
        question: ¿Qué bebe Yuki?
        answer: Agua.
        accept:
          - "[[Yuki|ella] (bebe|toma)] agua"
      - type: choice
        question: ¿Qué come Churro?
        options: [El queso de Pablo, La tostada de Yuki, Una naranja]
        answer: El queso de Pablo
        feedback:
          wrong: The cheese has gone, and the cat looks pleased.

  - kind: grammar
    id: gramatica-numeros-1-10
    title: Del uno al diez
    explanation: >-
      The numbers are 1 uno, 2 dos, 3 tres, 4 cuatro, 5 cinco, 6 seis, 7 siete, 8 ocho, 9 nueve, 10 diez. Before a noun,
      uno becomes un or una. To give a price, use cuesta for one thing and cuestan for several. For a total, ask ¿Cuánto
      es? and you will hear son: son seis euros.
    examples:
      - text: El té cuesta un euro.
        gloss: The tea costs one euro.
      - text: ¿Cuánto cuestan dos tostadas?
        gloss: How much do two slices of toast cost?
    exercises:
      - type: matching
        pairs:
          - left: two
            right: dos
          - left: four
            right: cuatro
          - left: six
            right: seis
          - left: seven
            right: siete
          - left: nine
            right: nueve
      - type: blank
        sentence: El bocadillo cuesta ___ euros.
        gloss: The sandwich costs five euros. (Write the number as a word.)
        answer: cinco
      - type: choice
        question: Tres cafés ___ seis euros.
        options: [cuestan, cuesta, costar]
        answer: cuestan
        feedback:
          wrong: Several things take cuestan.
      - type: listening
        text: Dos zumos y un bocadillo. Son diez euros.
        questions:
          - type: choice
            question: ¿Cuánto es?
            options: [10 €, 2 €, 6 €, 8 €]
            answer: 10 €

  - kind: phrase
    id: frase-cuanto-cuesta
    text: ¿Cuánto cuesta el café?
    gloss: How much does the coffee cost?
    accept:
      - "cuánto (cuesta|vale|es|sale) el café"
      - "el café cuánto (cuesta|vale)"

  - kind: phrase
    id: frase-la-cuenta
    text: La cuenta, por favor.
    gloss: The bill, please.
    accept:
      - "por favor la cuenta"
      - "(me trae|me da|quiero|quisiera) la cuenta [por favor]"

  - kind: audio
    id: audio-un-pedido
    title: Un cliente de Marta
    text: >-
      Buenas tardes. ¿Qué le pongo? ¿Un té con leche y dos tostadas? Muy bien. ¿Quiere usted azúcar? Aquí tiene el té,
      las tostadas y la cuenta. Son siete euros. Gracias.
    gloss: >-
      Good afternoon. What can I get you? A tea with milk and two slices of toast? Very good. Would you like sugar? Here
      are the tea, the toast and the bill. That is seven euros. Thank you.
    exercises:
      - type: choice
        question: ¿Qué quiere el cliente?
        options: [Un té, Dos tostadas, Un café, Un bocadillo]
        answer:
          allOf: [Un té, Dos tostadas]
      - type: choice
        question: ¿Cuánto es?
        options: [7 €, 6 €, 10 €]
        answer: 7 €
        feedback:
          wrong: Marta says siete euros.

  - kind: scenario
    id: escena-en-la-cafeteria
    title: En la cafetería
    objective: Order a drink and find out what it costs.
    instructions: It is morning at the Café Luna. You go up to the counter, where Marta is serving.
    roles:
      - name: Cliente
        description: The customer.
      - name: Marta
        description: The server. She is quick and friendly, and calls her customers usted. Every drink costs two euros.
    goals:
      - id: bebida
        text: order a drink
      - id: precio
        text: ask the price
      - id: despedida
        text: say goodbye
    script:
      - speaker: Marta
        text: ¡Buenos días! ¿Qué le pongo?
        gloss: Good morning! What can I get you?
      - speaker: Cliente
        text: Quisiera un café con leche, por favor.
        gloss: I would like a coffee with milk, please.
        task: Order a drink.
        accept:
          - "[hola] [buenos días] [[yo] (quiero|quisiera)|me (pone|da|gustaría)|para mí] un (café|té) [con leche] [por favor]"
          - "[hola] [buenos días] [quiero|quisiera|me (pone|da|gustaría)|para mí] un (café|té) (sin leche|(con|sin) azúcar) [por favor]"
          - "[hola] [buenos días] [[yo] (quiero|quisiera)] ((café|té) [con leche]|(zumo|jugo) [de naranja]) [por favor]"
          - "[hola|buenos días] [quiero|quisiera|me (pone|da|gustaría)|para mí] un (café|té) con leche (y|[y] con|[y] sin) azúcar [por favor]"
          - "hola buenos días [quiero|quisiera|me (pone|da|gustaría)|para mí] un (café|té) con leche (y|[y] con|[y] sin) azúcar [por favor]"
          - "[hola] [buenos días] [[yo] (quiero|quisiera)|me (pone|da|gustaría)|para mí] un (zumo|jugo) [de naranja] [por favor]"
          - "[hola] [buenos días] [[yo] (quiero|quisiera)|me (pone|da|gustaría)|para mí] ([un|una botella de] agua|un vaso de (agua|leche)|una cerveza) [por favor]"
          - "[hola] [buenos días] [quiero|quisiera|me (pone|da|gustaría)|para mí] un (café solo|cortado|capuchino|chocolate|té verde|agua (con|sin) gas) [por favor]"
          - "[hola] [buenos días] [yo] (quiero|quisiera) (beber|tomar) un (café|té) [con leche] [por favor]"
          - "[hola] (buenas|buen día|[buenos días] (Marta|por favor)) [quiero|quisiera|me (pone|da|gustaría)|para mí] un (café|té) [con leche]"
          - "[buenas|buen día|(hola|buenos días) Marta] [quiero|quisiera|me (pone|pones|da|das)|póngame] un (café|té) [con leche] [por favor|gracias]"
          - "(quiero|quisiera) (beber|tomar) (café|té) [con leche] [por favor]"
        goal: bebida
      - speaker: Marta
        text: Muy bien. ¿Algo para comer?
        gloss: Very good. Anything to eat?
      - speaker: Cliente
        text: No, gracias.
        gloss: No, thank you.
        task: Say no thank you, or order something to eat.
        accept:
          - "no [nada [más]] [[muchas] gracias [Marta]]"
          - "nada [más] [[muchas] gracias]"
          - "[no] no quiero (comer|[comer] nada) [gracias]"
          - "[sí] [[yo] (quiero|quisiera)|quiero comer|me (pone|da|gustaría)|para mí] (una tostada [con (tomate|queso)]|un (bocadillo|sándwich) [de queso]) [por favor|gracias]"
          - "[sí [por favor]] [quiero|quisiera] (una tostada|un bocadillo [de queso]|dos tostadas|una naranja|un cruasán)"
          - "[sí] [quiero|quisiera] (dos tostadas|una naranja|un cruasán) por favor"
      - speaker: Marta
        text: Perfecto. Aquí tiene.
        gloss: Perfect. Here you are.
      - speaker: Cliente
        text: Gracias. ¿Cuánto es?
        gloss: Thank you. How much is it?
        task: Ask the price.
        accept:
          - "[[muchas] gracias [Marta]] cuánto (es|cuesta|vale) [todo|en total|la tostada|el bocadillo|el café [con leche]|el té|el zumo|el jugo|el agua] [por favor]"
          - "[[muchas] gracias] (cuánto le debo|[me (trae|da)] la cuenta|me cobra) [por favor]"
          - "[gracias] por favor (cuánto (es|cuesta)|la cuenta)"
          - "[gracias] cuánto cuestan el (café|té|zumo|jugo) y (la tostada|el bocadillo)"
        goal: precio
      - speaker: Marta
        text: Para usted, dos euros.
        gloss: For you, two euros.
      - speaker: Cliente
        text: Aquí tiene. ¡Adiós!
        gloss: Here you are. Goodbye!
        task: Pay and say goodbye.
        accept:
          - "[aquí (tiene|tienes) [dos euros]|tenga|dos euros] [[muchas] gracias [y]] (adiós|hasta luego|hasta pronto|hasta mañana|chao|chau|nos vemos) [Marta]"
          - "[aquí tiene] (adiós|hasta luego|hasta pronto|hasta mañana|chao|chau|nos vemos) [y] [muchas] gracias"
          - "(aquí tiene [[muchas] gracias] Marta|[muchas] gracias (Marta|aquí tiene)) (adiós|hasta luego|hasta pronto|hasta mañana|chao|chau|nos vemos)"
          - "[aquí tiene] [[muchas] gracias] adiós hasta luego"
        goal: despedida
      - speaker: Marta
        text: ¡Gracias a usted! ¡Hasta luego!
        gloss: Thank you! See you later!

  - kind: scenario
    id: grupo-mesa-para-dos
    title: Una mesa para dos
    objective: Order with a friend and get the bill.
    instructions: >-
      Two friends sit down at the Café Luna and Marta takes their order. Pablo has forgotten his wallet again.
    participants: 3
    roles:
      - name: Cliente
        description: Pablo's friend, who ends up paying.
      - name: Pablo
        description: Always hungry, and today without money.
      - name: Marta
        description: The server. She knows Pablo well.
    goals:
      - id: bebida
        text: order a drink
      - id: comida
        text: order something to eat
      - id: cuenta
        text: ask for the bill
    script:
      - speaker: Marta
        text: ¡Hola! ¿Qué quieren beber?
        gloss: Hello! What would you like to drink?
        task: Ask the two of them what they want to drink ("quieren").
        accept:
          - "[hola|buenos días|buenas tardes] qué (quieren|queréis|desean) [para|de] (beber|tomar)"
          - "[hola|buenos días|buenas tardes] (qué (les|os) pongo|[quieren] algo (para|de) beber)"
      - speaker: Cliente
        text: Un zumo de naranja, por favor.
        gloss: An orange juice, please.
        task: Order a drink.
        accept:
          - "[hola] [[yo] quiero|quisiera|me (pone|da|gustaría)|para mí] (un (zumo|jugo) [de naranja]|[un|un vaso de] agua|[un] (café|té) [con leche]) [por favor]"
          - "[hola] [[yo] (quiero|quisiera)|me (pone|da|gustaría)|para mí] un (café|té) (sin leche|(con|sin) azúcar) [por favor]"
        goal: bebida
      - speaker: Pablo
        text: Yo quiero un café con azúcar.
        gloss: I want a coffee with sugar.
        task: Order a coffee with sugar.
        accept:
          - "[y] [[yo] quiero|[yo] quisiera|yo|me pone|para mí] un café con [mucho] azúcar [por favor]"
      - speaker: Marta
        text: ¿Algo para comer?
        gloss: Anything to eat?
        task: Ask if they want something to eat.
        accept:
          - "[muy bien] [y] [quieren|queréis] algo (para|de) comer"
          - "[muy bien] [y] ((quieren|queréis) comer algo|qué (quieren|queréis) comer|para comer)"
      - speaker: Cliente
        text: Una tostada, por favor.
        gloss: A slice of toast, please.
        task: Order toast or a sandwich.
        accept:
          - "[sí] [[yo] (quiero|quisiera)|me (pone|da|gustaría)|para mí] (una tostada [con (tomate|queso)]|un (bocadillo|sándwich) [de queso]) [por favor]"
        goal: comida
      - speaker: Pablo
        text: Y tres bocadillos de queso.
        gloss: And three cheese sandwiches.
        task: Order three cheese sandwiches.
        accept:
          - "[y] [[yo] quiero|[yo] quisiera|yo|me pone|para mí] (tres|3) (bocadillos|sándwiches) (de|con) queso [por favor]"
      - speaker: Marta
        text: Aquí tienen.
        gloss: Here you are.
        task: Hand them their order ("tienen" for two people).
        accept:
          - "[muy bien] aquí (tienen|tenéis|está) [buen provecho]"
      - speaker: Cliente
        text: Gracias. La cuenta, por favor.
        gloss: Thank you. The bill, please.
        task: Ask for the bill.
        accept:
          - "[[muchas] gracias] ([(me|nos) (trae|da)|quiero|quisiera] la cuenta|cuánto es) [por favor]"
          - "[[muchas] gracias] por favor la cuenta"
        goal: cuenta
      - speaker: Marta
        text: Son diez euros.
        gloss: That is ten euros.
        task: Say that it comes to ten euros.
        accept:
          - "[aquí tiene] [son] (diez|10) euros [por favor]"
      - speaker: Pablo
        text: ¡Oh, no! Estoy sin un euro. ¡Muchas gracias!
        gloss: Oh no! I do not have a single euro. Thank you so much!
        task: You have no money. Thank your friend for paying.
        accept:
          - "[oh no|perdón|lo siento] [estoy sin (un euro|dinero)|no tengo dinero] [muchas] gracias [por pagar] [amigo|amiga]"

lessons:
  - title: Para beber
    activities:
      - frase-cafe-con-leche
      - dialogo-cafe-o-te
      - gramatica-un-una
      - frase-quisiera-un-zumo
  - title: Para comer
    activities:
      - imagen-mesa-de-pablo
      - frase-algo-para-comer
      - texto-cafe-luna
  - title: La cuenta, por favor
    activities:
      - gramatica-numeros-1-10
      - frase-cuanto-cuesta
      - frase-la-cuenta
      - audio-un-pedido
      - escena-en-la-cafeteria
      - grupo-mesa-para-dos

mistakes:
  - wrong: una café
    right: un café
    why: Café is masculine, so it takes un.
  - wrong: quiero una té
    right: quiero un té
    why: Té is masculine, so it takes un.
  - wrong: una zumo
    right: un zumo
    why: Zumo is masculine, so it takes un.
  - wrong: una bocadillo
    right: un bocadillo
    why: Bocadillo is masculine, so it takes un.
  - wrong: un tostada
    right: una tostada
    why: Tostada is feminine, so it takes una.
  - wrong: con el leche
    right: con la leche
    why: Leche is feminine, so it takes la.
  - wrong: la agua
    right: el agua
    why: Agua is feminine but takes el, because it starts with a stressed a.
  - wrong: quiero uno café
    right: quiero un café
    why: Before a masculine noun, uno shortens to un.
  - wrong: quero
    right: quiero
    why: "Querer changes its e to ie: quiero."
  - wrong: cuánto costa
    right: cuánto cuesta
    why: "Costar changes its o to ue: cuesta."
  - wrong: un naranja zumo
    right: un zumo de naranja
    why: Spanish says "a juice of orange".
  - wrong: un queso bocadillo
    right: un bocadillo de queso
    why: Spanish says "a sandwich of cheese".
